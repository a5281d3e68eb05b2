#include "report/report.h"

#include "base/utf8.h"

enum { WIDEST_ID = 56, WIDEST_OPTIONS = 36, SEVERITY_WIDTH = 5, GAP = 2 };

typedef struct {
    size_t indent, id, options; // widths
} Columns;

// The width of a column once it holds this text too. A text wider than `most` does not count.
static size_t widen(size_t width, const char *text, size_t most) {
    size_t own = utf8_width(text);
    if (own > width && own <= most)
        return own;
    return width;
}

static const char *origin_text(Arena *arena, const Value *origin) {
    const char *config = value_get_text(origin, "config");
    if (value_truthy(value_get(origin, "inferred")))
        return str_concat(arena, config, " (a guess)", "");
    return config;
}

static Columns measure(Printer *printer, const Value *rules, const Value *origins, size_t indent) {
    Columns columns = {.indent = indent};
    size_t origin = 0, most_options = WIDEST_OPTIONS;
    for (size_t i = 0; origins && i < rules->count; i++)
        origin =
            widen(origin, origin_text(printer->arena, origins->items[i].value), printer->width / 3);
    size_t fixed = indent + SEVERITY_WIDTH + origin + (size_t)GAP * 2;
    size_t most_id = WIDEST_ID;
    if (printer->is_terminal && printer->width - fixed < most_id)
        most_id = printer->width - fixed;
    for (size_t i = 0; i < rules->count; i++)
        columns.id = widen(columns.id, rules->items[i].key, most_id);
    size_t taken = fixed + columns.id + GAP;
    if (printer->is_terminal && printer->width <= taken)
        most_options = 0;
    else if (printer->is_terminal && printer->width - taken < most_options)
        most_options = printer->width - taken;
    for (size_t i = 0; i < rules->count; i++)
        columns.options = widen(columns.options,
                                options_text(printer->arena, rules->items[i].value), most_options);
    return columns;
}

// Options that do not fit their column go under the row.
static void draw_rules(Printer *printer, const Value *rules, const Value *origins, size_t indent) {
    Columns columns = measure(printer, rules, origins, indent);
    size_t options_at = indent + columns.id + SEVERITY_WIDTH + (size_t)GAP * 2;
    size_t origin_at = options_at;
    if (columns.options)
        origin_at += columns.options + GAP;
    for (size_t i = 0; i < rules->count; i++) {
        const char *severity = rules->items[i].value->items[0].value->text;
        const char *options = options_text(printer->arena, rules->items[i].value);
        bool fits = utf8_width(options) <= columns.options;
        print_pad(printer, indent, 0);
        print_put(printer, str_eq(severity, "off") ? DIM : PLAIN, rules->items[i].key);
        print_pad(printer, indent + columns.id + GAP, GAP);
        print_put(printer, severity_style(severity), severity);
        if (fits && *options) {
            print_pad(printer, options_at, GAP);
            print_put(printer, CYAN, options);
        }
        if (origins) {
            print_pad(printer, origin_at, GAP);
            print_put(printer, DIM, origin_text(printer->arena, origins->items[i].value));
        }
        print_newline(printer);
        if (!fits)
            print_paragraph(printer, CYAN, indent + 4, options);
    }
}

// Overrides that are drawn as one.
typedef struct {
    const char *label;
    Strings configs,
        others; // the configs that they are in, and the keys that they set beside "rules"
    Value *rules, *origins;
} OverrideSection;

// As when a file's config is merged, a bare severity keeps the options before it.
static void add_rule(Arena *arena, OverrideSection *section, const Member *rule,
                     const Value *override) {
    const Value *earlier = value_get(section->rules, rule->key);
    Value *setting = rule->value;
    if (earlier && rule->value->count == 1) {
        setting = value_copy(arena, earlier);
        setting->items[0].value = rule->value->items[0].value;
    }
    value_set(arena, section->rules, rule->key, setting);
    value_set(arena, section->origins, rule->key, override);
}

static void add_override(Arena *arena, OverrideSection *section, const Value *override) {
    const Member *rules = value_member(override, "rules");
    strings_add_once(arena, &section->configs, origin_text(arena, override));
    for (size_t i = 0; i < rules->value->count; i++)
        add_rule(arena, section, &rules->value->items[i], override);
    for (const Member *member = rules + 1; member < override->items + override->count; member++)
        strings_add_once(arena, &section->others, member->key);
}

