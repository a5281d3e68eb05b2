// The pass before libyaml. libyaml reads YAML 1.1 and ESLint's js-yaml reads 1.2, and they cut a
// text into tokens differently: `?:`, `:function`, `&a.b`, tabs, U+2028. This pass cuts it as
// js-yaml does and spells each token in a way that both read alike. libyaml then does the grammar.
#pragma once

#include "diag/diag.h"

typedef struct {
    Span spelled, written; // in the new text, and in the source
    bool first;            // on its line
    bool plain;            // a scalar that had no quotes, so its text decides its type
    bool merges;           // it stands where js-yaml takes << for the merge key
} YamlToken;

typedef struct {
    Buffer text; // all that came before the problem, if there was one
    LIST(YamlToken) tokens;
    Diagnostics *problem; // empty, or the one error that ended the pass
    bool tab_indented;    // that error is a tab in the indentation
} Respelling;

// `text` is terminated, and has the source's length and positions.
Respelling yaml_respell(Arena *arena, Source *source, const char *text);
