#include "project/walk.h"

#include "base/bounds.h"
#include "base/file.h"
#include "base/path.h"
#include "model/unreadable.h"
#include "packages/below.h"

#include <errno.h>

enum { FILES_PER_REPORT = 256 };

static void warn_unreadable(Walk *walk, const char *path, int error) {
    Session *session = walk->session;
    Site site = site_of_file(session->arena, str_copy(session->arena, path));
    diag_help(DIAG_WARNING(session->diagnostics, CODE_UNREADABLE_FILE, site,
                           "%s %s, so it is skipped", host_show(session->host, path),
                           file_failure(session->arena, error)),
              "fix that, or add it to the config's ignore patterns");
}

static bool ignores_directory(const Subtree *subtree, Arena *scratch, const char *path,
                              const FileSearch *search) {
    return subtree->array->format->ignores_directory(subtree->array, scratch, path, search);
}

// Whether a subtree's own config ignores its directory. ESLint tests a file's whole path against
// the patterns of that file's config, so this can hold though the config above let the walk in.
static bool ignores_itself(Walk *walk, const Subtree *subtree) {
    const FileSearch *search = &walk->search;
    if (!search->from_top)
        return ignores_directory(subtree, subtree->arena, subtree->directory,
                                 &(FileSearch){.with_dot_files = search->with_dot_files});
    for (const char *at = subtree->directory; !path_equal(at, search->top);
         at = path_parent(subtree->arena, at))
        if (ignores_directory(subtree, subtree->arena, at, search))
            return true;
    return false;
}

static Subtree *open_subtree(Walk *walk, Subtree *parent, const char *directory) {
    Session *session = walk->session;
    Arena *arena = arena_child(session->arena);
    Subtree *subtree = NEW(arena, Subtree);
    *subtree = (Subtree){.arena = arena, .directory = str_copy(arena, directory), .parent = parent};
    subtree->is_kept = walk->keeps_subtrees;
    subtree->array = project_load(&session->project, arena, subtree->directory);
    evaluator_confirm(session->host->evaluator); // starting over is cheap only now
    subtree->is_ignored = ignores_itself(walk, subtree);
    subtree->matched = NEW_ARRAY(arena, bool, subtree->array->selectors.count);
    if (walk->enter)
        walk->enter(walk, subtree);
    return subtree;
}

static void close_subtree(Walk *walk, Subtree *subtree) {
    if (walk->leave)
        walk->leave(walk, subtree);
    if (!subtree->is_kept)
        arena_free(subtree->arena);
}

static void read_and_visit(Walk *walk, Subtree *subtree, const char *path) {
    Session *session = walk->session;
    if (!subtree->array->found) {
        if (!walk->reported_missing)
            project_refuse_missing(&session->project, subtree->array,
                                   path_parent(session->arena, path));
        walk->reported_missing = true;
        return;
    }
    if (!walk->names_only) {
        int error = fs_read(&session->host->fs, path, LIMIT_FILE_BYTES, &walk->text);
        if (error)
            warn_unreadable(walk, path, error);
    }
    subtree->files++;
    if (walk->visit)
        walk->visit(walk, subtree, path, &walk->text);
    if (++walk->files % FILES_PER_REPORT == 0)
        progress_report(&session->request->progress, session->arena,
                        str_format(session->arena, "Read %zu files", walk->files));
}

// Only the files that were named are remembered, since a walk of a directory meets each file once.
static bool is_first_visit(Walk *walk, const char *path) {
    bool is_named = !walk->search.top;
    if (is_named)
        return map_add(walk->session->arena, &walk->seen, path);
    return !map_get(&walk->seen, path);
}

static FileStatus consider_file(Walk *walk, Arena *scratch, Subtree *subtree, const char *path) {
    const Format *format = subtree->array->format;
    if (walk->glob && !glob_match(walk->glob, path + walk->glob_base))
        return FILE_UNMATCHED;
    format->match(subtree->array, scratch, path, subtree->matched);
    FileStatus status =
        format->status(subtree->array, scratch, path, subtree->matched, &walk->search);
    if (status == FILE_LINTED && is_first_visit(walk, path))
        read_and_visit(walk, subtree, path);
    else if (status != FILE_LINTED && walk->skip)
        walk->skip(walk, subtree, path, status, false);
    return status;
}

