#include "report/report.h"

#include "base/utf8.h"

enum { WIDEST_ID = 56, WIDEST_OPTIONS = 36, SEVERITY_WIDTH = 5, GAP = 2 };

typedef struct {
    size_t indent, id, options; // widths
} Columns;

static size_t widen(size_t width, const char *text, size_t most) {
    size_t own = utf8_width(text);
    return own > width && own <= most ? own : width;
}

static Columns measure(Page *page, const Value *rules, const Value *origins, size_t indent) {
    Columns columns = {.indent = indent};
    size_t origin = 0, most_options = WIDEST_OPTIONS;
    for (size_t i = 0; origins && i < rules->count; i++)
        origin = widen(origin, value_get_text(origins->items[i].value, "config"), page->width / 3);
    size_t fixed = indent + SEVERITY_WIDTH + origin + (size_t)GAP * 2;
    size_t most_id =
        page->is_terminal && page->width - fixed < WIDEST_ID ? page->width - fixed : WIDEST_ID;
    for (size_t i = 0; i < rules->count; i++)
        columns.id = widen(columns.id, rules->items[i].key, most_id);
    if (page->is_terminal)
        most_options =
            page->width > fixed + columns.id + GAP ? page->width - fixed - columns.id - GAP : 0;
    for (size_t i = 0; i < rules->count; i++)
        columns.options = widen(columns.options, options_text(page->arena, rules->items[i].value),
                                most_options < WIDEST_OPTIONS ? most_options : WIDEST_OPTIONS);
    return columns;
}

// Options that do not fit their column go under the row.
static void draw_rules(Page *page, const Value *rules, const Value *origins, size_t indent) {
    Columns columns = measure(page, rules, origins, indent);
    size_t options_at = indent + columns.id + SEVERITY_WIDTH + (size_t)GAP * 2;
    for (size_t i = 0; i < rules->count; i++) {
        const char *severity = rules->items[i].value->items[0].value->text;
        const char *options = options_text(page->arena, rules->items[i].value);
        bool fits = utf8_width(options) <= columns.options;
        page_pad(page, indent, 0);
        page_put(page, str_eq(severity, "off") ? DIM : PLAIN, rules->items[i].key);
        page_pad(page, indent + columns.id + GAP, GAP);
        page_put(page, severity_style(severity), severity);
        if (fits && *options) {
            page_pad(page, options_at, GAP);
            page_put(page, CYAN, options);
        }
        if (origins) {
            page_pad(page, options_at + (columns.options ? columns.options + GAP : 0), GAP);
            page_put(page, DIM, value_get_text(origins->items[i].value, "config"));
        }
        page_newline(page);
        if (!fits)
            page_paragraph(page, CYAN, indent + 4, options);
    }
}

static void draw_override(Page *page, const Value *override) {
    Strings others = {0};
    for (const Member *member = value_member(override, "rules") + 1;
         member < override->items + override->count; member++)
        PUSH(page->arena, others, member->key);
    page_paragraph(page, BOLD, 0,
                   str_format(page->arena, "For %s (%s):", value_get_text(override, "label"),
                              value_get_text(override, "config")));
    draw_rules(page, value_get(override, "rules"), NULL, 2);
    if (others.count)
        page_paragraph(
            page, DIM, 2,
            str_concat(page->arena, "sets ", strings_list(page->arena, others, "and", 9), ""));
    else if (!count_at(override, "rules"))
        page_paragraph(page, DIM, 2, "sets nothing of its own");
    page_newline(page);
}

void report_map(Page *page, const Value *document) {
    const Value *rules = value_get(document, "rules"),
                *overrides = value_get(document, "overrides");
    draw_rules(page, rules, value_get(document, "origins"), 0);
    if (rules->count)
        page_newline(page);
    for (size_t i = 0; i < overrides->count; i++)
        draw_override(page, overrides->items[i].value);
}

void report_map_summary(Page *page, const Value *document) {
    Arena *arena = page->arena;
    const Value *rules = value_get(document, "rules"),
                *overrides = value_get(document, "overrides");
    size_t errors = 0, warnings = 0;
    for (size_t i = 0; i < rules->count; i++) {
        errors += str_eq(rules->items[i].value->items[0].value->text, "error");
        warnings += str_eq(rules->items[i].value->items[0].value->text, "warn");
    }
    page_format(page, BOLD, "%s (%zu error, %zu warn, %zu off), %s",
                str_count(arena, rules->count, "rule"), errors, warnings,
                rules->count - errors - warnings,
                str_count(arena, count_at(document, "plugins"), "plugin"));
    if (overrides->count)
        page_format(page, BOLD, ", %s (see --file)",
                    str_count(arena, overrides->count, "override"));
    page_newline(page);
    page_incomplete(page, document, "map");
}
