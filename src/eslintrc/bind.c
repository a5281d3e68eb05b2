#include "eslintrc/bind.h"

#include "base/spelling.h"
#include "eslintrc/built_in.h"

// The references of one config that a lenient mode accepted, though they mean several plugins.
typedef struct {
    Code code;
    const TreeNode *node;
    Site site;               // the place of the first such reference
    const Origin *origin;    // the config that has that reference
    Map references, plugins; // the sets of references, and of their plugins' names
    bool some_differ;        // the copies that some name means are not all one install
} PendingWarning;

static WrittenReference mention_of(Arena *arena, const Referrer *referrer, const char *text,
                                   const Binding *binding) {
    return (WrittenReference){text, "", str_concat(arena, "/", binding->reference.member, ""),
                              referrer->node, referrer->site};
}

Diagnostic *bind_report_no_plugin(Tree *tree, Level level, const Referrer *referrer,
                                  const char *text, const Binding *binding) {
    if (tree->array.incomplete && binding->target.status != TARGET_AMBIGUOUS)
        return NULL;
    WrittenReference mention = mention_of(tree->array.arena, referrer, text, binding);
    return reference_report(tree, tree->diagnostics, level, &mention, &binding->reference,
                            &binding->target);
}

static void defer_warning(Tree *tree, Code code, const Referrer *referrer, const char *text,
                          const Binding *binding) {
    const void *key[] = {referrer->node, code_name(code)};
    void **slot =
        map_slot_bytes(tree->array.arena, &tree->pending_warnings, (const void *)key, sizeof key);
    if (!*slot) {
        *slot = NEW(tree->array.arena, PendingWarning);
        *(PendingWarning *)*slot =
            (PendingWarning){.code = code,
                             .node = referrer->node,
                             .site = referrer->site,
                             .origin = referrer->layer ? referrer->layer->entry.origin : NULL};
    }
    PendingWarning *pending = *slot;
    map_put(tree->array.arena, &pending->references, text, text);
    if (map_add(tree->array.arena, &pending->plugins, binding->plugins.items[0]->name))
        pending->some_differ |= !plugins_are_one_install(tree->array.run->host, binding->plugins);
}

static Binding bind_as_eslint(Tree *tree, const Referrer *referrer, const char *text,
                              Binding binding) {
    binding.status = BOUND_NO_PLUGIN;
    binding.target = (Target){.status = TARGET_NO_PLUGIN, .node = tree->array.root};
    if (reference_is_scoped(&binding.reference)) {
        Diagnostic *warning =
            DIAG_WARNING(tree->diagnostics, CODE_SCOPED_REFERENCE, referrer->site,
                         "ESLint 8 has no scopes, and takes \"%s\" for an unrelated name", text);
        diag_help(warning, "scoped names take effect in ESLint through `eslint-resolve export`");
        return binding;
    }
    Plugin *plugin = map_get(&tree->namespace, binding.reference.plugin);
    if (plugin) {
        binding.status = BOUND_PLUGINS;
        PUSH(tree->array.arena, binding.plugins, plugin);
    }
    return binding;
}

// Whether an override declares the plugin, either itself or through what it extends.
static bool brings(const Tree *tree, const Layer *override, const Plugin *plugin) {
    for (size_t i = override->index - override->brought; i <= override->index; i++) {
        const Entry *entry = tree->array.entries.items[i];
        const TreeNode *node = entry->origin->node;
        if (node != override->entry.origin->node && node->providing_plugin &&
            node->providing_plugin->in_use == plugin)
            return true;
        for (size_t j = 0; j < entry->plugins.count; j++)
            if (entry->plugins.items[j].plugin->in_use == plugin)
                return true;
    }
    return false;
}

// An ambiguous name means the one candidate that its override extends or declares, if there is just
// one. An override that brings none leaves it to the override around it.
static void narrow_by_override(const Tree *tree, const Layer *layer, Target *target) {
    Plugins brought = {0};
    for (; layer && layer->body->override && !brought.count; layer = layer->around)
        for (size_t i = 0; i < target->plugins.count && brought.count < 2; i++)
            if (brings(tree, layer, target->plugins.items[i]))
                PUSH(tree->array.arena, brought, target->plugins.items[i]);
    if (brought.count == 1) {
        target->plugins = brought;
        target->status = TARGET_FOUND;
    }
}

static bool is_core(const Reference *reference) {
    return !reference->plugin && !reference_is_scoped(reference);
}

Binding bind_look_up(Tree *tree, const Referrer *referrer, const char *text) {
    Binding binding = {BOUND_CORE, .reference = reference_parse(tree->array.arena, tree, text)};
    if (is_core(&binding.reference) || tree->policy->as_eslint)
        return binding;
    binding.target = reference_resolve(tree->array.arena, referrer->node, &binding.reference);
    if (binding.target.status == TARGET_AMBIGUOUS)
        narrow_by_override(tree, referrer->layer, &binding.target);
    binding.plugins = binding.target.plugins;
    binding.status = BOUND_PLUGINS;
    return binding;
}

Binding bind_apply_mode(Tree *tree, const Referrer *referrer, const char *text, Binding binding) {
    bool scoped = reference_is_scoped(&binding.reference), lenient = tree->policy->lenient;
    if (is_core(&binding.reference))
        return binding;
    if (tree->policy->as_eslint)
        return bind_as_eslint(tree, referrer, text, binding);
    if (binding.target.status == TARGET_AMBIGUOUS && lenient && !referrer->own) {
        defer_warning(tree, CODE_AMBIGUOUS_REFERENCE, referrer, text, &binding);
    } else if (binding.target.status == TARGET_NO_PLUGIN && lenient && !scoped) {
        binding.plugins = node_plugins_below(tree->array.root, binding.reference.plugin);
        if (binding.plugins.count > 1)
            defer_warning(tree, CODE_SIBLING_PLUGIN, referrer, text, &binding);
        else if (!binding.plugins.count)
            binding.status = BOUND_NO_PLUGIN;
    } else if (binding.target.status != TARGET_FOUND) {
        bind_report_no_plugin(tree, LEVEL_ERROR, referrer, text, &binding);
        binding.status = BOUND_ERROR;
    }
    return binding;
}

