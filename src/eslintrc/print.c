#include "query/query.h"

#include "query/describe.h"

void query_print_config(Session *s, Value *document) {
    Arena *arena = s->arena;
    View view = session_view(s, true);
    const Merged *merged = &view.merged;
    value_set(arena, document, "env", merged->env);
    value_set(arena, document, "globals", merged->globals);
    if (merged->no_inline_config)
        value_set(arena, document, "noInlineConfig", merged->no_inline_config);
    value_set_text(arena, document, "parser",
                   merged->parser_from ? merged->parser_from->parser : NULL);
    value_set(arena, document, "parserOptions", merged->parser_options);
    Strings ids = view.tree->mode == MODE_ESLINT
                      ? merged->plugin_names
                      : value_keys(arena, describe_plugins(s, view.tree));
    value_set(arena, document, "plugins", value_strings(arena, ids));
    if (merged->report_unused)
        value_set(arena, document, "reportUnusedDisableDirectives", merged->report_unused);
    // ESLint lists the rules of the last config first.
    Value *rules = value_add(arena, document, "rules", VALUE_OBJECT);
    for (size_t i = view.tree->layers.count; i-- > 0;) {
        const BoundLayer *bound = &view.book->layers[i];
        for (size_t j = 0;
             merge_applies(bound->layer, merged->matched) && j < bound->settings.count; j++) {
            const Rule *rule = bound->settings.items[j]->rule;
            Verdict verdict =
                value_member(rules, rule->id) ? (Verdict){0} : merge_rule(rule, merged->matched);
            if (!verdict.rule || merge_drops_key(rule->id) ||
                !verdict_is_listed(view.tree, &verdict))
                continue;
            const Value *written = verdict.severity_from->member->value;
            Value *setting = value_add(arena, rules, rule->id, VALUE_ARRAY);
            value_push(arena, setting,
                       written->kind == VALUE_ARRAY ? written->items[0].value : written);
            for (size_t k = 0; verdict.options_from && k < verdict.options_from->options->count;
                 k++)
                value_push(arena, setting, verdict.options_from->options->items[k].value);
        }
    }
    value_set(arena, document, "settings", merged->settings);
    value_set(arena, document, "ignorePatterns",
              describe_ignores(arena, view.tree, merged->matched));
}
