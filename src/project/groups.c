#include "project/groups.h"

#include <stdlib.h>

SharedConfig *subtree_add_file(Subtree *subtree, const char *path) {
    Arena *arena = subtree->arena;
    size_t size = subtree->array->selectors.count;
    void **slot = map_slot_bytes(arena, &subtree->configs, subtree->matched, size);
    SharedConfig *shared = *slot;
    if (!shared) {
        shared = *slot = NEW(arena, SharedConfig);
        shared->config = merge_with_copies(arena, subtree->array, path, subtree->matched);
    }
    shared->files++;
    return shared;
}

static FileGroup *find_group(Grouping *grouping, Subtree *subtree, const FileConfig *config) {
    Arena *arena = grouping->walk.session->arena;
    uint64_t hash = merge_hash(config);
    void **slot = map_slot_bytes(arena, &grouping->groups_by_hash, &hash, sizeof hash);
    if (*slot)
        return *slot;
    FileGroup *group = *slot = NEW(arena, FileGroup);
    group->position = grouping->groups_by_hash.count - 1;
    if (grouping->keeps_configs) {
        group->config = config;
        subtree->is_kept = true;
    }
    return group;
}

static void visit(Walk *walk, Subtree *subtree, const char *path, const Buffer *text) {
    Grouping *grouping = (Grouping *)walk; // which is its first member
    Arena *arena = walk->session->arena;
    SharedConfig *shared = subtree_add_file(subtree, path);
    if (!shared->group) {
        subtree->array->format->verify(subtree->arena, shared->config, true);
        shared->group = find_group(grouping, subtree, shared->config);
    }
    FileGroup *group = shared->group;
    group->files++;
    if (group->examples.count < GROUP_EXAMPLES)
        PUSH(arena, group->examples, str_copy(arena, path));
    if (grouping->visit)
        grouping->visit(walk, subtree, shared, path, text);
}

static int largest_first(const void *left, const void *right) {
    const FileGroup *a = *(FileGroup *const *)left, *b = *(FileGroup *const *)right;
    if (a->files != b->files)
        return a->files > b->files ? -1 : 1;
    return a->position < b->position ? -1 : 1;
}

FileGroups group_files(Grouping *grouping) {
    grouping->walk.visit = visit;
    if (grouping->directory)
        walk_start_at(&grouping->walk, grouping->directory);
    else
        walk_paths(&grouping->walk, grouping->paths);
    FileGroups groups = {0};
    for (size_t i = 0; i < grouping->groups_by_hash.count; i++)
        PUSH(grouping->walk.session->arena, groups, grouping->groups_by_hash.items[i].value);
    if (groups.count)
        qsort((void *)groups.items, groups.count, sizeof(FileGroup *), largest_first);
    return groups;
}
