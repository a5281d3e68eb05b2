// The directories below the one in question that have their own config, as the packages of a
// monorepo do. Nothing here loads a config.
#pragma once

#include "project/session.h"

typedef struct {
    const char *directory, *config;
    bool is_package; // it has a package.json, or the project.json of an Nx project
    bool is_read;    // the answer covers its files with that config
} OwnConfig;

typedef struct {
    Session *session;
    Map by_directory; // each OwnConfig
} OwnConfigs;

// Adds the directory if it has a config and is not the one in question.
void own_configs_add(OwnConfigs *found, const char *directory, bool is_read);
// Adds the packages in and below a directory that no walk enters. It lists a bounded number of
// directories, nearest first.
void own_configs_search(OwnConfigs *found, const char *top, size_t most_directories);
