#include "cache/facts.h"

#include "base/environment.h"
#include "base/fs.h"
#include "base/hash.h"
#include "base/path.h"
#include "platform/clock.h"

#include <stdlib.h>

enum { FACTS_IN_BATCH = 64 };

// Yarn names a new directory in PATH and other variables on each run. It holds the same each time.
static uint64_t hash_variable(const FactContext *context, const char *name) {
    const char *value = environment_get(context->arena, name),
               *temporary = context->launch->temporary;
    uint64_t hash = hash_text(name, 0);
    while (value && temporary && strstr(value, temporary)) {
        size_t before = (size_t)(strstr(value, temporary) - value);
        hash = hash_bytes(value, before, hash);
        value += before + strlen(temporary);
    }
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

uint64_t fact_observe(const FactContext *context, FactTag tag, const char *name) {
    switch (tag) {
    case FACT_VARIABLE: return hash_variable(context, name);
    case FACT_DEFINED: return environment_get(context->arena, name) != NULL;
    case FACT_NAMES: return hash_variable_names(context->arena, name);
    case FACT_CWD: return hash_text(context->cwd, 0);
    case FACT_PERIOD: return is_now(name);
    case FACT_VERSION: return fact_version_choice(context->finder, context->cwd);
    case FACT_LISTING: return hash_listing(context->arena, name);
    default:
        return fs_node(context->finder->fs, path_resolve(context->arena, context->cwd, name))
            ->stamp;
    }
}

static const char *describe_change(const FactContext *context, FactTag tag, const char *name) {
    switch (tag) {
    case FACT_VARIABLE:
    case FACT_DEFINED: return str_format(context->arena, "the variable %s changed", name);
    case FACT_NAMES: return "it lists the environment, which changed";
    case FACT_CWD: return "it reads the working directory, which changed";
    case FACT_PERIOD: return "it reads the date, which changed";
    case FACT_VERSION: return "the version manager may choose another Node";
    default:
        return str_concat(context->arena, path_display(context->arena, context->cwd, name),
                          " changed", "");
    }
}

const char *facts_check_process(const FactContext *context, RecordReader *facts) {
    while (facts->at < facts->end && *facts->at != FACT_GROUP) {
        FactTag tag = (FactTag)(unsigned char)*facts->at++;
        const char *name = record_text(facts);
        if (record_number(facts) != fact_observe(context, tag, name) || facts->broken)
            return describe_change(context, tag, name);
    }
    return NULL;
}

// The state of one thread while it checks the facts about paths.
typedef struct {
    VerifiedFacts *verified;
    _Atomic size_t *next_batch;
    size_t batch; // the one that this thread has claimed
    // Most paths are in one node_modules, and the system need not walk to it each time.
    OsAnchor anchor;
    char anchored[OS_PATH_MAX]; // that directory and a slash
} PathChecker;

static bool get_status(PathChecker *checker, const char *path, OsStatus *status) {
    const char *folder = strstr(path, "/node_modules/");
    if (!folder)
        return os_status(path, status) == 0;
    size_t length = (size_t)(folder - path) + strlen("/node_modules/");
    if (strncmp(path, checker->anchored, length) != 0) {
        memcpy(checker->anchored, path, length);
        checker->anchored[length] = '\0';
        os_anchor_close(&checker->anchor);
        os_anchor_open(&checker->anchor, checker->anchored);
    }
    return os_anchor_status(&checker->anchor, path, length, status) == 0;
}

static bool path_fact_holds(PathChecker *checker, FactTag tag, const char *path, uint64_t number) {
    if (tag == FACT_LINK) {
        char link[OS_PATH_MAX];
        return os_read_link(path, link) == 0 && hash_text(link, 0) == number;
    }
    OsStatus status;
    bool exists = get_status(checker, path, &status);
    if (!exists)
        return tag == FACT_KIND && number == FS_MISSING;
    if (tag == FACT_KIND)
        return status.kind == number;
    return fs_stamp(&status) == number;
}

// Checks a fact unless it was verified before. When the table is nearly full, a new fact replaces
// an old one, which only costs time.
static bool holds(PathChecker *checker, FactTag tag, const char *path, size_t length,
                  uint64_t number) {
    enum { PROBES = 8 };
    VerifiedFacts *verified = checker->verified;
    uint64_t key = hash_bytes(path, length, number + tag) | 1;
    _Atomic uint64_t *slot = NULL;
    for (size_t i = 0; i < PROBES; i++) {
        slot = &verified->slots[((key >> 32) + i) % COUNT_OF(verified->slots)];
        uint64_t known = atomic_load_explicit(slot, memory_order_relaxed);
        if (known == key)
            return true;
        if (!known)
            break;
    }
    if (!path_fact_holds(checker, tag, path, number))
        return false;
    atomic_store_explicit(slot, key, memory_order_relaxed);
    return true;
}

// A group belongs to the batch in which it starts. Batches are claimed in order, so a thread never
// gets one that it has already read past.
static bool claims(PathChecker *checker, size_t facts_before) {
    while (checker->batch < facts_before / FACTS_IN_BATCH)
        checker->batch = atomic_fetch_add(checker->next_batch, 1);
    return checker->batch == facts_before / FACTS_IN_BATCH;
}

// A directory's name leaves out what it shares with the one before: one byte says how much that is.
// It has no slash at its end even if it is a root, for which no stamp is recorded.
static bool check_paths(PathChecker *checker, RecordReader facts, char path[OS_PATH_MAX]) {
    size_t directory = 0; // its length in `path`
    bool is_ours = false, names_hold = false;
    for (size_t count = 0; facts.at < facts.end; count++) {
        FactTag tag = (FactTag)(unsigned char)*facts.at++;
        size_t start = directory + 1;
        if (tag == FACT_GROUP)
            start = record_byte(&facts);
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
            is_ours = claims(checker, count);
            names_hold = is_ours && number && holds(checker, tag, path, length, number);
        } else if (!holds(checker, tag, path, length, number)) {
            return false;
        }
    }
    return true;
}

bool facts_check_paths(RecordReader facts, VerifiedFacts *verified, _Atomic size_t *next_batch,
                       char changed[OS_PATH_MAX]) {
    PathChecker checker = {
        .verified = verified, .next_batch = next_batch, .batch = atomic_fetch_add(next_batch, 1)};
    bool all_hold = check_paths(&checker, facts, changed);
    os_anchor_close(&checker.anchor);
    return all_hold;
}
