#include "eslintrc/rulebook.h"

#include "base/bounds.h"
#include "syntax/wire.h"

const Value *rule_about(const Rulebook *book, const Rule *rule) {
    return wire_unpack(book->tree->store->arena, value_get(rule->definition, "about"));
}

Writer setting_writer(const Setting *setting) {
    const Layer *layer = setting->layer;
    return (Writer){
        layer->visit->node, layer->visit->own, {layer->body->source, &setting->member->key_span}};
}

bool setting_has_options(const Setting *setting) {
    return value_count(setting->member->value) > 1;
}

Value *options_of(Arena *arena, const Value *rule_value) {
    Value *options = value_new(arena, VALUE_ARRAY);
    options->span = rule_value->span;
    for (size_t i = 1; i < value_count(rule_value); i++)
        value_push(arena, options, rule_value->items[i].value);
    return options;
}

static bool find_core(Rulebook *book, const char *name, Value **definition) {
    const Tree *tree = book->tree;
    for (size_t i = tree->rule_directories.count; i-- > 0;)
        if ((*definition =
                 install_member(tree->store, tree->rule_directories.items[i], "rules", name)))
            return true;
    return core_rule(tree->core, name, definition, book->binder.diagnostics);
}

static const char *id_of(Rulebook *book, const char *text, const Binding *binding, size_t index) {
    if (binding->status != BOUND_PLUGINS)
        return text;
    const Plugin *plugin = binding->plugins.items[index];
    size_t length = strlen(plugin->id);
    bool as_written =
        str_starts(text, plugin->id) && text + length + 1 == binding->reference.member;
    return as_written ? text : bind_id(book->arena, plugin, binding->reference.member);
}

Rule rulebook_identify(Rulebook *book, const char *text, const Binding *binding, size_t index) {
    Rule rule = {id_of(book, text, binding, index), binding->reference.member,
                 .status = RULE_NO_PLUGIN};
    if (binding->status == BOUND_CORE) {
        rule.status = find_core(book, text, &rule.definition) ? RULE_KNOWN : RULE_UNKNOWN;
    } else if (binding->status == BOUND_PLUGINS) {
        rule.plugin = binding->plugins.items[index];
        const Install *install = rule.plugin->install;
        rule.definition =
            install ? install_member(book->tree->store, install, "rules", rule.name) : NULL;
        rule.status = !install ? RULE_UNCHECKED : rule.definition ? RULE_KNOWN : RULE_UNKNOWN;
    }
    return rule;
}

static Rule *rule_for(Rulebook *book, const char *text, const Binding *binding, size_t index) {
    void **slot = map_slot(book->arena, &book->rules, id_of(book, text, binding, index));
    if (!*slot) {
        Rule *rule = NEW(book->arena, Rule);
        *rule = rulebook_identify(book, text, binding, index);
        *slot = rule;
    }
    return *slot;
}

static bool has_member(Rulebook *book, const Plugin *plugin, const char *part, const char *name) {
    const Value *members =
        plugin->install ? value_get(plugin->install->evaluation->value, part) : NULL;
    return value_is(members, VALUE_ARRAY) ? strings_have(value_texts(book->arena, members), name)
                                          : value_get(members, name) != NULL;
}

// When a reference spreads over several copies, those that lack the member are passed over, as long
// as one has it.
static void keep_copies_with(Rulebook *book, Binding *binding, const char *part) {
    Plugins having = {0};
    for (size_t i = 0; binding->plugins.count > 1 && i < binding->plugins.count; i++)
        if (has_member(book, binding->plugins.items[i], part, binding->reference.member))
            PUSH(book->arena, having, binding->plugins.items[i]);
    if (having.count)
        binding->plugins = having;
}

static size_t bind_rule(Rulebook *book, BoundLayer *bound, const Member *member) {
    Setting setting = {
        .layer = bound->layer, .member = member, .severity = severity_of(member->value)};
    Writer writer = setting_writer(&setting);
    Binding binding = bind_reference(&book->binder, &writer, member->key);
    if (binding.status == BOUND_ERROR || setting.severity == SEVERITY_INVALID)
        return 0;
    setting.spread = binding.plugins.count > 1;
    if (setting.severity != SEVERITY_OFF)
        keep_copies_with(book, &binding, "rules");
    size_t count = binding.status == BOUND_PLUGINS ? binding.plugins.count : 1;
    for (size_t i = 0; i < count; i++) {
        Setting *copy = NEW(book->arena, Setting);
        *copy = setting;
        copy->rule = rule_for(book, member->key, &binding, i);
        PUSH(book->arena, copy->rule->settings, copy);
        PUSH(book->arena, bound->settings, copy);
    }
    return count;
}

