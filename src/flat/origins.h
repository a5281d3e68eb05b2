// Where a flat config's parts were written. Node finds that out; this turns its answer into the
// model's origins, nodes and spans.
//
// Node lists the origins, and then refers to each by a code: 1 + 4 * its number, plus 1 if it is a
// guess and 2 if the setting is computed. syntax/js_places.h describes the places of a block.
#pragma once

#include "flat/array.h"

// Makes the config's own origin and the root of the tree.
void origins_start(FlatArray *flat);
// Reads the origins of Node's answer.
void origins_read(FlatArray *flat);
// Gives a block its spans, and returns its origin. Places that are malformed are left unknown.
const Origin *origins_place(FlatArray *flat, Value *block, const char *places);
// Reads [the code of an origin, the start and end of a span], and returns the origin.
const Origin *origins_site(FlatArray *flat, const Value *described, Site *site);
// How the block at this position of the exported array was put together; NULL if there is nothing
// to say. It is defined in assembly.c.
const struct Assembly *origins_assembly(FlatArray *flat, size_t position);
// An origin that is no file, such as the command line.
const Origin *origin_labelled(FlatArray *flat, Source *source, bool own);
// That of a member, given that of what holds it.
const Origin *origin_of_member(const FlatArray *flat, const Member *member, const Origin *outer);
// The place of a key that a block has itself, or else of the block.
Site block_site(const Block *block, const char *key);
// `site` if it is in the user's files, and otherwise their import that leads to the origin.
Site origin_own_site(const Origin *origin, Site site);
// "the block "next" of eslint-config-next 16.0.0", "the block at eslint.config.js:4".
const char *block_label(const FlatArray *flat, const Block *block);
