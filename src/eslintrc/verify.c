#include "eslintrc/verify.h"

#include "eslintrc/conflict.h"

void verify_refuse_rule(Rulebook *book, Level level, const Rule *rule, const Writer *writer,
                        const char *text) {
    if (rule->status == RULE_UNKNOWN) {
        bind_refuse_member(&book->binder, level, writer->site, text, rule->plugin, "rules");
    } else if (!strstr(text, SCOPE_SEPARATOR)) { // `eslint` mode has warned about those
        Binding binding = bind_reference(&book->binder, writer, text);
        bind_refuse(&book->binder, level, writer, text, &binding);
    }
}

static void refuse_setting(Rulebook *book, Level level, const Setting *setting) {
    Writer writer = setting_writer(setting);
    verify_refuse_rule(book, level, setting->rule, &writer, setting->member->key);
}

static void verify_missing(Rulebook *book, const Rule *rule, const bool *matched, Level when_on) {
    Verdict verdict = merge_rule(rule, matched);
    bool turned_off_later = false;
    for (size_t i = rule->settings.count; i-- > 0;) {
        const Setting *setting = rule->settings.items[i];
        bool own = setting->layer->visit->own, on = setting->severity != SEVERITY_OFF;
        // An override that is not in view ends up on for other files, unless something undoes it.
        bool on_elsewhere = on && !turned_off_later && !merge_applies(setting->layer, matched);
        if ((on && setting == verdict.severity_from) || (own && on_elsewhere))
            refuse_setting(book, when_on, setting);
        else if ((own && !setting->spread && !verdict_is_on(&verdict) &&
                  (!on || turned_off_later)) ||
                 (on_elsewhere && !matched))
            refuse_setting(book, LEVEL_WARNING, setting);
        turned_off_later |= !on;
    }
}

static bool is_by_user(const Setting *setting) {
    return setting->layer->visit->own && !setting->layer->visit->node->parent;
}

static void warn_shadowed(Arena *arena, const Rulebook *book, const Verdict *verdict,
                          const bool *matched) {
    enum { MOST_COPIES = 50 };
    const Rule *rule = verdict->rule;
    Plugins copies = node_plugins_below(book->tree->root, rule->plugin->name);
    Strings others = {0};
    for (size_t i = 0; i < copies.count && i < MOST_COPIES; i++) {
        const Rule *other =
            copies.items[i] == rule->plugin
                ? NULL
                : map_get(&book->rules, bind_id(arena, copies.items[i], rule->name));
        Verdict state = other ? merge_rule(other, matched) : (Verdict){0};
        if (state.severity_from && verdict_is_on(&state) && !is_by_user(state.severity_from))
            PUSH(arena, others, state.rule->id);
    }
    if (!others.count)
        return;
    Diagnostic *warning = DIAG_WARNING(
        book->binder.diagnostics, CODE_SHADOWED_RULE, setting_writer(verdict->severity_from).site,
        "this sets one copy of the rule; %s %s on", strings_list(arena, others, "and", 3),
        others.count > 1 ? "stay" : "stays");
    diag_help(warning, "set %s too, to change every copy", others.count > 1 ? "those" : "that");
    diag_suggest_all(warning, "", others);
}

void verify_merged(Arena *arena, OptionChecker *checker, Rulebook *book, const Merged *merged,
                   bool linting) {
    const Tree *tree = book->tree;
    Diagnostics *diagnostics = book->binder.diagnostics;
    bool as_eslint = tree->mode == MODE_ESLINT;
    if (merged->parser_from && merged->parser_from->parser_problem)
        diag_add(diagnostics, merged->parser_from->parser_problem);
    if (as_eslint)
        conflicts_report(tree, merged->matched, diagnostics);
    for (size_t i = 0; i < book->rules.count; i++) {
        const Rule *rule = book->rules.items[i].value;
        if (rule->status == RULE_UNKNOWN || rule->status == RULE_NO_PLUGIN)
            verify_missing(book, rule, merged->matched,
                           as_eslint && !linting ? LEVEL_WARNING : LEVEL_ERROR);
    }
    for (size_t i = 0; !as_eslint && i < merged->rules.count; i++) {
        const Verdict *verdict = &merged->rules.items[i];
        const Setting *options = verdict->options_from;
        if (verdict_is_on(verdict) && options &&
            (options->spread || options->severity == SEVERITY_OFF))
            options_check(checker, book, verdict->rule, options->layer->body->source,
                          options->member);
        if (verdict->rule->plugin && is_by_user(verdict->severity_from))
            warn_shadowed(arena, book, verdict, merged->matched);
    }
}
