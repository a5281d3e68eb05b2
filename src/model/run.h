// What lasts for a whole question, whichever configs it reads.
#pragma once

#include "host/host.h"
#include "model/choices.h"
#include "schema/schema.h"

typedef struct {
    Arena *arena;
    Host *host;
    Diagnostics *diagnostics;
    Choices choices;       // paths in it are as they were typed
    const char *named;     // CONFIG as an absolute path, when it is no directory; otherwise NULL
    const char *directory; // where the question starts: CONFIG's directory, the file's, or the cwd
    Map installs, cores;   // by entry file
    PatternCache patterns; // those of rules' schemas
    Arena *scratch;        // emptied after each check of options
    Map valid_options;     // what has passed that check, since many arrays share one package
    Map blamed;            // by Source of an installed config: how the user's files come to use it
    const Value *drafts;   // {files: {PATH: TEXT}, borrowed}: a flat config that is not on disk
} Run;
