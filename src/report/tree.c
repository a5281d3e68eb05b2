#include "report/report.h"

const char *report_package(Arena *arena, const Value *object) {
    const char *name = value_get_text(object, "package"),
               *version = value_get_text(object, "version");
    if (!name)
        return "";
    if (!version)
        return name;
    return str_concat(arena, name, " ", version);
}

const char *report_duplication(Arena *arena, const Value *plugin) {
    size_t installs = count_at(plugin, "installs"), reached = count_at(plugin, "reached");
    if (installs > 1 && reached > 1)
        return str_format(arena, "one of %zu installs; this copy is reached %zu times", installs,
                          reached);
    if (installs > 1)
        return str_format(arena, "one of %zu installs", installs);
    if (reached > 1)
        return str_format(arena, "same copy, reached %zu times", reached);
    return NULL;
}

// Text that goes on the current line if it fits, and otherwise under it.
static void put_beside(Printer *printer, Style style, const char *margin, const char *text) {
    if (!*text)
        return;
    if (printer->column + 2 + strlen(text) > printer->width) {
        print_newline(printer);
        print_put(printer, DIM, margin);
    } else {
        print_pad(printer, 0, 2);
    }
    print_wrap(printer, style, margin, text);
}

static void put_error(Printer *printer, const char *margin, const Value *object) {
    const char *code = value_get_text(object, "error");
    if (code)
        put_beside(printer, RED, margin, str_concat(printer->arena, "[broken: ", code, "]"));
}

static void put_detail(Printer *printer, Style style, const char *margin, const char *text) {
    print_put(printer, DIM, margin);
    print_wrap(printer, style, str_concat(printer->arena, margin, "  ", ""), text);
    print_newline(printer);
}

static void draw_plugin(Printer *printer, const Value *plugin, const char *margin) {
    margin = str_concat(printer->arena, margin, "  ", "");
    const char *duplication = report_duplication(printer->arena, plugin),
               *path = value_get_text(plugin, "path");
    print_put(printer, DIM, "plugin ");
    print_put(printer, GREEN, value_get_text(plugin, "id"));
    put_beside(printer, PLAIN, margin, report_package(printer->arena, plugin));
    put_error(printer, margin, plugin);
    if (duplication)
        put_beside(printer, YELLOW, margin, str_concat(printer->arena, "[", duplication, "]"));
    print_newline(printer);
    // A path into a store only repeats the package and its version, unless it tells installs apart.
    if (path && (count_at(plugin, "installs") > 1 || str_eq(path_text(printer, path), path)))
        put_detail(printer, DIM, margin, path);
}

static void draw_files(Printer *printer, const Value *files, size_t first, const char *margin) {
    Strings names = {0};
    for (size_t i = first; i < files->count; i++)
        if (!value_get_text(files->items[i].value, "error"))
            PUSH(printer->arena, names, value_get_text(files->items[i].value, "name"));
    if (names.count)
        put_detail(printer, DIM, margin,
                   str_concat(printer->arena, first ? "with " : "",
                              strings_join(printer->arena, names, ", "), ""));
    for (size_t i = first; i < files->count; i++) {
        if (!value_get_text(files->items[i].value, "error"))
            continue;
        print_put(printer, DIM, margin);
        print_wrap(printer, PLAIN, margin, value_get_text(files->items[i].value, "name"));
        put_error(printer, margin, files->items[i].value);
        print_newline(printer);
    }
}

static void draw_node(Printer *printer, const Value *node, const char *margin) {
    Arena *arena = printer->arena;
    const Value *files = value_get(node, "files"), *plugins = value_get(node, "plugins"),
                *children = value_get(node, "children");
    size_t count = children->count + plugins->count;
    const char *inner = str_concat(arena, margin, count ? "│ " : "  ", "");
    // The root has no name, so its first file stands in the title.
    const Value *title = node;
    size_t files_in_title = 0;
    if (!value_get_text(node, "name") && files->count) {
        title = files->items[0].value;
        files_in_title = 1;
    }
    const char *name = value_get_text(title, "name");
    print_wrap(printer, BOLD, inner, name ? name : "(no config)");
    if (!str_eq(value_get_text(node, "kind"), "plugin-config"))
        put_beside(printer, PLAIN, inner, report_package(arena, node));
    put_error(printer, inner, title);
    print_newline(printer);
    draw_files(printer, files, files_in_title, inner);
    for (size_t i = 0; i < count; i++) {
        print_format(printer, DIM, "%s%s", margin, i + 1 < count ? "├─ " : "└─ ");
        const char *below = str_concat(arena, margin, i + 1 < count ? "│  " : "   ", "");
        if (i < plugins->count)
            draw_plugin(printer, plugins->items[i].value, below);
        else
            draw_node(printer, children->items[i - plugins->count].value, below);
    }
}

void report_tree(Printer *printer, const Value *document) {
    draw_node(printer, value_get(document, "tree"), "");
    print_incomplete(printer, document, "tree");
}
