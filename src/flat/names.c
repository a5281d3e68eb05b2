#include "flat/names.h"

#include "base/spelling.h"
#include "flat/bind.h"
#include "flat/origins.h"
#include "flat/scopes.h"
#include "model/advice.h"
#include "packages/naming.h"

static const Rule *find_scoped(Arena *arena, const FileConfig *config, const char *text) {
    FlatArray *flat = flat_array(config->array);
    const char *plain = text;
    while (strstr(plain, SCOPE_SEPARATOR))
        plain = strstr(plain, SCOPE_SEPARATOR) + strlen(SCOPE_SEPARATOR);
    if (plain == text)
        return NULL;
    const FlatRule *written = bind_written(flat, plain);
    if (!written->key || written->key->copies.count < 2)
        return NULL;
    Rules all = scopes_resolve(arena, flat, written, written->key->copies);
    for (size_t i = 0; i < all.count; i++)
        if (str_eq(all.items[i]->id, text))
            return all.items[i];
    return NULL;
}

Rules names_find(Arena *arena, const FileConfig *config, const Name *name) {
    FlatArray *flat = flat_array(config->array);
    const FlatRule *written = bind_written(flat, name->text);
    const Rule *scoped = NULL;
    if (name->is_question && !written->key)
        scoped = find_scoped(arena, config, name->text);
    Rules rules = {0};
    if (flat->array.incomplete && written->rule.status != RULE_KNOWN)
        return rules;
    PluginCopies copies = {0};
    if (written->key)
        copies = scopes_copies_in_view(arena, written->key, config->matched);
    if (!written->key || (name->is_question && !copies.count)) {
        PUSH(arena, rules, scoped ? scoped : &written->rule);
        return rules;
    }
    // The conflict has been reported, and until it is mended a comment means neither copy.
    if (copies.count > 1 && !name->is_question)
        return rules;
    return scopes_resolve(arena, flat, written, copies);
}

// A flat config can give a plugin any key, so the rule that is meant is often under another.
static void suggest_other_keys(Diagnostic *problem, const FileConfig *config, const char *text) {
    const char *slash = strrchr(text, '/'), *name = slash ? slash + 1 : text;
    for (size_t i = 0; i < config->plugins.count && problem->suggestions.count < 3; i++) {
        const Plugin *plugin = config->plugins.items[i];
        if (!value_get(value_get(plugin->install->members, "rules"), name))
            continue;
        const char *package = NULL;
        if (plugin->install->package->name)
            package = package_label(problem->arena, plugin->install->package);
        diag_suggest(problem, str_concat(problem->arena, plugin->name, "/", name), package);
    }
}

static Diagnostic *refuse_unknown(const FileConfig *config, Level level, const Rule *rule,
                                  const char *text, Site site) {
    const ConfigArray *array = config->array;
    Arena *arena = array->arena;
    Diagnostic *problem = DIAG(array->run->diagnostics, level, CODE_UNKNOWN_RULE, site,
                               "there is no rule \"%s\"", text);
    diag_note(problem, "It is not among those of %s.", rule_provider(arena, array, rule));
    Strings known;
    const char *prefix = "";
    if (rule->plugin) {
        known = install_names(arena, rule->plugin->install, "rules");
        prefix = str_concat(arena, rule->plugin->name, "/", "");
    } else {
        known = core_rule_names(array->core, arena);
    }
    diag_suggest_all(problem, prefix, spelling_suggest(arena, rule->name, known));
    suggest_other_keys(problem, config, text);
    diag_help(problem, "correct the name or remove it; this version may have dropped the rule");
    return problem;
}

static void note_registrations(Diagnostic *problem, const FlatArray *flat, const PluginKey *key) {
    enum { MOST_SHOWN = 4 };
    diag_note(problem, "The plugin is registered only for:");
    for (size_t i = 0, shown = 0; i < key->copies.count; i++) {
        const PluginCopy *copy = key->copies.items[i];
        for (size_t j = 0; j < copy->blocks.count && shown++ < MOST_SHOWN; j++)
            diag_note(problem, "  %s, by %s",
                      selector_label(problem->arena, copy->blocks.items[j]->entry.selector),
                      block_label(flat, copy->blocks.items[j]));
    }
}

// ["a", "b"] as it would be written, or NULL when the selector cannot be written so simply.
static const char *files_of(Arena *arena, const Selector *selector) {
    Strings texts = {0};
    for (size_t i = 0; selector && !selector->outer && i < selector->files.count; i++) {
        const Pattern *pattern = &selector->files.items[i];
        if (pattern->also || strpbrk(pattern->text, " <\"\\"))
            return NULL;
        PUSH(arena, texts, str_concat(arena, "\"", pattern->text, "\""));
    }
    if (!texts.count || selector->excluded.count)
        return NULL;
    return str_concat(arena, "[", strings_join(arena, texts, ", "), "]");
}

