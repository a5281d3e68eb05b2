// JavaScript's objects as ESLint merges and prints them.
//
// Node sends each function as a VALUE_FUNCTION whose text is a number. For an object with methods,
// such as a parser, it sends only the methods, the name and the version. It adds the members below.
#pragma once

#include "syntax/value.h"

#define KEY_PRINTED "<toJSON>"   // a list of the one value that the object's toJSON gives
#define KEY_IS_ESPREE "<espree>" // it is ESLint's own parser
#define KEY_FILE "<file>"        // the module that a parser came from
#define KEY_MEMBER "<member>"    // "key/name", for a processor that a plugin has

// Whether it is an object and no array. A regex or a date is one, with no members.
bool object_is(const Value *value);
bool object_has_method(const Value *object);
bool object_has_function(const Value *object, const char *key);
// "name@version" for a plugin, parser or processor, or NULL when it has no name.
const char *object_id(Arena *arena, const Value *object);
// The path that Node put under `key`. NULL when there is none, or it is not absolute.
const char *object_path(Arena *arena, const Value *object, const char *key);
// A shallow copy. NULL gives an empty object.
Value *object_copy(Arena *arena, const Value *object);
// Merges `second` into `first`: objects deeply, while an array replaces and `undefined` does not.
// `first` must be a copy. The objects in it are copied before they are changed, and then noted in
// `copies`, so that many merges cost no more than what they add.
void object_merge(Arena *arena, Value *first, const Value *second, Map *copies);

// How to print a value, and the first part of it that ESLint could not print.
typedef struct {
    Arena *arena;
    bool names_parsers;     // an object with methods is printed as its name
    bool spreads_arrays;    // an array is printed as an object
    bool skips_to_json;     // an object is printed by its members even if it has a toJSON method
    const char *bad_key;    // the first key whose value makes ESLint's printing throw
    const char *parent_key; // the key of the object that has that key
    const Value *bad_value; // that value itself; NULL when all can be printed
} Printing;

// The value as JSON.stringify sees it.
Value *object_printed(Printing *printing, const Value *value);
// The value as it is sent back to Node, with each function written as { "<function>": number }.
Value *object_for_node(Arena *arena, const Value *value);
