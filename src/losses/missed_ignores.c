// Patterns in a flat config's `ignores` that leave files linted which they seem to mean.
#include "base/path.h"
#include "losses/config_text.h"
#include "losses/file_search.h"
#include "losses/finders.h"
#include "syntax/json_write.h"

// "dist" for "dist", "dist/", "dist/*", "dist/**" and "dist/**/*".
static const char *without_contents(Arena *arena, const char *pattern) {
    size_t length = strlen(pattern);
    size_t kept = length;
    while (kept && str_has_char("/*", pattern[kept - 1]))
        kept--;
    return str_slice(arena, pattern, kept < length && pattern[kept] == '/' ? kept : length);
}

// Whether the name is one that people give to code that they did not write.
static bool is_foreign_name(const char *name) {
    return str_among(name, WORDS("generated", "__generated__", "vendor", "third_party",
                                 "third-party", "fixtures", "__fixtures__", "__snapshots__"));
}

static bool exists(const Losses *losses, const char *directory, const char *name) {
    return fs_kind(&losses->host->fs, path_join(losses->arena, directory, name)) != FS_MISSING;
}

static bool is_package_root(const Losses *losses, const char *directory) {
    return exists(losses, directory, "package.json") ||
           str_among(path_name(path_parent(losses->arena, directory)), WORDS("packages", "apps"));
}

// The first directory or file with this name on the way from `base` to a file.
static const char *part_named(Arena *arena, const char *base, const char *file, const char *name) {
    const char *found = NULL;
    for (; file && !path_equal(file, base); file = path_up(arena, file))
        if (str_eq(path_name(file), name))
            found = file;
    return found;
}

// Whether something deeper down is the same kind of thing as the name would be beside the config.
// A folder in src that happens to be called "build" or "app" is not.
static bool is_same_kind(const Losses *losses, const char *base, const char *deeper) {
    const char *name = path_name(deeper), *parent = path_parent(losses->arena, deeper);
    if (is_certain_output_name(name))
        return true;
    if (str_eq(name, "coverage") && exists(losses, deeper, "lcov-report"))
        return true;
    if (str_among(name, WORDS("build", "out", "coverage")))
        return is_package_root(losses, parent);
    if (exists(losses, base, name) || (is_output_name(name) && !is_foreign_name(name)))
        return false;
    return is_foreign_name(name) || is_package_root(losses, parent);
}

// The directories with linted files, and the linted files, that a name would match at any depth.
static Strings deeper_matches(const Losses *losses, const SurveyedArray *surveyed, const char *base,
                              const char *name, FileCount *count) {
    Arena *arena = losses->arena;
    const char *middle = str_concat(arena, "/", name, "");
    bool may_be_file = *path_extension(name) && !exists(losses, base, name);
    Strings found = {0};
    for (size_t i = 0; i < losses->survey->folders.count; i++) {
        const SurveyedFolder *folder = losses->survey->folders.items[i].value;
        const char *relative = path_below(base, folder->path);
        if (!relative || !*relative)
            continue;
        const char *above =
            strstr(relative, middle) ? part_named(arena, base, folder->path, name) : NULL;
        if (above ? !is_same_kind(losses, base, above) : !may_be_file)
            continue;
        for (size_t j = 0; j < folder->files.count; j++) {
            const SurveyedFile *file = &folder->files.items[j];
            if (!file->set || file->set->config->array != surveyed->array ||
                (!above && (!str_eq(file->name, name) || !is_package_root(losses, folder->path))))
                continue;
            const char *path = path_join(arena, folder->path, file->name);
            if (!count->files++)
                count->example = path;
            const char *shown = host_show(losses->host, above ? above : path);
            if (!found.count || !str_eq(LAST(found), shown))
                PUSH(arena, found, shown);
        }
    }
    return found;
}

// Whether a negated pattern mentions the name, so that the user has thought about where it is.
static bool has_exception(const SurveyedArray *surveyed, const char *name) {
    for (size_t i = 0; i < surveyed->array->entries.count; i++) {
        const Selector *ignores = surveyed->array->entries.items[i]->global_ignores;
        for (size_t j = 0; ignores && j < ignores->excluded.count; j++)
            if (ignores->excluded.items[j].text[0] == '!' &&
                strstr(ignores->excluded.items[j].text, name))
                return true;
    }
    return false;
}

