#include "packages/manager.h"

#include "base/bounds.h"
#include "base/file.h"
#include "base/path.h"
#include "syntax/json_read.h"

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

static bool has_file(Fs *fs, const char *directory, const char *name) {
    return fs_kind(fs, path_join(fs->arena, directory, name)) == FS_FILE;
}

static const Value *manifest_in(Fs *fs, const char *directory) {
    Buffer bytes = {.arena = fs->arena};
    int error =
        file_read(path_join(fs->arena, directory, "package.json"), LIMIT_FILE_BYTES, &bytes);
    return error ? NULL : json_read_text(fs->arena, buffer_text(&bytes));
}

const char *manager_directory(Fs *fs, const char *directory) {
    const char *installed = strstr(directory, "/node_modules/");
    if (installed)
        directory = path_parent(
            fs->arena, str_slice(fs->arena, directory,
                                 (size_t)(installed - directory) + strlen("/node_modules")));
    for (const char *at = directory; at; at = path_up(fs->arena, at))
        if (has_file(fs, at, "package.json"))
            return at;
    return directory;
}

static const Manager *manager_of(Fs *fs, const char *directory) {
    for (; directory; directory = path_up(fs->arena, directory)) {
        if (strstr(directory, "/node_modules/"))
            continue;
        for (size_t i = 0; i < COUNT_OF(managers); i++)
            if (has_file(fs, directory, managers[i].lock_file))
                return &managers[i];
        const char *declared = value_get_text(manifest_in(fs, directory), "packageManager");
        for (size_t i = 0; declared && i < COUNT_OF(managers); i++)
            if (str_starts(declared, managers[i].name))
                return &managers[i];
    }
    return managers;
}

// pnpm and Yarn 1 refuse to change a workspace's root unless they are told to.
static const char *root_flag(Fs *fs, const Manager *manager, const char *directory) {
    if (str_eq(manager->name, "pnpm"))
        return has_file(fs, directory, "pnpm-workspace.yaml") ? " -w" : "";
    const Value *manifest = str_eq(manager->name, "yarn") ? manifest_in(fs, directory) : NULL;
    const char *declared = value_get_text(manifest, "packageManager");
    bool is_classic =
        declared ? str_starts(declared, "yarn@1.")
                 : !has_file(fs, directory, ".yarnrc.yml") && !has_file(fs, directory, ".pnp.cjs");
    return is_classic && value_get(manifest, "workspaces") ? " -W" : "";
}

static bool is_safe(const char *text, const char *punctuation) {
    for (; *text; text++)
        if (!str_has_char("abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789@/._- ",
                          *text) &&
            !str_has_char(punctuation, *text))
            return false;
    return true;
}

static const char *command(Fs *fs, const char *directory, bool adds, const char *arguments) {
    const Manager *manager = manager_of(fs, directory);
    return str_format(fs->arena, "%s%s %s", adds ? manager->add : manager->remove,
                      root_flag(fs, manager, manager_directory(fs, directory)), arguments);
}

const char *manager_add_command(Fs *fs, const char *directory, const char *packages) {
    return is_safe(packages, "") ? command(fs, directory, true, packages) : NULL;
}

// Double quotes keep these signs from every shell, that of Windows included.
const char *manager_add_range_command(Fs *fs, const char *directory, const char *package,
                                      const char *range) {
    if (!is_safe(package, "") || !is_safe(range, "^~<>=|*+:"))
        return NULL;
    return command(fs, directory, true, str_format(fs->arena, "\"%s@%s\"", package, range));
}

const char *manager_remove_command(Fs *fs, const char *directory, const char *packages) {
    return is_safe(packages, "") ? command(fs, directory, false, packages) : NULL;
}
