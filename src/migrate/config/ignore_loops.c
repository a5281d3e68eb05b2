#include "migrate/config/ignores.h"

#include "generate/globs.h"

// Nested directories whose patterns are the same but for the directory, as those of Nx's projects.
typedef struct {
    JsNode *directories;
    JsNode *last; // the first pattern of the last of them
    JsNodes patterns;
} SimilarDirectories;

// A pattern's code as a template with `dir` in it; NULL if it is not about that directory alone.
static const char *template_of(Arena *arena, const JsNode *pattern, const char *prefix) {
    const char *code = pattern->open + 1;
    const char *sign = *code == '!' ? "!" : "", *path = code + strlen(sign);
    if (*pattern->open != '"' || !str_starts(path, prefix) || strpbrk(code, "`$\\") ||
        pattern->above.count || pattern->beside)
        return NULL;
    const char *rest = path + strlen(prefix);
    return str_format(arena, "`%s${dir}/%.*s`", sign, (int)strlen(rest) - 1, rest);
}

static void find_similar(Migration *migration, const OutlineRegion *region, JsNodes all,
                         Map *groups) {
    const char *prefix =
        globs_directory(migration->arena, migration->home, region->section->directory);
    Strings templates = {0};
    size_t first = 0;
    while (first < all.count && !template_of(migration->arena, all.items[first], prefix))
        first++;
    for (size_t i = first; i < all.count; i++) {
        const char *code = template_of(migration->arena, all.items[i], prefix);
        if (code && i > first + templates.count)
            return; // they do not stand together
        if (code)
            PUSH(migration->arena, templates, code);
    }
    if (templates.count < 2)
        return;
    SimilarDirectories *similar =
        MAP_ENSURE(migration->arena, groups, strings_join(migration->arena, templates, ", "),
                   SimilarDirectories);
    if (!similar->directories)
        similar->directories = js_node_array(migration->arena);
    PUSH(migration->arena, similar->directories->items,
         js_node_word(migration->arena,
                      str_format(migration->arena, "\"%.*s\"", (int)strlen(prefix) - 1, prefix)));
    similar->last = all.items[first];
    for (size_t i = 0; i < templates.count; i++)
        PUSH(migration->arena, similar->patterns, all.items[first + i]);
}

// The patterns of one directory cannot affect another, so the loop can stand where the patterns of
// the last of its directories stood.
JsNodes ignores_with_loops(Migration *migration, JsNodes all) {
    Map groups = {0};
    for (size_t i = 1; i < migration->regions.count; i++)
        if (!migration->regions.items[i]->children.count)
            find_similar(migration, migration->regions.items[i], all, &groups);
    for (size_t i = 0; i < groups.count; i++) {
        const SimilarDirectories *similar = groups.items[i].value;
        if (similar->directories->items.count < 2)
            continue;
        for (size_t j = 0; j < similar->patterns.count; j++)
            similar->patterns.items[j]->open = NULL;
        *similar->last = (JsNode){.open = "...[",
                                  .items = similar->directories->items,
                                  .close = str_concat(migration->arena, "].flatMap((dir) => [",
                                                      groups.items[i].key, "])")};
    }
    JsNodes kept = {0};
    for (size_t i = 0; i < all.count; i++)
        if (all.items[i]->open)
            PUSH(migration->arena, kept, all.items[i]);
    return kept;
}
