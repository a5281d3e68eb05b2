#include "report/report.h"

#include "report/near_misses.h"
#include "report/survey.h"
#include "syntax/json_write.h"

enum { DETAIL = 5 }; // the column of a config's text

static void draw_status(Printer *printer, const Value *document) {
    Arena *arena = printer->arena;
    const char *status = value_get_text(document, "status"),
               *remedy = value_get_text(document, "remedy");
    const Value *decider = value_get(document, "decidedBy");
    print_put(printer, BOLD, value_get_text(document, "file"));
    print_put(printer, PLAIN, " is ");
    print_paragraph(printer, str_eq(status, "linted") ? GREEN : YELLOW, 0, status_phrase(status));
    print_paragraph(printer, PLAIN, 2, value_get_text(document, "reason"));
    if (value_is(decider, VALUE_OBJECT)) {
        const char *place = place_text(arena, decider);
        const char *pattern = json_quote(arena, value_get_text(decider, "pattern"));
        const char *source = "one of ESLint's defaults";
        if (place)
            source = str_concat(arena, "at ", place, "");
        print_paragraph(printer, PLAIN, 2,
                        str_format(arena, "The pattern is %s, %s.", pattern, source));
    }
    if (remedy)
        print_help(printer, str_concat(arena, "to lint it, ", remedy, ""));
}

static void draw_config(Printer *printer, const Value *config, size_t number) {
    Arena *arena = printer->arena;
    const char *name = block_name(config), *label = value_get_text(config, "label");
    Strings sets = value_texts(arena, value_get(config, "sets"));
    if (count_at(config, "rules"))
        PUSH(arena, sets, str_count(arena, count_at(config, "rules"), "rule"));
    print_format(printer, BOLD, "%*zu. ", DETAIL - 2, number);
    print_place(printer, PLAIN, config);
    if (value_truthy(value_get(config, "inferred")))
        print_put(printer, DIM, " (a guess)");
    else if (value_truthy(value_get(config, "computed")))
        print_put(printer, DIM, " (computed)");
    print_newline(printer);
    Buffer facts = {.arena = arena};
    if (name)
        buffer_format(&facts, "%s ", json_quote(arena, name));
    if (sets.count)
        buffer_format(&facts, "sets %s", strings_list(arena, sets, "and", 9));
    else
        buffer_add(&facts, "sets nothing");
    if (label)
        buffer_format(&facts, ", for %s", label);
    if (value_get(config, "addedAt"))
        buffer_format(&facts, "; added at %s", place_text(arena, value_get(config, "addedAt")));
    print_paragraph(printer, DIM, DETAIL, buffer_text(&facts));
}

void report_why_file(Printer *printer, const Value *document) {
    const Value *configs = value_get(document, "configs");
    bool linted = str_eq(value_get_text(document, "status"), "linted");
    draw_status(printer, document);
    print_near_misses(printer, document);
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
