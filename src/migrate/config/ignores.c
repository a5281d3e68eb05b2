#include "migrate/config/ignores.h"

#include "base/path.h"
#include "eslintrc/select.h"
#include "generate/files.h"
#include "generate/globs.h"
#include "migrate/installed.h"
#include "migrate/outline.h"
#include "packages/semver.h"
#include "syntax/json_write.h"

// A pattern without the parts that differ between the two formats: "dist" for both "!/dist/" and
// "**/dist/". It is the key under which the pattern's comments are kept.
static const char *comment_key(Arena *arena, const char *pattern) {
    pattern += strspn(pattern, "!/*");
    size_t length = strlen(pattern);
    while (length && str_has_char("/* \t\r", pattern[length - 1]))
        length--;
    return str_slice(arena, pattern, length);
}

static void note(Arena *arena, Map *notes, const char *pattern, const JsNode *comments) {
    if (comments->above.count || comments->beside)
        *MAP_ENSURE(arena, notes, comment_key(arena, pattern), JsNode) = *comments;
}

void ignores_take_comments(FileTranslator *translator, const Value *patterns, Map *notes) {
    Member whole = translator_member(translator, patterns);
    Strings heading = config_comments_above(translator->comments, whole.key_span);
    bool is_single = value_text(patterns) != NULL;
    size_t count = is_single ? 1 : patterns->count;
    for (size_t i = 0; i < count; i++) {
        const Member *item = is_single ? &whole : &patterns->items[i];
        JsNode list = {0}, comments = {0};
        if (i == 0)
            comments.above = heading;
        translator_add(translator, &list, NULL, &comments, item);
        if (!comments.beside && i + 1 == count)
            comments.beside = config_comments_beside(translator->comments, patterns->span);
        note(translator->arena, notes, item->value->text, &comments);
    }
}

// A file such as .gitignore stays, and keeps changing, so it is read where @eslint/compat can do
// that. A file that is only ESLint's is copied.
static bool is_live(const Migration *migration) {
    const char *library = installed_import(migration, "@eslint/compat");
    if (!migration->ignore_path || strstr(path_name(migration->ignore_path), "eslint") ||
        migration->session->request->choices.no_ignore ||
        !installed_has(migration, "@eslint/compat"))
        return false;
    const char *version = host_package(migration->host, library)->version;
    return version && semver_satisfies(version, "^1.1 || 2") == RANGE_MET;
}

JsNode *ignores_live_file(ModuleWriter *writer) {
    const Migration *migration = writer->migration;
    Arena *arena = writer->arena;
    if (!is_live(migration))
        return NULL;
    const char *file = path_relative(arena, migration->home, migration->ignore_path);
    JsNode *node = js_node_word(
        arena, str_format(arena, "%s(%s)", writer_use(writer, "includeIgnoreFile"),
                          generator_call(writer->generator, "here", json_quote(arena, file))));
    node->beside = "in place of --ignore-path";
    return node;
}

// Copies of the sections, whose ignores lack those of the ignore file.
static ConfigSections without_ignore_file(Arena *arena, ConfigSections sections) {
    ConfigSections copies = {0};
    for (size_t i = 0; i < sections.count; i++) {
        ConfigSection *copy = NEW(arena, ConfigSection);
        *copy = *sections.items[i];
        if (i > 0) // each comes after its parent, and only the first has none
            copy->parent = copies.items[copy->parent->index];
        const IgnoreSource *file = copy->array->ignore_file;
        IgnoreLists all = select_lists_in_force(arena, copy->array, NULL), others = {0};
        for (size_t j = 0; j < all.count; j++)
            if (!file || all.items[j].source.patterns.items != file->patterns.items)
                PUSH(arena, others, all.items[j]);
        copy->ignores = select_combine(arena, others);
        PUSH(arena, copies, copy);
    }
    return copies;
}

