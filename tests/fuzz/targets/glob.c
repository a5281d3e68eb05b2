// Override patterns and ignore patterns: the first line, against the path that follows.
#include "harness.h"

#include "base/path.h"
#include "glob/glob.h"
#include "glob/ignore.h"

void fuzz(Arena *arena, const Buffer *input) {
    const char *pattern = fuzz_head(arena, input), *tail = fuzz_tail(input);
    const char *path = path_resolve(arena, "/", str_slice(arena, tail, strnlen(tail, 255))) + 1;
    Glob *glob = glob_compile(arena, pattern, true);
    if (glob)
        glob_match(glob, path);
    IgnoreSource sources[] = {{{&pattern, 1, 1}, "/a", false}, {{&pattern, 1, 1}, "/", true}};
    Ignores ignores = ignores_combine(arena, (IgnoreSources){sources, 2, 2});
    ignores_path(&ignores, path, false, false);
}
