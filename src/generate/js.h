// Values as JavaScript text. An absolute path in one becomes code that works in any checkout.
#pragma once

#include "generate/layout.h"
#include "generate/sections.h"

// What a value that is being written belongs to. Without one, its strings are written as they are.
typedef struct {
    const ConfigSection *section;
    Site site;        // for a warning about what cannot be written
    const char *what; // "the options of \"semi\""
} ValueOwner;

// A key that starts with this marks a member of an object as `...value`.
#define JS_SPREAD "\xFF"

// Continues the buffer's last line, which is indented by `indent`.
void js_write(Generator *generator, Buffer *out, const Value *value, size_t indent,
              const ValueOwner *owner);
// "key: value,\n" at this indentation. `key` is NULL in an array.
void js_write_member(Generator *generator, Buffer *out, const char *key, const Value *value,
                     size_t indent, const ValueOwner *owner);
// The code for a value; NULL for an array or object that is written member by member.
const char *js_scalar(Generator *generator, const Value *value, const ValueOwner *owner);
// A key with its colon and space.
const char *js_key(Generator *generator, const char *key, const ValueOwner *owner);
// The code that reads a member of an object: `a.b`, or `a["b-c"]`.
const char *js_member(Arena *arena, const char *object, const char *key);
// A value that is written as this very code.
Value *js_code(Arena *arena, const char *code);
// Whether there is anything in the value that cannot be written.
bool js_holds_code(const Value *value);
// Wrapped lines that start with "//".
void js_comment(Buffer *out, size_t indent, const char *text);