// Whether ESLint would try to read a link that cannot be followed. With an eslintrc it looks behind
// every link that is not ignored. With a flat config it takes the link for a file.
static bool would_read_link(Walk *walk, Arena *scratch, Subtree *subtree, const char *path) {
    const Format *format = subtree->array->format;
    FileSearch search = walk->search;
    search.any_extension = true;
    format->match(subtree->array, scratch, path, subtree->matched);
    FileStatus status = format->status(subtree->array, scratch, path, subtree->matched, &search);
    return format->follows_links ? status != FILE_IGNORED : status == FILE_LINTED;
}

static void pass_over(Walk *walk, const char *directory) {
    if (!walk->pass_over)
        return;
    const char *config = project_config_in(&walk->session->project, directory);
    if (config)
        walk->pass_over(walk, config);
}

static bool has_own_config(Walk *walk, const Subtree *outer, const char *directory,
                           DirectoryEntries entries) {
    Session *session = walk->session;
    if (!project_has_config_name(entries))
        return false;
    if (session->run.named)
        pass_over(walk, directory);
    return project_needs_own_array(&session->project, outer->array, directory);
}

static void walk_directory(Walk *walk, Subtree *outer, const char *directory, const char *real);

// Looks in an ignored directory for configs under which their files are linted after all. In an Nx
// workspace the root config ignores everything, and each project's config negates that pattern.
static void search_ignored(Walk *walk, Subtree *subtree, const char *directory, const char *real) {
    Session *session = walk->session;
    if (!subtree->array->format->is_unignored_by_own_config || !below_enters(path_name(directory)))
        return;
    progress_report(&session->request->progress, session->arena, NULL);
    Arena *scratch = arena_child(session->arena);
    DirectoryEntries entries = {0};
    fs_list(&session->host->fs, scratch, directory, &entries);
    bool has_config = project_has_config_name(entries);
    if (has_config &&
        subtree->array->format->is_unignored_by_own_config(subtree->array, directory)) {
        entries.count = 0;
        if (walk->glob || !map_get(&walk->seen, real))
            walk_directory(walk, subtree, directory, real);
    } else if (has_config) {
        pass_over(walk, directory);
    }
    for (size_t i = 0; i < entries.count; i++)
        if (entries.items[i].kind == FS_DIRECTORY)
            search_ignored(walk, subtree, path_join(scratch, directory, entries.items[i].name),
                           path_join(scratch, real, entries.items[i].name));
    arena_free(scratch);
}

static void consider_entry(Walk *walk, Arena *scratch, Subtree *subtree, const char *directory,
                           const char *real, DirectoryEntry entry) {
    const char *path = path_join(scratch, directory, entry.name), *target = NULL;
    if (entry.kind == FS_LINK) {
        const FsNode *node = fs_node(&walk->session->host->fs, path);
        if (!node->real && node->error != ENOENT && !subtree->is_ignored &&
            would_read_link(walk, scratch, subtree, path))
            warn_unreadable(walk, path, node->error);
        if (!node->real)
            return;
        if (node->real->kind == FS_DIRECTORY && !subtree->array->format->follows_links)
            return;
        entry.kind = node->real->kind;
        target = node->real->path;
    }
    if (entry.kind == FS_FILE && !subtree->is_ignored)
        consider_file(walk, scratch, subtree, path);
    else if (entry.kind == FS_FILE && walk->skip)
        walk->skip(walk, subtree, path, FILE_IGNORED, false);
    if (entry.kind != FS_DIRECTORY)
        return;
    if (subtree->is_ignored || ignores_directory(subtree, scratch, path, &walk->search)) {
        if (walk->skip)
            walk->skip(walk, subtree, path, FILE_IGNORED, true);
        // ESLint 8 ignores what is in node_modules, rather than that directory.
        if (!target && !str_eq(path_name(directory), "node_modules"))
            search_ignored(walk, subtree, path, path_join(scratch, real, entry.name));
    } else if (!target) {
        walk_directory(walk, subtree, path, path_join(scratch, real, entry.name));
    } else if (!map_get(&walk->seen, target) && !path_below(target, real)) {
        walk_directory(walk, subtree, path, target);
    }
}

