#include "query/query.h"

#include "base/path.h"
#include "query/describe.h"

typedef struct {
    Session *session;
    const ConfigArray *array;
    Map by_entry;       // the Plugins that are one install
    Map install_counts; // a count by plugin name
    Map occurrences;    // a count by plugin name
} TreeWriter;

static void count_installs(TreeWriter *writer) {
    Arena *arena = writer->session->arena;
    for (size_t i = 0; i < writer->array->plugins.count; i++) {
        Plugin *plugin = writer->array->plugins.items[i];
        ++*MAP_ENSURE(arena, &writer->occurrences, plugin->name, size_t);
        if (!plugin->entry)
            continue;
        void **slot = map_slot(arena, &writer->by_entry, plugin->entry);
        if (!*slot) {
            *slot = NEW(arena, Plugins);
            ++*MAP_ENSURE(arena, &writer->install_counts, plugin->name, size_t);
        }
        PUSH(arena, *(Plugins *)*slot, plugin);
    }
}

static void add_plugin(TreeWriter *writer, const Plugin *plugin, Value *out) {
    Session *session = writer->session;
    Arena *arena = session->arena;
    value_set_text(arena, out, "name", plugin->name);
    value_set_text(arena, out, "id", plugin->id ? plugin->id : plugin->name);
    value_set_text(arena, out, "error", plugin->problem ? code_name(plugin->problem->code) : NULL);
    const Plugins *same = plugin->entry ? map_get(&writer->by_entry, plugin->entry) : NULL;
    if (!same && plugin->install)
        describe_package(session, out, plugin->install->package, NULL);
    if (!same)
        return;
    describe_package(session, out, host_package(session->host, plugin->entry), plugin->entry);
    value_set_number(arena, out, "occurrences",
                     (double)*MAP_ENSURE(arena, &writer->occurrences, plugin->name, size_t));
    const size_t *installs = map_get(&writer->install_counts, plugin->name);
    value_set_number(arena, out, "installs", installs ? (double)*installs : 1);
    value_set_number(arena, out, "reached", (double)same->count);
}

static const char *node_kind(const TreeNode *node) {
    if (!node->parent)
        return "root";
    return node->providing_plugin ? "plugin-config" : "config";
}

// A file of a package is named by its path inside that package.
static void add_file(Session *session, const TreeNode *node, const NodeFile *file, Value *out) {
    const char *shown = file->path ? host_show(session->host, file->path) : file->label;
    const char *name = shown;
    if (node->package && file->path) {
        const char *inside = path_below(node->package->directory, file->path);
        if (inside && *inside)
            name = inside;
    }
    value_set_text(session->arena, out, "name", name);
    value_set_text(session->arena, out, "path", shown);
    value_set_text(session->arena, out, "error", file->broken);
}

static void add_node(TreeWriter *writer, const TreeNode *node, Value *out) {
    Session *session = writer->session;
    Arena *arena = session->arena;
    value_set_text(arena, out, "name", node->name);
    value_set_text(arena, out, "kind", node_kind(node));
    if (node->package)
        describe_package(session, out, node->package, node->base);
    value_set_text(arena, out, "error", node->broken);
    Value *files = value_add(arena, out, "files", VALUE_ARRAY);
    for (size_t i = 0; i < node->files.count; i++)
        add_file(session, node, node->files.items[i].value,
                 value_add(arena, files, NULL, VALUE_OBJECT));
    Value *plugins = value_add(arena, out, "plugins", VALUE_ARRAY),
          *children = value_add(arena, out, "children", VALUE_ARRAY);
    if (writer->array->abandoned)
        return;
    for (size_t i = 0; i < node->plugins.count; i++)
        add_plugin(writer, node->plugins.items[i], value_add(arena, plugins, NULL, VALUE_OBJECT));

    for (size_t i = 0; i < node->children.count; i++)
        add_node(writer, node->children.items[i].value,
                 value_add(arena, children, NULL, VALUE_OBJECT));
}

Value *describe_tree(Session *session, const ConfigArray *array) {
    TreeWriter writer = {.session = session, .array = array};
    count_installs(&writer);
    Value *root = value_new(session->arena, VALUE_OBJECT);
    add_node(&writer, array->root, root);
    return root;
}

void query_tree(Session *session, Value *document) {
    const FileConfig *config = session_config(session);
    describe_status(session, config, document);
    value_set(session->arena, document, "tree", describe_tree(session, config->array));
    value_set(session->arena, document, "plugins", describe_plugins(session, config));
}
