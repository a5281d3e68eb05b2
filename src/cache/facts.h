// The state of the world that an evaluation depended on, in a form that is quick to check again.
//
// Each fact is a tag, a name and a number. Those about the process and about listings come first.
// Those about paths follow, grouped under their real directory. While a directory's own stamp
// holds, no name in it has come, gone or been pointed elsewhere, so only its files' contents need
// checking.
#pragma once

#include "cache/record.h"
#include "node/evaluation.h"
#include "node/launch.h"
#include "packages/lookup.h"

#include <stdatomic.h>

typedef enum {
    FACT_VARIABLE = 'v', // an environment variable's value, hashed
    FACT_DEFINED = 'u',  // whether it is set
    FACT_NAMES = 'n',    // which variables start with this prefix
    FACT_CWD = 'c',      // the working directory
    FACT_LISTING = 'l',  // the entries of a directory
    FACT_TIMES = 't',  // the stamp of a file or directory whose times, mode or inode were asked for
    FACT_PERIOD = 'p', // that it is now between two times, which the name gives in milliseconds
    FACT_VERSION = 'm',  // what a version manager chooses its Node by
    FACT_GROUP = 'G',    // the directory of the facts that follow; its stamp, or 0 for none
    FACT_CONTENTS = 'C', // a file's stamp, and then a second number: the hash of its contents
    FACT_LINK = 'L',     // a link's text, hashed
    FACT_KIND = 'K',     // what kind of thing has this name, if any; the number is one byte
} FactTag;

// Where facts are observed.
typedef struct {
    Arena *arena;
    Finder *finder;
    const char *cwd;
    const Launch *launch;
    Map *hashes; // the hashes of files' contents that are known, by name and stamp
} FactContext;

// Hashes of the facts about paths that have been found to hold. Plugins share most of their
// modules.
typedef struct {
    _Atomic uint64_t slots[8192];
    int64_t started_ns; // nothing was checked before this
} VerifiedFacts;

// The check of one entry's facts about paths. Threads that are given the same one divide the work.
typedef struct {
    RecordReader facts; // where only a stamp has changed, the new one is written into these bytes
    VerifiedFacts *verified;
    _Atomic size_t next_batch;
    _Atomic bool has_new_stamps; // the entry is worth saving again, but only if all its facts hold
} PathCheck;

// Turns the worker's `reply` into facts, writes them to `out`, and sets the evaluation's identity.
// It sets `untracked` instead when they cannot be trusted. Every job depends on `also_read`.
void facts_gather(const FactContext *context, Evaluation *evaluation, const Value *reply,
                  Strings also_read, Buffer *out);
// When `node` is a version manager's shim, files and variables choose the Node that it runs. This
// is a hash of all that could choose it for a command run in `cwd`.
uint64_t fact_version_choice(Finder *finder, const char *cwd);
// The number that a fact about the process or a listing would have now.
uint64_t fact_observe(const FactContext *context, FactTag tag, const char *name);
// Checks the facts about the process and listings, and moves past them. Returns NULL when they
// hold, and otherwise says what has changed.
const char *facts_check_process(const FactContext *context, RecordReader *facts);
// Checks the facts about paths. It allocates nothing, so any thread may call it. When it returns
// false, `changed` has the path, or is empty if the facts are malformed.
bool facts_check_paths(PathCheck *check, char changed[OS_PATH_MAX]);
// Remembers the hashes in an entry that is out of date, since most of its files will be the same.
void facts_learn_hashes(const FactContext *context, RecordReader facts);
// The hash of a file's contents, as contents_hash gives it.
uint64_t facts_hash_of(const FactContext *context, const FsNode *file);
