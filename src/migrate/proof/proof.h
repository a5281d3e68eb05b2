// The half of a migration that judges the flat config, and says what is left for the user to do.
#pragma once

#include "migrate/migration.h"

// An inline comment that flat config would read differently.
typedef struct {
    Site site;
    const FileConfig *config; // of its file
    const char *replacement;  // the whole comment; "" if it can simply go
    bool is_environment;      // an `eslint-env` comment; otherwise it lacks a scoped name
} StaleComment;

// What the proofs and the plan need to know besides the outline.
struct Proof {
    LIST(StaleComment) comments;
    Map manifests; // the set of the directories whose package.json covers a linted file
    const char *last_directory; // of the last file that was noted
    bool needs_eslintrc;        // a rule that is on reads one by itself
    size_t hazards; // how many plugins and rules are known to fail, however right the config is
};

typedef struct {
    bool is_proven;
    Strings
        missing; // packages without which nothing could be tried, as a package manager takes them
} Verdict;

// These four are called in this order.
void proof_start(Migration *migration);
// For each file that the eslintrc lints.
void proof_note_file(Migration *migration, const FileConfig *config, const char *path,
                     const Buffer *text);
// Once there are samples, warns of what will fail however right the config is.
void proof_survey(Migration *migration);
// Runs both proofs, and adds "comparison" and "lint" to the document. It may add ignore patterns to
// the next draft.
Verdict proof_judge(Migration *migration, Value *document);

// Adds the inline comments of one file that have to change with the config to the proof's.
void stale_comments_find(Migration *migration, const FileConfig *config, const char *path,
                         const Buffer *text);

// Whether some file has a rule on with the option that makes it read an eslintrc by itself.
bool rules_need_eslintrc(const Migration *migration);
// Adds {eslint, rule, change} for each of ESLint's own changes that may show in the reports.
void eslint_changes_describe(const Migration *migration, Value *list);
