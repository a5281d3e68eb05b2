#include "migrate/proof/linted.h"

#include "base/path.h"
#include "generate/globs.h"
#include "migrate/outline.h"
#include "migrate/proof/proof.h"

#define GLOB_SIGNS "*?[{("

static bool is_directory(Migration *migration, const LintCommand *command, const char *path) {
    return fs_kind(&migration->host->fs,
                   path_resolve(migration->arena, command->directory, path)) == FS_DIRECTORY;
}

static bool names_directory(Migration *migration, const LintCommand *command) {
    for (size_t i = 0; i < command->paths.count; i++)
        if (is_directory(migration, command, command->paths.items[i]))
            return true;
    return false;
}

static bool runs_at_home(const Migration *migration, const LintCommand *command) {
    return path_equal(command->directory, migration->home);
}

// --ext replaces ESLint's own choice of files, so it can stand for the whole project only if no
// command leaves that choice to ESLint.
static void adopt_extensions(Migration *migration, Choices *choices) {
    Proof *proof = migration->proof;
    Strings all = {0};
    const char *first = NULL;
    for (size_t i = 0; i < proof->commands.count; i++) {
        const LintCommand *command = &proof->commands.items[i];
        if (!command->extensions.count && names_directory(migration, command))
            return;
        if (command->runner != RUNNER_ESLINT || !runs_at_home(migration, command))
            continue;
        if (command->extensions.count && !first)
            first = command->name;
        for (size_t j = 0; j < command->extensions.count; j++)
            strings_add_once(migration->arena, &all, command->extensions.items[j]);
    }
    choices->extensions = all;
    proof->extensions_from = first;
}

// The extensions that the end of a glob stands for: ".ts" and ".tsx" for ".ts?(x)".
static Strings extensions_matching(Arena *arena, const char *ending) {
    Strings extensions = {0};
    Glob *glob = glob_compile(arena, str_concat(arena, "x", ending, ""), false);
    for (size_t i = 0; glob && i < glob->paths.count; i++) {
        const char *name = LAST(glob->paths.items[i]).text;
        if (!strpbrk(name, GLOB_SIGNS))
            strings_add_once(arena, &extensions, name + 1);
    }
    for (const char *const *usual =
             WORDS(".js", ".jsx", ".mjs", ".cjs", ".ts", ".tsx", ".mts", ".cts", ".vue");
         glob && *usual; usual++)
        if (glob_match(glob, str_concat(arena, "x", *usual, "")))
            strings_add_once(arena, &extensions, *usual);
    return extensions;
}

// Where the extension starts in the last part of a glob, or else the end of the glob.
static const char *ending_of(const char *glob) {
    const char *name = path_name(glob), *ending = name + strlen(name);
    int depth = 0;
    for (const char *at = name; *at; at++) {
        if (str_has_char("{([", *at))
            depth++;
        else if (str_has_char("})]", *at))
            depth--;
        else if (!depth && (*at == '.' || str_starts(at, "*{.")))
            ending = *at == '.' ? at : at + 1;
    }
    return ending;
}

static const char *pattern_of(Arena *arena, const char *stem, Strings extensions) {
    if (extensions.count == 1)
        return str_concat(arena, stem, extensions.items[0], "");
    Strings names = {0};
    for (size_t i = 0; i < extensions.count; i++)
        PUSH(arena, names, extensions.items[i] + 1);
    return str_format(arena, "%s.{%s}", stem, strings_join(arena, names, ","));
}

// A directory brings the files with the command's extensions. ESLint 8 lints what a glob or a name
// matches, whatever its extension.
static void adopt_path(Migration *migration, const LintCommand *command, const char *written) {
    Arena *arena = migration->arena;
    const char *path = path_resolve(arena, command->directory, written);
    const char *below = path_below(migration->home, path);
    if (!below || *written == '!' || strchr(written, '$'))
        return;
    NamedFiles named = {.command = command, .directory = path, .extensions = command->extensions};
    if (is_directory(migration, command, written)) {
        named.stem = str_concat(arena, globs_directory(arena, migration->home, path), "**/*", "");
    } else if (strpbrk(written, GLOB_SIGNS) || fs_kind(&migration->host->fs, path) == FS_FILE) {
        const char *ending = ending_of(below);
        named.stem = str_slice(arena, below, (size_t)(ending - below));
        if (!*ending && str_ends(below, "**"))
            named.stem = str_concat(arena, below, "/*", "");
        if (!*ending && str_ends(below, "*"))
            ending = ".*";
        named.extensions = extensions_matching(arena, ending);
        while (fs_kind(&migration->host->fs, named.directory) != FS_DIRECTORY &&
               !path_is_root(named.directory))
            named.directory = path_parent(arena, named.directory);
    }
    if (!named.stem || !named.extensions.count)
        return;
    const char *pattern = pattern_of(arena, named.stem, named.extensions);
    Glob *glob = glob_compile(arena, pattern, false);
    if (!glob)
        return;
    map_put(arena, &migration->session->run.more_files, pattern, glob);
    PUSH(arena, migration->proof->named_files, named);
}

