#include "flat/compat.h"

#include "base/path.h"
#include "flat/objects.h"
#include "glob/glob.h"
#include "glob/ignore.h"
#include "glob/minimatch.h"

typedef LIST(Glob *) Globs;

typedef struct {
    Globs files, excluded;
} CompatOverride;

struct CompatPatterns {
    const char *base;
    LIST(CompatOverride) overrides; // all must match; none when it stands for `ignores`
    Ignores ignores;
};

static bool compile(Arena *arena, const Value *patterns, Globs *globs) {
    Strings texts = value_texts(arena, patterns);
    for (size_t i = 0; i < texts.count; i++) {
        PUSH(arena, *globs, glob_compile(arena, texts.items[i], true));
        if (!LAST(*globs))
            return false;
    }
    return true;
}

static bool read_ignores(Arena *arena, const Value *described, CompatPatterns *compat) {
    IgnoreSources sources = {0};
    for (size_t i = 0; i < value_count(described); i++) {
        const Value *source = described->items[i].value;
        PUSH(arena, sources,
             (IgnoreSource){.patterns = value_texts(arena, value_get(source, "patterns")),
                            .base = object_path(arena, source, "base")});
        if (!LAST(sources).base)
            return false;
    }
    compat->ignores = ignores_combine(arena, sources);
    compat->base = compat->ignores.base;
    return sources.count > 0;
}

const CompatPatterns *compat_read(Arena *arena, const Value *described) {
    CompatPatterns *compat = NEW(arena, CompatPatterns);
    const Value *overrides = value_get(described, "overrides");
    if (!value_count(overrides)) {
        if (!read_ignores(arena, value_get(described, "ignores"), compat))
            return NULL;
        return compat;
    }
    compat->base = object_path(arena, described, "base");
    for (size_t i = 0; i < overrides->count; i++) {
        const Value *written = overrides->items[i].value;
        CompatOverride override = {0};
        if (!compile(arena, value_get(written, "files"), &override.files) ||
            !compile(arena, value_get(written, "excluded"), &override.excluded))
            return NULL;
        PUSH(arena, compat->overrides, override);
    }
    if (!compat->base)
        return NULL;
    return compat;
}

static bool any_matches(Globs globs, const char *relative) {
    for (size_t i = 0; i < globs.count; i++)
        if (glob_match(globs.items[i], relative))
            return true;
    return false;
}

bool compat_matches(Arena *scratch, const CompatPatterns *compat, const char *path,
                    bool is_directory) {
    const char *relative = path_below(compat->base, path);
    if (!relative)
        relative = path_relative(scratch, compat->base, path);
    if (!compat->overrides.count)
        return ignores_path(&compat->ignores, relative, is_directory, false);
    for (size_t i = 0; i < compat->overrides.count; i++)
        if (!any_matches(compat->overrides.items[i].files, relative) ||
            any_matches(compat->overrides.items[i].excluded, relative))
            return false;
    return true;
}

static const char *join_with_or(Arena *arena, Globs globs) {
    Strings texts = {0};
    for (size_t i = 0; i < globs.count; i++)
        PUSH(arena, texts, globs.items[i]->pattern);
    return strings_join(arena, texts, " or ");
}

const char *compat_label(Arena *arena, const CompatPatterns *compat) {
    if (!compat->overrides.count)
        return strings_join(arena, compat->ignores.patterns, " or ");
    Buffer out = {.arena = arena};
    for (size_t i = 0; i < compat->overrides.count; i++) {
        const CompatOverride *override = &compat->overrides.items[i];
        if (i > 0)
            buffer_add(&out, " and ");
        buffer_add(&out, join_with_or(arena, override->files));
        if (override->excluded.count)
            buffer_format(&out, " but not %s", join_with_or(arena, override->excluded));
    }
    return buffer_text(&out);
}

Strings compat_examples(Arena *arena, const CompatPatterns *compat) {
    Strings paths = {0};
    if (!compat->overrides.count)
        return paths;
    Globs globs = LAST(compat->overrides).files;
    for (size_t i = 0; i < globs.count; i++) {
        const Minimatch *glob = minimatch_compile(arena, globs.items[i]->pattern, MINIMATCH_3);
        if (!glob)
            continue;
        Strings examples = minimatch_examples(arena, glob, "a");
        for (size_t j = 0; j < examples.count; j++)
            PUSH(arena, paths,
                 path_resolve(arena, compat->base, str_concat(arena, "./", examples.items[j], "")));
    }
    return paths;
}
