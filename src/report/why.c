#include "report/report.h"

enum { BODY = 5 }; // the column of a setting's text

static void put_value(Page *page, const Value *setting, size_t indent) {
    const char *severity = setting->items[0].value->text,
               *options = options_text(page->arena, setting);
    page_put(page, severity_style(severity), severity);
    page_pad(page, 0, *options ? 1 : 0);
    page_wrap(page, CYAN, page_spaces(page, indent), options);
    page_newline(page);
}

static void put_fact(Page *page, Style style, const char *name, const char *text) {
    page_pad(page, BODY, 0);
    page_format(page, DIM, "%-4s", name);
    page_wrap(page, style, page_spaces(page, BODY + 4), text);
    page_newline(page);
}

static void draw_setting(Page *page, const Value *setting, const char *id, const char *bullet) {
    Arena *arena = page->arena;
    page_format(page, BOLD, "%*s ", BODY - 1, bullet);
    put_value(page, value_get(setting, "value"), BODY + 2);
    const char *file = value_get_text(setting, "file"), *label = value_get_text(setting, "label");
    const char *reference = value_get_text(setting, "reference");
    Strings chain = value_texts(arena, value_get(setting, "chain"));
    if (label)
        put_fact(page, YELLOW, "for", label);
    put_fact(page, PLAIN, "at",
             count_at(setting, "line")
                 ? str_format(arena, "%s:%zu", file, count_at(setting, "line"))
                 : file);
    if (value_truthy(value_get(setting, "inferred")))
        put_fact(page, YELLOW, "", "(a guess: the setting was copied, and matches this one)");
    if (chain.count > 1)
        put_fact(page, PLAIN, "via", strings_join(arena, chain, " > "));
    if (!str_eq(reference, id))
        put_fact(page, PLAIN, "as", reference);
    bool severity = value_truthy(value_get(setting, "suppliesSeverity")),
         options = value_truthy(value_get(setting, "suppliesOptions"));
    if (severity || options)
        put_fact(page, GREEN, "=>",
                 !options   ? "supplies the final severity"
                 : severity ? "supplies the final severity and options"
                            : "supplies the final options");
    if (value_get(setting, "wouldChange") && !value_truthy(value_get(setting, "wouldChange")))
        put_fact(page, DIM, "=>", "would change nothing");
}

static void draw_about(Page *page, const Value *rule) {
    Arena *arena = page->arena;
    const char *description = value_get_text(rule, "description"),
               *url = value_get_text(rule, "url");
    const char *source = value_get_text(rule, "source");
    Strings replacements = value_texts(arena, value_get(rule, "replacements"));
    if (description)
        page_paragraph(page, PLAIN, 2, description);
    if (value_truthy(value_get(rule, "exists")))
        page_paragraph(page, DIM, 2, source);
    else
        page_paragraph(page, YELLOW, 2,
                       source ? str_concat(arena, "There is no such rule in ", source, ".")
                              : "Its plugin is not loaded.");
    if (url)
        page_paragraph(page, DIM, 2, url);
    if (value_truthy(value_get(rule, "deprecated")))
        page_paragraph(page, YELLOW, 2,
                       replacements.count
                           ? str_concat(arena, "Deprecated; use ",
                                        strings_list(arena, replacements, "or", 5), ".")
                           : "Deprecated.");
}

static void draw_rule(Page *page, const Value *rule, const char *file) {
    const char *id = value_get_text(rule, "id");
    const Value *settings = value_get(rule, "settings"), *others = value_get(rule, "otherFiles");
    page_put(page, BOLD, id);
    page_put(page, PLAIN, " is ");
    const Value *value = value_get(rule, "value");
    if (settings->count &&
        page->column + strlen("error ") + strlen(options_text(page->arena, value)) <= page->width) {
        put_value(page, value, 4);
    } else if (settings->count) {
        page_put(page, severity_style(value->items[0].value->text), value->items[0].value->text);
        page_wrap(page, PLAIN, "    ", value->count > 1 ? ", with the options marked below" : "");
        page_newline(page);
    } else {
        page_paragraph(page, DIM, 0,
                       !others->count ? "off: nothing sets it"
                       : file         ? "off for this file: only overrides for other files set it"
                                      : "off, except where the overrides below set it");
    }
    draw_about(page, rule);
    if (settings->count) {
        page_newline(page);
        page_paragraph(page, BOLD, 0,
                       file ? str_concat(page->arena, "Settings for ", file, ", in order:")
                            : "Settings, in order:");
    }
    for (size_t i = 0; i < settings->count; i++)
        draw_setting(page, settings->items[i].value, id, str_format(page->arena, "%zu.", i + 1));
    if (others->count) {
        page_newline(page);
        page_paragraph(page, BOLD, 0,
                       file ? "Overrides for other files:"
                            : "Overrides for some files (see --file):");
    }
    for (size_t i = 0; i < others->count; i++)
        draw_setting(page, others->items[i].value, id, "-");
}

void report_why(Page *page, const Value *document) {
    const Value *candidates = value_get(document, "candidates");
    if (candidates->count > 1)
        page_paragraph(page, YELLOW, 0,
                       str_format(page->arena, "\"%s\" could mean %zu rules.",
                                  value_get_text(document, "rule"), candidates->count));
    for (size_t i = 0; i < candidates->count; i++) {
        if (candidates->count > 1)
            page_newline(page);
        draw_rule(page, candidates->items[i].value, value_get_text(document, "file"));
    }
    Strings copies = value_texts(page->arena, value_get(document, "otherCopies"));
    if (copies.count) {
        page_newline(page);
        page_paragraph(page, PLAIN, 0,
                       str_concat(page->arena, "Set apart from this copy: ",
                                  strings_list(page->arena, copies, "and", 8), "."));
    }
    page_not_linted(page, document);
    if (candidates->count)
        page_incomplete(page, document, "answer");
}
