#include "report/report.h"

enum { BODY = 5, FACT_NAME_WIDTH = 4 }; // BODY is the column of a setting's text

static void put_value(Printer *printer, const Value *setting, size_t indent) {
    const char *severity = setting->items[0].value->text,
               *options = options_text(printer->arena, setting);
    print_put(printer, severity_style(severity), severity);
    if (*options)
        print_pad(printer, 0, 1);
    print_wrap(printer, CYAN, print_spaces(printer, indent), options);
    print_newline(printer);
}

static void put_fact(Printer *printer, Style style, const char *name, const char *text) {
    print_fact(printer, BODY, name, FACT_NAME_WIDTH, style, text);
}

static void draw_setting(Printer *printer, const Value *setting, const char *id,
                         const char *bullet) {
    Arena *arena = printer->arena;
    print_format(printer, BOLD, "%*s ", BODY - 1, bullet);
    put_value(printer, value_get(setting, "value"), BODY + 2);
    const char *label = value_get_text(setting, "label");
    const char *reference = value_get_text(setting, "reference");
    Strings chain = value_texts(arena, value_get(setting, "chain"));
    if (label)
        put_fact(printer, YELLOW, "for", label);
    put_fact(printer, PLAIN, "at", place_text(arena, setting));
    if (value_truthy(value_get(setting, "inferred")))
        put_fact(printer, YELLOW, "", "(a guess: the setting was copied, and matches this one)");
    if (chain.count > 1)
        put_fact(printer, PLAIN, "via", strings_join(arena, chain, " > "));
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

static void draw_rule(Printer *printer, const Value *rule, const char *file) {
    const char *id = value_get_text(rule, "id");
    const Value *settings = value_get(rule, "settings"), *others = value_get(rule, "otherFiles");
    print_put(printer, BOLD, id);
    print_put(printer, PLAIN, " is ");
    const Value *value = value_get(rule, "value");
    if (settings->count &&
        printer->column + strlen("error ") + strlen(options_text(printer->arena, value)) <=
            printer->width) {
        put_value(printer, value, 4);
    } else if (settings->count) {
        print_put(printer, severity_style(value->items[0].value->text),
                  value->items[0].value->text);
        if (value->count > 1)
            print_wrap(printer, PLAIN, "    ", ", with the options marked below");
        print_newline(printer);
    } else if (!others->count) {
        print_paragraph(printer, DIM, 0, "off: nothing sets it");
    } else if (file) {
        print_paragraph(printer, DIM, 0,
                        "off for this file: only overrides for other files set it");
    } else {
        print_paragraph(printer, DIM, 0, "off, except where the overrides below set it");
    }
    draw_about(printer, rule);
    if (settings->count) {
        print_newline(printer);
        const char *heading = "Settings, in order:";
        if (file)
            heading = str_concat(printer->arena, "Settings for ", file, ", in order:");
        print_paragraph(printer, BOLD, 0, heading);
    }
    for (size_t i = 0; i < settings->count; i++)
        draw_setting(printer, settings->items[i].value, id,
                     str_format(printer->arena, "%zu.", i + 1));
    if (others->count) {
        print_newline(printer);
        print_paragraph(printer, BOLD, 0,
                        file ? "Overrides for other files:"
                             : "Overrides for some files (see --file):");
    }
    for (size_t i = 0; i < others->count; i++)
        draw_setting(printer, others->items[i].value, id, "-");
}

void report_why(Printer *printer, const Value *document) {
    const Value *candidates = value_get(document, "candidates");
    if (candidates->count > 1)
        print_paragraph(printer, YELLOW, 0,
                        str_format(printer->arena, "\"%s\" could mean %zu rules.",
                                   value_get_text(document, "rule"), candidates->count));
    for (size_t i = 0; i < candidates->count; i++) {
        if (candidates->count > 1)
            print_newline(printer);
        draw_rule(printer, candidates->items[i].value, value_get_text(document, "file"));
    }
    Strings copies = value_texts(printer->arena, value_get(document, "otherCopies"));
    if (copies.count) {
        print_newline(printer);
        print_paragraph(printer, PLAIN, 0,
                        str_concat(printer->arena, "Set apart from this copy: ",
                                   strings_list(printer->arena, copies, "and", 8), "."));
    }
    print_not_linted(printer, document);
    if (candidates->count)
        print_incomplete(printer, document, "answer");
}
