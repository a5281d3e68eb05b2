// Ignore files that a flat config does not read, or reads as if they were in another directory.
#include "base/path.h"
#include "glob/escape.h"
#include "losses/config_text.h"
#include "losses/finders.h"
#include "packages/semver.h"
#include "syntax/json_write.h"

typedef struct {
    Source *source;
    const char *directory;
    Strings patterns; // its lines, without comments and blanks
} IgnoreFile;

static bool read_ignore_file(const Losses *losses, const char *path, IgnoreFile *file) {
    Arena *arena = losses->arena;
    int error;
    if (fs_kind(&losses->host->fs, path) != FS_FILE)
        return false;
    *file = (IgnoreFile){.source = host_read(losses->host, path, NULL, &error),
                         .directory = path_parent(arena, path)};
    Strings lines = file->source ? str_split(arena, file->source->text, '\n') : (Strings){0};
    for (size_t i = 0; i < lines.count; i++) {
        const char *line = str_trim(arena, lines.items[i], strlen(lines.items[i]));
        if (*line && *line != '#')
            PUSH(arena, file->patterns, line);
    }
    return file->patterns.count > 0;
}

// A gitignore pattern in flat config's syntax, for a file in the subdirectory `prefix`, which is
// empty or ends with a slash.
static const char *as_flat_pattern(Arena *arena, const char *pattern, const char *prefix) {
    Buffer out = {.arena = arena};
    if (*pattern == '!')
        buffer_char(&out, *pattern++);
    buffer_add(&out, prefix);
    const char *slash = strchr(pattern, '/');
    if (!slash || !slash[1])
        buffer_add(&out, "**/");
    else if (slash == pattern)
        pattern++;
    for (const char *at = pattern; *at; at++) {
        if (str_has_char("{(", *at) && (at == pattern || at[-1] != '\\'))
            buffer_char(&out, '\\');
        buffer_char(&out, *at);
    }
    if (str_ends(pattern, "/**"))
        buffer_add(&out, "/*");
    return buffer_text(&out);
}

static Strings as_flat_patterns(Arena *arena, const IgnoreFile *file, const char *prefix) {
    Strings patterns = {0};
    for (size_t i = 0; i < file->patterns.count; i++)
        PUSH(arena, patterns, as_flat_pattern(arena, file->patterns.items[i], prefix));
    return patterns;
}

// The array's linted files that the ignore file names, read from its own directory.
static FileCount files_still_linted(const Losses *losses, const SurveyedArray *surveyed,
                                    const IgnoreFile *file) {
    IgnoreSource source = {.patterns = file->patterns, .base = file->directory};
    Ignores ignores = ignores_combine(losses->arena, (IgnoreSources){.items = &source, .count = 1});
    FileCount count = {0};
    Buffer path = {.arena = losses->arena};
    for (size_t i = 0; i < losses->survey->folders.count; i++) {
        const SurveyedFolder *folder = losses->survey->folders.items[i].value;
        const char *relative = path_below(file->directory, folder->path);
        bool is_inside = relative && ignores_path(&ignores, relative, true, true);
        for (size_t j = 0; relative && j < folder->files.count; j++) {
            const SurveyedFile *found = &folder->files.items[j];
            if (!found->set || found->set->config->array != surveyed->array)
                continue;
            buffer_truncate(&path, 0);
            buffer_add(&path, relative);
            buffer_add(&path, *relative ? "/" : "");
            buffer_add(&path, found->name);
            if ((is_inside || ignores_entry(&ignores, path.data, path.length, false, true)) &&
                !count.files++)
                count.example = path_join(losses->arena, folder->path, found->name);
        }
    }
    return count;
}

static Site config_site(const Losses *losses, const SurveyedArray *surveyed) {
    return site_of_file(losses->arena, LAST(surveyed->array->top_files)->file);
}

static void check_left_over(Losses *losses, const SurveyedArray *surveyed) {
    Arena *arena = losses->arena;
    IgnoreFile file;
    if (!read_ignore_file(losses, path_join(arena, surveyed->directory, ".eslintignore"), &file))
        return;
    FileCount count = files_still_linted(losses, surveyed, &file);
    if (!count.files)
        return;
    Site site = site_of_file(arena, file.source->path);
    Loss *loss = loss_add(losses, CODE_INEFFECTIVE_PATTERN, site,
                          "ESLint does not read .eslintignore when it uses a flat config");
    diag_note(loss->diagnostic, "The file names %s that ESLint still lints%s %s.",
              count.files == 1 ? "a file" : str_count(arena, count.files, "file"),
              count.files == 1 ? ":" : ", such as", host_show(losses->host, count.example));
    diag_help(loss->diagnostic, "delete the file, and add this block to %s: { ignores: %s }",
              host_show_site(losses->host, config_site(losses, surveyed)),
              loss_list_text(arena, as_flat_patterns(arena, &file, "")));
}

