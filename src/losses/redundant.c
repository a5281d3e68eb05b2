// The user's settings that change nothing for any file that their block could match.
//
// Two equal settings each make the other redundant, but only one of them can go. So the lines are
// taken away one at a time, and each is judged without those that went before it.
#include "losses/conditions.h"
#include "losses/config_text.h"
#include "losses/finders.h"
#include "losses/reach.h"
#include "model/assembly.h"

// One setting that a line makes. A line in a shared object or file makes several.
typedef struct {
    const SurveyedArray *surveyed;
    const Rule *rule;
    size_t position;           // among the rule's settings
    bool depends_on_variables; // its array does
} SettingUse;

typedef struct {
    LIST(SettingUse) uses;
    bool is_live; // for a reason that needs no comparison
} SettingLine;

typedef struct {
    Losses *losses;
    Map lines;   // each SettingLine by site_key
    Map removed; // whether each Setting has been taken away, by its address
    Map reaches;
} RedundancyFinder;

typedef enum { SETTING_LIVE, SETTING_REPLACED, SETTING_REPEATS, SETTING_OFF_ALREADY } Redundancy;

static void mark_removed(RedundancyFinder *finder, const Setting *setting, bool is_removed) {
    void **slot = map_slot_bytes(finder->losses->arena, &finder->removed, (const void *)&setting,
                                 sizeof(const Setting *));
    *slot = is_removed ? finder : NULL;
}

static bool is_removed(const RedundancyFinder *finder, const Setting *setting) {
    return map_get_bytes(&finder->removed, (const void *)&setting, sizeof(const Setting *));
}

static const Reach *reach_of_setting(RedundancyFinder *finder, const Setting *setting) {
    return reach_of(finder->losses->arena, &finder->reaches, setting->entry->selector);
}

static bool is_uncertain(const SettingUse *use, const Setting *setting) {
    return setting_may_be_conditional(use->surveyed, setting) ||
           setting_depends_on_package_variables(setting);
}

// A later setting that decides all that this one does, for all of its files.
static const Setting *replacement_of(RedundancyFinder *finder, const SettingUse *use) {
    Settings settings = use->rule->settings;
    const Setting *own = settings.items[use->position];
    for (size_t i = use->position + 1; i < settings.count; i++) {
        const Setting *later = settings.items[i];
        if (!is_removed(finder, later) && !is_uncertain(use, later) &&
            (setting_has_options(later) || !setting_has_options(own)) &&
            reach_covers(reach_of_setting(finder, later), reach_of_setting(finder, own)))
            return later;
    }
    return NULL;
}

// Looks back for a setting that has given all of its files the same value already.
static Redundancy compare_with_earlier(RedundancyFinder *finder, const SettingUse *use,
                                       const Setting **other) {
    Settings settings = use->rule->settings;
    const Setting *own = settings.items[use->position];
    const Reach *reach = reach_of_setting(finder, own);
    for (size_t i = use->position; i-- > 0;) {
        const Setting *earlier = settings.items[i];
        if (is_removed(finder, earlier) ||
            reaches_are_disjoint(reach_of_setting(finder, earlier), reach))
            continue;
        if (is_uncertain(use, earlier) || earlier->severity != own->severity ||
            (setting_has_options(own) &&
             !settings_have_same_options(finder->losses->arena, earlier, own)))
            return SETTING_LIVE;
        if (reach_covers(reach_of_setting(finder, earlier), reach)) {
            *other = earlier;
            return SETTING_REPEATS;
        }
    }
    if (own->severity == SEVERITY_OFF && !setting_has_options(own))
        return SETTING_OFF_ALREADY;
    return SETTING_LIVE;
}

// Under another value of a variable there may be settings before this one that are not seen now.
static Redundancy judge(RedundancyFinder *finder, const SettingUse *use, const Setting **other) {
    Redundancy verdict = SETTING_LIVE;
    if (!use->depends_on_variables)
        verdict = compare_with_earlier(finder, use, other);
    if (verdict != SETTING_LIVE)
        return verdict;
    *other = replacement_of(finder, use);
    return *other ? SETTING_REPLACED : SETTING_LIVE;
}

