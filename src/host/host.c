#include "host/host.h"

#include "base/bounds.h"
#include "base/file.h"
#include "base/path.h"
#include "packages/shim.h"
#include "syntax/encoding.h"

#include <errno.h>

static bool has_file(Host *host, const char *directory, const char *name) {
    return fs_kind(&host->fs, path_join(host->arena, directory, name)) == FS_FILE;
}

static const char *find_plug_and_play(Host *host, const char *start) {
    for (const char *at = start; at; at = path_up(host->arena, at)) {
        if (has_file(host, at, ".pnp.cjs"))
            return fs_real_path(&host->fs, path_join(host->arena, at, ".pnp.cjs"));
        // A project that another package manager installed may stand inside such a project.
        if (has_file(host, at, "package-lock.json") || has_file(host, at, "pnpm-lock.yaml"))
            break;
    }
    return NULL;
}

static EslintCommand find_command(Host *host, const char *start) {
    EslintCommand command = {.plug_and_play = find_plug_and_play(host, start)};
    for (const char *at = start; at && !command.plug_and_play && !command.directory;
         at = path_up(host->arena, at)) {
        const char *modules = path_join(host->arena, at, "node_modules");
        command.directory = fs_real_path(&host->fs, path_join(host->arena, modules, "eslint"));
        if (command.directory)
            command.node_path = shim_node_path(&host->fs, modules);
    }
    return command;
}

Host *host_new(Arena *arena, const char *start, EvaluatorSettings settings) {
    Host *host = NEW(arena, Host);
    *host = (Host){
        .arena = arena, .cwd = settings.cwd, .fs = {.arena = arena}, .progress = settings.progress};
    finder_init(&host->finder, arena, &host->fs, settings.cwd);
    settings.eslint = find_command(host, start);
    host->plug_and_play = settings.eslint.plug_and_play;
    Strings folders = {0}, parts[] = {settings.eslint.node_path, host->finder.global_directories};
    for (size_t i = 0; i < COUNT_OF(parts); i++)
        for (size_t j = 0; j < parts[i].count; j++)
            PUSH(arena, folders, parts[i].items[j]);
    host->finder.global_directories = folders;
    host->evaluator = evaluator_new(arena, &host->finder, &settings);
    return host;
}

bool host_is_archived(const Host *host, const char *path) {
    return host->plug_and_play && (strstr(path, ".zip/") || strstr(path, "/__virtual__/"));
}

Source *host_read(Host *host, const char *path, Diagnostics *diagnostics, int *error) {
    Buffer bytes = {.arena = host->arena};
    if (host_is_archived(host, path)) {
        const char *text = value_text(evaluator_ask(host->evaluator, JOB_TEXT, path, "")->value);
        *error = text ? 0 : ENOENT;
        buffer_add(&bytes, text ? text : "");
    } else {
        *error = file_read(path, LIMIT_FILE_BYTES, &bytes);
    }
    if (*error)
        return NULL;
    return encoding_decode(host->arena, str_copy(host->arena, path), &bytes,
                           diagnostics ? diagnostics : diagnostics_new(host->arena));
}

const char *host_real_path(Host *host, const char *path) {
    const char *real = fs_real_path(&host->fs, path);
    return real ? real : path;
}
