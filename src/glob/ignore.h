// `ignorePatterns` and .eslintignore: gitignore's rules, as ESLint 8 applies them.
#pragma once

#include "base/str.h"

// Patterns, and the directory they are relative to.
typedef struct {
    Strings patterns;
    const char *base;
    bool loose; // from an ignore file: a pattern with no leading slash is not tied to `base`
} IgnoreSource;

typedef LIST(IgnoreSource) IgnoreSources;

typedef struct {
    Strings segments; // wildcard patterns, and "**"
    bool negated, directories_only;
} IgnoreRule;

// All the patterns that apply to a file, rewritten for one base directory.
typedef struct {
    const char *base;
    Strings patterns; // as --print-config shows them, ESLint's default included
    LIST(IgnoreRule) rules;
} Ignores;

#define IGNORE_DEFAULT "/**/node_modules/*"

Ignores ignores_combine(Arena *arena, IgnoreSources sources);
// Whether the last rule that matches `relative` itself ignores it. Names that start with a dot are
// ignored first, except .eslintrc.*, unless `with_dot_files`.
bool ignores_entry(const Ignores *ignores, const char *relative, size_t length, bool is_directory,
                   bool with_dot_files);
// The same for the path and each directory above it.
bool ignores_path(const Ignores *ignores, const char *relative, bool is_directory,
                  bool with_dot_files);