static void walk_directory(Walk *walk, Subtree *outer, const char *directory, const char *real) {
    Session *session = walk->session;
    progress_report(&session->request->progress, session->arena, NULL);
    map_add(session->arena, &walk->seen, real);
    Arena *scratch = arena_child(session->arena);
    DirectoryEntries entries = {0};
    int error = fs_list(&session->host->fs, scratch, directory, &entries);
    if (error)
        warn_unreadable(walk, directory, error);
    bool needs_subtree = !outer || has_own_config(walk, outer, directory, entries);
    if (outer && walk->leaves_out && walk->leaves_out(walk, needs_subtree)) {
        arena_free(scratch);
        return;
    }
    Subtree *subtree = outer;
    if (needs_subtree)
        subtree = open_subtree(walk, outer, directory);
    if (subtree->array->format->expect)
        subtree->array->format->expect(subtree->array, directory, entries);
    for (size_t i = 0; i < entries.count; i++)
        consider_entry(walk, scratch, subtree, directory, real, entries.items[i]);
    if (subtree != outer)
        close_subtree(walk, subtree);
    arena_free(scratch);
}

// Named files that share a config, such as those that lint-staged passes, load it once.
static void walk_files(Walk *walk, const char *directory, Strings paths) {
    Session *session = walk->session;
    walk->search = (FileSearch){.any_extension = true};
    Subtree *subtree = open_subtree(walk, NULL, directory);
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
        FileStatus status = consider_file(walk, subtree->arena, subtree, path);
        if (status == FILE_LINTED)
            continue;
        Diagnostic *note = DIAG(session->diagnostics, LEVEL_NOTE, CODE_IGNORED_FILE, (Site){0},
                                "%s is %s, so it is not checked", host_show(session->host, path),
                                status == FILE_IGNORED ? "ignored" : "not linted");
        const char *remedy =
            array->format->explain(array, subtree->arena, path, subtree->matched).remedy;
        if (remedy)
            diag_help(note, "to check it, %s", remedy);
    }
    close_subtree(walk, subtree);
}

// ESLint looks at dot files when the directory or glob that it is given has one in it.
static bool names_dot_file(const char *path) {
    for (const char *at = path; (at = strchr(at, '.')); at++)
        if ((at == path || at[-1] == '/') && at[1] && !strchr("./", at[1]))
            return true;
    return false;
}

static void walk_tree(Walk *walk, const char *given) {
    Session *session = walk->session;
    const char *path = path_resolve(session->arena, session->host->cwd, given);
    const FsNode *node = fs_node(&session->host->fs, path);
    walk->glob = NULL;
    if (!node->real && strpbrk(given, "*?[{(")) {
        const char *base = path;
        while (strpbrk(base, "*?[{(") && fs_kind(&session->host->fs, base) != FS_DIRECTORY)
            base = path_parent(session->arena, base);
        walk->glob_base = (size_t)(path_below(base, path) - path);
        walk->glob = glob_compile(session->arena, path + walk->glob_base, false);
        if (walk->glob)
            node = fs_node(&session->host->fs, base);
    }
    walk->search = (FileSearch){.top = node->path,
                                .with_dot_files = names_dot_file(given),
                                .any_extension = walk->glob != NULL};
    if (!node->real)
        refuse_unreadable(session->host, session->diagnostics, (Site){0}, path, node->error);
    else if (node->real->kind != FS_DIRECTORY)
        refuse_unreadable(session->host, session->diagnostics, (Site){0}, path, ENOTDIR);
    else if (walk->glob || !map_get(&walk->seen, node->real->path))
        walk_directory(walk, NULL, node->path, node->real->path);
}

void walk_paths(Walk *walk, Strings paths) {
    Session *session = walk->session;
    Map files = {0}; // Strings by the directory whose config they share
    Strings trees = {0};
    walk->text.arena = session->arena;
    for (size_t i = 0; i < paths.count; i++) {
        const char *path = path_resolve(session->arena, session->host->cwd, paths.items[i]);
        FsKind kind = fs_kind(&session->host->fs, path);
        if (kind == FS_MISSING || kind == FS_DIRECTORY) {
            PUSH(session->arena, trees, paths.items[i]);
            continue;
        }
        const char *directory =
            project_config_directory(&session->project, path_parent(session->arena, path));
        Strings *sharing = MAP_ENSURE(session->arena, &files, directory, Strings);
        PUSH(session->arena, *sharing, path);
    }
    for (size_t i = 0; i < files.count; i++)
        walk_files(walk, files.items[i].key, *(Strings *)files.items[i].value);
    for (size_t i = 0; i < trees.count; i++)
        walk_tree(walk, trees.items[i]);
}

void walk_start_at(Walk *walk, const char *directory) {
    walk->text.arena = walk->session->arena;
    walk->search = (FileSearch){.top = directory, .from_top = true};
    walk_directory(walk, NULL, directory, host_real_path(walk->session->host, directory));
}
