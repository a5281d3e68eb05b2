// One module of a draft, and the variables in it that hold plugins, parsers and presets.
#pragma once

#include "generate/layout.h"
#include "migrate/config/drafting.h"

typedef struct {
    Migration *migration;
    Arena *arena;
    Generator *generator; // the module's own, with its imports, helpers and names
    bool is_snapshot;     // it loads what the user's package.json does not list
    Map variables;        // the variable of each module that is loaded, by its file or its name
    Strings statements;   // between the imports and the rest
    Map compats;          // the variable of each FlatCompat, by its options
    bool needs_recommended, needs_all; // FlatCompat must be given ESLint's own configs
} ModuleWriter;

// Warnings about what cannot be written go to `diagnostics`.
ModuleWriter *writer_new(Migration *migration, Diagnostics *diagnostics, bool is_snapshot);
// Imports one of the few names that are the same in every migration: "js", "fixupConfigRules".
const char *writer_use(ModuleWriter *writer, const char *name);
// A variable that is new to the module, such as reactPlugin for "react" and "Plugin".
const char *writer_new_variable(ModuleWriter *writer, const char *name, const char *kind);
// The variables for modules, each imported or loaded when it is first asked for.
const char *writer_plugin(ModuleWriter *writer, const ConfigSection *section, const Plugin *plugin);
const char *writer_parser(ModuleWriter *writer, const ConfigSection *section, const Entry *entry);
// Expressions.
const char *writer_preset(ModuleWriter *writer, const Extended *extended);
const char *writer_environment(ModuleWriter *writer, const ConfigSection *section, const char *id);
// The name of a `require` that starts at the module.
const char *writer_require(ModuleWriter *writer);
// What a route of generate/routes.h leads to: the module if `loads`, and otherwise its path.
const char *writer_follow(ModuleWriter *writer, const char *route, bool loads);
// The whole module around `body`.
const char *writer_finish(ModuleWriter *writer, const char *body);
