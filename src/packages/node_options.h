// The variable NODE_OPTIONS, as far as it decides what code Node loads.
#pragma once

#include "base/str.h"

typedef struct {
    const char *name;  // "--require", with underscores made dashes and "-r" and "-C" spelled out
    const char *value; // NULL if it has none
} NodeOption;

typedef LIST(NodeOption) NodeOptions;

// Those that the variable holds now.
NodeOptions node_options_read(Arena *arena);
// The text from which Node would read these options.
const char *node_options_write(Arena *arena, NodeOptions options);
