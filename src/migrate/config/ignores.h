// The block that says which files are not linted at all.
#pragma once

#include "migrate/config/translator.h"

// Takes the comments on a config's "ignorePatterns", and keeps them in `notes` by their pattern.
void ignores_take_comments(FileTranslator *translator, const Value *patterns, Map *notes);
JsNode *ignores_block(FileTranslator *translator, Map *notes);
// The same patterns, with one loop for each set of directories that have the same ones.
JsNodes ignores_with_loops(Migration *migration, JsNodes all);
