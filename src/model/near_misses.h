// What a user may have expected to decide a file's config, though it does not.
#pragma once

#include "model/run.h"

typedef struct {
    const char *pattern; // an ignore pattern that nearly matched, or else NULL
    Site site;           // of the pattern, or of a config or a link that ESLint passes over
    const char *reason;  // whole sentences
    const char *remedy;  // the change that would give it that effect; may be NULL
} NearMiss;

typedef LIST(NearMiss) NearMisses;

// A line of an ignore file that matches a file which ESLint lints all the same.
typedef struct {
    NearMiss near_miss; // without a remedy, since that depends on the format
    const char *path; // from `top` to what it matches: the file, or a directory with a final slash
} UnreadIgnore;

// Looks in each .eslintignore and .gitignore from the file's directory up to `top`. `in_use` is the
// path of the one that ESLint reads, or NULL. The result's `path` is NULL if no line matches.
UnreadIgnore near_misses_find_unread_ignore(Run *run, const char *top, const char *file,
                                            const char *in_use);
