#include "flat/samples.h"

#include "base/path.h"
#include "flat/lookup.h"

enum {
    MOST_SAMPLES = 1024,
    MOST_TESTS = 400000, // samples times blocks, so that the cost stays in step with the blocks
    MOST_ENTRIES = 3000,
};

typedef struct {
    Arena *arena;
    FlatArray *flat;
    Map tried, outcomes; // paths, and the ways in which selectors matched them
    Map directories, names;
    Samples samples;
} Sampler;

static bool is_spent(const Sampler *s) {
    size_t tried = s->tried.count;
    return tried >= MOST_SAMPLES || (tried > 2 && tried * s->flat->blocks.count > MOST_TESTS);
}

static void try_path(Sampler *s, const char *directory, const char *name) {
    if (str_eq(name, "a")) // the pattern allows any name, so take one that ESLint lints
        name = "a.js";
    const char *path = path_join(s->arena, directory, name);
    if (is_spent(s) || !map_add(s->arena, &s->tried, path))
        return;
    Candidate candidate = {.flat = s->flat, .scratch = s->arena, .path = path, .is_sample = true};
    bool *matched;
    if (select_file(&candidate, &matched).status == FILE_LINTED &&
        map_add_bytes(s->arena, &s->outcomes, matched, s->flat->array.selectors.count))
        PUSH(s->arena, s->samples, (Sample){.path = path, .matched = matched});
}

// Of patterns that must all match, one often gives the directory and the next the name.
static void try_alternative(Sampler *s, const Pattern *pattern) {
    const char *outer = NULL;
    for (; pattern && !is_spent(s); pattern = pattern->also) {
        Strings examples = matcher_examples(s->arena, s->flat, pattern);
        for (size_t i = 0; i < examples.count; i++) {
            const char *directory = path_parent(s->arena, examples.items[i]);
            const char *name = path_name(examples.items[i]);
            map_add(s->arena, &s->directories, directory);
            map_add(s->arena, &s->names, name);
            try_path(s, directory, name);
            if (outer)
                try_path(s, outer, name);
        }
        if (examples.count)
            outer = path_parent(s->arena, examples.items[0]);
    }
}

Samples samples_make(Arena *arena, FlatArray *flat, Blocks blocks, bool crossed) {
    Sampler s = {.arena = arena, .flat = flat};
    map_add(arena, &s.directories, flat->base);
    map_add(arena, &s.names, "a");
    try_path(&s, flat->base, "a");
    for (size_t i = 0; i < blocks.count && !is_spent(&s); i++) {
        const Selector *selector = &blocks.items[i]->selector;
        if (selector->base != flat->base && map_add(arena, &s.directories, selector->base))
            try_path(&s, selector->base, "a");
        for (size_t j = 0; j < selector->files.count; j++)
            try_alternative(&s, &selector->files.items[j]);
    }
    for (size_t i = 0; crossed && i < s.directories.count; i++)
        for (size_t j = 0; j < s.names.count && !is_spent(&s); j++)
            try_path(&s, s.directories.items[i].key, s.names.items[j].key);
    return s.samples;
}

static bool has_own_config(const FlatArray *flat, const char *directory, DirectoryEntries entries) {
    for (size_t i = 0; flat->policy.looks_from_file && i < entries.count; i++)
        if (lookup_is_config_name(entries.items[i].name))
            return lookup_has_config(flat->array.run, directory);
    return false;
}

const char *samples_find_real(Arena *arena, FlatArray *flat, FileTest test, const void *data) {
    Strings directories = {0};
    PUSH(arena, directories, flat->base);
    for (size_t i = 0, seen = 0; i < directories.count && seen < MOST_ENTRIES; i++) {
        DirectoryEntries entries = {0};
        if (fs_list(&flat->array.run->host->fs, arena, directories.items[i], &entries) ||
            (i && has_own_config(flat, directories.items[i], entries)))
            continue;
        matcher_expect(&flat->array, directories.items[i], entries);
        for (size_t j = 0; j < entries.count && seen < MOST_ENTRIES; j++, seen++) {
            Candidate entry = {.flat = flat,
                               .scratch = arena,
                               .path =
                                   path_join(arena, directories.items[i], entries.items[j].name),
                               .is_directory = entries.items[j].kind == FS_DIRECTORY};
            if (entry.is_directory && select_directory(&entry, flat->base).status == FILE_LINTED)
                PUSH(arena, directories, entry.path);
            if (entries.items[j].kind == FS_FILE && test(&entry, data))
                return entry.path;
        }
    }
    return NULL;
}
