#include "eslintrc/bind.h"

#include "base/spelling.h"

typedef struct {
    Code code;
    const Node *node;
    Site site;               // of the first such reference
    Map references, plugins; // sets
} Leniency;

const char *bind_id(Arena *arena, const Plugin *plugin, const char *member) {
    return str_concat(arena, plugin->id, "/", member);
}

static Mention mention_of(Arena *arena, const Writer *writer, const char *text,
                          const Binding *binding) {
    return (Mention){text, "", str_concat(arena, "/", binding->reference.member, ""), writer->node,
                     writer->site};
}

Diagnostic *bind_refuse(Binder *b, Level level, const Writer *writer, const char *text,
                        const Binding *binding) {
    if (b->tree->incomplete && binding->target.status != TARGET_AMBIGUOUS)
        return NULL;
    Mention mention = mention_of(b->arena, writer, text, binding);
    return reference_refuse(b->tree, b->diagnostics, level, &mention, &binding->reference,
                            &binding->target);
}

static void let_through(Binder *b, Code code, const Writer *writer, const char *text,
                        const Binding *binding) {
    const void *key[] = {writer->node, code_name(code)};
    void **slot = map_slot_bytes(b->arena, &b->leniencies, (const void *)key, sizeof key);
    if (!*slot) {
        *slot = NEW(b->arena, Leniency);
        *(Leniency *)*slot = (Leniency){code, writer->node, writer->site, {0}, {0}};
    }
    Leniency *leniency = *slot;
    map_put(b->arena, &leniency->references, text, text);
    map_put(b->arena, &leniency->plugins, binding->plugins.items[0]->name, text);
}

static Binding bind_as_eslint(Binder *b, const Writer *writer, const char *text, Binding binding) {
    binding.status = BOUND_NOWHERE;
    binding.target = (Target){.status = TARGET_NO_PLUGIN, .node = b->tree->root};
    if (reference_is_scoped(&binding.reference)) {
        Diagnostic *warning =
            DIAG_WARNING(b->diagnostics, CODE_SCOPED_REFERENCE, writer->site,
                         "ESLint 8 has no scopes, and takes \"%s\" for an unrelated name", text);
        diag_help(warning, "scoped names take effect in ESLint through `eslint-resolve export`");
        return binding;
    }
    Plugin *plugin = map_get(&b->tree->namespace, binding.reference.plugin);
    if (plugin) {
        binding.status = BOUND_PLUGINS;
        PUSH(b->arena, binding.plugins, plugin);
    }
    return binding;
}

Binding bind_reference(Binder *b, const Writer *writer, const char *text) {
    const Tree *tree = b->tree;
    Binding binding = {BOUND_CORE, .reference = reference_parse(b->arena, tree, text)};
    bool scoped = reference_is_scoped(&binding.reference), lenient = tree->mode == MODE_SCOPED;
    if (!binding.reference.plugin && !scoped)
        return binding;
    if (tree->mode == MODE_ESLINT)
        return bind_as_eslint(b, writer, text, binding);
    binding.target = reference_resolve(b->arena, writer->node, &binding.reference);
    binding.plugins = binding.target.plugins;
    binding.status = BOUND_PLUGINS;
    if (binding.target.status == TARGET_AMBIGUOUS && lenient && !writer->own) {
        let_through(b, CODE_AMBIGUOUS_REFERENCE, writer, text, &binding);
    } else if (binding.target.status == TARGET_NO_PLUGIN && lenient && !scoped) {
        binding.plugins = node_plugins_below(tree->root, binding.reference.plugin);
        if (binding.plugins.count)
            let_through(b, CODE_SIBLING_PLUGIN, writer, text, &binding);
        else
            binding.status = BOUND_NOWHERE;
    } else if (binding.target.status != TARGET_FOUND) {
        bind_refuse(b, LEVEL_ERROR, writer, text, &binding);
        binding.status = BOUND_ERROR;
    }
    return binding;
}

