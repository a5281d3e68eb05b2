// The project as the layers above see it: its files, packages and JavaScript. Yarn Plug'n'Play
// keeps packages in archives, and this is the one place that knows.
#pragma once

#include "host/evaluator.h"

typedef struct {
    const char *directory; // NULL for a file in no package
    const char *name;      // NULL likewise
    const char *version;   // may be NULL
    const Value *manifest; // may be NULL
    bool installed;        // it is in a node_modules, so not the user's to edit
} Package;

typedef struct {
    Arena *arena;
    const char *cwd;
    Fs fs;
    Finder finder;
    Evaluator *evaluator;
    Progress progress;
    const char *plug_and_play;
    Map lookups, packages; // answers given before
} Host;

// `start` is the directory from which ESLint's command and a .pnp.cjs are looked for.
Host *host_new(Arena *arena, const char *start, Overlays overlays, EvaluatorSettings settings);
// require.resolve from a directory. With `hooked`, through the hooks that configs added to Node.
const Lookup *host_find(Host *host, const char *directory, const char *request, bool hooked);
// A file as text, or NULL and an errno value. `diagnostics` gets a warning about its encoding, and
// may be NULL.
Source *host_read(Host *host, const char *path, Diagnostics *diagnostics, int *error);
// The text of a script as Node ran it, whatever lies over the file; or NULL.
Source *host_read_script(Host *host, const char *path);
// Whether only Plug'n'Play can see this path.
bool host_is_archived(const Host *host, const char *path);
// The value of the package.json in this very directory; NULL if it has none that can be parsed.
const Value *host_manifest(Host *host, const char *directory);
// The package that holds a file. Never NULL.
const Package *host_package(Host *host, const char *file);
// Warns of each script that ran from the disk while other text lies over it.
void host_warn_of_unsaved_scripts(Host *host, Diagnostics *diagnostics);
// The path with its links resolved, or as it is when that cannot be done.
const char *host_real_path(Host *host, const char *path);
// If the source is a script's, reads it and finds the spans of its value. Other sources have
// theirs.
void host_locate(Host *host, Source *source);
// The place of a site in any source.
Place host_place(Host *host, Site site);
// A path, a source, or a source and line, as people are shown it.
const char *host_show(const Host *host, const char *path);
const char *host_show_source(const Host *host, const Source *source);
const char *host_show_site(Host *host, Site site);
// "name 1.2.3".
const char *package_label(Arena *arena, const Package *package);
