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

bool selection_adds_files(const FileTranslator *translator, const Selector *selector) {
    size_t earlier = translator->location.is_shared ? 0 : selector->index;
    return files_are_added(translator->writer->generator, selector) &&
           !matches_only(selector, outline_extensions(translator->writer->migration,
                                                      translator->location.region, earlier));
}

// Whether the region's own extensions are all that is linted in it, at any depth.
static bool lints_only(const Migration *migration, const OutlineRegion *region,
                       Strings extensions) {
    const ConfigArray *array = region->section->array;
    for (size_t i = 0; i < migration->more_extensions.count; i++)
        if (!strings_have(extensions, migration->more_extensions.items[i]))
            return false;
    for (size_t i = 0; i < array->selectors.count; i++)
        if (files_are_added(migration->generator, array->selectors.items[i]) &&
            !matches_only(array->selectors.items[i], extensions))
            return false;
    for (size_t i = 0; i < region->children.count; i++)
        if (!lints_only(migration, region->children.items[i], extensions))
            return false;
    return true;
}

// In flat config "*.test.*" would have ESLint lint snapshots too, so it names the extensions.
static const char *with_extensions(FileTranslator *translator, const char *pattern) {
    const OutlineRegion *region = translator->location.region;
    if (!str_ends(pattern, ".*") ||
        !lints_only(translator->writer->migration, region, region->extensions))
        return NULL;
    Strings names = {0};
    for (size_t i = 0; i < region->extensions.count; i++)
        PUSH(translator->arena, names, region->extensions.items[i] + 1);
    const char *list = strings_join(translator->arena, names, ",");
    if (names.count > 1)
        list = str_concat(translator->arena, "{", list, "}");
    return str_format(translator->arena, "%.*s%s", (int)strlen(pattern) - 1, pattern, list);
}

// False if the patterns cannot be written plainly. With `is_limited`, they must not make ESLint
// lint more files.
static bool add_patterns(FileTranslator *translator, const Selector *selector, Patterns patterns,
                         bool is_limited, Value *out) {
    const OutlineRegion *region = translator->location.region;
    for (size_t i = 0; i < patterns.count; i++) {
        Glob *glob = patterns.items[i].glob;
        Strings rebased = globs_rebase(translator->arena, translator->location.base, glob,
                                       selector->base, region->section->directory);
        for (size_t j = 0; j < rebased.count; j++) {
            const char *text = rebased.items[j];
            if (is_limited && !str_ends(text, "/*") && !str_ends(text, "/**") &&
                !has_only_extensions(glob, region->extensions))
                text = with_extensions(translator, text);
            if (!text || glob->negated)
                return false;
            Value *pattern = value_string(translator->arena, text);
            if (patterns.items[i].site.span && patterns.items[i].site.source == translator->source)
                pattern->span = *patterns.items[i].site.span;
            value_push(translator->arena, out, pattern);
        }
    }
    return true;
}

// Each pattern has the place of the user's own, to find its comments. It is written from a copy
// without that place, so that the user's code is never copied instead of the rewritten pattern.
static void add_list(FileTranslator *translator, JsNode *object, const char *key,
                     const Value *patterns) {
    JsNode *list = js_node_array(translator->arena);
    for (size_t i = 0; i < patterns->count; i++) {
        const Member *item = &patterns->items[i];
        Value *plain = value_string(translator->arena, item->value->text);
        translator_add(translator, list, NULL, translator_value(translator, plain), item);
    }
    translator_add(translator, object, key, list, NULL);
}

static bool add_plainly(FileTranslator *translator, const Selector *selector, JsNode *object) {
    Value *files = value_new(translator->arena, VALUE_ARRAY),
          *ignores = value_new(translator->arena, VALUE_ARRAY);
    if (selector->outer ||
        !add_patterns(translator, selector, selector->files,
                      !files_are_added(translator->writer->generator, selector), files) ||
        !add_patterns(translator, selector, selector->excluded, false, ignores) || !files->count)
        return false;
    add_list(translator, object, "files", files);
    if (ignores->count)
        add_list(translator, object, "ignores", ignores);
    return true;
}

// False only when it is certain that no file matches all of the patterns.
static bool may_match(Arena *arena, Strings patterns) {
    for (size_t i = 0; i < patterns.count; i++) {
        const Selector *later = globs_selector(arena, "", patterns.items[i]);
        for (size_t j = 0; j < i; j++) {
            const Selector *earlier = globs_selector(arena, "", patterns.items[j]);
            if (earlier->files.count && later->files.count &&
                globs_are_disjoint(arena, earlier, later))
                return false;
        }
    }
    return true;
}

// Whether another of the patterns makes this one needless, as "**/*.spec.ts" does "**/*.ts".
static bool is_implied(Strings patterns, const char *pattern) {
    const char *stars = strstr(pattern, "**/*");
    if (!stars || strpbrk(stars + strlen("**/*"), "*?[]{}()\\/"))
        return false;
    for (size_t i = 0; i < patterns.count; i++) {
        const char *other = patterns.items[i];
        if (other != pattern && !strncmp(other, pattern, (size_t)(stars - pattern)) &&
            str_ends(other, stars + strlen("**/*")))
            return true;
    }
    return false;
}

// The generator combines every pattern of one selector with every pattern of the next.
static Value *without_needless(Arena *arena, Value *files) {
    Value *kept = value_new(arena, VALUE_ARRAY);
    Map seen = {0};
    for (size_t i = 0; i < files->count; i++) {
        Strings all = value_texts(arena, files->items[i].value), needed = {0};
        for (size_t j = 0; j < all.count; j++)
            if (!is_implied(all, all.items[j]))
                PUSH(arena, needed, all.items[j]);
        if (!may_match(arena, all) || !map_add(arena, &seen, strings_join(arena, needed, "\n")))
            continue;
        if (needed.count == 1)
            value_push(arena, kept, value_string(arena, needed.items[0]));
        else
            value_push(arena, kept, value_strings(arena, needed));
    }
    return kept->count ? kept : files; // without `files`, the block would be for every file
}

// For selectors that the user's own patterns cannot express in flat config. The generator always
// can, with combined patterns or with a function, but the result is harder to read.
static void add_exactly(FileTranslator *translator, Selectors selectors, JsNode *object) {
    FileChoice choice = files_choose(translator->writer->generator, translator->location.base,
                                     translator->location.region->section, selectors);
    choice.files = without_needless(translator->arena, choice.files);
    if (choice.files->count)
        translator_add(translator, object, "files", translator_value(translator, choice.files),
                       NULL);
    if (choice.ignores->count)
        translator_add(translator, object, "ignores", translator_value(translator, choice.ignores),
                       NULL);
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

JsNode *selection_node(FileTranslator *translator, Selectors all, const Selector *outer) {
    Selectors selectors = {0};
    for (size_t i = 0; i < all.count; i++)
        if (all.items[i] && all.items[i] != outer)
            PUSH(translator->arena, selectors, without(translator->arena, all.items[i], outer));
    JsNode *object = js_node_object(translator->arena);
    const char *directory = globs_directory(translator->arena, translator->location.base,
                                            translator->location.region->section->directory);
    if (!selectors.count && *directory && !outer) {
        Strings pattern = {.items =
                               (const char *[]){str_concat(translator->arena, directory, "**", "")},
                           .count = 1};
        translator_add(translator, object, "files",
                       translator_value(translator, value_strings(translator->arena, pattern)),
                       NULL);
    } else if (selectors.count > 1 ||
               (selectors.count && !add_plainly(translator, selectors.items[0], object))) {
        add_exactly(translator, selectors, object);
    }
    return object;
}
