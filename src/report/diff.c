#include "report/report.h"

#include "base/utf8.h"
#include "syntax/json_write.h"

// In the order shown.
static const char *const sections[][2] = {
    {"rules", "Rules"},
    {"plugins", "Plugins"},
    {"parser", "Parser"},
    {"env", "Environments"},
    {"settings", "Settings"},
    {"globals", "Globals"},
    {"languageOptions", "Language options"},
    {"parserOptions", "Parser options"},
    {"processor", "Processor"},
    {"ignorePatterns", "Ignore patterns"},
    {"noInlineConfig", "noInlineConfig"},
    {"reportUnusedDisableDirectives", "reportUnusedDisableDirectives"},
    {"reportUnusedInlineConfigs", "reportUnusedInlineConfigs"},
    {"overrides", "Overrides"}};

static const char *text_of(Arena *arena, const char *section, const Value *value) {
    if (value_text(value) && str_among(section, WORDS("plugins", "parser", "processor")))
        return value->text;
    if (value->kind == VALUE_NULL && str_among(section, WORDS("parser", "processor")))
        return "(none)";
    if (value->kind != VALUE_ARRAY || !str_among(section, WORDS("rules", "overrides")))
        return json_describe(arena, value);
    const char *severity = value->items[0].value->text;
    if (value->count == 1)
        return severity;
    return str_concat(arena, severity, " ", options_text(arena, value));
}

static void draw_entries(Printer *printer, const char *section, const Value *entries, Style style,
                         char sign) {
    for (size_t i = 0; i < entries->count; i++) {
        print_signed(printer, style, sign, entries->items[i].key);
        print_pad(printer, 0, 2);
        print_wrap(printer, PLAIN, "      ",
                   text_of(printer->arena, section, entries->items[i].value));
        print_newline(printer);
    }
}

static void draw_side(Printer *printer, size_t indent, const char *word, const char *text) {
    print_fact(printer, indent, word, strlen("was "), PLAIN, text);
}

// The change of one entry of a table, or with an empty name, that of a single value.
static void draw_change(Printer *printer, const char *section, const char *name,
                        const Value *change) {
    const char *old = text_of(printer->arena, section, value_get(change, "old"));
    const char *new = text_of(printer->arena, section, value_get(change, "new"));
    print_signed(printer, YELLOW, '~', name);
    if (printer->column + utf8_width(old) + utf8_width(new) + 6 <= printer->width) {
        print_format(printer, PLAIN, "%s%s -> %s", *name ? "  " : "", old, new);
        print_newline(printer);
        return;
    }
    size_t indent = 4;
    if (*name) {
        print_newline(printer);
        indent = 6;
    }
    draw_side(printer, indent, "was", old);
    draw_side(printer, indent, "now", new);
}

static void draw_section(Printer *printer, const char *key, const char *title,
                         const Value *section) {
    const Value *changed = value_get(section, "changed");
    if (!section || section->kind == VALUE_NULL ||
        (changed && !(changed->count + count_at(section, "added") + count_at(section, "removed"))))
        return;
    print_paragraph(printer, BOLD, 0, title);
    if (changed) {
        draw_entries(printer, key, value_get(section, "added"), GREEN, '+');
        draw_entries(printer, key, value_get(section, "removed"), RED, '-');
        for (size_t i = 0; i < changed->count; i++)
            draw_change(printer, key, changed->items[i].key, changed->items[i].value);
    } else {
        draw_change(printer, key, "", section);
    }
    print_newline(printer);
}

void report_diff(Printer *printer, const Value *document) {
    for (size_t i = 0; i < COUNT_OF(sections); i++)
        draw_section(printer, sections[i][0], sections[i][1], value_get(document, sections[i][0]));
}

void report_diff_summary(Printer *printer, const Value *document) {
    Arena *arena = printer->arena;
    const Value *old = value_get(document, "old"), *new = value_get(document, "new");
    bool by_mode = !str_eq(value_get_text(old, "mode"), value_get_text(new, "mode"));
    const char *key = by_mode ? "mode" : "config";
    size_t count = count_at(document, "differences");
    print_paragraph(printer, BOLD, 0,
                    str_format(arena, "%s from %s to %s%s",
                               count ? str_count(arena, count, "difference") : "No differences",
                               value_get_text(old, key), value_get_text(new, key),
                               by_mode ? " mode" : ""));
    print_incomplete(printer, document, "comparison");
}
