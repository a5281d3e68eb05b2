// Each side is walked as `check` walks it. Only a file's effect is kept, and changes are worked out
// once for each pair of effects. So apart from the walks, the cost depends on the number of
// distinct configs, and not on that of files.
#include "compare/compare.h"

#include "base/path.h"
#include "compare/changes.h"
#include "project/groups.h"

enum { FIRST_EXAMPLES = 3, MOST_EXAMPLES = 12 };

typedef struct {
    const Effect *effects[2]; // old and new; NULL where the file is not linted
} Outcome;

// One side's walk.
typedef struct {
    Effects *effects;
    size_t index;        // in FileEffects: 0 for the old side, 1 for the new
    Map *outcomes;       // FileEffects by the path below the root; both sides share it
    Map *configs;        // the absolute paths of the config files, and of the other exceptions
    Map arrays;          // by directory, for files that only the other side's checkout has
    const char *skipped; // a nested config that does not apply, because a file was named
} Survey;

static const Effect *verified_effect(Survey *survey, Arena *arena, const FileConfig *config) {
    config->array->format->verify(arena, config, false);
    return effect_of(survey->effects, config);
}

static void enter(Walk *w, Subtree *subtree) {
    Survey *survey = w->data;
    for (size_t i = 0; i < subtree->array->top_files.count; i++)
        if (subtree->array->top_files.items[i]->file)
            map_add(w->session->arena, survey->configs, subtree->array->top_files.items[i]->file);
}

static void visit(Walk *w, Subtree *subtree, const char *path, const Buffer *text) {
    (void)text;
    Survey *survey = w->data;
    Arena *arena = w->session->arena;
    SharedConfig *shared = subtree_add_file(subtree, path);
    if (!shared->data)
        shared->data = (void *)verified_effect(survey, subtree->arena, shared->config);
    const char *place = path_below(survey->effects->side.root, path);
    void **slot = map_slot_bytes(arena, survey->outcomes, place, strlen(place));
    if (!*slot)
        *slot = NEW(arena, Outcome);
    Outcome *outcome = *slot;
    outcome->effects[survey->index] = shared->data;
}

static void pass_over(Walk *w, const char *config) {
    Survey *survey = w->data;
    Session *s = w->session;
    const Format *format = s->project.first_format;
    if (s->run.named && !survey->skipped && format &&
        format->is_config_name(path_name(s->run.named)) &&
        format->is_config_name(path_name(config)) &&
        !path_equal(path_parent(s->arena, config), survey->effects->side.root))
        survey->skipped = str_copy(s->arena, config);
}

static void walk_side(Survey *survey) {
    const Side *side = &survey->effects->side;
    Session *s = side->session;
    Walk walk = {.session = s,
                 .names_only = true,
                 .enter = enter,
                 .visit = visit,
                 .pass_over = pass_over,
                 .data = survey};
    if (fs_kind(&s->host->fs, side->root) == FS_DIRECTORY)
        walk_start_at(&walk, side->root);
    if (!walk.files && !walk.reported_missing)
        session_config(s); // a config that is missing or broken must not pass for an equal one
    if (survey->skipped)
        diag_help(DIAG(s->diagnostics, LEVEL_NOTE, CODE_ANCESTOR_CONFIG,
                       site_of_file(s->arena, survey->skipped),
                       "nested configs such as this one are left out, because %s was named",
                       host_show(s->host, s->run.named)),
                  "name its directory instead, to compare them too");
}

// What a side would do with a file that its checkout lacks.
static const Effect *effect_if_there(Survey *survey, const char *place) {
    const Side *side = &survey->effects->side;
    Session *s = side->session;
    const char *path = path_join(s->arena, side->root, place);
    if (fs_kind(&s->host->fs, path) != FS_MISSING)
        return NULL;
    const char *directory = path_parent(s->arena, path);
    void **slot = map_slot(s->arena, &survey->arrays, directory);
    if (!*slot)
        *slot = project_load(&s->project, s->arena, directory);
    ConfigArray *array = *slot;
    Arena *scratch = arena_child(s->arena);
    bool *matched = NEW_ARRAY(scratch, bool, array->selectors.count);
    array->format->match(array, scratch, path, matched);
    bool is_linted = array->found && array->format->status(array, scratch, path, matched,
                                                           &(FileSearch){0}) == FILE_LINTED;
    const Effect *effect = NULL;
    if (is_linted)
        effect =
            verified_effect(survey, s->arena, merge_with_copies(s->arena, array, path, matched));
    arena_free(scratch);
    return effect;
}

