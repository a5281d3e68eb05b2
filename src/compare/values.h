// Options, settings and installs in the one spelling in which they are compared.
#pragma once

#include "project/session.h"

// One side of a comparison.
typedef struct {
    Session *session;
    const char *root; // the project's directory
    bool is_checkout; // the other side has another root, so paths count by their place below it
} Side;

// The install that a rule, a parser or a processor comes from.
typedef struct {
    const char *label;   // "eslint-plugin-react 7.1.0", "./rules.js", "ESLint 8.57.1"
    const char *package; // that package's name; NULL for the user's own files and for ESLint
    const char *file;    // NULL when it has none, or is made in a config
    const char *name;    // the plugin's name without scopes; NULL when it is no plugin
} Provider;

// The install that holds a file.
Provider comparable_provider(const Side *side, const char *file);
// What stands among options for a package with this label, and for a file's exports.
Value *comparable_package(const Side *side, const char *label);
Value *comparable_module(const Side *side, const char *file);
// A copy in the session's arena. Functions lose their names, and a parser becomes its package.
Value *comparable_value(const Side *side, const Value *value);
// A rule's options with the defaults of its schema and of `meta.defaultOptions`.
const Value *comparable_options(const Side *side, const Rule *rule, const Value *options);

// {languageOptions, globals, parserOptions, settings}, in flat config's terms. "commonjs" is
// spelled as a script with `globalReturn` and its globals.
const Value *comparable_language(const Side *side, const FileConfig *config);
// Each of flat config's "linterOptions", as a boolean or a severity, also where it is not set.
Value *comparable_linter_options(Arena *arena, const FileConfig *config);
