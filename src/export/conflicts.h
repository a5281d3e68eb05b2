// The plugin conflicts of a flat config, and how each is to be mended, as plain data.
#pragma once

#include "project/session.h"

// One of the objects under a key.
typedef struct {
    const Install *install;
    const char *name;   // its key in the mended config, which objects of one install share
    const char *origin; // "eslint-plugin-import 2.32.0, from eslint-config-next"
    Value *also; // names or positions of other blocks whose settings are for this one, not for all
} ConflictingPlugin;

typedef struct {
    const char *key;
    LIST(ConflictingPlugin) plugins; // in the order in which they are first registered
    bool needs_scopes;               // they do not all become one
    Site site;                       // in the user's files, where the last of them comes in
} Conflict;

typedef struct {
    ConfigArray *array;
    const char *file;                 // the config; NULL when there is none
    const char *base;                 // its directory
    Strings sources;                  // the files that it is made of
    LIST(const FileConfig *) configs; // one for each set of blocks that some file matches
    LIST(Conflict) conflicts;
} Conflicts;

// Loads the session's flat config, and reports all that is wrong with it but its conflicts.
Conflicts *conflicts_find(Session *session);
// The key that a plugin has in the mended config. `conflicts` is a Conflicts.
const char *conflicts_new_key(const void *conflicts, const Plugin *plugin);
