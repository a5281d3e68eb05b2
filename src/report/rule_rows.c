#include "report/rule_rows.h"

#include "base/utf8.h"

enum { WIDEST_ID = 56, WIDEST_OPTIONS = 36, SEVERITY_WIDTH = 5, GAP = 2 };

typedef struct {
    size_t indent, id, options; // widths
} Columns;

// The width of a column once it holds this text too. A text wider than `most` does not count.
static size_t widen(size_t width, const char *text, size_t most) {
    size_t own = utf8_width(text);
    if (own > width && own <= most)
        return own;
    return width;
}

const char *origin_text(Arena *arena, const Value *origin) {
    const char *config = value_get_text(origin, "config");
    if (value_truthy(value_get(origin, "inferred")))
        return str_concat(arena, config, " (a guess)", "");
    return config;
}

const char *severity_text(const Value *setting) {
    return setting->items[0].value->text;
}

static Columns measure(Printer *printer, const Value *rules, const Value *origins, size_t indent) {
    Columns columns = {.indent = indent};
    size_t origin = 0, most_options = WIDEST_OPTIONS;
    for (size_t i = 0; origins && i < rules->count; i++)
        origin =
            widen(origin, origin_text(printer->arena, origins->items[i].value), printer->width / 3);
    size_t fixed = indent + SEVERITY_WIDTH + origin + (size_t)GAP * 2;
    size_t most_id = WIDEST_ID;
    if (printer->is_terminal && printer->width - fixed < most_id)
        most_id = printer->width - fixed;
    for (size_t i = 0; i < rules->count; i++)
        columns.id = widen(columns.id, rules->items[i].key, most_id);
    size_t taken = fixed + columns.id + GAP;
    if (printer->is_terminal && printer->width <= taken)
        most_options = 0;
    else if (printer->is_terminal && printer->width - taken < most_options)
        most_options = printer->width - taken;
    for (size_t i = 0; i < rules->count; i++)
        columns.options = widen(columns.options,
                                options_text(printer->arena, rules->items[i].value), most_options);
    return columns;
}

// Options that do not fit their column go under the row.
void print_rule_rows(Printer *printer, const Value *rules, const Value *origins, size_t indent) {
    Columns columns = measure(printer, rules, origins, indent);
    size_t options_at = indent + columns.id + SEVERITY_WIDTH + (size_t)GAP * 2;
    size_t origin_at = options_at;
    if (columns.options)
        origin_at += columns.options + GAP;
    for (size_t i = 0; i < rules->count; i++) {
        const char *severity = severity_text(rules->items[i].value);
        const char *options = options_text(printer->arena, rules->items[i].value);
        bool fits = utf8_width(options) <= columns.options;
        print_pad(printer, indent, 0);
        print_put(printer, str_eq(severity, "off") ? DIM : PLAIN, rules->items[i].key);
        print_pad(printer, indent + columns.id + GAP, GAP);
        print_put(printer, severity_style(severity), severity);
        if (fits && *options) {
            print_pad(printer, options_at, GAP);
            print_put(printer, CYAN, options);
        }
        if (origins) {
            print_pad(printer, origin_at, GAP);
            print_put(printer, DIM, origin_text(printer->arena, origins->items[i].value));
        }
        print_newline(printer);
        if (!fits)
            print_paragraph(printer, CYAN, indent + 4, options);
    }
}

void print_rule_list(Printer *printer, const char *title, const Value *rules,
                     const char *(*about)(Arena *, const Value *)) {
    if (!value_count(rules))
        return;
    size_t width = 0;
    for (size_t i = 0; i < rules->count; i++)
        width = widen(width, rules->items[i].key, printer->width / 2);
    print_paragraph(printer, BOLD, 0, title);
    for (size_t i = 0; i < rules->count; i++) {
        const char *text = about(printer->arena, rules->items[i].value);
        print_pad(printer, GAP, 0);
        print_put(printer, PLAIN, rules->items[i].key);
        print_pad(printer, GAP + width + GAP, GAP);
        if (printer->is_terminal && printer->column + GAP < printer->width)
            text = utf8_clip(printer->arena, text, printer->width - printer->column);
        print_put(printer, DIM, text);
        print_newline(printer);
    }
    print_newline(printer);
}
