// In `{ ...preset, rules: { semi: 2 } }` the key takes the place of all the preset's rules.
#include "losses/config_text.h"
#include "losses/finders.h"
#include "model/assembly.h"

enum { MOST_NAMED = 3, LONGEST_REPEATED = 120 };

// Whether the files still get a value from some other block, so that nothing is missed.
static bool is_made_up_for(const FileConfig *config, const char *key, const DroppedValue *dropped) {
    if (str_eq(key, "rules")) {
        const Rule *rule = map_get(&config->array->rules, dropped->name);
        MergedRule merged = rule ? rule_merge(rule, config->matched) : (MergedRule){0};
        // A rule that the preset turns off is missed only where it is on.
        if (dropped->value && severity_of(dropped->value) == SEVERITY_OFF)
            return !merged_rule_is_on(&merged);
        if (!merged.severity_from)
            return false;
        return merged_rule_is_on(&merged) || merged.severity_from->origin->own;
    }
    if (str_eq(key, "plugins")) {
        for (size_t i = 0; i < config->plugins.count; i++)
            if (str_eq(config->plugins.items[i]->name, dropped->name))
                return true;
        return false;
    }
    if (str_eq(dropped->name, "parser"))
        return config->parser_from != NULL;
    if (str_eq(dropped->name, "globals"))
        return value_count(config->globals) > 0;
    if (str_eq(dropped->name, "parserOptions"))
        return value_count(config->parser_options) > 0;
    // The defaults of these two are what nearly every preset sets them to.
    return str_among(dropped->name, WORDS("ecmaVersion", "sourceType")) ||
           value_get(config->language, dropped->name);
}

// The names that some file misses, and those files.
static Strings missed_names(Arena *arena, const SurveyedArray *surveyed, const Entry *entry,
                            const ReplacedKey *replaced, FileCount *count) {
    Map names = {0};
    for (size_t i = 0; i < surveyed->sets.count; i++) {
        const FileSet *set = surveyed->sets.items[i];
        if (!entry_applies(entry, set->config->matched))
            continue;
        bool is_affected = false;
        for (size_t j = 0; j < replaced->missing.count; j++) {
            if (is_made_up_for(set->config, replaced->key, &replaced->missing.items[j]))
                continue;
            map_add(arena, &names, replaced->missing.items[j].name);
            is_affected = true;
        }
        if (is_affected)
            file_count_add(count, set);
    }
    return map_keys(arena, &names);
}

// `...preset.rules`. An expression that is more than names and brackets needs parentheses.
static const char *spread_of(Arena *arena, const char *expression, const char *key) {
    if (strpbrk(expression, " \n?|&") && expression[0] != '(' && !str_ends(expression, ")"))
        return str_format(arena, "...(%s).%s", expression, key);
    return str_format(arena, "...%s.%s", expression, key);
}

// The spreads that bring back what this key lost, of every preset in the block.
static const char *lost_spreads(Arena *arena, const Assembly *assembly, const char *key) {
    Strings spreads = {0};
    for (size_t i = 0; i < assembly->replaced_keys.count; i++) {
        const ReplacedKey *replaced = &assembly->replaced_keys.items[i];
        if (replaced->preset && str_eq(replaced->key, key))
            strings_add_once(arena, &spreads, spread_of(arena, replaced->preset, key));
    }
    return strings_join(arena, spreads, ", ");
}

static const ReplacedKey *last_replacement(const Assembly *assembly, const char *key) {
    const ReplacedKey *last = NULL;
    for (size_t i = 0; i < assembly->replaced_keys.count; i++)
        if (str_eq(assembly->replaced_keys.items[i].key, key))
            last = &assembly->replaced_keys.items[i];
    return last;
}

// An object's text after its brace, on one line. NULL if it is long, or if its lines matter.
static const char *members_on_one_line(Arena *arena, const char *object) {
    if (strlen(object) > LONGEST_REPEATED || strstr(object, "//") || strpbrk(object, "`\\"))
        return NULL;
    Strings lines = str_split(arena, object + 1, '\n');
    for (size_t i = 0; i < lines.count; i++)
        lines.items[i] = str_trim(arena, lines.items[i], strlen(lines.items[i]));
    return strings_join(arena, lines, " ");
}

// The edit that merges what the block replaces. Its text is NULL when the spans are not known.
static TextEdit merging_edit(Losses *losses, const Assembly *assembly, const char *key) {
    Arena *arena = losses->arena;
    const ReplacedKey *last = last_replacement(assembly, key);
    const char *spreads = lost_spreads(arena, assembly, key);
    const char *replacer = config_text_at(losses, last->replacer);
    TextEdit edit = {.site = last->replacer};
    if (replacer && last->later) {
        edit.text = str_format(arena, "%s, %s: { %s, %s }", replacer, key, spreads,
                               spread_of(arena, last->later, key));
        return edit;
    }
    const char *value = config_text_at(losses, last->replacer_value);
    if (!replacer || !value || !sites_share_file(last->replacer, last->replacer_value))
        return edit;
    size_t start = last->replacer.span->start, end = last->replacer_value.span->end;
    const char *members = value[0] == '{' ? members_on_one_line(arena, value) : NULL;
    if (members) {
        edit.text = str_format(arena, "%s: { %s, %s", replacer, spreads, members);
    } else if (value[0] == '{') {
        end = last->replacer_value.span->start + 1;
        edit.text = str_format(arena, "%s: { %s,", replacer, spreads);
    } else {
        edit.text = str_format(arena, "%s: { %s, ...%s }", replacer, spreads, value);
    }
    edit.site = site_at(last->replacer.source, start, end);
    return edit;
}

