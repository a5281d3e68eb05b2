#include "packages/manager.h"

#include "base/path.h"

typedef struct {
    const char *name, *lock_file, *add, *remove;
} Manager;

static const Manager managers[] = {
    {"npm", "package-lock.json", "npm install --save-dev", "npm uninstall"},
    {"pnpm", "pnpm-lock.yaml", "pnpm add --save-dev", "pnpm remove"},
    {"pnpm", "pnpm-workspace.yaml", "pnpm add --save-dev", "pnpm remove"},
    {"yarn", "yarn.lock", "yarn add --dev", "yarn remove"},
    {"bun", "bun.lock", "bun add --dev", "bun remove"},
    {"bun", "bun.lockb", "bun add --dev", "bun remove"}};

static bool has_file(Finder *finder, const char *directory, const char *name) {
    return fs_kind(finder->fs, path_join(finder->arena, directory, name)) == FS_FILE;
}

const char *manager_directory(Finder *finder, const char *directory) {
    const char *installed = strstr(directory, "/node_modules/");
    if (installed)
        directory = path_parent(
            finder->arena, str_slice(finder->arena, directory,
                                     (size_t)(installed - directory) + strlen("/node_modules")));
    for (const char *at = directory; at; at = path_up(finder->arena, at))
        if (has_file(finder, at, "package.json"))
            return at;
    return directory;
}

static const Manager *manager_of(Finder *finder, const char *directory) {
    for (; directory; directory = path_up(finder->arena, directory)) {
        if (strstr(directory, "/node_modules/"))
            continue;
        // A lock file may be left over from another package manager.
        const char *declared =
            value_get_text(finder_manifest_value(finder, directory), "packageManager");
        for (size_t i = 0; declared && i < COUNT_OF(managers); i++)
            if (str_starts(declared, managers[i].name))
                return &managers[i];
        for (size_t i = 0; i < COUNT_OF(managers); i++)
            if (has_file(finder, directory, managers[i].lock_file))
                return &managers[i];
    }
    return managers;
}

static bool is_yarn_1(Finder *finder, const char *directory) {
    const char *declared =
        value_get_text(finder_manifest_value(finder, directory), "packageManager");
    if (declared)
        return str_starts(declared, "yarn@1.");
    return !has_file(finder, directory, ".yarnrc.yml") && !has_file(finder, directory, ".pnp.cjs");
}

// pnpm and Yarn 1 refuse to change a workspace's root unless they are told to.
static const char *root_flag(Finder *finder, const Manager *manager, const char *directory) {
    if (str_eq(manager->name, "pnpm") && has_file(finder, directory, "pnpm-workspace.yaml"))
        return " -w";
    if (str_eq(manager->name, "yarn") && is_yarn_1(finder, directory) &&
        value_get(finder_manifest_value(finder, directory), "workspaces"))
        return " -W";
    return "";
}

static bool is_safe(const char *text, const char *punctuation) {
    for (; *text; text++)
        if (!str_has_char("abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789@/._- ",
                          *text) &&
            !str_has_char(punctuation, *text))
            return false;
    return true;
}

static const char *command(Finder *finder, const char *directory, bool adds,
                           const char *arguments) {
    const Manager *manager = manager_of(finder, directory);
    return str_format(finder->arena, "%s%s %s", adds ? manager->add : manager->remove,
                      root_flag(finder, manager, manager_directory(finder, directory)), arguments);
}

const char *manager_add_command(Finder *finder, const char *directory, const char *packages) {
    if (!is_safe(packages, ""))
        return NULL;
    return command(finder, directory, true, packages);
}

// Inside double quotes, no shell gives the signs of a range a meaning, not even that of Windows.
const char *manager_add_range_command(Finder *finder, const char *directory, const char *package,
                                      const char *range) {
    if (!is_safe(package, "") || !is_safe(range, "^~<>=|*+:"))
        return NULL;
    return command(finder, directory, true, str_format(finder->arena, "\"%s@%s\"", package, range));
}

const char *manager_remove_command(Finder *finder, const char *directory, const char *packages) {
    if (!is_safe(packages, ""))
        return NULL;
    return command(finder, directory, false, packages);
}

bool manager_is_npm(Finder *finder, const char *directory) {
    return manager_of(finder, directory) == managers;
}

// NULL if one of them is not safe.
static const char *quoted_words(Arena *arena, Strings words) {
    Buffer out = {.arena = arena};
    for (size_t i = 0; i < words.count; i++) {
        const char *word = words.items[i], *quote = is_safe(word, "=") ? "" : "\"";
        if (!is_safe(word, "=^+") || strchr(word, ' ') || *word == '-')
            return NULL;
        buffer_format(&out, "%s%s%s%s", i ? " " : "", quote, word, quote);
    }
    return buffer_text(&out);
}

// Without a flag for the section, a package stays in the one where the member has it.
static const char *install_command(Finder *finder, const char *root, const MemberInstall *install) {
    Arena *arena = finder->arena;
    const char *packages = quoted_words(arena, install->packages);
    const char *folder = path_relative(arena, root, install->directory);
    if (!packages || !is_safe(folder, "") || strchr(folder, ' '))
        return NULL;
    if (!*folder)
        return command(finder, root, true, packages);
    const char *name = manager_of(finder, root)->name;
    if (str_eq(name, "npm"))
        return str_format(arena, "npm install --workspace=%s %s", folder, packages);
    if (str_eq(name, "pnpm"))
        return str_format(arena, "pnpm add --dir=%s %s", folder, packages);
    return str_format(arena, "%s --cwd=%s add %s", name, folder, packages);
}

Strings manager_install_commands(Finder *finder, const char *root, MemberInstalls installs,
                                 Strings overrides) {
    Arena *arena = finder->arena;
    Strings commands = {0};
    if (overrides.count && manager_is_npm(finder, root)) {
        const char *settings = quoted_words(arena, overrides);
        if (!settings)
            return (Strings){0};
        PUSH(arena, commands, str_concat(arena, "npm pkg set ", settings, ""));
    }
    for (size_t i = 0; i < installs.count; i++) {
        const char *install = install_command(finder, root, &installs.items[i]);
        if (!install)
            return (Strings){0};
        PUSH(arena, commands, install);
    }
    return commands;
}
