#include "query/check.h"

#include "base/path.h"
#include "project/comments.h"
#include "query/describe.h"

typedef struct {
    CheckObservers observers;
    size_t comments;
    const char *anchor; // the first config file that was met, as it is shown
} Check;

// The labels of the overrides that apply, each once.
static Strings matching_overrides(Arena *arena, const FileConfig *config) {
    Strings labels = {0};
    Map seen = {0};
    for (size_t i = 0; i < config->array->entries.count; i++) {
        const Entry *entry = config->array->entries.items[i];
        if (!entry->selector || !entry_applies(entry, config->matched))
            continue;
        const char *label = selector_label(arena, entry->selector);
        if (map_add(arena, &seen, label))
            PUSH(arena, labels, label);
    }
    return labels;
}

// A group is described by its first file, while that file's config is still in memory.
static Value *describe_group(Session *session, const FileGroup *group, const FileConfig *config) {
    Arena *arena = session->arena;
    Strings config_files = {0};
    for (size_t i = 0; i < config->array->top_files.count; i++)
        PUSH(arena, config_files, str_copy(arena, config->array->top_files.items[i]->step));
    Value *out = value_new(arena, VALUE_OBJECT);
    value_set_number(arena, out, "files", 0); // the count is known when the walk ends
    value_set_number(arena, out, "rulesOn", (double)merge_count_rules_on(config));
    value_set_text(arena, out, "example", host_show(session->host, group->examples.items[0]));
    value_set(arena, out, "configFiles", value_strings(arena, config_files));
    value_set(arena, out, "overrides", value_strings(arena, matching_overrides(arena, config)));
    return out;
}

static void visit(Walk *walk, Subtree *subtree, SharedConfig *shared, const char *path,
                  const Buffer *text) {
    Check *check = walk->data;
    if (shared->group->files == 1)
        shared->group->data = describe_group(walk->session, shared->group, shared->config);
    check->comments += comments_check(shared->config, path, text);
    for (size_t i = 0; i < check->observers.count; i++) {
        const CheckObserver *observer = &check->observers.items[i];
        if (observer->visit)
            observer->visit(observer->data, subtree, shared, path, text);
    }
}

static void skip(Walk *walk, Subtree *subtree, const char *path, FileStatus status,
                 bool is_directory) {
    const Check *check = walk->data;
    for (size_t i = 0; i < check->observers.count; i++) {
        const CheckObserver *observer = &check->observers.items[i];
        if (observer->skip)
            observer->skip(observer->data, subtree, path, status, is_directory);
    }
}

static void enter(Walk *walk, Subtree *subtree) {
    Check *check = walk->data;
    for (size_t i = 0; i < subtree->array->top_files.count && !check->anchor; i++)
        if (subtree->array->top_files.items[i]->file)
            check->anchor =
                str_copy(walk->session->arena, subtree->array->top_files.items[i]->step);
    for (size_t i = 0; i < check->observers.count; i++) {
        const CheckObserver *observer = &check->observers.items[i];
        if (observer->enter)
            observer->enter(observer->data, subtree);
    }
}

// A config that no file uses is still checked.
static void leave(Walk *walk, Subtree *subtree) {
    const Check *check = walk->data;
    if (!subtree->files)
        subtree->array->format->verify(subtree->arena,
                                       merge_file(subtree->arena, subtree->array, NULL), true);
    for (size_t i = 0; i < check->observers.count; i++) {
        const CheckObserver *observer = &check->observers.items[i];
        if (observer->leave)
            observer->leave(observer->data, subtree);
    }
}

// Code scanning wants paths from the repository's root, and a file for every result.
static void add_repository(Session *session, const Check *check, Value *document) {
    const char *root = session->host->cwd;
    while (root &&
           fs_kind(&session->host->fs, path_join(session->arena, root, ".git")) == FS_MISSING)
        root = path_up(session->arena, root);
    value_set_text(session->arena, document, "repository", describe_path(session, root));
    value_set_text(session->arena, document, "anchor", check->anchor);
}

FileGroups query_check(Session *session, Strings paths, CheckObservers observers, Value *document) {
    Arena *arena = session->arena;
    Check check = {.observers = observers};
    if (!paths.count)
        PUSH(arena, paths, ".");
    Grouping grouping = {
        .walk = {.session = session, .enter = enter, .leave = leave, .data = &check},
        .paths = paths,
        .visit = visit};
    if (observers.count) {
        grouping.walk.skip = skip;
        grouping.walk.keeps_subtrees = true;
        grouping.keeps_configs = true;
    }
    FileGroups groups = group_files(&grouping);
    if (!groups.count && !session->diagnostics->list.count)
        diag_help(DIAG(session->diagnostics, LEVEL_NOTE, CODE_IGNORED_FILE, (Site){0},
                       "there are no files here that ESLint would lint"),
                  "`eslint-resolve why --file PATH` says why a file is left out");
    value_set_number(arena, document, "files", (double)grouping.walk.files);
    value_set_number(arena, document, "comments", (double)check.comments);
    Value *configs = value_add(arena, document, "configs", VALUE_ARRAY);
    for (size_t i = 0; i < groups.count; i++) {
        const FileGroup *group = groups.items[i];
        value_set_number(arena, group->data, "files", (double)group->files);
        value_push(arena, configs, group->data);
    }
    add_repository(session, &check, document);
    if (session->request->max_warnings >= 0)
        value_set_number(arena, document, "maxWarnings", (double)session->request->max_warnings);
    return groups;
}
