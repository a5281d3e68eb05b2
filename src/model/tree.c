#include "model/tree.h"

#include "packages/naming.h"

#include <assert.h>

TreeNode *node_child(Arena *arena, TreeNode *parent, const char *name, const char *title) {
    TreeNode *child = map_get(&parent->children, name);
    if (!child) {
        child = NEW(arena, TreeNode);
        *child = (TreeNode){.name = name, .title = title, .parent = parent};
        map_put(arena, &parent->children, name, child);
    }
    return child;
}

void node_add_file(Arena *arena, TreeNode *node, NodeFile file) {
    assert(!file.path != !file.label);
    NodeFile *known = MAP_ENSURE(arena, &node->files, file.path ? file.path : file.label, NodeFile);
    if (!file.broken)
        file.broken = known->broken;
    *known = file;
}

static bool has_plugin(Plugins plugins, const Plugin *plugin) {
    for (size_t i = 0; i < plugins.count; i++)
        if (plugins.items[i] == plugin)
            return true;
    return false;
}

Plugin *node_add_plugin(Arena *arena, TreeNode *owner, const Plugin *plugin) {
    Plugin *added = NEW(arena, Plugin);
    *added = *plugin;
    added->owner = owner;
    if (plugin->in_use) {
        added->next_merged = plugin->in_use->next_merged;
        plugin->in_use->next_merged = added;
    } else {
        added->in_use = added;
    }
    PUSH(arena, owner->plugins, added);
    void **first = map_slot(arena, &owner->plugins_by_name, added->name);
    if (!*first)
        *first = added;
    for (TreeNode *node = owner; node; node = node->parent) {
        Plugins *below = MAP_ENSURE(arena, &node->below, added->name, Plugins);
        if (added->in_use == added || !has_plugin(*below, added->in_use))
            PUSH(arena, *below, added->in_use);
    }
    return added;
}

Plugins node_plugins_below(const TreeNode *node, const char *name) {
    const Plugins *below = map_get(&node->below, name);
    return below ? *below : (Plugins){0};
}

const char *node_chain_label(Arena *arena, const TreeNode *node) {
    if (!node->parent)
        return "your config";
    if (!node->parent->parent)
        return node->title;
    return str_concat(arena, node_chain_label(arena, node->parent), " > ", node->title);
}

const Origin *origin_top(const Origin *origin) {
    while (origin->parent)
        origin = origin->parent;
    return origin;
}

const Origin *origin_named_by_user(const Origin *origin) {
    for (; origin && !origin->own; origin = origin->parent)
        if (origin->parent && origin->parent->own)
            return origin;
    return NULL;
}

Site origin_user_site(const Origin *origin, Site site) {
    const Origin *named = origin_named_by_user(origin);
    return named ? named->named_at : site;
}

Strings origin_chain(Arena *arena, const Origin *origin) {
    Strings chain = {0};
    if (origin->parent)
        chain = origin_chain(arena, origin->parent);
    PUSH(arena, chain, origin->step);
    return chain;
}

const char *origin_label(const Host *host, const Origin *origin) {
    if (origin->file && origin->node->name)
        return origin->node->name;
    return host_show_source(host, origin->source);
}

const char *plugin_member_id(Arena *arena, const Plugin *plugin, const char *member) {
    return str_concat(arena, plugin->id, "/", member);
}

const char *plugin_provider_label(Arena *arena, const Plugin *plugin) {
    const char *package;
    if (plugin->install && plugin->install->package->name)
        package = package_label(arena, plugin->install->package);
    else
        package = naming_long(arena, plugin->name, PLUGIN_PREFIX);
    // A flat config's plugin is often registered by a preset in the plugin's own package.
    const TreeNode *owner = plugin->owner;
    if (plugin->install && owner->parent && !owner->parent->parent &&
        str_eq(owner->title, plugin->install->package->name))
        return package;
    return str_concat(arena, package, ", from ", node_chain_label(arena, plugin->owner));
}

bool plugins_are_one_install(Host *host, Plugins plugins) {
    for (size_t i = 1; i < plugins.count; i++)
        if (!install_is_same(host, plugins.items[0]->entry, plugins.items[i]->entry))
            return false;
    return plugins.count > 1;
}
