#include "report/remarks.h"

#include "syntax/json_write.h"

static void draw_remark(Printer *printer, const Value *remark) {
    Arena *arena = printer->arena;
    const char *pattern = value_get_text(remark, "pattern"), *place = place_text(arena, remark),
               *remedy = value_get_text(remark, "remedy");
    const char *heading = str_concat(arena, "ESLint passes over ", place, ".");
    if (pattern)
        heading = str_format(arena, "%s, at %s, does not ignore this file.",
                             json_quote(arena, pattern), place);
    print_newline(printer);
    print_paragraph(printer, YELLOW, 0, heading);
    print_paragraph(printer, PLAIN, 2, value_get_text(remark, "reason"));
    if (remedy)
        print_help(printer,
                   str_concat(arena, pattern ? "to ignore it, " : "to use it, ", remedy, ""));
}

void print_remarks(Printer *printer, const Value *document) {
    const Value *remarks = value_get(document, "remarks");
    for (size_t i = 0; i < value_count(remarks); i++)
        draw_remark(printer, remarks->items[i].value);
}
