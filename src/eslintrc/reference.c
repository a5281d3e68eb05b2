#include "eslintrc/reference.h"

#include "packages/naming.h"

Reference reference_split(Arena *arena, const char *text) {
    Reference reference = {0};
    for (const char *end; (end = strstr(text, SCOPE_SEPARATOR));
         text = end + strlen(SCOPE_SEPARATOR)) {
        if (reference.direct)
            PUSH(arena, reference.scopes, "");
        reference.direct = end == text;
        if (!reference.direct)
            PUSH(arena, reference.scopes, str_slice(arena, text, (size_t)(end - text)));
    }
    reference.member = text;
    return reference;
}

static bool has_plugin(const Tree *tree, const char *name) {
    if (tree->policy->as_eslint)
        return map_get(&tree->namespace, name) != NULL;
    return map_get(&tree->array.root->below, name) != NULL;
}

// The short name for a prefix of a reference, if the tree has such a plugin.
static const char *known_plugin(Arena *arena, const Tree *tree, const char *text, size_t length) {
    const char *name = str_slice(arena, text, length);
    if (has_plugin(tree, name))
        return name;
    name = naming_short(arena, name, PLUGIN_PREFIX);
    if (!tree->policy->as_eslint && has_plugin(tree, name))
        return name;
    return NULL;
}

Reference reference_parse(Arena *arena, const Tree *tree, const char *text) {
    enum { MOST_SLASHES = 4 }; // in a plugin's name
    Reference reference = reference_split(arena, text);
    const char *rest = reference.member, *first = strchr(rest, '/'), *slash = first;
    if (!first)
        return reference;
    for (int i = 0; slash && i < MOST_SLASHES; slash = strchr(slash + 1, '/'), i++) {
        const char *name = known_plugin(arena, tree, rest, (size_t)(slash - rest));
        if (name) {
            reference.plugin = name;
            reference.member = slash + 1;
        }
    }
    if (!reference.plugin) {
        slash = first;
        if (rest[0] == '@' && strchr(first + 1, '/'))
            slash = strchr(first + 1, '/');
        reference.plugin = str_slice(arena, rest, (size_t)(slash - rest));
        reference.member = slash + 1;
    }
    return reference;
}

bool reference_is_scoped(const Reference *reference) {
    return reference->scopes.count || reference->direct;
}

static const TreeNode *find_child(Arena *arena, const TreeNode *node, const char *scope) {
    const TreeNode *child = map_get(&node->children, scope);
    if (child)
        return child;
    const char *slash = strrchr(scope, '/'), *plugin = scope + strlen("plugin:");
    if (!str_starts(scope, "plugin:") || !slash)
        return map_get(&node->children, naming_canonical(arena, scope, CONFIG_PREFIX));
    plugin =
        naming_canonical(arena, str_slice(arena, plugin, (size_t)(slash - plugin)), PLUGIN_PREFIX);
    return map_get(&node->children, str_concat(arena, "plugin:", plugin, slash));
}

static Plugins own_plugin(const TreeNode *node, const char *name) {
    Plugin *own = node->providing_plugin;
    if (!own || !str_eq(own->name, name))
        own = map_get(&node->plugins_by_name, name);
    if (!own || !own->in_use)
        return (Plugins){0};
    return (Plugins){.items = &own->in_use, .count = 1, .capacity = 1};
}

Plugins reference_visible_plugins(const TreeNode *node, const char *name) {
    Plugins own = own_plugin(node, name);
    return own.count ? own : node_plugins_below(node, name);
}

Target reference_resolve(Arena *arena, const TreeNode *from, const Reference *reference) {
    Target target = {.node = from};
    for (; target.scopes < reference->scopes.count; target.scopes++) {
        const TreeNode *child =
            find_child(arena, target.node, reference->scopes.items[target.scopes]);
        if (!child) {
            target.status = TARGET_NO_SCOPE;
            return target;
        }
        target.node = child;
    }
    if (reference->plugin && reference->direct)
        target.plugins = own_plugin(target.node, reference->plugin);
    else if (reference->plugin)
        target.plugins = reference_visible_plugins(target.node, reference->plugin);
    if (target.plugins.count == 0)
        target.status = TARGET_NO_PLUGIN;
    else if (target.plugins.count == 1)
        target.status = TARGET_FOUND;
    else
        target.status = TARGET_AMBIGUOUS;
    return target;
}

// Whether the plugin's unscoped name means this plugin, and no other, in the node.
static bool means(const TreeNode *node, const Plugin *plugin) {
    Plugins visible = reference_visible_plugins(node, plugin->name);
    return visible.count == 1 && visible.items[0] == plugin;
}

// The shortest name for the plugin whose scopes lie on the path from `from` down to `owner`, or
// NULL if there is none. `scopes` gets the number of scopes in it.
static const char *reference_through(Arena *arena, const TreeNode *from, const Plugin *plugin,
                                     const TreeNode *owner, size_t *scopes) {
    LIST(const TreeNode *) path = {0};
    const TreeNode *node = owner;
    for (; node && node != from; node = node->parent)
        PUSH(arena, path, node);
    Buffer out = {.arena = arena};
    for (size_t i = path.count; node && i-- > 0;) {
        buffer_add(&out, path.items[i]->name);
        buffer_add(&out, SCOPE_SEPARATOR);
        *scopes = path.count - i;
        if (means(path.items[i], plugin))
            return str_concat(arena, out.data, plugin->name, "");
    }
    return NULL;
}

const char *reference_to(Arena *arena, const TreeNode *from, const Plugin *plugin) {
    if (means(from, plugin))
        return plugin->name;
    const char *shortest = NULL;
    size_t fewest = SIZE_MAX;
    for (const Plugin *merged = plugin; merged; merged = merged->next_merged) {
        size_t scopes = 0;
        const char *name = reference_through(arena, from, plugin, merged->owner, &scopes);
        if (name && scopes < fewest) {
            shortest = name;
            fewest = scopes;
        }
    }
    return shortest;
}
