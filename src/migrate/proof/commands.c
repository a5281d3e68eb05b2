#include "migrate/proof/commands.h"

#include "base/path.h"
#include "syntax/document.h"

void commands_skip_value(ShellWords words, size_t *at) {
    const char *text = words.items[*at].text;
    if (str_among(text, WORDS("-c", "--config", "--env", "--ext", "--global", "--parser",
                              "--parser-options", "--resolve-plugins-relative-to", "--plugin",
                              "--rule", "--rulesdir", "--fix-type", "--ignore-path",
                              "--ignore-pattern", "--stdin-filename", "--max-warnings", "-o",
                              "--output-file", "-f", "--format", "--cache-file", "--cache-location",
                              "--cache-strategy", "--print-config", "--flag", "--concurrency",
                              "--report-unused-disable-directives-severity", "--max-errors", "-d",
                              "--dir", "--file")))
        shell_flag_value(words, at, text);
}

static void add_extensions(Arena *arena, LintCommand *command, const char *list) {
    Strings names = str_split(arena, list, ',');
    for (size_t i = 0; i < names.count; i++) {
        const char *name = names.items[i] + strspn(names.items[i], " .");
        strings_add_once(arena, &command->extensions, str_concat(arena, ".", name, ""));
    }
}

static const char *next_path_at(ShellWords words, size_t *at) {
    const char *path = NULL;
    for (const char *const *flag = WORDS("--dir", "-d", "--file"); *flag && !path; flag++)
        path = shell_flag_value(words, at, *flag);
    return path;
}

static void read_argument(Arena *arena, LintCommand *command, ShellWords words, size_t *at) {
    const char *text = words.items[*at].text, *value;
    if (*text == '-')
        PUSH(arena, command->flags, str_slice(arena, text, strcspn(text, "=")));
    if ((value = shell_flag_value(words, at, "--ext")))
        add_extensions(arena, command, value);
    else if ((value = shell_flag_value(words, at, "--ignore-path")))
        command->ignore_path = path_resolve(arena, command->directory, value);
    else if ((value = shell_flag_value(words, at, "--rulesdir")))
        PUSH(arena, command->rule_directories, path_resolve(arena, command->directory, value));
    else if ((value = next_path_at(words, at)))
        PUSH(arena, command->paths, value);
    else if (*text == '-')
        commands_skip_value(words, at);
    else if (command->runner != RUNNER_NEXT) // whose bare argument is the application's directory
        PUSH(arena, command->paths, text);
}

static void add_if_there(Host *host, LintCommand *command, const char *name) {
    if (fs_kind(&host->fs, path_resolve(host->arena, command->directory, name)) != FS_MISSING)
        PUSH(host->arena, command->paths, name);
}

// The list `eslint: { dirs: [...] }` of next.config.js, if its items are spelled out there.
static Strings configured_next_directories(Host *host, const char *directory) {
    Strings found = {0};
    for (const char *const *name = WORDS("next.config.js", "next.config.mjs", "next.config.ts");
         *name; name++) {
        int error;
        const Source *source =
            host_read(host, path_join(host->arena, directory, *name), NULL, &error);
        const char *at = source ? strstr(source->text, "eslint:") : NULL;
        at = at ? strstr(at, "dirs:") : NULL;
        while (at && *(at += strcspn(at, "\"']}")) && str_has_char("\"'", *at)) {
            size_t length = strcspn(++at, "\"'");
            PUSH(host->arena, found, str_slice(host->arena, at, length));
            at += length + (at[length] ? 1 : 0);
        }
    }
    return found;
}

static void add_next_defaults(Host *host, LintCommand *command) {
    if (!command->extensions.count)
        add_extensions(host->arena, command, "js,jsx,mjs,cjs,ts,tsx,mts,cts");
    if (command->paths.count)
        return;
    Strings directories = configured_next_directories(host, command->directory);
    if (!directories.count)
        directories = str_split(host->arena, "app pages components lib src", ' ');
    for (size_t i = 0; i < directories.count; i++)
        add_if_there(host, command, directories.items[i]);
}

