// Binds the rules, environments and processors that a tree's entries name.
#include "eslintrc/bind.h"

#include "base/bounds.h"
#include "eslintrc/built_in.h"
#include "model/advice.h"

Referrer layer_referrer(const Entry *entry, const Span *span) {
    const Origin *origin = entry->origin;
    return (Referrer){.node = origin->node,
                      .layer = (const Layer *)entry,
                      .own = origin->own,
                      .site = {origin->source, span}};
}

static bool find_core(Tree *tree, Rule *rule) {
    for (size_t i = tree->rule_directories.count; i-- > 0;) {
        rule->install = tree->rule_directories.items[i];
        if ((rule->definition = install_member(rule->install, "rules", rule->id)))
            return true;
    }
    bool exists = core_rule(tree->array.core, rule->id, &rule->definition, tree->diagnostics);
    rule->install = tree->array.core->install;
    return exists;
}

static const char *id_of(Tree *tree, const char *text, const Binding *binding, size_t index) {
    if (binding->status != BOUND_PLUGINS)
        return text;
    const Plugin *plugin = binding->plugins.items[index];
    size_t length = strlen(plugin->id);
    bool as_written =
        str_starts(text, plugin->id) && text + length + 1 == binding->reference.member;
    if (as_written) // this is the usual case, and it needs no new string
        return text;
    return plugin_member_id(tree->array.arena, plugin, binding->reference.member);
}

Rule bind_identify_rule(Tree *tree, const char *text, const Binding *binding, size_t index) {
    Rule rule = {id_of(tree, text, binding, index), binding->reference.member,
                 .status = RULE_NO_PLUGIN};
    if (binding->status == BOUND_CORE) {
        rule.status = find_core(tree, &rule) ? RULE_KNOWN : RULE_UNKNOWN;
    } else if (binding->status == BOUND_PLUGINS) {
        rule.plugin = binding->plugins.items[index];
        rule.install = rule.plugin->install;
        if (rule.install) {
            rule.definition = install_member(rule.install, "rules", rule.name);
            rule.status = rule.definition ? RULE_KNOWN : RULE_UNKNOWN;
        } else {
            rule.status = RULE_UNCHECKED;
        }
    }
    return rule;
}

static Rule *rule_for(Tree *tree, const char *text, const Binding *binding, size_t index) {
    void **slot =
        map_slot(tree->array.arena, &tree->array.rules, id_of(tree, text, binding, index));
    if (!*slot) {
        Rule *rule = NEW(tree->array.arena, Rule);
        *rule = bind_identify_rule(tree, text, binding, index);
        *slot = rule;
    }
    return *slot;
}

static bool has_member(Tree *tree, const Plugin *plugin, const char *part, const char *name) {
    if (!plugin->install)
        return false;
    const Value *members = value_get(plugin->install->members, part);
    if (value_is(members, VALUE_ARRAY))
        return strings_have(value_texts(tree->array.arena, members), name);
    return value_get(members, name) != NULL;
}

// When a reference means several copies of a plugin, drops the copies that lack the member. If all
// of them lack it, they are kept, so that the error can be reported.
static void keep_copies_with(Tree *tree, Binding *binding, const char *part) {
    Plugins having = {0};
    for (size_t i = 0; binding->plugins.count > 1 && i < binding->plugins.count; i++)
        if (has_member(tree, binding->plugins.items[i], part, binding->reference.member))
            PUSH(tree->array.arena, having, binding->plugins.items[i]);
    if (having.count)
        binding->plugins = having;
}

// Returns how many settings it added.
static size_t bind_rule(Tree *tree, Entry *entry, const Member *member) {
    Setting setting = {.entry = entry,
                       .origin = entry->origin,
                       .member = member,
                       .severity = severity_of(member->value)};
    Referrer referrer = layer_referrer(entry, &member->key_span);
    Binding binding = bind_reference(tree, &referrer, member->key);
    if (binding.status == BOUND_ERROR || setting.severity == SEVERITY_INVALID)
        return 0;
    setting.spread = binding.plugins.count > 1;
    if (setting.severity != SEVERITY_OFF)
        keep_copies_with(tree, &binding, "rules");
    size_t count = binding.status == BOUND_PLUGINS ? binding.plugins.count : 1;
    for (size_t i = 0; i < count; i++) {
        Setting *copy = NEW(tree->array.arena, Setting);
        *copy = setting;
        copy->rule = rule_for(tree, member->key, &binding, i);
        PUSH(tree->array.arena, copy->rule->settings, copy);
        PUSH(tree->array.arena, entry->rules, copy);
    }
    return count;
}

