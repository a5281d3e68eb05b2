#include "query/walk.h"

#include "base/bounds.h"
#include "base/file.h"
#include "base/path.h"

#include <errno.h>

enum { FILES_PER_REPORT = 256 };

static void warn_unreadable(Walk *w, const char *path, int error) {
    Session *s = w->session;
    Site site = site_of_file(s->arena, str_copy(s->arena, path));
    diag_help(DIAG_WARNING(s->diagnostics, CODE_UNREADABLE_FILE, site, "%s %s, so it is skipped",
                           host_show(s->host, path), file_failure(s->arena, error)),
              "fix that, or add it to \"ignorePatterns\"");
}

static bool is_ignored(Walk *w, Arena *scratch, const Ignores *ignores, const char *path,
                       bool is_directory, bool whole_path) {
    const char *relative = path_relative(scratch, ignores->base, path);
    return whole_path ? ignores_path(ignores, relative, is_directory, w->with_dot_files)
                      : *relative && ignores_entry(ignores, relative, strlen(relative),
                                                   is_directory, w->with_dot_files);
}

// ESLint tests the whole path of a file against that file's own patterns.
static bool ignores_itself(Walk *w, const Area *area) {
    if (!w->top)
        return is_ignored(w, area->arena, &area->ignores, area->directory, true, true);
    for (const char *at = area->directory; !str_eq(at, w->top); at = path_parent(area->arena, at))
        if (is_ignored(w, area->arena, &area->ignores, at, true, false))
            return true;
    return false;
}

static Area *open_area(Walk *w, Area *parent, const char *directory) {
    Session *s = w->session;
    Arena *arena = arena_child(s->arena);
    Area *area = NEW(arena, Area);
    *area = (Area){arena, str_copy(arena, directory), .parent = parent};
    area->has_config = session_project(s, arena, area->directory, &area->project);
    evaluator_confirm(s->host->evaluator); // starting over is cheap only now
    const Tree *tree = area->project.tree;
    options_check_all(&s->checker, area->project.book);
    area->ignores = ignores_combine(arena, merge_ignores(arena, tree, NULL));
    area->is_ignored = ignores_itself(w, area);
    for (size_t i = 0; i < tree->layers.count; i++)
        area->ignores_vary |=
            tree->layers.items[i]->condition && tree->layers.items[i]->body->ignore_patterns;
    area->matched = NEW_ARRAY(arena, bool, tree->conditions.count);
    if (w->enter)
        w->enter(w, area);
    return area;
}

static void close_area(Walk *w, Area *area) {
    if (w->leave)
        w->leave(w, area);
    if (!w->keeps_areas)
        arena_free(area->arena);
}

static bool has_extension(Strings extensions, const char *path) {
    for (size_t i = 0; i < extensions.count; i++)
        if (str_ends(path, extensions.items[i]))
            return true;
    return false;
}

static bool is_target(Walk *w, const Area *area, const char *path) {
    if (w->selector)
        return glob_match(w->selector, path + w->selector_base);
    if (w->session->request->extensions.count)
        return has_extension(w->session->request->extensions, path);
    const Tree *tree = area->project.tree;
    for (size_t i = 0; i < tree->conditions.count; i++)
        if (area->matched[i] && tree->conditions.items[i]->adds_files)
            return true;
    return str_ends(path, ".js");
}

static void read_and_visit(Walk *w, Area *area, const char *path) {
    Session *s = w->session;
    if (!area->has_config) {
        if (!w->reported_missing)
            cascade_refuse_missing(&s->cascade, path_parent(s->arena, path), s->diagnostics);
        w->reported_missing = true;
        return;
    }
    int error = file_read(path, LIMIT_FILE_BYTES, &w->text);
    if (error)
        warn_unreadable(w, path, error);
    area->files++;
    if (w->visit)
        w->visit(w, area, path, &w->text);
    if (++w->files % FILES_PER_REPORT == 0)
        progress_report(&s->request->progress, s->arena,
                        str_format(s->arena, "Read %zu files", w->files));
}

// Returns false if the file is ignored.
static bool consider_file(Walk *w, Arena *scratch, Area *area, const char *path, bool named) {
    const Tree *tree = area->project.tree;
    merge_match(tree, path, area->matched, w->session->diagnostics);
    if (!named && !is_target(w, area, path))
        return true;
    Ignores own = area->ignores_vary
                      ? ignores_combine(scratch, merge_ignores(scratch, tree, area->matched))
                      : area->ignores;
    if (is_ignored(w, scratch, &own, path, false, named || area->ignores_vary))
        return false;
    if (named ? map_add(w->session->arena, &w->seen, path) : !map_get(&w->seen, path))
        read_and_visit(w, area, path);
    return true;
}

