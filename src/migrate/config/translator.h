// One config file as it is being translated, with its comments and its conditions.
#pragma once

#include "migrate/config/conditions.h"
#include "migrate/config/config_comments.h"
#include "migrate/config/writer.h"

// The files that some blocks are for, and what their patterns are relative to.
typedef struct {
    const OutlineRegion *region;
    const char *base; // the region's directory, unless its blocks name that themselves
    bool is_shared;   // they must read the same in every region
} BlockLocation;

// Where a node of the result stood in the file.
typedef struct {
    uint32_t offset;
    size_t order; // in which it was noted: an override comes after the block inside it
    JsNode *node;
} Anchor;

typedef struct {
    ModuleWriter *writer;
    Arena *arena;
    BlockLocation location;
    Source *source; // NULL for what the user did not write
    ConfigComments *comments;
    Conditions *conditions;
    LIST(Anchor) anchors;
} FileTranslator;

FileTranslator *translator_open(ModuleWriter *writer, BlockLocation location, Source *source);
// A value as code, with the comments inside it and the conditions that chose it.
JsNode *translator_value(FileTranslator *translator, const Value *value);
// Adds `node` to a list, under `key` if that is not NULL, with the comments around `written`.
void translator_add(FileTranslator *translator, JsNode *list, const char *key, JsNode *node,
                    const Member *written);
// Pairs a value of the file with the place of its key, for callers that have only the value.
Member translator_member(const FileTranslator *translator, const Value *value);
// Says that the comments before this value, if nothing else takes them, go above that node.
void translator_anchor(FileTranslator *translator, const Value *value, JsNode *node);
// Gives the remaining comments to the file's nodes, and warns of conditions that were lost.
void translator_close(FileTranslator *translator, JsNodes nodes, const Entry *entry);
