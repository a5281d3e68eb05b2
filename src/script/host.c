#include "script/host.h"

#include "base/bounds.h"
#include "base/file.h"
#include "base/path.h"
#include "syntax/encoding.h"

#include <errno.h>

Host *host_new(Arena *arena, const char *start, EvaluatorSettings settings) {
    Host *host = NEW(arena, Host);
    *host = (Host){arena, settings.cwd, {.arena = arena}, .progress = settings.progress};
    finder_init(&host->finder, arena, &host->fs, settings.cwd);
    for (const char *at = start; at && !host->plug_and_play; at = path_up(arena, at)) {
        const char *file = path_join(arena, at, ".pnp.cjs");
        if (fs_kind(&host->fs, file) == FS_FILE)
            host->plug_and_play = fs_real_path(&host->fs, file);
        // A project that another package manager installed may stand inside such a project.
        else if (fs_kind(&host->fs, path_join(arena, at, "package-lock.json")) == FS_FILE ||
                 fs_kind(&host->fs, path_join(arena, at, "pnpm-lock.yaml")) == FS_FILE)
            break;
    }
    settings.plug_and_play = host->plug_and_play;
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
