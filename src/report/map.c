#include "report/report.h"

#include "base/utf8.h"

enum { WIDEST_ID = 56, WIDEST_OPTIONS = 36, SEVERITY_WIDTH = 5, GAP = 2 };

typedef struct {
    size_t indent, id, options; // widths
} Columns;

static size_t widen(size_t width, const char *text, size_t most) {
    size_t own = utf8_width(text);
    return own > width && own <= most ? own : width;
}

static const char *origin_text(Arena *arena, const Value *origin) {
    const char *config = value_get_text(origin, "config");
    return value_truthy(value_get(origin, "inferred")) ? str_concat(arena, config, " (a guess)", "")
                                                       : config;
}

static Columns measure(Page *page, const Value *rules, const Value *origins, size_t indent) {
    Columns columns = {.indent = indent};
    size_t origin = 0, most_options = WIDEST_OPTIONS;
    for (size_t i = 0; origins && i < rules->count; i++)
        origin = widen(origin, origin_text(page->arena, origins->items[i].value), page->width / 3);
    size_t fixed = indent + SEVERITY_WIDTH + origin + (size_t)GAP * 2;
    size_t most_id =
        page->is_terminal && page->width - fixed < WIDEST_ID ? page->width - fixed : WIDEST_ID;
    for (size_t i = 0; i < rules->count; i++)
        columns.id = widen(columns.id, rules->items[i].key, most_id);
    if (page->is_terminal)
        most_options =
            page->width > fixed + columns.id + GAP ? page->width - fixed - columns.id - GAP : 0;
    for (size_t i = 0; i < rules->count; i++)
        columns.options = widen(columns.options, options_text(page->arena, rules->items[i].value),
                                most_options < WIDEST_OPTIONS ? most_options : WIDEST_OPTIONS);
    return columns;
}

// Options that do not fit their column go under the row.
static void draw_rules(Page *page, const Value *rules, const Value *origins, size_t indent) {
    Columns columns = measure(page, rules, origins, indent);
    size_t options_at = indent + columns.id + SEVERITY_WIDTH + (size_t)GAP * 2;
    for (size_t i = 0; i < rules->count; i++) {
        const char *severity = rules->items[i].value->items[0].value->text;
        const char *options = options_text(page->arena, rules->items[i].value);
        bool fits = utf8_width(options) <= columns.options;
        page_pad(page, indent, 0);
        page_put(page, str_eq(severity, "off") ? DIM : PLAIN, rules->items[i].key);
        page_pad(page, indent + columns.id + GAP, GAP);
        page_put(page, severity_style(severity), severity);
        if (fits && *options) {
            page_pad(page, options_at, GAP);
            page_put(page, CYAN, options);
        }
        if (origins) {
            page_pad(page, options_at + (columns.options ? columns.options + GAP : 0), GAP);
            page_put(page, DIM, origin_text(page->arena, origins->items[i].value));
        }
        page_newline(page);
        if (!fits)
            page_paragraph(page, CYAN, indent + 4, options);
    }
}

// Overrides that are drawn as one.
typedef struct {
    const char *label;
    Strings configs, others; // who sets anything, and the keys beside "rules"
    Value *rules, *origins;
} Section;

// As when a file's config is merged, a bare severity keeps the options before it.
static void add_rule(Arena *arena, Section *section, const Member *rule, const Value *override) {
    const Value *earlier = rule->value->count == 1 ? value_get(section->rules, rule->key) : NULL;
    Value *setting = earlier ? value_copy(arena, earlier) : rule->value;
    setting->items[0].value = rule->value->items[0].value;
    value_set(arena, section->rules, rule->key, setting);
    value_set(arena, section->origins, rule->key, override);
}

static void add_override(Arena *arena, Section *section, const Value *override) {
    const Member *rules = value_member(override, "rules");
    strings_add_once(arena, &section->configs, origin_text(arena, override));
    for (size_t i = 0; i < rules->value->count; i++)
        add_rule(arena, section, &rules->value->items[i], override);
    for (const Member *member = rules + 1; member < override->items + override->count; member++)
        strings_add_once(arena, &section->others, member->key);
}

static void draw_section(Page *page, const Section *section) {
    Arena *arena = page->arena;
    page_paragraph(page, BOLD, 0,
                   str_format(arena, "For %s (%s):", section->label,
                              strings_list(arena, section->configs, "and", 6)));
    draw_rules(page, section->rules, section->configs.count > 1 ? section->origins : NULL, 2);
    if (section->others.count)
        page_paragraph(
            page, DIM, 2,
            str_concat(arena, "sets ", strings_list(arena, section->others, "and", 9), ""));
    else if (!section->rules->count)
        page_paragraph(page, DIM, 2, "sets nothing of its own");
    page_newline(page);
}

