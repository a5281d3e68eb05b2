// Tells the path of a config from the other things that an argument can be.
#pragma once

#include <stdbool.h>

// Whether the word is spelled like a config's path, and so cannot be the name of a rule.
bool looks_like_config_path(const char *word);
// Whether the path is a config, or a directory with a config of its own. No JavaScript is run to
// find out, so a JavaScript config in a directory counts by its name alone.
bool path_holds_config(const char *path);
