// What the two halves of the pass before libyaml share: yaml_respell.c finds the tokens, and
// yaml_speller.c spells the scalars, anchors and tags among them.
#pragma once

#include "syntax/yaml_respell.h"

typedef struct {
    Source *source;
    const char *text; // terminated, with no other zero byte
    size_t at;        // the next byte to read
    Respelling *out;
} YamlSpeller;

static inline bool yaml_is_break(char c) {
    return c == '\n' || c == '\r';
}

// White space, or the end of the text.
static inline bool yaml_is_gap(char c) {
    return c == ' ' || c == '\t' || yaml_is_break(c) || !c;
}

static inline bool yaml_is_flow_mark(char c) {
    return c == ',' || c == '[' || c == ']' || c == '{' || c == '}';
}

// Whether a line is --- or ..., with nothing attached.
static inline bool yaml_is_document_mark(const char *line) {
    return (str_starts(line, "---") || str_starts(line, "...")) && yaml_is_gap(line[3]);
}

// Records the problem that ends the pass, and returns false.
bool yaml_refuse(YamlSpeller *speller, size_t start, size_t end, const char *message,
                 const char *help);

// Each takes the scalar that starts at `s->at`, and returns false after a problem. `parent` is the
// column of the block collection around it, which its further lines must be indented past.
bool yaml_spell_plain(YamlSpeller *speller, int parent, bool in_flow);
bool yaml_spell_quoted(YamlSpeller *speller);
// `margin` is the column at which libyaml is to find the lines.
bool yaml_spell_block(YamlSpeller *speller, int parent, size_t margin);
// These take an anchor or an alias, and a tag, in the same way.
bool yaml_spell_anchor(YamlSpeller *speller);
bool yaml_spell_tag(YamlSpeller *speller);
