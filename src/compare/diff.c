// Plain `diff`. Each side is its rule map, less what depends on where the project is.
#include "compare/compare.h"

#include "base/path.h"
#include "compare/changes.h"
#include "model/deep_merge.h"
#include "query/query.h"

typedef struct {
    Value *keys;                 // see compared_keys
    const Value *linter_options; // see comparable_linter_options
} DiffSide;

// Two checkouts keep the same packages in different places, so packages are compared by version.
static void name_packages(Session *session, FileConfig *config, Value *map) {
    Arena *arena = session->arena;
    const Value *plugins = value_get(map, "plugins");
    for (size_t i = 0; i < plugins->count; i++) {
        const Value *plugin = plugins->items[i].value;
        Package package = {.name = value_get_text(plugin, "package"),
                           .version = value_get_text(plugin, "version")};
        plugins->items[i].value = value_string(arena, package_label(arena, &package));
    }
    const char *parser = merged_parser(config).file;
    if (!parser || !path_is_absolute(parser))
        return;
    const Package *package = host_package(session->host, parser);
    if (package->installed)
        value_set_text(arena, map, "parser", package_label(arena, package));
    else
        value_set_text(arena, map, "parser", path_relative(arena, session->directory, parser));
}

// One entry for each thing that overrides set, keyed by their patterns, so that it does not matter
// which config sets it.
static Value *flatten_overrides(Arena *arena, const Value *overrides) {
    Value *flat = value_new(arena, VALUE_OBJECT);
    for (size_t i = 0; i < overrides->count; i++) {
        const Value *override = overrides->items[i].value, *rules = value_get(override, "rules");
        const char *label = value_get_text(override, "label");
        for (size_t j = 0; j < rules->count; j++) {
            const char *key = str_concat(arena, label, ": ", rules->items[j].key);
            Value *setting = rules->items[j].value;
            const Value *earlier = setting->count == 1 ? value_get(flat, key) : NULL;
            for (size_t k = 1; k < value_count(earlier); k++)
                value_push(arena, setting, earlier->items[k].value);
            value_set(arena, flat, key, setting);
        }
        for (const Member *member = value_member(override, "rules") + 1;
             member < override->items + override->count; member++) {
            const char *key = str_concat(arena, label, ": ", member->key);
            Value *merged = member->value;
            if (merged->kind == VALUE_OBJECT) {
                merged = value_new(arena, VALUE_OBJECT);
                merge_missing(arena, merged, member->value);
                merge_missing(arena, merged, value_get(flat, key));
            }
            value_set(arena, flat, key, merged);
        }
        if (!rules->count && override->items[override->count - 1].value == rules)
            value_set_text(arena, flat, str_concat(arena, label, ": files", ""), "linted");
    }
    return flat;
}

// The map has them rewritten for one directory, which differs between two checkouts.
static Value *ignores_as_written(Arena *arena, const FileConfig *config) {
    const ConfigArray *array = config->array;
    Strings patterns = {0};
    for (size_t i = 0; i < array->entries.count; i++) {
        const Entry *entry = array->entries.items[i];
        if (!entry_applies(entry, config->matched))
            continue;
        Strings own = value_texts(arena, entry->ignore_patterns);
        for (size_t j = 0; j < own.count; j++)
            PUSH(arena, patterns, own.items[j]);
    }
    for (size_t i = 0; array->ignore_file && i < array->ignore_file->patterns.count; i++)
        PUSH(arena, patterns, array->ignore_file->patterns.items[i]);
    return value_strings(arena, patterns);
}

// Every key of the map that is about what the config does, so that a new one is compared too.
static Value *compared_keys(Arena *arena, const Value *map) {
    static const char *const leading[] = {"rules",     "plugins", "env",
                                          "settings",  "globals", "parserOptions",
                                          "overrides", "parser",  "processor"};
    Value *compared = value_new(arena, VALUE_OBJECT);
    for (size_t i = 0; i < COUNT_OF(leading); i++)
        value_set(arena, compared, leading[i], value_get(map, leading[i]));
    for (size_t i = 0; i < map->count; i++)
        if (!str_among(map->items[i].key, WORDS("file", "origins")))
            value_set(arena, compared, map->items[i].key, map->items[i].value);
    return compared;
}

static DiffSide describe_side(Session *session, const char *key, Value *document) {
    Arena *arena = session->arena;
    FileConfig *config = session_config(session);
    Value *map = value_new(arena, VALUE_OBJECT),
          *side = value_add(arena, document, key, VALUE_OBJECT);
    query_map_of(session, config, map);
    name_packages(session, config, map);
    value_set(arena, map, "overrides", flatten_overrides(arena, value_get(map, "overrides")));
    value_set(arena, map, "ignorePatterns", ignores_as_written(arena, config));
    value_set_text(
        arena, side, "config",
        host_show(session->host, session->run.named ? session->run.named : session->directory));
    value_set_text(arena, side, "mode", mode_name(session->request->choices.mode));
    DiffSide compared = {compared_keys(arena, map), comparable_linter_options(arena, config)};
    session_close(session);
    return compared;
}

// The map lacks some linter options, and has only a boolean for others. Where that hides a
// difference, their severities are compared.
static void add_linter_options(Arena *arena, DiffSide old, DiffSide new) {
    for (size_t i = 0; i < old.linter_options->count; i++) {
        const char *key = old.linter_options->items[i].key;
        const Value *before = value_get(old.linter_options, key);
        const Value *after = value_get(new.linter_options, key);
        const Value *in_map = value_get(old.keys, key);
        bool maps_differ = in_map && !value_equal(in_map, value_get(new.keys, key));
        if (!maps_differ && !value_equal(before, after)) {
            value_set(arena, old.keys, key, before);
            value_set(arena, new.keys, key, after);
        }
    }
}

// With two directories, --file means the same place in each.
static void share_file(Session *old, Session *new) {
    if (!old->file || !new->file || str_eq(old->directory, new->directory))
        return;
    const char *in_old = path_below(old->directory, old->file),
               *in_new = path_below(new->directory, new->file);
    if (in_old && in_new) // one directory holds the other, and the file is in both
        return;
    const char *place = old->request->file;
    if (in_old)
        place = in_old;
    else if (in_new)
        place = in_new;
    old->file = path_resolve(old->arena, old->directory, place);
    new->file = path_resolve(new->arena, new->directory, place);
}

bool query_diff(Session *old, Session *new, Value *document) {
    Arena *arena = old->arena;
    share_file(old, new);
    project_pair(&old->project, &new->project);
    DiffSide before = describe_side(old, "old", document);
    DiffSide after = describe_side(new, "new", document);
    add_linter_options(arena, before, after);
    if (old->project.first_format != new->project.first_format)
        diag_help(DIAG(old->diagnostics, LEVEL_NOTE, CODE_OTHER_FORMAT, (Site){0},
                       "the two formats spell some things differently, and this compares spelling"),
                  "pass --all-files to compare their effect");
    Value *count = value_number(arena, 0);
    value_set(arena, document, "differences", count);
    count->number = (double)compare_keys(arena, before.keys, after.keys, document);
    return count->number > 0;
}
