#include "report/migrate.h"

#include "report/compare.h"

enum { MOST_DIFFERENCES = 10 };

static void draw_verdict(Printer *printer, Style style, const char *verdict, const char *text) {
    print_format(printer, style, "  %-11s", verdict);
    print_wrap(printer, PLAIN, print_spaces(printer, printer->column), text);
    print_newline(printer);
}

static void draw_comparison(Printer *printer, const Value *comparison) {
    size_t different = count_at(comparison, "differences");
    const char *files = str_count(printer->arena, count_at(comparison, "files"), "file");
    if (!different && !count_at(comparison, "renamed")) {
        draw_verdict(printer, GREEN, "same",
                     str_format(printer->arena,
                                "the config of %s, as diff --all-files compares them", files));
        return;
    }
    draw_verdict(printer, RED, "different",
                 str_format(printer->arena, "the config of %zu of %s", different, files));
    print_newline(printer);
    report_compare(printer, comparison);
}

static void draw_differences(Printer *printer, const Value *list) {
    for (size_t i = 0; i < list->count && i < MOST_DIFFERENCES; i++) {
        const Value *report = list->items[i].value;
        const char *rule = value_get_text(report, "rule"),
                   *message = value_get_text(report, "message");
        bool is_new = str_eq(value_get_text(report, "side"), "after");
        print_format(printer, is_new ? GREEN : RED, "    %c %s:%zu:%zu  ", is_new ? '+' : '-',
                     value_get_text(report, "file"), count_at(report, "line"),
                     count_at(report, "column"));
        if (rule)
            message = str_format(printer->arena, "%s (%s)", message, rule);
        print_wrap(printer, PLAIN, "        ", message);
        print_newline(printer);
    }
    if (list->count > MOST_DIFFERENCES)
        print_paragraph(printer, DIM, 4, "and more, which --format json lists");
}

static void draw_findings(Printer *printer, const Value *list) {
    for (size_t i = 0; i < list->count; i++) {
        const Value *finding = list->items[i].value;
        const char *plugin = value_get_text(finding, "plugin");
        print_newline(printer);
        if (plugin)
            print_format(printer, BOLD, "  %s: ", plugin);
        else
            print_put(printer, BOLD, "  ");
        print_wrap(printer, PLAIN, "    ", value_get_text(finding, "problem"));
        print_newline(printer);
        print_put(printer, CYAN, "    cure: ");
        print_wrap(printer, PLAIN, print_spaces(printer, printer->column),
                   value_get_text(finding, "cure"));
        print_newline(printer);
    }
}

static void draw_lint(Printer *printer, const Value *lint) {
    if (!value_is(lint, VALUE_OBJECT))
        return;
    const char *status = value_get_text(lint, "status"), *summary = value_get_text(lint, "summary");
    if (str_eq(status, "same"))
        draw_verdict(printer, GREEN, "same", summary);
    else if (str_eq(status, "different"))
        draw_verdict(printer, RED, count_at(lint, "differences") ? "different" : "fails", summary);
    else
        draw_verdict(printer, YELLOW, count_at(lint, "files") ? "no proof" : "not linted", summary);
    if (str_eq(status, "same"))
        draw_differences(printer, value_get(lint, "allowed"));
    draw_differences(printer, value_get(lint, "differences"));
    draw_findings(printer, value_get(lint, "findings"));
}

void report_migrate_proof(Printer *printer, const Value *document) {
    const Value *lint = value_get(document, "lint");
    if (value_is(value_get(document, "comparison"), VALUE_OBJECT)) {
        print_paragraph(printer, BOLD, 0, "Proof");
        draw_comparison(printer, value_get(document, "comparison"));
        draw_lint(printer, lint);
        draw_lint(printer, value_get(document, "otherLint"));
        if (count_at(document, "hazards"))
            draw_verdict(printer, RED, "will fail",
                         "what the warnings above name, however right the config is");
        print_newline(printer);
    }
    if (value_get_text(document, "verdict"))
        print_paragraph(printer, BOLD, 0, value_get_text(document, "verdict"));
}
