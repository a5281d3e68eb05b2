#include "migrate/config/block.h"

#include "base/path.h"
#include "generate/files.h"
#include "generate/globs.h"
#include "migrate/outline.h"

static bool has_only_extensions(const Glob *glob, Strings extensions) {
    for (size_t i = 0; i < glob->paths.count; i++) {
        const GlobPath *path = &glob->paths.items[i];
        if (!path->count || !strings_have(extensions, path_extension(LAST(*path).text)))
            return false;
    }
    return !glob->negated;
}

static bool matches_only(const Selector *selector, Strings extensions) {
    for (size_t i = 0; i < selector->files.count; i++)
        if (!has_only_extensions(selector->files.items[i].glob, extensions))
            return false;
    return true;
}

bool selection_adds_files(const Paper *paper, const Selector *selector) {
    size_t earlier = paper->scope.is_shared ? 0 : selector->index;
    return files_are_added(paper->w->e, selector) &&
           !matches_only(selector, outline_extensions(paper->w->m, paper->scope.region, earlier));
}

// Whether the region's own extensions are all that is linted in it, at any depth.
static bool lints_only(const Migration *m, const Region *region, Strings extensions) {
    const ConfigArray *array = region->section->array;
    for (size_t i = 0; i < array->selectors.count; i++)
        if (files_are_added(m->exporter, array->selectors.items[i]) &&
            !matches_only(array->selectors.items[i], extensions))
            return false;
    for (size_t i = 0; i < region->children.count; i++)
        if (!lints_only(m, region->children.items[i], extensions))
            return false;
    return true;
}

// In flat config "*.test.*" would have ESLint lint snapshots too, so it names the extensions.
static const char *with_extensions(Paper *paper, const char *pattern) {
    const Region *region = paper->scope.region;
    if (!str_ends(pattern, ".*") || !lints_only(paper->w->m, region, region->extensions))
        return NULL;
    Strings names = {0};
    for (size_t i = 0; i < region->extensions.count; i++)
        PUSH(paper->arena, names, region->extensions.items[i] + 1);
    const char *list = strings_join(paper->arena, names, ",");
    if (names.count > 1)
        list = str_concat(paper->arena, "{", list, "}");
    return str_format(paper->arena, "%.*s%s", (int)strlen(pattern) - 1, pattern, list);
}

// False if the patterns cannot be written plainly. With `is_limited`, they must not make ESLint
// lint more files.
static bool add_patterns(Paper *paper, const Selector *selector, Patterns patterns, bool is_limited,
                         Value *out) {
    const Region *region = paper->scope.region;
    for (size_t i = 0; i < patterns.count; i++) {
        Glob *glob = patterns.items[i].glob;
        Strings rebased = globs_rebase(paper->arena, paper->scope.base, glob, selector->base,
                                       region->section->directory);
        for (size_t j = 0; j < rebased.count; j++) {
            const char *text = rebased.items[j];
            if (is_limited && !str_ends(text, "/*") && !str_ends(text, "/**") &&
                !has_only_extensions(glob, region->extensions))
                text = with_extensions(paper, text);
            if (!text || glob->negated)
                return false;
            Value *pattern = value_string(paper->arena, text);
            if (patterns.items[i].site.span && patterns.items[i].site.source == paper->source)
                pattern->span = *patterns.items[i].site.span;
            value_push(paper->arena, out, pattern);
        }
    }
    return true;
}

// Each pattern has the place of the user's own, to find its comments. It is written from a copy
// without that place, so that the user's code is never copied instead of the rewritten pattern.
static void add_list(Paper *paper, Piece *object, const char *key, const Value *patterns) {
    Piece *list = piece_array(paper->arena);
    for (size_t i = 0; i < patterns->count; i++) {
        const Member *item = &patterns->items[i];
        Value *plain = value_string(paper->arena, item->value->text);
        paper_add(paper, list, NULL, paper_value(paper, plain), item);
    }
    paper_add(paper, object, key, list, NULL);
}

static bool add_plainly(Paper *paper, const Selector *selector, Piece *object) {
    Value *files = value_new(paper->arena, VALUE_ARRAY),
          *ignores = value_new(paper->arena, VALUE_ARRAY);
    if (selector->outer ||
        !add_patterns(paper, selector, selector->files, !files_are_added(paper->w->e, selector),
                      files) ||
        !add_patterns(paper, selector, selector->excluded, false, ignores) || !files->count)
        return false;
    add_list(paper, object, "files", files);
    if (ignores->count)
        add_list(paper, object, "ignores", ignores);
    return true;
}

// For selectors that the user's own patterns cannot express in flat config. The generator always
// can, with combined patterns or with a function, but the result is harder to read.
static void add_exactly(Paper *paper, Selectors selectors, Piece *object) {
    FileChoice choice =
        files_choose(paper->w->e, paper->scope.base, paper->scope.region->section, selectors);
    if (choice.files->count)
        paper_add(paper, object, "files", paper_value(paper, choice.files), NULL);
    if (choice.ignores->count)
        paper_add(paper, object, "ignores", paper_value(paper, choice.ignores), NULL);
    if (choice.comments.count)
        LAST(object->items)->above = choice.comments;
}

static const Selector *without(Arena *arena, const Selector *selector, const Selector *outer) {
    if (!selector || selector == outer)
        return NULL;
    Selector *copy = NEW(arena, Selector);
    *copy = *selector;
    copy->outer = without(arena, selector->outer, outer);
    return copy;
}

Piece *selection_piece(Paper *paper, Selectors all, const Selector *outer) {
    Selectors selectors = {0};
    for (size_t i = 0; i < all.count; i++)
        if (all.items[i] && all.items[i] != outer)
            PUSH(paper->arena, selectors, without(paper->arena, all.items[i], outer));
    Piece *object = piece_object(paper->arena);
    const char *directory =
        globs_directory(paper->arena, paper->scope.base, paper->scope.region->section->directory);
    if (!selectors.count && *directory && !outer) {
        Strings pattern = {.items = (const char *[]){str_concat(paper->arena, directory, "**", "")},
                           .count = 1};
        paper_add(paper, object, "files", paper_value(paper, value_strings(paper->arena, pattern)),
                  NULL);
    } else if (selectors.count > 1 ||
               (selectors.count && !add_plainly(paper, selectors.items[0], object))) {
        add_exactly(paper, selectors, object);
    }
    return object;
}
