// The options of rules such as no-restricted-imports, as a list of what they ban.
#pragma once

#include "syntax/value.h"

typedef struct {
    const char *section; // the option that lists it: "paths", "patterns"; "" for the options' list
    const Member *item;  // as it is written there; one item can hold several bans
    const char *name;    // a module, a global, a selector, a pattern; "" for any object
    const char *member;  // the import or property of it that is banned; NULL for all of it
    const Value *patterns; // for a gitignore pattern, all the patterns of its group; or NULL
    bool is_regex;
} Ban;

typedef LIST(Ban) Bans;

// Whether a rule's options are a list of bans. `rule` is its name without that of its plugin.
bool bans_are_options_of(const char *rule);
// `value` is a rule's severity and options.
Bans bans_read(Arena *arena, const Value *value);
// Whether some ban in the list forbids all that this one does. In doubt the answer is yes.
bool bans_cover(Arena *arena, Bans bans, const Ban *ban, bool are_selectors);
// "lodash", "get from lodash".
const char *ban_label(Arena *arena, const Ban *ban);
// The rule's value with these bans added to it.
Value *bans_add(Arena *arena, const Value *value, Bans more);
