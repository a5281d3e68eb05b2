#include "node/launch.h"

#include "base/environment.h"
#include "base/path.h"
#include "packages/node_options.h"
#include "packages/shim.h"

// `bun --bun` puts a directory first in PATH, in which `node` is Bun.
static bool is_bun(Fs *fs, const char *program) {
    return str_among(path_name(fs_real_path(fs, program)), WORDS("bun", "bun.exe")) ||
           str_starts(path_name(path_parent(fs->arena, program)), "bun-node");
}

static const char *find_node_that_is_not_bun(Fs *fs, const char *cwd) {
    Strings directories = environment_directories(fs->arena, "PATH", cwd);
    for (size_t i = 0; i < directories.count; i++) {
        const char *program =
            path_join(fs->arena, directories.items[i], OS_WINDOWS ? "node.exe" : "node");
        if (fs_kind(fs, program) == FS_FILE && os_is_executable(program) && !is_bun(fs, program))
            return program;
    }
    return NULL;
}

// Yarn writes a new wrapper for each run. Going straight to Node lets those runs share the cache.
static void find_program(Launch *launch, Fs *fs, const char *cwd) {
    launch->program = environment_find_program(fs, cwd, "node");
    if (!launch->program)
        return;
    const char *target = shim_target(fs, launch->program);
    if (target) {
        const char *directory = path_name(path_parent(fs->arena, launch->program));
        if (str_starts(directory, "yarn--") || str_starts(directory, "xfs-"))
            launch->temporary = directory;
        launch->program = target;
    }
    launch->met_bun = is_bun(fs, launch->program);
    if (launch->met_bun)
        launch->program = find_node_that_is_not_bun(fs, cwd);
}

static bool is_loader(const char *option) {
    return str_among(option, WORDS("--import", "--loader", "--experimental-loader"));
}

// Yarn adds options that make Node load Plug'n'Play. The worker always loads it, so they can go.
static bool is_set_up_anyway(Fs *fs, const char *cwd, const Launch *launch, NodeOption option) {
    const char *own = launch->eslint.plug_and_play;
    if (!own || !option.value)
        return false;
    if (is_loader(option.name))
        return str_ends(option.value, "/.pnp.loader.mjs");
    const char *file = fs_real_path(fs, path_resolve(fs->arena, cwd, option.value));
    return str_eq(option.name, "--require") && file && path_equal(file, own);
}

// Another project's Plug'n'Play replaces the very functions that are watched, so it must come
// first.
static bool can_be_watched(NodeOption option) {
    return str_eq(option.name, "--require") && option.value && !strstr(option.value, ".pnp.");
}

static void divide_options(Launch *launch, Fs *fs, const char *cwd) {
    NodeOptions all = node_options_read(fs->arena), kept = {0};
    for (size_t i = 0; i < all.count; i++) {
        NodeOption option = all.items[i];
        if (is_set_up_anyway(fs, cwd, launch, option))
            continue;
        if (can_be_watched(option))
            PUSH(fs->arena, launch->preloads, option.value);
        else
            PUSH(fs->arena, kept, option);
        if (is_loader(option.name))
            launch->unseen_option = option.name;
    }
    launch->options = node_options_write(fs->arena, kept);
}

Launch *launch_find(Fs *fs, const char *cwd, EslintCommand eslint) {
    Launch *launch = NEW(fs->arena, Launch);
    launch->eslint = eslint;
    launch->cwd = cwd;
    find_program(launch, fs, cwd);
    divide_options(launch, fs, cwd);
    return launch;
}

static bool sets_variable(const char *entry, const char *name) {
    if (!str_starts_any_case(entry, name) || entry[strlen(name)] != '=')
        return false;
    return OS_WINDOWS || str_starts(entry, name);
}

static const char *node_path_entry(Arena *arena, const Launch *launch) {
    const char *callers = environment_get(arena, "NODE_PATH");
    Strings folders = {0};
    for (size_t i = 0; i < launch->eslint.node_path.count; i++)
        PUSH(arena, folders, path_to_native(arena, launch->eslint.node_path.items[i]));
    if (callers && *callers)
        PUSH(arena, folders, callers);
    return str_concat(
        arena, "NODE_PATH=", strings_join(arena, folders, (char[]){OS_LIST_DELIMITER, 0}), "");
}

Strings launch_environment(Arena *arena, const Launch *launch, Strings *restored) {
    Strings all = environment_list(arena), entries = {0};
    bool adds_folders = launch->eslint.node_path.count > 0;
    for (size_t i = 0; i < all.count; i++) {
        const char *entry = all.items[i];
        // Node reads extra certificates as it starts, which can double its start-up time.
        if (sets_variable(entry, "NODE_OPTIONS") || sets_variable(entry, "NODE_EXTRA_CA_CERTS"))
            PUSH(arena, *restored, entry);
        else if (!adds_folders || !sets_variable(entry, "NODE_PATH"))
            PUSH(arena, entries, entry);
    }
    if (*launch->options)
        PUSH(arena, entries, str_concat(arena, "NODE_OPTIONS=", launch->options, ""));
    if (adds_folders)
        PUSH(arena, entries, node_path_entry(arena, launch));
    return entries;
}
