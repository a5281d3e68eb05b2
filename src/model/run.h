// The state that lasts for the whole of one question, however many config arrays it loads.
#pragma once

#include "host/host.h"
#include "model/choices.h"
#include "schema/schema.h"

typedef struct {
    Arena *arena;
    Host *host;
    Diagnostics *diagnostics;
    Choices choices;   // its paths are as the user typed them, so they may be relative
    const char *named; // the absolute path of the CONFIG argument if that is a file, or else NULL
    // Where the question starts: the directory of CONFIG or of the file, or the working directory.
    const char *directory;
    Map installs, cores;   // each Install and each Core, by the path that it was loaded from
    PatternCache patterns; // the compiled regular expressions of rules' schemas
    Arena *scratch;        // for checking options; it is emptied after each check
    // The settings whose options have passed that check. Many arrays share a package's settings.
    Map valid_options;
    // For the Source of each installed config, the user's line that leads to it.
    Map installed_configs;
    // A flat config to load in place of what is on disk, as {files: {PATH: TEXT}, borrowed}. It is
    // NULL except while a migration tries out the config that it has written.
    const Value *drafts;
    // For a migration, what the project's lint scripts change about an eslintrc's files: the Glob
    // of each pattern, from `directory`, whose files are linted too, and the file of --ignore-path.
    Map more_files;
    const char *ignore_path;
    // Likewise the directories in which those scripts run ESLint, which no config above can ignore.
    Strings lint_directories;
    Map suppressions; // what project/suppressions.h has read, by the path of the file
} Run;
