#include "project/walk.h"

#include "base/bounds.h"
#include "base/file.h"
#include "base/path.h"
#include "model/unreadable.h"
#include "packages/below.h"

#include <errno.h>

enum { FILES_PER_REPORT = 256 };

static void warn_unreadable(Walk *w, const char *path, int error) {
    Session *s = w->session;
    Site site = site_of_file(s->arena, str_copy(s->arena, path));
    diag_help(DIAG_WARNING(s->diagnostics, CODE_UNREADABLE_FILE, site, "%s %s, so it is skipped",
                           host_show(s->host, path), file_failure(s->arena, error)),
              "fix that, or add it to the config's ignore patterns");
}

static bool ignores_directory(const Area *area, Arena *scratch, const char *path,
                              const Approach *approach) {
    return area->array->format->ignores_directory(area->array, scratch, path, approach);
}

// ESLint tests the whole path of a file against that file's own patterns.
static bool ignores_itself(Walk *w, const Area *area) {
    const Approach *approach = &w->approach;
    if (!approach->from_top)
        return ignores_directory(area, area->arena, area->directory,
                                 &(Approach){.with_dot_files = approach->with_dot_files});
    for (const char *at = area->directory; !path_equal(at, approach->top);
         at = path_parent(area->arena, at))
        if (ignores_directory(area, area->arena, at, approach))
            return true;
    return false;
}

