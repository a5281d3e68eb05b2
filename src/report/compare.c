#include "report/compare.h"

#include "report/report.h"

enum { MOST_GROUPS = 20, MOST_FILES = 20, MOST_NAMES = 12, MOST_RENAMED = 5 };

static void draw_heading(Printer *printer, size_t files, const char *rest) {
    print_paragraph(printer, CYAN, 0,
                    str_concat(printer->arena, str_count(printer->arena, files, "file"), rest, ""));
}

static void draw_rest(Printer *printer, size_t count, size_t most, const char *noun) {
    if (count > most)
        print_paragraph(printer, DIM, 2,
                        str_format(printer->arena, "and %s, which --format json lists",
                                   str_count(printer->arena, count - most, noun)));
}

static void draw_names(Printer *printer, Style style, char sign, const Value *names) {
    if (!names->count)
        return;
    print_signed(
        printer, style, sign,
        strings_list(printer->arena, value_keys(printer->arena, names), "and", MOST_NAMES));
    print_newline(printer);
}

// An environment has hundreds of globals. When many change, only their names are listed.
static void draw_changes(Printer *printer, const Value *group) {
    const Value *globals = value_get(group, "globals");
    size_t count =
        count_at(globals, "added") + count_at(globals, "removed") + count_at(globals, "changed");
    Value *rest = value_new(printer->arena, VALUE_OBJECT);
    for (size_t i = 0; i < group->count; i++)
        if (count <= MOST_NAMES || group->items[i].value != globals)
            value_set(printer->arena, rest, group->items[i].key, group->items[i].value);
    report_diff(printer, rest);
    if (count <= MOST_NAMES)
        return;
    print_paragraph(printer, BOLD, 0, "Globals");
    draw_names(printer, GREEN, '+', value_get(globals, "added"));
    draw_names(printer, RED, '-', value_get(globals, "removed"));
    draw_names(printer, YELLOW, '~', value_get(globals, "changed"));
    print_newline(printer);
}

static void draw_group(Printer *printer, const Value *group) {
    size_t files = count_at(group, "files"), count = count_at(group, "differences");
    draw_heading(printer, files,
                 str_format(printer->arena, ", %s%s: %s", files > 1 ? "such as " : "",
                            value_get_text(group, "example"),
                            count ? str_count(printer->arena, count, "change") : "no change"));
    print_newline(printer);
    draw_changes(printer, group);
}

static void draw_only(Printer *printer, const Value *files, const char *side, Style style,
                      char sign) {
    if (!files->count)
        return;
    draw_heading(printer, files->count, str_concat(printer->arena, " that only ", side, " lints"));
    for (size_t i = 0; i < files->count && i < MOST_FILES; i++) {
        print_signed(printer, style, sign, files->items[i].value->text);
        print_newline(printer);
    }
    draw_rest(printer, files->count, MOST_FILES, "other file");
    print_newline(printer);
}

static void draw_renamed(Printer *printer, const Value *renamed) {
    if (!renamed->count)
        return;
    print_paragraph(printer, CYAN, 0,
                    str_concat(printer->arena, str_count(printer->arena, renamed->count, "rule"),
                               " under another ID, which inline comments must use", ""));
    for (size_t i = 0; i < renamed->count && i < MOST_RENAMED; i++)
        print_paragraph(printer, PLAIN, 2,
                        str_concat(printer->arena, renamed->items[i].key, " -> ",
                                   renamed->items[i].value->text));
    draw_rest(printer, renamed->count, MOST_RENAMED, "other rule");
    print_newline(printer);
}

// "eslint.config.mjs", or "unified mode" when one config is compared in two modes.
static const char *side_name(Arena *arena, const Value *document, const char *key) {
    const Value *old = value_get(document, "old"), *new = value_get(document, "new"),
                *side = value_get(document, key);
    if (str_eq(value_get_text(old, "config"), value_get_text(new, "config")) &&
        !str_eq(value_get_text(old, "mode"), value_get_text(new, "mode")))
        return str_concat(arena, value_get_text(side, "mode"), " mode", "");
    const char *config = value_get_text(side, "config");
    return str_eq(config, ".") ? "this directory's config" : config;
}

void report_compare(Printer *printer, const Value *document) {
    const Value *groups = value_get(document, "groups");
    for (size_t i = 0; count_at(document, "differences") && i < groups->count && i < MOST_GROUPS;
         i++)
        draw_group(printer, groups->items[i].value);
    draw_rest(printer, groups->count, MOST_GROUPS, "other group");
    if (groups->count > MOST_GROUPS)
        print_newline(printer);
    draw_only(printer, value_get(document, "onlyOld"), side_name(printer->arena, document, "old"),
              RED, '-');
    draw_only(printer, value_get(document, "onlyNew"), side_name(printer->arena, document, "new"),
              GREEN, '+');
    draw_renamed(printer, value_get(document, "renamed"));
}

void report_compare_summary(Printer *printer, const Value *document) {
    Arena *arena = printer->arena;
    size_t different = count_at(document, "differences");
    const char *files = str_count(arena, count_at(document, "files"), "file");
    const char *outcome = str_concat(arena, "No differences in ", files, "");
    if (different)
        outcome = str_format(arena, "Differences in %zu of %s", different, files);
    print_paragraph(printer, BOLD, 0,
                    str_format(arena, "%s from %s to %s", outcome,
                               side_name(arena, document, "old"),
                               side_name(arena, document, "new")));
    print_incomplete(printer, document, "comparison");
}
