#include "query/session.h"

#include "base/path.h"

#include <errno.h>

static const char *absolute(Arena *arena, const char *cwd, const char *path) {
    return path ? path_resolve(arena, cwd, path) : NULL;
}

static void open_cascade(Session *s, const char *named) {
    const Request *request = s->request;
    const char *cwd = s->host->cwd;
    Cascade *cascade = &s->cascade;
    *cascade = (Cascade){.store = &s->store, .no_eslintrc = request->no_eslintrc};
    cascade->common =
        (Roots){.mode = request->mode,
                .plugins_directory = absolute(s->arena, cwd, request->plugins_directory),
                .ignore_file = flags_ignore_file(&s->store, cwd, s->diagnostics),
                .eslint_from_cwd = request->mode == MODE_ESLINT && !request->config};
    for (size_t i = 0; i < request->rule_directories.count; i++)
        PUSH(s->arena, cascade->common.rule_directories,
             path_resolve(s->arena, cwd, request->rule_directories.items[i]));
    if (named || request->extra_config) // they may be scripts that need ESLint loaded
        core_find(&s->store, s->directory, cwd);
    if (request->extra_config)
        cascade->extra =
            store_config(&s->store, path_resolve(s->arena, cwd, request->extra_config), (Site){0});
    if (named)
        cascade->named = store_config(&s->store, named, (Site){0});
    cascade->flags = flags_config(&s->store, &request->flags);
}

Session *session_open(Arena *arena, const char *cwd, const Request *request, const char *start,
                      Diagnostics *diagnostics) {
    Session *s = NEW(arena, Session);
    *s = (Session){arena, request, diagnostics, .file = absolute(arena, cwd, request->file)};
    const char *config = absolute(arena, cwd, request->config);
    bool is_file = config && fs_kind(&(Fs){.arena = arena}, config) != FS_DIRECTORY;
    s->directory = is_file   ? path_parent(arena, config)
                   : config  ? config
                   : s->file ? path_parent(arena, s->file)
                   : start   ? start
                             : cwd;
    s->host =
        host_new(arena, s->directory,
                 (EvaluatorSettings){request->no_cache, request->no_exec, request->timeout_seconds,
                                     .cwd = cwd, .progress = request->progress,
                                     .on_trust = request->on_trust});
    s->store = (Store){.arena = arena, .host = s->host, .as_eslint = request->mode == MODE_ESLINT};
    s->checker = (OptionChecker){.patterns = {.arena = arena}, .scratch = arena_child(arena)};
    open_cascade(s, is_file ? config : NULL);
    return s;
}

void session_close(Session *session) {
    const Diagnostics *diagnostics = session->diagnostics;
    for (size_t i = 0; i < diagnostics->list.count; i++)
        host_locate(session->host, diagnostics->list.items[i]->site.source);
    evaluator_finish(session->host->evaluator);
}

bool session_project(Session *s, Arena *arena, const char *directory, Project *project) {
    Roots roots;
    bool found = cascade_roots(&s->cascade, arena, directory, &roots, s->diagnostics);
    project->tree = tree_load(arena, &s->store, &roots, s->diagnostics);
    project->book = rulebook_build(arena, project->tree, s->diagnostics);
    return found;
}

View session_view(Session *s, bool with_defaults) {
    Project project;
    if (s->file && fs_kind(&s->host->fs, s->file) == FS_DIRECTORY)
        diag_help(store_refuse_unreadable(&s->store, s->diagnostics, (Site){0}, s->file, EISDIR),
                  "name a source file in it; the file need not exist");
    if (!session_project(s, s->arena, s->directory, &project))
        cascade_refuse_missing(&s->cascade, s->directory, s->diagnostics);
    cascade_note_ancestors(&s->cascade, project.tree, s->diagnostics);
    (with_defaults ? options_fill_defaults : options_check_all)(&s->checker, project.book);
    bool *matched = s->file ? NEW_ARRAY(s->arena, bool, project.tree->conditions.count) : NULL;
    if (matched)
        merge_match(project.tree, s->file, matched, s->diagnostics);
    View view = {project.tree, project.book, merge_all(s->arena, project.book, matched)};
    verify_merged(s->arena, &s->checker, view.book, &view.merged, false);
    return view;
}
