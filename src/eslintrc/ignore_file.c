#include "eslintrc/ignore_file.h"

#include "base/path.h"
#include "model/unreadable.h"

static Strings read_lines(Arena *arena, const Source *source) {
    char *text = str_copy(arena, source->text);
    for (char *at = text; (at = strchr(at, '\r'));)
        *at = '\n';
    Strings lines = str_split(arena, text, '\n'), kept = {0};
    for (size_t i = 0; i < lines.count; i++)
        if (lines.items[i][0] != '#' && lines.items[i][strspn(lines.items[i], " \t")])
            PUSH(arena, kept, lines.items[i]);
    return kept;
}

IgnoreSource *ignore_file_read(Store *store, const char *directory, Diagnostics *diagnostics) {
    Arena *arena = store->arena;
    IgnoreSource *ignore = NEW(arena, IgnoreSource);
    *ignore = (IgnoreSource){.base = directory, .loose = true};
    const char *path = path_join(arena, directory, ".eslintignore");
    if (fs_kind(&store->host->fs, path) != FS_MISSING) {
        int error;
        Diagnostics *problems = diagnostics_new(arena);
        const Source *source = host_read(store->host, path, problems, &error);
        store_escalate_refusals(store, problems);
        diag_add_all(diagnostics, problems);
        if (source)
            ignore->patterns = read_lines(arena, source);
        else
            refuse_unreadable(store->host, diagnostics, (Site){0}, path, error);
        return ignore;
    }
    const Manifest *manifest = finder_manifest(&store->host->finder, directory);
    if (manifest && manifest->problem && store->policy->as_eslint)
        diag_add(diagnostics, (Diagnostic *)manifest->problem);
    const Value *list = manifest ? value_get(manifest->value, "eslintIgnore") : NULL;
    if (!list)
        return NULL;
    ignore->patterns = value_texts(arena, list);
    if (list->kind != VALUE_ARRAY)
        diag_help(DIAG_ERROR(diagnostics, CODE_INVALID_CONFIG,
                             ((Site){manifest->source, &list->span}),
                             "\"eslintIgnore\" must be an array, not %s", value_kind_name(list)),
                  "write it as an array of patterns");
    return ignore;
}
