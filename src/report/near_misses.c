#include "report/near_misses.h"

#include "syntax/json_write.h"

static void draw_near_miss(Printer *printer, const Value *near_miss) {
    Arena *arena = printer->arena;
    const char *pattern = value_get_text(near_miss, "pattern"),
               *place = place_text(arena, near_miss), *remedy = value_get_text(near_miss, "remedy");
    const char *heading = str_concat(arena, "ESLint passes over ", place, ".");
    if (pattern)
        heading = str_format(arena, "%s, at %s, does not ignore this file.",
                             json_quote(arena, pattern), place);
    print_newline(printer);
    print_paragraph(printer, YELLOW, 0, heading);
    print_paragraph(printer, PLAIN, 2, value_get_text(near_miss, "reason"));
    if (remedy)
        print_help(printer,
                   str_concat(arena, pattern ? "to ignore it, " : "to use it, ", remedy, ""));
}

void print_near_misses(Printer *printer, const Value *document) {
    const Value *near_misses = value_get(document, "nearMisses");
    for (size_t i = 0; i < value_count(near_misses); i++)
        draw_near_miss(printer, near_misses->items[i].value);
}