static void report_no_plugin(Tree *tree, Level level, Code code, const Referrer *referrer,
                             const char *text, const Binding *binding) {
    Diagnostic *error = bind_report_no_plugin(tree, level, referrer, text, binding);
    if (error && tree->policy->as_eslint)
        error->code = code; // ESLint reports the unknown environment or processor, not its plugin
}

static void report_member(Tree *tree, const Referrer *referrer, const char *text,
                          const Plugin *plugin, const char *part) {
    Diagnostic *error = bind_report_member(tree, LEVEL_ERROR, referrer->site, text, plugin, part);
    advice_check_peers(tree->array.run, error,
                       referrer->layer ? referrer->layer->entry.origin : NULL,
                       plugin ? plugin->install->package : tree->array.core->package);
}

void bind_environment(Tree *tree, const Referrer *referrer, const char *text, const Value *value,
                      Value *out) {
    Binding binding = bind_reference(tree, referrer, text);
    bool matters = value_truthy(value) || tree->policy->as_eslint;
    if (binding.status == BOUND_CORE && !built_in_has_environment(tree->array.core, text))
        report_member(tree, referrer, text, NULL, "environments");
    else if (binding.status == BOUND_CORE && out)
        value_set(tree->array.arena, out, text, value);
    else if (binding.status == BOUND_NO_PLUGIN && (matters || referrer->own))
        report_no_plugin(tree, matters ? LEVEL_ERROR : LEVEL_WARNING, CODE_UNKNOWN_ENVIRONMENT,
                         referrer, text, &binding);
    keep_copies_with(tree, &binding, "environments");
    for (size_t i = 0; binding.status == BOUND_PLUGINS && i < binding.plugins.count; i++) {
        const Plugin *plugin = binding.plugins.items[i];
        if (!plugin->install) {
            diag_add(tree->diagnostics, plugin->problem);
            continue;
        }
        const Value *definition =
            install_member(plugin->install, "environments", binding.reference.member);
        if (!definition) {
            report_member(tree, referrer, text, plugin, "environments");
        } else if (out) {
            const char *id = id_of(tree, text, &binding, i);
            value_set(tree->array.arena, out, id, value);
            *MAP_ENSURE(tree->array.arena, &tree->array.environments, id, Environment) =
                (Environment){
                    .plugin = plugin, .name = binding.reference.member, .definition = definition};
        }
    }
}

static void bind_processor(Tree *tree, Layer *layer) {
    const char *text = layer->body->processor->text;
    if (layer->implicit) {
        layer->entry.processor =
            (Processor){.name = text, .plugin = layer->implicit->in_use, .implicit = true};
        return;
    }
    Referrer referrer = layer_referrer(&layer->entry, &layer->body->processor->span);
    Binding binding = bind_reference(tree, &referrer, text);
    if (binding.status == BOUND_CORE)
        report_member(tree, &referrer, text, NULL, "processors");
    if (binding.status == BOUND_NO_PLUGIN)
        report_no_plugin(tree, LEVEL_ERROR, CODE_UNKNOWN_PROCESSOR, &referrer, text, &binding);
    if (binding.status != BOUND_PLUGINS)
        return;
    keep_copies_with(tree, &binding, "processors");
    const Plugin *plugin = LAST(binding.plugins); // a file has one processor, so the last copy wins
    if (!plugin->install) {
        diag_add(tree->diagnostics, plugin->problem);
    } else if (!has_member(tree, plugin, "processors", binding.reference.member)) {
        report_member(tree, &referrer, text, plugin, "processors");
    } else {
        layer->entry.processor = (Processor){.name = binding.reference.member, .plugin = plugin};
    }
}

static void bind_environments(Tree *tree, Layer *layer) {
    Value *env = value_new(tree->array.arena, VALUE_OBJECT);
    for (size_t i = 0; i < value_count(layer->body->env); i++) {
        const Member *member = &layer->body->env->items[i];
        Referrer referrer = layer_referrer(&layer->entry, &member->key_span);
        bind_environment(tree, &referrer, member->key, member->value, env);
    }
    layer->entry.env = env;
}

void bind_entries(Tree *tree) {
    size_t settings = 0;
    for (size_t i = 0; i < tree->array.entries.count; i++) {
        Layer *layer = tree_layer(tree, i);
        const Body *body = layer->body;
        for (size_t j = 0; j < value_count(body->rules) && settings <= LIMIT_SETTINGS; j++)
            settings += bind_rule(tree, &layer->entry, &body->rules->items[j]);
        if (body->env)
            bind_environments(tree, layer);
        if (body->processor)
            bind_processor(tree, layer);
    }
    if (settings > LIMIT_SETTINGS)
        diag_help(DIAG_ERROR(tree->diagnostics, CODE_LIMIT_EXCEEDED, (Site){0},
                             "the tree has more than %d settings", LIMIT_SETTINGS),
                  "load fewer copies of each plugin");
    bind_finish(tree);
}
