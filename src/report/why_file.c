#include "report/report.h"

#include "syntax/json_write.h"

enum { DETAIL = 5 }; // the column of a config's text

static const char *place_of(Arena *arena, const Value *object) {
    const char *file = value_get_text(object, "file");
    return count_at(object, "line") ? str_format(arena, "%s:%zu", file, count_at(object, "line"))
                                    : file;
}

static void draw_verdict(Printer *printer, const Value *document) {
    Arena *arena = printer->arena;
    const char *status = value_get_text(document, "status"),
               *remedy = value_get_text(document, "remedy");
    const Value *decider = value_get(document, "decidedBy");
    print_put(printer, BOLD, value_get_text(document, "file"));
    print_put(printer, PLAIN, " is ");
    print_paragraph(printer, str_eq(status, "linted") ? GREEN : YELLOW, 0, status_phrase(status));
    print_paragraph(printer, PLAIN, 2, value_get_text(document, "reason"));
    if (value_is(decider, VALUE_OBJECT)) {
        const char *place = place_of(arena, decider);
        print_paragraph(printer, PLAIN, 2,
                        str_format(arena, "The pattern is %s, %s%s.",
                                   json_quote(arena, value_get_text(decider, "pattern")),
                                   place ? "at " : "one of ESLint's defaults", place ? place : ""));
    }
    if (remedy) {
        print_put(printer, CYAN, "help: ");
        print_wrap(printer, PLAIN, "      ", str_concat(arena, "to lint it, ", remedy, ""));
        print_newline(printer);
    }
}

static void draw_config(Printer *printer, const Value *config, size_t number) {
    Arena *arena = printer->arena;
    const char *name = value_get_text(config, "name"), *label = value_get_text(config, "label");
    Strings sets = value_texts(arena, value_get(config, "sets"));
    if (count_at(config, "rules"))
        PUSH(arena, sets, str_count(arena, count_at(config, "rules"), "rule"));
    print_format(printer, BOLD, "%*zu. ", DETAIL - 2, number);
    print_wrap(printer, PLAIN, print_spaces(printer, DETAIL + 2), place_of(arena, config));
    print_put(printer, DIM, value_truthy(value_get(config, "inferred")) ? " (a guess)" : "");
    print_newline(printer);
    const char *facts =
        str_format(arena, "%s%s%s%s%s%s", name ? json_quote(arena, name) : "", name ? " " : "",
                   sets.count ? "sets " : "sets nothing", strings_list(arena, sets, "and", 9),
                   label ? ", for " : "", label ? label : "");
    print_paragraph(printer, DIM, DETAIL, facts);
}

void report_why_file(Printer *printer, const Value *document) {
    const Value *configs = value_get(document, "configs");
    bool linted = str_eq(value_get_text(document, "status"), "linted");
    draw_verdict(printer, document);
    if (configs->count && linted) {
        print_newline(printer);
        print_paragraph(printer, BOLD, 0, "Configs that apply, in order:");
        for (size_t i = 0; i < configs->count; i++)
            draw_config(printer, configs->items[i].value, i + 1);
        print_newline(printer);
        print_paragraph(printer, BOLD, 0,
                        str_concat(printer->arena,
                                   str_count(printer->arena, count_at(document, "rulesOn"), "rule"),
                                   " on", ""));
    }
    print_incomplete(printer, document, "answer");
}
