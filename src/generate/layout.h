// JavaScript as a tree of pieces with comments, and its layout in lines of 100 columns.
#pragma once

#include "base/str.h"

typedef struct Piece Piece;
typedef LIST(Piece *) Pieces;

// A word, or a list in brackets.
struct Piece {
    const char *key;    // "rules: ", or NULL
    const char *open;   // all of a word; of a list "{", "[" or a call up to its "("
    const char *close;  // NULL for a word
    Piece *lead;        // of a call, the argument before the array that holds the items
    Pieces items;       // of a list
    Strings above;      // comments on lines of their own, without "//"
    const char *beside; // a comment at the end of its first line
    Strings below;      // comments after the last item
    bool is_tall;       // each item has a line, even if all would fit in one
    bool is_dense;      // items share lines, even if they are members of an object
    // A list is on one line or has a line for each item, and a word's lines stay as they are.
    bool is_regular;
};

Piece *piece_word(Arena *arena, const char *code);
Piece *piece_array(Arena *arena);
Piece *piece_object(Arena *arena);
// `...name(lead, [items])`.
Piece *piece_spread_call(Arena *arena, const char *name, Piece *lead, Pieces items);
void piece_add_comments(Arena *arena, Strings *comments, Strings more);

// Continues the buffer's last line, which is indented by `indent`. The piece's own comments are
// left to the caller.
void layout_write(Buffer *out, const Piece *piece, size_t indent);
// The piece on lines of its own, with its key, its comma and its comments.
void layout_write_item(Buffer *out, const Piece *item, size_t indent);
// The pieces as the items of an array.
const char *layout_text(Arena *arena, Pieces pieces);
void layout_comments(Buffer *out, Strings comments, size_t indent);
