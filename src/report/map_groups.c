#include "report/map_groups.h"

#include "report/rule_rows.h"
#include "report/survey.h"

enum {
    SCREENFUL = 40,   // of lines, after the first group
    SMALL_SHARE = 20, // a group is small if it has less than one file in this many
    LINES_AROUND_ROWS = 3,
    MOST_BLOCKS = 3,
    MOST_NOT_ON = 12,
    MOST_OF_PLUGIN = 3,
};

typedef struct {
    const Value *group, *nearest; // `nearest` is NULL for a group that is drawn in full
    Value *rows;                  // the rules that have an origin, which are those that differ
    Strings not_on;               // those that are on for `nearest`, and missing here
} GroupDifference;

static GroupDifference difference_of(Arena *arena, const Value *groups, size_t position) {
    const Value *group = groups->items[position].value;
    const Value *rules = value_get(group, "rules"), *origins = value_get(group, "origins");
    GroupDifference difference = {.group = group, .rows = value_new(arena, VALUE_OBJECT)};
    for (size_t i = 0; i < origins->count; i++)
        value_set(arena, difference.rows, origins->items[i].key,
                  value_get(rules, origins->items[i].key));
    if (!value_is(value_get(group, "nearest"), VALUE_NUMBER))
        return difference;
    difference.nearest = groups->items[count_at(group, "nearest")].value;
    const Value *theirs = value_get(difference.nearest, "rules");
    for (size_t i = 0; i < theirs->count; i++)
        if (!str_eq(severity_text(theirs->items[i].value), "off") &&
            !value_get(rules, theirs->items[i].key))
            PUSH(arena, difference.not_on, theirs->items[i].key);
    return difference;
}

// How many of the sorted IDs, from this one on, are of its plugin. A core rule stands alone.
static size_t count_of_plugin(Arena *arena, Strings ids, size_t first, const char **prefix) {
    const char *slash = strrchr(ids.items[first], '/');
    if (!slash)
        return 1;
    *prefix = str_slice(arena, ids.items[first], (size_t)(slash + 1 - ids.items[first]));
    size_t end = first + 1;
    while (end < ids.count && str_starts(ids.items[end], *prefix))
        end++;
    return end - first;
}

// In a long list, the rules of each plugin that has many are counted.
static const char *rule_list_text(Arena *arena, Strings ids) {
    Strings parts = {0};
    for (size_t i = 0; i < ids.count;) {
        const char *prefix = NULL;
        size_t count = count_of_plugin(arena, ids, i, &prefix);
        if (ids.count > MOST_NOT_ON && count > MOST_OF_PLUGIN) {
            PUSH(arena, parts, str_format(arena, "%zu rules of %s*", count, prefix));
            i += count;
        } else {
            PUSH(arena, parts, ids.items[i++]);
        }
    }
    return strings_list(arena, parts, "and", MOST_NOT_ON);
}

static void draw_blocks(Printer *printer, const Value *blocks) {
    Arena *arena = printer->arena;
    for (size_t i = 0; i < blocks->count && i < MOST_BLOCKS; i++) {
        const Value *block = blocks->items[i].value;
        print_fact(
            printer, 2, i ? "" : "From", strlen("From "), DIM,
            str_concat(arena, block_text(arena, block), ", for ", value_get_text(block, "label")));
    }
    if (blocks->count > MOST_BLOCKS)
        print_fact(printer, 2, "", strlen("From "), DIM,
                   str_format(arena, "and %zu more", blocks->count - MOST_BLOCKS));
}

static void draw_group(Printer *printer, const GroupDifference *difference, size_t all_files,
                       size_t indent) {
    Arena *arena = printer->arena;
    const char *heading = group_files_text(arena, difference->group, all_files);
    if (difference->nearest)
        heading = str_concat(arena, heading, ", compared with ",
                             value_get_text(difference->nearest, "example"));
    print_paragraph(printer, BOLD, 0, str_concat(arena, "For ", heading, ":"));
    print_rule_rows(printer, difference->rows, value_get(difference->group, "origins"), indent);
    if (difference->not_on.count)
        print_fact(printer, 2, "Not on:", strlen("Not on: "), PLAIN,
                   rule_list_text(arena, difference->not_on));
    else if (!difference->rows->count && difference->nearest)
        print_paragraph(printer, DIM, 2, "The same rules are on; only those that are off differ.");
    else if (!difference->rows->count)
        print_paragraph(printer, DIM, 2, "No rules.");
    draw_blocks(printer, value_get(difference->group, "blocks"));
    print_newline(printer);
}

static void draw_in_one_line(Printer *printer, const GroupDifference *difference) {
    Arena *arena = printer->arena;
    size_t files = count_at(difference->group, "files");
    size_t rules = difference->rows->count + difference->not_on.count;
    const char *example = value_get_text(difference->group, "example");
    print_pad(printer, 2, 0);
    print_put(printer, PLAIN, example);
    if (files > 1)
        print_format(printer, PLAIN, " and %zu more", files - 1);
    if (difference->nearest)
        print_format(printer, DIM, ": %s from %s", str_count(arena, rules, "change"),
                     value_get_text(difference->nearest, "example"));
    else
        print_format(printer, DIM, ": %s", str_count(arena, rules, "rule"));
    print_newline(printer);
}

void print_rule_groups(Printer *printer, const Value *document) {
    const Value *groups = value_get(document, "groups");
    size_t all_files = count_at(document, "files"), lines = 0, position = 0;
    if (!all_files)
        print_paragraph(printer, YELLOW, 0,
                        "No source file is linted here yet, so made-up files stand in.");
    for (; position < groups->count; position++) {
        GroupDifference difference = difference_of(printer->arena, groups, position);
        size_t files = count_at(difference.group, "files");
        bool is_small = files <= 1 || files * SMALL_SHARE < all_files;
        if (value_get(document, "deprecated") && !count_at(difference.group, "rules"))
            continue;
        if (!position) {
            draw_group(printer, &difference, all_files, 0);
            continue;
        }
        lines += difference.rows->count + LINES_AROUND_ROWS;
        if (position > 1 && is_small && lines > SCREENFUL)
            break;
        draw_group(printer, &difference, 0, 2);
    }
    if (position == groups->count)
        return;
    print_paragraph(printer, BOLD, 0,
                    str_concat(printer->arena,
                               str_count(printer->arena, groups->count - position, "more group"),
                               " (see --file):", ""));
    for (; position < groups->count; position++) {
        GroupDifference difference = difference_of(printer->arena, groups, position);
        draw_in_one_line(printer, &difference);
    }
    print_newline(printer);
}
