// Evaluations kept on disk, one file each. Whatever goes wrong here only costs time.
#pragma once

#include "cache/record.h"
#include "node/evaluation.h"

// The most that all the entries may take, and all the compiled code.
enum { CACHE_ENTRY_BYTES = 64 * 1024 * 1024, CACHE_CODE_BYTES = 192 * 1024 * 1024 };

typedef struct {
    Arena *arena;
    const char *directory; // NULL when there is no cache
    uint64_t seed;         // of every name and checksum; it covers the format and the worker
    bool trusted;          // the directory exists, and only this user can write to it
    bool written;
    const char *code_directory; // once it has been asked for
    int64_t code_started_ns;    // and when that was
} CacheStore;

typedef struct {
    const char *path;
    Buffer bytes;
    RecordReader facts; // those of the bytes that must still hold for the entry to count
} StoredEntry;

// `node_setup` is whatever, beside an entry's own facts, changes how Node behaves.
void cache_store_open(CacheStore *store, Arena *arena, const char *node_setup);
// Fills in the evaluation with this key. NULL when there is no entry for it.
StoredEntry *cache_store_load(CacheStore *store, Evaluation *evaluation);
// Saves an entry again, after its stamps were brought up to date.
void cache_store_refresh(CacheStore *store, StoredEntry *entry);
// Returns 0 or an errno value.
int cache_store_save(CacheStore *store, const Evaluation *evaluation, const Buffer *facts);
// The private directory in which Node may keep the code that V8 has compiled, or NULL.
const char *cache_store_code_directory(CacheStore *store);
// If anything was written, removes the oldest files while the cache is over its size.
void cache_store_trim(CacheStore *store);
// Reads what follows an entry's checksum.
bool cache_store_decode(Arena *arena, RecordReader *entry, Evaluation *evaluation);
