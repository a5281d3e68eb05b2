// A hash map that keeps insertion order. The zero value is empty.
#pragma once

#include "base/str.h"

#include <stdint.h>

typedef struct {
    const char *key;
    void *value;
    uint32_t length; // of the key
    uint32_t hash;
} MapEntry;

typedef struct {
    MapEntry *items; // in insertion order
    size_t count, capacity;
    uint32_t *slots; // positions in `items` plus one; NULL while the map is small
    size_t slot_count;
} Map;

void *map_get(const Map *map, const char *key);
void *map_get_bytes(const Map *map, const void *key, size_t length);
// Where the value of `key` is kept; a new key gets NULL. The key must outlive the map. The address
// holds until the next insertion.
void **map_slot(Arena *arena, Map *map, const char *key);
// As map_slot, but a new key is copied and terminated.
void **map_slot_bytes(Arena *arena, Map *map, const void *key, size_t length);
// The value of `key`. A new key, which must outlive the map, gets a zeroed one of this type.
#define MAP_ENSURE(arena, map, key, type) ((type *)map_ensure((arena), (map), (key), sizeof(type)))
void *map_ensure(Arena *arena, Map *map, const char *key, size_t size);
void map_put(Arena *arena, Map *map, const char *key, const void *value);
// For a map used as a set: adds a copy of the key and says whether it was new.
bool map_add_bytes(Arena *arena, Map *map, const void *key, size_t length);
bool map_add(Arena *arena, Map *map, const char *key);
Strings map_keys(Arena *arena, const Map *map);
