// The JavaScript that the build embeds in the library (see src/packaging/Embed.cmake).
#pragma once

typedef struct {
    const char *name, *text;
} EmbeddedScript;

// src/worker. The last row's name is NULL.
extern const EmbeddedScript worker_scripts[];
// A hash of their text, which the build makes so that a warm run need not read them.
extern const char worker_scripts_digest[];
// src/generate/helpers. The last row's name is NULL.
extern const EmbeddedScript helper_scripts[];
