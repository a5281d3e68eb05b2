// One config file as it is being translated, with its comments and its conditions.
#pragma once

#include "migrate/config/conditions.h"
#include "migrate/config/config_comments.h"
#include "migrate/config/writer.h"

// The files that some blocks are for, and what their patterns are relative to.
typedef struct {
    const Region *region;
    const char *base; // the region's directory, unless its blocks name that themselves
    bool is_shared;   // they must read the same in every region
} Scope;

// Where a piece of the result stood in the file.
typedef struct {
    uint32_t offset;
    size_t order; // in which it was noted: an override comes after the block inside it
    Piece *piece;
} Anchor;

typedef struct {
    Writer *w;
    Arena *arena;
    Scope scope;
    Source *source; // NULL for what the user did not write
    Remarks *remarks;
    Conditions *conditions;
    LIST(Anchor) anchors;
} Paper;

Paper *paper_open(Writer *w, Scope scope, Source *source);
// A value as code, with the comments inside it and the conditions that chose it.
Piece *paper_value(Paper *paper, const Value *value);
// Adds `piece` to a list, under `key` if that is not NULL, with the comments around `written`.
void paper_add(Paper *paper, Piece *list, const char *key, Piece *piece, const Member *written);
// Pairs a value of the file with the place of its key, for callers that have only the value.
Member paper_member(const Paper *paper, const Value *value);
// Says that the comments before this value, if nothing else takes them, go above that piece.
void paper_anchor(Paper *paper, const Value *value, Piece *piece);
// Gives the remaining comments to the file's pieces, and warns of conditions that were lost.
void paper_close(Paper *paper, Pieces pieces, const Entry *entry);
