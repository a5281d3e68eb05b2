#include "report/report.h"

const char *report_package(Arena *arena, const Value *object) {
    const char *name = value_get_text(object, "package"),
               *version = value_get_text(object, "version");
    return name && version ? str_concat(arena, name, " ", version) : name ? name : "";
}

const char *report_duplication(Arena *arena, const Value *plugin) {
    size_t installs = count_at(plugin, "installs"), reached = count_at(plugin, "reached");
    if (installs > 1 && reached > 1)
        return str_format(arena, "one of %zu installs; this copy is reached %zu times", installs,
                          reached);
    if (installs > 1)
        return str_format(arena, "one of %zu installs", installs);
    return reached > 1 ? str_format(arena, "same copy, reached %zu times", reached) : NULL;
}

// Text that goes on the current line if it fits, and otherwise under it.
static void put_beside(Page *page, Style style, const char *margin, const char *text) {
    if (!*text)
        return;
    if (page->column + 2 + strlen(text) > page->width) {
        page_newline(page);
        page_put(page, DIM, margin);
    } else {
        page_pad(page, 0, 2);
    }
    page_wrap(page, style, margin, text);
}

static void put_error(Page *page, const char *margin, const Value *object) {
    const char *code = value_get_text(object, "error");
    if (code)
        put_beside(page, RED, margin, str_concat(page->arena, "[broken: ", code, "]"));
}

static void put_detail(Page *page, Style style, const char *margin, const char *text) {
    page_put(page, DIM, margin);
    page_wrap(page, style, str_concat(page->arena, margin, "  ", ""), text);
    page_newline(page);
}

static void draw_plugin(Page *page, const Value *plugin, const char *margin) {
    margin = str_concat(page->arena, margin, "  ", "");
    const char *duplication = report_duplication(page->arena, plugin),
               *path = value_get_text(plugin, "path");
    page_put(page, DIM, "plugin ");
    page_put(page, GREEN, value_get_text(plugin, "id"));
    put_beside(page, PLAIN, margin, report_package(page->arena, plugin));
    put_error(page, margin, plugin);
    if (duplication)
        put_beside(page, YELLOW, margin, str_concat(page->arena, "[", duplication, "]"));
    page_newline(page);
    if (path)
        put_detail(page, DIM, margin, path);
}

static void draw_files(Page *page, const Value *files, size_t first, const char *margin) {
    Strings names = {0};
    for (size_t i = first; i < files->count; i++)
        if (!value_get_text(files->items[i].value, "error"))
            PUSH(page->arena, names, value_get_text(files->items[i].value, "name"));
    if (names.count)
        put_detail(page, DIM, margin,
                   str_concat(page->arena, first ? "with " : "",
                              strings_join(page->arena, names, ", "), ""));
    for (size_t i = first; i < files->count; i++) {
        if (!value_get_text(files->items[i].value, "error"))
            continue;
        page_put(page, DIM, margin);
        page_wrap(page, PLAIN, margin, value_get_text(files->items[i].value, "name"));
        put_error(page, margin, files->items[i].value);
        page_newline(page);
    }
}

static void draw_node(Page *page, const Value *node, const char *margin) {
    Arena *arena = page->arena;
    const Value *files = value_get(node, "files"), *plugins = value_get(node, "plugins"),
                *children = value_get(node, "children");
    size_t count = children->count + plugins->count;
    const char *inner = str_concat(arena, margin, count ? "│ " : "  ", ""),
               *name = value_get_text(node, "name");
    const Value *title = name || !files->count ? node : files->items[0].value;
    page_wrap(page, BOLD, inner,
              value_get_text(title, "name") ? value_get_text(title, "name") : "(no config)");
    if (!str_eq(value_get_text(node, "kind"), "plugin-config"))
        put_beside(page, PLAIN, inner, report_package(arena, node));
    put_error(page, inner, title);
    page_newline(page);
    draw_files(page, files, title != node, inner);
    for (size_t i = 0; i < count; i++) {
        page_format(page, DIM, "%s%s", margin, i + 1 < count ? "├─ " : "└─ ");
        const char *below = str_concat(arena, margin, i + 1 < count ? "│  " : "   ", "");
        if (i < plugins->count)
            draw_plugin(page, plugins->items[i].value, below);
        else
            draw_node(page, children->items[i - plugins->count].value, below);
    }
}

void report_tree(Page *page, const Value *document) {
    draw_node(page, value_get(document, "tree"), "");
    page_incomplete(page, document, "tree");
}
