// Where a flat config's parts were written. Node finds that out; this turns its answer into the
// model's origins, nodes and spans.
//
// The places of a block are numbers with spaces between. For the block, and then for each member in
// turn, they are: its origin, the span of its key, the span of its value, and how many of its own
// members follow. The origin is 0 for that of what holds it, and otherwise 1 + 2 * its number, plus
// 1 if it is a guess.
#pragma once

#include "flat/array.h"

// Makes the config's own origin and the root of the tree.
void origins_start(FlatArray *flat);
// Reads the origins of Node's answer.
void origins_read(FlatArray *flat);
// Gives a block its spans, and returns its origin. Places that are malformed are left unknown.
const Origin *origins_place(FlatArray *flat, Value *block, const char *places);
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
