#include "eslintrc/verify.h"

#include "eslintrc/copies.h"
#include "host/failure.h"
#include "model/advice.h"
#include "model/options.h"

// The rule is set in an installed package, which the user cannot edit. They can still turn the rule
// off, or supply its plugin, in their own config.
static void advise_override(Diagnostic *error, const Rule *rule) {
    if (rule->status == RULE_UNKNOWN)
        diag_help(error, "install a version that has it, or set \"%s\": \"off\" in your own config",
                  rule->id);
    else
        diag_help(
            error,
            "install its plugin and add it to your own \"plugins\", or set \"%s\": \"off\" there",
            rule->id);
    error->help_is_outside = true;
}

void verify_report_rule(Tree *tree, Level level, const Rule *rule, const Referrer *referrer,
                        const char *text) {
    Diagnostic *error = NULL;
    if (rule->status == RULE_UNKNOWN) {
        error = bind_report_member(tree, level, referrer->site, text, rule->plugin, "rules");
    } else if (!strstr(text, SCOPE_SEPARATOR)) { // `eslint` mode has warned about those
        Binding binding = bind_reference(tree, referrer, text);
        error = bind_report_no_plugin(tree, level, referrer, text, &binding);
    }
    if (!error)
        return;
    bool is_explained = rule->status == RULE_UNKNOWN &&
                        advice_check_rule_peers(&tree->array, error, rule, referrer->site.source);
    if (!is_explained && !referrer->own)
        advise_override(error, rule);
}

static void report_setting(Tree *tree, Level level, const Setting *setting) {
    Referrer referrer = layer_referrer(setting->entry, &setting->member->key_span);
    verify_report_rule(tree, level, setting->rule, &referrer, setting->member->key);
}

static void verify_missing(Tree *tree, const Rule *rule, const bool *matched, Level when_on) {
    MergedRule merged = rule_merge(rule, matched);
    bool turned_off_later = false;
    for (size_t i = rule->settings.count; i-- > 0;) {
        const Setting *setting = rule->settings.items[i];
        bool own = setting->origin->own, on = setting->severity != SEVERITY_OFF;
        bool turns_it_on = on && setting == merged.severity_from;
        // An override that does not apply here leaves the rule on for other files, unless a later
        // setting turns it off.
        bool on_elsewhere = on && !turned_off_later && !entry_applies(setting->entry, matched);
        // The user's own setting does no harm, but its name is probably a mistake.
        bool is_own_and_off =
            own && !setting->spread && !merged_rule_is_on(&merged) && (!on || turned_off_later);
        if (turns_it_on || (own && on_elsewhere))
            report_setting(tree, when_on, setting);
        else if (is_own_and_off || (on_elsewhere && !matched))
            report_setting(tree, LEVEL_WARNING, setting);
        turned_off_later |= !on;
    }
}

// A parser that cannot load, most often for lack of a peer, stops every lint.
static void load_parser(const Tree *tree, const Entry *entry) {
    const Parser *parser = &entry->parser;
    Host *host = tree->array.run->host;
    if (!parser->file || str_eq(parser->name, "espree"))
        return;
    const Evaluation *evaluation = evaluator_ask(host->evaluator, JOB_PARSER, parser->file, "");
    if (evaluation->failure && !evaluation_failed_by(evaluation, "no-exec") &&
        !evaluation_failed_by(evaluation, "no-node"))
        diag_add(tree->diagnostics, failure_explain(host, evaluation->failure, evaluation->subject,
                                                    origin_user_site(entry->origin, parser->site)));
}

void verify_config(Arena *arena, const FileConfig *config, bool linting) {
    Tree *tree = tree_of(config->array);
    Diagnostics *diagnostics = tree->diagnostics;
    bool as_eslint = tree->policy->as_eslint;
    if (config->parser_from && config->parser_from->parser.problem)
        diag_add(diagnostics, config->parser_from->parser.problem);
    else if (config->parser_from && linting)
        load_parser(tree, config->parser_from);
    if (as_eslint)
        verify_plugin_conflicts(tree, config->matched, diagnostics);
    for (size_t i = 0; i < tree->array.rules.count; i++) {
        const Rule *rule = tree->array.rules.items[i].value;
        if (rule->status == RULE_UNKNOWN || rule->status == RULE_NO_PLUGIN)
            verify_missing(tree, rule, config->matched,
                           as_eslint && !linting ? LEVEL_WARNING : LEVEL_ERROR);
    }
    for (size_t i = 0; !as_eslint && i < config->rules.count; i++) {
        const MergedRule *merged = &config->rules.items[i];
        const Setting *options = merged->options_from;
        if (merged_rule_is_on(merged) && options &&
            (options->spread || options->severity == SEVERITY_OFF))
            options_check(&tree->array, merged->rule, options->origin->source, options->member);
    }
    if (!as_eslint)
        copies_warn_of_shadows(arena, config);
    if (linting)
        copies_warn_of_splits(arena, config);
}
