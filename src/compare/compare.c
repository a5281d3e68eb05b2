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
} FileEffects;

// One side's walk.
typedef struct {
    Effects *effects;
    size_t index;        // in FileEffects: 0 for the old side, 1 for the new
    Map *files;          // FileEffects by the path below the root; both sides share it
    Map *configs;        // the absolute paths of the config files, and of the other exceptions
    Map arrays;          // by directory, for files that only the other side's checkout has
    const char *skipped; // a nested config that does not apply, because a file was named
} SideWalk;

static const Effect *verified_effect(SideWalk *side_walk, Arena *arena, const FileConfig *config) {
    config->array->format->verify(arena, config, false);
    return effect_of(side_walk->effects, config);
}

static void enter(Walk *walk, Subtree *subtree) {
    SideWalk *side_walk = walk->data;
    for (size_t i = 0; i < subtree->array->top_files.count; i++)
        if (subtree->array->top_files.items[i]->file)
            map_add(walk->session->arena, side_walk->configs,
                    subtree->array->top_files.items[i]->file);
}

static void visit(Walk *walk, Subtree *subtree, const char *path, const Buffer *text) {
    (void)text;
    SideWalk *side_walk = walk->data;
    Arena *arena = walk->session->arena;
    SharedConfig *shared = subtree_add_file(subtree, path);
    if (!shared->data)
        shared->data = (void *)verified_effect(side_walk, subtree->arena, shared->config);
    const char *relative_path = path_below(side_walk->effects->side.root, path);
    void **slot = map_slot_bytes(arena, side_walk->files, relative_path, strlen(relative_path));
    if (!*slot)
        *slot = NEW(arena, FileEffects);
    FileEffects *file = *slot;
    file->effects[side_walk->index] = shared->data;
}

static void pass_over(Walk *walk, const char *config) {
    SideWalk *side_walk = walk->data;
    Session *session = walk->session;
    const Format *format = session->project.first_format;
    if (session->run.named && !side_walk->skipped && format &&
        format->is_config_name(path_name(session->run.named)) &&
        format->is_config_name(path_name(config)) &&
        !path_equal(path_parent(session->arena, config), side_walk->effects->side.root))
        side_walk->skipped = str_copy(session->arena, config);
}

static void walk_side(SideWalk *side_walk) {
    const Side *side = &side_walk->effects->side;
    Session *session = side->session;
    Walk walk = {.session = session,
                 .names_only = true,
                 .enter = enter,
                 .visit = visit,
                 .pass_over = pass_over,
                 .data = side_walk};
    if (fs_kind(&session->host->fs, side->root) == FS_DIRECTORY)
        walk_start_at(&walk, side->root);
    if (!walk.files && !walk.reported_missing)
        session_config(
            session); // a config that is missing or broken must not pass for an equal one
    if (side_walk->skipped)
        diag_help(DIAG(session->diagnostics, LEVEL_NOTE, CODE_ANCESTOR_CONFIG,
                       site_of_file(session->arena, side_walk->skipped),
                       "nested configs such as this one are left out, because %s was named",
                       host_show(session->host, session->run.named)),
                  "name its directory instead, to compare them too");
}

// What a side would do with a file that its checkout lacks.
static const Effect *effect_if_there(SideWalk *side_walk, const char *relative_path) {
    const Side *side = &side_walk->effects->side;
    Session *session = side->session;
    const char *path = path_join(session->arena, side->root, relative_path);
    if (fs_kind(&session->host->fs, path) != FS_MISSING)
        return NULL;
    const char *directory = path_parent(session->arena, path);
    void **slot = map_slot(session->arena, &side_walk->arrays, directory);
    if (!*slot)
        *slot = project_load(&session->project, session->arena, directory);
    ConfigArray *array = *slot;
    Arena *scratch = arena_child(session->arena);
    bool *matched = NEW_ARRAY(scratch, bool, array->selectors.count);
    array->format->match(array, scratch, path, matched);
    bool is_linted = array->found && array->format->status(array, scratch, path, matched,
                                                           &(FileSearch){0}) == FILE_LINTED;
    const Effect *effect = NULL;
    if (is_linted)
        effect = verified_effect(side_walk, session->arena,
                                 merge_with_copies(session->arena, array, path, matched));
    arena_free(scratch);
    return effect;
}

