#include "report/migrate.h"

enum { MOST_LISTED = 20 };

static void draw_heading(Printer *printer, const char *text) {
    print_paragraph(printer, BOLD, 0, text);
}

static size_t count_lines(const char *text) {
    size_t count = 0;
    for (const char *at = text; (at = strchr(at, '\n')); at++)
        count++;
    return count;
}

static void draw_config(Printer *printer, const Value *document) {
    const char *config = value_get_text(document, "config"),
               *snapshot = value_get_text(document, "snapshot");
    print_put(printer, BOLD, value_get_text(document, "output"));
    print_format(printer, DIM, " (%s)", str_count(printer->arena, count_lines(config), "line"));
    if (snapshot)
        print_format(printer, DIM, ", with %s (%s)", value_get_text(document, "snapshotOutput"),
                     str_count(printer->arena, count_lines(snapshot), "line"));
    print_newline(printer);
    print_newline(printer);
    if (value_truthy(value_get(document, "written")))
        return;
    for (const char *line = config; *line; line += strcspn(line, "\n") + 1) {
        const char *text = str_slice(printer->arena, line, strcspn(line, "\n"));
        print_pad(printer, *text ? 2 : 0, 0);
        print_put(printer, str_starts(text + strspn(text, " "), "//") ? DIM : PLAIN, text);
        print_newline(printer);
    }
    print_newline(printer);
}

static void draw_rest(Printer *printer, size_t indent, const Value *list) {
    if (list->count > MOST_LISTED)
        print_paragraph(printer, DIM, indent,
                        str_format(printer->arena, "and %zu more, which --format json lists",
                                   list->count - MOST_LISTED));
}

static const char *describe_form(Arena *arena, const Value *extended) {
    const char *form = value_get_text(extended, "form");
    const char *reason = value_get_text(extended, "reason");
    if (str_eq(form, "preset"))
        return str_concat(arena, "its flat preset, ", value_get_text(extended, "code"), "");
    if (str_eq(form, "compat"))
        return str_concat(arena, "FlatCompat, since ", reason, "");
    return str_concat(arena, "a snapshot that does not follow upgrades, since ", reason, "");
}

// Configs that took one form for one reason share their lines.
static void draw_extends(Printer *printer, const Value *list) {
    Map groups = {0};
    for (size_t i = 0; i < list->count; i++) {
        const Value *item = list->items[i].value;
        const char *text = describe_form(printer->arena, item);
        strings_add_once(printer->arena, MAP_ENSURE(printer->arena, &groups, text, Strings),
                         value_get_text(item, "name"));
    }
    if (!groups.count)
        return;
    draw_heading(printer, "What each \"extends\" became");
    for (size_t i = 0; i < groups.count; i++) {
        print_paragraph(
            printer, PLAIN, 2,
            strings_join(printer->arena, *(const Strings *)groups.items[i].value, ", "));
        print_paragraph(printer, DIM, 4, groups.items[i].key);
    }
    print_newline(printer);
}

static void draw_change(Printer *printer, const char *old, const char *new) {
    print_format(printer, RED, "       - %s", old);
    print_newline(printer);
    if (!*new)
        return;
    print_format(printer, GREEN, "       + %s", new);
    print_newline(printer);
}

static void draw_scripts(Printer *printer, const Value *list) {
    for (size_t i = 0; i < list->count && i < MOST_LISTED; i++) {
        const Value *script = list->items[i].value, *changes = value_get(script, "changes");
        print_paragraph(printer, PLAIN, 5,
                        str_format(printer->arena, "\"%s\" in %s", value_get_text(script, "name"),
                                   value_get_text(script, "file")));
        if (value_get_text(script, "replacement"))
            draw_change(printer, value_get_text(script, "command"),
                        value_get_text(script, "replacement"));
        for (size_t j = 0; j < changes->count; j++)
            print_paragraph(printer, DIM, 7,
                            str_concat(printer->arena,
                                       value_get_text(changes->items[j].value, "flag"), ": ",
                                       value_get_text(changes->items[j].value, "advice")));
    }
    draw_rest(printer, 5, list);
}

