// A flat config's patterns: the first line, against the path that follows.
#include "harness.h"

#include "glob/minimatch.h"

void fuzz(Arena *arena, const Buffer *input) {
    const char *text = fuzz_head(arena, input), *tail = fuzz_tail(input);
    PathParts path = minimatch_split(arena, str_slice(arena, tail, strnlen(tail, 2048)));
    for (MinimatchVersion version = MINIMATCH_3; version <= MINIMATCH_11; version++) {
        Minimatch *pattern = minimatch_compile(arena, text, version);
        if (!pattern)
            continue;
        minimatch_hits(pattern, path);
        Strings examples = minimatch_examples(arena, pattern, "a");
        if (examples.count)
            minimatch_hits(pattern, minimatch_split(arena, examples.items[0]));
    }
}
