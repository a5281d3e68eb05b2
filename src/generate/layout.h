// JavaScript as a tree of nodes with comments, and its layout in lines of 100 columns.
#pragma once

#include "base/str.h"

typedef struct JsNode JsNode;
typedef LIST(JsNode *) JsNodes;

// A word, or a list in brackets.
struct JsNode {
    const char *key;    // "rules: ", or NULL
    const char *open;   // all of a word; of a list "{", "[" or a call up to its "("
    const char *close;  // NULL for a word
    JsNode *lead;       // of a call, the argument before the array that holds the items
    JsNodes items;      // of a list
    Strings above;      // comments on lines of their own, without "//"
    const char *beside; // a comment at the end of its first line
    Strings below;      // comments after the last item
    bool is_tall;       // each item has a line, even if all would fit in one
    bool is_dense;      // items share lines, even if they are members of an object
    // A list is on one line or has a line for each item, and a word's lines stay as they are.
    bool is_regular;
};

JsNode *js_node_word(Arena *arena, const char *code);
JsNode *js_node_array(Arena *arena);
JsNode *js_node_object(Arena *arena);
// `...name(lead, [items])`.
JsNode *js_node_spread_call(Arena *arena, const char *name, JsNode *lead, JsNodes items);
void js_add_comments(Arena *arena, Strings *comments, Strings more);

// Continues the buffer's last line, which is indented by `indent`. The node's own comments are
// left to the caller.
void layout_write(Buffer *out, const JsNode *node, size_t indent);
// The node on lines of its own, with its key, its comma and its comments.
void layout_write_item(Buffer *out, const JsNode *item, size_t indent);
// The nodes as the items of an array.
const char *layout_text(Arena *arena, JsNodes nodes);
void layout_comments(Buffer *out, Strings comments, size_t indent);