static const char *what_is_lost(Arena *arena, const ReplacedKey *replaced, size_t missed) {
    const char *noun = "language option";
    if (str_eq(replaced->key, "rules"))
        noun = "rule";
    else if (str_eq(replaced->key, "plugins"))
        noun = "plugin";
    if (replaced->total == 1)
        return str_format(arena, "its one %s is lost", noun);
    if (missed == replaced->total)
        return str_format(arena, "all of its %s are lost", str_count(arena, missed, noun));
    return str_format(arena, "%zu of its %s %s lost", missed,
                      str_count(arena, replaced->total, noun), missed == 1 ? "is" : "are");
}

// In `{ rules: { semi: 2 }, ...preset }` it is the user's own key that is lost.
static void report_own_key(Losses *losses, const Entry *entry, const ReplacedKey *replaced,
                           Strings names, FileCount count) {
    Arena *arena = losses->arena;
    Loss *loss =
        loss_add(losses, CODE_LOST_SETTING, replaced->spread,
                 "a later %s replaces this \"%s\", so %s", replaced->later ? "spread" : "key",
                 replaced->key, what_is_lost(arena, replaced, names.count));
    loss->block = entry_user_site(entry);
    loss_relate(losses, loss, replaced->replacer, "it is replaced here");
    diag_note(loss->diagnostic,
              "JavaScript keeps only the last \"%s\" of an object, which is at %s.", replaced->key,
              loss_place_label(losses, replaced->replacer, replaced->spread));
    diag_note(loss->diagnostic, "Lost for %s: %s.", loss_files_label(losses, count),
              strings_list(arena, names, "and", MOST_NAMED));
    if (replaced->later)
        diag_help(loss->diagnostic, "move this key after the spread, and start it with: %s: { %s,",
                  replaced->key, spread_of(arena, replaced->later, replaced->key));
    else
        diag_help(loss->diagnostic, "move its members into the later \"%s\"", replaced->key);
}

static void report_preset(Losses *losses, const Entry *entry, const ReplacedKey *replaced,
                          Strings names, FileCount count) {
    Arena *arena = losses->arena;
    TextEdit edit = merging_edit(losses, entry->assembly, replaced->key);
    Loss *loss =
        loss_add(losses, CODE_LOST_SETTING, edit.site, "this %s replaces the \"%s\" of %s, so %s",
                 last_replacement(entry->assembly, replaced->key)->later ? "spread" : "key",
                 replaced->key, replaced->preset, what_is_lost(arena, replaced, names.count));
    loss->block = entry_user_site(entry);
    loss_relate(losses, loss, replaced->spread, "the preset is spread here");
    diag_note(loss->diagnostic,
              "The preset is from %s, and is spread at %s. JavaScript keeps only the last \"%s\" "
              "of an object.",
              loss_source_label(losses, replaced->origin, replaced->spread, edit.site),
              loss_place_label(losses, replaced->spread, edit.site), replaced->key);
    diag_note(loss->diagnostic, "Lost for %s: %s.", loss_files_label(losses, count),
              strings_list(arena, names, "and", MOST_NAMED));
    if (!edit.text) {
        diag_help(loss->diagnostic, "spread the preset's \"%s\" too: %s", replaced->key,
                  spread_of(arena, replaced->preset, replaced->key));
        return;
    }
    loss_replace(losses, loss, edit.text);
    if (str_ends(edit.text, ","))
        loss->diagnostic->heading = "Start the object with";
    diag_help(loss->diagnostic, "spread the preset's \"%s\" too", replaced->key);
}

static void report(Losses *losses, const SurveyedArray *surveyed, const Entry *entry,
                   const ReplacedKey *replaced) {
    FileCount count = {0};
    Strings names = missed_names(losses->arena, surveyed, entry, replaced, &count);
    if (!names.count || replaced->is_conditional)
        return;
    if (replaced->preset)
        report_preset(losses, entry, replaced, names, count);
    else
        report_own_key(losses, entry, replaced, names, count);
}

void find_replaced_keys(Losses *losses, const SurveyedArray *surveyed) {
    for (size_t i = 0; i < surveyed->array->entries.count; i++) {
        const Entry *entry = surveyed->array->entries.items[i];
        for (size_t j = 0; entry->assembly && j < entry->assembly->replaced_keys.count; j++)
            report(losses, surveyed, entry, &entry->assembly->replaced_keys.items[j]);
    }
}
