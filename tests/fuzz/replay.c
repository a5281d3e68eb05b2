// Runs a fuzz target once on each file of a directory.
#include "harness.h"

#include "base/fs.h"
#include "base/path.h"

#include <stdio.h>

static size_t replay(Arena *arena, const char *directory) {
    DirectoryEntries entries = {0};
    Buffer bytes = {.arena = arena};
    fs_list(FS_DISK, arena, directory, &entries);
    for (size_t i = 0; i < entries.count; i++) {
        REQUIRE(fs_read(FS_DISK, path_join(arena, directory, entries.items[i].name), SIZE_MAX,
                        &bytes) == 0);
        puts(entries.items[i].name);
        fflush(stdout);
        LLVMFuzzerTestOneInput((const uint8_t *)bytes.data, bytes.length);
    }
    arena_free(arena);
    return entries.count;
}

int main(int argc, char **argv) {
    Escape escape;
    if (argc != 2 || setjmp(escape.target))
        return 2;
    return replay(arena_new(&escape), argv[1]) ? 0 : 1;
}