static void add_vue_defaults(Host *host, LintCommand *command) {
    const Value *manifest = host_manifest(host, command->directory);
    if (!command->extensions.count) {
        add_extensions(host->arena, command, "js,jsx,vue");
        if (value_get(value_get(manifest, "devDependencies"), "@vue/cli-plugin-typescript"))
            add_extensions(host->arena, command, "ts,tsx");
    }
    if (command->paths.count)
        return;
    add_if_there(host, command, "src");
    add_if_there(host, command, "tests");
    DirectoryEntries entries = {0};
    fs_list(&host->fs, host->arena, command->directory, &entries);
    for (size_t i = 0; i < entries.count; i++)
        if (str_ends(entries.items[i].name, ".js") && *entries.items[i].name != '.')
            strings_add_once(host->arena, &command->paths, "*.js");
}

static bool starts_command(ShellWords words, size_t at, Runner *runner) {
    const char *name = path_name(words.items[at].text);
    bool is_lint = at + 1 < words.count && str_eq(words.items[at + 1].text, "lint");
    if (str_among(name, WORDS("eslint", "eslint.js", "eslint_d")))
        *runner = RUNNER_ESLINT;
    else if (is_lint && str_eq(name, "next"))
        *runner = RUNNER_NEXT;
    else if (is_lint && str_eq(name, "vue-cli-service"))
        *runner = RUNNER_VUE;
    else
        return false;
    return true;
}

LintCommands commands_in_script(Host *host, const char *directory, ShellWords words) {
    LintCommands commands = {0};
    for (size_t at = 0; at < words.count; at++) {
        const char *entered = shell_flag_value(words, &at, "cd");
        if (entered)
            directory = path_resolve(host->arena, directory, entered);
        LintCommand command = {.directory = directory, .first = at};
        if (entered || !starts_command(words, at, &command.runner))
            continue;
        at += command.runner == RUNNER_ESLINT ? 1 : 2;
        for (; at < words.count && !words.items[at].is_operator; at++)
            read_argument(host->arena, &command, words, &at);
        command.end = at;
        if (command.runner == RUNNER_NEXT)
            add_next_defaults(host, &command);
        else if (command.runner == RUNNER_VUE)
            add_vue_defaults(host, &command);
        PUSH(host->arena, commands, command);
    }
    return commands;
}

// The keys of lint-staged's table are the globs of the files that it passes.
static void add_scripts(Host *host, const char *directory, const char *key, LintCommands *all) {
    Arena *arena = host->arena;
    const Value *table = value_get(host_manifest(host, directory), key);
    for (size_t i = 0; value_is(table, VALUE_OBJECT) && i < table->count; i++) {
        const char *script = strings_join(arena, value_texts(arena, table->items[i].value), ";");
        LintCommands commands = commands_in_script(host, directory, shell_split(arena, script));
        for (size_t j = 0; j < commands.count; j++) {
            LintCommand command = commands.items[j];
            command.file = path_join(arena, directory, "package.json");
            command.name = table->items[i].key;
            const char *start = strchr(command.name, '/') ? "" : "**/";
            if (str_eq(key, "lint-staged"))
                PUSH(arena, command.paths, str_concat(arena, start, command.name, ""));
            PUSH(arena, *all, command);
        }
    }
}

// A project of an Nx or Angular workspace.
typedef struct {
    const char *file, *workspace;
    const char *root;      // the project's directory, relative to the workspace
    const Value *defaults; // "targetDefaults" of nx.json
} TargetOwner;

static const Value *read_json(Host *host, const char *path) {
    int error;
    Source *source = host_read(host, path, NULL, &error);
    if (!source)
        return NULL;
    return document_read(host->arena, source, DOCUMENT_JSON, diagnostics_new(host->arena));
}

