#include "report/report.h"

#include "syntax/json_write.h"

enum { DETAIL = 5 }; // the column of a config's text

static const char *place_of(Arena *arena, const Value *object) {
    const char *file = value_get_text(object, "file");
    return count_at(object, "line") ? str_format(arena, "%s:%zu", file, count_at(object, "line"))
                                    : file;
}

static void draw_verdict(Page *page, const Value *document) {
    Arena *arena = page->arena;
    const char *status = value_get_text(document, "status"),
               *remedy = value_get_text(document, "remedy");
    const Value *decider = value_get(document, "decidedBy");
    page_put(page, BOLD, value_get_text(document, "file"));
    page_put(page, PLAIN, " is ");
    page_paragraph(page, str_eq(status, "linted") ? GREEN : YELLOW, 0, status_phrase(status));
    page_paragraph(page, PLAIN, 2, value_get_text(document, "reason"));
    if (value_is(decider, VALUE_OBJECT)) {
        const char *place = place_of(arena, decider);
        page_paragraph(page, PLAIN, 2,
                       str_format(arena, "The pattern is %s, %s%s.",
                                  json_quote(arena, value_get_text(decider, "pattern")),
                                  place ? "at " : "one of ESLint's defaults", place ? place : ""));
    }
    if (remedy) {
        page_put(page, CYAN, "help: ");
        page_wrap(page, PLAIN, "      ", str_concat(arena, "to lint it, ", remedy, ""));
        page_newline(page);
    }
}

static void draw_config(Page *page, const Value *config, size_t number) {
    Arena *arena = page->arena;
    const char *name = value_get_text(config, "name"), *label = value_get_text(config, "label");
    Strings sets = value_texts(arena, value_get(config, "sets"));
    if (count_at(config, "rules"))
        PUSH(arena, sets, str_count(arena, count_at(config, "rules"), "rule"));
    page_format(page, BOLD, "%*zu. ", DETAIL - 2, number);
    page_wrap(page, PLAIN, page_spaces(page, DETAIL + 2), place_of(arena, config));
    page_put(page, DIM, value_truthy(value_get(config, "inferred")) ? " (a guess)" : "");
    page_newline(page);
    const char *facts =
        str_format(arena, "%s%s%s%s%s%s", name ? json_quote(arena, name) : "", name ? " " : "",
                   sets.count ? "sets " : "sets nothing", strings_list(arena, sets, "and", 9),
                   label ? ", for " : "", label ? label : "");
    page_paragraph(page, DIM, DETAIL, facts);
}

void report_why_file(Page *page, const Value *document) {
    const Value *configs = value_get(document, "configs");
    bool linted = str_eq(value_get_text(document, "status"), "linted");
    draw_verdict(page, document);
    if (configs->count && linted) {
        page_newline(page);
        page_paragraph(page, BOLD, 0, "Configs that apply, in order:");
        for (size_t i = 0; i < configs->count; i++)
            draw_config(page, configs->items[i].value, i + 1);
        page_newline(page);
        page_paragraph(page, BOLD, 0,
                       str_concat(page->arena,
                                  str_count(page->arena, count_at(document, "rulesOn"), "rule"),
                                  " on", ""));
    }
    page_incomplete(page, document, "answer");
}
