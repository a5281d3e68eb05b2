// Finds the files that ESLint would lint, each with the config array that configures it.
#pragma once

#include "project/session.h"

// A directory that has a config of its own, or where a walk starts.
typedef struct Subtree {
    Arena *arena; // freed when the walk leaves the directory, unless `is_kept`
    bool is_kept;
    const char *directory;
    struct Subtree *parent;
    ConfigArray *array;
    bool is_ignored; // by its own config, though the one above let the walk in
    bool *matched;   // for the file being visited
    size_t files;    // visited so far
    Map configs;     // the SharedConfig for each value of `matched`; see project/groups.h
    void *data;      // the visitor's
} Subtree;

typedef struct Walk Walk;

struct Walk {
    Session *session;
    bool keeps_subtrees; // every subtree lasts as long as the session
    // Each of these may be NULL. `text` has the file's bytes until the callback returns.
    void (*enter)(Walk *walk, Subtree *subtree);
    void (*leave)(Walk *walk, Subtree *subtree);
    void (*visit)(Walk *walk, Subtree *subtree, const char *path, const Buffer *text);
    // A config that the walk does not use: it is in an ignored directory, or CONFIG is one file.
    void (*pass_over)(Walk *walk, const char *config);
    // Whether to stay out of a directory below the first, before any config in it is loaded.
    bool (*leaves_out)(const Walk *walk, bool has_own_config);
    void *data;
    size_t files;
    // A file that is not linted, or a directory that is ignored. A config inside that may still
    // have its own files linted.
    void (*skip)(Walk *walk, Subtree *subtree, const char *path, FileStatus status,
                 bool is_directory);
    bool names_only;       // files are not read, and `text` is empty
    bool reported_missing; // the lack of a config was reported; set it to suppress that error

    // The rest is private.
    Map seen; // the real paths of directories, and files that were named
    Buffer text;
    FileSearch search;
    Glob *glob;       // when the path is one
    size_t glob_base; // the length of the directory before it
};

// Walks directories, files and globs. Loops of links and unreadable files give warnings.
void walk_paths(Walk *walk, Strings paths);
// Walks a directory that exists, given by its absolute path, as `eslint .` would from there.
// Patterns that ignore that very directory, or one above it, do not stop the walk.
void walk_start_at(Walk *walk, const char *directory);
