// The plugins that the user registers and that have no rule on.
#include "losses/conditions.h"
#include "losses/config_text.h"
#include "losses/finders.h"
#include "packages/naming.h"

// One place where the user names a plugin, in all the arrays that load it.
typedef struct {
    PluginUse use;
    const Entry *entry;
    bool is_flat, is_needed;
} PluginLine;

static bool belongs_to(Arena *arena, const char *id, const Plugin *plugin) {
    const char *scope = id ? strstr(id, SCOPE_SEPARATOR) : NULL;
    for (; scope; scope = strstr(id, SCOPE_SEPARATOR))
        id = scope + strlen(SCOPE_SEPARATOR);
    return id && str_starts(id, str_concat(arena, plugin->name, "/", ""));
}

// Whether any block needs the plugin: for a rule, a processor, a language or an environment.
static bool is_used_by_entries(Arena *arena, const ConfigArray *array, const Plugin *plugin) {
    for (size_t i = 0; i < array->entries.count; i++) {
        const Entry *entry = array->entries.items[i];
        for (size_t j = 0; j < entry->rules.count; j++) {
            const Setting *setting = entry->rules.items[j];
            if (setting->severity != SEVERITY_OFF && setting->rule->plugin &&
                str_eq(setting->rule->plugin->name, plugin->name))
                return true;
        }
        Strings names = value_keys(arena, entry->env);
        PUSH(arena, names, processor_id(arena, entry->processor));
        PUSH(arena, names, value_get_text(entry->language, "language"));
        for (size_t j = 0; j < names.count; j++)
            if (belongs_to(arena, names.items[j], plugin))
                return true;
    }
    return false;
}

// Whether its file has a string such as "name/recommended" that is no key, as `extends` has.
static bool is_named_in_value(Losses *losses, const PluginUse *use) {
    Source *source = use->site.source;
    const char *prefix = str_concat(losses->arena, use->plugin->name, "/", "");
    if (str_search(source->text, source->length, str_concat(losses->arena, "plugin:", prefix, "")))
        return true;
    Tokens tokens = config_text_tokens(losses, source);
    for (size_t i = 0; i + 1 < tokens.count; i++) {
        Token token = tokens.items[i];
        bool is_text = token.kind == TOKEN_STRING || token.kind == TOKEN_OTHER;
        if (is_text && str_starts(source->text + token.span.start + 1, prefix) &&
            !token_is(source, tokens.items[i + 1], ":"))
            return true;
    }
    return false;
}

static bool is_needed(Losses *losses, const SurveyedArray *surveyed, const PluginUse *use) {
    Arena *arena = losses->arena;
    const ConfigArray *array = surveyed->array;
    const Plugin *plugin = use->plugin;
    // A plugin without rules, such as eslint-plugin-html, does its work by being loaded.
    if (array->incomplete || !plugin->install ||
        !install_names(arena, plugin->install, "rules").count)
        return true;
    // An eslintrc uses a processor that is named like an extension without being told to.
    Strings processors = install_names(arena, plugin->install, "processors");
    for (size_t i = 0; !surveyed->is_flat && i < processors.count; i++)
        if (processors.items[i][0] == '.')
            return true;
    return !survey_covers(losses->survey, use->site.source->path) ||
           map_get(&losses->survey->names_in_comments, plugin->name) ||
           is_used_by_entries(arena, array, plugin) || is_named_in_value(losses, use) ||
           array_depends_on_variables(array);
}

static bool is_written_by_user(Losses *losses, const PluginUse *use) {
    const char *name = use->plugin->name;
    return config_text_spells(losses, use->site, name) ||
           config_text_spells(losses, use->site, naming_long(losses->arena, name, PLUGIN_PREFIX));
}

static void report(Losses *losses, const PluginLine *line) {
    Loss *loss = loss_add(losses, CODE_REDUNDANT_SETTING, line->use.site,
                          "no rule of the plugin \"%s\" is on", line->use.plugin->name);
    loss->block = entry_user_site(line->entry);
    diag_note(loss->diagnostic, "To name a plugin turns none of its rules on, and no comment in a "
                                "linted file names one of them.");
    diag_help(loss->diagnostic,
              "turn on the rules that you want, or delete \"%s\" from \"plugins\" at %s",
              line->use.plugin->name, loss_place_label(losses, line->use.site, line->use.site));
    if (line->is_flat)
        loss_delete_member(losses, loss, config_text_member(losses, line->use.site));
}

void find_unused_plugins(Losses *losses) {
    Map lines = {0};
    for (size_t i = 0; i < losses->survey->arrays.count; i++) {
        const SurveyedArray *surveyed = losses->survey->arrays.items[i];
        for (size_t j = 0; j < surveyed->array->entries.count; j++) {
            const Entry *entry = surveyed->array->entries.items[j];
            for (size_t k = 0; entry->origin->own && k < entry->plugins.count; k++) {
                const PluginUse *use = &entry->plugins.items[k];
                if (!is_written_by_user(losses, use))
                    continue;
                PluginLine *line =
                    MAP_ENSURE(losses->arena, &lines, site_key(losses, use->site), PluginLine);
                *line =
                    (PluginLine){.use = *use,
                                 .entry = entry,
                                 .is_flat = surveyed->is_flat,
                                 .is_needed = line->is_needed || is_needed(losses, surveyed, use)};
            }
        }
    }
    for (size_t i = 0; i < lines.count; i++) {
        const PluginLine *line = lines.items[i].value;
        if (!line->is_needed)
            report(losses, line);
    }
}
