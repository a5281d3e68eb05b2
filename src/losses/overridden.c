// A setting of the user's that loses, for every file, to one with another value.
#include "compare/values.h"
#include "losses/conditions.h"
#include "losses/config_text.h"
#include "losses/finders.h"
#include "losses/reach.h"
#include "model/assembly.h"
#include "syntax/json_write.h"

// What became of one line, in all the blocks and arrays that use it.
typedef struct {
    Site site;
    const Value *value;
    const SurveyedArray *surveyed; // of the first use
    const Entry *entry;            // likewise
    const Setting *winner;         // for the first file; NULL until one is found
    bool is_in_same_block;         // the winner replaces it in the code of their block
    bool is_live;                  // it has its way for some file, or that is in doubt
    FileCount count;
} Outcome;

typedef struct {
    Losses *losses;
    const SurveyedArray *surveyed;
    Map outcomes; // each Outcome by site_key
    Map reaches;
} OverrideFinder;

static Outcome *outcome_at(OverrideFinder *finder, Site site, const Value *value,
                           const Entry *entry) {
    Outcome *outcome = MAP_ENSURE(finder->losses->arena, &finder->outcomes,
                                  site_key(finder->losses, site), Outcome);
    if (!outcome->value)
        *outcome =
            (Outcome){.site = site, .value = value, .surveyed = finder->surveyed, .entry = entry};
    return outcome;
}

static bool have_same_options(const OverrideFinder *finder, const Rule *rule, const Value *a,
                              const Value *b) {
    Arena *arena = finder->losses->arena;
    Side side = {.session = finder->losses->session, .root = finder->surveyed->directory};
    const Value *left = options_of(arena, a), *right = options_of(arena, b);
    return value_equal(left, right) || value_equal(comparable_options(&side, rule, left),
                                                   comparable_options(&side, rule, right));
}

// The setting that undoes a value for a file, or NULL if the file gets what the value asks for.
// `own` is the setting that has the value; NULL if it was replaced in its block.
static const Setting *winner_over(const OverrideFinder *finder, const Setting *own,
                                  const Value *value, MergedRule merged) {
    Severity severity = severity_of(value), final = merged.severity_from->severity;
    bool has_options = value_count(value) > 1;
    if (severity == SEVERITY_OFF && final == SEVERITY_OFF)
        return NULL;
    if (has_options && final != SEVERITY_OFF && own && merged.options_from == own)
        return NULL;
    if (severity != final)
        return merged.severity_from;
    if (has_options && merged.options_from &&
        !have_same_options(finder, merged.rule, value, merged.options_from->member->value))
        return merged.options_from;
    return NULL;
}

// A file that builds on a shared one is meant to override it. So the winner must be in the same
// file as the loser, or in a config that this file brings in.
static bool is_brought_by_file(const Setting *winner, Site loser) {
    for (const Origin *origin = winner->origin; origin; origin = origin->parent)
        if (sites_share_file((Site){.source = origin->source}, loser))
            return true;
    return false;
}

// A general setting followed by an exception is as it should be, even when today's files are all
// exceptions. It is a mistake when the later block is the more general one.
static bool is_as_general(OverrideFinder *finder, const Setting *winner, const Setting *loser) {
    Arena *arena = finder->losses->arena;
    const SurveyedArray *surveyed = finder->surveyed;
    const Reach *wide = reach_of(arena, &finder->reaches, winner->entry->selector);
    if (reach_covers(wide, reach_of(arena, &finder->reaches, loser->entry->selector)))
        return true;
    if (!surveyed->is_whole)
        return false;
    if (!loser->entry->selector)
        return reach_covers(wide, reach_of_glob(arena, surveyed->directory, "**/*.js"));
    return survey_files_of(surveyed, winner->entry).files >
           survey_files_of(surveyed, loser->entry).files;
}

static void follow_setting(OverrideFinder *finder, const Rule *rule, const Setting *setting) {
    const SurveyedArray *surveyed = finder->surveyed;
    Site site = setting_site(setting);
    Outcome *outcome = outcome_at(finder, site, setting->member->value, setting->entry);
    const Setting *checked = NULL;
    bool is_general = false;
    for (size_t i = 0; i < surveyed->sets.count && !outcome->is_live; i++) {
        const FileSet *set = surveyed->sets.items[i];
        if (!entry_applies(setting->entry, set->config->matched))
            continue;
        const Setting *winner = winner_over(finder, setting, setting->member->value,
                                            rule_merge(rule, set->config->matched));
        if (!winner || setting_may_be_conditional(surveyed, winner) ||
            !is_brought_by_file(winner, site)) {
            outcome->is_live = true;
            return;
        }
        if (!is_general && winner != checked)
            is_general = is_as_general(finder, winner, setting);
        checked = winner;
        if (!outcome->winner)
            outcome->winner = winner;
        file_count_add(&outcome->count, set);
    }
    if (checked && !is_general)
        outcome->is_live = true;
}