static Diagnostic *refuse_too_wide(const FileConfig *config, Level level, const PluginKey *key,
                                   const char *text, Site site, bool in_own_block) {
    const FlatArray *flat = flat_array(config->array);
    Diagnostic *problem =
        DIAG(flat->array.run->diagnostics, level, CODE_UNKNOWN_PLUGIN, site,
             "\"%s\" is used for files that do not get the plugin \"%s\"", text, key->name);
    diag_note(problem, "ESLint fails on %s.", host_show(flat->array.run->host, config->file));
    note_registrations(problem, flat, key);
    const char *files =
        files_of(problem->arena, key->copies.items[0]->blocks.items[0]->entry.selector);
    if (in_own_block && files)
        diag_help(problem, "give this block files: %s, or register the plugin in it too", files);
    else
        diag_help(problem,
                  "%sregister the same plugin object for these files too: { plugins: { \"%s\": "
                  "plugin } }",
                  in_own_block ? "give this block the same \"files\", or " : "", key->name);
    return problem;
}

static Diagnostic *refuse_unregistered(const FileConfig *config, Level level, const char *text,
                                       Site site) {
    const FlatArray *flat = flat_array(config->array);
    Arena *arena = flat->array.arena;
    PluginReference reference = reference_of_rule(arena, text);
    Diagnostic *problem =
        DIAG(flat->array.run->diagnostics, level, CODE_UNKNOWN_PLUGIN, site,
             "no block registers the plugin \"%s\" of \"%s\"", reference.key, text);
    suggest_other_keys(problem, config, text);
    Strings near = {0};
    if (!problem->suggestions.count)
        near = spelling_suggest(arena, reference.key, map_keys(arena, &flat->keys));
    for (size_t i = 0; i < near.count; i++)
        diag_suggest(problem, str_concat(arena, near.items[i], "/", reference.name), NULL);
    if (strstr(text, SCOPE_SEPARATOR))
        diag_help(problem,
                  "drop the scope: in a flat config a plugin has only the key that it is given");
    else
        diag_help(problem, "import %s and add { plugins: { \"%s\": plugin } }, or remove this",
                  naming_long(arena, reference.key, PLUGIN_PREFIX), reference.key);
    return problem;
}

static Diagnostic *refuse(const FileConfig *config, Level level, const Rule *rule, const char *text,
                          Site site, bool in_own_block) {
    const PluginKey *key = ((const FlatRule *)rule)->key;
    text = str_copy(config->array->arena, text);
    if (rule->status == RULE_UNKNOWN)
        return refuse_unknown(config, level, rule, text, site);
    if (key && config->file)
        return refuse_too_wide(config, level, key, text, site, in_own_block);
    return refuse_unregistered(config, level, text, site);
}

void names_refuse(const FileConfig *config, const Rule *rule, const Name *name) {
    refuse(config, LEVEL_ERROR, rule, name->text, name->site, false);
}

void names_refuse_setting(const FileConfig *config, Level level, const Rule *rule,
                          const Setting *setting, size_t others) {
    const void *key[] = {setting, rule};
    if (!map_add_bytes(config->array->arena, &flat_array(config->array)->refused, (const void *)key,
                       sizeof key))
        return;
    const Origin *origin = setting->origin;
    Site site = setting_site(setting);
    site.otherwise = NULL;
    if (origin == setting->entry->origin)
        site.otherwise = &((const Block *)setting->entry)->value->span;
    Diagnostic *problem = refuse(config, level, rule, setting->member->key,
                                 origin_own_site(origin, site), setting->entry->origin->own);
    if (others)
        diag_note(problem, "The same goes for %s of that block.",
                  str_count(problem->arena, others, "more rule"));
    if (origin->own || !origin->package)
        return;
    diag_note(problem, "%s turns it on, at %s.", package_label(problem->arena, origin->package),
              host_show_site(config->array->run->host, site));
    if (rule->status == RULE_UNKNOWN) {
        problem->suggestions.count = 0;
        diag_help(problem,
                  "install versions of the two that go together, or end your config with { rules: "
                  "{ \"%s\": \"off\" } }",
                  setting->member->key);
        advice_check_rule_peers(config->array, problem, rule, origin->source);
    }
}

void names_refuse_environment(const FileConfig *config, const Name *name) {
    const FlatArray *flat = flat_array(config->array);
    Diagnostics *diagnostics = flat->array.run->diagnostics;
    Diagnostic *problem;
    if (flat->policy.major > 9)
        problem = DIAG_ERROR(diagnostics, CODE_INVALID_COMMENT, name->site,
                             "ESLint 10 refuses eslint-env comments");
    else
        problem = DIAG_WARNING(diagnostics, CODE_LOST_TEXT, name->site,
                               "an eslint-env comment has no effect under a flat config");
    diag_help(
        problem,
        "remove it, and set languageOptions.globals for this file, or write /* global name */");
}
