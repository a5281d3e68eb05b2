// The block that says which files are not linted at all.
#pragma once

#include "migrate/config/translator.h"

// Takes the comments on a config's "ignorePatterns", and keeps them in `notes` by their pattern.
void ignores_take_comments(FileTranslator *translator, const Value *patterns, Map *notes);
JsNode *ignores_block(FileTranslator *translator, Map *notes);
// The block that reads the file of --ignore-path; NULL if its patterns are in the other block.
JsNode *ignores_live_file(ModuleWriter *writer);
// Fewer patterns that ignore the same files.
JsNodes ignores_shorten(Arena *arena, JsNodes nodes);
