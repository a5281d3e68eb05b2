#include "report/migrate.h"

enum { MOST_LISTED = 20 };

static void draw_heading(Page *page, const char *text) {
    page_paragraph(page, BOLD, 0, text);
}

// A command is never wrapped, so that it can be pasted.
static void draw_command(Page *page, size_t indent, const Value *packages) {
    const char *command = value_get_text(packages, "command");
    page_pad(page, indent, 0);
    page_put(page, CYAN,
             command
                 ? command
                 : strings_join(page->arena,
                                value_texts(page->arena, value_get(packages, "packages")), " "));
    page_newline(page);
}

static void draw_missing(Page *page, const Value *missing) {
    if (!value_is(missing, VALUE_OBJECT))
        return;
    bool several = count_at(missing, "packages") > 1;
    page_paragraph(
        page, YELLOW, 0,
        several ? "The proof needs packages that are missing. Install them, and run this again:"
                : "The proof needs a package that is missing. Install it, and run this again:");
    draw_command(page, 2, missing);
    page_newline(page);
}

static size_t count_lines(const char *text) {
    size_t count = 0;
    for (const char *at = text; (at = strchr(at, '\n')); at++)
        count++;
    return count;
}

static void draw_config(Page *page, const Value *document) {
    const char *config = value_get_text(document, "config"),
               *snapshot = value_get_text(document, "snapshot");
    page_put(page, BOLD, value_get_text(document, "output"));
    page_format(page, DIM, " (%s)", str_count(page->arena, count_lines(config), "line"));
    if (snapshot)
        page_format(page, DIM, ", with %s (%s)", value_get_text(document, "snapshotOutput"),
                    str_count(page->arena, count_lines(snapshot), "line"));
    page_newline(page);
    page_newline(page);
    if (value_truthy(value_get(document, "written")))
        return;
    for (const char *line = config; *line; line += strcspn(line, "\n") + 1) {
        const char *text = str_slice(page->arena, line, strcspn(line, "\n"));
        page_pad(page, *text ? 2 : 0, 0);
        page_put(page, str_starts(text + strspn(text, " "), "//") ? DIM : PLAIN, text);
        page_newline(page);
    }
    page_newline(page);
}

static void draw_rest(Page *page, size_t indent, const Value *list) {
    if (list->count > MOST_LISTED)
        page_paragraph(page, DIM, indent,
                       str_format(page->arena, "and %zu more, which --format json lists",
                                  list->count - MOST_LISTED));
}

// Configs that took one form for one reason share their lines.
static void draw_extends(Page *page, const Value *list) {
    Map groups = {0};
    for (size_t i = 0; i < list->count; i++) {
        const Value *item = list->items[i].value;
        const char *form = value_get_text(item, "form"), *reason = value_get_text(item, "reason");
        const char *text =
            str_eq(form, "preset")
                ? str_concat(page->arena, "its flat preset, ", value_get_text(item, "code"), "")
            : str_eq(form, "compat")
                ? str_concat(page->arena, "FlatCompat, since ", reason, "")
                : str_concat(page->arena, "a snapshot that does not follow upgrades, since ",
                             reason, "");
        strings_add_once(page->arena, MAP_ENSURE(page->arena, &groups, text, Strings),
                         value_get_text(item, "name"));
    }
    if (!groups.count)
        return;
    draw_heading(page, "What each \"extends\" became");
    for (size_t i = 0; i < groups.count; i++) {
        page_paragraph(page, PLAIN, 2,
                       strings_join(page->arena, *(const Strings *)groups.items[i].value, ", "));
        page_paragraph(page, DIM, 4, groups.items[i].key);
    }
    page_newline(page);
}

static void draw_step(Page *page, size_t *steps, const char *text) {
    if (!*steps)
        draw_heading(page, "To finish");
    page_format(page, PLAIN, "  %zu. ", ++*steps);
    page_wrap(page, PLAIN, "     ", text);
    page_newline(page);
}

static void draw_change(Page *page, const char *old, const char *new) {
    page_format(page, RED, "       - %s", old);
    page_newline(page);
    if (!*new)
        return;
    page_format(page, GREEN, "       + %s", new);
    page_newline(page);
}

