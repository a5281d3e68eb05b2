#include "migrate/samples.h"

#include "base/path.h"
#include "generate/globs.h"
#include "migrate/outline.h"

#include <stdlib.h>

enum { MOST_BYTES_TO_LINT = 100000, MOST_PATHS_PER_PATTERN = 16 };

static SampleFile *sample_for(Migration *migration, ConfigArray *array, const char *path,
                              const bool *matched, bool is_linted) {
    size_t count = array->selectors.count;
    Buffer *key = &migration->sample_key;
    buffer_truncate(key, 0);
    buffer_format(key, "%p %d %s/", (void *)array, is_linted, path_extension(path));
    buffer_write(key, matched, count);
    void **slot =
        map_slot_bytes(migration->arena, &migration->samples_by_key, key->data, key->length);
    if (*slot)
        return *slot;
    SampleFile *sample = *slot = NEW(migration->arena, SampleFile);
    *sample =
        (SampleFile){.path = str_copy(migration->arena, path),
                     .matched = memcpy(NEW_ARRAY(migration->arena, bool, count), matched, count)};
    for (size_t i = 0; i < count; i++)
        if (matched[i])
            sample->matches++;
    if (is_linted) {
        sample->config = merge_for(migration->arena, array, sample->path, sample->matched);
        sample->effect = effect_of(&migration->effects, sample->config);
    }
    PUSH(migration->arena, migration->samples, sample);
    return sample;
}

const SampleFile *samples_add_file(Migration *migration, const FileConfig *config, const char *path,
                                   const Buffer *text) {
    SampleFile *sample = sample_for(migration, config->array, path, config->matched, true);
    if (!sample->files.count) // only a config that some file has must work
        config->array->format->verify(migration->arena, config, true);
    bool is_handy = text->length && text->length < MOST_BYTES_TO_LINT;
    if (!sample->files.count || (is_handy && sample->files.count < FILES_PER_SAMPLE))
        PUSH(migration->arena, sample->files, str_copy(migration->arena, path));
    migration->lints_eslintrc |= str_starts(path_name(path), ".eslintrc.");
    return sample;
}

// A name that one part of a pattern is likely to match.
static void add_example(Buffer *out, const char *pattern) {
    for (const char *at = pattern; *at; at++) {
        // The end of a group such as "@(a|b)", or of a class such as "[ab]".
        const char *close = NULL;
        if (at[1] == '(' && strchr("?*+@!", *at))
            close = strchr(at, ')');
        else if (*at == '[')
            close = strchr(at + 1, ']');
        if (!close && strchr("*?", *at)) {
            buffer_char(out, 'x');
            continue;
        }
        if (!close) {
            if (*at == '\\' && at[1])
                at++;
            buffer_char(out, *at);
            continue;
        }
        if (*at == '[')
            buffer_char(out, at[1]);
        else if (*at == '!')
            buffer_char(out, 'x');
        else if (strchr("+@", *at))
            buffer_write(out, at + 2, strcspn(at + 2, "|)"));
        at = close;
    }
}

// ".md" for an example of "**/*.md/*", whose directory is a file.
static const char *host_of(Arena *arena, const char *example) {
    const char *slash = strrchr(example, '/');
    if (!slash)
        return NULL;
    const char *directory = path_name(str_slice(arena, example, (size_t)(slash - example)));
    if (!str_starts(directory, "x."))
        return NULL;
    return path_extension(directory);
}

static void add_examples(Migration *migration, const OutlineRegion *region, const GlobPath *path,
                         Strings *out) {
    Buffer name = {.arena = migration->arena};
    for (size_t i = 0; i < path->count; i++) {
        if (glob_is_star_star(&path->items[i]))
            continue;
        if (name.length)
            buffer_add(&name, "/");
        add_example(&name, path->items[i].text);
    }
    const char *last = path->count ? LAST(*path).text : "";
    if (!str_ends(last, "*")) {
        strings_add_once(migration->arena, out, buffer_text(&name));
        return;
    }
    if (str_ends(last, ".*"))
        buffer_truncate(&name, name.length - strlen(".x"));
    if (host_of(migration->arena, buffer_text(&name)))
        strings_add_once(migration->arena, out,
                         str_concat(migration->arena, name.data, ".unlinted", ""));
    for (size_t i = 0; i < region->extensions.count; i++)
        strings_add_once(migration->arena, out,
                         str_concat(migration->arena, name.data, region->extensions.items[i], ""));
}