static void report(Losses *losses, const Setting *setting, Redundancy verdict,
                   const Setting *other) {
    Site site = setting_site(setting);
    Loss *loss = loss_add(losses, CODE_REDUNDANT_SETTING, site,
                          "this setting of \"%s\" changes nothing", setting->member->key);
    loss->block = entry_user_site(setting->entry);
    if (verdict == SETTING_OFF_ALREADY) {
        diag_note(loss->diagnostic, "Nothing before it turns the rule on for this block's files.");
    } else {
        const char *source = loss_source_label(losses, other->origin, setting_site(other), site);
        loss_relate(losses, loss, setting_site(other), "the other setting");
        if (verdict == SETTING_REPEATS)
            diag_note(loss->diagnostic, "This block's files already get the same from %s.", source);
        else
            diag_note(loss->diagnostic,
                      "A later setting, from %s, replaces it for all of this block's files.",
                      source);
    }
    diag_help(loss->diagnostic, "delete \"%s\" at %s", setting->member->key,
              loss_place_label(losses, site, site));
    loss_delete_member(losses, loss, config_text_member(losses, site));
}

// Takes the line away if every setting that it makes is redundant.
static void try_line(RedundancyFinder *finder, const SettingLine *line) {
    Redundancy verdict = SETTING_LIVE;
    const Setting *other = NULL, *setting = NULL;
    for (size_t i = 0; i < line->uses.count; i++) {
        const SettingUse *use = &line->uses.items[i];
        setting = use->rule->settings.items[use->position];
        verdict = judge(finder, use, &other);
        if (verdict == SETTING_LIVE)
            break;
        mark_removed(finder, setting, true);
    }
    if (verdict != SETTING_LIVE) {
        report(finder->losses, setting, verdict, other);
        return;
    }
    for (size_t i = 0; i < line->uses.count; i++) {
        const SettingUse *use = &line->uses.items[i];
        mark_removed(finder, use->rule->settings.items[use->position], false);
    }
}

// Whether deleting the line could uncover another value, or change a config that was not walked.
static bool must_stay(Losses *losses, const SettingUse *use, const Setting *setting) {
    const Assembly *assembly = setting->entry->assembly;
    Site site = setting_site(setting);
    if (use->surveyed->array->incomplete || !survey_covers(losses->survey, site.source->path) ||
        is_uncertain(use, setting) || assembly_earlier_values(assembly, setting->member->key).count)
        return true;
    // Once the rules that the block has lost are spread again, the setting may replace one of them.
    for (size_t i = 0; assembly && i < assembly->replaced_keys.count; i++)
        if (str_eq(assembly->replaced_keys.items[i].key, "rules"))
            return true;
    if (assembly && assembly->earlier_values_are_known)
        return false;
    return !setting->entry->origin->own || config_text_may_replace(losses, site);
}

static SettingLine *line_at(RedundancyFinder *finder, const char *key) {
    return MAP_ENSURE(finder->losses->arena, &finder->lines, key, SettingLine);
}

static void collect(RedundancyFinder *finder, SettingUse use) {
    Losses *losses = finder->losses;
    const Setting *setting = use.rule->settings.items[use.position];
    if (!setting_is_written_by_user(losses, setting))
        return;
    const char *key = site_key(losses, setting_site(setting));
    SettingLine *line = line_at(finder, key);
    line->is_live |= map_get(&losses->reported, key) || must_stay(losses, &use, setting);
    PUSH(losses->arena, line->uses, use);
}

void find_redundant_settings(Losses *losses) {
    RedundancyFinder finder = {.losses = losses};
    for (size_t i = 0; i < losses->survey->arrays.count; i++) {
        SettingUse use = {.surveyed = losses->survey->arrays.items[i]};
        const ConfigArray *array = use.surveyed->array;
        use.depends_on_variables = array_depends_on_variables(array);
        for (size_t j = 0; j < array->rules.count; j++) {
            use.rule = array->rules.items[j].value;
            // From the last, so that of two equal settings the first one stays.
            for (use.position = use.rule->settings.count; use.position-- > 0;)
                collect(&finder, use);
        }
    }
    for (size_t i = 0; i < finder.lines.count; i++) {
        const SettingLine *line = finder.lines.items[i].value;
        if (!line->is_live)
            try_line(&finder, line);
    }
}
