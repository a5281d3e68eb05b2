#include "report/report.h"

enum { MOST_SYNTAX_ERRORS = 5 };

static const char *why_skipped(const char *reason) {
    static const char *const reasons[][2] = {
        {"no-lint", "because of --no-lint"},
        {"no-exec", "because of --no-exec"},
        {"no-eslint", "because no ESLint is installed"},
        {"old-eslint", "because it needs ESLint 7 or later"},
        {"no-node", "because Node was not found"},
        {"no-config", "because ESLint has no config that it can use"},
    };
    for (size_t i = 0; i < COUNT_OF(reasons); i++)
        if (str_eq(reason, reasons[i][0]))
            return reasons[i][1];
    return "because there is no file to lint";
}

static void draw_syntax_errors(Printer *printer, const Value *errors) {
    Arena *arena = printer->arena;
    if (!value_count(errors))
        return;
    print_paragraph(printer, BOLD, 0,
                    "Syntax errors in the files themselves, which are not the config's fault:");
    for (size_t i = 0; i < errors->count && i < MOST_SYNTAX_ERRORS; i++) {
        const Value *error = errors->items[i].value;
        print_paragraph(
            printer, PLAIN, 2,
            str_concat(arena, place_text(arena, error), ": ", value_get_text(error, "message")));
    }
    if (errors->count > MOST_SYNTAX_ERRORS)
        print_paragraph(printer, DIM, 2,
                        str_format(arena, "and %zu more, which --format json lists",
                                   errors->count - MOST_SYNTAX_ERRORS));
    print_newline(printer);
}

// The last line claims nothing about a file that was not tried.
static const char *trial_summary(Arena *arena, const Value *document, const Value *trial) {
    size_t linted = count_at(trial, "linted"), files = count_at(document, "files");
    Buffer text = {.arena = arena};
    buffer_format(
        &text, "ESLint %s ",
        strings_list(arena, value_texts(arena, value_get(trial, "versions")), "and", SIZE_MAX));
    if (linted == files && files > 1)
        buffer_format(&text, "linted all %zu files", files);
    else
        buffer_format(&text, "linted %zu of %s", linted, str_count(arena, files, "file"));
    if (count_at(trial, "parsed"))
        buffer_format(&text, ", parsed %zu more", count_at(trial, "parsed"));
    if (count_at(trial, "failed"))
        buffer_format(&text, ", and could not lint %zu", count_at(trial, "failed"));
    if (!value_truthy(value_get(trial, "complete")))
        buffer_add(&text, " before time ran out");
    if (count_at(trial, "problems"))
        buffer_format(&text, ": %s.", str_count(arena, count_at(trial, "problems"), "problem"));
    else if (count_at(trial, "failed") || !linted)
        buffer_add(&text, ".");
    else if (linted == files)
        buffer_add(&text, " without a crash.");
    else
        buffer_add(&text, ": no crash on those.");
    return buffer_text(&text);
}

void report_doctor(Printer *printer, const Value *document) {
    Arena *arena = printer->arena;
    const Value *trial = value_get(document, "trial");
    draw_syntax_errors(printer, value_get(trial, "syntaxErrors"));
    report_check_counts(printer, document);
    const char *skipped = value_get_text(trial, "skipped");
    // It is not wrapped, so that the last line is the whole sentence.
    if (skipped)
        print_format(printer, PLAIN, "There was no trial, %s.", why_skipped(skipped));
    else
        print_put(printer, count_at(trial, "problems") ? RED : PLAIN,
                  trial_summary(arena, document, trial));
    print_newline(printer);
}
