#include "eslintrc/copies.h"

enum { MOST_COPIES = 50, MOST_NAMED = 12 };

typedef LIST(MergedRule) MergedRules;

// How the rule ends up in each copy of its plugin that sets it for the file.
static MergedRules merged_copies(Arena *arena, const FileConfig *config, const Rule *rule) {
    Plugins copies = node_plugins_below(config->array->root, rule->plugin->name);
    MergedRules merged_rules = {0};
    for (size_t i = 0; copies.count > 1 && i < copies.count && i < MOST_COPIES; i++) {
        const Rule *copy =
            map_get(&config->array->rules, plugin_member_id(arena, copies.items[i], rule->name));
        if (!copy)
            continue;
        MergedRule merged = rule_merge(copy, config->matched);
        if (merged.severity_from)
            PUSH(arena, merged_rules, merged);
    }
    return merged_rules;
}

static bool are_one_install(const FileConfig *config, const Rule *a, const Rule *b) {
    return install_is_same(config->array->run->host, a->plugin->entry, b->plugin->entry);
}

static bool is_by_user(const Setting *setting) {
    return setting->origin->own && !setting->origin->node->parent;
}

// The other copies of a rule, which stay on when the user sets or disables one copy.
typedef struct {
    Strings ids;
    bool some_differ; // some belong to a different install than the rule does
} CopiesStillOn;

static void add_copy_still_on(Arena *arena, const FileConfig *config, const Rule *rule,
                              const Rule *other, CopiesStillOn *still_on) {
    PUSH(arena, still_on->ids, other->id);
    still_on->some_differ |= !are_one_install(config, rule, other);
}

static CopiesStillOn copies_still_on(Arena *arena, const FileConfig *config,
                                     const MergedRule *merged) {
    CopiesStillOn still_on = {0};
    const Rule *rule = merged->rule;
    if (!rule->plugin || !is_by_user(merged->severity_from))
        return still_on;
    MergedRules copies = merged_copies(arena, config, rule);
    for (size_t i = 0; i < copies.count; i++)
        if (copies.items[i].rule != rule && merged_rule_is_on(&copies.items[i]) &&
            !is_by_user(copies.items[i].severity_from))
            add_copy_still_on(arena, config, rule, copies.items[i].rule, &still_on);
    return still_on;
}

static const char *pronoun_for(CopiesStillOn still_on) {
    return still_on.ids.count > 1 ? "those" : "that";
}

static const char *other_remedy(CopiesStillOn still_on) {
    if (still_on.some_differ)
        return "";
    return "; or, as they are one install, pass --mode unified";
}

static Diagnostic *warn_still_on(Arena *arena, const FileConfig *config, Site site,
                                 const char *verb, CopiesStillOn still_on, const char *effect) {
    Diagnostic *warning = DIAG_WARNING(config->array->run->diagnostics, CODE_SHADOWED_RULE, site,
                                       "this %s one copy of the rule; %s %s on%s", verb,
                                       strings_list(arena, still_on.ids, "and", 3),
                                       still_on.ids.count > 1 ? "stay" : "stays", effect);
    warning->heading = "Still on";
    diag_suggest_all(warning, "", still_on.ids);
    return warning;
}

void copies_warn_of_shadows(Arena *arena, const FileConfig *config) {
    for (size_t i = 0; i < config->rules.count; i++) {
        const MergedRule *merged = &config->rules.items[i];
        CopiesStillOn still_on = copies_still_on(arena, config, merged);
        if (!still_on.ids.count)
            continue;
        bool twice = merged_rule_is_on(merged);
        Diagnostic *warning = warn_still_on(arena, config, setting_site(merged->severity_from),
                                            "sets", still_on, twice ? ", so it reports twice" : "");
        if (twice)
            diag_help(warning, "turn %s off%s", pronoun_for(still_on), other_remedy(still_on));
        else
            diag_help(warning, "set %s too, to change every copy%s", pronoun_for(still_on),
                      other_remedy(still_on));
    }
}

