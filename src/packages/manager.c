#include "packages/manager.h"

#include "base/path.h"

#include <ctype.h>

const char *manager_add_command(Fs *fs, const char *directory, const char *packages) {
    static const char *const managers[][2] = {{"package-lock.json", "npm install --save-dev"},
                                              {"pnpm-lock.yaml", "pnpm add --save-dev"},
                                              {"yarn.lock", "yarn add --dev"},
                                              {"bun.lock", "bun add --dev"}};
    for (const char *at = packages; *at; at++)
        if (!isalnum((unsigned char)*at) && !strchr("@/._- ", *at))
            return NULL;
    for (; directory; directory = path_up(fs->arena, directory))
        for (size_t i = 0; i < COUNT_OF(managers) && !strstr(directory, "/node_modules/"); i++)
            if (fs_kind(fs, path_join(fs->arena, directory, managers[i][0])) == FS_FILE)
                return str_concat(fs->arena, managers[i][1], " ", packages);
    return str_concat(fs->arena, managers[0][1], " ", packages);
}
