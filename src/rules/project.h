// Picks the format of each directory, and loads its config array.
#pragma once

#include "model/format.h"

typedef struct {
    Run *run;
    const Format *only;         // when the question can read just one format; otherwise NULL
    Map readers;                // by the name of the format, once it is wanted
    const Format *first_format; // of the first array that was loaded; NULL before that
    const Core *first_core;     // likewise
} Project;

Reader *project_reader(Project *project, const Format *format);
// The array for the files of a directory. If it is not `found`, project_refuse_missing says so.
ConfigArray *project_load(Project *project, Arena *arena, const char *directory);
void project_refuse_missing(Project *project, const ConfigArray *array, const char *directory);
// Whether any of these could be a config.
bool project_has_config_name(const Project *project, DirectoryEntries entries);
// Whether a directory with such an entry needs another array than the one above it.
bool project_starts_anew(Project *project, const ConfigArray *outer, const char *directory);
