#include "export/configs.h"

const FileConfig *configs_share(Arena *arena, Map *configs, const Subtree *subtree,
                                const char *path) {
    size_t size = subtree->array->selectors.count;
    void **config = map_slot_bytes(arena, configs, subtree->matched, size);
    if (!*config)
        *config = merge_for(arena, subtree->array, str_copy(arena, path),
                            memcpy(arena_alloc_raw(arena, size), subtree->matched, size));
    return *config;
}