static bool has_own_config(Walk *w, const char *directory, DirectoryEntries entries) {
    Session *s = w->session;
    bool candidate = false;
    for (size_t i = 0; i < entries.count && !candidate; i++)
        candidate = str_has_char(".p", entries.items[i].name[0]) &&
                    store_is_config_name(entries.items[i].name);
    if (candidate && s->cascade.named && w->pass_over)
        w->pass_over(w, directory);
    return candidate && !s->cascade.named && !s->cascade.no_eslintrc &&
           store_config_in(&s->store, directory);
}

static void walk_directory(Walk *w, Area *outer, const char *directory, const char *real);

static void consider_entry(Walk *w, Arena *scratch, Area *area, const char *directory,
                           const char *real, DirectoryEntry entry) {
    const char *path = path_join(scratch, directory, entry.name), *target = NULL;
    if (entry.kind == FS_LINK) {
        const FsNode *node = fs_node(&w->session->host->fs, path);
        if (!node->real && node->error != ENOENT && !area->is_ignored &&
            !is_ignored(w, scratch, &area->ignores, path, false, false))
            warn_unreadable(w, path, node->error);
        entry.kind = node->real ? node->real->kind : FS_MISSING;
        target = node->real ? node->real->path : NULL;
    }
    if (entry.kind == FS_FILE && !area->is_ignored)
        consider_file(w, scratch, area, path, false);
    if (entry.kind != FS_DIRECTORY)
        return;
    if (area->is_ignored || is_ignored(w, scratch, &area->ignores, path, true, false)) {
        if (w->pass_over)
            w->pass_over(w, path);
    } else if (!target || (!map_get(&w->seen, target) && !path_below(target, real))) {
        walk_directory(w, area, path, target ? target : path_join(scratch, real, entry.name));
    }
}

static void walk_directory(Walk *w, Area *outer, const char *directory, const char *real) {
    Session *s = w->session;
    progress_report(&s->request->progress, s->arena, NULL);
    map_add(s->arena, &w->seen, real);
    Arena *scratch = arena_child(s->arena);
    DirectoryEntries entries = {0};
    int error = file_list(scratch, directory, &entries);
    if (error)
        warn_unreadable(w, directory, error);
    Area *area =
        !outer || has_own_config(w, directory, entries) ? open_area(w, outer, directory) : outer;
    for (size_t i = 0; i < entries.count; i++)
        consider_entry(w, scratch, area, directory, real, entries.items[i]);
    if (area != outer)
        close_area(w, area);
    arena_free(scratch);
}

static void walk_file(Walk *w, const char *path) {
    Session *s = w->session;
    Area *area = open_area(w, NULL, path_parent(s->arena, path));
    if (!consider_file(w, area->arena, area, path, true))
        diag_help(DIAG(s->diagnostics, LEVEL_NOTE, CODE_IGNORED_FILE, (Site){0},
                       "%s is ignored, so it is not checked", host_show(s->host, path)),
                  "to check it, add a \"!\" pattern for it to \"ignorePatterns\"");
    close_area(w, area);
}

// ESLint looks at dot files when the directory or glob that it is given has one in it.
static bool names_dot_file(const char *path) {
    for (const char *at = path; (at = strchr(at, '.')); at++)
        if ((at == path || at[-1] == '/') && at[1] && !strchr("./", at[1]))
            return true;
    return false;
}

void walk_path(Walk *w, const char *given) {
    Session *s = w->session;
    const char *path = path_resolve(s->arena, s->host->cwd, given);
    const FsNode *node = fs_node(&s->host->fs, path);
    w->text.arena = s->arena;
    w->selector = NULL;
    w->with_dot_files = names_dot_file(given) && !(node->real && node->real->kind != FS_DIRECTORY);
    if (!node->real && strpbrk(given, "*?[{(")) {
        const char *base = path;
        while (strpbrk(base, "*?[{(") && fs_kind(&s->host->fs, base) != FS_DIRECTORY)
            base = path_parent(s->arena, base);
        w->selector_base = (size_t)(path_below(base, path) - path);
        w->selector = glob_compile(s->arena, path + w->selector_base, false);
        node = w->selector ? fs_node(&s->host->fs, base) : node;
    }
    if (!node->real)
        store_refuse_unreadable(&s->store, s->diagnostics, (Site){0}, path, node->error);
    else if (node->real->kind != FS_DIRECTORY)
        walk_file(w, path);
    else if (w->selector || !map_get(&w->seen, node->real->path))
        walk_directory(w, NULL, node->path, node->real->path);
}

void walk_start_at(Walk *w, const char *directory) {
    w->text.arena = w->session->arena;
    w->top = directory;
    walk_directory(w, NULL, directory, host_real_path(w->session->host, directory));
}
