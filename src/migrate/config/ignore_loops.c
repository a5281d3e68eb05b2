#include "migrate/config/ignores.h"

#include "generate/globs.h"

// Nested directories whose patterns are the same but for the directory, as those of Nx's projects.
typedef struct {
    Piece *directories;
    Piece *last; // the first pattern of the last of them
    Pieces patterns;
} Alike;

// A pattern's code as a template with `dir` in it; NULL if it is not about that directory alone.
static const char *template_of(Arena *arena, const Piece *pattern, const char *prefix) {
    const char *code = pattern->open + 1;
    const char *sign = *code == '!' ? "!" : "", *path = code + strlen(sign);
    if (*pattern->open != '"' || !str_starts(path, prefix) || strpbrk(code, "`$\\") ||
        pattern->above.count || pattern->beside)
        return NULL;
    const char *rest = path + strlen(prefix);
    return str_format(arena, "`%s${dir}/%.*s`", sign, (int)strlen(rest) - 1, rest);
}

static void find_alike(Migration *m, const Region *region, Pieces all, Map *groups) {
    const char *prefix = globs_directory(m->arena, m->home, region->section->directory);
    Strings templates = {0};
    size_t first = 0;
    while (first < all.count && !template_of(m->arena, all.items[first], prefix))
        first++;
    for (size_t i = first; i < all.count; i++) {
        const char *code = template_of(m->arena, all.items[i], prefix);
        if (code && i > first + templates.count)
            return; // they do not stand together
        if (code)
            PUSH(m->arena, templates, code);
    }
    if (templates.count < 2)
        return;
    Alike *alike = MAP_ENSURE(m->arena, groups, strings_join(m->arena, templates, ", "), Alike);
    if (!alike->directories)
        alike->directories = piece_array(m->arena);
    PUSH(m->arena, alike->directories->items,
         piece_word(m->arena, str_format(m->arena, "\"%.*s\"", (int)strlen(prefix) - 1, prefix)));
    alike->last = all.items[first];
    for (size_t i = 0; i < templates.count; i++)
        PUSH(m->arena, alike->patterns, all.items[first + i]);
}

// The patterns of one directory cannot affect another, so the loop can stand where the patterns of
// the last of its directories stood.
Pieces loops_shorten(Migration *m, Pieces all) {
    Map groups = {0};
    for (size_t i = 1; i < m->regions.count; i++)
        if (!m->regions.items[i]->children.count)
            find_alike(m, m->regions.items[i], all, &groups);
    for (size_t i = 0; i < groups.count; i++) {
        const Alike *alike = groups.items[i].value;
        if (alike->directories->items.count < 2)
            continue;
        for (size_t j = 0; j < alike->patterns.count; j++)
            alike->patterns.items[j]->open = NULL;
        *alike->last = (Piece){
            .open = "...[",
            .items = alike->directories->items,
            .close = str_concat(m->arena, "].flatMap((dir) => [", groups.items[i].key, "])")};
    }
    Pieces kept = {0};
    for (size_t i = 0; i < all.count; i++)
        if (all.items[i]->open)
            PUSH(m->arena, kept, all.items[i]);
    return kept;
}
