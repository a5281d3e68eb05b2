#include "project/session.h"

#include "base/path.h"
#include "model/advice.h"
#include "model/unreadable.h"
#include "project/prefetch.h"

#include <errno.h>

static const char *absolute(Arena *arena, const char *cwd, const char *path) {
    return path ? path_resolve(arena, cwd, path) : NULL;
}

// Where ESLint's command is looked for. A package's own copy does not count from above.
static const char *command_directory(Fs *fs, const char *cwd, const Session *session) {
    if (session->request->choices.config || !path_below(cwd, session->directory))
        return session->directory;
    for (const char *at = cwd; at; at = path_up(fs->arena, at))
        if (fs_kind(fs, path_join(fs->arena, at, "node_modules/eslint")) == FS_DIRECTORY)
            return cwd;
    return session->directory;
}

Session *session_open(Arena *arena, const char *cwd, const Request *request, const char *start,
                      Diagnostics *diagnostics) {
    Session *session = NEW(arena, Session);
    *session = (Session){arena, request, diagnostics, .file = absolute(arena, cwd, request->file)};
    Overlays overlays = {0};
    Fs fs = {.arena = arena};
    for (size_t i = 0; i < request->overlays.count; i++) {
        PUSH(arena, overlays, request->overlays.items[i]);
        LAST(overlays).path = absolute(arena, cwd, LAST(overlays).path);
        fs_add_overlay(&fs, LAST(overlays));
    }
    const char *config = absolute(arena, cwd, request->choices.config);
    bool is_file = config && fs_kind(&fs, config) != FS_DIRECTORY;
    if (config)
        session->directory = is_file ? path_parent(arena, config) : config;
    else if (session->file)
        session->directory = path_parent(arena, session->file);
    else
        session->directory = start ? start : cwd;
    EvaluatorSettings settings = {.no_cache = request->no_cache,
                                  .no_exec = request->no_exec,
                                  .timeout_seconds = request->timeout_seconds,
                                  .cwd = cwd,
                                  .progress = request->progress,
                                  .on_trust = request->on_trust};
    session->host = host_new(arena, command_directory(&fs, cwd, session), overlays, settings);
    session->run = (Run){.arena = arena,
                         .host = session->host,
                         .diagnostics = diagnostics,
                         .choices = request->choices,
                         .named = is_file ? config : NULL,
                         .directory = session->directory,
                         .patterns = {.arena = arena},
                         .scratch = arena_child(arena)};
    session->project = (Project){.run = &session->run};
    return session;
}

void session_close(Session *session) {
    const Diagnostics *diagnostics = session->diagnostics;
    project_finish(&session->project, session->diagnostics);
    advice_point_at_user_lines(&session->run);
    host_warn_of_unsaved_scripts(session->host, session->diagnostics);
    session->run.installed_configs = (Map){0}; // a session may be closed twice
    for (size_t i = 0; i < diagnostics->list.count; i++)
        host_locate(session->host, diagnostics->list.items[i]->site.source);
    if (session->prefetches)
        prefetch_for_project(session);
    evaluator_finish(session->host->evaluator);
    variables_note(session->request->variables, session->host->evaluator);
}

FileConfig *session_config(Session *session) {
    if (session->file && fs_kind(&session->host->fs, session->file) == FS_DIRECTORY)
        diag_help(refuse_unreadable(session->host, session->diagnostics, (Site){0}, session->file,
                                    EISDIR),
                  "name a source file in it; the file need not exist");
    ConfigArray *array = project_load(&session->project, session->arena, session->directory);
    if (!array->found)
        project_refuse_missing(&session->project, array, session->directory);
    FileConfig *config = merge_file(session->arena, array, session->file);
    array->format->verify(session->arena, config, false);
    return config;
}