// The file that all the commands at the root pass as --ignore-path, or NULL.
static const char *common_ignore_path(Migration *migration) {
    const LintCommands *commands = &migration->proof->commands;
    const char *path = NULL;
    for (size_t i = 0; i < commands->count; i++) {
        const LintCommand *command = &commands->items[i];
        if (!runs_at_home(migration, command))
            continue;
        if (!command->ignore_path && names_directory(migration, command))
            return NULL;
        if (path && command->ignore_path && !path_equal(path, command->ignore_path))
            return NULL;
        if (command->ignore_path)
            path = command->ignore_path;
    }
    return path && fs_kind(&migration->host->fs, path) == FS_FILE ? path : NULL;
}

static bool is_linted_from_home(Migration *migration, const char *directory) {
    const LintCommands *commands = &migration->proof->commands;
    for (size_t i = 0; i < commands->count; i++) {
        const LintCommand *command = &commands->items[i];
        for (size_t j = 0; runs_at_home(migration, command) && j < command->paths.count; j++)
            if (path_below(path_resolve(migration->arena, migration->home, command->paths.items[j]),
                           directory))
                return true;
    }
    return false;
}

// A line of an ignore file in the folder `prefix`, as it would be written in the folder above.
static const char *rebased_line(Arena *arena, const char *prefix, const char *line) {
    const char *sign = *line == '!' ? "!" : "";
    line += strlen(sign);
    const char *slash = strchr(line, '/');
    bool is_anchored = slash && slash[1];
    return str_format(arena, "%s/%s%s%s", sign, prefix, is_anchored ? "" : "**/",
                      line + strspn(line, "/"));
}

// ESLint 8 reads the ignore file of the package in which a script runs it.
static void adopt_package_ignores(Migration *migration, const LintCommand *command,
                                  Choices *choices) {
    Arena *arena = migration->arena;
    const char *cwd = migration->host->cwd, *path = command->ignore_path;
    if (!path)
        path = path_join(arena, command->directory, ".eslintignore");
    if (runs_at_home(migration, command) || !path_below(cwd, command->directory) ||
        is_linted_from_home(migration, command->directory))
        return;
    int error;
    const Source *source = host_read(migration->host, path, NULL, &error);
    if (!source)
        return;
    strings_add_once(arena, &migration->proof->ignore_files, path);
    const char *prefix = globs_directory(arena, cwd, command->directory);
    Strings lines = str_split(arena, source->text, '\n');
    for (size_t i = 0; i < lines.count; i++) {
        const char *line = str_trim(arena, lines.items[i], strlen(lines.items[i]));
        if (*line && *line != '#')
            strings_add_once(arena, &choices->ignore_patterns, rebased_line(arena, prefix, line));
    }
}

void linted_adopt(Migration *migration) {
    Arena *arena = migration->arena;
    Proof *proof = migration->proof;
    Session *session = migration->session;
    Request *request = NEW(arena, Request);
    *request = *session->request;
    Choices *choices = &request->choices;
    // What was asked for on the command line wins over the scripts.
    bool has_extensions = choices->extensions.count, has_rules = choices->rule_directories.count;
    proof->commands = commands_find(migration->host, proof->workspace.folders);
    if (!has_extensions)
        adopt_extensions(migration, choices);
    for (size_t i = 0; i < proof->commands.count; i++) {
        const LintCommand *command = &proof->commands.items[i];
        for (size_t j = 0; !has_extensions && j < command->paths.count; j++)
            adopt_path(migration, command, command->paths.items[j]);
        for (size_t j = 0; !has_rules && j < command->rule_directories.count; j++)
            if (is_directory(migration, command, command->rule_directories.items[j]))
                strings_add_once(arena, &choices->rule_directories,
                                 command->rule_directories.items[j]);
        adopt_package_ignores(migration, command, choices);
        strings_add_once(arena, &session->run.lint_directories, command->directory);
    }
    migration->ignore_path = session->run.ignore_path = common_ignore_path(migration);
    if (migration->ignore_path)
        PUSH(arena, proof->ignore_files, migration->ignore_path);
    session->request = request;
    session->run.choices = *choices;
}