static bool has_extension(Strings paths, const char *extension) {
    for (size_t i = 0; i < paths.count; i++)
        if (str_eq(path_extension(paths.items[i]), extension))
            return true;
    return false;
}

static void add_to_pair(Comparison *c, const Outcome *outcome, const char *place) {
    Arena *arena = c->old.side.session->arena;
    void **slot = map_slot_bytes(arena, &c->pairs, outcome, sizeof *outcome);
    EffectPair *pair = *slot;
    if (!pair) {
        pair = *slot = NEW(arena, EffectPair);
        *pair = (EffectPair){.old = outcome->effects[0], .new = outcome->effects[1]};
        pair->changes = effect_changes(arena, pair->old, pair->new, c->renamed);
    }
    pair->files++;
    c->files++;
    if (value_get(pair->changes, "differences")->number > 0)
        c->different++;
    if (pair->examples.count < FIRST_EXAMPLES ||
        (pair->examples.count < MOST_EXAMPLES &&
         !has_extension(pair->examples, path_extension(place))))
        PUSH(arena, pair->examples, place);
}

static void add_file(Comparison *c, Survey *surveys, Outcome outcome, const char *place) {
    Arena *arena = c->old.side.session->arena;
    for (size_t i = 0; i < 2 && c->old.side.is_checkout; i++)
        if (!outcome.effects[i])
            outcome.effects[i] = effect_if_there(&surveys[i], place);
    if (outcome.effects[0] && outcome.effects[1]) {
        add_to_pair(c, &outcome, place);
        return;
    }
    for (size_t i = 0; i < 2; i++)
        if (map_get(surveys[i].configs, path_join(arena, surveys[i].effects->side.root, place)))
            return;
    Strings *only = outcome.effects[0] ? &c->only_old : &c->only_new;
    PUSH(arena, *only, place);
    c->files++;
    c->different++;
}

// Whether the config is a file that ESLint would not find by itself, with no package.json beside
// it. Its directory is then not taken for a project.
static bool is_outside_project(Session *s) {
    if (!s->run.named ||
        fs_kind(&s->host->fs, path_join(s->arena, s->directory, "package.json")) == FS_FILE)
        return false;
    DirectoryEntry entry = {.name = path_name(s->run.named), .kind = FS_FILE};
    return !project_has_config_name((DirectoryEntries){.items = &entry, .count = 1});
}

static Side side_of(Session *s, Session *other) {
    const char *root = s->directory;
    if (is_outside_project(s) && !is_outside_project(other))
        root = other->directory;
    else if (is_outside_project(s) &&
             (path_below(s->host->cwd, root) || !path_equal(root, other->directory)))
        root = s->host->cwd;
    return (Side){.session = s, .root = root};
}

Comparison *compare_projects(Session *old, Session *new, Strings except) {
    Arena *arena = old->arena;
    Comparison *c = NEW(arena, Comparison);
    *c = (Comparison){.old = {.side = side_of(old, new)},
                      .new = {.side = side_of(new, old)},
                      .renamed = value_new(arena, VALUE_OBJECT)};
    c->old.side.is_checkout = c->new.side.is_checkout =
        !path_equal(c->old.side.root, c->new.side.root);
    Map outcomes = {0}, configs = {0};
    for (size_t i = 0; i < except.count; i++)
        map_add(arena, &configs, except.items[i]);
    Survey surveys[] = {
        {.effects = &c->old, .index = 0, .outcomes = &outcomes, .configs = &configs},
        {.effects = &c->new, .index = 1, .outcomes = &outcomes, .configs = &configs}};
    walk_side(&surveys[0]);
    walk_side(&surveys[1]);
    for (size_t i = 0; i < outcomes.count; i++)
        add_file(c, surveys, *(const Outcome *)outcomes.items[i].value, outcomes.items[i].key);
    strings_sort(c->only_old);
    strings_sort(c->only_new);
    return c;
}