void copies_warn_of_comment(Arena *arena, const FileConfig *config, const Rule *rule,
                            const Name *name) {
    if (!rule->plugin || tree_of(config->array)->policy->as_eslint ||
        strstr(name->text, SCOPE_SEPARATOR))
        return;
    MergedRules copies = merged_copies(arena, config, rule);
    CopiesStillOn still_on = {0};
    for (size_t i = 0; i < copies.count; i++) {
        const Rule *other = copies.items[i].rule;
        if (other->plugin != rule->plugin && merged_rule_is_on(&copies.items[i]) &&
            !strings_have(name->beside, other->id))
            add_copy_still_on(arena, config, rule, other, &still_on);
    }
    if (still_on.ids.count)
        diag_help(warn_still_on(arena, config, name->site, "comment reaches", still_on, ""),
                  "name %s in the comment too%s", pronoun_for(still_on), other_remedy(still_on));
}

// How splitting one install changes a rule's reports, compared with those of ESLint 8.
typedef enum {
    SPLIT_HARMLESS,
    SPLIT_REPORTS_TWICE,
    SPLIT_STAYS_ON,
    SPLIT_LOSES_SETTING,
    SPLIT_BREAKS_PROCESSOR
} SplitEffect;

static size_t position_of(const Setting *setting) {
    return ((const Layer *)setting->entry)->index;
}

static const Setting *later_of(const Setting *a, const Setting *b) {
    if (!a)
        return b;
    if (b && position_of(b) >= position_of(a))
        return b;
    return a;
}

// Compares a rule that is on with what ESLint 8 would get by merging the settings of all the copies
// that are the same install.
static SplitEffect effect_of_split(Arena *arena, const FileConfig *config,
                                   const MergedRule *merged) {
    MergedRules copies = merged_copies(arena, config, merged->rule);
    MergedRule together = {0};
    size_t on = 0;
    for (size_t i = 0; i < copies.count; i++) {
        const MergedRule *copy = &copies.items[i];
        if (!are_one_install(config, merged->rule, copy->rule))
            continue;
        if (copies_still_on(arena, config, copy).ids.count) // the user's own line has a warning
            return SPLIT_HARMLESS;
        if (merged_rule_is_on(copy))
            on++;
        together.severity_from = later_of(together.severity_from, copy->severity_from);
        together.options_from = later_of(together.options_from, copy->options_from);
    }
    if (!together.severity_from)
        return SPLIT_HARMLESS;
    // A config that uses a scoped name wants the copies to differ.
    if (strstr(together.severity_from->member->key, SCOPE_SEPARATOR))
        return SPLIT_HARMLESS;
    if (!merged_rule_is_on(&together))
        return SPLIT_STAYS_ON;
    if (on > 1)
        return SPLIT_REPORTS_TWICE;
    bool same = together.severity_from->severity == merged->severity_from->severity &&
                settings_have_same_options(arena, together.options_from, merged->options_from);
    return same ? SPLIT_HARMLESS : SPLIT_LOSES_SETTING;
}

// eslint-plugin-vue handles its own directive comments by reporting them through a rule. Its
// processor then removes those reports by the rule's unscoped name, and so misses a scoped one.
static bool confuses_processor(const FileConfig *config, const Rule *rule) {
    if (!config->processor_from)
        return false;
    const Plugin *owner = config->processor_from->processor.plugin;
    return owner && str_eq(rule->name, "comment-directive") &&
           str_eq(owner->name, rule->plugin->name) &&
           !str_eq(rule->plugin->id, rule->plugin->name) &&
           plugins_are_one_install(config->array->run->host,
                                   node_plugins_below(config->array->root, owner->name));
}

// One warning for each plugin and effect, whose first note lists the rules of every file so far.
typedef struct {
    Diagnostic *warning;
    Map rules; // a set
} SplitWarning;

