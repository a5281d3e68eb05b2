#include "query/query.h"

#include "query/describe.h"

static bool same_options(Arena *arena, const Setting *a, const Setting *b) {
    return b &&
           value_equal(options_of(arena, a->member->value), options_of(arena, b->member->value));
}

static void add_setting(Session *s, const Setting *setting, Value *out) {
    Arena *arena = s->arena;
    const Layer *layer = setting->layer;
    Place place = host_place(s->host, setting_writer(setting).site);
    value_set(arena, out, "value", describe_setting(arena, setting->severity, setting));
    value_set_text(arena, out, "reference", setting->member->key);
    value_set_text(arena, out, "config", layer_label(s, layer));
    value_set_text(arena, out, "file", host_show_source(s->host, layer->body->source));
    value_set(arena, out, "line",
              place.line ? value_number(arena, place.line) : value_new(arena, VALUE_NULL));
    value_set(arena, out, "column",
              place.line ? value_number(arena, place.column) : value_new(arena, VALUE_NULL));
    value_set(arena, out, "chain", value_strings(arena, visit_chain(arena, layer->visit)));
    value_set(arena, out, "overrides", describe_condition(arena, layer->condition));
    value_set_text(arena, out, "label",
                   layer->condition ? condition_label(arena, layer->condition) : NULL);
}

static void add_settings(Session *s, const Verdict *verdict, const bool *matched, Value *out) {
    Arena *arena = s->arena;
    Value *applied = value_add(arena, out, "settings", VALUE_ARRAY),
          *others = value_add(arena, out, "otherFiles", VALUE_ARRAY);
    bool after_severity = !verdict->severity_from, after_options = !verdict->options_from;
    for (size_t i = 0; i < verdict->rule->settings.count; i++) {
        const Setting *setting = verdict->rule->settings.items[i];
        bool applies = merge_applies(setting->layer, matched);
        Value *entry = value_add(arena, applies ? applied : others, NULL, VALUE_OBJECT);
        add_setting(s, setting, entry);
        if (applies) {
            value_set_boolean(arena, entry, "suppliesSeverity", setting == verdict->severity_from);
            value_set_boolean(arena, entry, "suppliesOptions", setting == verdict->options_from);
        } else {
            Severity now =
                verdict->severity_from ? verdict->severity_from->severity : SEVERITY_INVALID;
            value_set_boolean(arena, entry, "wouldChange",
                              (after_severity && setting->severity != now) ||
                                  (after_options && setting_has_options(setting) &&
                                   !same_options(arena, setting, verdict->options_from)));
        }
        after_severity |= setting == verdict->severity_from;
        after_options |= setting == verdict->options_from;
    }
}

static void add_rule(Session *s, const View *view, const Rule *rule, Value *out) {
    Arena *arena = s->arena;
    Verdict verdict = merge_rule(rule, view->merged.matched);
    const Value *about = rule_about(view->book, rule);
    value_set_text(arena, out, "id", rule->id);
    value_set(arena, out, "value",
              verdict.severity_from
                  ? describe_setting(arena, verdict.severity_from->severity, verdict.options_from)
                  : value_new(arena, VALUE_NULL));
    value_set_text(arena, out, "source",
                   rule->plugin                     ? plugin_origin(arena, rule->plugin)
                   : rule->status == RULE_NO_PLUGIN ? NULL
                                                    : core_label(view->tree->core));
    if (rule->plugin && rule->plugin->install)
        describe_package(s, value_add(arena, out, "plugin", VALUE_OBJECT),
                         rule->plugin->install->package, rule->plugin->entry);
    else
        value_set_text(arena, out, "plugin", NULL);
    value_set_boolean(arena, out, "exists", rule->status == RULE_KNOWN);
    value_set_text(arena, out, "description", value_get_text(about, "description"));
    value_set_text(arena, out, "url", value_get_text(about, "url"));
    value_set_boolean(arena, out, "deprecated", value_truthy(value_get(about, "deprecated")));
    value_set(arena, out, "replacedBy",
              value_strings(arena, value_texts(arena, value_get(about, "replacedBy"))));
    add_settings(s, &verdict, view->merged.matched, out);
}

static void add_other_copies(Session *s, const View *view, const Binding *binding,
                             Value *document) {
    Value *others = value_add(s->arena, document, "otherCopies", VALUE_ARRAY);
    if (binding->status != BOUND_PLUGINS || binding->plugins.count != 1 ||
        view->tree->mode == MODE_ESLINT)
        return;
    Plugins copies = node_plugins_below(view->tree->root, binding->plugins.items[0]->name);
    for (size_t i = 0; i < copies.count; i++) {
        const char *id = bind_id(s->arena, copies.items[i], binding->reference.member);
        if (copies.items[i] != binding->plugins.items[0] && map_get(&view->book->rules, id))
            value_push(s->arena, others, value_string(s->arena, id));
    }
}

// Here an ambiguous name is a question about each candidate, not an error.
static Binding bind_question(const View *view, const Writer *writer, const char *text) {
    Binding binding = {BOUND_PLUGINS,
                       .reference = reference_parse(view->book->arena, view->tree, text)};
    binding.target = reference_resolve(view->book->arena, view->tree->root, &binding.reference);
    binding.plugins = binding.target.plugins;
    if (view->tree->mode != MODE_ESLINT && binding.target.status == TARGET_AMBIGUOUS)
        return binding;
    return bind_reference(&view->book->binder, writer, text);
}

void query_why(Session *s, const char *text, Value *document) {
    Arena *arena = s->arena;
    View view = session_view(s, false);
    const char *line = str_concat(arena, "why ", text, "");
    Writer writer = {view.tree->root, true,
                     site_at(source_labelled(arena, COMMAND_LINE, line, strlen(line)),
                             strlen("why "), strlen(line))};
    value_set_text(arena, document, "file", s->file ? host_show(s->host, s->file) : NULL);
    value_set_text(arena, document, "rule", text);
    Value *candidates = value_add(arena, document, "candidates", VALUE_ARRAY);
    Binding binding = view.tree->abandoned ? (Binding){.status = BOUND_ERROR}
                                           : bind_question(&view, &writer, text);
    size_t count =
        binding.status == BOUND_PLUGINS ? binding.plugins.count : binding.status != BOUND_ERROR;
    Rule missing = {0};
    for (size_t i = 0; i < count; i++) {
        Rule rule = rulebook_identify(view.book, text, &binding, i);
        const Rule *set = map_get(&view.book->rules, rule.id);
        if (set || rule.status == RULE_KNOWN)
            add_rule(s, &view, set ? set : &rule, value_add(arena, candidates, NULL, VALUE_OBJECT));
        else if (rule.status != RULE_UNCHECKED)
            missing = rule;
    }
    if (!candidates->count && missing.id)
        verify_refuse_rule(view.book, LEVEL_ERROR, &missing, &writer, text);
    add_other_copies(s, &view, &binding, document);
}
