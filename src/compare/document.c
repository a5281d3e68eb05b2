// A comparison as the answer to `diff --all-files`.
#include "compare/compare.h"

#include "base/path.h"

#include <stdlib.h>

// The files for which the same things change.
typedef struct {
    const EffectPair *first;
    size_t files, order;
} ChangeGroup;

static int largest_first(const void *left, const void *right) {
    const ChangeGroup *a = ((const MapEntry *)left)->value, *b = ((const MapEntry *)right)->value;
    if (a->files != b->files)
        return a->files > b->files ? -1 : 1;
    return a->order < b->order ? -1 : 1;
}

static void describe_groups(Arena *arena, const Comparison *comparison, Value *list) {
    Map groups = {0};
    for (size_t i = 0; i < comparison->pairs.count; i++) {
        const EffectPair *pair = comparison->pairs.items[i].value;
        uint64_t hash = value_hash(pair->changes);
        void **slot = map_slot_bytes(arena, &groups, &hash, sizeof hash);
        ChangeGroup *group = *slot;
        if (!group) {
            group = *slot = NEW(arena, ChangeGroup);
            *group = (ChangeGroup){.first = pair, .order = i};
        }
        group->files += pair->files;
    }
    if (groups.count)
        qsort(groups.items, groups.count, sizeof(MapEntry), largest_first);
    for (size_t i = 0; i < groups.count; i++) {
        const ChangeGroup *group = groups.items[i].value;
        const Value *changes = group->first->changes;
        Value *out = value_add(arena, list, NULL, VALUE_OBJECT);
        value_set_number(arena, out, "files", (double)group->files);
        value_set_text(arena, out, "example", group->first->examples.items[0]);
        for (size_t j = 0; j < changes->count; j++)
            value_set(arena, out, changes->items[j].key, changes->items[j].value);
    }
}

static void describe_side(const Side *side, Value *out) {
    Session *session = side->session;
    const Format *format = session->project.first_format;
    const char *given = session->request->choices.config;
    const char *config = session->directory;
    if (session->run.named)
        config = session->run.named;
    else if (given)
        config = path_resolve(session->arena, session->host->cwd, given);
    value_set_text(session->arena, out, "config", host_show(session->host, config));
    value_set_text(session->arena, out, "mode", mode_name(session->request->choices.mode));
    value_set_text(session->arena, out, "configFormat", format ? format->name : NULL);
    value_set_text(session->arena, out, "root", host_show(session->host, side->root));
}

void compare_describe(const Comparison *comparison, Value *document) {
    Arena *arena = comparison->old.side.session->arena;
    describe_side(&comparison->old.side, value_add(arena, document, "old", VALUE_OBJECT));
    describe_side(&comparison->new.side, value_add(arena, document, "new", VALUE_OBJECT));
    value_set_number(arena, document, "files", (double)comparison->files);
    value_set_number(arena, document, "differences", (double)comparison->different);
    describe_groups(arena, comparison, value_add(arena, document, "groups", VALUE_ARRAY));
    value_set(arena, document, "onlyOld", value_strings(arena, comparison->only_old));
    value_set(arena, document, "onlyNew", value_strings(arena, comparison->only_new));
    value_set(arena, document, "renamed", comparison->renamed);
}

// A comparison leaves out advice about either config, which `check` gives. The note that a
// directory also has a config of the other format is left out when that config is the other side.
static bool bears_on_comparison(const Comparison *comparison, const Diagnostic *diagnostic) {
    if (diagnostic->code == CODE_OTHER_FORMAT)
        return comparison->old.side.is_checkout ||
               comparison->old.side.session->project.first_format ==
                   comparison->new.side.session->project.first_format;
    return diagnostic->level == LEVEL_ERROR || diagnostic->code == CODE_ANCESTOR_CONFIG ||
           diagnostic->code == CODE_ESLINT_REFUSES || diagnostic->code == CODE_BUILT_IN_RULES;
}

// One flat config replaces a whole cascade. So between formats, a file that ESLint would find by
// itself stands for all that ESLint reads with it.
static void include_nested(Session *session, const Format *format) {
    const char *found =
        format->config_in(project_reader(&session->project, format), session->directory);
    if (!session->run.named || !found || !path_equal(found, session->run.named))
        return;
    session->run.named = NULL;
    session->project = (Project){.run = &session->run, .only = format};
}

bool query_compare(Session *old, Session *new, Value *document) {
    Diagnostics *of_configs = old->run.diagnostics = new->run.diagnostics =
        diagnostics_new(old->arena);
    project_pair(&old->project, &new->project);
    const Format *before = project_format(&old->project, old->directory),
                 *after = project_format(&new->project, new->directory);
    if (before != after) {
        include_nested(old, before);
        include_nested(new, after);
    }
    const Comparison *comparison = compare_projects(old, new, (Strings){0});
    for (size_t i = 0; i < of_configs->list.count; i++)
        if (bears_on_comparison(comparison, of_configs->list.items[i]))
            diag_add(old->diagnostics, of_configs->list.items[i]);
    compare_describe(comparison, document);
    if (!comparison->files && !old->diagnostics->counts[LEVEL_ERROR])
        diag_help(DIAG_WARNING(old->diagnostics, CODE_IGNORED_FILE, (Site){0},
                               "neither side lints a file in %s, so nothing was compared",
                               host_show(old->host, comparison->old.side.root)),
                  "run it where the source files are, or leave out --all-files");
    return comparison->different > 0;
}
