// The language of a file, its options, and the settings and processor that go with them.
#pragma once

#include "flat/array.h"

#define JAVASCRIPT "@/js"

// Fills in the language, its options, the settings and the processor of the block's entry.
void language_describe(FlatArray *flat, Block *block);
// Fills in the language, its options and the settings of a file's config. The options are merged as
// they are written, over the defaults of JavaScript if that is the language.
void language_complete(Arena *arena, FileConfig *config);
// The last block that applies and has this key, or NULL.
const Block *language_last_with(const FileConfig *config, const char *key);
// The file's language, such as "json/json".
const char *language_name(const FileConfig *config);
// The `settings` of the blocks that apply, merged; NULL when none has any.
Value *language_settings(Arena *arena, const FileConfig *config);
// The options with the language's defaults, validated and normalised. NULL after an error, which is
// reported. A plugin's language is asked in Node to do this.
Value *language_options(Arena *arena, const FileConfig *config);
// Finds the plugin that supplies what the block's `key`, "language" or "processor", names. `part`
// is where plugins keep those: "languages" or "processors". NULL after an error, which is reported.
const PluginCopy *language_find_member(Arena *arena, const FileConfig *config, const Block *block,
                                       const char *key, const char *part);
