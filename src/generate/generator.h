// One ES module that is being written: its names, its imports and its helpers.
#pragma once

#include "project/session.h"

enum { OLDEST_ESLINT = 8, NEWEST_ESLINT = 10 };

typedef LIST(const Selector *) Selectors;

typedef enum {
    // Helpers keep their JSDoc types. Node's own imports are in the order of their statements.
    STYLE_FULL,
    // Helpers lose their types, and NAME.brief.mjs is used in place of NAME.mjs if there is one.
    // All imports are in the order of their modules, and the names from one share a statement.
    STYLE_BRIEF,
} ModuleStyle;

typedef struct {
    Arena *arena;
    Session *session;
    Host *host;
    Diagnostics *diagnostics; // gets a warning for each thing that is left out
    ModuleStyle style;
    const char *home;   // the directory of the module
    const char *base;   // what ESLint will take its patterns to be relative to
    int oldest, newest; // the major versions of ESLint that it must run on

    Strings
        more_files; // patterns from `base`, for files that are linted besides those of `eslint .`

    // The names in use. A name that was copied from a user's file has the statement that declares
    // it as its value, and any other has "".
    Map names;
    Map imports;      // the module of each import statement, by that statement
    Strings packages; // that those import
    Strings helpers;  // the names of those in helpers/ that are used
    Map routes;       // how to reach each origin's file; see routes.c
} Generator;

// What goes around a module's own code.
typedef struct {
    Strings imports;       // whole statements, in order
    Strings constants;     // helpers that must come before their use
    const char *functions; // helpers that can come last
} ModuleText;

// For a module in the directory `home`, about the session's directory and for its target.
Generator *generator_new(Session *session, const char *home, ModuleStyle style,
                         Diagnostics *diagnostics);
// Warns that something is left out, and returns the same as the text of a comment.
const char *generator_leave_out(Generator *generator, Site site, const char *message,
                                const char *help);

// Keeps generator_new_variable from choosing a name.
void generator_reserve_name(Generator *generator, const char *name);
void generator_reserve_helper_names(Generator *generator);
// "@acme/web-ui" and "Plugin" give acmeWebUiPlugin. A second of that name gets its major version,
// if `version` is not NULL.
const char *generator_new_variable(Generator *generator, const char *name, const char *kind,
                                   const char *version);

// Each of these adds an import, if it is new, and returns `name`.
const char *generator_import_default(Generator *generator, const char *name, const char *module);
const char *generator_import_named(Generator *generator, const char *name, const char *module);
// The oldest major version of a package that the module can import; 0 if any will do.
int generator_least_major(const Generator *generator, const char *package);

// Has a helper copied into the module.
void generator_use_helper(Generator *generator, const char *helper);
// The same, and returns a call of it.
const char *generator_call(Generator *generator, const char *helper, const char *arguments);

// Call this once all of the module's own code is written.
ModuleText generator_finish(Generator *generator);
// Writes atomically, and replaces a file only with --force. Reports why if it cannot.
bool generator_save(Generator *generator, const char *path, const Buffer *contents);
