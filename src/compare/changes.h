// The differences between two configs, key by key.
#pragma once

#include "compare/effect.h"

// {differences, rules, plugins, languageOptions, globals, parserOptions, settings, parser,
// processor, noInlineConfig, reportUnusedDisableDirectives}, as docs/reference/json.md has them for
// a diff. A rule that is the same under another ID is no difference: `renamed` gets its new ID by
// its old.
Value *effect_changes(Arena *arena, const Effect *old, const Effect *new, Value *renamed);
// Compares every key of two objects that describe configs, adds the change of each to `out`, and
// counts the differences. A table, such as "globals", gets "added", "removed" and "changed". Any
// other key gets {old, new}, or null if it is the same. A key that one object lacks is empty there.
size_t compare_keys(Arena *arena, const Value *old, const Value *new, Value *out);

// One thing that differs.
typedef struct {
    const char *table; // "rules"; NULL if it stands alone, as the parser does
    const char *name;
} ConfigChange;

typedef LIST(ConfigChange) ConfigChanges;

// Each difference in a result of effect_changes, those of rules first.
ConfigChanges changes_list(Arena *arena, const Value *changes);
// Whether two effects of one session are the same in that one thing.
bool effects_agree_on(const Effect *a, const Effect *b, ConfigChange change);