static void take_ignore_file(FileTranslator *translator, Map *notes) {
    Migration *migration = translator->writer->migration;
    int error;
    const char *path = migration->ignore_path;
    if (!path)
        path = path_join(migration->arena, migration->home, ".eslintignore");
    const Source *source = host_read(migration->host, path, NULL, &error);
    Strings lines = str_split(migration->arena, source ? source->text : "", '\n');
    JsNode comments = {0};
    for (size_t i = 0; i < lines.count; i++) {
        const char *line = lines.items[i];
        if (*line == '#') {
            PUSH(migration->arena, comments.above,
                 str_trim(migration->arena, line + 1, strlen(line + 1)));
        } else if (line[strspn(line, " \t\r")]) {
            note(migration->arena, notes, line, &comments);
            comments = (JsNode){0};
        }
    }
}

// A nested config's pattern has gained its directory in front, so ever shorter ends of the pattern
// are looked up. Each comment is given out once.
static void give_notes(Arena *arena, Map *notes, const char *pattern, JsNode *node) {
    const char *tail = comment_key(arena, pattern);
    while (!map_get(notes, tail)) {
        const char *slash = strchr(tail, '/');
        if (!slash)
            return;
        tail = slash + 1;
    }
    JsNode *comments = map_get(notes, tail);
    node->above = comments->above;
    node->beside = comments->beside;
    *comments = (JsNode){0};
}

// The .mjs and .cjs files, which flat config lints unasked, and ESLint 8 only where an override
// named them.
typedef struct {
    Strings patterns;   // for the extensions
    Strings exceptions; // for the overrides
    bool is_exact;      // the exceptions say no more than the overrides did
} Unlinted;

static bool has_root_inside(const OutlineRegion *region) {
    for (size_t i = 0; i < region->children.count; i++)
        if (region->children.items[i]->is_root || has_root_inside(region->children.items[i]))
            return true;
    return false;
}

static void add_exceptions(const Migration *migration, const OutlineRegion *region,
                           const Selector *selector, const char *extension, Unlinted *out) {
    const char *directory = region->section->directory;
    if (!files_are_added(migration->generator, selector) ||
        (region->parent && !path_equal(selector->base, directory)))
        return;
    for (size_t i = 0; i < selector->files.count; i++) {
        Selector one = {.files = {.items = &selector->files.items[i], .count = 1},
                        .outer = selector->outer};
        Glob *glob = one.files.items->glob;
        if (!globs_may_match_extension(migration->arena, &one, extension + 1))
            continue;
        out->is_exact &= !glob->negated && !selector->outer && !selector->excluded.count &&
                         !has_root_inside(region);
        Strings patterns =
            globs_rebase(migration->arena, migration->home, glob, selector->base, directory);
        for (size_t j = 0; j < patterns.count; j++)
            strings_add_once(migration->arena, &out->exceptions,
                             str_concat(migration->arena, "!", patterns.items[j], ""));
    }
}

static void add_more_files(const Migration *migration, const char *extension, Unlinted *out) {
    Arena *arena = migration->arena;
    for (size_t i = 0; i < migration->more_files.count; i++) {
        const char *pattern = migration->more_files.items[i];
        if (globs_may_match_extension(arena, globs_selector(arena, migration->home, pattern),
                                      extension + 1))
            strings_add_once(arena, &out->exceptions, str_concat(arena, "!", pattern, ""));
    }
}

static Unlinted find_unlinted(const Migration *migration) {
    Unlinted unlinted = {.is_exact = true};
    for (const char *const *extension = WORDS(".mjs", ".cjs"); *extension; extension++) {
        bool is_everywhere = true;
        for (size_t i = 0; i < migration->regions.count; i++)
            is_everywhere &= strings_have(migration->regions.items[i]->extensions, *extension);
        if (is_everywhere)
            continue;
        PUSH(migration->arena, unlinted.patterns,
             str_concat(migration->arena, "**/*", *extension, ""));
        add_more_files(migration, *extension, &unlinted);
        for (size_t i = 0; i < migration->regions.count; i++) {
            const ConfigArray *array = migration->regions.items[i]->section->array;
            for (size_t j = 0; j < array->selectors.count; j++)
                add_exceptions(migration, migration->regions.items[i], array->selectors.items[j],
                               *extension, &unlinted);
        }
    }
    return unlinted;
}

static void add_patterns(FileTranslator *translator, JsNode *list, Strings patterns) {
    for (size_t i = 0; i < patterns.count; i++)
        translator_add(
            translator, list, NULL,
            translator_value(translator, value_string(translator->arena, patterns.items[i])), NULL);
}

