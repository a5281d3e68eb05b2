#include "eslintrc/verify.h"

#include "eslintrc/conflict.h"
#include "model/options.h"

void verify_report_rule(Tree *tree, Level level, const Rule *rule, const Referrer *referrer,
                        const char *text) {
    if (rule->status == RULE_UNKNOWN) {
        bind_report_member(tree, level, referrer->site, text, rule->plugin, "rules");
    } else if (!strstr(text, SCOPE_SEPARATOR)) { // `eslint` mode has warned about those
        Binding binding = bind_reference(tree, referrer, text);
        bind_report_nowhere(tree, level, referrer, text, &binding);
    }
}

static void refuse_setting(Tree *tree, Level level, const Setting *setting) {
    Referrer referrer = layer_referrer(setting->entry, &setting->member->key_span);
    verify_report_rule(tree, level, setting->rule, &referrer, setting->member->key);
}

static void verify_missing(Tree *tree, const Rule *rule, const bool *matched, Level when_on) {
    Verdict verdict = rule_verdict(rule, matched);
    bool turned_off_later = false;
    for (size_t i = rule->settings.count; i-- > 0;) {
        const Setting *setting = rule->settings.items[i];
        bool own = setting->origin->own, on = setting->severity != SEVERITY_OFF;
        // An override that is not in view ends up on for other files, unless something undoes it.
        bool on_elsewhere = on && !turned_off_later && !entry_applies(setting->entry, matched);
        if ((on && setting == verdict.severity_from) || (own && on_elsewhere))
            refuse_setting(tree, when_on, setting);
        else if ((own && !setting->spread && !verdict_is_on(&verdict) &&
                  (!on || turned_off_later)) ||
                 (on_elsewhere && !matched))
            refuse_setting(tree, LEVEL_WARNING, setting);
        turned_off_later |= !on;
    }
}

static bool is_by_user(const Setting *setting) {
    return setting->origin->own && !setting->origin->node->parent;
}

static void warn_shadowed(Arena *arena, const Tree *tree, const Verdict *verdict,
                          const bool *matched) {
    enum { MOST_COPIES = 50 };
    const Rule *rule = verdict->rule;
    Plugins copies = node_plugins_below(tree->array.root, rule->plugin->name);
    Strings others = {0};
    for (size_t i = 0; i < copies.count && i < MOST_COPIES; i++) {
        const Rule *other =
            copies.items[i] == rule->plugin
                ? NULL
                : map_get(&tree->array.rules, plugin_member_id(arena, copies.items[i], rule->name));
        Verdict state = other ? rule_verdict(other, matched) : (Verdict){0};
        if (state.severity_from && verdict_is_on(&state) && !is_by_user(state.severity_from))
            PUSH(arena, others, state.rule->id);
    }
    if (!others.count)
        return;
    Diagnostic *warning =
        DIAG_WARNING(tree->diagnostics, CODE_SHADOWED_RULE, setting_site(verdict->severity_from),
                     "this sets one copy of the rule; %s %s on",
                     strings_list(arena, others, "and", 3), others.count > 1 ? "stay" : "stays");
    diag_help(warning, "set %s too, to change every copy", others.count > 1 ? "those" : "that");
    warning->heading = "Still on";
    diag_suggest_all(warning, "", others);
}

void verify_config(Arena *arena, const FileConfig *config, bool linting) {
    Tree *tree = tree_of(config->array);

    Diagnostics *diagnostics = tree->diagnostics;
    bool as_eslint = tree->policy->as_eslint;
    if (config->parser_from && config->parser_from->parser.problem)
        diag_add(diagnostics, config->parser_from->parser.problem);
    if (as_eslint)
        conflicts_report(tree, config->matched, diagnostics);
    for (size_t i = 0; i < tree->array.rules.count; i++) {
        const Rule *rule = tree->array.rules.items[i].value;
        if (rule->status == RULE_UNKNOWN || rule->status == RULE_NO_PLUGIN)
            verify_missing(tree, rule, config->matched,
                           as_eslint && !linting ? LEVEL_WARNING : LEVEL_ERROR);
    }
    for (size_t i = 0; !as_eslint && i < config->rules.count; i++) {
        const Verdict *verdict = &config->rules.items[i];
        const Setting *options = verdict->options_from;
        if (verdict_is_on(verdict) && options &&
            (options->spread || options->severity == SEVERITY_OFF))
            options_check(&tree->array, verdict->rule, options->origin->source, options->member);
        if (verdict->rule->plugin && is_by_user(verdict->severity_from))
            warn_shadowed(arena, tree, verdict, config->matched);
    }
}

void verify_note_copies(Arena *arena, const FileConfig *config) {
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
    Diagnostic *note = DIAG(config->array->run->diagnostics, LEVEL_NOTE, CODE_SEVERAL_COPIES,
                            (Site){0}, "ESLint 8 would not keep the copies of %s apart",
                            strings_list(arena, repeated, "and", 4));
    diag_note(note,
              "It has one namespace: it merges their settings, or fails if they are two installs.");
    diag_help(note,
              "--mode eslint shows what it does; `eslint-resolve export` makes it use this map");
}
