#include "project/suppressions.h"

#include "base/path.h"
#include "model/unreadable.h"
#include "packages/semver.h"
#include "syntax/json_read.h"

#define FILE_NAME "eslint-suppressions.json"

struct Suppressions {
    Map files; // by absolute path, a Map of each Suppression by its rule
};

static void add_file(Arena *arena, Suppressions *suppressions, Source *source, const char *file,
                     const Value *rules) {
    Map *by_rule = MAP_ENSURE(arena, &suppressions->files, file, Map);
    for (size_t i = 0; value_is(rules, VALUE_OBJECT) && i < rules->count; i++) {
        const Member *rule = &rules->items[i];
        const Value *count = value_get(rule->value, "count");
        if (!value_is(count, VALUE_NUMBER) || count->number < 1 || count->number > 1e9)
            continue;
        Suppression *entry = NEW(arena, Suppression);
        *entry = (Suppression){.file = file,
                               .rule = rule->key,
                               .count = (size_t)count->number,
                               .site = {.source = source, .span = &rule->key_span}};
        map_put(arena, by_rule, rule->key, entry);
    }
}

// A file that cannot be read has no entries.
static Suppressions *read_file(Run *run, const char *path) {
    Arena *arena = run->arena;
    Suppressions *suppressions = NEW(arena, Suppressions);
    int error;
    Source *source = host_read(run->host, path, run->diagnostics, &error);
    if (!source) {
        refuse_unreadable(run->host, run->diagnostics, (Site){0}, path, error);
        return suppressions;
    }
    const Value *files = json_read(arena, source, run->diagnostics);
    const char *directory = path_parent(arena, path);
    for (size_t i = 0; value_is(files, VALUE_OBJECT) && i < files->count; i++)
        add_file(arena, suppressions, source, path_join(arena, directory, files->items[i].key),
                 files->items[i].value);
    return suppressions;
}

const Suppressions *suppressions_read(Run *run, const Core *core) {
    Host *host = run->host;
    const char *version = core_version(core);
    if (version && semver_satisfies(version, ">=9.24.0") == RANGE_UNMET)
        return NULL;
    const char *directory = host->cwd;
    if (!path_below(host->cwd, run->directory))
        directory = run->directory;
    const char *path = path_join(run->arena, directory, FILE_NAME);
    if (fs_kind(&host->fs, path) == FS_MISSING)
        return NULL;
    if (!map_get(&run->suppressions, path))
        map_put(run->arena, &run->suppressions, path, read_file(run, path));
    return map_get(&run->suppressions, path);
}

const Suppression *suppressions_find(const Suppressions *suppressions, const char *file,
                                     const char *rule) {
    const Map *by_rule = suppressions ? map_get(&suppressions->files, file) : NULL;
    return by_rule ? map_get(by_rule, rule) : NULL;
}

SuppressionList suppressions_of_rule(Arena *arena, const Suppressions *suppressions,
                                     const char *rule) {
    SuppressionList list = {0};
    for (size_t i = 0; suppressions && i < suppressions->files.count; i++) {
        const Suppression *entry = map_get(suppressions->files.items[i].value, rule);
        if (entry)
            PUSH(arena, list, entry);
    }
    return list;
}
