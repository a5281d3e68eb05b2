// Picks the format of each directory, and loads its config array.
#pragma once

#include "model/format.h"
#include "project/other_format.h"

typedef struct {
    Run *run;
    const Format *only; // when the question can read just one format; otherwise NULL
    // As for export and migrate: the nearest config decides the format, whichever ESLint would
    // read, and ESLINT_USE_FLAT_CONFIG is not read.
    bool ignores_variable;
    bool is_compared_with_flat; // so its eslintrc is read; see project_pair
    const Format *first_format; // of the first array that was loaded; NULL before that
    const Core *first_core;     // likewise
    Map readers;                // by the name of the format, once it is wanted
    Map nearest;                // by directory: the configs in or above it
    Map config_directories;     // by directory: the answer of project_config_directory
    OtherFormats other_formats;
} Project;

ConfigReader *project_reader(Project *project, const Format *format);
// The format that is read for the files of a directory.
const Format *project_format(Project *project, const char *directory);
// The array for those files. If it is not `found`, project_refuse_missing says so.
ConfigArray *project_load(Project *project, Arena *arena, const char *directory);
void project_refuse_missing(Project *project, const ConfigArray *array, const char *directory);
// Prepares the two sides of a diff. If one names the flat config of the other's directory, that
// other reads its eslintrc.
void project_pair(Project *old, Project *new);
// Records the eslintrc files in and above a directory that ESLint passes over for a flat config.
void project_notice_left_over(Project *project, const char *directory);
// Reports what could be said only after all the configs were loaded.
void project_finish(Project *project, Diagnostics *diagnostics);

// The config file that is in this very directory, or NULL. Nothing is run.
const char *project_config_in(Project *project, const char *directory);
// Whether any of these entries has a name that a config file can have.
bool project_has_config_name(DirectoryEntries entries);
// Whether a directory with such an entry needs its own array, and cannot use `outer`.
bool project_needs_own_array(Project *project, const ConfigArray *outer, const char *directory);
// The highest directory, at or above this one, that is certain to have the same array.
const char *project_config_directory(Project *project, const char *directory);
