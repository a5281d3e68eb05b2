#include "report/why_settings.h"

#include "report/places.h"
#include "report/rule_rows.h"
#include "report/survey.h"
#include "syntax/json_write.h"

enum { BODY = 5, FACT_NAME_WIDTH = 4 }; // BODY is the column of a setting's text

void print_rule_value(Printer *printer, const Value *setting, size_t indent) {
    const char *severity = severity_text(setting), *options = options_text(printer->arena, setting);
    print_put(printer, severity_style(severity), severity);
    if (*options)
        print_pad(printer, 0, 1);
    print_wrap(printer, CYAN, print_spaces(printer, indent), options);
    print_newline(printer);
}

static void put_fact(Printer *printer, Style style, const char *name, const char *text) {
    print_fact(printer, BODY, name, FACT_NAME_WIDTH, style, text);
}

// The value of a setting, and where it is written.
static void draw_written(Printer *printer, const Value *setting, const char *bullet) {
    Arena *arena = printer->arena;
    print_format(printer, BOLD, "%*s ", BODY - 1, bullet);
    if (count_at(setting, "value"))
        print_rule_value(printer, value_get(setting, "value"), BODY + 2);
    else
        print_paragraph(printer, DIM, 0, "a value that is not known");
    const char *label = value_get_text(setting, "label"), *name = block_name(setting);
    if (label)
        put_fact(printer, YELLOW, "for", label);
    if (name)
        put_fact(printer, PLAIN, "in",
                 str_concat(arena, "the block ", json_quote(arena, name), ""));
    print_place_fact(printer, BODY, "at", FACT_NAME_WIDTH, setting);
    if (places_hide_path(printer->short_paths, value_get_text(setting, "file")))
        put_fact(printer, DIM, "", "(--format json has the whole path)");
    if (value_truthy(value_get(setting, "inferred")))
        put_fact(printer, YELLOW, "", "(a guess: the setting was copied, and matches this one)");
    else if (value_truthy(value_get(setting, "computed")))
        put_fact(printer, DIM, "", "(computed: code makes this setting, and no line spells it)");
    Strings chain = value_texts(arena, value_get(setting, "chain"));
    if (chain.count > 1)
        put_fact(printer, PLAIN, "via", strings_join(arena, chain, " > "));
}

// The values that a setting took the place of within its block. ESLint would have kept their
// options.
static void draw_replaced(Printer *printer, const Value *setting) {
    const Value *replaced = value_get(setting, "replaced");
    for (size_t i = 0; i < value_count(replaced); i++) {
        const Value *earlier = replaced->items[i].value;
        bool loses_options = count_at(earlier, "value") > 1 && count_at(setting, "value") == 1;
        draw_written(printer, earlier, "x");
        put_fact(printer, YELLOW, "=>",
                 loses_options ? "replaced by the next, options too, before ESLint saw it"
                               : "replaced by the next before ESLint saw it");
    }
}

static void draw_setting(Printer *printer, const Value *setting, const char *id,
                         const char *bullet) {
    const char *reference = value_get_text(setting, "reference");
    draw_replaced(printer, setting);
    draw_written(printer, setting, bullet);
    if (!str_eq(reference, id))
        put_fact(printer, PLAIN, "as", reference);
    bool severity = value_truthy(value_get(setting, "suppliesSeverity")),
         options = value_truthy(value_get(setting, "suppliesOptions"));
    if (severity && options)
        put_fact(printer, GREEN, "=>", "supplies the final severity and options");
    else if (severity)
        put_fact(printer, GREEN, "=>", "supplies the final severity");
    else if (options)
        put_fact(printer, GREEN, "=>", "supplies the final options");
    if (value_get(setting, "wouldChange") && !value_truthy(value_get(setting, "wouldChange")))
        put_fact(printer, DIM, "=>", "would change nothing");
}

static void draw_lost(Printer *printer, const Value *lost) {
    Arena *arena = printer->arena;
    const char *preset = value_get_text(lost, "preset");
    const char *rules =
        preset ? str_concat(arena, "the rules of ...", preset, "") : "these \"rules\"";
    draw_written(printer, lost, "x");
    put_fact(printer, YELLOW, "=>",
             str_format(arena, "%s are replaced as a whole at %s", rules,
                        place_text(arena, value_get(lost, "replacedAt"))));
}

static void draw_heading(Printer *printer, const Value *list, const char *heading) {
    if (!value_count(list))
        return;
    print_newline(printer);
    print_paragraph(printer, BOLD, 0, heading);
}

void print_rule_settings(Printer *printer, const Value *lists, const char *id, const char *file) {
    Arena *arena = printer->arena;
    const Value *settings = value_get(lists, "settings"), *others = value_get(lists, "otherFiles"),
                *lost = value_get(lists, "lost");
    draw_heading(printer, settings,
                 file ? str_concat(arena, "Settings for ", file, ", in order:")
                      : "Settings, in order:");
    for (size_t i = 0; i < settings->count; i++)
        draw_setting(printer, settings->items[i].value, id, str_format(arena, "%zu.", i + 1));
    draw_heading(printer, lost, "Lost before ESLint saw it:");
    for (size_t i = 0; i < value_count(lost); i++)
        draw_lost(printer, lost->items[i].value);
    draw_heading(printer, others,
                 file ? "Overrides for other files:" : "Overrides for some files (see --file):");
    for (size_t i = 0; i < others->count; i++)
        draw_setting(printer, others->items[i].value, id, "-");
}
