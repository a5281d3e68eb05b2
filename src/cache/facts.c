#include "cache/facts.h"

#include "base/environment.h"
#include "base/fs.h"
#include "base/hash.h"
#include "base/path.h"
#include "cache/versions.h"
#include "platform/clock.h"

#include <stdlib.h>

enum { FACTS_IN_SHARE = 64 };

// Yarn names a new directory in PATH and other variables on each run. It holds the same each time.
static uint64_t hash_variable(const Surroundings *around, const char *name) {
    const char *value = environment_get(around->arena, name),
               *temporary = around->launch->temporary;
    uint64_t hash = hash_text(name, 0);
    for (const char *at; value && temporary && (at = strstr(value, temporary));
         value = at + strlen(temporary))
        hash = hash_bytes(value, (size_t)(at - value), hash);
    return hash_text(value, hash);
}

static uint64_t hash_variable_names(Arena *arena, const char *prefix) {
    Strings entries = environment_list(arena);
    uint64_t sum = 0;
    for (size_t i = 0; i < entries.count; i++)
        if (str_starts_any_case(entries.items[i], prefix))
            sum += hash_bytes(entries.items[i], strcspn(entries.items[i], "="), 0);
    return sum;
}

static bool is_now(const char *period) {
    char *end;
    int64_t now = os_time_ns() / 1000000;
    return now >= strtoll(period, &end, 10) && now < strtoll(end, NULL, 10);
}

static uint64_t hash_listing(Arena *arena, const char *directory) {
    DirectoryEntries entries = {0};
    uint64_t hash = (uint64_t)fs_list(FS_DISK, arena, directory, &entries);
    for (size_t i = 0; i < entries.count; i++)
        hash = hash_text(entries.items[i].name, hash + entries.items[i].kind);
    return hash;
}

uint64_t fact_observe(const Surroundings *around, FactTag tag, const char *name) {
    switch (tag) {
    case FACT_VARIABLE: return hash_variable(around, name);
    case FACT_DEFINED: return environment_get(around->arena, name) != NULL;
    case FACT_NAMES: return hash_variable_names(around->arena, name);
    case FACT_CWD: return hash_text(around->cwd, 0);
    case FACT_PERIOD: return is_now(name);
    case FACT_VERSION: return cache_version_choice(around->finder->fs, around->cwd);
    case FACT_LISTING: return hash_listing(around->arena, name);
    default:
        return fs_node(around->finder->fs, path_resolve(around->arena, around->cwd, name))->stamp;
    }
}

static const char *describe_change(const Surroundings *around, FactTag tag, const char *name) {
    switch (tag) {
    case FACT_VARIABLE:
    case FACT_DEFINED: return str_format(around->arena, "the variable %s changed", name);
    case FACT_NAMES: return "it lists the environment, which changed";
    case FACT_CWD: return "it reads the working directory, which changed";
    case FACT_PERIOD: return "it reads the date, which changed";
    case FACT_VERSION: return "the version manager may choose another Node";
    default:
        return str_concat(around->arena, path_display(around->arena, around->cwd, name), " changed",
                          "");
    }
}

const char *facts_check_process(const Surroundings *around, Cursor *facts) {
    while (facts->at < facts->end && *facts->at != FACT_GROUP) {
        FactTag tag = (FactTag)(unsigned char)*facts->at++;
        const char *name = record_text(facts);
        if (record_number(facts) != fact_observe(around, tag, name) || facts->broken)
            return describe_change(around, tag, name);
    }
    return NULL;
}

// One thread's way through the facts about paths.
typedef struct {
    FactMemo *memo;
    _Atomic size_t *next_share;
    size_t share; // the one that this thread has claimed
    // Most paths are in one node_modules, and the system need not walk to it each time.
    OsAnchor anchor;
    char anchored[OS_PATH_MAX]; // that directory and a slash
} Walker;

static bool get_status(Walker *walker, const char *path, OsStatus *status) {
    const char *folder = strstr(path, "/node_modules/");
    if (!folder)
        return os_status(path, status) == 0;
    size_t length = (size_t)(folder - path) + strlen("/node_modules/");
    if (strncmp(path, walker->anchored, length) != 0) {
        memcpy(walker->anchored, path, length);
        walker->anchored[length] = '\0';
        os_anchor_close(&walker->anchor);
        os_anchor_open(&walker->anchor, walker->anchored);
    }
    return os_anchor_status(&walker->anchor, path, length, status) == 0;
}

static bool path_fact_holds(Walker *walker, FactTag tag, const char *path, uint64_t number) {
    if (tag == FACT_LINK) {
        char link[OS_PATH_MAX];
        return os_read_link(path, link) == 0 && hash_text(link, 0) == number;
    }
    OsStatus status;
    bool exists = get_status(walker, path, &status);
    if (tag == FACT_KIND)
        return (exists ? status.kind : FS_MISSING) == number;
    return exists && fs_stamp(&status) == number;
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

// A group belongs to the share in which it starts. Shares are claimed in order, so the one that a
// thread gets is never behind it.
static bool claims(Walker *walker, size_t facts_before) {
    while (walker->share < facts_before / FACTS_IN_SHARE)
        walker->share = atomic_fetch_add(walker->next_share, 1);
    return walker->share == facts_before / FACTS_IN_SHARE;
}

// A directory's name leaves out what it shares with the one before: one byte says how much that is.
// It has no slash at its end even if it is a root, for which no stamp is recorded.
static bool check_paths(Walker *walker, Cursor facts, char path[OS_PATH_MAX]) {
    size_t directory = 0; // its length in `path`
    bool is_ours = false, names_hold = false;
    for (size_t count = 0; facts.at < facts.end; count++) {
        FactTag tag = (FactTag)(unsigned char)*facts.at++;
        size_t start = tag == FACT_GROUP ? record_byte(&facts) : directory + 1;
        const char *name = record_text(&facts);
        uint64_t number = tag == FACT_KIND ? record_byte(&facts) : record_number(&facts);
        size_t length = start + strlen(name);
        if (facts.broken || start > directory + 1 || length >= OS_PATH_MAX) {
            path[0] = '\0';
            return false;
        }
        if (tag != FACT_GROUP && (!is_ours || (names_hold && tag != FACT_CONTENTS)))
            continue;
        path[directory] = '/';
        memcpy(path + start, name, length - start + 1);
        if (tag == FACT_GROUP) {
            directory = length;
            is_ours = claims(walker, count);
            names_hold = is_ours && number && holds(walker, tag, path, length, number);
        } else if (!holds(walker, tag, path, length, number)) {
            return false;
        }
    }
    return true;
}

bool facts_check_paths(Cursor facts, FactMemo *memo, _Atomic size_t *next_share,
                       char changed[OS_PATH_MAX]) {
    Walker walker = {
        .memo = memo, .next_share = next_share, .share = atomic_fetch_add(next_share, 1)};
    bool all_hold = check_paths(&walker, facts, changed);
    os_anchor_close(&walker.anchor);
    return all_hold;
}
