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
    SampleFiles samples;
} Sampler;

static bool is_at_limit(const Sampler *sampler) {
    size_t tried = sampler->tried.count;
    return tried >= MOST_SAMPLES || (tried > 2 && tried * sampler->flat->blocks.count > MOST_TESTS);
}

static void try_path(Sampler *sampler, const char *directory, const char *name) {
    if (str_eq(name, "a")) // the pattern allows any name, so take one that ESLint lints
        name = "a.js";
    const char *path = path_join(sampler->arena, directory, name);
    if (is_at_limit(sampler) || !map_add(sampler->arena, &sampler->tried, path))
        return;
    CandidatePath candidate = {
        .flat = sampler->flat, .scratch = sampler->arena, .path = path, .is_sample = true};
    bool *matched;
    if (select_file(&candidate, &matched).status == FILE_LINTED &&
        map_add_bytes(sampler->arena, &sampler->outcomes, matched,
                      sampler->flat->array.selectors.count))
        PUSH(sampler->arena, sampler->samples, (MadeUpFile){.path = path, .matched = matched});
}

// Of patterns that must all match, one often gives the directory and the next the name.
static void try_alternative(Sampler *sampler, const Pattern *pattern) {
    const char *outer = NULL;
    for (; pattern && !is_at_limit(sampler); pattern = pattern->also) {
        Strings examples = matcher_examples(sampler->arena, sampler->flat, pattern);
        for (size_t i = 0; i < examples.count; i++) {
            const char *directory = path_parent(sampler->arena, examples.items[i]);
            const char *name = path_name(examples.items[i]);
            map_add(sampler->arena, &sampler->directories, directory);
            map_add(sampler->arena, &sampler->names, name);
            try_path(sampler, directory, name);
            if (outer)
                try_path(sampler, outer, name);
        }
        if (examples.count)
            outer = path_parent(sampler->arena, examples.items[0]);
    }
}

SampleFiles samples_make(Arena *arena, FlatArray *flat, Blocks blocks, bool crossed) {
    Sampler sampler = {.arena = arena, .flat = flat};
    map_add(arena, &sampler.directories, flat->base);
    map_add(arena, &sampler.names, "a");
    try_path(&sampler, flat->base, "a");
    for (size_t i = 0; i < blocks.count && !is_at_limit(&sampler); i++) {
        const Selector *selector = &blocks.items[i]->selector;
        if (selector->base != flat->base && map_add(arena, &sampler.directories, selector->base))
            try_path(&sampler, selector->base, "a");
        for (size_t j = 0; j < selector->files.count; j++)
            try_alternative(&sampler, &selector->files.items[j]);
    }
    for (size_t i = 0; crossed && i < sampler.directories.count; i++)
        for (size_t j = 0; j < sampler.names.count && !is_at_limit(&sampler); j++)
            try_path(&sampler, sampler.directories.items[i].key, sampler.names.items[j].key);
    return sampler.samples;
}

Strings flat_make_up_files(ConfigArray *array, Arena *arena, const char *directory) {
    FlatArray *flat = flat_array(array);
    SampleFiles samples = samples_make(arena, flat, flat->blocks, false);
    Strings paths = {0};
    PUSH(arena, paths, path_join(arena, directory, "a.js"));
    for (size_t i = 0; i < samples.count; i++) {
        const char *path = samples.items[i].path;
        // A name that was made up beside the config is tried in the directory in question.
        if (path_equal(path_parent(arena, path), flat->base))
            path = path_join(arena, directory, path_name(path));
        strings_add_once(arena, &paths, path);
    }
    return paths;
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
            CandidatePath entry = {
                .flat = flat,
                .scratch = arena,
                .path = path_join(arena, directories.items[i], entries.items[j].name),
                .is_directory = entries.items[j].kind == FS_DIRECTORY};
            if (entry.is_directory && select_directory(&entry, flat->base).status == FILE_LINTED)
                PUSH(arena, directories, entry.path);
            if (entries.items[j].kind == FS_FILE && test(&entry, data))
                return entry.path;
        }
    }
    return NULL;
}
