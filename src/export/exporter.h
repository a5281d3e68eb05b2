// What the files of this folder share.
//
// Each directory that has a config is a section, with three lists of blocks: its plugins, its
// language options and its rules. A section whose list starts with all of its parent's adds only
// the rest. Any other has its whole list written, and is cut out of the blocks above it.
#pragma once

#include "query/session.h"

typedef LIST(const Selector *) Selectors;

// One object of the exported array.
typedef struct {
    const char *name;
    Selectors selectors; // all must match, each with its outer ones
    Strings comments;
    const char *body; // the members after `files` and `ignores`, as JavaScript
} Block;

typedef LIST(Block) Blocks;

typedef enum { TRACK_PLUGINS, TRACK_LANGUAGE, TRACK_RULES, TRACK_COUNT } Track;

typedef struct Section {
    const char *directory;
    ConfigArray *array;
    Ignores ignores;
    bool is_ignored; // as a whole, by its own patterns
    struct Section *parent;
    LIST(struct Section *) children;
    Blocks blocks[TRACK_COUNT];
    bool inherits[TRACK_COUNT];
} Section;

typedef struct {
    Arena *arena;
    Session *session;
    Host *host;
    Diagnostics *diagnostics;
    const char *home;         // the directory of the exported file
    const char *base;         // what its patterns are relative to
    int oldest, newest;       // the versions of ESLint that it must run on
    LIST(Section *) sections; // each before those inside it
    Map variables;            // the name of each loaded module, by its file
    Map taken;                // those names
    Map stations;             // how to reach each origin's file
    Buffer declarations;
    Strings helpers; // the names of those in src/export/helpers that are used
    bool uses_globals, uses_compat;
} Exporter;

// Where a value that is being written came from.
typedef struct {
    const Section *section;
    Site site;
    const char *what; // "the options of \"semi\""
} Context;

// js.c: JavaScript text.
void js_write(Exporter *e, Buffer *out, const Value *value, size_t indent, const Context *context);
// "key: value,\n" at this indentation.
void js_write_member(Exporter *e, Buffer *out, const char *key, const Value *value, size_t indent,
                     const Context *context);
// A value that is written as this very code.
Value *js_code(Arena *arena, const char *code);
// Whether there is anything in the value that cannot be written.
bool js_holds_code(const Value *value);
// Marks a member of an object as `...value`.
#define JS_SPREAD "\xFF"
void js_comment(Buffer *out, size_t indent, const char *text);
// A call of a helper, which is added to the file.
const char *js_call(Exporter *e, const char *helper, const char *arguments);
// Reports that something is left out. Returns the same for a comment.
const char *js_not_exported(Exporter *e, Site site, const char *message, const char *help);

// modules.c: reaching packages without absolute paths.
// The arguments of `locate` for a file that `origin` (which may be NULL) asked for as `request`.
const char *modules_route(Exporter *e, const Section *section, const Origin *origin,
                          const char *request, const char *target);
// The variable that holds a plugin, or a entry's parser. It is declared on first use.
const char *modules_plugin(Exporter *e, const Section *section, const Plugin *plugin);
const char *modules_parser(Exporter *e, const Section *section, const Entry *entry);

// compat.c: what old plugins need under new versions of ESLint.
// `expression` wrapped in whatever the plugin needs.
const char *compat_wrap(Exporter *e, const Install *install, const char *expression);
// Warns when a parser's package says that it does not run on a target.
void compat_check_parser(Exporter *e, const Entry *entry);

// globs.c: eslintrc's patterns as flat config's.
// The patterns, relative to the base, for what `glob` (relative to `from`) matches inside `within`.
Strings globs_rebase(Exporter *e, Glob *glob, const char *from, const char *within);
// A directory's own pattern: "packages/a/", or "" for the base.
const char *globs_directory(Exporter *e, const char *directory);
// A JavaScript expression that tests `file` against the selectors.
const char *globs_test(Exporter *e, Selectors selectors);
bool globs_may_match_extension(Exporter *e, const Selector *selector, const char *extension);
bool globs_are_disjoint(Exporter *e, const Selector *a, const Selector *b);

// files.c: which files a block is for.
bool files_are_added(const Exporter *e, const Selector *selector);
// The directories inside a section that its blocks of this track are not for.
Strings files_cut_out(Exporter *e, const Section *section, Track track);
// Writes `files` and `ignores`.
void files_write(Exporter *e, Buffer *out, const Section *section, Track track,
                 Selectors selectors);

// ignores.c, language.c, blocks.c
// The patterns and functions of the global `ignores`.
Value *ignores_export(Exporter *e);
Blocks language_blocks(Exporter *e, const Section *section);
Blocks plugin_blocks(Exporter *e, const Section *section);
Blocks rule_blocks(Exporter *e, const Section *section);
// The configs that lead to a entry: "airbnb > airbnb-base > ./rules/style.js".
const char *blocks_source(Exporter *e, const Entry *entry);
// The last of those alone.
const char *blocks_short_source(Exporter *e, const Entry *entry);
// Comments, and warnings, about the environment variables that a entry's config read.
void blocks_note_variables(Exporter *e, const Entry *entry, Block *block);