static void refuse_nowhere(Rulebook *book, Level level, Code code, const Writer *writer,
                           const char *text, const Binding *binding) {
    Diagnostic *error = bind_refuse(&book->binder, level, writer, text, binding);
    if (error && book->tree->mode == MODE_ESLINT)
        error->code = code; // as ESLint sees it
}

void rulebook_bind_environment(Rulebook *book, const Writer *writer, const char *text,
                               const Value *value, Value *out) {
    Binder *binder = &book->binder;
    Binding binding = bind_reference(binder, writer, text);
    bool matters = value_truthy(value) || book->tree->mode == MODE_ESLINT;
    if (binding.status == BOUND_CORE && !str_among(text, core_environments()))
        bind_refuse_member(binder, LEVEL_ERROR, writer->site, text, NULL, "environments");
    else if (binding.status == BOUND_CORE && out)
        value_set(book->arena, out, text, value);
    else if (binding.status == BOUND_NOWHERE && (matters || writer->own))
        refuse_nowhere(book, matters ? LEVEL_ERROR : LEVEL_WARNING, CODE_UNKNOWN_ENVIRONMENT,
                       writer, text, &binding);
    keep_copies_with(book, &binding, "environments");
    for (size_t i = 0; binding.status == BOUND_PLUGINS && i < binding.plugins.count; i++) {
        const Plugin *plugin = binding.plugins.items[i];
        const Value *definition = plugin->install
                                      ? install_member(book->tree->store, plugin->install,
                                                       "environments", binding.reference.member)
                                      : NULL;
        if (!plugin->install) {
            diag_add(binder->diagnostics, plugin->problem);
        } else if (!definition) {
            bind_refuse_member(binder, LEVEL_ERROR, writer->site, text, plugin, "environments");
        } else if (out) {
            const char *id = id_of(book, text, &binding, i);
            value_set(book->arena, out, id, value);
            map_put(book->arena, &book->environments, id, definition);
        }
    }
}

static void bind_processor(Rulebook *book, BoundLayer *bound) {
    const Layer *layer = bound->layer;
    const char *text = layer->body->processor->text;
    if (layer->implicit) {
        bound->processor_plugin = tree_plugin_in_use(book->tree, layer->implicit);
        bound->processor = text;
        return;
    }
    Writer writer = {layer->visit->node,
                     layer->visit->own,
                     {layer->body->source, &layer->body->processor->span}};
    Binding binding = bind_reference(&book->binder, &writer, text);
    if (binding.status == BOUND_CORE)
        bind_refuse_member(&book->binder, LEVEL_ERROR, writer.site, text, NULL, "processors");
    if (binding.status == BOUND_NOWHERE)
        refuse_nowhere(book, LEVEL_ERROR, CODE_UNKNOWN_PROCESSOR, &writer, text, &binding);
    if (binding.status != BOUND_PLUGINS)
        return;
    keep_copies_with(book, &binding, "processors");
    const Plugin *plugin = LAST(binding.plugins); // a file has one processor, so the last copy wins
    if (!plugin->install) {
        diag_add(book->binder.diagnostics, plugin->problem);
    } else if (!has_member(book, plugin, "processors", binding.reference.member)) {
        bind_refuse_member(&book->binder, LEVEL_ERROR, writer.site, text, plugin, "processors");
    } else {
        bound->processor_plugin = plugin;
        bound->processor = binding.reference.member;
    }
}

Rulebook *rulebook_build(Arena *arena, const Tree *tree, Diagnostics *diagnostics) {
    Rulebook *book = NEW(arena, Rulebook);
    *book = (Rulebook){arena,
                       tree,
                       {arena, tree, diagnostics, {0}},
                       .layers = NEW_ARRAY(arena, BoundLayer, tree->layers.count)};
    size_t settings = 0;
    for (size_t i = 0; i < tree->layers.count; i++) {
        BoundLayer *bound = &book->layers[i];
        const Layer *layer = bound->layer = tree->layers.items[i];
        const Body *body = layer->body;
        for (size_t j = 0; j < value_count(body->rules) && settings <= LIMIT_SETTINGS; j++)
            settings += bind_rule(book, bound, &body->rules->items[j]);
        bound->env = body->env ? value_new(arena, VALUE_OBJECT) : NULL;
        for (size_t j = 0; j < value_count(body->env); j++) {
            const Member *member = &body->env->items[j];
            Writer writer = {
                layer->visit->node, layer->visit->own, {body->source, &member->key_span}};
            rulebook_bind_environment(book, &writer, member->key, member->value, bound->env);
        }
        if (body->processor)
            bind_processor(book, bound);
    }
    if (settings > LIMIT_SETTINGS)
        diag_help(DIAG_ERROR(diagnostics, CODE_LIMIT_EXCEEDED, (Site){0},
                             "the tree has more than %d settings", LIMIT_SETTINGS),
                  "load fewer copies of each plugin");
    bind_finish(&book->binder);
    return book;
}