// A flat config often has many blocks in a row for the same files.
static void draw_overrides(Page *page, const Value *overrides, bool merges_neighbours) {
    Arena *arena = page->arena;
    for (size_t i = 0; i < overrides->count;) {
        Section section = {.label = value_get_text(overrides->items[i].value, "label"),
                           .rules = value_new(arena, VALUE_OBJECT),
                           .origins = value_new(arena, VALUE_OBJECT)};
        do
            add_override(arena, &section, overrides->items[i++].value);
        while (merges_neighbours && i < overrides->count &&
               str_eq(value_get_text(overrides->items[i].value, "label"), section.label));
        draw_section(page, &section);
    }
}

// A list of rules with a few words about each.
static void draw_list(Page *page, const char *title, const Value *rules,
                      const char *(*about)(Arena *, const Value *)) {
    if (!value_count(rules))
        return;
    size_t width = 0;
    for (size_t i = 0; i < rules->count; i++)
        width = widen(width, rules->items[i].key, page->width / 2);
    page_paragraph(page, BOLD, 0, title);
    for (size_t i = 0; i < rules->count; i++) {
        const char *text = about(page->arena, rules->items[i].value);
        page_pad(page, GAP, 0);
        page_put(page, PLAIN, rules->items[i].key);
        page_pad(page, GAP + width + GAP, GAP);
        bool clips = page->is_terminal && page->column + GAP < page->width;
        page_put(page, DIM,
                 clips ? utf8_clip(page->arena, text, page->width - page->column) : text);
        page_newline(page);
    }
    page_newline(page);
}

static const char *replacement_text(Arena *arena, const Value *rule) {
    Strings names = value_texts(arena, value_get(rule, "replacements"));
    return names.count ? str_concat(arena, "use ", strings_list(arena, names, "or", 5), "")
                       : "no replacement";
}

static const char *description_text(Arena *arena, const Value *rule) {
    const char *description = value_get_text(rule, "description");
    return str_concat(arena, value_truthy(value_get(rule, "deprecated")) ? "(deprecated) " : "",
                      description ? description : "", "");
}

void report_map(Page *page, const Value *document) {
    const Value *rules = value_get(document, "rules");
    draw_rules(page, rules, value_get(document, "origins"), 0);
    if (rules->count)
        page_newline(page);
    draw_overrides(page, value_get(document, "overrides"),
                   str_eq(value_get_text(document, "configFormat"), "flat"));
    draw_list(page, "Deprecated:", value_get(document, "deprecated"), replacement_text);
    draw_list(page, "Nothing sets:", value_get(document, "unused"), description_text);
}

static void draw_counts(Page *page, const Value *document) {
    Arena *arena = page->arena;
    const Value *rules = value_get(document, "rules"),
                *overrides = value_get(document, "overrides");
    size_t errors = 0, warnings = 0;
    for (size_t i = 0; i < rules->count; i++) {
        errors += str_eq(rules->items[i].value->items[0].value->text, "error");
        warnings += str_eq(rules->items[i].value->items[0].value->text, "warn");
    }
    page_format(page, BOLD, "%s (%zu error, %zu warn, %zu off), %s",
                str_count(arena, rules->count, "rule"), errors, warnings,
                rules->count - errors - warnings,
                str_count(arena, count_at(document, "plugins"), "plugin"));
    if (overrides->count)
        page_format(page, BOLD, ", %s (see --file)",
                    str_count(arena, overrides->count, "override"));
    page_newline(page);
}

void report_map_summary(Page *page, const Value *document) {
    Strings counts = {0};
    if (value_get(document, "deprecated"))
        PUSH(page->arena, counts,
             str_concat(page->arena,
                        str_count(page->arena, count_at(document, "deprecated"), "deprecated rule"),
                        " in use", ""));
    if (value_get(document, "unused"))
        PUSH(page->arena, counts,
             str_count(page->arena, count_at(document, "unused"), "unused rule"));
    if (counts.count)
        page_paragraph(page, BOLD, 0, strings_join(page->arena, counts, ", "));
    else
        draw_counts(page, document);
    page_not_linted(page, document);
    page_incomplete(page, document, "map");
}
