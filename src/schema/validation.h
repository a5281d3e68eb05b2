// What schema.c (the walk, and the keywords that combine schemas) shares with keywords.c.
#pragma once

#include "schema/ref.h"
#include "schema/schema.h"

typedef struct {
    Arena *arena, *data_arena;
    PatternCache *patterns;
    SchemaDocument document;
    size_t steps;
    int depth;
    bool explain; // the data is known to be invalid, and this pass finds out why
    bool too_costly;
    SchemaProblem *problem; // of the last failure, when explaining
} SchemaValidation;

// A place in the data.
typedef struct DataPlace {
    Value *data;
    const struct DataPlace *parent;
    const char *key; // NULL for an item
    size_t index;
    const char *base; // of the schema's URI
    bool tentative;   // inside anyOf, oneOf or not, where Ajv writes no defaults
} DataPlace;

bool schema_check(SchemaValidation *validation, const Value *schema, DataPlace at);
// Records a failure, and returns false.
bool schema_fail(SchemaValidation *validation, const DataPlace *at, const char *format, ...)
    PRINTF_LIKE(3);
bool schema_check_type(SchemaValidation *validation, const Value *schema, const DataPlace *at);
// The keywords that apply to the data's own type.
bool schema_check_keywords(SchemaValidation *validation, const Value *schema, const DataPlace *at);