static void draw_scripts(Page *page, const Value *list) {
    for (size_t i = 0; i < list->count && i < MOST_LISTED; i++) {
        const Value *script = list->items[i].value, *changes = value_get(script, "changes");
        page_paragraph(page, PLAIN, 5,
                       str_format(page->arena, "\"%s\" in %s", value_get_text(script, "name"),
                                  value_get_text(script, "file")));
        if (value_get_text(script, "replacement"))
            draw_change(page, value_get_text(script, "command"),
                        value_get_text(script, "replacement"));
        for (size_t j = 0; j < changes->count; j++)
            page_paragraph(page, DIM, 7,
                           str_concat(page->arena, value_get_text(changes->items[j].value, "flag"),
                                      ": ", value_get_text(changes->items[j].value, "advice")));
    }
    draw_rest(page, 5, list);
}

static void draw_comments(Page *page, size_t *steps, const Value *all, const char *kind,
                          const char *step) {
    Value *list = value_new(page->arena, VALUE_ARRAY);
    for (size_t i = 0; i < all->count; i++)
        if (str_eq(value_get_text(all->items[i].value, "kind"), kind))
            value_push(page->arena, list, all->items[i].value);
    if (!list->count)
        return;
    draw_step(page, steps, step);
    for (size_t i = 0; i < list->count && i < MOST_LISTED; i++) {
        const Value *comment = list->items[i].value;
        page_format(page, PLAIN, "     %s:%zu", value_get_text(comment, "file"),
                    count_at(comment, "line"));
        page_newline(page);
        draw_change(page, value_get_text(comment, "text"), value_get_text(comment, "replacement"));
    }
    draw_rest(page, 5, list);
}

static void draw_removable(Page *page, size_t *steps, const Value *list) {
    Strings names = {0};
    for (size_t i = 0; i < list->count; i++) {
        const char *file = value_get_text(list->items[i].value, "file"),
                   *key = value_get_text(list->items[i].value, "key");
        PUSH(page->arena, names, key ? str_format(page->arena, "\"%s\" in %s", key, file) : file);
    }
    if (names.count)
        draw_step(page, steps,
                  str_concat(page->arena, "Delete ",
                             strings_list(page->arena, names, "and", MOST_LISTED), ""));
}

static void draw_steps(Page *page, const Value *document) {
    size_t steps = 0;
    if (value_is(value_get(document, "add"), VALUE_OBJECT)) {
        draw_step(page, &steps, "Add what the config imports to package.json:");
        draw_command(page, 5, value_get(document, "add"));
    }
    if (count_at(document, "scripts")) {
        draw_step(page, &steps, "Change these scripts:");
        draw_scripts(page, value_get(document, "scripts"));
    }
    const Value *comments = value_get(document, "comments");
    draw_comments(page, &steps, comments, "eslint-env",
                  "Replace the eslint-env comments, which flat config does not read:");
    draw_comments(page, &steps, comments, "rename",
                  "Give these comments the scoped names of their rules:");
    draw_removable(page, &steps, value_get(document, "removable"));
    if (value_is(value_get(document, "remove"), VALUE_OBJECT)) {
        draw_step(page, &steps, "Remove what nothing needs any more:");
        draw_command(page, 5, value_get(document, "remove"));
    }
    if (steps)
        page_newline(page);
}

static void draw_own_changes(Page *page, const Value *list) {
    size_t version = 0;
    for (size_t i = 0; i < list->count; i++) {
        const Value *change = list->items[i].value;
        const char *rule = value_get_text(change, "rule");
        if (count_at(change, "eslint") != version)
            draw_heading(page, str_format(page->arena, "ESLint's own changes, once you are on %zu",
                                          version = count_at(change, "eslint")));
        page_format(page, PLAIN, "  %s%s", rule ? rule : "", rule ? " " : "");
        page_wrap(page, DIM, "    ", value_get_text(change, "change"));
        page_newline(page);
    }
    if (version)
        page_newline(page);
}

void report_migrate(Page *page, const Value *document) {
    if (!value_get_text(document, "config"))
        return;
    draw_missing(page, value_get(document, "missing"));
    draw_config(page, document);
    const char *script = value_get_text(document, "extensionsFrom");
    if (script) {
        Strings extensions = value_texts(page->arena, value_get(document, "extensions"));
        page_paragraph(page, PLAIN, 0,
                       str_format(page->arena, "It lints %s, as the script \"%s\" does with --ext.",
                                  strings_list(page->arena, extensions, "and", MOST_LISTED),
                                  script));
        page_newline(page);
    }
    draw_extends(page, value_get(document, "extends"));
    draw_steps(page, document);
    draw_own_changes(page, value_get(document, "ownChanges"));
}