static bool has_extension(Strings paths, const char *extension) {
    for (size_t i = 0; i < paths.count; i++)
        if (str_eq(path_extension(paths.items[i]), extension))
            return true;
    return false;
}

static void add_to_pair(Comparison *comparison, const FileEffects *file,
                        const char *relative_path) {
    Arena *arena = comparison->old.side.session->arena;
    void **slot = map_slot_bytes(arena, &comparison->pairs, file, sizeof *file);
    EffectPair *pair = *slot;
    if (!pair) {
        pair = *slot = NEW(arena, EffectPair);
        *pair = (EffectPair){.old = file->effects[0], .new = file->effects[1]};
        pair->changes = effect_changes(arena, pair->old, pair->new, comparison->renamed);
    }
    pair->files++;
    comparison->files++;
    if (value_get(pair->changes, "differences")->number > 0)
        comparison->different++;
    if (pair->examples.count < FIRST_EXAMPLES ||
        (pair->examples.count < MOST_EXAMPLES &&
         !has_extension(pair->examples, path_extension(relative_path))))
        PUSH(arena, pair->examples, relative_path);
}

static void add_file(Comparison *comparison, SideWalk *side_walks, FileEffects file,
                     const char *relative_path) {
    Arena *arena = comparison->old.side.session->arena;
    for (size_t i = 0; i < 2 && comparison->old.side.is_checkout; i++)
        if (!file.effects[i])
            file.effects[i] = effect_if_there(&side_walks[i], relative_path);
    if (file.effects[0] && file.effects[1]) {
        add_to_pair(comparison, &file, relative_path);
        return;
    }
    for (size_t i = 0; i < 2; i++)
        if (map_get(side_walks[i].configs,
                    path_join(arena, side_walks[i].effects->side.root, relative_path)))
            return;
    Strings *only = file.effects[0] ? &comparison->only_old : &comparison->only_new;
    PUSH(arena, *only, relative_path);
    comparison->files++;
    comparison->different++;
}

// Whether the config is a file that ESLint would not find by itself, with no package.json beside
// it. Its directory is then not taken for a project.
static bool is_outside_project(Session *session) {
    if (!session->run.named ||
        fs_kind(&session->host->fs,
                path_join(session->arena, session->directory, "package.json")) == FS_FILE)
        return false;
    DirectoryEntry entry = {.name = path_name(session->run.named), .kind = FS_FILE};
    return !project_has_config_name((DirectoryEntries){.items = &entry, .count = 1});
}

static Side side_of(Session *session, Session *other) {
    const char *root = session->directory;
    if (is_outside_project(session) && !is_outside_project(other))
        root = other->directory;
    else if (is_outside_project(session) &&
             (path_below(session->host->cwd, root) || !path_equal(root, other->directory)))
        root = session->host->cwd;
    return (Side){.session = session, .root = root};
}

Comparison *compare_projects(Session *old, Session *new, Strings except) {
    Arena *arena = old->arena;
    Comparison *comparison = NEW(arena, Comparison);
    *comparison = (Comparison){.old = {.side = side_of(old, new)},
                               .new = {.side = side_of(new, old)},
                               .renamed = value_new(arena, VALUE_OBJECT)};
    comparison->old.side.is_checkout = comparison->new.side.is_checkout =
        !path_equal(comparison->old.side.root, comparison->new.side.root);
    Map files = {0}, configs = {0};
    for (size_t i = 0; i < except.count; i++)
        map_add(arena, &configs, except.items[i]);
    SideWalk side_walks[] = {
        {.effects = &comparison->old, .index = 0, .files = &files, .configs = &configs},
        {.effects = &comparison->new, .index = 1, .files = &files, .configs = &configs}};
    walk_side(&side_walks[0]);
    walk_side(&side_walks[1]);
    for (size_t i = 0; i < files.count; i++)
        add_file(comparison, side_walks, *(const FileEffects *)files.items[i].value,
                 files.items[i].key);
    strings_sort(comparison->only_old);
    strings_sort(comparison->only_new);
    return comparison;
}
