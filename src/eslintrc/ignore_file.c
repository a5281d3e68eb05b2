// Reads ESLint 8's ignore file.
#include "eslintrc/select.h"

#include "base/path.h"
#include "model/unreadable.h"

static Value *read_lines(Arena *arena, const Source *source) {
    Value *lines = value_new(arena, VALUE_ARRAY);
    for (const char *at = source->text; *(at += strspn(at, "\r\n"));) {
        size_t start = (size_t)(at - source->text), length = strcspn(at, "\r\n");
        if (*at != '#' && strspn(at, " \t") < length) {
            Value *line = value_string(arena, str_slice(arena, at, length));
            line->span = (Span){(uint32_t)start, (uint32_t)(start + length)};
            value_push(arena, lines, line);
        }
        at += length;
    }
    return lines;
}

static void read_file(Store *store, const char *path, IgnoreList *list, Diagnostics *diagnostics) {
    int error;
    Diagnostics *problems = diagnostics_new(store->arena);
    list->text = host_read(store->host, path, problems, &error);
    store_escalate_refusals(store, problems);
    diag_add_all(diagnostics, problems);
    if (list->text)
        list->written = read_lines(store->arena, list->text);
    else
        refuse_unreadable(store->host, diagnostics, (Site){0}, path, error);
}

static bool read_manifest(Store *store, IgnoreList *list, Diagnostics *diagnostics) {
    const Manifest *manifest = finder_manifest(&store->host->finder, list->source.base);
    if (manifest && manifest->problem && store->policy->as_eslint)
        diag_add(diagnostics, (Diagnostic *)manifest->problem);
    const Value *written = manifest ? value_get(manifest->value, "eslintIgnore") : NULL;
    if (!written)
        return false;
    list->text = manifest->source;
    list->written = written;
    if (written->kind != VALUE_ARRAY)
        diag_help(DIAG_ERROR(diagnostics, CODE_INVALID_CONFIG,
                             ((Site){manifest->source, &written->span}),
                             "\"eslintIgnore\" must be an array, not %s", value_kind_name(written)),
                  "write it as an array of patterns");
    return true;
}

const IgnoreSource *ignore_file_read(Store *store, const char *directory,
                                     Diagnostics *diagnostics) {
    IgnoreList *list = NEW(store->arena, IgnoreList);
    list->source = (IgnoreSource){.base = directory, .loose = true};
    const char *path = path_join(store->arena, directory, ".eslintignore");
    if (store->run->ignore_path)
        path = store->run->ignore_path;
    if (fs_kind(&store->host->fs, path) != FS_MISSING)
        read_file(store, path, list, diagnostics);
    else if (!read_manifest(store, list, diagnostics))
        return NULL;
    list->source.patterns = value_texts(store->arena, list->written);
    return &list->source;
}
