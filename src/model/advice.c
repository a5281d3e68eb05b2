#include "model/advice.h"

#include "host/peers.h"

// An origin is freed with its array, so this keeps the parts of it that the advice needs.
typedef struct {
    const Package *package; // the package that contains the config
    const char *step;       // the name, in the user's config, that leads to it
    Site site;              // where that name is written
} InstalledConfig;

void advice_note_origin(Run *run, const Origin *origin) {
    const Origin *own = origin_named_by_user(origin);
    if (!own || !origin->source || !origin->package || !origin->package->installed)
        return;
    void **slot = map_slot_bytes(run->arena, &run->installed_configs, (const void *)&origin->source,
                                 sizeof(void *));
    if (*slot)
        return;
    InstalledConfig *config = *slot = NEW(run->arena, InstalledConfig);
    Site site = own->named_at;
    if (!site.source)
        site = (Site){.source = own->parent->source};
    *config = (InstalledConfig){
        .package = origin->package, .step = str_copy(run->arena, own->step), .site = site};
}

bool advice_check_peers(Run *run, Diagnostic *diagnostic, const Origin *origin,
                        const Package *used) {
    for (; origin; origin = origin->parent)
        if (peers_explain_version(run->host, diagnostic, origin->package, used))
            return true;
    return false;
}

bool advice_check_rule_peers(const ConfigArray *array, Diagnostic *diagnostic, const Rule *rule,
                             const Source *source) {
    const Package *used = NULL;
    if (!rule->plugin)
        used = array->core->package;
    else if (rule->plugin->install)
        used = rule->plugin->install->package;
    for (size_t i = rule->settings.count; i-- > 0;)
        if (rule->settings.items[i]->origin->source == source)
            return advice_check_peers(array->run, diagnostic, rule->settings.items[i]->origin,
                                      used);
    return false;
}

// The codes whose usual remedy is to change the text that they point at.
static bool asks_for_edit(Code code) {
    switch (code) {
    case CODE_AMBIGUOUS_REFERENCE:
    case CODE_ESLINT_REFUSES:
    case CODE_EXTENDS_CYCLE:
    case CODE_FILE_NOT_FOUND:
    case CODE_FLAT_CONFIG:
    case CODE_INVALID_CONFIG:
    case CODE_INVALID_EXPORTS:
    case CODE_INVALID_OPTIONS:
    case CODE_LOST_TEXT:
    case CODE_SYNTAX_ERROR:
    case CODE_UNDECLARED_PLUGIN:
    case CODE_UNKNOWN_ENVIRONMENT:
    case CODE_UNKNOWN_PLUGIN:
    case CODE_UNKNOWN_PLUGIN_CONFIG:
    case CODE_UNKNOWN_PROCESSOR:
    case CODE_UNKNOWN_RULE:
    case CODE_UNKNOWN_SCOPE: return true;
    default: return false;
    }
}

void advice_point_at_user_lines(Run *run) {
    for (size_t i = 0; run->installed_configs.count && i < run->diagnostics->list.count; i++) {
        Diagnostic *diagnostic = run->diagnostics->list.items[i];
        const InstalledConfig *config = map_get_bytes(
            &run->installed_configs, (const void *)&diagnostic->site.source, sizeof(void *));
        if (!config || !asks_for_edit(diagnostic->code))
            continue;
        const char *line = host_show_site(run->host, config->site);
        if (diagnostic->suggestions.count && !diagnostic->heading)
            diagnostic->heading = "It may have meant";
        if (diagnostic->help_is_outside)
            diag_note(diagnostic, "It comes in through \"%s\", at %s.", config->step, line);
        else
            diag_help(
                diagnostic,
                "this is inside %s: install another version of it, or stop using \"%s\" at %s",
                package_label(run->arena, config->package), config->step, line);
    }
}