static void describe_split(Arena *arena, const FileConfig *config, const Rule *rule,
                           Diagnostic *warning) {
    Plugins copies = node_plugins_below(config->array->root, rule->plugin->name);
    diag_note(warning, "%s", ""); // warn_split replaces this with the list of rules
    diag_note(warning, "ESLint 8 takes these for one plugin:");
    for (size_t i = 0; i < copies.count && i < MOST_NAMED; i++)
        if (install_is_same(config->array->run->host, copies.items[i]->entry, rule->plugin->entry))
            diag_note(warning, "  %s  %s", copies.items[i]->id,
                      plugin_provider_label(arena, copies.items[i]));
    diag_help(warning, "pass --mode unified to keep today's reports");
}

static void warn_split(Arena *arena, const FileConfig *config, const Rule *rule,
                       SplitEffect effect) {
    static const char *const effects[] = {
        [SPLIT_REPORTS_TWICE] = "a rule that is on in both copies reports twice",
        [SPLIT_STAYS_ON] = "a rule that was turned off stays on in another copy",
        [SPLIT_LOSES_SETTING] = "a rule loses the severity or options that another config gave it",
        [SPLIT_BREAKS_PROCESSOR] =
            "its processor misses its own rule, and reports errors that are none"};
    Store *store = tree_of(config->array)->store;
    const char *message = str_format(arena, "one install of the plugin \"%s\" is split, so %s",
                                     rule->plugin->name, effects[effect]);
    SplitWarning **split =
        (SplitWarning **)map_slot_bytes(store->arena, &store->splits, message, strlen(message));
    if (!*split) {
        *split = NEW(store->arena, SplitWarning);
        Site site = origin_user_site(rule->plugin->origin, rule->plugin->site);
        (*split)->warning =
            DIAG_WARNING(store->run->diagnostics, CODE_SHADOWED_RULE, site, "%s", message);
        describe_split(arena, config, rule, (*split)->warning);
    }
    if (map_add(store->arena, &(*split)->rules, rule->name)) {
        Strings names = map_keys(arena, &(*split)->rules);
        strings_sort(names);
        (*split)->warning->notes.items[0] = str_format(
            store->arena, "That is so for %s.", strings_list(arena, names, "and", MOST_NAMED));
    }
}

void copies_warn_of_splits(Arena *arena, const FileConfig *config) {
    const ModePolicy *policy = tree_of(config->array)->policy;
    for (size_t i = 0; !policy->as_eslint && !policy->unifies && i < config->rules.count; i++) {
        const MergedRule *merged = &config->rules.items[i];
        if (!merged->rule->plugin || !merged_rule_is_on(merged))
            continue;
        SplitEffect effect = SPLIT_BREAKS_PROCESSOR;
        if (!confuses_processor(config, merged->rule))
            effect = effect_of_split(arena, config, merged);
        if (effect != SPLIT_HARMLESS)
            warn_split(arena, config, merged->rule, effect);
    }
}

void copies_note(Arena *arena, const FileConfig *config) {
    Map used = {0}, names = {0};
    Strings repeated = {0};
    for (size_t i = 0; i < config->rules.count; i++) {
        const Plugin *plugin = config->rules.items[i].rule->plugin;
        if (plugin && map_add(arena, &used, plugin->id) && !map_add(arena, &names, plugin->name))
            strings_add_once(arena, &repeated, plugin->name);
    }
    if (!repeated.count)
        return;
    strings_sort(repeated);
    Run *run = config->array->run;
    Diagnostic *note = DIAG(run->diagnostics, LEVEL_NOTE, CODE_SEVERAL_COPIES, (Site){0},
                            "ESLint 8 would not keep the copies of %s apart",
                            strings_list(arena, repeated, "and", 4));
    diag_note(note,
              "It has one namespace: it merges their settings, or fails if they are two installs.");
    bool some_are_split = false;
    for (size_t i = 0; i < repeated.count; i++)
        some_are_split |= plugins_are_one_install(
            run->host, node_plugins_below(config->array->root, repeated.items[i]));
    const char *remedy = "--mode eslint shows what it does";
    if (some_are_split)
        remedy = "--mode unified merges the copies that are one install";
    diag_help(note, "%s; `eslint-resolve export` makes it use this map", remedy);
}
