// Gives a value that a script evaluated to the spans at which Node found it written.
//
// The places of a value are numbers with spaces between. For the value, and then for each of its
// members in turn, they are:
//
//     ORIGIN FIT KEY_START KEY_END START END COUNT
//
// FIT is a SpanFit, and COUNT is how many of the value's own members follow. ORIGIN is 0 for a
// value that is written in the same file as what holds it; src/flat/origins.c gives the other
// numbers their meaning. src/worker/origins/places.js writes them.
#pragma once

#include "syntax/value.h"

// Is told of each member whose ORIGIN is not 0.
typedef struct {
    void (*note)(void *context, const Member *member, uint32_t origin);
    void *context;
} OriginListener;

// Returns the ORIGIN of the value itself. Places that are NULL or malformed leave spans unknown.
// `listener` may be NULL.
uint32_t js_places_apply(Value *value, const char *places, const OriginListener *listener);