static void draw_section(Printer *printer, const OverrideSection *section) {
    Arena *arena = printer->arena;
    print_paragraph(printer, BOLD, 0,
                    str_format(arena, "For %s (%s):", section->label,
                               strings_list(arena, section->configs, "and", 6)));
    draw_rules(printer, section->rules, section->configs.count > 1 ? section->origins : NULL, 2);
    if (section->others.count)
        print_paragraph(
            printer, DIM, 2,
            str_concat(arena, "sets ", strings_list(arena, section->others, "and", 9), ""));
    else if (!section->rules->count)
        print_paragraph(printer, DIM, 2, "sets nothing of its own");
    print_newline(printer);
}

// A flat config often has many blocks in a row for the same files.
static void draw_overrides(Printer *printer, const Value *overrides, bool merges_neighbours) {
    Arena *arena = printer->arena;
    for (size_t i = 0; i < overrides->count;) {
        OverrideSection section = {.label = value_get_text(overrides->items[i].value, "label"),
                                   .rules = value_new(arena, VALUE_OBJECT),
                                   .origins = value_new(arena, VALUE_OBJECT)};
        do
            add_override(arena, &section, overrides->items[i++].value);
        while (merges_neighbours && i < overrides->count &&
               str_eq(value_get_text(overrides->items[i].value, "label"), section.label));
        draw_section(printer, &section);
    }
}

// A list of rules with a few words about each.
static void draw_list(Printer *printer, const char *title, const Value *rules,
                      const char *(*about)(Arena *, const Value *)) {
    if (!value_count(rules))
        return;
    size_t width = 0;
    for (size_t i = 0; i < rules->count; i++)
        width = widen(width, rules->items[i].key, printer->width / 2);
    print_paragraph(printer, BOLD, 0, title);
    for (size_t i = 0; i < rules->count; i++) {
        const char *text = about(printer->arena, rules->items[i].value);
        print_pad(printer, GAP, 0);
        print_put(printer, PLAIN, rules->items[i].key);
        print_pad(printer, GAP + width + GAP, GAP);
        if (printer->is_terminal && printer->column + GAP < printer->width)
            text = utf8_clip(printer->arena, text, printer->width - printer->column);
        print_put(printer, DIM, text);
        print_newline(printer);
    }
    print_newline(printer);
}

static const char *replacement_text(Arena *arena, const Value *rule) {
    Strings names = value_texts(arena, value_get(rule, "replacements"));
    if (!names.count)
        return "no replacement";
    return str_concat(arena, "use ", strings_list(arena, names, "or", 5), "");
}

static const char *description_text(Arena *arena, const Value *rule) {
    const char *description = value_get_text(rule, "description");
    if (!description)
        description = "";
    if (value_truthy(value_get(rule, "deprecated")))
        return str_concat(arena, "(deprecated) ", description, "");
    return description;
}

void report_map(Printer *printer, const Value *document) {
    const Value *rules = value_get(document, "rules");
    draw_rules(printer, rules, value_get(document, "origins"), 0);
    if (rules->count)
        print_newline(printer);
    draw_overrides(printer, value_get(document, "overrides"),
                   str_eq(value_get_text(document, "configFormat"), "flat"));
    draw_list(printer, "Deprecated:", value_get(document, "deprecated"), replacement_text);
    draw_list(printer, "Nothing sets:", value_get(document, "unused"), description_text);
}

static void draw_counts(Printer *printer, const Value *document) {
    Arena *arena = printer->arena;
    const Value *rules = value_get(document, "rules"),
                *overrides = value_get(document, "overrides");
    size_t errors = 0, warnings = 0;
    for (size_t i = 0; i < rules->count; i++) {
        const char *severity = rules->items[i].value->items[0].value->text;
        if (str_eq(severity, "error"))
            errors++;
        else if (str_eq(severity, "warn"))
            warnings++;
    }
    print_format(printer, BOLD, "%s (%zu error, %zu warn, %zu off), %s",
                 str_count(arena, rules->count, "rule"), errors, warnings,
                 rules->count - errors - warnings,
                 str_count(arena, count_at(document, "plugins"), "plugin"));
    if (overrides->count)
        print_format(printer, BOLD, ", %s (see --file)",
                     str_count(arena, overrides->count, "override"));
    print_newline(printer);
}

void report_map_summary(Printer *printer, const Value *document) {
    Strings counts = {0};
    if (value_get(document, "deprecated"))
        PUSH(printer->arena, counts,
             str_concat(
                 printer->arena,
                 str_count(printer->arena, count_at(document, "deprecated"), "deprecated rule"),
                 " in use", ""));
    if (value_get(document, "unused"))
        PUSH(printer->arena, counts,
             str_count(printer->arena, count_at(document, "unused"), "unused rule"));
    if (counts.count)
        print_paragraph(printer, BOLD, 0, strings_join(printer->arena, counts, ", "));
    else
        draw_counts(printer, document);
    print_not_linted(printer, document);
    print_incomplete(printer, document, "map");
}
