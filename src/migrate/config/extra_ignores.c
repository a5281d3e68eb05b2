#include "migrate/config/extra_ignores.h"

#include "base/path.h"
#include "generate/globs.h"
#include "migrate/config/drafting.h"
#include "migrate/outline.h"

enum { MOST_NAMED = 20 };

// False if the eslintrc lints some files with this extension.
static bool ignore_extension(Migration *migration, const char *path) {
    const char *extension = path_extension(path);
    if (!*extension || strpbrk(extension, "\\*?[]{}()") || outline_may_lint(migration, extension))
        return false;
    strings_add_once(migration->arena, &migration->drafting->extra_ignores,
                     str_concat(migration->arena, "**/*", extension, ""));
    return true;
}

// A processor's blocks of code have paths such as README.md/0.js, in any language.
static void ignore_blocks(Migration *migration, const char *host) {
    Strings linted = {0};
    for (size_t i = 0; i < migration->samples.count; i++) {
        const SampleFile *sample = migration->samples.items[i];
        const char *extension = path_extension(sample->path);
        if (sample->config && *extension && str_eq(sample->host, host))
            strings_add_once(migration->arena, &linted, extension + 1);
    }
    strings_add_once(migration->arena, &migration->drafting->extra_ignores,
                     str_concat(migration->arena, "**/*", host, "/*"));
    const char *list = strings_join(migration->arena, linted, ",");
    if (linted.count > 1)
        list = str_concat(migration->arena, "{", list, "}");
    if (linted.count)
        strings_add_once(migration->arena, &migration->drafting->extra_ignores,
                         str_format(migration->arena, "!**/*%s/*.%s", host, list));
}

bool extra_ignores_add_sample(Migration *migration, const SampleFile *sample) {
    size_t before = migration->drafting->extra_ignores.count;
    if (sample->host)
        ignore_blocks(migration, sample->host);
    else
        ignore_extension(migration, sample->path);
    return migration->drafting->extra_ignores.count > before;
}

bool extra_ignores_add_files(Migration *migration, Strings places) {
    size_t before = migration->drafting->extra_ignores.count;
    for (size_t i = 0; i < places.count; i++) {
        const char *path = path_join(migration->arena, migration->home, places.items[i]);
        if (ignore_extension(migration, path) ||
            migration->drafting->extra_ignores.count >= MOST_NAMED)
            continue;
        const char *pattern = globs_directory(migration->arena, migration->home, path);
        strings_add_once(migration->arena, &migration->drafting->extra_ignores,
                         str_slice(migration->arena, pattern, strlen(pattern) - 1));
    }
    return migration->drafting->extra_ignores.count > before;
}
