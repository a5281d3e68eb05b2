// One block of the flat config: the files that it is for, and what it sets.
#pragma once

#include "migrate/config/corrections.h"
#include "migrate/config/translator.h"

// An object with the `files` and `ignores` for what matches all of the selectors, as plainly as
// they can be said. What `outer` asks for, if it is not NULL, is left to a call around the block.
JsNode *selection_node(FileTranslator *translator, Selectors selectors, const Selector *outer);
// Whether an override that sets nothing makes ESLint lint files that it otherwise would not.
bool selection_adds_files(const FileTranslator *translator, const Selector *selector);
// Adds what one config or override sets by itself to such an object. Either the layer or the
// correction may be NULL.
void block_fill(FileTranslator *translator, JsNode *object, const Layer *layer,
                const Correction *correction);
