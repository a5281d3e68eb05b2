// The tables of origins, settings, blocks and config arrays. The packages of a monorepo share
// nearly all of their rows, so each is written once, however many arrays have it.
#pragma once

#include "browse/rules.h"

typedef struct {
    Session *session;
    RuleTables rules;
    Table origins, blocks, values, trees;
    Value *settings, *arrays;
} Catalogue;

// Where the parts of one config array are in the tables.
typedef struct {
    Arena *arena; // the array's, which a walk frees when it leaves the array's directory
    const ConfigArray *array;
    long position;                // in `arrays`
    long *blocks;                 // for each entry; NO_ROW if it has nothing to show
    Map rules, origins, settings; // the position of each, by its address; see row_of
} ArrayRows;

Catalogue catalogue_new(Session *session, Value *document);
ArrayRows *catalogue_add_array(Catalogue *catalogue, Arena *arena, const ConfigArray *array);
long catalogue_rule(Catalogue *catalogue, ArrayRows *array_rows, const Rule *rule);
// All but the rules of a file's config: for each key, the position of its value in `values`.
Value *catalogue_language(Catalogue *catalogue, Arena *scratch, const FileConfig *config);
// The page leaves out what the rule map does: rules whose plugin is not there.
bool catalogue_shows(const ConfigArray *array, const Rule *rule);
