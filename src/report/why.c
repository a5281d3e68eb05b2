#include "report/report.h"

#include "report/near_misses.h"
#include "report/rule_rows.h"
#include "report/survey.h"
#include "report/why_settings.h"

enum { MOST_GROUPS = 10, MOST_SUPPRESSED_FILES = 3 };

static void draw_about(Printer *printer, const Value *rule) {
    Arena *arena = printer->arena;
    const char *description = value_get_text(rule, "description"),
               *url = value_get_text(rule, "url");
    const char *source = value_get_text(rule, "source");
    Strings replacements = value_texts(arena, value_get(rule, "replacements"));
    if (description)
        print_paragraph(printer, PLAIN, 2, description);
    if (value_truthy(value_get(rule, "exists")))
        print_paragraph(printer, DIM, 2, source);
    else if (source)
        print_paragraph(printer, YELLOW, 2,
                        str_concat(arena, "There is no such rule in ", source, "."));
    else
        print_paragraph(printer, YELLOW, 2, "Its plugin is not loaded.");
    if (url)
        print_paragraph(printer, DIM, 2, url);
    if (!value_truthy(value_get(rule, "deprecated")))
        return;
    const char *notice = "Deprecated.";
    if (replacements.count)
        notice =
            str_concat(arena, "Deprecated; use ", strings_list(arena, replacements, "or", 5), ".");
    print_paragraph(printer, YELLOW, 2, notice);
}

// `scope` follows the value: " for 3 of 5 files", or "".
static void draw_value(Printer *printer, const Value *value, const char *scope) {
    const char *severity = severity_text(value), *options = options_text(printer->arena, value);
    print_put(printer, severity_style(severity), severity);
    if (printer->column + strlen(" ") + strlen(options) + strlen(scope) <= printer->width) {
        if (*options)
            print_format(printer, CYAN, " %s", options);
        print_put(printer, PLAIN, scope);
    } else {
        const char *rest = *options ? ", with the options marked below" : "";
        print_wrap(printer, PLAIN, "    ", str_concat(printer->arena, scope, rest, ""));
    }
    print_newline(printer);
}

// `lists` is the candidate itself, or its first group.
static void draw_headline(Printer *printer, const Value *document, const Value *rule,
                          const Value *lists) {
    Arena *arena = printer->arena;
    bool has_other_groups = count_at(rule, "groups") > 1;
    const char *scope = "";
    if (lists != rule && (has_other_groups || count_at(lists, "files") > 1))
        scope = str_concat(arena, " for ",
                           group_size_text(arena, lists, count_at(document, "files")), "");
    print_put(printer, BOLD, value_get_text(rule, "id"));
    print_put(printer, PLAIN, " is ");
    if (count_at(lists, "settings")) {
        draw_value(printer, value_get(lists, "value"), scope);
        return;
    }
    const char *text = "off, except where the overrides below set it";
    if (has_other_groups)
        text = str_concat(arena, "off", scope, ": it is set only for other files");
    else if (!count_at(lists, "otherFiles") && count_at(lists, "lost"))
        text = "off: its setting is lost before ESLint sees it";
    else if (!count_at(lists, "otherFiles"))
        text = "off: nothing sets it";
    else if (value_get_text(document, "file"))
        text = "off for this file: only overrides for other files set it";
    else if (lists != rule)
        text = str_concat(arena, "off", scope, ": only overrides for other files set it");
    print_wrap(printer, DIM, "    ", text);
    print_newline(printer);
}

static void draw_other_group(Printer *printer, const Value *group) {
    Arena *arena = printer->arena;
    const Value *settings = value_get(group, "settings"), *value = value_get(group, "value");
    print_put(printer, BOLD, "   - ");
    if (settings->count)
        print_rule_value(printer, value, strlen("   -   "));
    else
        print_paragraph(printer, DIM, 0, "not set, and so off");
    print_fact(printer, strlen("   - "), "for", strlen("for "), PLAIN,
               group_files_text(arena, group, 0));
    if (settings->count)
        print_place_fact(printer, strlen("   - "), "at", strlen("for "), LAST(*settings).value);
}

