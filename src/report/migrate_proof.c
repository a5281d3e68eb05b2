#include "report/migrate.h"

#include "report/compare.h"

enum { MOST_DIFFERENCES = 10 };

static void draw_verdict(Page *page, Style style, const char *verdict, const char *text) {
    page_format(page, style, "  %-11s", verdict);
    page_wrap(page, PLAIN, page_spaces(page, page->column), text);
    page_newline(page);
}

static void draw_comparison(Page *page, const Value *comparison) {
    size_t different = count_at(comparison, "differences");
    const char *files = str_count(page->arena, count_at(comparison, "files"), "file");
    if (!different && !count_at(comparison, "renamed")) {
        draw_verdict(
            page, GREEN, "same",
            str_format(page->arena, "the config of %s, as diff --all-files compares them", files));
        return;
    }
    draw_verdict(page, RED, "different",
                 str_format(page->arena, "the config of %zu of %s", different, files));
    page_newline(page);
    report_compare(page, comparison);
}

static void draw_differences(Page *page, const Value *list) {
    for (size_t i = 0; i < list->count && i < MOST_DIFFERENCES; i++) {
        const Value *report = list->items[i].value;
        const char *rule = value_get_text(report, "rule"),
                   *message = value_get_text(report, "message");
        bool is_new = str_eq(value_get_text(report, "side"), "after");
        page_format(page, is_new ? GREEN : RED, "    %c %s:%zu:%zu  ", is_new ? '+' : '-',
                    value_get_text(report, "file"), count_at(report, "line"),
                    count_at(report, "column"));
        page_wrap(page, PLAIN, "        ",
                  rule ? str_format(page->arena, "%s (%s)", message, rule) : message);
        page_newline(page);
    }
    if (list->count > MOST_DIFFERENCES)
        page_paragraph(page, DIM, 4, "and more, which --format json lists");
}

static void draw_findings(Page *page, const Value *list) {
    for (size_t i = 0; i < list->count; i++) {
        const Value *finding = list->items[i].value;
        const char *plugin = value_get_text(finding, "plugin");
        page_newline(page);
        page_format(page, BOLD, "  %s%s", plugin ? plugin : "", plugin ? ": " : "");
        page_wrap(page, PLAIN, "    ", value_get_text(finding, "problem"));
        page_newline(page);
        page_put(page, CYAN, "    cure: ");
        page_wrap(page, PLAIN, page_spaces(page, page->column), value_get_text(finding, "cure"));
        page_newline(page);
    }
}

static void draw_lint(Page *page, const Value *lint, const char *eslint) {
    Arena *arena = page->arena;
    const char *status = value_get_text(lint, "status"), *reason = value_get_text(lint, "reason");
    const char *files = str_count(arena, count_at(lint, "files"), "file"),
               *reports = str_count(arena, count_at(lint, "reports"), "report");
    if (str_eq(status, "same"))
        draw_verdict(
            page, GREEN, "same",
            str_format(arena, "%s of ESLint %s on %s, before and after", reports, eslint, files));
    else if (str_eq(status, "after-only"))
        draw_verdict(
            page, YELLOW, "runs",
            str_format(arena, "on %s, but its reports could not be compared: %s", files, reason));
    else if (str_eq(status, "skipped"))
        draw_verdict(page, YELLOW, "not linted", reason);
    else
        draw_verdict(page, RED, count_at(lint, "differences") ? "different" : "fails",
                     str_format(arena, "when ESLint %s lints %s", eslint, files));
    draw_differences(page, value_get(lint, "differences"));
    draw_findings(page, value_get(lint, "findings"));
}

static const char *outcome_of(Arena *arena, const Value *document) {
    if (!value_get_text(document, "config"))
        return "Nothing was migrated. Correct the errors above first.";
    if (value_is(value_get(document, "missing"), VALUE_OBJECT))
        return str_concat(
            arena, "Not proven, and nothing was written. First install ",
            strings_list(arena,
                         value_texts(arena, value_get(value_get(document, "missing"), "packages")),
                         "and", MOST_DIFFERENCES),
            ".");
    if (count_level(document, "error"))
        return "Not proven, and nothing was written, since ESLint would refuse this config.";
    const char *verdict =
        value_truthy(value_get(document, "proven")) ? "Proven the same." : "Not proven the same.";
    if (!value_truthy(value_get(document, "written")))
        return str_concat(arena, verdict, " Nothing was written: add --write for that.", "");
    const char *snapshot = value_get_text(document, "snapshotOutput");
    return str_format(arena, "%s Wrote %s%s%s.", verdict, value_get_text(document, "output"),
                      snapshot ? " and " : "", snapshot ? snapshot : "");
}

void report_migrate_proof(Page *page, const Value *document) {
    if (value_is(value_get(document, "comparison"), VALUE_OBJECT)) {
        page_paragraph(page, BOLD, 0, "Proof");
        draw_comparison(page, value_get(document, "comparison"));
        draw_lint(page, value_get(document, "lint"), value_get_text(document, "eslint"));
        if (count_at(document, "hazards"))
            draw_verdict(page, RED, "will fail",
                         "what the warnings above name, however right the config is");
        page_newline(page);
    }
    page_paragraph(page, BOLD, 0, outcome_of(page->arena, document));
}
