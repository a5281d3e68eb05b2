#include "migrate/config/extra_ignores.h"

#include "base/path.h"
#include "generate/globs.h"
#include "migrate/config/drafting.h"
#include "migrate/outline.h"

enum { MOST_NAMED = 20 };

// False if the eslintrc lints some files with this extension.
static bool ignore_extension(Migration *m, const char *path) {
    const char *extension = path_extension(path);
    if (!*extension || strpbrk(extension, "\\*?[]{}()") || outline_may_lint(m, extension))
        return false;
    strings_add_once(m->arena, &m->drafting->strays, str_concat(m->arena, "**/*", extension, ""));
    return true;
}

// A processor's blocks of code have paths such as README.md/0.js, in any language.
static void ignore_blocks(Migration *m, const char *host) {
    Strings linted = {0};
    for (size_t i = 0; i < m->samples.count; i++) {
        const Sample *sample = m->samples.items[i];
        const char *extension = path_extension(sample->path);
        if (sample->config && *extension && str_eq(sample->host, host))
            strings_add_once(m->arena, &linted, extension + 1);
    }
    strings_add_once(m->arena, &m->drafting->strays, str_concat(m->arena, "**/*", host, "/*"));
    const char *list = strings_join(m->arena, linted, ",");
    if (linted.count > 1)
        list = str_concat(m->arena, "{", list, "}");
    if (linted.count)
        strings_add_once(m->arena, &m->drafting->strays,
                         str_format(m->arena, "!**/*%s/*.%s", host, list));
}

bool strays_ignore_sample(Migration *m, const Sample *sample) {
    size_t before = m->drafting->strays.count;
    if (sample->host)
        ignore_blocks(m, sample->host);
    else
        ignore_extension(m, sample->path);
    return m->drafting->strays.count > before;
}

bool strays_ignore_files(Migration *m, Strings places) {
    size_t before = m->drafting->strays.count;
    for (size_t i = 0; i < places.count; i++) {
        const char *path = path_join(m->arena, m->home, places.items[i]);
        if (ignore_extension(m, path) || m->drafting->strays.count >= MOST_NAMED)
            continue;
        const char *pattern = globs_directory(m->arena, m->home, path);
        strings_add_once(m->arena, &m->drafting->strays,
                         str_slice(m->arena, pattern, strlen(pattern) - 1));
    }
    return m->drafting->strays.count > before;
}
