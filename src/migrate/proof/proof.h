// The half of a migration that judges the flat config, and says what is left for the user to do.
#pragma once

#include "migrate/migration.h"
#include "migrate/proof/commands.h"
#include "migrate/proof/workspace.h"

// An inline comment that flat config would read differently.
typedef struct {
    Site site;
    const FileConfig *config; // of its file
    const char *text;
    const char *replacement; // the whole comment; "" if it can simply go
    bool is_environment;     // an `eslint-env` comment; otherwise a rule in it has a new name
} StaleComment;

// Files that a lint command names, by a glob or by a directory and --ext.
typedef struct {
    const LintCommand *command;
    const char *directory; // that they are all in
    const char *stem;      // the glob from the project's directory, without its extension
    Strings extensions;
} NamedFiles;

// A file that the eslintrc lints.
typedef struct {
    const char *path;
    const FileConfig *config;
} ProjectFile;

// What the proofs and the plan need to know besides the outline.
struct Proof {
    Workspace workspace;
    LintCommands commands;
    LIST(NamedFiles) named_files;
    const char *extensions_from; // the script whose --ext was adopted, or NULL
    Strings more_files_from;     // the commands behind the migration's `more_files`, as shown
    Strings ignore_files;        // that the commands use, and whose patterns were adopted
    const Package *other_eslint; // that of --eslint, or NULL

    LIST(ProjectFile) files;
    LIST(StaleComment) comments;
    bool needs_eslintrc; // a rule that is on reads one by itself
    size_t hazards; // how many plugins and rules are known to fail, however right the config is
};

typedef enum {
    VERDICT_PROVEN,
    VERDICT_REFUTED,       // something differs or fails
    VERDICT_UNTESTED,      // nothing differs, but the reports could not be compared
    VERDICT_NEEDS_INSTALL, // packages are missing or too old
} Verdict;

// These four are called in this order. The first may report an error.
void proof_start(Migration *migration);
// For each file that the eslintrc lints.
void proof_note_file(Migration *migration, const FileConfig *config, const char *path,
                     const Buffer *text);
// Once there are samples, warns of what will fail however right the config is.
void proof_survey(Migration *migration);
// Runs both proofs, and adds "comparison", "lint" and "otherLint" to the document. It may add
// ignore patterns to the next draft.
Verdict proof_judge(Migration *migration, Value *document);

// Adds the inline comments of one file that have to change with the config to the proof's.
void stale_comments_find(Migration *migration, const FileConfig *config, const char *path,
                         const Buffer *text);
