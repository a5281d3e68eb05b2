#include "report/compare.h"

#include "report/report.h"

enum { MOST_GROUPS = 20, MOST_FILES = 20, MOST_NAMES = 12, MOST_RENAMED = 5 };

static void draw_heading(Page *page, size_t files, const char *rest) {
    page_paragraph(page, CYAN, 0,
                   str_concat(page->arena, str_count(page->arena, files, "file"), rest, ""));
}

static void draw_rest(Page *page, size_t count, size_t most, const char *noun) {
    if (count > most)
        page_paragraph(page, DIM, 2,
                       str_format(page->arena, "and %s, which --format json lists",
                                  str_count(page->arena, count - most, noun)));
}

static void draw_names(Page *page, Style style, char sign, const Value *names) {
    if (!names->count)
        return;
    page_format(page, style, "  %c ", sign);
    page_wrap(page, style, "    ",
              strings_list(page->arena, value_keys(page->arena, names), "and", MOST_NAMES));
    page_newline(page);
}

// An environment has hundreds of globals, so many are only named.
static void draw_changes(Page *page, const Value *group) {
    const Value *globals = value_get(group, "globals");
    size_t count =
        count_at(globals, "added") + count_at(globals, "removed") + count_at(globals, "changed");
    Value *rest = value_new(page->arena, VALUE_OBJECT);
    for (size_t i = 0; i < group->count; i++)
        if (count <= MOST_NAMES || group->items[i].value != globals)
            value_set(page->arena, rest, group->items[i].key, group->items[i].value);
    report_diff(page, rest);
    if (count <= MOST_NAMES)
        return;
    page_paragraph(page, BOLD, 0, "Globals");
    draw_names(page, GREEN, '+', value_get(globals, "added"));
    draw_names(page, RED, '-', value_get(globals, "removed"));
    draw_names(page, YELLOW, '~', value_get(globals, "changed"));
    page_newline(page);
}

static void draw_group(Page *page, const Value *group) {
    size_t files = count_at(group, "files"), count = count_at(group, "differences");
    draw_heading(page, files,
                 str_format(page->arena, ", %s%s: %s", files > 1 ? "such as " : "",
                            value_get_text(group, "example"),
                            count ? str_count(page->arena, count, "change") : "no change"));
    page_newline(page);
    draw_changes(page, group);
}

static void draw_only(Page *page, const Value *files, const char *side, Style style, char sign) {
    if (!files->count)
        return;
    draw_heading(page, files->count, str_concat(page->arena, " that only ", side, " lints"));
    for (size_t i = 0; i < files->count && i < MOST_FILES; i++) {
        page_format(page, style, "  %c ", sign);
        page_wrap(page, style, "    ", files->items[i].value->text);
        page_newline(page);
    }
    draw_rest(page, files->count, MOST_FILES, "other file");
    page_newline(page);
}

static void draw_renamed(Page *page, const Value *renamed) {
    if (!renamed->count)
        return;
    page_paragraph(page, CYAN, 0,
                   str_concat(page->arena, str_count(page->arena, renamed->count, "rule"),
                              " under another ID, which inline comments must use", ""));
    for (size_t i = 0; i < renamed->count && i < MOST_RENAMED; i++)
        page_paragraph(
            page, PLAIN, 2,
            str_concat(page->arena, renamed->items[i].key, " -> ", renamed->items[i].value->text));
    draw_rest(page, renamed->count, MOST_RENAMED, "other rule");
    page_newline(page);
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

void report_compare(Page *page, const Value *document) {
    const Value *groups = value_get(document, "groups");
    for (size_t i = 0; count_at(document, "differences") && i < groups->count && i < MOST_GROUPS;
         i++)
        draw_group(page, groups->items[i].value);
    draw_rest(page, groups->count, MOST_GROUPS, "other group");
    if (groups->count > MOST_GROUPS)
        page_newline(page);
    draw_only(page, value_get(document, "onlyOld"), side_name(page->arena, document, "old"), RED,
              '-');
    draw_only(page, value_get(document, "onlyNew"), side_name(page->arena, document, "new"), GREEN,
              '+');
    draw_renamed(page, value_get(document, "renamed"));
}

void report_compare_summary(Page *page, const Value *document) {
    Arena *arena = page->arena;
    size_t different = count_at(document, "differences");
    const char *files = str_count(arena, count_at(document, "files"), "file");
    const char *outcome = different
                              ? str_format(arena, "Differences in %zu of %s", different, files)
                              : str_concat(arena, "No differences in ", files, "");
    page_paragraph(page, BOLD, 0,
                   str_format(arena, "%s from %s to %s", outcome, side_name(arena, document, "old"),
                              side_name(arena, document, "new")));
    page_incomplete(page, document, "comparison");
}
