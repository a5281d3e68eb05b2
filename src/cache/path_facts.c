// Checks the facts about paths, and brings the stamps in them up to date.
#include "cache/contents.h"
#include "cache/facts.h"

#include "base/hash.h"
#include "base/path.h"

enum { FACTS_IN_BATCH = 64 };

// A fact as the entry has it. Its number is held by address, because the thread that checks the
// fact may write a new stamp there while another thread reads past it.
typedef struct {
    FactTag tag;
    size_t shared; // for a group, how many bytes its name shares with the group before
    const char *name;
    const char *number;
    uint64_t contents; // for FACT_CONTENTS, their hash
} StoredFact;

// Check `facts->broken` before using the result.
static StoredFact read_fact(RecordReader *facts) {
    StoredFact fact = {.tag = (FactTag)record_byte(facts)};
    if (fact.tag == FACT_GROUP)
        fact.shared = record_byte(facts);
    fact.name = record_text(facts);
    fact.number = record_bytes(facts, fact.tag == FACT_KIND ? 1 : sizeof(uint64_t));
    if (fact.tag == FACT_CONTENTS)
        fact.contents = record_number(facts);
    return fact;
}

static uint64_t number_of(const StoredFact *fact) {
    if (fact->tag == FACT_KIND)
        return (unsigned char)*fact->number;
    uint64_t number;
    memcpy(&number, fact->number, sizeof number);
    return number;
}

static uint64_t *known_hash(Arena *arena, Map *hashes, const char *name, uint64_t stamp) {
    uint64_t key = hash_text(name, stamp);
    void **slot = map_slot_bytes(arena, hashes, &key, sizeof key);
    if (!*slot)
        *slot = NEW(arena, uint64_t);
    return *slot;
}

void facts_learn_hashes(const FactContext *context, RecordReader facts) {
    while (facts.at < facts.end) {
        StoredFact fact = read_fact(&facts);
        if (fact.tag == FACT_CONTENTS && !facts.broken)
            *known_hash(context->arena, context->hashes, fact.name, number_of(&fact)) =
                fact.contents;
    }
}

uint64_t facts_hash_of(const FactContext *context, const FsNode *file) {
    uint64_t *hash =
        known_hash(context->arena, context->hashes, path_name(file->path), file->stamp);
    if (!*hash)
        *hash = contents_hash(file->path, file->stamp);
    return *hash;
}

// The state of one thread while it checks the facts about paths.
typedef struct {
    PathCheck *check;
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

// The slot that has the key, or else the one for it. When the table is nearly full, a new key
// replaces an old one, which only costs time.
static _Atomic uint64_t *slot_for(VerifiedFacts *verified, uint64_t key) {
    enum { PROBES = 8 };
    _Atomic uint64_t *slot = NULL;
    for (size_t i = 0; i < PROBES; i++) {
        slot = &verified->slots[((key >> 32) + i) % COUNT_OF(verified->slots)];
        uint64_t known = atomic_load_explicit(slot, memory_order_relaxed);
        if (known == key || !known)
            break;
    }
    return slot;
}

static bool is_verified(VerifiedFacts *verified, uint64_t key) {
    return atomic_load_explicit(slot_for(verified, key), memory_order_relaxed) == key;
}

static void note_verified(VerifiedFacts *verified, uint64_t key) {
    atomic_store_explicit(slot_for(verified, key), key, memory_order_relaxed);
}

// A stamp is no evidence while another change could leave it as it is.
static void refresh_stamp(PathCheck *check, const StoredFact *fact, const OsStatus *status) {
    if (contents_are_too_new(status->changed_ns, check->verified->started_ns))
        return;
    uint64_t stamp = fs_stamp(status);
    memcpy((char *)fact->number, &stamp, sizeof stamp);
    atomic_store_explicit(&check->has_new_stamps, true, memory_order_relaxed);
}

// Entries share most of their files, so each file is read only once.
static bool has_same_contents(PathCheck *check, const StoredFact *fact, const char *path,
                              const OsStatus *status) {
    if (status->kind != FS_FILE || !fact->contents)
        return false;
    uint64_t stamp = fs_stamp(status), key = hash_text(path, stamp ^ fact->contents) | 1;
    if (!is_verified(check->verified, key) && contents_hash(path, stamp) != fact->contents)
        return false;
    note_verified(check->verified, key);
    refresh_stamp(check, fact, status);
    return true;
}

// For a group, the answer is whether the directory's stamp holds. If it does not, the names in it
// are checked one by one, and the entry is kept only if they hold. So its new stamp can be noted
// now.
static bool holds(PathChecker *checker, const StoredFact *fact, const char *path, size_t length) {
    VerifiedFacts *verified = checker->check->verified;
    uint64_t number = number_of(fact), key = hash_bytes(path, length, number + fact->tag) | 1;
    if (is_verified(verified, key))
        return true;
    OsStatus status;
    if (fact->tag == FACT_LINK) {
        char link[OS_PATH_MAX];
        if (os_read_link(path, link) != 0 || hash_text(link, 0) != number)
            return false;
    } else if (!get_status(checker, path, &status)) {
        if (fact->tag != FACT_KIND || number != FS_MISSING)
            return false;
    } else if (fact->tag == FACT_KIND) {
        if (status.kind != number)
            return false;
    } else if (fs_stamp(&status) != number) {
        if (fact->tag == FACT_CONTENTS)
            return has_same_contents(checker->check, fact, path, &status);
        if (status.kind == FS_DIRECTORY)
            refresh_stamp(checker->check, fact, &status);
        return false;
    }
    note_verified(verified, key);
    return true;
}

// A group belongs to the batch in which it starts. Batches are claimed in order, so a thread never
// gets one that it has already read past.
static bool claims(PathChecker *checker, size_t facts_before) {
    while (checker->batch < facts_before / FACTS_IN_BATCH)
        checker->batch = atomic_fetch_add(&checker->check->next_batch, 1);
    return checker->batch == facts_before / FACTS_IN_BATCH;
}

// A directory's name has no slash at its end even if it is a root, for which no stamp is recorded.
static bool check_paths(PathChecker *checker, char path[OS_PATH_MAX]) {
    RecordReader facts = checker->check->facts;
    size_t directory = 0; // its length in `path`
    bool is_ours = false, names_hold = false;
    for (size_t count = 0; facts.at < facts.end; count++) {
        StoredFact fact = read_fact(&facts);
        size_t start = fact.tag == FACT_GROUP ? fact.shared : directory + 1;
        size_t length = start + strlen(fact.name);
        if (facts.broken || start > directory + 1 || length >= OS_PATH_MAX) {
            path[0] = '\0';
            return false;
        }
        if (fact.tag != FACT_GROUP && (!is_ours || (names_hold && fact.tag != FACT_CONTENTS)))
            continue;
        path[directory] = '/';
        memcpy(path + start, fact.name, length - start + 1);
        if (fact.tag == FACT_GROUP) {
            directory = length;
            is_ours = claims(checker, count);
            names_hold = is_ours && number_of(&fact) && holds(checker, &fact, path, length);
        } else if (!holds(checker, &fact, path, length)) {
            return false;
        }
    }
    return true;
}

bool facts_check_paths(PathCheck *check, char changed[OS_PATH_MAX]) {
    PathChecker checker = {.check = check, .batch = atomic_fetch_add(&check->next_batch, 1)};
    bool all_hold = check_paths(&checker, changed);
    os_anchor_close(&checker.anchor);
    return all_hold;
}
