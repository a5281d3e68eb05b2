#include "report/report.h"

#include "base/utf8.h"

#define BROKEN ", color=red, fontcolor=red, style=dashed"

typedef struct {
    Buffer *out;
    size_t nodes;
    Map installs; // the number of the node drawn for each install's path
} Graph;

// Graphviz reads backslash escapes and HTML entities even in a quoted label.
static void add_line(Buffer *label, const char *text) {
    if (!text || !*text)
        return;
    if (label->length)
        buffer_add(label, "\\n");
    for (text = utf8_clip(label->arena, text, 200); *text; text++) {
        if (*text == '"' || *text == '\\')
            buffer_char(label, '\\');
        if (*text == '&')
            buffer_add(label, "&amp;");
        else
            buffer_char(label, *text);
    }
}

static void add_edge(Graph *graph, size_t from, size_t to, const char *text, const char *error) {
    Buffer label = {.arena = graph->out->arena};
    add_line(&label, text);
    add_line(&label, error);
    buffer_format(graph->out, "  n%zu -> n%zu [label=\"%s\"%s];\n", from, to, buffer_text(&label),
                  error ? BROKEN : "");
}

static size_t add_box(Graph *graph, const Buffer *label, const char *attributes) {
    buffer_format(graph->out, "  n%zu [label=\"%s\"%s];\n", graph->nodes, buffer_text(label),
                  attributes);
    return graph->nodes++;
}

// An install is drawn once, so one copy reached twice has two edges, and two installs two boxes.
static void add_plugin(Graph *graph, size_t owner, const Value *plugin) {
    Arena *arena = graph->out->arena;
    const char *path = value_get_text(plugin, "path"), *error = value_get_text(plugin, "error");
    const Value *known = path ? map_get(&graph->installs, path) : NULL;
    if (!known) {
        Buffer label = {.arena = arena};
        add_line(&label, path ? report_package(arena, plugin) : value_get_text(plugin, "name"));
        add_line(&label, report_duplication(arena, plugin));
        const char *look = ", style=\"rounded,filled\", fillcolor=\"#dcedc8\"";
        if (error)
            look = BROKEN;
        else if (count_at(plugin, "installs") > 1)
            look = ", style=\"rounded,filled\", fillcolor=\"#ffe0b2\"";
        known = value_number(arena, (double)add_box(graph, &label, look));
        if (path)
            map_put(arena, &graph->installs, path, known);
    }
    add_edge(graph, owner, (size_t)known->number, value_get_text(plugin, "id"), error);
}

static size_t add_node(Graph *graph, const Value *node) {
    enum { MOST_FILES = 8 };
    Arena *arena = graph->out->arena;
    const Value *files = value_get(node, "files"), *plugins = value_get(node, "plugins"),
                *children = value_get(node, "children");
    Buffer label = {.arena = arena};
    add_line(&label, value_get_text(node, "name"));
    add_line(&label, report_package(arena, node));
    for (size_t i = 0; i < files->count && i < MOST_FILES; i++)
        if (!value_get_text(files->items[i].value, "error"))
            add_line(&label, value_get_text(files->items[i].value, "name"));
    if (files->count > MOST_FILES)
        add_line(&label, str_format(arena, "and %zu more", files->count - MOST_FILES));
    size_t self = add_box(graph, &label, value_get_text(node, "error") ? BROKEN : "");
    for (size_t i = 0; i < files->count; i++) {
        const char *error = value_get_text(files->items[i].value, "error");
        Buffer name = {.arena = arena};
        add_line(&name, value_get_text(files->items[i].value, "name"));
        if (error)
            add_edge(graph, self, add_box(graph, &name, BROKEN), NULL, error);
    }
    for (size_t i = 0; i < plugins->count; i++)
        add_plugin(graph, self, plugins->items[i].value);
    for (size_t i = 0; i < children->count; i++)
        add_edge(graph, self, add_node(graph, children->items[i].value), NULL,
                 value_get_text(children->items[i].value, "error"));
    return self;
}

void report_dot(Buffer *out, const Value *document) {
    buffer_add(out, "digraph config {\n"
                    "  node [shape=box, fontname=\"Helvetica\", fontsize=11];\n"
                    "  edge [fontname=\"Helvetica\", fontsize=10];\n");
    add_node(&(Graph){.out = out}, value_get(document, "tree"));
    buffer_add(out, "}\n");
}
