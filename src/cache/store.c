#include "cache/store.h"

#include "base/embedded.h"
#include "base/environment.h"
#include "base/file.h"
#include "base/hash.h"
#include "base/path.h"
#include "platform/clock.h"

#include <errno.h>
#include <inttypes.h>

// Entries of another format get other names, so they are never read, and are trimmed in time.
enum { FORMAT = 3 };

void cache_store_open(CacheStore *store, Arena *arena, const char *node_setup) {
    *store = (CacheStore){.arena = arena};
    const char *base = environment_cache_directory(arena);
    if (base) {
        store->directory = path_join(arena, base, "eslint-resolve");
        store->trusted = os_is_private(store->directory);
    }
    store->seed = hash_text(node_setup, hash_text(ESLR_VERSION, FORMAT));
    store->seed = hash_text(worker_scripts_digest, store->seed);
}

static const char *entry_path(const CacheStore *store, const char *key) {
    return str_format(store->arena, "%s/%016" PRIx64, store->directory,
                      hash_text(key, store->seed));
}

bool cache_store_decode(Arena *arena, RecordReader *entry, Evaluation *evaluation) {
    bool is_ours = str_eq(record_text(entry), evaluation->key);
    evaluation->influence = record_number(entry);
    evaluation->identity = record_number(entry);
    uint64_t hash_size = record_number(entry);
    const char *hashes = record_bytes(entry, hash_size);
    uint64_t length = record_number(entry);
    const char *result = record_bytes(entry, length);
    if (!is_ours || !hashes || !result)
        return false;
    evaluation->module_hashes = memcpy(arena_alloc_raw(arena, hash_size), hashes, hash_size);
    evaluation->module_count = hash_size / sizeof(uint64_t);
    return evaluation_unpack(arena, evaluation, result, length) && evaluation->value;
}

StoredEntry *cache_store_load(CacheStore *store, Evaluation *evaluation) {
    if (!store->trusted)
        return NULL;
    StoredEntry *entry = NEW(store->arena, StoredEntry);
    *entry =
        (StoredEntry){.path = entry_path(store, evaluation->key), .bytes = {.arena = store->arena}};
    if (fs_read(FS_DISK, entry->path, CACHE_ENTRY_BYTES, &entry->bytes) != 0)
        return NULL;
    RecordReader *rest = &entry->facts;
    *rest = (RecordReader){entry->bytes.data, entry->bytes.data + entry->bytes.length, false};
    uint64_t checksum = record_number(rest);
    if (checksum != hash_bytes(rest->at, (size_t)(rest->end - rest->at), store->seed) ||
        !cache_store_decode(store->arena, rest, evaluation))
        return NULL;
    return entry;
}

// The bytes start with room for the checksum.
static int write_entry(const CacheStore *store, const char *path, Buffer *bytes) {
    uint64_t checksum =
        hash_bytes(bytes->data + sizeof checksum, bytes->length - sizeof checksum, store->seed);
    memcpy(bytes->data, &checksum, sizeof checksum);
    return file_write_atomically(bytes->arena, path, bytes, 0600, true);
}

void cache_store_refresh(CacheStore *store, StoredEntry *entry) {
    write_entry(store, entry->path, &entry->bytes);
}

// Returns whether the directory can be used.
static bool make_directory(CacheStore *store) {
    if (!store->trusted && store->directory) {
        file_make_directories(store->arena, store->directory, OS_OWNER_ONLY);
        store->trusted = os_is_private(store->directory);
    }
    return store->trusted;
}

const char *cache_store_code_directory(CacheStore *store) {
    if (!store->code_directory && make_directory(store)) {
        const char *directory = path_join(store->arena, store->directory, "compiled");
        store->code_started_ns = os_time_ns();
        if (file_make_directories(store->arena, directory, OS_OWNER_ONLY) == 0 &&
            os_is_private(directory))
            store->code_directory = directory;
    }
    return store->code_directory;
}

int cache_store_save(CacheStore *store, const Evaluation *evaluation, const Buffer *facts) {
    if (!make_directory(store))
        return EACCES;
    Arena *scratch = arena_child(store->arena);
    size_t hash_size = evaluation->module_count * sizeof(uint64_t);
    Buffer out = {.arena = scratch};
    buffer_reserve(&out, hash_size + evaluation->result_length + facts->length + 1024);
    record_put_number(&out, 0);
    record_put_text(&out, evaluation->key);
    record_put_number(&out, evaluation->influence);
    record_put_number(&out, evaluation->identity);
    record_put_number(&out, hash_size);
    buffer_write(&out, evaluation->module_hashes, hash_size);
    record_put_number(&out, evaluation->result_length);
    buffer_write(&out, evaluation->result, evaluation->result_length);
    buffer_write(&out, buffer_text(facts), facts->length);
    int error = write_entry(store, entry_path(store, evaluation->key), &out);
    store->written = true;
    arena_free(scratch);
    return error;
}