static const char *without_tokens(Arena *arena, const TargetOwner *owner, const char *path) {
    if (str_starts(path, "{projectRoot}"))
        return str_concat(arena, *owner->root ? owner->root : ".", strchr(path, '}') + 1, "");
    if (str_starts(path, "{workspaceRoot}"))
        return str_concat(arena, ".", strchr(path, '}') + 1, "");
    return path;
}

static Strings target_option(Arena *arena, const TargetOwner *owner, const LintCommand *command,
                             const Value *target, const char *name) {
    const Value *places[] = {target, value_get(owner->defaults, command->executor),
                             value_get(owner->defaults, command->name)};
    Strings paths = {0};
    for (size_t i = 0; i < COUNT_OF(places) && !paths.count; i++)
        paths = value_texts(arena, value_get(value_get(places[i], "options"), name));
    for (size_t i = 0; i < paths.count; i++)
        paths.items[i] = without_tokens(arena, owner, paths.items[i]);
    return paths;
}

static void add_targets(Arena *arena, const TargetOwner *owner, const Value *project,
                        LintCommands *all) {
    const Value *targets = value_get(project, "targets");
    if (!targets)
        targets = value_get(project, "architect");
    for (size_t i = 0; value_is(targets, VALUE_OBJECT) && i < targets->count; i++) {
        const Value *target = targets->items[i].value;
        LintCommand command = {.runner = RUNNER_TARGET,
                               .file = owner->file,
                               .name = targets->items[i].key,
                               .executor = value_get_text(target, "executor"),
                               .directory = owner->workspace};
        if (!command.executor)
            command.executor = value_get_text(target, "builder");
        if (!str_among(command.executor,
                       WORDS("@nx/eslint:lint", "@nx/linter:eslint", "@nrwl/linter:eslint",
                             "@angular-eslint/builder:lint")))
            continue;
        command.paths = target_option(arena, owner, &command, target, "lintFilePatterns");
        if (!command.paths.count)
            PUSH(arena, command.paths, without_tokens(arena, owner, "{projectRoot}"));
        Strings paths = target_option(arena, owner, &command, target, "rulesdir");
        for (size_t j = 0; j < paths.count; j++)
            PUSH(arena, command.rule_directories,
                 path_resolve(arena, owner->workspace, paths.items[j]));
        paths = target_option(arena, owner, &command, target, "ignorePath");
        if (paths.count)
            command.ignore_path = path_resolve(arena, owner->workspace, paths.items[0]);
        PUSH(arena, *all, command);
    }
}

static void add_listed_projects(Host *host, const char *directory, LintCommands *all) {
    for (const char *const *name = WORDS("angular.json", "workspace.json"); *name; name++) {
        TargetOwner owner = {.file = path_join(host->arena, directory, *name),
                             .workspace = directory};
        const Value *projects = value_get(read_json(host, owner.file), "projects");
        for (size_t i = 0; i < value_count(projects); i++) {
            const char *root = value_get_text(projects->items[i].value, "root");
            owner.root = root ? root : "";
            add_targets(host->arena, &owner, projects->items[i].value, all);
        }
    }
}

LintCommands commands_find(Host *host, Strings folders) {
    Arena *arena = host->arena;
    LintCommands all = {0};
    const char *home = folders.items[0];
    const Value *defaults =
        value_get(read_json(host, path_join(arena, home, "nx.json")), "targetDefaults");
    for (size_t i = 0; i < folders.count; i++) {
        const char *directory = folders.items[i];
        add_scripts(host, directory, "scripts", &all);
        add_scripts(host, directory, "lint-staged", &all);
        add_listed_projects(host, directory, &all);
        TargetOwner owner = {.file = path_join(arena, directory, "project.json"),
                             .workspace = home,
                             .root = path_relative(arena, home, directory),
                             .defaults = defaults};
        add_targets(arena, &owner, read_json(host, owner.file), &all);
    }
    return all;
}
