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

static bool ignores_directory(const Subtree *subtree, Arena *scratch, const char *path,
                              const FileSearch *search) {
    return subtree->array->format->ignores_directory(subtree->array, scratch, path, search);
}

// Whether a subtree's own config ignores its directory. ESLint tests a file's whole path against
// the patterns of that file's config, so this can hold though the config above let the walk in.
static bool ignores_itself(Walk *w, const Subtree *subtree) {
    const FileSearch *search = &w->search;
    if (!search->from_top)
        return ignores_directory(subtree, subtree->arena, subtree->directory,
                                 &(FileSearch){.with_dot_files = search->with_dot_files});
    for (const char *at = subtree->directory; !path_equal(at, search->top);
         at = path_parent(subtree->arena, at))
        if (ignores_directory(subtree, subtree->arena, at, search))
            return true;
    return false;
}

static Subtree *open_subtree(Walk *w, Subtree *parent, const char *directory) {
    Session *s = w->session;
    Arena *arena = arena_child(s->arena);
    Subtree *subtree = NEW(arena, Subtree);
    *subtree = (Subtree){.arena = arena, .directory = str_copy(arena, directory), .parent = parent};
    subtree->is_kept = w->keeps_subtrees;
    subtree->array = project_load(&s->project, arena, subtree->directory);
    evaluator_confirm(s->host->evaluator); // starting over is cheap only now
    subtree->is_ignored = ignores_itself(w, subtree);
    subtree->matched = NEW_ARRAY(arena, bool, subtree->array->selectors.count);
    if (w->enter)
        w->enter(w, subtree);
    return subtree;
}

static void close_subtree(Walk *w, Subtree *subtree) {
    if (w->leave)
        w->leave(w, subtree);
    if (!subtree->is_kept)
        arena_free(subtree->arena);
}

static void read_and_visit(Walk *w, Subtree *subtree, const char *path) {
    Session *s = w->session;
    if (!subtree->array->found) {
        if (!w->reported_missing)
            project_refuse_missing(&s->project, subtree->array, path_parent(s->arena, path));
        w->reported_missing = true;
        return;
    }
    if (!w->names_only) {
        int error = fs_read(&s->host->fs, path, LIMIT_FILE_BYTES, &w->text);
        if (error)
            warn_unreadable(w, path, error);
    }
    subtree->files++;
    if (w->visit)
        w->visit(w, subtree, path, &w->text);
    if (++w->files % FILES_PER_REPORT == 0)
        progress_report(&s->request->progress, s->arena,
                        str_format(s->arena, "Read %zu files", w->files));
}

// Only the files that were named are remembered, since a walk of a directory meets each file once.
static bool is_first_visit(Walk *w, const char *path) {
    bool is_named = !w->search.top;
    if (is_named)
        return map_add(w->session->arena, &w->seen, path);
    return !map_get(&w->seen, path);
}

static FileStatus consider_file(Walk *w, Arena *scratch, Subtree *subtree, const char *path) {
    const Format *format = subtree->array->format;
    if (w->glob && !glob_match(w->glob, path + w->glob_base))
        return FILE_UNMATCHED;
    format->match(subtree->array, scratch, path, subtree->matched);
    FileStatus status = format->status(subtree->array, scratch, path, subtree->matched, &w->search);
    if (status == FILE_LINTED && is_first_visit(w, path))
        read_and_visit(w, subtree, path);
    else if (status != FILE_LINTED && w->skip)
        w->skip(w, subtree, path, status, false);
    return status;
}

static bool ignores_file(Walk *w, Arena *scratch, Subtree *subtree, const char *path) {
    FileSearch search = w->search;
    search.any_extension = true;
    subtree->array->format->match(subtree->array, scratch, path, subtree->matched);
    return subtree->array->format->status(subtree->array, scratch, path, subtree->matched,
                                          &search) == FILE_IGNORED;
}

static void pass_over(Walk *w, const char *directory) {
    if (!w->pass_over)
        return;
    const char *config = project_config_in(&w->session->project, directory);
    if (config)
        w->pass_over(w, config);
}

static bool has_own_config(Walk *w, const Subtree *outer, const char *directory,
                           DirectoryEntries entries) {
    Session *s = w->session;
    if (!project_has_config_name(entries))
        return false;
    if (s->run.named)
        pass_over(w, directory);
    return project_starts_anew(&s->project, outer->array, directory);
}

static void walk_directory(Walk *w, Subtree *outer, const char *directory, const char *real);

// Looks in an ignored directory for configs under which their files are linted after all. In an Nx
// workspace the root config ignores everything, and each project's config negates that pattern.
static void search_ignored(Walk *w, Subtree *subtree, const char *directory, const char *real) {
    Session *s = w->session;
    if (!subtree->array->format->is_unignored_by_own_config || !below_enters(path_name(directory)))
        return;
    progress_report(&s->request->progress, s->arena, NULL);
    Arena *scratch = arena_child(s->arena);
    DirectoryEntries entries = {0};
    fs_list(&s->host->fs, scratch, directory, &entries);
    bool has_config = project_has_config_name(entries);
    if (has_config &&
        subtree->array->format->is_unignored_by_own_config(subtree->array, directory)) {
        entries.count = 0;
        if (w->glob || !map_get(&w->seen, real))
            walk_directory(w, subtree, directory, real);
    } else if (has_config) {
        pass_over(w, directory);
    }
    for (size_t i = 0; i < entries.count; i++)
        if (entries.items[i].kind == FS_DIRECTORY)
            search_ignored(w, subtree, path_join(scratch, directory, entries.items[i].name),
                           path_join(scratch, real, entries.items[i].name));
    arena_free(scratch);
}