static Area *open_area(Walk *w, Area *parent, const char *directory) {
    Session *s = w->session;
    Arena *arena = arena_child(s->arena);
    Area *area = NEW(arena, Area);
    *area = (Area){.arena = arena, .directory = str_copy(arena, directory), .parent = parent};
    area->array = project_load(&s->project, arena, area->directory);
    evaluator_confirm(s->host->evaluator); // starting over is cheap only now
    area->is_ignored = ignores_itself(w, area);
    area->matched = NEW_ARRAY(arena, bool, area->array->selectors.count);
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

static void read_and_visit(Walk *w, Area *area, const char *path) {
    Session *s = w->session;
    if (!area->array->found) {
        if (!w->reported_missing)
            project_refuse_missing(&s->project, area->array, path_parent(s->arena, path));
        w->reported_missing = true;
        return;
    }
    int error = w->names_only ? 0 : file_read(path, LIMIT_FILE_BYTES, &w->text);
    if (error)
        warn_unreadable(w, path, error);
    area->files++;
    if (w->visit)
        w->visit(w, area, path, &w->text);
    if (++w->files % FILES_PER_REPORT == 0)
        progress_report(&s->request->progress, s->arena,
                        str_format(s->arena, "Read %zu files", w->files));
}

static FileStatus consider_file(Walk *w, Arena *scratch, Area *area, const char *path) {
    const Format *format = area->array->format;
    if (w->glob && !glob_match(w->glob, path + w->glob_base))
        return FILE_UNMATCHED;
    format->match(area->array, scratch, path, area->matched);
    FileStatus status = format->status(area->array, scratch, path, area->matched, &w->approach);
    bool named = !w->approach.top;
    if (status == FILE_LINTED &&
        (named ? map_add(w->session->arena, &w->seen, path) : !map_get(&w->seen, path)))
        read_and_visit(w, area, path);
    else if (status != FILE_LINTED && w->skip)
        w->skip(w, area, path, status, false);
    return status;
}

static bool ignores_file(Walk *w, Arena *scratch, Area *area, const char *path) {
    Approach approach = w->approach;
    approach.any_extension = true;
    area->array->format->match(area->array, scratch, path, area->matched);
    return area->array->format->status(area->array, scratch, path, area->matched, &approach) ==
           FILE_IGNORED;
}

static void pass_over(Walk *w, const char *directory) {
    const char *config = w->pass_over ? project_config_in(&w->session->project, directory) : NULL;
    if (config)
        w->pass_over(w, config);
}

static bool has_own_config(Walk *w, const Area *outer, const char *directory,
                           DirectoryEntries entries) {
    Session *s = w->session;
    if (!project_has_config_name(entries))
        return false;
    if (s->run.named)
        pass_over(w, directory);
    return project_starts_anew(&s->project, outer->array, directory);
}

static void walk_directory(Walk *w, Area *outer, const char *directory, const char *real);

// In Nx's layout the root ignores everything, and each project takes its own files back.
static void search_ignored(Walk *w, Area *area, const char *directory, const char *real) {
    Session *s = w->session;
    if (!area->array->format->takes_back || !below_enters(path_name(directory)))
        return;
    progress_report(&s->request->progress, s->arena, NULL);
    Arena *scratch = arena_child(s->arena);
    DirectoryEntries entries = {0};
    file_list(scratch, directory, &entries);
    bool has_config = project_has_config_name(entries);
    if (has_config && area->array->format->takes_back(area->array, directory)) {
        entries.count = 0;
        if (w->glob || !map_get(&w->seen, real))
            walk_directory(w, area, directory, real);
    } else if (has_config) {
        pass_over(w, directory);
    }
    for (size_t i = 0; i < entries.count; i++)
        if (entries.items[i].kind == FS_DIRECTORY)
            search_ignored(w, area, path_join(scratch, directory, entries.items[i].name),
                           path_join(scratch, real, entries.items[i].name));
    arena_free(scratch);
}

static void consider_entry(Walk *w, Arena *scratch, Area *area, const char *directory,
                           const char *real, DirectoryEntry entry) {
    const char *path = path_join(scratch, directory, entry.name), *target = NULL;
    if (entry.kind == FS_LINK) {
        const FsNode *node = fs_node(&w->session->host->fs, path);
        if (!node->real && node->error != ENOENT && !area->is_ignored &&
            !ignores_file(w, scratch, area, path))
            warn_unreadable(w, path, node->error);
        entry.kind = node->real ? node->real->kind : FS_MISSING;
        target = node->real ? node->real->path : NULL;
    }
    if (entry.kind == FS_FILE && !area->is_ignored)
        consider_file(w, scratch, area, path);
    else if (entry.kind == FS_FILE && w->skip)
        w->skip(w, area, path, FILE_IGNORED, false);
    if (entry.kind != FS_DIRECTORY)
        return;
    if (area->is_ignored || ignores_directory(area, scratch, path, &w->approach)) {
        if (w->skip)
            w->skip(w, area, path, FILE_IGNORED, true);
        // ESLint 8 ignores what is in node_modules, rather than that directory.
        if (!target && !str_eq(path_name(directory), "node_modules"))
            search_ignored(w, area, path, path_join(scratch, real, entry.name));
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
    Area *area = !outer || has_own_config(w, outer, directory, entries)
                     ? open_area(w, outer, directory)
                     : outer;
    if (area->array->format->expect)
        area->array->format->expect(area->array, directory, entries);
    for (size_t i = 0; i < entries.count; i++)
        consider_entry(w, scratch, area, directory, real, entries.items[i]);
    if (area != outer)
        close_area(w, area);
    arena_free(scratch);
}

// Named files that share a config, such as those that lint-staged passes, load it once.
static void walk_files(Walk *w, const char *directory, Strings paths) {
    Session *s = w->session;
    w->approach = (Approach){.any_extension = true};
    Area *area = open_area(w, NULL, directory);
    ConfigArray *array = area->array;
    if (array->format->expect) {
        DirectoryEntries entries = {0};
        for (size_t i = 0; i < paths.count; i++)
            PUSH(area->arena, entries,
                 (DirectoryEntry){.name = path_below(directory, paths.items[i]), .kind = FS_FILE});
        array->format->expect(array, directory, entries);
    }
    for (size_t i = 0; i < paths.count; i++) {
        const char *path = paths.items[i];
        FileStatus status = consider_file(w, area->arena, area, path);
        if (status == FILE_LINTED)
            continue;
        Diagnostic *note = DIAG(s->diagnostics, LEVEL_NOTE, CODE_IGNORED_FILE, (Site){0},
                                "%s is %s, so it is not checked", host_show(s->host, path),
                                status == FILE_IGNORED ? "ignored" : "not linted");
        const char *remedy = array->format->explain(array, area->arena, path, area->matched).remedy;
        if (remedy)
            diag_help(note, "to check it, %s", remedy);
    }
    close_area(w, area);
}

// ESLint looks at dot files when the directory or glob that it is given has one in it.
static bool names_dot_file(const char *path) {
    for (const char *at = path; (at = strchr(at, '.')); at++)
        if ((at == path || at[-1] == '/') && at[1] && !strchr("./", at[1]))
            return true;
    return false;
}

static void walk_tree(Walk *w, const char *given) {
    Session *s = w->session;
    const char *path = path_resolve(s->arena, s->host->cwd, given);
    const FsNode *node = fs_node(&s->host->fs, path);
    w->glob = NULL;
    if (!node->real && strpbrk(given, "*?[{(")) {
        const char *base = path;
        while (strpbrk(base, "*?[{(") && fs_kind(&s->host->fs, base) != FS_DIRECTORY)
            base = path_parent(s->arena, base);
        w->glob_base = (size_t)(path_below(base, path) - path);
        w->glob = glob_compile(s->arena, path + w->glob_base, false);
        node = w->glob ? fs_node(&s->host->fs, base) : node;
    }
    w->approach = (Approach){.top = node->path,
                             .with_dot_files = names_dot_file(given),
                             .any_extension = w->glob != NULL};
    if (!node->real || node->real->kind != FS_DIRECTORY)
        refuse_unreadable(s->host, s->diagnostics, (Site){0}, path,
                          node->real ? ENOTDIR : node->error);
    else if (w->glob || !map_get(&w->seen, node->real->path))
        walk_directory(w, NULL, node->path, node->real->path);
}

void walk_paths(Walk *w, Strings paths) {
    Session *s = w->session;
    Map files = {0}; // Strings by the directory whose config they share
    Strings trees = {0};
    w->text.arena = s->arena;
    for (size_t i = 0; i < paths.count; i++) {
        const char *path = path_resolve(s->arena, s->host->cwd, paths.items[i]);
        FsKind kind = fs_kind(&s->host->fs, path);
        if (kind == FS_MISSING || kind == FS_DIRECTORY) {
            PUSH(s->arena, trees, paths.items[i]);
            continue;
        }
        const char *directory = project_config_directory(&s->project, path_parent(s->arena, path));
        Strings *sharing = MAP_ENSURE(s->arena, &files, directory, Strings);
        PUSH(s->arena, *sharing, path);
    }
    for (size_t i = 0; i < files.count; i++)
        walk_files(w, files.items[i].key, *(Strings *)files.items[i].value);
    for (size_t i = 0; i < trees.count; i++)
        walk_tree(w, trees.items[i]);
}

void walk_start_at(Walk *w, const char *directory) {
    w->text.arena = w->session->arena;
    w->approach = (Approach){.top = directory, .from_top = true};
    walk_directory(w, NULL, directory, host_real_path(w->session->host, directory));
}
