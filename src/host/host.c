#include "host/host.h"

#include "base/bounds.h"
#include "base/fs.h"
#include "base/path.h"
#include "packages/shim.h"
#include "syntax/encoding.h"

#include <errno.h>

static bool has_file(Fs *fs, const char *directory, const char *name) {
    return fs_kind(fs, path_join(fs->arena, directory, name)) == FS_FILE;
}

static const char *find_plug_and_play(Fs *fs, const char *start) {
    for (const char *at = start; at; at = path_up(fs->arena, at)) {
        if (has_file(fs, at, ".pnp.cjs"))
            return fs_real_path(fs, path_join(fs->arena, at, ".pnp.cjs"));
        // A project that another package manager installed may stand inside such a project.
        if (has_file(fs, at, "package-lock.json") || has_file(fs, at, "pnpm-lock.yaml"))
            break;
    }
    return NULL;
}

static EslintCommand find_command(Fs *fs, const char *start) {
    EslintCommand command = {.plug_and_play = find_plug_and_play(fs, start)};
    for (const char *at = start; at && !command.plug_and_play && !command.directory;
         at = path_up(fs->arena, at)) {
        const char *modules = path_join(fs->arena, at, "node_modules");
        command.directory = fs_real_path(fs, path_join(fs->arena, modules, "eslint"));
        if (command.directory)
            command.node_path = shim_node_path(fs, modules);
    }
    return command;
}

// Packages are looked up as ESLint's command would: its own NODE_PATH comes first.
static void open_finder(Finder *finder, Fs *fs, const EvaluatorSettings *settings) {
    finder_init(finder, fs->arena, fs, settings->cwd);
    Strings folders = {0}, parts[] = {settings->eslint.node_path, finder->global_directories};
    for (size_t i = 0; i < COUNT_OF(parts); i++)
        for (size_t j = 0; j < parts[i].count; j++)
            PUSH(fs->arena, folders, parts[i].items[j]);
    finder->global_directories = folders;
}

Host *host_new(Arena *arena, const char *start, Overlays overlays, EvaluatorSettings settings) {
    Host *host = NEW(arena, Host);
    *host = (Host){
        .arena = arena, .cwd = settings.cwd, .fs = {.arena = arena}, .progress = settings.progress};
    for (size_t i = 0; i < overlays.count; i++)
        fs_add_overlay(&host->fs, overlays.items[i]);
    // Node sees no overlay, so what it answered is checked against the disk alone.
    Fs *disk = &host->fs;
    Finder *disk_finder = &host->finder;
    if (overlays.count) {
        disk = NEW(arena, Fs);
        disk->arena = arena;
        disk_finder = NEW(arena, Finder);
    }
    settings.eslint = find_command(disk, start);
    host->plug_and_play = settings.eslint.plug_and_play;
    open_finder(&host->finder, &host->fs, &settings);
    if (overlays.count)
        open_finder(disk_finder, disk, &settings);
    host->evaluator = evaluator_new(arena, disk_finder, &settings);
    return host;
}

bool host_is_archived(const Host *host, const char *path) {
    return host->plug_and_play && (strstr(path, ".zip/") || strstr(path, "/__virtual__/"));
}

static Source *read_source(Host *host, Fs *fs, const char *path, Diagnostics *diagnostics,
                           int *error) {
    Buffer bytes = {.arena = host->arena};
    if (host_is_archived(host, path)) {
        const char *text = value_text(evaluator_ask(host->evaluator, JOB_TEXT, path, "")->value);
        if (!text) {
            *error = ENOENT;
            return NULL;
        }
        *error = 0;
        buffer_add(&bytes, text);
    } else {
        *error = fs_read(fs, path, LIMIT_FILE_BYTES, &bytes);
    }
    if (*error)
        return NULL;
    if (!diagnostics)
        diagnostics = diagnostics_new(host->arena);
    return encoding_decode(host->arena, str_copy(host->arena, path), &bytes, diagnostics);
}

Source *host_read(Host *host, const char *path, Diagnostics *diagnostics, int *error) {
    return read_source(host, &host->fs, path, diagnostics, error);
}

Source *host_read_script(Host *host, const char *path) {
    int error;
    return read_source(host, FS_DISK, path, NULL, &error);
}

const char *host_real_path(Host *host, const char *path) {
    const char *real = fs_real_path(&host->fs, path);
    return real ? real : path;
}
