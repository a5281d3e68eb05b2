#include "export/conflicts.h"

#include "base/path.h"
#include "flat/bind.h"
#include "flat/conflict.h"
#include "flat/origins.h"
#include "project/groups.h"

static bool has_rules_of(Arena *arena, const Install *install, const Install *other) {
    Strings names = install_names(arena, other, "rules");
    for (size_t i = 0; i < names.count; i++)
        if (!value_get(value_get(install->members, "rules"), names.items[i]))
            return false;
    return true;
}

// One package can hold several plugins, and a config can make several of its own.
static bool are_one(const FlatArray *flat, const PluginCopy *a, const PluginCopy *b) {
    Arena *arena = flat->array.arena;
    return conflict_relation(a, b) <= COPIES_ONE_VERSION &&
           !str_eq(a->install->entry, flat->file) &&
           (has_rules_of(arena, a->install, b->install) ||
            has_rules_of(arena, b->install, a->install));
}

// The key for all the objects that become one with this copy. If one of them has the plain key,
// they all get that. Otherwise they get the scoped name of the first.
static const char *name_among(const FlatArray *flat, PluginCopies copies, const PluginCopy *copy) {
    const char *name = NULL;
    size_t unified = 0;
    for (size_t i = 0; i < copies.count; i++) {
        if (copies.items[i] != copy && !are_one(flat, copies.items[i], copy))
            continue;
        unified++;
        if (!name || str_eq(copies.items[i]->scoped->id, copy->key->name))
            name = copies.items[i]->scoped->id;
    }
    return unified == copies.count ? copy->key->name : name;
}

// How the mended config refers to a block: by its name if no other block has that name, since a
// position changes when blocks are added, and otherwise by its position.
static Value *mark_of(const FlatArray *flat, const Block *block) {
    Arena *arena = flat->array.arena;
    const char *name = value_get_text(block->value, "name");
    for (size_t i = 0; name && i < flat->blocks.count; i++)
        if (flat->blocks.items[i] != block &&
            str_eq(value_get_text(flat->blocks.items[i]->value, "name"), name))
            name = NULL;
    if (name)
        return value_string(arena, name);
    return value_number(arena, (double)block->position);
}

static bool registers(const Block *block, const PluginKey *key) {
    for (size_t i = 0; i < block->plugins.count; i++)
        if (block->plugins.items[i]->key == key)
            return true;
    return false;
}

static size_t count_having(PluginCopies copies, const char *rule) {
    size_t count = 0;
    for (size_t i = 0; i < copies.count; i++)
        if (install_member(copies.items[i]->install, "rules", rule))
            count++;
    return count;
}

// The blocks that do not register this copy, but set a rule for it alone that other copies have
// too.
static Value *blocks_meaning(const FlatArray *flat, PluginCopies copies, const PluginCopy *copy) {
    Arena *arena = flat->array.arena;
    Value *marks = value_new(arena, VALUE_ARRAY);
    Map seen = {0};
    for (size_t i = 0; i < copy->scoped_rules.count; i++) {
        const Rule *rule = copy->scoped_rules.items[i].value;
        for (size_t j = 0; count_having(copies, rule->name) > 1 && j < rule->settings.count; j++) {
            const Setting *setting = rule->settings.items[j];
            const Block *block = (const Block *)setting->entry;
            if (!setting->spread && block->position != NO_POSITION &&
                !registers(block, copy->key) &&
                map_add_bytes(arena, &seen, &block->position, sizeof block->position))
                value_push(arena, marks, mark_of(flat, block));
        }
    }
    return marks;
}

static Conflict plan_conflict(const FlatArray *flat, const PluginKey *key, PluginCopies copies) {
    Arena *arena = flat->array.arena;
    const Plugin *last = LAST(copies)->plugin;
    Conflict conflict = {.key = key->name, .site = origin_own_site(last->origin, last->site)};
    for (size_t i = 0; i < copies.count; i++) {
        const PluginCopy *copy = copies.items[i];
        const char *name = name_among(flat, copies, copy);
        conflict.needs_scopes |= !str_eq(name, key->name);
        PUSH(arena, conflict.plugins,
             (ConflictingPlugin){.install = copy->install,
                                 .name = name,
                                 .origin = plugin_provider_label(arena, copy->plugin),
                                 .also = blocks_meaning(flat, copies, copy)});
    }
    return conflict;
}

