#include "report/report.h"

enum { MOST_CONFIGS = 20, MOST_OVERRIDES = 4, FACT_INDENT = 4, FACT_NAME_WIDTH = 10 };

static void draw_fact(Printer *printer, const char *name, const char *text) {
    print_fact(printer, FACT_INDENT, name, FACT_NAME_WIDTH, PLAIN, text);
}

static void draw_config(Printer *printer, const Value *config) {
    Arena *arena = printer->arena;
    Strings overrides = value_texts(arena, value_get(config, "overrides")),
            files = value_texts(arena, value_get(config, "configFiles"));
    print_format(printer, PLAIN, "  %s, %s on", str_count(arena, count_at(config, "files"), "file"),
                 str_count(arena, count_at(config, "rulesOn"), "rule"));
    print_newline(printer);
    draw_fact(printer, "such as", value_get_text(config, "example"));
    if (files.count)
        draw_fact(printer, "from", strings_join(arena, files, " + "));
    for (size_t i = 0; i < overrides.count && i < MOST_OVERRIDES; i++)
        draw_fact(printer, i ? "" : "matching", overrides.items[i]);
    if (overrides.count > MOST_OVERRIDES)
        draw_fact(printer, "", str_format(arena, "and %zu more", overrides.count - MOST_OVERRIDES));
}

static void draw_configs(Printer *printer, const Value *document) {
    Arena *arena = printer->arena;
    const Value *configs = value_get(document, "configs");
    if (configs->count)
        print_paragraph(
            printer, BOLD, 0,
            str_concat(arena, str_count(arena, configs->count, "distinct config"), " in use:", ""));
    for (size_t i = 0; i < configs->count && i < MOST_CONFIGS; i++)
        draw_config(printer, configs->items[i].value);
    if (configs->count > MOST_CONFIGS)
        print_paragraph(printer, DIM, 2,
                        str_format(arena, "and %zu more, which --format json lists",
                                   configs->count - MOST_CONFIGS));
    if (configs->count)
        print_newline(printer);
}

void report_check_counts(Printer *printer, const Value *document) {
    Arena *arena = printer->arena;
    size_t errors = count_level(document, "error"), warnings = count_level(document, "warning");
    print_paragraph(printer, errors ? RED : BOLD, 0,
                    str_format(arena, "Checked %s and %s: %s, %s",
                               str_count(arena, count_at(document, "files"), "file"),
                               str_count(arena, count_at(document, "comments"), "inline comment"),
                               str_count(arena, errors, "error"),
                               str_count(arena, warnings, "warning")));
    if (value_get(document, "maxWarnings") && warnings > count_at(document, "maxWarnings"))
        print_paragraph(printer, RED, 0,
                        str_format(arena, "Too many warnings: --max-warnings allows %zu.",
                                   count_at(document, "maxWarnings")));
}

void report_check(Printer *printer, const Value *document) {
    draw_configs(printer, document);
    report_check_counts(printer, document);
    print_paragraph(printer, DIM, 0,
                    "No rule was run. `eslint-resolve doctor` also tries them on sample files.");
}
