#include "eslintrc/samples.h"

#include "base/path.h"
#include "glob/minimatch.h"

enum { MOST_PATHS = 256 };

static void add_examples(Arena *arena, const char *pattern, const char *directory, Strings *paths) {
    const Minimatch *glob = minimatch_compile(arena, pattern, MINIMATCH_3);
    if (!glob || minimatch_is_negated(glob))
        return;
    Strings examples = minimatch_examples(arena, glob, "a");
    for (size_t i = 0; i < examples.count && paths->count < MOST_PATHS; i++) {
        const char *example = examples.items[i];
        // Where the pattern allows any name, the file gets one that ESLint lints.
        const char *extension = str_eq(path_name(example), "a") ? ".js" : "";
        strings_add_once(
            arena, paths,
            path_resolve(arena, directory, str_concat(arena, "./", example, extension)));
    }
}

Strings eslintrc_make_up_files(ConfigArray *array, Arena *arena, const char *directory) {
    Strings paths = {0};
    PUSH(arena, paths, path_join(arena, directory, "a.js"));
    for (size_t i = 0; i < array->selectors.count; i++) {
        const Selector *selector = array->selectors.items[i];
        for (size_t j = 0; j < selector->files.count; j++) {
            const char *pattern = selector->files.items[j].text;
            add_examples(arena, pattern, strchr(pattern, '/') ? selector->base : directory, &paths);
        }
    }
    return paths;
}
