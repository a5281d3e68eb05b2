// "$ref" and "id" in JSON Schema draft 4.
#pragma once

#include "syntax/value.h"

typedef struct {
    Arena *arena;
    const Value *root;
    Map by_uri; // filled when a reference first needs it
    bool indexed;
} SchemaDocument;

typedef struct {
    const Value *schema; // NULL when nothing has that name
    const char *base;    // the URI that the schema's own "id" is relative to
} SchemaTarget;

// The base URI inside a schema.
const char *schema_base(Arena *arena, const Value *schema, const char *outer);
SchemaTarget schema_follow(SchemaDocument *document, const char *base, const char *reference);
bool schema_has_reference(const Value *schema);
