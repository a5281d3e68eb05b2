#include "report/report.h"

enum { MOST_CONFIGS = 20, MOST_OVERRIDES = 4, DETAIL = 4 };

static void draw_fact(Page *page, const char *name, const char *text) {
    page_pad(page, DETAIL, 0);
    page_format(page, DIM, "%-10s", name);
    page_wrap(page, PLAIN, page_spaces(page, page->column), text);
    page_newline(page);
}

static void draw_config(Page *page, const Value *config) {
    Arena *arena = page->arena;
    Strings overrides = value_texts(arena, value_get(config, "overrides")),
            files = value_texts(arena, value_get(config, "configFiles"));
    page_format(page, PLAIN, "  %s, %s on", str_count(arena, count_at(config, "files"), "file"),
                str_count(arena, count_at(config, "rulesOn"), "rule"));
    page_newline(page);
    draw_fact(page, "such as", value_get_text(config, "example"));
    if (files.count)
        draw_fact(page, "from", strings_join(arena, files, " + "));
    for (size_t i = 0; i < overrides.count && i <= MOST_OVERRIDES; i++)
        draw_fact(page, i ? "" : "matching",
                  i < MOST_OVERRIDES ? overrides.items[i]
                                     : str_format(arena, "and %zu more", overrides.count - i));
}

void report_check(Page *page, const Value *document) {
    Arena *arena = page->arena;
    const Value *configs = value_get(document, "configs");
    if (configs->count)
        page_paragraph(
            page, BOLD, 0,
            str_concat(arena, str_count(arena, configs->count, "distinct config"), " in use:", ""));
    for (size_t i = 0; i < configs->count && i < MOST_CONFIGS; i++)
        draw_config(page, configs->items[i].value);
    if (configs->count > MOST_CONFIGS)
        page_paragraph(page, DIM, 2,
                       str_format(arena, "and %zu more, which --format json lists",
                                  configs->count - MOST_CONFIGS));
    if (configs->count)
        page_newline(page);
    size_t errors = count_level(document, "error"), warnings = count_level(document, "warning");
    page_paragraph(page, errors ? RED : BOLD, 0,
                   str_format(arena, "Checked %s and %s: %s, %s",
                              str_count(arena, count_at(document, "files"), "file"),
                              str_count(arena, count_at(document, "comments"), "inline comment"),
                              str_count(arena, errors, "error"),
                              str_count(arena, warnings, "warning")));
    if (value_get(document, "maxWarnings") && warnings > count_at(document, "maxWarnings"))
        page_paragraph(page, RED, 0,
                       str_format(arena, "Too many warnings: --max-warnings allows %zu.",
                                  count_at(document, "maxWarnings")));
}
