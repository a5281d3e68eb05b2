#include "report/report.h"

#include "report/map_groups.h"
#include "report/rule_rows.h"
#include "report/survey.h"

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
    print_rule_rows(printer, section->rules, section->configs.count > 1 ? section->origins : NULL,
                    2);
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

static const char *replacement_text(Arena *arena, const Value *rule) {
    Strings names = value_texts(arena, value_get(rule, "replacements"));
    const char *text = "no replacement";
    if (names.count)
        text = str_concat(arena, "use ", strings_list(arena, names, "or", 5), "");
    if (value_get(rule, "files") && !count_at(rule, "files"))
        return str_concat(arena, text, " (no file gets it yet)", "");
    return text;
}

static const char *description_text(Arena *arena, const Value *rule) {
    const char *description = value_get_text(rule, "description");
    if (!description)
        description = "";
    if (value_truthy(value_get(rule, "deprecated")))
        return str_concat(arena, "(deprecated) ", description, "");
    return description;
}

// The largest group that gets any rule, or NULL.
static const Value *first_group_with_rules(const Value *document) {
    const Value *groups = value_get(document, "groups");
    for (size_t i = 0; i < value_count(groups); i++)
        if (count_at(groups->items[i].value, "rules"))
            return groups->items[i].value;
    return NULL;
}

// The settings for every file, and then each override as it is written.
static void draw_unmerged(Printer *printer, const Value *document) {
    const Value *rules = value_get(document, "rules");
    print_rule_rows(printer, rules, value_get(document, "origins"), 0);
    if (rules->count)
        print_newline(printer);
    draw_overrides(printer, value_get(document, "overrides"),
                   str_eq(value_get_text(document, "configFormat"), "flat"));
}

void report_map(Printer *printer, const Value *document) {
    // If no file gets a rule, the blocks as they are written show where the rules went.
    if (first_group_with_rules(document))
        print_rule_groups(printer, document);
    else if (!count_at(document, "groups") || !value_get(document, "deprecated"))
        draw_unmerged(printer, document);
    print_rule_list(printer, "Deprecated:", value_get(document, "deprecated"), replacement_text);
    print_rule_list(printer, "Nothing sets:", value_get(document, "unused"), description_text);
}

// "3 rules (2 error, 1 warn, 0 off)"
static const char *counts_text(Arena *arena, const Value *rules) {
    size_t errors = 0, warnings = 0;
    for (size_t i = 0; i < rules->count; i++) {
        const char *severity = severity_text(rules->items[i].value);
        if (str_eq(severity, "error"))
            errors++;
        else if (str_eq(severity, "warn"))
            warnings++;
    }
    return str_format(arena, "%s (%zu error, %zu warn, %zu off)",
                      str_count(arena, rules->count, "rule"), errors, warnings,
                      rules->count - errors - warnings);
}

static bool any_has_rules(const Value *overrides) {
    for (size_t i = 0; i < overrides->count; i++)
        if (count_at(overrides->items[i].value, "rules"))
            return true;
    return false;
}

static const char *unmerged_summary(Arena *arena, const Value *document) {
    const Value *rules = value_get(document, "rules"),
                *overrides = value_get(document, "overrides");
    const char *counts = counts_text(arena, rules), *option = "--file";
    if (!rules->count && any_has_rules(overrides) && count_at(document, "groups")) {
        counts = "No file here gets one of these rules";
    } else if (!rules->count && any_has_rules(overrides)) {
        counts = "Only overrides set rules";
        option = value_get(document, "groups") ? "--file" : "--file or --all-files";
    }
    const char *text =
        str_concat(arena, counts, ", ", str_count(arena, count_at(document, "plugins"), "plugin"));
    if (!overrides->count)
        return text;
    return str_format(arena, "%s, %s (see %s)", text,
                      str_count(arena, overrides->count, "override"), option);
}

static const char *grouped_summary(Arena *arena, const Value *document, const Value *group) {
    size_t others = count_at(document, "groups") - 1;
    const char *text = str_concat(arena, counts_text(arena, value_get(group, "rules")), " for ",
                                  group_size_text(arena, group, count_at(document, "files")));
    if (others)
        return str_concat(arena, text, ", and ", str_count(arena, others, "other group"));
    return text;
}

static void draw_counts(Printer *printer, const Value *document) {
    const Value *group = first_group_with_rules(document);
    if (lacks_config(document) && count_at(document, "packages"))
        print_put(printer, BOLD, "No config applies here.");
    else if (group)
        print_wrap(printer, BOLD, "", grouped_summary(printer->arena, document, group));
    else
        print_put(printer, BOLD, unmerged_summary(printer->arena, document));
    print_newline(printer);
}

void report_map_summary(Printer *printer, const Value *document) {
    // Without a config, the error names the packages.
    if (count_at(document, "packages") && !lacks_config(document)) {
        print_packages(printer, document, "eslint-resolve");
        print_newline(printer);
    }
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