static void draw_other_groups(Printer *printer, const Value *groups) {
    if (value_count(groups) < 2)
        return;
    print_newline(printer);
    print_paragraph(printer, BOLD, 0, "What the other files get:");
    for (size_t i = 1; i < groups->count && i <= MOST_GROUPS; i++)
        draw_other_group(printer, groups->items[i].value);
    if (groups->count - 1 > MOST_GROUPS)
        print_paragraph(printer, DIM, strlen("   "),
                        str_format(printer->arena, "and %zu more, which --format json lists",
                                   groups->count - 1 - MOST_GROUPS));
}

static void draw_suppressions(Printer *printer, const Value *rule, bool can_be_error) {
    Arena *arena = printer->arena;
    const Value *suppressions = value_get(rule, "suppressions");
    if (!suppressions)
        return;
    Strings files = {0};
    size_t errors = 0;
    for (size_t i = 0; i < suppressions->count; i++) {
        PUSH(arena, files, value_get_text(suppressions->items[i].value, "path"));
        errors += count_at(suppressions->items[i].value, "count");
    }
    const char *effect = "ESLint hides those, but reports them all for a file that has more.";
    if (!can_be_error)
        effect = "That has no effect now, since ESLint hides only errors.";
    print_newline(printer);
    print_paragraph(printer, YELLOW, 0,
                    str_format(arena, "%s suppresses %s of this rule in %s. %s",
                               place_text(arena, suppressions->items[0].value),
                               str_count(arena, errors, "error"),
                               strings_list(arena, files, "and", MOST_SUPPRESSED_FILES), effect));
}

static bool is_error(const Value *lists) {
    return count_at(lists, "value") && str_eq(severity_text(value_get(lists, "value")), "error");
}

static void draw_rule(Printer *printer, const Value *document, const Value *rule) {
    const Value *groups = value_get(rule, "groups"), *lists = rule;
    const char *file = value_get_text(document, "file");
    bool can_be_error = !file || is_error(rule);
    if (value_count(groups)) {
        lists = groups->items[0].value;
        file = value_get_text(lists, "example");
        if (!count_at(lists, "files"))
            file = group_size_text(printer->arena, lists, 0);
    }
    draw_headline(printer, document, rule, lists);
    draw_about(printer, rule);
    draw_other_groups(printer, groups);
    print_rule_settings(printer, lists, value_get_text(rule, "id"), file);
    draw_suppressions(printer, rule, can_be_error);
}

void report_why(Printer *printer, const Value *document) {
    const Value *candidates = value_get(document, "candidates");
    if (lacks_config(document) && count_at(document, "packages")) {
        print_paragraph(printer, BOLD, 0, "No config applies here."); // the error names them
        return;
    }
    if (candidates->count > 1)
        print_paragraph(printer, YELLOW, 0,
                        str_format(printer->arena, "\"%s\" could mean %zu rules.",
                                   value_get_text(document, "rule"), candidates->count));
    for (size_t i = 0; i < candidates->count; i++) {
        if (candidates->count > 1)
            print_newline(printer);
        draw_rule(printer, document, candidates->items[i].value);
    }
    Strings copies = value_texts(printer->arena, value_get(document, "otherCopies"));
    if (copies.count) {
        print_newline(printer);
        print_paragraph(printer, PLAIN, 0,
                        str_concat(printer->arena, "Set apart from this copy: ",
                                   strings_list(printer->arena, copies, "and", 8), "."));
    }
    if (count_at(document, "packages")) {
        print_newline(printer);
        print_packages(printer, document,
                       str_concat(printer->arena, "eslint-resolve why ",
                                  value_get_text(document, "rule"), ""));
    }
    print_near_misses(printer, document);
    print_not_linted(printer, document);
    if (candidates->count)
        print_incomplete(printer, document, "answer");
}
