// The form in which values come back from Node and rest in the cache.
//
// It holds what JSON cannot (Infinity, regexes, objects that stand in two places), needs no copy of
// a string, and lets a plugin's schemas and configs stay undecoded until they are wanted. Each
// value is a tag and, for most, text that ends with a zero byte:
//
//     u z t f          undefined, null, true, false
//     n s r d F o      number, string, regex, date, function, opaque; j is a string as JSON
//     [COUNT  {COUNT   items, or pairs of a string and a value
//     @NUMBER          the container that was opened that many containers ago
//     =NAME            the identity of the value that follows
//     PBYTES           a value that is decoded later, and numbers its containers anew
//
// src/worker/wire.js writes it.
#pragma once

#include "syntax/value.h"

// NULL when the bytes are malformed. They must outlive the value.
Value *wire_read(Arena *arena, const char *bytes, size_t length);
// The value that a packed one stands for, decoded into `arena` each time. Any other value is
// returned as it is.
const Value *wire_peek(Arena *arena, const Value *value);
// Decodes a packed value in place (to undefined if it is malformed) and returns it. Any other
// value, NULL included, is returned as it is.
Value *wire_unpack(Arena *arena, Value *value);