// Follows the user's values that a setting replaced in its own block. To spread one's own rules
// and then change one is deliberate. A preset spread after them, or a key written twice, is not.
static void follow_replaced(OverrideFinder *finder, const Rule *rule, const Setting *setting) {
    Losses *losses = finder->losses;
    const SurveyedArray *surveyed = finder->surveyed;
    DroppedValues values = assembly_earlier_values(setting->entry->assembly, setting->member->key);
    for (size_t i = 0; i < values.count; i++) {
        const DroppedValue *dropped = &values.items[i];
        if (!dropped->value || !dropped->origin->own ||
            !config_text_spells(losses, dropped->site, dropped->name))
            continue;
        Outcome *outcome = outcome_at(finder, dropped->site, dropped->value, setting->entry);
        bool is_mistake = is_brought_by_file(setting, dropped->site) && !setting->origin->own;
        if (config_text_share_object(losses, dropped->site, setting_site(setting)))
            is_mistake = true;
        outcome->is_live |= !is_mistake || setting_may_be_conditional(surveyed, setting);
        for (size_t j = 0; j < surveyed->sets.count && !outcome->is_live; j++) {
            const FileSet *set = surveyed->sets.items[j];
            if (!entry_applies(setting->entry, set->config->matched))
                continue;
            outcome->is_live =
                !winner_over(finder, NULL, dropped->value, rule_merge(rule, set->config->matched));
            outcome->winner = setting;
            outcome->is_in_same_block = true;
            file_count_add(&outcome->count, set);
        }
    }
}

static void advise(Losses *losses, Loss *loss, const Outcome *outcome) {
    Arena *arena = losses->arena;
    const Setting *winner = outcome->winner;
    const char *rules = str_concat(arena, json_quote(arena, winner->member->key), ": ",
                                   json_describe(arena, outcome->value));
    const char *block = loss_block_text(arena, outcome->surveyed, outcome->entry, rules);
    const char *where = "a block at the end of the config";
    if (!outcome->surveyed->is_flat)
        where = "the end of \"overrides\"";
    if (outcome->is_in_same_block && winner->origin->own)
        diag_help(loss->diagnostic, "delete the one that you do not mean");
    else if (outcome->is_in_same_block)
        diag_help(loss->diagnostic, "delete it, or to make it count, move it after the spread");
    else if (block)
        diag_help(loss->diagnostic, "delete it, or to make it count, move it to %s: %s", where,
                  block);
    else
        diag_help(loss->diagnostic, "delete it, or to make it count, move it to %s", where);
    loss_delete_member(losses, loss, config_text_member(losses, outcome->site));
}

static void report(Losses *losses, const Outcome *outcome) {
    Arena *arena = losses->arena;
    const Setting *winner = outcome->winner;
    Loss *loss = loss_add(
        losses, CODE_LOST_SETTING, outcome->site,
        "this setting of \"%s\" never applies, because %s sets it to %s", winner->member->key,
        loss_source_label(losses, winner->origin, setting_site(winner), outcome->site),
        json_brief(arena, winner->member->value));
    loss->block = entry_user_site(outcome->entry);
    loss_relate(losses, loss, setting_site(winner), "the setting that wins");
    diag_note(loss->diagnostic,
              "That setting comes later, and wins for every file of this block: %s.",
              loss_files_label(losses, outcome->count));
    advise(losses, loss, outcome);
}

void find_overridden_settings(Losses *losses) {
    OverrideFinder finder = {.losses = losses};
    for (size_t i = 0; i < losses->survey->arrays.count; i++) {
        finder.surveyed = losses->survey->arrays.items[i];
        const ConfigArray *array = finder.surveyed->array;
        for (size_t j = 0; !array->incomplete && j < array->rules.count; j++) {
            const Rule *rule = array->rules.items[j].value;
            for (size_t k = 0; k < rule->settings.count; k++) {
                if (setting_is_written_by_user(losses, rule->settings.items[k]))
                    follow_setting(&finder, rule, rule->settings.items[k]);
                follow_replaced(&finder, rule, rule->settings.items[k]);
            }
        }
    }
    for (size_t i = 0; i < finder.outcomes.count; i++) {
        const Outcome *outcome = finder.outcomes.items[i].value;
        if (outcome->winner && !outcome->is_live &&
            map_add(losses->arena, &losses->reported, finder.outcomes.items[i].key))
            report(losses, outcome);
    }
}