static bool is_needed(const Migration *migration, const char *pattern) {
    return migration->lints_eslintrc || *pattern != '!' || !str_ends(pattern, "**/.eslintrc.*");
}

static bool takes_files_back(const Value *patterns) {
    for (size_t i = 0; i < patterns->count; i++) {
        const char *pattern = value_text(patterns->items[i].value);
        if (pattern && *pattern == '!' && !str_ends(pattern, ".eslintrc.*"))
            return true;
    }
    return false;
}

// The generator ends its list with an item for each of those two extensions that --ext does not
// name. Such an item is exact, but spells out the overrides in a function, so patterns are
// preferred. The list is made by a generator of its own, in case its helpers are not needed.
static const Value *generated_ignores(ModuleWriter *writer, Unlinted *unlinted) {
    const Migration *migration = writer->migration;
    Generator *trial = generator_new(migration->session, migration->home, STYLE_BRIEF,
                                     migration->generator->diagnostics);
    trial->more_files = migration->more_files;
    ConfigSections sections = migration->sections;
    if (is_live(migration))
        sections = without_ignore_file(migration->arena, sections);
    Value *generated = ignores_for_project(trial, sections, NULL);
    if (unlinted->exceptions.count && (!unlinted->is_exact || takes_files_back(generated))) {
        for (size_t i = 0; i < trial->helpers.count; i++)
            generator_use_helper(writer->generator, trial->helpers.items[i]);
        *unlinted = (Unlinted){0};
        return generated;
    }
    for (const char *const *extension = WORDS(".mjs", ".cjs"); *extension; extension++)
        if (!strings_have(migration->session->request->choices.extensions, *extension))
            generated->count--;
    return generated;
}

// Says why the block has patterns that the user did not write.
static void explain(Arena *arena, JsNode *block, Strings extensions) {
    Strings kinds = {0};
    JsNodes patterns = block->items.items[0]->items;
    for (size_t i = 0; i < patterns.count; i++)
        if (str_ends(patterns.items[i]->open, "**/.*\""))
            strings_add_once(arena, &kinds, "dot files");
    for (size_t i = 0; i < extensions.count; i++)
        PUSH(arena, kinds, extensions.items[i]);
    if (kinds.count)
        PUSH(arena, block->above,
             str_format(arena, "Unlike eslintrc, flat config would lint %s.",
                        strings_list(arena, kinds, "and", kinds.count)));
}

JsNode *ignores_block(FileTranslator *translator, Map *notes) {
    Migration *migration = translator->writer->migration;
    if (!is_live(migration))
        take_ignore_file(translator, notes);
    Unlinted unlinted = find_unlinted(migration);
    JsNode *list = js_node_array(migration->arena), *block = js_node_object(migration->arena);
    Strings unasked = {0};
    for (size_t i = 0; i < unlinted.patterns.count; i++)
        PUSH(migration->arena, unasked, path_extension(unlinted.patterns.items[i]));
    const Value *generated = generated_ignores(translator->writer, &unlinted);
    // The last pattern that matches decides, so an exception must not follow what it could undo.
    if (unlinted.exceptions.count) {
        add_patterns(translator, list, unlinted.patterns);
        add_patterns(translator, list, unlinted.exceptions);
    }
    for (size_t i = 0; i < generated->count; i++) {
        const char *pattern = value_text(generated->items[i].value);
        if (pattern && !is_needed(migration, pattern))
            continue;
        translator_add(translator, list, NULL,
                       translator_value(translator, generated->items[i].value), NULL);
        if (pattern)
            give_notes(migration->arena, notes, pattern, LAST(list->items));
    }
    list->items = ignores_shorten(migration->arena, list->items);
    if (!unlinted.exceptions.count)
        add_patterns(translator, list, unlinted.patterns);
    add_patterns(translator, list, migration->drafting->extra_ignores);
    if (outline_may_lint(migration, ".mjs")) // it is not written in the project's own style
        add_patterns(translator, list,
                     (Strings){.items = (const char *[]){CONFIG_NAME}, .count = 1});
    translator_add(translator, block, "ignores", list, NULL);
    explain(migration->arena, block, unasked);
    return block;
}
