// The differences between two effects.
#pragma once

#include "compare/effect.h"

// {differences, rules, plugins, languageOptions, globals, parserOptions, settings, parser,
// processor, noInlineConfig, reportUnusedDisableDirectives}, as docs/reference/json.md has them for
// a diff. A rule that is the same under another ID is no difference: `renamed` gets its new ID by
// its old.
Value *effect_changes(Arena *arena, const Effect *old, const Effect *new, Value *renamed);
// Adds "added", "removed" and "changed" to `out`, and counts them.
size_t compare_tables(Arena *arena, const Value *old, const Value *new, Value *out);