// Paths below the region's directory that the selector's own patterns may match.
static Strings examples_for(Migration *migration, const OutlineRegion *region,
                            const Selector *selector) {
    const char *directory = region->section->directory;
    Strings paths = {0};
    for (size_t i = 0; i < selector->files.count; i++) {
        Strings patterns = globs_rebase(migration->arena, directory, selector->files.items[i].glob,
                                        selector->base, directory);
        for (size_t j = 0; j < patterns.count; j++) {
            const Glob *glob = glob_compile(migration->arena, patterns.items[j], false);
            for (size_t k = 0; glob && k < glob->paths.count && k < MOST_PATHS_PER_PATTERN; k++)
                add_examples(migration, region, &glob->paths.items[k], &paths);
        }
    }
    return paths;
}

static void try_path(Migration *migration, const OutlineRegion *near, const char *relative) {
    const char *path = path_resolve(migration->arena, near->section->directory, relative);
    if (!*relative || !path_below(near->section->directory, path))
        return;
    ConfigArray *array = outline_region_of(migration, path)->section->array;
    Arena *scratch = arena_child(migration->arena);
    bool *matched = NEW_ARRAY(scratch, bool, array->selectors.count);
    array->format->match(array, scratch, path, matched);
    FileSearch search = {.any_extension = true};
    if (array->found &&
        array->format->status(array, scratch, path, matched, &search) == FILE_LINTED) {
        FileStatus status = array->format->status(array, scratch, path, matched, &(FileSearch){0});
        sample_for(migration, array, path, matched, status == FILE_LINTED)->host =
            host_of(migration->arena, relative);
    }
    arena_free(scratch);
}

static void make_up_files(Migration *migration, const OutlineRegion *region) {
    const ConfigArray *array = region->section->array;
    for (size_t i = 0; i < region->extensions.count; i++)
        try_path(migration, region,
                 str_concat(migration->arena, "x", region->extensions.items[i], ""));
    Strings *examples = NEW_ARRAY(migration->arena, Strings, array->selectors.count);
    for (size_t i = 0; i < array->selectors.count; i++) {
        const Selector *selector = array->selectors.items[i];
        examples[i] = examples_for(migration, region, selector);
        // An inner override must also match its outer one, so try it in that one's directory.
        const char *folder = "";
        if (selector->outer && examples[selector->outer->index].count) {
            const char *outer = examples[selector->outer->index].items[0];
            folder = str_slice(migration->arena, outer, (size_t)(path_name(outer) - outer));
        }
        for (size_t j = 0; j < examples[i].count; j++) {
            try_path(migration, region, examples[i].items[j]);
            if (*folder)
                try_path(migration, region,
                         str_concat(migration->arena, folder, examples[i].items[j], ""));
        }
    }
}

static int simplest_first(const void *left, const void *right) {
    const SampleFile *a = *(SampleFile *const *)left, *b = *(SampleFile *const *)right;
    int by_region = strcmp(a->region->section->directory, b->region->section->directory);
    if (by_region)
        return by_region;
    if (a->matches == b->matches)
        return strcmp(a->path, b->path);
    return a->matches < b->matches ? -1 : 1;
}

void samples_complete(Migration *migration) {
    for (size_t i = 0; i < migration->regions.count; i++)
        make_up_files(migration, migration->regions.items[i]);
    for (size_t i = 0; i < migration->samples.count; i++)
        migration->samples.items[i]->region =
            outline_region_of(migration, migration->samples.items[i]->path);
    if (migration->samples.count)
        qsort((void *)migration->samples.items, migration->samples.count, sizeof(SampleFile *),
              simplest_first);
}
