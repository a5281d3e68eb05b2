// The JavaScript that the build embeds in the library (see src/packaging/Embed.cmake).
#pragma once

typedef struct {
    const char *name, *text;
} EmbeddedScript;

// src/worker. The last row's name is NULL.
extern const EmbeddedScript worker_scripts[];
// src/generate/helpers. The last row's name is NULL.
extern const EmbeddedScript helper_scripts[];
