// The patterns that someone may have meant to write in place of one that matches nothing.
#pragma once

#include "losses/loss.h"

typedef struct {
    const char *text;
    const char *cause; // a whole sentence
} NearPattern;

typedef LIST(NearPattern) NearPatterns;

// The names in a project. It is filled in on first use.
typedef struct {
    Map folders; // the set of the names of directories
    Map words;   // the set of the parts of files' names before and between their dots
    bool has_folders, has_words;
} ProjectNames;

// This only proposes: whether the pattern or a proposal matches is for the caller to find out.
// `pattern` is relative to `base`, and with `is_anchored` its first part is directly in there.
NearPatterns near_patterns(const Losses *losses, ProjectNames *names, const char *base,
                           const char *pattern, bool is_anchored);
