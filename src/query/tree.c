#include "query/query.h"

#include "base/path.h"
#include "query/describe.h"

typedef struct {
    Session *session;
    const ConfigArray *array;
    Map by_entry;       // the Plugins that are one install
    Map install_counts; // a count by plugin name
    Map occurrences;    // a count by plugin name
} Drawer;

static void count_installs(Drawer *d) {
    Arena *arena = d->session->arena;
    for (size_t i = 0; i < d->array->plugins.count; i++) {
        Plugin *plugin = d->array->plugins.items[i];
        ++*MAP_ENSURE(arena, &d->occurrences, plugin->name, size_t);
        if (!plugin->entry)
            continue;
        void **slot = map_slot(arena, &d->by_entry, plugin->entry);
        if (!*slot) {
            *slot = NEW(arena, Plugins);
            ++*MAP_ENSURE(arena, &d->install_counts, plugin->name, size_t);
        }
        PUSH(arena, *(Plugins *)*slot, plugin);
    }
}

static void add_plugin(Drawer *d, const Plugin *plugin, Value *out) {
    Session *s = d->session;
    Arena *arena = s->arena;
    value_set_text(arena, out, "name", plugin->name);
    value_set_text(arena, out, "id", plugin->id ? plugin->id : plugin->name);
    value_set_text(arena, out, "error", plugin->problem ? code_name(plugin->problem->code) : NULL);
    const Plugins *same = plugin->entry ? map_get(&d->by_entry, plugin->entry) : NULL;
    if (!same && plugin->install)
        describe_package(s, out, plugin->install->package, NULL);
    if (!same)
        return;
    describe_package(s, out, host_package(s->host, plugin->entry), plugin->entry);
    value_set_number(arena, out, "occurrences",
                     (double)*MAP_ENSURE(arena, &d->occurrences, plugin->name, size_t));
    const size_t *installs = map_get(&d->install_counts, plugin->name);
    value_set_number(arena, out, "installs", installs ? (double)*installs : 1);
    value_set_number(arena, out, "reached", (double)same->count);
}

static const char *node_kind(const TreeNode *node) {
    if (!node->parent)
        return "root";
    return node->providing_plugin ? "plugin-config" : "config";
}

// A file of a package is named by its path inside that package.
static void add_file(Session *s, const TreeNode *node, const NodeFile *file, Value *out) {
    const char *shown = file->path ? host_show(s->host, file->path) : file->label;
    const char *name = shown;
    if (node->package && file->path) {
        const char *inside = path_below(node->package->directory, file->path);
        if (inside && *inside)
            name = inside;
    }
    value_set_text(s->arena, out, "name", name);
    value_set_text(s->arena, out, "path", shown);
    value_set_text(s->arena, out, "error", file->broken);
}

static void add_node(Drawer *d, const TreeNode *node, Value *out) {
    Session *s = d->session;
    Arena *arena = s->arena;
    value_set_text(arena, out, "name", node->name);
    value_set_text(arena, out, "kind", node_kind(node));
    if (node->package)
        describe_package(s, out, node->package, node->base);
    value_set_text(arena, out, "error", node->broken);
    Value *files = value_add(arena, out, "files", VALUE_ARRAY);
    for (size_t i = 0; i < node->files.count; i++)
        add_file(s, node, node->files.items[i].value, value_add(arena, files, NULL, VALUE_OBJECT));
    Value *plugins = value_add(arena, out, "plugins", VALUE_ARRAY),
          *children = value_add(arena, out, "children", VALUE_ARRAY);
    if (d->array->abandoned)
        return;
    for (size_t i = 0; i < node->plugins.count; i++)
        add_plugin(d, node->plugins.items[i], value_add(arena, plugins, NULL, VALUE_OBJECT));

    for (size_t i = 0; i < node->children.count; i++)
        add_node(d, node->children.items[i].value, value_add(arena, children, NULL, VALUE_OBJECT));
}

Value *describe_tree(Session *s, const ConfigArray *array) {
    Drawer d = {.session = s, .array = array};
    count_installs(&d);
    Value *root = value_new(s->arena, VALUE_OBJECT);
    add_node(&d, array->root, root);
    return root;
}

void query_tree(Session *s, Value *document) {
    const FileConfig *config = session_config(s);
    describe_status(s, config, document);
    value_set(s->arena, document, "tree", describe_tree(s, config->array));
    value_set(s->arena, document, "plugins", describe_plugins(s, config));
}