// Loading looks for conflicts on made-up files. A real file may have one that those did not show.
static bool clashes(const Conflicts *found, const PluginKey *key) {
    for (size_t i = 0; !key->clash && key->copies.count > 1 && i < found->configs.count; i++) {
        const FileConfig *config = found->configs.items[i];
        if (bind_copies_for(found->array->arena, key, config->matched).count > 1)
            return true;
    }
    return key->clash;
}

static void plan_conflicts(Conflicts *found) {
    const FlatArray *flat = flat_array(found->array);
    Arena *arena = found->array->arena;
    for (size_t i = 0; i < flat->keys.count; i++) {
        const PluginKey *key = flat->keys.items[i].value;
        PluginCopies copies = {0}; // less those of the command line
        for (size_t j = 0; j < key->copies.count; j++)
            if (key->copies.items[j]->blocks.items[0]->position != NO_POSITION)
                PUSH(arena, copies, key->copies.items[j]);
        if (copies.count > 1 && clashes(found, key))
            PUSH(arena, found->conflicts, plan_conflict(flat, key, copies));
    }
}

static void warn_of_nested(Walk *walk, const char *config) {
    const Conflicts *found = walk->data;
    Session *session = walk->session;
    if (config && flat_array(found->array)->policy.looks_from_file &&
        found->array->format->is_config_name(path_name(config)) &&
        !path_equal(path_parent(session->arena, config), found->base))
        diag_help(DIAG_WARNING(session->diagnostics, CODE_NOT_EXPORTED,
                               site_of_file(session->arena, str_copy(session->arena, config)),
                               "this nested config is not part of the export, and -c turns it off"),
                  "lint its directory without -c, or export it by itself");
}

static void enter(Walk *walk, Subtree *subtree) {
    const Conflicts *found = walk->data;
    if (subtree->array != found->array)
        warn_of_nested(walk, flat_array(subtree->array)->file);
}

static void visit(Walk *walk, Subtree *subtree, const char *path, const Buffer *text) {
    (void)text;
    Conflicts *found = walk->data;
    if (subtree->array != found->array)
        return;
    const SharedConfig *shared = subtree_add_file(subtree, path);
    if (shared->files == 1)
        PUSH(walk->session->arena, found->configs, shared->config);
}

static void survey(Session *session, Conflicts *found) {
    const FlatArray *flat = flat_array(found->array);
    found->file = flat->file;
    found->base = flat->base;
    for (size_t i = 0; i < flat->origins.count; i++)
        if (flat->origins.items[i]->origin.file)
            PUSH(session->arena, found->sources, flat->origins.items[i]->origin.file);
    Strings modules = {0};
    if (flat->evaluation)
        modules = evaluation_modules(session->arena, flat->evaluation);
    for (size_t i = 0; i < modules.count; i++)
        PUSH(session->arena, found->sources, modules.items[i]);
    Walk walk = {.session = session,
                 .keeps_subtrees = true,
                 .enter = enter,
                 .visit = visit,
                 .pass_over = warn_of_nested,
                 .data = found,
                 .names_only = true};
    if (found->file && !found->array->incomplete)
        walk_start_at(&walk, found->base);
}

Conflicts *conflicts_find(Session *session) {
    Diagnostics *reported = session->diagnostics;
    session->run.diagnostics = diagnostics_new(session->arena);
    Conflicts *found = NEW(session->arena, Conflicts);
    found->array = session_config(session)->array;
    survey(session, found);
    const Diagnostics *all = session->run.diagnostics;
    session->run.diagnostics = reported;
    for (size_t i = 0; i < all->list.count; i++)
        if (all->list.items[i]->code != CODE_PLUGIN_CONFLICT)
            diag_add(reported, all->list.items[i]);
    plan_conflicts(found);
    return found;
}

const char *conflicts_new_key(const void *conflicts, const Plugin *plugin) {
    const Conflicts *found = conflicts;
    for (size_t i = 0; i < found->conflicts.count; i++) {
        const Conflict *conflict = &found->conflicts.items[i];
        for (size_t j = 0; str_eq(conflict->key, plugin->name) && j < conflict->plugins.count; j++)
            if (conflict->plugins.items[j].install == plugin->install)
                return conflict->plugins.items[j].name;
    }
    return plugin->name;
}
