// libyaml's events for a text that has been respelled, with their places in the source.
#pragma once

#include "syntax/yaml_respell.h"

#include <yaml.h>

typedef struct {
    Source *source;
    Diagnostics *diagnostics;
    Respelling spelling;
    yaml_parser_t parser;
    yaml_event_t event;
    Span span;                // of the event, in the source
    size_t character, offset; // libyaml counts characters; this is the last one converted to bytes
    size_t tokens;            // how many start before that offset
    bool tab_indented;        // the error that was reported is a tab in the indentation
} YamlEvents;

// `text` has the source's length and positions. libyaml's memory is freed with `scratch`.
YamlEvents *yaml_events_open(Arena *scratch, Source *source, const char *text,
                             Diagnostics *diagnostics);
// Moves to the next event, or reports an error and returns false.
bool yaml_events_next(YamlEvents *events);
// The token of the current scalar or alias. An empty scalar has none of its own.
const YamlToken *yaml_events_token(const YamlEvents *events);
