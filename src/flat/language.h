// The language of a file, its options, and the settings and processor that go with them.
#pragma once

#include "flat/array.h"

#define JAVASCRIPT "@/js"

// Fills in those parts of the block's entry.
void language_describe(FlatArray *flat, Block *block);
// The same for a file's config, as they are written, over the defaults of JavaScript.
void language_complete(Arena *arena, FileConfig *config);
// The last block that applies and has this key, or NULL.
const Block *language_last_with(const FileConfig *config, const char *key);
// The file's language, such as "json/json".
const char *language_name(const FileConfig *config);
// The `settings` of the blocks that apply, merged; NULL when none has any.
Value *language_settings(Arena *arena, const FileConfig *config);
// The options with the language's defaults, validated and normalised. NULL after an error, which is
// reported. For a plugin's language that takes a question to Node.
Value *language_options(Arena *arena, const FileConfig *config);
// The plugin that has the member that a block's "language" or "processor" names. If there is none
// it reports that and gives NULL. `part` is "languages" or "processors".
const PluginCopy *language_find_member(Arena *arena, const FileConfig *config, const Block *block,
                                       const char *key, const char *part);