static Strings member_names(Binder *b, const Plugin *plugin, const char *part) {
    if (plugin)
        return install_names(b->arena, plugin->install, part);
    if (str_eq(part, "rules"))
        return core_rule_names(b->tree->core, b->arena);
    Strings names = {0};
    for (const char *const *name = core_environments(); str_eq(part, "environments") && *name;
         name++)
        PUSH(b->arena, names, *name);
    return names;
}

// The same name in another plugin: the prefix may be what was forgotten.
static void suggest_elsewhere(Binder *b, Diagnostic *error, const char *member, const char *part) {
    for (size_t i = 0; i < b->tree->plugins.count && i < 200 && error->suggestions.count < 3; i++) {
        const Plugin *plugin = b->tree->plugins.items[i];
        const char *id = bind_id(b->arena, plugin, member);
        bool repeated = false;
        for (size_t j = 0; j < error->suggestions.count; j++)
            repeated |= str_eq(error->suggestions.items[j].text, id);
        if (!repeated && plugin->install &&
            strings_have(install_names(b->arena, plugin->install, part), member))
            diag_suggest(error, id, plugin_origin(b->arena, plugin));
    }
}

Diagnostic *bind_refuse_member(Binder *b, Level level, Site site, const char *text,
                               const Plugin *plugin, const char *part) {
    enum { MOST_EXPLAINED = 200 }; // the search for suggestions is slow, and nobody reads more
    Code code = str_eq(part, "rules")        ? CODE_UNKNOWN_RULE
                : str_eq(part, "processors") ? CODE_UNKNOWN_PROCESSOR
                                             : CODE_UNKNOWN_ENVIRONMENT;
    const char *member = plugin ? reference_parse(b->arena, b->tree, text).member : text;
    const char *owner =
        plugin ? package_label(b->arena, plugin->install->package) : core_label(b->tree->core);
    size_t before = b->diagnostics->list.count;
    Diagnostic *error = DIAG(b->diagnostics, level, code, site, "%s has no %.*s \"%s\"", owner,
                             (int)strlen(part) - 1, part, member);
    if (before == b->diagnostics->list.count || before > MOST_EXPLAINED)
        return error;
    if (plugin && plugin->owner->parent)
        diag_note(error, "That copy is from %s.", node_lineage(b->arena, plugin->owner));
    Strings names = member_names(b, plugin, part);
    diag_suggest_all(error, str_slice(b->arena, text, strlen(text) - strlen(member)),
                     spelling_suggest(b->arena, member, names));
    if (!error->suggestions.count && level == LEVEL_ERROR)
        suggest_elsewhere(b, error, member, part);
    if (code != CODE_UNKNOWN_RULE && names.count && !error->suggestions.count)
        diag_help(error, "it has %s", strings_list(b->arena, names, "and", 40));
    else if (!error->suggestions.count)
        diag_help(error, "remove it, or install a version that has it");
    return error;
}

static void warn(Binder *b, const Leniency *leniency) {
    Arena *arena = b->arena;
    Strings names = map_keys(arena, &leniency->plugins);
    strings_sort(names);
    const Node *node = leniency->node;
    const char *config = !node->parent                      ? "an installed file"
                         : node->supplier || !node->package ? node->name
                                                            : node->package->name;
    const char *count = str_count(arena, leniency->references.count, "name");
    const char *plugins = strings_list(arena, names, "and", 6);
    Diagnostic *warning;
    if (leniency->code == CODE_SIBLING_PLUGIN) {
        warning = DIAG_WARNING(b->diagnostics, leniency->code, leniency->site,
                               "%s sets rules of plugins that it does not load", config);
        diag_note(warning, "It uses %s of %s. Each applies to every copy that other configs load.",
                  count, plugins);
    } else {
        warning = DIAG_WARNING(b->diagnostics, leniency->code, leniency->site,
                               "%s uses names that could mean several plugins", config);
        diag_note(warning, "It uses %s of %s. Each applies to every copy that it could mean.",
                  count, plugins);
    }
    diag_help(
        warning,
        "nothing to do, unless you want one copy left alone: then set its scoped name yourself");
}

void bind_finish(Binder *binder) {
    for (size_t i = 0; i < binder->leniencies.count; i++)
        warn(binder, binder->leniencies.items[i].value);
    binder->leniencies = (Map){0};
}
