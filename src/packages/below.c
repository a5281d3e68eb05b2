#include "packages/below.h"

#include "base/path.h"

bool below_enters(const char *name) {
    return name[0] != '.' && !str_eq(name, "node_modules");
}

Strings below_find(Fs *fs, Arena *arena, const char *top, BelowSearch search) {
    Strings queue = {0}, found = {0};
    PUSH(arena, queue, top);
    for (size_t at = 0; at < queue.count && at < search.most_directories; at++) {
        const char *directory = queue.items[at];
        DirectoryEntries entries = {0};
        fs_list(fs, arena, directory, &entries);
        if (at && search.is_wanted(search.context, directory, entries)) {
            PUSH(arena, found, directory);
            if (found.count == search.most_found)
                break;
            continue;
        }
        for (size_t i = 0; i < entries.count; i++)
            if (entries.items[i].kind == FS_DIRECTORY && below_enters(entries.items[i].name))
                PUSH(arena, queue, path_join(arena, directory, entries.items[i].name));
    }
    return found;
}
