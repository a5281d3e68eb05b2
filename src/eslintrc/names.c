#include "eslintrc/names.h"

#include "eslintrc/copies.h"
#include "eslintrc/verify.h"
#include "model/options.h"

static Referrer at_root(const FileConfig *config, const Name *name) {
    return (Referrer){.node = config->array->root, .own = true, .site = name->site};
}

static bool is_declared_for(const FileConfig *config, const Plugin *plugin) {
    for (size_t i = 0; i < config->array->entries.count; i++) {
        const Entry *entry = config->array->entries.items[i];
        for (size_t j = 0; entry_applies(entry, config->matched) && j < entry->plugins.count; j++)
            if (entry->plugins.items[j].plugin == plugin)
                return true;
    }
    return false;
}

// Overrides for different files often each declare the same install, as in an Nx workspace. If only
// one of them applies to this file, a comment clearly means that copy. It still gets a warning,
// because its unscoped name would not work in an exported config.
static bool narrow_by_file(const FileConfig *config, const Name *name, Binding *binding) {
    const ConfigArray *array = config->array;
    Plugins candidates = binding->plugins, declared = {0};
    if (!tree_of(array)->policy->lenient || !plugins_are_one_install(array->run->host, candidates))
        return false;
    for (size_t i = 0; i < candidates.count && declared.count < 2; i++)
        if (is_declared_for(config, candidates.items[i]))
            PUSH(array->arena, declared, candidates.items[i]);
    if (declared.count != 1)
        return false;
    binding->plugins = declared;
    Diagnostic *warning = DIAG_WARNING(
        array->run->diagnostics, CODE_AMBIGUOUS_REFERENCE, name->site,
        "one install of the plugin is split, so in an export \"%s\" names no rule", name->text);
    diag_suggest(warning,
                 plugin_member_id(array->arena, declared.items[0], binding->reference.member),
                 plugin_provider_label(array->arena, declared.items[0]));
    diag_help(warning, "pass --mode unified to keep today's names");
    return true;
}

static Binding bind_name(const FileConfig *config, const Name *name) {
    Tree *tree = tree_of(config->array);
    Referrer referrer = at_root(config, name);
    Binding binding = bind_look_up(tree, &referrer, name->text);
    if (binding.target.status == TARGET_AMBIGUOUS &&
        (name->is_question || narrow_by_file(config, name, &binding)))
        return binding;
    return bind_apply_mode(tree, &referrer, name->text, binding);
}

Rules names_find_rules(Arena *arena, const FileConfig *config, const Name *name) {
    Rules rules = {0};
    Binding binding = bind_name(config, name);
    if (binding.status == BOUND_ERROR)
        return rules;
    size_t count = binding.status == BOUND_PLUGINS ? binding.plugins.count : 1;
    for (size_t i = 0; i < count; i++) {
        Rule *rule = NEW(arena, Rule);
        *rule = bind_identify_rule(tree_of(config->array), name->text, &binding, i);
        const Rule *set = map_get(&config->array->rules, rule->id);
        PUSH(arena, rules, set ? set : rule);
    }
    if (rules.count == 1 && !name->is_question)
        copies_warn_of_comment(arena, config, rules.items[0], name);
    return rules;
}

void names_refuse_rule(const FileConfig *config, const Rule *rule, const Name *name) {
    Referrer referrer = at_root(config, name);
    verify_report_rule(tree_of(config->array), LEVEL_ERROR, rule, &referrer, name->text);
}

void names_check_options(const FileConfig *config, const Rule *rule, Source *source,
                         const Member *setting) {
    options_check(config->array, rule, source, setting);
}

void names_check_environment(const FileConfig *config, const Name *name) {
    Referrer referrer = at_root(config, name);
    bind_environment(tree_of(config->array), &referrer, name->text,
                     value_boolean(config->array->arena, true), NULL);
}
