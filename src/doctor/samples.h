// The files that ESLint would lint, and the choice of those that the trial gives it.
#pragma once

#include "query/check.h"

enum {
    MOST_SAMPLES = 300,  // chosen in advance, over all configs
    LEAST_SAMPLES = 30,  // a project with no more files than this is linted whole
    MOST_STAND_INS = 2,  // for each batch whose samples did not get as far as the rules
    MOST_SUSPECTS = 200, // files that are only parsed, because no tsconfig seems to include them
};

typedef enum {
    ATTEMPT_NONE,
    ATTEMPT_SYNTAX_ERROR, // the file has one of its own, so it says nothing about the config
    ATTEMPT_FAILED,       // it did not get past the parser
    ATTEMPT_PARSED,       // it was only to be parsed, and that worked
    ATTEMPT_LINTED,       // the rules were run on it
} Attempt;

typedef struct Batch Batch;

typedef struct {
    const char *path;
    Batch *batch;
    size_t size;
    unsigned traits; // a bit for each kind of syntax that its text seems to have
    bool is_chosen;
    Attempt attempt;
} TrialFile;

typedef LIST(TrialFile *) TrialFiles;

// Files that ESLint treats alike, as far as is known: they match the same blocks, have the same
// extension, and are all components with TypeScript in them or all not.
struct Batch {
    const FileConfig *config;
    TrialFiles files;
    const struct EslintRun *run; // NULL if no installed ESLint can lint them
};

typedef LIST(Batch *) Batches;

typedef struct {
    Session *session;
    TrialFiles files;  // in the order of the walk
    Strings unmatched; // the files that ESLint does not lint, but would if a pattern named them
    Batches batches;
    Map batches_by_key;
    Map best_by_folder; // the best TrialFile of each batch in each top-level folder of a package
} Samples;

// Collects the files while `check` walks.
CheckObserver samples_observer(Samples *samples);
// Marks the samples as chosen, and returns them, the most telling first.
TrialFiles samples_choose(Samples *samples);
// The file of a batch that is best to try next, or NULL if all were chosen. It is marked as chosen.
TrialFile *samples_choose_another(Batch *batch);
// Moves these files of one batch to a new batch, which is returned.
Batch *samples_split(Samples *samples, TrialFiles files);
