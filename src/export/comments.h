// Inline comments that will not do under an exported config what they did before.
#pragma once

#include "model/file_config.h"

typedef struct {
    const FileConfig *config;
    // The prefix that a plugin's rule has in the exported config.
    const char *(*prefix_of)(const void *data, const Plugin *plugin);
    const void *data;
    bool may_unify;        // --mode unified would make one plugin of one install
    bool had_environments; // the config that is exported read `eslint-env` comments
} Renaming;

// Warns of each in the file at `path`, with the names to write.
void comments_review(const Renaming *renaming, const char *path, const Buffer *bytes);
