#include "glob/braces.h"

#include "base/bounds.h"

enum { MOST_WORK = 4 * 1024 * 1024 }; // bytes read in expanding one pattern

typedef struct {
    size_t open, close;
    bool has_comma;
} Group;

typedef LIST(Group) Groups;

typedef struct {
    Arena *arena;
    Strings *out;
    Groups open; // scratch space
    size_t work;
} Expander;

// The first outermost group that has a comma; its `close` is 0 when there is none.
static Group first_group(Expander *e, const char *text) {
    Group first = {0};
    e->open.count = 0;
    for (size_t at = 0; text[at]; at++) {
        if (text[at] == '\\' && text[at + 1]) {
            at++;
        } else if (text[at] == '{') {
            PUSH(e->arena, e->open, (Group){.open = at});
        } else if (text[at] == ',' && e->open.count) {
            LAST(e->open).has_comma = true;
        } else if (text[at] == '}' && e->open.count) {
            Group group = e->open.items[--e->open.count];
            group.close = at;
            if (group.has_comma && (!first.close || group.open < first.open))
                first = group;
        }
    }
    return first;
}

static bool expand(Expander *e, const char *text, int depth) {
    e->work += strlen(text);
    if (e->work > MOST_WORK || depth > LIMIT_VALUE_DEPTH)
        return false;
    Group group = first_group(e, text);
    if (!group.close || (group.open && text[group.open - 1] == '$')) {
        PUSH(e->arena, *e->out, text);
        return e->out->count <= LIMIT_GLOB_ALTERNATIVES;
    }
    const char *before = str_slice(e->arena, text, group.open);
    for (size_t at = group.open + 1, start = at, nesting = 0; at <= group.close; at++) {
        if (at == group.close || (text[at] == ',' && !nesting)) {
            const char *choice = str_slice(e->arena, text + start, at - start);
            if (!expand(e, str_concat(e->arena, before, choice, text + group.close + 1), depth + 1))
                return false;
            start = at + 1;
        } else if (text[at] == '\\') {
            at++;
        } else if (text[at] == '{') {
            nesting++;
        } else if (text[at] == '}') {
            nesting--;
        }
    }
    return true;
}

bool braces_expand(Arena *arena, const char *pattern, Strings *out) {
    return expand(&(Expander){.arena = arena, .out = out}, pattern, 0);
}