static void consider_entry(Walk *w, Arena *scratch, Subtree *subtree, const char *directory,
                           const char *real, DirectoryEntry entry) {
    const char *path = path_join(scratch, directory, entry.name), *target = NULL;
    if (entry.kind == FS_LINK) {
        const FsNode *node = fs_node(&w->session->host->fs, path);
        if (!node->real && node->error != ENOENT && !subtree->is_ignored &&
            !ignores_file(w, scratch, subtree, path))
            warn_unreadable(w, path, node->error);
        if (!node->real)
            return;
        entry.kind = node->real->kind;
        target = node->real->path;
    }
    if (entry.kind == FS_FILE && !subtree->is_ignored)
        consider_file(w, scratch, subtree, path);
    else if (entry.kind == FS_FILE && w->skip)
        w->skip(w, subtree, path, FILE_IGNORED, false);
    if (entry.kind != FS_DIRECTORY)
        return;
    if (subtree->is_ignored || ignores_directory(subtree, scratch, path, &w->search)) {
        if (w->skip)
            w->skip(w, subtree, path, FILE_IGNORED, true);
        // ESLint 8 ignores what is in node_modules, rather than that directory.
        if (!target && !str_eq(path_name(directory), "node_modules"))
            search_ignored(w, subtree, path, path_join(scratch, real, entry.name));
    } else if (!target) {
        walk_directory(w, subtree, path, path_join(scratch, real, entry.name));
    } else if (!map_get(&w->seen, target) && !path_below(target, real)) {
        walk_directory(w, subtree, path, target);
    }
}

static void walk_directory(Walk *w, Subtree *outer, const char *directory, const char *real) {
    Session *s = w->session;
    progress_report(&s->request->progress, s->arena, NULL);
    map_add(s->arena, &w->seen, real);
    Arena *scratch = arena_child(s->arena);
    DirectoryEntries entries = {0};
    int error = fs_list(&s->host->fs, scratch, directory, &entries);
    if (error)
        warn_unreadable(w, directory, error);
    Subtree *subtree = outer;
    if (!outer || has_own_config(w, outer, directory, entries))
        subtree = open_subtree(w, outer, directory);
    if (subtree->array->format->expect)
        subtree->array->format->expect(subtree->array, directory, entries);
    for (size_t i = 0; i < entries.count; i++)
        consider_entry(w, scratch, subtree, directory, real, entries.items[i]);
    if (subtree != outer)
        close_subtree(w, subtree);
    arena_free(scratch);
}

// Named files that share a config, such as those that lint-staged passes, load it once.
static void walk_files(Walk *w, const char *directory, Strings paths) {
    Session *s = w->session;
    w->search = (FileSearch){.any_extension = true};
    Subtree *subtree = open_subtree(w, NULL, directory);
    ConfigArray *array = subtree->array;
    if (array->format->expect) {
        DirectoryEntries entries = {0};
        for (size_t i = 0; i < paths.count; i++)
            PUSH(subtree->arena, entries,
                 (DirectoryEntry){.name = path_below(directory, paths.items[i]), .kind = FS_FILE});
        array->format->expect(array, directory, entries);
    }
    for (size_t i = 0; i < paths.count; i++) {
        const char *path = paths.items[i];
        FileStatus status = consider_file(w, subtree->arena, subtree, path);
        if (status == FILE_LINTED)
            continue;
        Diagnostic *note = DIAG(s->diagnostics, LEVEL_NOTE, CODE_IGNORED_FILE, (Site){0},
                                "%s is %s, so it is not checked", host_show(s->host, path),
                                status == FILE_IGNORED ? "ignored" : "not linted");
        const char *remedy =
            array->format->explain(array, subtree->arena, path, subtree->matched).remedy;
        if (remedy)
            diag_help(note, "to check it, %s", remedy);
    }
    close_subtree(w, subtree);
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
        if (w->glob)
            node = fs_node(&s->host->fs, base);
    }
    w->search = (FileSearch){.top = node->path,
                             .with_dot_files = names_dot_file(given),
                             .any_extension = w->glob != NULL};
    if (!node->real)
        refuse_unreadable(s->host, s->diagnostics, (Site){0}, path, node->error);
    else if (node->real->kind != FS_DIRECTORY)
        refuse_unreadable(s->host, s->diagnostics, (Site){0}, path, ENOTDIR);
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
    w->search = (FileSearch){.top = directory, .from_top = true};
    walk_directory(w, NULL, directory, host_real_path(w->session->host, directory));
}