static bool is_linted_anyway(const Migration *migration, const char *directory,
                             const char *extension) {
    const OutlineRegion *around = outline_region_of(migration, directory);
    for (size_t i = 0; i < migration->regions.count; i++) {
        const OutlineRegion *region = migration->regions.items[i];
        if ((region == around || path_below(directory, region->section->directory)) &&
            !strings_have(region->extensions, extension))
            return false;
    }
    return true;
}

void linted_narrow(Migration *migration) {
    Arena *arena = migration->arena;
    Proof *proof = migration->proof;
    Map stems = {0}; // the Strings of stems that need the same extensions, by the end of a pattern
    for (size_t i = 0; i < proof->named_files.count; i++) {
        const NamedFiles *named = &proof->named_files.items[i];
        Strings needed = {0};
        for (size_t j = 0; j < named->extensions.count; j++)
            if (!is_linted_anyway(migration, named->directory, named->extensions.items[j]))
                PUSH(arena, needed, named->extensions.items[j]);
        if (!needed.count)
            continue;
        for (size_t j = 0; j < needed.count; j++)
            if (*needed.items[j])
                strings_add_once(arena, &migration->more_extensions, needed.items[j]);
        const char *ending = pattern_of(arena, "", needed), *stem = named->stem;
        if (str_ends(stem, "/**/*") && !strpbrk(stem, "{,")) {
            ending = str_concat(arena, "/**/*", ending, "");
            stem = str_slice(arena, stem, strlen(stem) - strlen("/**/*"));
            strings_add_once(arena, MAP_ENSURE(arena, &stems, ending, Strings), stem);
        } else {
            strings_add_once(arena, &migration->more_files, str_concat(arena, stem, ending, ""));
        }
        strings_add_once(arena, &proof->more_files_from,
                         str_format(arena, "\"%s\" in %s", named->command->name,
                                    host_show(migration->host, named->command->file)));
    }
    for (size_t i = 0; i < stems.count; i++) {
        const Strings *folders = stems.items[i].value;
        const char *list = strings_join(arena, *folders, ",");
        if (folders->count > 1)
            list = str_concat(arena, "{", list, "}");
        PUSH(arena, migration->more_files, str_concat(arena, list, stems.items[i].key, ""));
    }
}

static Strings shown(const Migration *migration, Strings paths) {
    Strings names = {0};
    for (size_t i = 0; i < paths.count; i++)
        PUSH(migration->arena, names,
             host_show(migration->host,
                       path_resolve(migration->arena, migration->host->cwd, paths.items[i])));
    return names;
}

void linted_describe(const Migration *migration, Value *document) {
    enum { MOST_NAMED = 8 };
    Arena *arena = migration->arena;
    const Proof *proof = migration->proof;
    const Choices *choices = &migration->session->request->choices;
    value_set(arena, document, "extensions", value_strings(arena, choices->extensions));
    value_set_text(arena, document, "extensionsFrom", proof->extensions_from);
    Strings lines = {0};
    if (proof->extensions_from)
        PUSH(arena, lines,
             str_format(arena, "It lints %s, as the script \"%s\" does with --ext.",
                        strings_list(arena, choices->extensions, "and", MOST_NAMED),
                        proof->extensions_from));
    if (migration->more_files.count)
        PUSH(arena, lines,
             str_format(arena, "It also lints %s, because of %s.",
                        strings_list(arena, migration->more_files, "and", MOST_NAMED),
                        strings_list(arena, proof->more_files_from, "and", MOST_NAMED)));
    if (proof->ignore_files.count)
        PUSH(arena, lines,
             str_format(
                 arena, "It has the patterns of %s, as the lint scripts do.",
                 strings_list(arena, shown(migration, proof->ignore_files), "and", MOST_NAMED)));
    if (choices->rule_directories.count)
        PUSH(arena, lines,
             str_format(arena, "It has the rules in %s, each with \"%s/\" before its name.",
                        strings_list(arena, shown(migration, choices->rule_directories), "and",
                                     MOST_NAMED),
                        RULESDIR_PLUGIN));
    value_set(arena, document, "adopted", value_strings(arena, lines));
}
