#include "base/map.h"

#include "base/hash.h"
#include "base/str.h"

#include <assert.h>

enum { LINEAR_ENTRIES = 8 };

static bool is_key(const MapEntry *entry, const void *key, size_t length, uint32_t hash) {
    return entry->hash == hash && entry->length == length && memcmp(entry->key, key, length) == 0;
}

static MapEntry *find(const Map *map, const void *key, size_t length, uint32_t hash) {
    if (!map->slots) {
        for (size_t i = 0; i < map->count; i++)
            if (is_key(&map->items[i], key, length, hash))
                return &map->items[i];
        return NULL;
    }
    size_t mask = map->slot_count - 1;
    for (size_t at = hash & mask; map->slots[at]; at = (at + 1) & mask)
        if (is_key(&map->items[map->slots[at] - 1], key, length, hash))
            return &map->items[map->slots[at] - 1];
    return NULL;
}

static void index_entry(Map *map, size_t position) {
    assert((map->slot_count & (map->slot_count - 1)) == 0 && map->count < map->slot_count);
    size_t mask = map->slot_count - 1, at = map->items[position].hash & mask;
    while (map->slots[at])
        at = (at + 1) & mask;
    map->slots[at] = (uint32_t)position + 1;
}

static void **slot(Arena *arena, Map *map, const void *key, size_t length, bool copy) {
    uint32_t hash = (uint32_t)hash_bytes(key, length, 0);
    MapEntry *entry = find(map, key, length, hash);
    if (entry)
        return &entry->value;
    const char *kept = copy ? str_slice(arena, key, length) : key;
    if (map->count >= LINEAR_ENTRIES && map->count * 2 >= map->slot_count) {
        map->slots = NEW_ARRAY(arena, uint32_t, map->count * 4);
        map->slot_count = map->count * 4;
        for (size_t i = 0; i < map->count; i++)
            index_entry(map, i);
    }
    PUSH(arena, *map, (MapEntry){.key = kept, .length = (uint32_t)length, .hash = hash});
    if (map->slots)
        index_entry(map, map->count - 1);
    return &LAST(*map).value;
}

void *map_get_bytes(const Map *map, const void *key, size_t length) {
    if (!map->count)
        return NULL;
    MapEntry *entry = find(map, key, length, (uint32_t)hash_bytes(key, length, 0));
    return entry ? entry->value : NULL;
}

void *map_get(const Map *map, const char *key) {
    return map_get_bytes(map, key, strlen(key));
}

void **map_slot(Arena *arena, Map *map, const char *key) {
    return slot(arena, map, key, strlen(key), false);
}

void **map_slot_bytes(Arena *arena, Map *map, const void *key, size_t length) {
    return slot(arena, map, key, length, true);
}

void *map_ensure(Arena *arena, Map *map, const char *key, size_t size) {
    void **value = map_slot(arena, map, key);
    if (!*value)
        *value = arena_alloc(arena, size);
    return *value;
}

void map_put(Arena *arena, Map *map, const char *key, const void *value) {
    *map_slot(arena, map, key) = (void *)value;
}

bool map_add_bytes(Arena *arena, Map *map, const void *key, size_t length) {
    void **value = map_slot_bytes(arena, map, key, length);
    bool fresh = !*value;
    *value = arena; // any pointer but NULL
    return fresh;
}

bool map_add(Arena *arena, Map *map, const char *key) {
    return map_add_bytes(arena, map, key, strlen(key));
}

Strings map_keys(Arena *arena, const Map *map) {
    Strings keys = {0};
    for (size_t i = 0; i < map->count; i++)
        PUSH(arena, keys, map->items[i].key);
    return keys;
}
