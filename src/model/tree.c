#include "model/tree.h"

#include "packages/naming.h"

const char *mode_name(Mode mode) {
    return mode == MODE_SCOPED ? "scoped" : mode == MODE_STRICT ? "strict" : "eslint";
}

Node *node_child(Tree *tree, Node *parent, const char *name) {
    Node *child = map_get(&parent->children, name);
    if (!child) {
        child = NEW(tree->arena, Node);
        child->name = name;
        child->parent = parent;
        map_put(tree->arena, &parent->children, name, child);
    }
    return child;
}

Plugin *node_add_plugin(Tree *tree, Node *owner, const Plugin *plugin) {
    Plugin *added = NEW(tree->arena, Plugin);
    *added = *plugin;
    added->owner = owner;
    PUSH(tree->arena, tree->plugins, added);
    PUSH(tree->arena, owner->plugins, added);
    void **first = map_slot(tree->arena, &owner->plugins_by_name, added->name);
    *first = *first ? *first : added;
    for (Node *node = owner; node; node = node->parent) {
        Plugins *below = MAP_ENSURE(tree->arena, &node->below, added->name, Plugins);
        PUSH(tree->arena, *below, added);
    }
    return added;
}

Plugins node_plugins_below(const Node *node, const char *name) {
    const Plugins *below = map_get(&node->below, name);
    return below ? *below : (Plugins){0};
}

const Plugin *tree_plugin_in_use(const Tree *tree, const Plugin *plugin) {
    return tree->mode == MODE_ESLINT ? map_get(&tree->namespace, plugin->name) : plugin;
}

const char *node_lineage(Arena *arena, const Node *node) {
    if (!node->parent)
        return "your config";
    const char *name = node->name;
    if (!node->supplier && node->package &&
        str_eq(naming_short(arena, node->package->name, CONFIG_PREFIX), name))
        name = node->package->name;
    else if (!node->supplier)
        name = naming_long(arena, name, CONFIG_PREFIX);
    return node->parent->parent ? str_concat(arena, node_lineage(arena, node->parent), " > ", name)
                                : name;
}

const Visit *visit_top(const Visit *visit) {
    while (visit->parent)
        visit = visit->parent;
    return visit;
}

Strings visit_chain(Arena *arena, const Visit *visit) {
    Strings chain = visit->parent ? visit_chain(arena, visit->parent) : (Strings){0};
    PUSH(arena, chain, visit->label);
    return chain;
}

const char *plugin_origin(Arena *arena, const Plugin *plugin) {
    const char *package = plugin->install && plugin->install->package->name
                              ? package_label(arena, plugin->install->package)
                              : naming_long(arena, plugin->name, PLUGIN_PREFIX);
    return str_concat(arena, package, ", from ", node_lineage(arena, plugin->owner));
}