static void draw_comments(Printer *printer, const Value *all, const char *kind) {
    Value *list = value_new(printer->arena, VALUE_ARRAY);
    for (size_t i = 0; i < all->count; i++)
        if (str_eq(value_get_text(all->items[i].value, "kind"), kind))
            value_push(printer->arena, list, all->items[i].value);
    for (size_t i = 0; i < list->count && i < MOST_LISTED; i++) {
        const Value *comment = list->items[i].value;
        print_format(printer, PLAIN, "     %s:%zu", value_get_text(comment, "file"),
                     count_at(comment, "line"));
        print_newline(printer);
        draw_change(printer, value_get_text(comment, "text"),
                    value_get_text(comment, "replacement"));
    }
    draw_rest(printer, 5, list);
}

static void draw_sentences(Printer *printer, Style style, size_t indent, const Value *list) {
    for (size_t i = 0; i < value_count(list); i++)
        print_paragraph(printer, style, indent, value_text(list->items[i].value));
}

static void draw_step(Printer *printer, const Value *document, const Value *step) {
    const char *kind = value_get_text(step, "kind");
    print_wrap(printer, PLAIN, "     ", value_get_text(step, "text"));
    print_newline(printer);
    // A command is never wrapped, so that it can be pasted.
    Strings commands = value_texts(printer->arena, value_get(step, "commands"));
    for (size_t i = 0; i < commands.count; i++) {
        print_pad(printer, 5, 0);
        print_put(printer, CYAN, commands.items[i]);
        print_newline(printer);
    }
    draw_sentences(printer, DIM, 7, value_get(step, "notes"));
    if (str_eq(kind, "scripts"))
        draw_scripts(printer, value_get(document, "scripts"));
    draw_comments(printer, value_get(document, "comments"), kind);
}

static void draw_steps(Printer *printer, const Value *document) {
    const Value *steps = value_get(document, "steps");
    if (!value_count(steps))
        return;
    draw_heading(printer, "To finish");
    for (size_t i = 0; i < steps->count; i++) {
        print_format(printer, PLAIN, "%3zu. ", i + 1);
        draw_step(printer, document, steps->items[i].value);
    }
    print_newline(printer);
}

static void draw_left_out(Printer *printer, const Value *list) {
    if (!list->count)
        return;
    draw_heading(printer, "Left out, since no report changes");
    draw_sentences(printer, PLAIN, 2, list);
    print_newline(printer);
}

static void draw_own_changes(Printer *printer, const Value *list) {
    size_t version = 0;
    for (size_t i = 0; i < list->count; i++) {
        const Value *change = list->items[i].value;
        const char *rule = value_get_text(change, "rule");
        if (count_at(change, "eslint") != version) {
            version = count_at(change, "eslint");
            draw_heading(printer, str_format(printer->arena,
                                             "ESLint's own changes, once you are on %zu", version));
        }
        if (rule)
            print_format(printer, PLAIN, "  %s ", rule);
        else
            print_put(printer, PLAIN, "  ");
        print_wrap(printer, DIM, "    ", value_get_text(change, "change"));
        print_newline(printer);
    }
    if (version)
        print_newline(printer);
}

void report_migrate(Printer *printer, const Value *document) {
    if (!value_get_text(document, "config")) {
        draw_steps(printer, document);
        return;
    }
    draw_config(printer, document);
    draw_sentences(printer, PLAIN, 0, value_get(document, "adopted"));
    if (count_at(document, "adopted"))
        print_newline(printer);
    draw_extends(printer, value_get(document, "extends"));
    draw_left_out(printer, value_get(document, "leftOut"));
    draw_own_changes(printer, value_get(document, "ownChanges"));
    draw_steps(printer, document);
}