// In .eslintignore and .gitignore "dist" means any depth. Here it does not.
static void check_depth(Losses *losses, const SurveyedArray *surveyed, const Selector *ignores,
                        const Pattern *pattern) {
    Arena *arena = losses->arena;
    const char *name = without_contents(arena, pattern->text);
    if (!*name || strpbrk(name, "/*?[{(!\\") ||
        !config_text_spells(losses, pattern->site, pattern->text))
        return;
    FileCount count = {0};
    Strings missed = deeper_matches(losses, surveyed, ignores->base, name, &count);
    if (!missed.count || has_exception(surveyed, name))
        return;
    Loss *loss = loss_add(losses, CODE_INEFFECTIVE_PATTERN, pattern->site,
                          "%s matches only beside the config, so it misses %s",
                          json_quote(arena, pattern->text), strings_list(arena, missed, "and", 2));
    diag_note(
        loss->diagnostic,
        "In a flat config, unlike in an ignore file, a name without \"**/\" does not match at "
        "any depth. ESLint still lints %s.",
        loss_files_label(losses, count));
    const char *better = json_quote(arena, str_concat(arena, "**/", pattern->text, ""));
    loss_replace(losses, loss, better);
    diag_help(loss->diagnostic, "make the pattern match at any depth");
}

static bool names_foreign_code(Arena *arena, const char *pattern) {
    Strings parts = str_split(arena, pattern, '/');
    for (size_t i = 0; i < parts.count; i++)
        if (is_certain_output_name(parts.items[i]) || strstr(parts.items[i], ".min.") ||
            strstr(parts.items[i], ".generated.") ||
            (is_foreign_name(parts.items[i]) && !strstr(parts.items[i], "fixtures")))
            return true;
    return false;
}

// Nobody needs to keep one block from node_modules, so a list with it was meant for all of ESLint.
static bool lists_node_modules(Patterns patterns) {
    for (size_t i = 0; i < patterns.count; i++)
        if (strstr(patterns.items[i].text, "node_modules"))
            return true;
    return false;
}

// Whether a block selects files by the very pattern, and so gives them settings of their own.
static bool is_selected_elsewhere(const ConfigArray *array, const Pattern *pattern) {
    for (size_t i = 0; i < array->selectors.count; i++)
        for (size_t j = 0; j < array->selectors.items[i]->files.count; j++)
            if (str_eq(array->selectors.items[i]->files.items[j].text, pattern->text))
                return true;
    return false;
}

// A block's `ignores` keep only that block from the files.
static void check_local(Losses *losses, const SurveyedArray *surveyed, const Entry *entry,
                        const Pattern *pattern) {
    Arena *arena = losses->arena;
    const Selector *selector = entry->selector;
    // Without `files` and `rules`, the block has nothing that is worth keeping from a few files.
    bool is_meant_for_all = lists_node_modules(selector->excluded) ||
                            names_foreign_code(arena, pattern->text) ||
                            (!selector->files.count && !entry->rules.count && !entry->parser.name &&
                             !value_count(entry->parser_options) && !value_count(entry->globals) &&
                             !entry->processor.name && !value_count(entry->language));
    if (!is_meant_for_all || pattern->text[0] == '!' ||
        !config_text_spells(losses, pattern->site, pattern->text) ||
        loss_is_reported_at(losses, pattern->site) ||
        is_selected_elsewhere(surveyed->array, pattern))
        return;
    FileQuery query = {.base = selector->base,
                       .pattern = pattern->text,
                       .hits_folders = true,
                       .array = surveyed->array};
    FileCount count = file_search(losses, query).linted;
    if (!count.files)
        return;
    const char *quoted = json_quote(arena, pattern->text);
    Loss *loss =
        loss_add(losses, CODE_INEFFECTIVE_PATTERN, pattern->site,
                 "%s is excluded only from this block, so those files are still linted", quoted);
    loss->block = entry_user_site(entry);
    diag_note(loss->diagnostic,
              "\"ignores\" keeps files from being linted only in a block that has no other key. "
              "ESLint still lints %s.",
              loss_files_label(losses, count));
    diag_help(loss->diagnostic, "put it in a block of its own: { ignores: [%s] }", quoted);
}

void find_missed_ignores(Losses *losses, const SurveyedArray *surveyed) {
    for (size_t i = 0; surveyed->is_flat && i < surveyed->array->entries.count; i++) {
        const Entry *entry = surveyed->array->entries.items[i];
        const Selector *global = entry->global_ignores;
        for (size_t j = 0; global && j < global->excluded.count; j++)
            check_depth(losses, surveyed, global, &global->excluded.items[j]);
        for (size_t j = 0; entry->selector && j < entry->selector->excluded.count; j++)
            check_local(losses, surveyed, entry, &entry->selector->excluded.items[j]);
    }
}