// Whether a block's patterns are just what includeIgnoreFile makes of this file.
static bool is_made_from(Arena *arena, const Selector *ignores, const IgnoreFile *file) {
    if (ignores->excluded.count != file->patterns.count)
        return false;
    for (size_t i = 0; i < file->patterns.count; i++)
        if (!str_eq(ignores->excluded.items[i].text,
                    as_flat_pattern(arena, file->patterns.items[i], "")) &&
            !str_ends(file->patterns.items[i], "**") && !str_ends(file->patterns.items[i], "**/"))
            return false;
    return true;
}

// The string in the config that names the ignore file, as "web/.gitignore" or "web" does.
static Site mention_of(Losses *losses, const SurveyedArray *surveyed, const IgnoreFile *file) {
    Source *source = LAST(surveyed->array->top_files)->source;
    Tokens tokens = config_text_tokens(losses, source);
    const char *directory = path_relative(losses->arena, surveyed->directory, file->directory);
    const char *whole = path_relative(losses->arena, surveyed->directory, file->source->path);
    const char *name = path_name(file->source->path);
    Site found = {0};
    bool has_directory = false;
    for (size_t i = 0; i < tokens.count; i++) {
        if (tokens.items[i].kind != TOKEN_STRING && tokens.items[i].kind != TOKEN_OTHER)
            continue;
        Site site = site_at(source, tokens.items[i].span.start, tokens.items[i].span.end);
        const char *text = config_text_at(losses, site);
        if (strstr(text, whole))
            return site;
        has_directory |= config_text_spells(losses, site, path_name(directory));
        if (config_text_spells(losses, site, name))
            found = site;
    }
    return has_directory ? found : (Site){0};
}

static void advise_base(Losses *losses, Loss *loss, const SurveyedArray *surveyed,
                        const IgnoreFile *file) {
    Arena *arena = losses->arena;
    const char *relative = path_relative(arena, surveyed->directory, file->directory);
    const char *version = core_version(surveyed->array->core);
    if (!version || semver_satisfies(version, ">=9.30.0") != RANGE_UNMET)
        diag_help(loss->diagnostic,
                  "give its block that directory: { ...includeIgnoreFile(PATH), basePath: %s }",
                  json_quote(arena, relative));
    else if (path_below(surveyed->directory, file->directory))
        diag_help(
            loss->diagnostic, "write its patterns in a block instead: { ignores: %s }",
            loss_list_text(
                arena, as_flat_patterns(arena, file,
                                        str_concat(arena, escape_path(arena, relative), "/", ""))));
    else
        diag_help(loss->diagnostic,
                  "add those files to \"ignores\", by their paths from the config");
}

static void check_included(Losses *losses, const SurveyedArray *surveyed, const Selector *ignores,
                           const char *path) {
    Arena *arena = losses->arena;
    IgnoreFile file;
    if (path_equal(path_parent(arena, path), ignores->base) ||
        !read_ignore_file(losses, path, &file) || !is_made_from(arena, ignores, &file))
        return;
    Site site = mention_of(losses, surveyed, &file);
    FileCount count = site.source ? files_still_linted(losses, surveyed, &file) : (FileCount){0};
    if (!count.files)
        return;
    Loss *loss =
        loss_add(losses, CODE_INEFFECTIVE_PATTERN, site,
                 "the patterns of %s are matched from the config's directory, not from their own",
                 host_show(losses->host, path));
    diag_note(loss->diagnostic, "So ESLint still lints %s.", loss_files_label(losses, count));
    advise_base(losses, loss, surveyed, &file);
}

// The ignore files below the config that the walk met, and Git's above it.
static Strings ignore_files_near(const Losses *losses, const char *directory) {
    Arena *arena = losses->arena;
    Strings paths = {0}, met = losses->survey->ignore_files;
    for (size_t i = 0; i < met.count; i++)
        if (path_below(directory, met.items[i]))
            PUSH(arena, paths, met.items[i]);
    for (const char *at = path_up(arena, directory); at; at = path_up(arena, at))
        PUSH(arena, paths, path_join(arena, at, ".gitignore"));
    return paths;
}

void find_unread_ignore_files(Losses *losses, const SurveyedArray *surveyed) {
    const ConfigArray *array = surveyed->array;
    if (!surveyed->is_flat || !array->top_files.count || array->run->choices.no_ignore)
        return;
    check_left_over(losses, surveyed);
    for (size_t i = 0; i < array->entries.count; i++) {
        const Selector *ignores = array->entries.items[i]->global_ignores;
        if (!ignores || !ignores->excluded.count ||
            config_text_spells(losses, ignores->excluded.items[0].site,
                               ignores->excluded.items[0].text))
            continue;
        Strings paths = ignore_files_near(losses, surveyed->directory);
        for (size_t j = 0; j < paths.count; j++)
            check_included(losses, surveyed, ignores, paths.items[j]);
    }
}
