// Why a reference does not mean exactly one plugin, and what to write instead.
#include "eslintrc/reference.h"

#include "base/spelling.h"
#include "packages/naming.h"

enum { MOST_SUGGESTIONS = 50 };

static void suggest(Diagnostic *diagnostic, const WrittenReference *mention, Plugins plugins) {
    Arena *arena = diagnostic->arena;
    for (size_t i = 0; i < plugins.count && i < MOST_SUGGESTIONS; i++) {
        const char *name = reference_to(arena, mention->from, plugins.items[i]);
        if (name)
            diag_suggest(diagnostic, str_concat(arena, mention->before, name, mention->after),
                         plugin_provider_label(arena, plugins.items[i]));
    }
}

static Diagnostic *report_scope(Diagnostics *diagnostics, Level level,
                                const WrittenReference *mention, const Reference *reference,
                                const Target *target) {
    Arena *arena = diagnostics->arena;
    const char *where = target->scopes ? node_chain_label(arena, target->node) : "this config";
    Diagnostic *error =
        DIAG(diagnostics, level, CODE_UNKNOWN_SCOPE, mention->site, "%s does not extend \"%s\"",
             where, reference->scopes.items[target->scopes]);
    Strings children = map_keys(arena, &target->node->children);
    if (children.count)
        diag_note(error, "It extends %s.", strings_list(arena, children, "and", 8));
    if (reference->plugin)
        suggest(error, mention, node_plugins_below(mention->from, reference->plugin));
    if (*mention->before)
        diag_help(error, "a scope in \"extends\" must be an earlier entry of it");
    else if (!error->suggestions.count)
        diag_help(error, "add it to \"extends\", or remove the scope");
    return error;
}

static Diagnostic *report_plugin(const Tree *tree, Diagnostics *diagnostics, Level level,
                                 const WrittenReference *mention, const Reference *reference,
                                 const Target *target) {
    Arena *arena = diagnostics->arena;
    const char *name = reference->plugin;
    if (!name) {
        Diagnostic *error = DIAG(diagnostics, level, CODE_UNKNOWN_PLUGIN, mention->site,
                                 "\"%s\" has a scope but no plugin", mention->text);
        diag_note(error, "What ESLint itself supplies has one copy, and takes no scope.");
        diag_suggest(error, reference->member, NULL);
        return error;
    }
    const char *where = target->scopes ? node_chain_label(arena, target->node) : "this config";
    Diagnostic *error = DIAG(diagnostics, level, CODE_UNKNOWN_PLUGIN, mention->site,
                             "\"%s\" needs the plugin \"%s\", which %s does not %s", mention->text,
                             name, where, reference->direct ? "declare itself" : "load");
    suggest(error, mention, node_plugins_below(mention->from, name));
    Plugins elsewhere = node_plugins_below(tree->array.root, name);
    if (!error->suggestions.count && elsewhere.count)
        diag_note(error,
                  "It is loaded elsewhere (%s), but a config reaches only the plugins of the "
                  "configs that it extends.",
                  plugin_provider_label(arena, elsewhere.items[0]));
    Strings near = {0};
    if (!elsewhere.count)
        near = spelling_suggest(arena, name, map_keys(arena, &target->node->below));
    for (size_t i = 0; i < near.count; i++)
        suggest(error, mention, reference_visible_plugins(target->node, near.items[i]));
    if (error->suggestions.count)
        return error;
    if (elsewhere.count)
        diag_help(error, "add \"%s\" to \"plugins\"", name);
    else
        diag_help(error, "add \"%s\" to \"plugins\", and install %s", name,
                  naming_long(arena, name, PLUGIN_PREFIX));
    return error;
}

Diagnostic *reference_report(const Tree *tree, Diagnostics *diagnostics, Level level,
                             const WrittenReference *mention, const Reference *reference,
                             const Target *target) {
    if (target->status == TARGET_NO_SCOPE)
        return report_scope(diagnostics, level, mention, reference, target);
    if (target->status == TARGET_NO_PLUGIN)
        return report_plugin(tree, diagnostics, level, mention, reference, target);
    Diagnostic *error = DIAG(diagnostics, level, CODE_AMBIGUOUS_REFERENCE, mention->site,
                             "\"%s\" could mean %zu plugins", mention->text, target->plugins.count);
    suggest(error, mention, target->plugins);
    if (plugins_are_one_install(tree->array.run->host, target->plugins))
        diag_help(error, "they are one install, which ESLint 8 takes for one plugin: pass --mode "
                         "unified to do the same, or write a scoped name to keep them apart");
    else
        diag_help(error, "scoped names take effect in ESLint through `eslint-resolve export`");
    return error;
}
