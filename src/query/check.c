#include "query/query.h"

#include "base/path.h"
#include "project/comments.h"
#include "project/walk.h"
#include "query/describe.h"

#include <stdlib.h>

// Files whose merged configs are equal, wherever those come from.
typedef struct {
    size_t files, rules_on, order;
    const char *example;
    Strings config_files; // of the example
    Strings overrides;    // that the example matches
} Distinct;

// Files of one area that match the same overrides.
typedef struct {
    Distinct *distinct;
    const FileConfig *config;
} Variant;

typedef struct {
    Map distinct; // by hash
    size_t comments;
    const char *anchor; // the first config file that was met, as it is shown
} Check;

static Distinct *find_distinct(Walk *w, const FileConfig *config, const char *path) {
    const ConfigArray *array = config->array;
    Session *s = w->session;
    Check *check = w->data;
    uint64_t hash = merge_hash(config);
    void **slot = map_slot_bytes(s->arena, &check->distinct, &hash, sizeof hash);
    if (*slot)
        return *slot;
    Distinct *distinct = *slot = NEW(s->arena, Distinct);
    distinct->order = check->distinct.count;
    distinct->example = host_show(s->host, str_copy(s->arena, path));
    for (size_t i = 0; i < config->rules.count; i++)
        distinct->rules_on += merged_rule_is_on(&config->rules.items[i]) &&
                              merged_rule_is_listed(array, &config->rules.items[i]);
    for (size_t i = 0; i < array->tops.count; i++)
        PUSH(s->arena, distinct->config_files, str_copy(s->arena, array->tops.items[i]->step));
    Map labels = {0};
    for (size_t i = 0; i < array->entries.count; i++) {
        const Entry *entry = array->entries.items[i];
        const char *label = entry->selector && entry_applies(entry, config->matched)
                                ? selector_label(s->arena, entry->selector)
                                : NULL;
        if (label && map_add(s->arena, &labels, label))
            PUSH(s->arena, distinct->overrides, label);
    }
    return distinct;
}

static const Variant *find_variant(Walk *w, Subtree *subtree, const char *path) {
    Arena *arena = subtree->arena;
    size_t size = subtree->array->selectors.count;
    subtree->data = subtree->data ? subtree->data : NEW(arena, Map);
    void **slot = map_slot_bytes(arena, subtree->data, subtree->matched, size);
    if (!*slot) {
        const bool *matched = memcpy(arena_alloc_raw(arena, size), subtree->matched, size);
        const FileConfig *config = merge_for(arena, subtree->array, str_copy(arena, path), matched);
        subtree->array->format->verify(arena, config, true);
        Variant *variant = *slot = NEW(arena, Variant);
        *variant = (Variant){.distinct = find_distinct(w, config, path), .config = config};
    }
    return *slot;
}

static void visit(Walk *w, Subtree *subtree, const char *path, const Buffer *text) {
    const Variant *variant = find_variant(w, subtree, path);
    variant->distinct->files++;
    ((Check *)w->data)->comments += comments_check(variant->config, path, text);
}

static void enter(Walk *w, Subtree *subtree) {
    Check *check = w->data;
    for (size_t i = 0; i < subtree->array->tops.count && !check->anchor; i++)
        if (subtree->array->tops.items[i]->file)
            check->anchor = str_copy(w->session->arena, subtree->array->tops.items[i]->step);
}

// A config that no file uses is still checked.
static void leave(Walk *w, Subtree *subtree) {
    (void)w;
    if (!subtree->files)
        subtree->array->format->verify(subtree->arena,
                                       merge_file(subtree->arena, subtree->array, NULL), true);
}

static int most_used_first(const void *left, const void *right) {
    const Distinct *a = ((const MapEntry *)left)->value, *b = ((const MapEntry *)right)->value;
    return a->files != b->files ? (a->files < b->files ? 1 : -1) : a->order < b->order ? -1 : 1;
}

// Code scanning wants paths from the repository's root, and a file for every result.
static void add_repository(Session *s, const Check *check, Value *document) {
    const char *root = s->host->cwd;
    while (root && fs_kind(&s->host->fs, path_join(s->arena, root, ".git")) == FS_MISSING)
        root = path_up(s->arena, root);
    const char *way = root ? path_relative(s->arena, s->host->cwd, root) : NULL;
    value_set_text(s->arena, document, "repository", way && !*way ? "." : way);
    value_set_text(s->arena, document, "anchor", check->anchor);
}

void query_check(Session *s, Strings paths, Value *document) {
    Arena *arena = s->arena;
    Check check = {0};
    Walk walk = {.session = s, .enter = enter, .visit = visit, .leave = leave, .data = &check};
    if (!paths.count)
        PUSH(arena, paths, ".");
    walk_paths(&walk, paths);
    if (!walk.files && !s->diagnostics->list.count)
        diag_help(DIAG(s->diagnostics, LEVEL_NOTE, CODE_IGNORED_FILE, (Site){0},
                       "there are no files here that ESLint would lint"),
                  "`eslint-resolve why --file PATH` says why a file is left out");
    value_set_number(arena, document, "files", (double)walk.files);
    value_set_number(arena, document, "comments", (double)check.comments);
    if (check.distinct.count)
        qsort(check.distinct.items, check.distinct.count, sizeof(MapEntry), most_used_first);
    Value *configs = value_add(arena, document, "configs", VALUE_ARRAY);
    for (size_t i = 0; i < check.distinct.count; i++) {
        const Distinct *distinct = check.distinct.items[i].value;
        Value *config = value_add(arena, configs, NULL, VALUE_OBJECT);
        value_set_number(arena, config, "files", (double)distinct->files);
        value_set_number(arena, config, "rulesOn", (double)distinct->rules_on);
        value_set_text(arena, config, "example", distinct->example);
        value_set(arena, config, "configFiles", value_strings(arena, distinct->config_files));
        value_set(arena, config, "overrides", value_strings(arena, distinct->overrides));
    }
    add_repository(s, &check, document);
    if (s->request->max_warnings >= 0)
        value_set_number(arena, document, "maxWarnings", (double)s->request->max_warnings);
}
