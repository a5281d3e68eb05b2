// The functions that each config format supplies: eslintrc and flat config. They report problems to
// the run's diagnostics.
#pragma once

#include "base/fs.h"
#include "model/file_config.h"
#include "model/near_misses.h"

// A format's state for one run. Each format defines a struct whose first member is this one.
typedef struct {
    const Format *format;
    Run *run;
} ConfigReader;

typedef enum {
    FILE_LINTED,
    FILE_IGNORED,   // an ignore pattern matches it
    FILE_UNMATCHED, // nothing selects it, by its extension or by a pattern
    FILE_OUTSIDE,   // it is outside the directory that the config is for
} FileStatus;

// How ESLint came to a path. It treats a file that was named on its command line differently from
// one that it found by walking a directory.
typedef struct {
    // The directory where the walk started. The directories between it and the path are known not
    // to be ignored, and need no second test. NULL when the path itself was named.
    const char *top;
    bool from_top;       // ESLint runs in `top`, so neither it nor its parents can be ignored
    bool with_dot_files; // the path or glob that was named has a part that starts with a dot
    bool any_extension;  // the file was named, or a glob chose it, so its extension does not matter
} FileSearch;

// Why a file is linted or not.
typedef struct {
    FileStatus status;
    const char *pattern; // the pattern that selected or ignored the file; NULL if none did
    Site site;           // where that pattern is written; empty for one of ESLint's defaults
    const char *reason;  // a whole sentence
    const char *remedy;  // the change that would get the file linted; NULL if it is linted
} Decision;

// The name of a rule or an environment, as an inline comment or the command `why` gives it.
typedef struct {
    const char *text;
    Site site;
    Strings beside; // all the names in the same comment
    // The user is asking about the name. If it has several meanings, that is no error, and each
    // meaning gets an answer.
    bool is_question;
} Name;

struct Format {
    const char *name; // the value of "configFormat" in the JSON output
    // A walk goes into a link to a directory, and not only into one that it was told to start at.
    bool follows_links;

    // Finding configs.

    ConfigReader *(*open)(Run *run);
    // Whether a directory's config file could have this name. Letter case does not count, because
    // ESLint asks the file system for each name, and Windows and macOS ignore case.
    bool (*is_config_name)(const char *name);
    // The config file in this very directory, or NULL. This runs no JavaScript.
    const char *(*config_in)(ConfigReader *reader, const char *directory);
    // Whether a walk that enters this directory must load a new array, in place of its parent's.
    bool (*needs_own_array)(ConfigReader *reader, const char *directory);
    // Loads the array for the files of a directory, or that of the config that the user named.
    // Whatever fails to load is reported, and marked in the array. When there is no config, the
    // array is empty and its `found` is false.
    ConfigArray *(*load)(ConfigReader *reader, Arena *arena, const char *directory);
    // Reports that `load` found no config, and returns that error.
    Diagnostic *(*refuse_missing)(ConfigReader *reader, const char *directory);

    // Selecting files. All paths are absolute.

    // Announces the paths that will be asked about next, so that patterns which only Node can test
    // are tested on all of them at once. May be NULL.
    void (*expect)(ConfigArray *array, const char *directory, DirectoryEntries entries);
    // Tests a file against each of the array's selectors, and writes the results to `matched`.
    void (*match)(ConfigArray *array, Arena *scratch, const char *file, bool *matched);
    bool (*ignores_directory)(ConfigArray *array, Arena *scratch, const char *directory,
                              const FileSearch *search);
    // Whether ESLint lints the file.
    FileStatus (*status)(ConfigArray *array, Arena *scratch, const char *file, const bool *matched,
                         const FileSearch *search);
    // Whether `eslint .` lints the file, and why.
    Decision (*explain)(ConfigArray *array, Arena *arena, const char *file, const bool *matched);
    // What nearly decided the file's status or its config. `status` is that of `explain`.
    NearMisses (*find_near_misses)(ConfigArray *array, Arena *arena, const char *file,
                                   FileStatus status);
    // Paths that fit the array's patterns, for a directory that has no files yet. Some may be
    // outside that directory, or not linted.
    Strings (*make_up_files)(ConfigArray *array, Arena *arena, const char *directory);
    // Whether a directory that `outer` ignores has a config of its own, under which its files are
    // linted after all. May be NULL.
    bool (*is_unignored_by_own_config)(ConfigArray *outer, const char *directory);

    // Merging.

    // Fills in every field of the config but `rules`, which the caller has merged. Where the
    // meaning of a rule's name depends on the file, it corrects `rules` too.
    void (*complete)(Arena *arena, FileConfig *config);
    // Rewrites `env`, `globals`, `parser_options` and `language` as an equivalent flat config would
    // have them, without the globals of the language itself. NULL if they are in that form already.
    void (*convert_language_to_flat)(Arena *arena, FileConfig *config);
    // Reports the problems that show only after merging, such as an unknown rule that ends up on.
    // `linting` says that files would be linted with this config, and it is not merely printed.
    void (*verify)(Arena *arena, const FileConfig *config, bool linting);
    // If the rule map keeps copies of a plugin apart, notes that ESLint would not. May be NULL.
    void (*note_copies)(Arena *arena, const FileConfig *config);
    // What `eslint --print-config` prints: an object, or `undefined`. Returns NULL after reporting
    // that ESLint would refuse the config.
    Value *(*print)(Arena *arena, const FileConfig *config);

    // Names in inline comments and on the command line.

    // The rules that a name means for the file, each with its settings. The list is empty after an
    // error was reported. A rule that is RULE_UNKNOWN or RULE_NO_PLUGIN is returned without a
    // report, and the caller may pass it to `refuse_rule`.
    Rules (*find_rules)(Arena *arena, const FileConfig *config, const Name *name);
    void (*refuse_rule)(const FileConfig *config, const Rule *rule, const Name *name);
    // Checks the options in a comment that turns a rule on.
    void (*check_options)(const FileConfig *config, const Rule *rule, Source *source,
                          const Member *setting);
    // Checks a name in an `eslint-env` comment.
    void (*check_environment)(const FileConfig *config, const Name *name);
};
