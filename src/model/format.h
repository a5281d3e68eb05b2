// What each config format supplies. Problems go to the run's diagnostics.
#pragma once

#include "base/fs.h"
#include "model/file_config.h"

// A format's state for one run. The format keeps the rest in a struct that starts with this one.
typedef struct {
    const Format *format;
    Run *run;
} ConfigReader;

typedef enum { FILE_LINTED, FILE_IGNORED, FILE_UNMATCHED, FILE_OUTSIDE } FileStatus;

// How ESLint comes to a path.
typedef struct {
    // The directory that a walk entered. Those between it and the path have been let through, and
    // need no second test. NULL when the path itself was named.
    const char *top;
    bool from_top;       // ESLint runs in `top`, so nothing ignores that or what is above it
    bool with_dot_files; // what was named has a dot file in it
    bool any_extension;  // it was named, or a glob chose it
} FileSearch;

// Why a file is linted or not.
typedef struct {
    FileStatus status;
    const char *pattern; // that selected or ignored it; NULL if none did
    Site site;           // of that pattern; empty for one of ESLint's defaults
    const char *reason;  // a sentence
    const char *remedy;  // the change that would make it linted; NULL if it is
} Decision;

// A name as an inline comment, or the command `why`, has it.
typedef struct {
    const char *text;
    Site site;
    Strings beside;   // every name of the same comment
    bool is_question; // then a name with several meanings is a question about each, not an error
} Name;

struct Format {
    const char *name; // as the key "configFormat" has it

    // Finding configs.
    ConfigReader *(*open)(Run *run);
    // Whether a directory's config could have this name. Any case could, since ESLint asks the file
    // system for each name, and that of Windows or macOS ignores case.
    bool (*is_config_name)(const char *name);
    // The config file that is in this very directory, or NULL. Nothing is run.
    const char *(*config_in)(ConfigReader *reader, const char *directory);
    // Whether a walk that comes from above must load another array for this directory.
    bool (*starts_anew)(ConfigReader *reader, const char *directory);
    // The array for the files of a directory, or that of the named config. What did not load is
    // marked in it, and reported. It is empty, and not `found`, when there is no config.
    ConfigArray *(*load)(ConfigReader *reader, Arena *arena, const char *directory);
    // Reports that `load` found no config, and gives that error.
    Diagnostic *(*refuse_missing)(ConfigReader *reader, const char *directory);

    // Selecting files. Paths are absolute.
    // Says which paths will be asked about next, so that Node can answer for all at once. May be
    // NULL.
    void (*expect)(ConfigArray *array, const char *directory, DirectoryEntries entries);
    // Tests a file against each of the array's selectors.
    void (*match)(ConfigArray *array, Arena *scratch, const char *file, bool *matched);
    bool (*ignores_directory)(ConfigArray *array, Arena *scratch, const char *directory,
                              const FileSearch *search);
    FileStatus (*status)(ConfigArray *array, Arena *scratch, const char *file, const bool *matched,
                         const FileSearch *search);
    // The same for `eslint .`, with its reasons.
    Decision (*explain)(ConfigArray *array, Arena *arena, const char *file, const bool *matched);
    // Whether a directory that `outer` ignores has a config that takes its files back. May be NULL.
    bool (*takes_back)(ConfigArray *outer, const char *directory);

    // Merging.
    // Fills in all but the rules. Where what a name means depends on the file, it also corrects
    // the verdicts.
    void (*complete)(Arena *arena, FileConfig *config);
    // Restates `env`, `globals`, `parser_options` and `language` as the flat config that does the
    // same would have them, less the language's own globals. NULL where they are so already.
    void (*restate_language)(Arena *arena, FileConfig *config);
    // Reports what shows only once it is known how each rule ends up. `linting` says that files
    // would be linted with this config.
    void (*verify)(Arena *arena, const FileConfig *config, bool linting);
    // Says how ESLint would differ from a map with scoped IDs in it. May be NULL.
    void (*note_copies)(Arena *arena, const FileConfig *config);
    // What `eslint --print-config` prints: an object, or `undefined`. NULL after a refusal that
    // it has reported.
    Value *(*print)(Arena *arena, const FileConfig *config);

    // Names.
    // The rules that a name means for the file, each with its settings. None after an error that
    // has been reported. One that is RULE_UNKNOWN or RULE_NO_PLUGIN is for the caller to refuse.
    Rules (*find_rules)(Arena *arena, const FileConfig *config, const Name *name);
    void (*refuse_rule)(const FileConfig *config, const Rule *rule, const Name *name);
    // Checks the options in a comment that turns a rule on.
    void (*check_options)(const FileConfig *config, const Rule *rule, Source *source,
                          const Member *setting);
    // Checks a name in an `eslint-env` comment.
    void (*check_environment)(const FileConfig *config, const Name *name);
};