Binding bind_reference(Tree *tree, const Referrer *referrer, const char *text) {
    return bind_apply_mode(tree, referrer, text, bind_look_up(tree, referrer, text));
}

static Strings member_names(Tree *tree, const Plugin *plugin, const char *part) {
    if (plugin)
        return install_names(tree->array.arena, plugin->install, part);
    if (str_eq(part, "rules"))
        return core_rule_names(tree->array.core, tree->array.arena);
    if (str_eq(part, "environments"))
        return built_in_environments(tree->array.arena, tree->array.core);
    return (Strings){0};
}

// Suggests the same name in other plugins, since the user may have left out or mistaken the prefix.
static void suggest_elsewhere(Tree *tree, Diagnostic *error, const char *member, const char *part) {
    for (size_t i = 0; i < tree->array.plugins.count && i < 200 && error->suggestions.count < 3;
         i++) {
        const Plugin *plugin = tree->array.plugins.items[i];
        const char *id = plugin_member_id(tree->array.arena, plugin, member);
        bool repeated = false;
        for (size_t j = 0; j < error->suggestions.count; j++)
            repeated |= str_eq(error->suggestions.items[j].text, id);
        if (!repeated && plugin->install &&
            strings_have(install_names(tree->array.arena, plugin->install, part), member))
            diag_suggest(error, id, plugin_provider_label(tree->array.arena, plugin));
    }
}

Diagnostic *bind_report_member(Tree *tree, Level level, Site site, const char *text,
                               const Plugin *plugin, const char *part) {
    enum { MOST_EXPLAINED = 200 }; // the search for suggestions is slow, and nobody reads more
    Code code = CODE_UNKNOWN_ENVIRONMENT;
    if (str_eq(part, "rules"))
        code = CODE_UNKNOWN_RULE;
    else if (str_eq(part, "processors"))
        code = CODE_UNKNOWN_PROCESSOR;
    const char *member = text, *owner;
    if (plugin) {
        member = reference_parse(tree->array.arena, tree, text).member;
        owner = package_label(tree->array.arena, plugin->install->package);
    } else {
        owner = core_label(tree->array.core);
    }
    int singular_length = (int)strlen(part) - 1; // "rules" becomes "rule"
    size_t before = tree->diagnostics->list.count;
    Diagnostic *error = DIAG(tree->diagnostics, level, code, site, "%s has no %.*s \"%s\"", owner,
                             singular_length, part, member);
    bool was_reported_before = before == tree->diagnostics->list.count;
    if (was_reported_before || before > MOST_EXPLAINED)
        return error;
    if (plugin && plugin->owner->parent)
        diag_note(error, "That copy is from %s.",
                  node_chain_label(tree->array.arena, plugin->owner));
    Strings names = member_names(tree, plugin, part);
    diag_suggest_all(error, str_slice(tree->array.arena, text, strlen(text) - strlen(member)),
                     spelling_suggest(tree->array.arena, member, names));
    if (!error->suggestions.count && level == LEVEL_ERROR)
        suggest_elsewhere(tree, error, member, part);
    if (code != CODE_UNKNOWN_RULE && names.count && !error->suggestions.count)
        diag_help(error, "it has %s", strings_list(tree->array.arena, names, "and", 40));
    else if (!error->suggestions.count)
        diag_help(error, "remove it, or install a version that has it");
    if (!plugin && code == CODE_UNKNOWN_RULE)
        core_explain_retired(tree->array.core, member, error);
    return error;
}

static const char *config_name(const TreeNode *node) {
    if (!node->parent)
        return "an installed file";
    if (node->providing_plugin || !node->package)
        return node->name;
    return node->package->name;
}

static void warn(Tree *tree, const PendingWarning *pending) {
    Arena *arena = tree->array.arena;
    Strings names = map_keys(arena, &pending->plugins);
    strings_sort(names);
    const char *config = config_name(pending->node);
    const char *count = str_count(arena, pending->references.count, "name");
    const char *plugins = strings_list(arena, names, "and", 6);
    Site site = origin_user_site(pending->origin, pending->site);
    Diagnostic *warning;
    if (pending->code == CODE_SIBLING_PLUGIN) {
        warning = DIAG_WARNING(tree->diagnostics, pending->code, site,
                               "%s sets rules of plugins that it does not load", config);
        diag_note(warning, "It uses %s of %s. Each applies to every copy that other configs load.",
                  count, plugins);
    } else {
        warning = DIAG_WARNING(tree->diagnostics, pending->code, site,
                               "%s uses names that could mean several plugins", config);
        diag_note(warning, "It uses %s of %s. Each applies to every copy that it could mean.",
                  count, plugins);
    }
    if (pending->some_differ)
        diag_help(warning,
                  "install one version of each plugin (`eslint-resolve tree` shows them), or set "
                  "the scoped name of a copy that should differ");
    else
        diag_help(warning,
                  "the copies are one install: pass --mode unified to treat them as one plugin");
}

void bind_finish(Tree *tree) {
    for (size_t i = 0; i < tree->pending_warnings.count; i++)
        warn(tree, tree->pending_warnings.items[i].value);
    tree->pending_warnings = (Map){0};
}
