// eslint-config-prettier turns rules off by name. Under another key a plugin's rules stay on.
#include "losses/finders.h"
#include "packages/naming.h"
#include "syntax/json_write.h"

enum { MOST_NAMED = 3 };

// The rules of one renamed plugin that stay on.
typedef struct {
    const Plugin *plugin;
    const char *usual_name;
    Map rules; // their IDs, as a set
    FileCount count;
    const FileSet *last_set;
} MissedPlugin;

// eslint-plugin-prettier's preset has the same rules.
static bool is_from_prettier(const Setting *setting) {
    const Package *package = setting->origin->package;
    return setting->severity == SEVERITY_OFF && package &&
           str_among(package->name, WORDS("eslint-config-prettier", "eslint-plugin-prettier"));
}

// The key that a plugin has when it is not renamed, or NULL if its package is not known.
static const char *usual_name_of(Arena *arena, const Plugin *plugin) {
    const Install *install = plugin ? plugin->install : NULL;
    if (!install)
        return NULL;
    const Value *meta = value_get(value_get(install->members, "naming"), "meta");
    const char *package = value_get_text(meta, "name");
    if (!package || !strstr(package, PLUGIN_PREFIX))
        package = install->package->name;
    if (str_eq(package, "typescript-eslint"))
        return "@typescript-eslint";
    return package ? naming_short(arena, package, PLUGIN_PREFIX) : NULL;
}

static size_t position_of(const ConfigArray *array, const Entry *entry) {
    size_t position = 0;
    while (position < array->entries.count && array->entries.items[position] != entry)
        position++;
    return position;
}

// A rule that is turned on after Prettier's block would stay on under either name.
static void find_for_files(Arena *arena, const FileSet *set, size_t position, const Map *turned_off,
                           Map *missed) {
    const FileConfig *config = set->config;
    for (size_t i = 0; i < config->rules.count; i++) {
        const MergedRule *merged = &config->rules.items[i];
        const Plugin *plugin = merged->rule->plugin;
        if (!plugin || !merged_rule_is_on(merged))
            continue;
        MissedPlugin *found = MAP_ENSURE(arena, missed, plugin->name, MissedPlugin);
        if (!found->plugin)
            *found = (MissedPlugin){.plugin = plugin, .usual_name = usual_name_of(arena, plugin)};
        if (!found->usual_name || str_eq(found->usual_name, plugin->name) ||
            !map_get(turned_off, str_concat(arena, found->usual_name, "/", merged->rule->name)) ||
            position_of(config->array, merged->severity_from->entry) >= position)
            continue;
        map_add(arena, &found->rules, merged->severity_from->member->key);
        if (found->last_set != set)
            file_count_add(&found->count, set);
        found->last_set = set;
    }
}

static void report(Losses *losses, const SurveyedArray *surveyed, const Setting *prettier,
                   const MissedPlugin *missed) {
    Arena *arena = losses->arena;
    Site site = entry_user_site(prettier->entry);
    Strings rules = map_keys(arena, &missed->rules), settings = {0};
    for (size_t i = 0; i < rules.count; i++)
        PUSH(arena, settings,
             str_concat(arena, json_quote(arena, rules.items[i]), ": \"off\"", ""));
    Loss *loss =
        loss_add(losses, CODE_LOST_SETTING, site,
                 "eslint-config-prettier misses %s, because the plugin \"%s\" is named \"%s\" here",
                 str_count(arena, rules.count, "rule"), missed->usual_name, missed->plugin->name);
    loss_relate(losses, loss, origin_user_site(missed->plugin->origin, missed->plugin->site),
                "the plugin gets its name here");
    diag_note(loss->diagnostic, "It turns rules off by their usual names. Still on for %s: %s.",
              loss_files_label(losses, missed->count),
              strings_list(arena, rules, "and", MOST_NAMED));
    const char *text = strings_join(arena, settings, ", ");
    const char *block = loss_block_text(arena, surveyed, prettier->entry, text);
    if (!block)
        block = str_format(arena, "{ rules: { %s } }", text);
    diag_help(loss->diagnostic, "turn them off in a block after it: %s", block);
}

void find_missed_by_prettier(Losses *losses, const SurveyedArray *surveyed) {
    Arena *arena = losses->arena;
    const ConfigArray *array = surveyed->array;
    for (size_t i = 0; surveyed->is_flat && i < array->entries.count; i++) {
        const Entry *entry = array->entries.items[i];
        const Setting *first = NULL;
        Map turned_off = {0}, missed = {0};
        for (size_t j = 0; j < entry->rules.count; j++) {
            if (!is_from_prettier(entry->rules.items[j]))
                continue;
            first = first ? first : entry->rules.items[j];
            map_put(arena, &turned_off, entry->rules.items[j]->member->key, entry);
        }
        for (size_t j = 0; first && j < surveyed->sets.count; j++)
            if (entry_applies(entry, surveyed->sets.items[j]->config->matched))
                find_for_files(arena, surveyed->sets.items[j], i, &turned_off, &missed);
        for (size_t j = 0; j < missed.count; j++) {
            const MissedPlugin *plugin = missed.items[j].value;
            if (plugin->rules.count)
                report(losses, surveyed, first, plugin);
        }
    }
}
