#include "script/cache_facts.h"

#include "base/file.h"
#include "base/hash.h"
#include "base/path.h"

#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <strings.h>
#include <unistd.h>

extern char **environ; // NOLINT(readability-redundant-declaration): only glibc declares it

static uint64_t hash_variable_names(const char *prefix) {
    uint64_t sum = 0;
    for (char **entry = environ; *entry; entry++)
        if (strncasecmp(*entry, prefix, strlen(prefix)) == 0)
            sum += hash_bytes(*entry, strcspn(*entry, "="), 0);
    return sum;
}

static uint64_t hash_listing(Arena *arena, const char *directory) {
    DirectoryEntries entries = {0};
    uint64_t hash = (uint64_t)file_list(arena, directory, &entries);
    for (size_t i = 0; i < entries.count; i++)
        hash = hash_text(entries.items[i].name, hash + entries.items[i].kind);
    return hash;
}

uint64_t fact_observe(const Surroundings *around, FactTag tag, const char *name) {
    switch (tag) {
    case FACT_VARIABLE: return hash_text(getenv(name), hash_text(name, 0));
    case FACT_DEFINED: return getenv(name) != NULL;
    case FACT_NAMES: return hash_variable_names(name);
    case FACT_CWD: return hash_text(around->cwd, 0);
    case FACT_LISTING: return hash_listing(around->arena, name);
    default: return fs_node(around->finder->fs, path_resolve(around->arena, "/", name))->stamp;
    }
}

const char *facts_check_process(const Surroundings *around, Cursor *facts) {
    while (facts->at < facts->end && *facts->at != FACT_GROUP) {
        FactTag tag = (FactTag)(unsigned char)*facts->at++;
        const char *name = record_text(facts);
        if (record_number(facts) == fact_observe(around, tag, name) && !facts->broken)
            continue;
        if (tag == FACT_VARIABLE || tag == FACT_DEFINED)
            return str_format(around->arena, "the variable %s changed", name);
        if (tag == FACT_NAMES || tag == FACT_CWD)
            return tag == FACT_NAMES ? "it lists the environment, which changed"
                                     : "it reads the working directory, which changed";
        return str_concat(around->arena, path_display(around->arena, around->cwd, name), " changed",
                          "");
    }
    return NULL;
}

// Most paths are in one node_modules, and the kernel need not walk to it each time.
typedef struct {
    FactMemo *memo;
    int descriptor; // AT_FDCWD until one is open
    char prefix[PATH_MAX];
    size_t length;
} Walker;

static const char *shorten(Walker *walker, const char *path) {
    const char *folder = walker->length ? NULL : strstr(path, "/node_modules/");
    if (folder) {
        walker->length = (size_t)(folder - path) + strlen("/node_modules/");
        snprintf(walker->prefix, walker->length + 1, "%s", path);
        int descriptor = open(walker->prefix, O_RDONLY | O_DIRECTORY | O_CLOEXEC);
        walker->descriptor = descriptor < 0 ? AT_FDCWD : descriptor;
    }
    bool inside =
        walker->descriptor != AT_FDCWD && strncmp(path, walker->prefix, walker->length) == 0;
    return inside ? path + walker->length : path;
}

static bool path_fact_holds(Walker *walker, FactTag tag, const char *path, uint64_t number) {
    struct stat status;
    char link[PATH_MAX];
    if (tag == FACT_LINK) {
        ssize_t length = readlink(path, link, sizeof link);
        return length >= 0 && hash_bytes(link, (size_t)length, 0) == number;
    }
    path = shorten(walker, path);
    bool exists = fstatat(walker->descriptor, path, &status, AT_SYMLINK_NOFOLLOW) == 0;
    if (tag == FACT_KIND)
        return (exists ? fs_kind_of(&status) : FS_MISSING) == number;
    return exists && fs_stamp_of(&status) == number;
}

// A memo that is nearly full forgets, which only costs time.
static bool holds(Walker *walker, FactTag tag, const char *path, size_t length, uint64_t number) {
    enum { PROBES = 8 };
    FactMemo *memo = walker->memo;
    uint64_t key = hash_bytes(path, length, number + tag) | 1;
    _Atomic uint64_t *slot = NULL;
    for (size_t i = 0; i < PROBES; i++) {
        slot = &memo->slots[((key >> 32) + i) % COUNT_OF(memo->slots)];
        uint64_t known = atomic_load_explicit(slot, memory_order_relaxed);
        if (known == key)
            return true;
        if (!known)
            break;
    }
    if (!path_fact_holds(walker, tag, path, number))
        return false;
    atomic_store_explicit(slot, key, memory_order_relaxed);
    return true;
}

// A directory's name leaves out what it shares with the one before: one byte says how much that is.
static bool check_paths(Walker *walker, Cursor facts, char path[PATH_MAX]) {
    size_t directory = 0; // its length in `path`
    bool names_hold = false;
    while (facts.at < facts.end) {
        FactTag tag = (FactTag)(unsigned char)*facts.at++;
        size_t start = tag == FACT_GROUP ? record_byte(&facts) : directory + 1;
        const char *name = record_text(&facts);
        uint64_t number = tag == FACT_KIND ? record_byte(&facts) : record_number(&facts);
        size_t length = start + strlen(name);
        if (facts.broken || start > directory + 1 || length >= PATH_MAX) {
            path[0] = '\0';
            return false;
        }
        if (names_hold && (tag == FACT_KIND || tag == FACT_LINK))
            continue;
        path[directory] = '/';
        memcpy(path + start, name, length - start + 1);
        if (tag == FACT_GROUP) {
            directory = length;
            names_hold = number && holds(walker, tag, path, length, number);
        } else if (!holds(walker, tag, path, length, number)) {
            return false;
        }
    }
    return true;
}

bool facts_check_paths(Cursor facts, FactMemo *memo, char changed[PATH_MAX]) {
    Walker walker = {memo, AT_FDCWD};
    bool all_hold = check_paths(&walker, facts, changed);
    if (walker.descriptor != AT_FDCWD)
        close(walker.descriptor);
    return all_hold;
}
