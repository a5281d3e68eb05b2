// The state of one flat config that is being written.
//
// Each directory that has a config is a section, with three lists of blocks: its plugins, its
// language options and its rules. A section whose list starts with all of its parent's adds only
// the rest. Any other has its whole list written, and is cut out of the blocks above it.
#pragma once

#include "project/session.h"

enum { OLDEST_ESLINT = 8, NEWEST_ESLINT = 10 };

typedef LIST(const Selector *) Selectors;

// One object of the exported array.
typedef struct {
    const char *name;
    Selectors selectors; // all must match, each with its outer ones
    Strings comments;    // that stand above it
    const char *body;    // the members after `files` and `ignores`, as JavaScript
} Block;

typedef LIST(Block) Blocks;

typedef enum { TRACK_PLUGINS, TRACK_LANGUAGE, TRACK_RULES, TRACK_COUNT } Track;

typedef struct Section {
    const char *directory;
    ConfigArray *array;
    Ignores ignores;                 // those of its entries for every file
    bool is_ignored;                 // as a whole: by its own patterns, or as it has no config
    struct Section *parent;          // NULL for the directory that is exported
    LIST(struct Section *) children; // the nearest sections inside it
    Map configs; // the FileConfig of each set of overrides that some file matches
    Blocks blocks[TRACK_COUNT];
    bool inherits[TRACK_COUNT]; // its list starts with all of its parent's
} Section;

typedef struct Exporter {
    Arena *arena;
    Session *session;
    Host *host;
    Diagnostics *diagnostics; // gets a warning for each thing that is left out
    const char *home;         // the directory of the exported file
    const char *base;         // what its patterns are relative to
    int oldest, newest;       // the major versions of ESLint that it must run on
    LIST(Section *) sections; // each before those inside it
    Map variables;            // the name of each loaded module, by its file
    Map taken;                // those names
    Map routes;               // how to reach each origin's file
    Buffer declarations;      // the statements above the array
    Strings helpers;          // the names of those in src/export/helpers that are used
    bool uses_globals;        // it imports the package `globals`
    bool uses_compat;         // and `fixupPluginRules`
    // Gets each file that ESLint 8 lints, as the sections are found. May be NULL.
    void (*visit)(struct Exporter *e, const FileConfig *config, const char *path,
                  const Buffer *text);
    void *data; // the visitor's
} Exporter;

// An exporter for the session's directory and target. `home` is where its file will be.
Exporter *exporter_new(Session *session, const char *home);
// A call of a helper, which is added to the file.
const char *exporter_call(Exporter *e, const char *helper, const char *arguments);
// Warns that something is left out, and returns the same as the text of a comment.
const char *exporter_leave_out(Exporter *e, Site site, const char *message, const char *help);
// The position of the first block of a track that the section does not inherit.
size_t section_first_own(const Section *section, Track track);
