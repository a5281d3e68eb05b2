#include "export/configs.h"

const FileConfig *configs_share(Arena *arena, Map *configs, const Area *area, const char *path) {
    size_t size = area->array->selectors.count;
    void **config = map_slot_bytes(arena, configs, area->matched, size);
    if (!*config)
        *config = merge_for(arena, area->array, str_copy(arena, path),
                            memcpy(arena_alloc_raw(arena, size), area->matched, size));
    return *config;
}
