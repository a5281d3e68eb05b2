#include "flat/scopes.h"

#include "flat/bind.h"
#include "flat/samples.h"

// The names of the first `depth` nodes below the root; NULL for the root itself.
static const char *scope_of(Arena *arena, const TreeNode *node, size_t depth) {
    Strings upward = {0};
    for (; node->parent; node = node->parent)
        PUSH(arena, upward, node->name);
    Buffer out = {.arena = arena};
    for (size_t i = 0; i < depth && i < upward.count; i++)
        buffer_format(&out, "%s%s", i ? SCOPE_SEPARATOR : "", upward.items[upward.count - 1 - i]);
    return out.data;
}

static const char *scoped_id(Arena *arena, const char *scope, const PluginKey *key) {
    if (!scope)
        return key->name;
    return str_concat(arena, scope, SCOPE_SEPARATOR, key->name);
}

// Gives each copy a scoped ID. The scope is the package that the user imports. If another copy has
// that ID, the scope is the whole chain of imports, and failing that it gets a number. The first
// object that the user registers keeps the plain key, because their comments use that name.
static void name_copies(Arena *arena, PluginKey *key) {
    Map taken = {0};
    for (size_t i = 0; i < key->copies.count; i++) {
        PluginCopy *copy = key->copies.items[i];
        const TreeNode *owner = copy->plugin->owner;
        const char *scope = scope_of(arena, owner, 1), *id = scoped_id(arena, scope, key);
        if (map_get(&taken, id))
            id = scoped_id(arena, scope_of(arena, owner, SIZE_MAX), key);
        if (map_get(&taken, id))
            id = scoped_id(arena, str_format(arena, "%s-%zu", scope ? scope : "copy", i + 1), key);
        map_add(arena, &taken, id);
        copy->scoped = NEW(arena, Plugin);
        *copy->scoped = *copy->plugin;
        copy->scoped->id = id;
        copy->scoped->in_use = copy->scoped;
    }
}

static void find_clashes(FlatArray *flat, Blocks registering) {
    Arena *scratch = arena_child(flat->array.arena);
    SampleFiles samples = samples_make(scratch, flat, registering, true);
    for (size_t i = 0; i < flat->keys.count; i++) {
        PluginKey *key = flat->keys.items[i].value;
        for (size_t j = 0; key->copies.count > 1 && !key->clash && j < samples.count; j++)
            if (bind_copies_for(scratch, key, samples.items[j].matched).count > 1)
                key->clash = str_copy(flat->array.arena, samples.items[j].path);
    }
    arena_free(scratch);
}

static FlatRule *scoped_rule(FlatArray *flat, const FlatRule *written, PluginCopy *copy) {
    Arena *arena = flat->array.arena;
    FlatRule *own = MAP_ENSURE(arena, &copy->scoped_rules, written->rule.name, FlatRule);
    if (!own->key) {
        *own = *bind_through(flat, written, copy);
        own->rule.id = plugin_member_id(arena, copy->scoped, written->rule.name);
        own->rule.plugin = copy->scoped;
        own->rule.settings = (Settings){0};
    }
    return own;
}

static const TreeNode *top_node(const TreeNode *node) {
    while (node->parent && node->parent->parent)
        node = node->parent;
    return node;
}

static bool is_brought_by(const PluginCopy *copy, const TreeNode *top) {
    for (size_t i = 0; top->parent && i < copy->blocks.count; i++)
        if (top_node(copy->blocks.items[i]->entry.origin->node) == top)
            return true;
    return false;
}

// A setting is meant for the object in its own block, or else for those that its package brought,
// or else for every one that has the rule.
static PluginCopies copies_meant(Arena *arena, const Block *block, const FlatRule *written) {
    enum { MOST_COPIES = 64 };
    PluginCopies all = written->key->copies, brought = {0}, having = {0};
    for (size_t i = 0; i < block->plugins.count; i++)
        if (block->plugins.items[i]->key == written->key)
            return (PluginCopies){.items = &block->plugins.items[i], .count = 1};
    for (size_t i = 0; i < all.count && i < MOST_COPIES; i++) {
        if (!install_member(all.items[i]->install, "rules", written->rule.name))
            continue;
        PUSH(arena, having, all.items[i]);
        if (is_brought_by(all.items[i], top_node(block->entry.origin->node)))
            PUSH(arena, brought, all.items[i]);
    }
    if (brought.count)
        return brought;
    if (having.count)
        return having;
    return (PluginCopies){.items = all.items, .count = 1};
}

static void list_setting(FlatArray *flat, Block *block, Setting *setting) {
    PUSH(flat->array.arena, block->entry.rules, setting);
    if (setting->rule->settings.items[0] == setting)
        map_put(flat->array.arena, &flat->array.rules, setting->rule->id, setting->rule);
}

static void scope_setting(FlatArray *flat, Block *block, Setting *setting) {
    Arena *arena = flat->array.arena;
    const FlatRule *written = (const FlatRule *)setting->rule;
    const PluginKey *key = written->key;
    PluginCopies meant = {0};
    if (key && key->copies.count > 1)
        meant = copies_meant(arena, block, written);
    if (!key || !key->clash)
        list_setting(flat, block, setting);
    for (size_t i = 0; i < meant.count; i++) {
        Setting *own = NEW(arena, Setting);
        *own = *setting;
        own->rule = &scoped_rule(flat, written, meant.items[i])->rule;
        own->spread = meant.count > 1;
        PUSH(arena, own->rule->settings, own);
        if (key->clash)
            list_setting(flat, block, own);
    }
}

// The tree shows the same IDs as the map.
static void show_scopes(const Block *block) {
    for (size_t i = 0; i < block->plugins.count; i++) {
        const PluginCopy *copy = block->plugins.items[i];
        Plugin *declared = block->entry.plugins.items[i].plugin;
        if (copy->key->clash)
            declared->id = copy->scoped->id;
    }
}

void scopes_apply(FlatArray *flat) {
    Arena *arena = flat->array.arena;
    Blocks registering = {0};
    for (size_t i = 0; i < flat->keys.count; i++) {
        PluginKey *key = flat->keys.items[i].value;
        for (size_t j = 0; key->copies.count > 1 && j < key->copies.count; j++)
            for (size_t k = 0; k < key->copies.items[j]->blocks.count; k++)
                PUSH(arena, registering, key->copies.items[j]->blocks.items[k]);
        if (key->copies.count > 1)
            name_copies(arena, key);
    }
    if (registering.count)
        find_clashes(flat, registering);
    for (size_t i = 0; i < flat->blocks.count; i++) {
        Block *block = flat->blocks.items[i];
        for (size_t j = 0; j < block->settings.count; j++)
            scope_setting(flat, block, block->settings.items[j]);
        show_scopes(block);
    }
}

PluginCopies scopes_copies_in_view(Arena *arena, const PluginKey *key, const bool *matched) {
    if (matched)
        return bind_copies_for(arena, key, matched);
    if (key->clash)
        return key->copies;
    return (PluginCopies){.items = key->copies.items, .count = 1};
}

Rules scopes_resolve(Arena *arena, FlatArray *flat, const FlatRule *written, PluginCopies copies) {
    Rules rules = {0};
    if (copies.count < 2)
        PUSH(arena, rules,
             &bind_through(flat, written, copies.count ? copies.items[0] : NULL)->rule);
    for (size_t i = 0; copies.count > 1 && i < copies.count; i++)
        PUSH(arena, rules, &scoped_rule(flat, written, copies.items[i])->rule);
    return rules;
}
