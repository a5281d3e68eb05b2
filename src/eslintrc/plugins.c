// Declares and loads the plugins that configs name, and finds the configs of plugins.
#include "eslintrc/loader.h"

#include "base/spelling.h"
#include "eslintrc/reference.h"
#include "host/failure.h"
#include "model/advice.h"
#include "packages/naming.h"

#define PLUGIN_ENTRY "plugin:"

// The text between "plugin:" and the last slash, or NULL.
static const char *plugin_part(Arena *arena, const char *entry) {
    const char *start = entry + strlen(PLUGIN_ENTRY), *slash = strrchr(entry, '/');
    if (!str_starts(entry, PLUGIN_ENTRY) || !slash)
        return NULL;
    return str_slice(arena, start, (size_t)(slash - start));
}

static void expect(Loader *loader, const Visit *visit, const char *name) {
    // A search that needs Node would wait for it, and the point of loading early is not to wait.
    if (!name || naming_is_path(name) || loader->resolver_is_hooked || loader->host->plug_and_play)
        return;
    const char *entry = search_for(loader, visit, SEARCH_PLUGIN,
                                   naming_long(loader->arena, name, PLUGIN_PREFIX), NULL)
                            .lookup->path;
    if (entry && !(visit->origin.node->providing_plugin &&
                   str_eq(visit->origin.node->providing_plugin->name, name)))
        evaluator_expect(loader->host->evaluator, JOB_PLUGIN, entry);
}

void plugins_expect(Loader *loader, const Visit *visit, const Body *body) {
    if (!(body->extends.count + body->plugins.count) ||
        !map_add_bytes(loader->arena, &loader->seen, (const void *)&body, sizeof(void *)))
        return;
    for (size_t i = 0; i < body->extends.count; i++)
        expect(loader, visit, plugin_part(loader->arena, body->extends.items[i]->text));
    for (size_t i = 0; i < body->plugins.count; i++)
        expect(loader, visit, body->plugins.items[i]->text);
}

static void load(Loader *loader, Plugin *plugin, const SearchResult *found, const char *written) {
    if (strpbrk(written, " \t\r\n")) {
        plugin->problem =
            diag_new(loader->diagnostics->arena, LEVEL_ERROR, CODE_INVALID_CONFIG, plugin->site,
                     "the plugin name \"%s\" has white space in it", written);
        diag_help(plugin->problem, "remove the space; each plugin is an entry of its own");
    } else if (!plugin->entry) {
        plugin->problem =
            search_explain(loader, visit_of(plugin->origin), SEARCH_PLUGIN, found, plugin->site);
    } else {
        Install *install = install_load(loader->tree->array.run, JOB_PLUGIN, plugin->entry);
        const Evaluation *evaluation = install->evaluation;
        loader_note_effects(loader, evaluation);
        if (evaluation->failure)
            plugin->problem =
                failure_explain(loader->host, evaluation->failure, evaluation->subject,
                                origin_user_site(plugin->origin, plugin->site));
        else
            plugin->install = install;
    }
    // A plugin that is too old for its config is often too old for ESLint too, and the config says
    // which version to move to.
    if (plugin->entry && plugin->problem)
        advice_check_peers(loader->tree->array.run, plugin->problem, plugin->origin,
                           host_package(loader->host, plugin->entry));
    // ESLint lets a plugin fail as long as no config that applies to the file needs it.
    if (plugin->problem && !loader->tree->policy->as_eslint)
        diag_add(loader->diagnostics, plugin->problem);
}

static Plugin *same_install(const TreeNode *node, const char *name, const char *entry) {
    if (node->providing_plugin && str_eq(node->providing_plugin->name, name) &&
        str_eq(node->providing_plugin->entry, entry))
        return node->providing_plugin;
    for (size_t i = 0; map_get(&node->plugins_by_name, name) && i < node->plugins.count; i++)
        if (str_eq(node->plugins.items[i]->name, name) &&
            str_eq(node->plugins.items[i]->entry, entry))
            return node->plugins.items[i];
    return NULL;
}

// In `unified` mode, an earlier declaration of the same install, to merge into. Otherwise NULL.
static Plugin *unified_with(Loader *loader, const char *name, const char *entry) {
    Plugins copies = node_plugins_below(loader->tree->array.root, name);
    for (size_t i = 0; loader->tree->policy->unifies && i < copies.count; i++)
        if (install_is_same(loader->host, copies.items[i]->entry, entry))
            return copies.items[i];
    return NULL;
}

Plugin *plugins_declare(Loader *loader, const Visit *visit, const char *written, Site site) {
    if (naming_is_path(written)) {
        diag_help(DIAG_ERROR(loader->diagnostics, CODE_INVALID_CONFIG, site,
                             "a plugin is named by its package, not by a path"),
                  "install it as a package (a \"file:\" dependency will do), or use --rulesdir");
        return NULL;
    }
    TreeNode *node = visit->origin.node;
    bool as_eslint = loader->tree->policy->as_eslint;
    const char *request = naming_long(loader->arena, written, PLUGIN_PREFIX);
    const char *name = naming_short(loader->arena, request, PLUGIN_PREFIX);
    if (!as_eslint && node->providing_plugin && str_eq(node->providing_plugin->name, name))
        return node->providing_plugin;
    SearchResult found = search_for(loader, visit, SEARCH_PLUGIN, request, &site);
    const char *entry = found.lookup->path;
    Plugin *plugin;
    if (as_eslint)
        plugin = same_install(node, name, entry);
    else
        plugin = map_get(&node->plugins_by_name, name);
    if (plugin && plugin->entry && entry && !str_eq(plugin->entry, entry))
        search_warn_second_install(loader, site, request, plugin->entry, entry);
    if (!plugin) {
        plugin = node_add_plugin(loader->arena, node,
                                 &(Plugin){.name = name,
                                           .in_use = unified_with(loader, name, entry),
                                           .entry = entry,
                                           .origin = &visit->origin,
                                           .found_from = found.from,
                                           .site = site});
        PUSH(loader->arena, loader->tree->array.plugins, plugin);
        load(loader, plugin, &found, written);
    }
    return plugin;
}

static Plugin *find_scoped(Loader *loader, const Visit *visit, const char *entry, const char *part,
                           Site site) {
    Reference reference = reference_split(loader->arena, part);
    reference.plugin = naming_canonical(loader->arena, reference.member, PLUGIN_PREFIX);
    Target target = reference_resolve(loader->arena, visit->origin.node, &reference);
    if (target.status == TARGET_FOUND)
        return target.plugins.items[0];
    WrittenReference mention = {entry, PLUGIN_ENTRY, strrchr(entry, '/'), visit->origin.node, site};
    if (!loader->tree->array.incomplete || target.status == TARGET_AMBIGUOUS)
        reference_report(loader->tree, loader->diagnostics, LEVEL_ERROR, &mention, &reference,
                         &target);
    return NULL;
}

static void report_config(Loader *loader, const Visit *visit, const Plugin *plugin,
                          const char *entry, Site site) {
    const char *name = strrchr(entry, '/') + 1;
    Diagnostic *error =
        DIAG_ERROR(loader->diagnostics, CODE_UNKNOWN_PLUGIN_CONFIG, site, "%s has no config \"%s\"",
                   package_label(loader->arena, plugin->install->package), name);
    Strings names = install_names(loader->arena, plugin->install, "configs");
    diag_suggest_all(error, str_slice(loader->arena, entry, (size_t)(name - entry)),
                     spelling_suggest(loader->arena, name, names));
    if (!names.count)
        diag_help(error,
                  "it has no configs at all: list it in \"plugins\" and set its rules yourself");
    else if (!error->suggestions.count)
        diag_help(error, "use %s", strings_list(loader->arena, names, "or", 12));
    advice_check_peers(loader->tree->array.run, error, &visit->origin, plugin->install->package);
}

// A plugin's flat config usually has an eslintrc form too, with a name like "recommended-legacy".
static void suggest_legacy(Loader *loader, const Plugin *plugin, const ConfigFile *file,
                           const char *entry) {
    if (!file->problems->list.count)
        return;
    Diagnostic *error = file->problems->list.items[0];
    if (error->code != CODE_FLAT_CONFIG || error->suggestions.count)
        return;
    const char *name = strrchr(entry, '/') + 1;
    Strings names = install_names(loader->arena, plugin->install, "configs");
    for (size_t i = 0; i < names.count; i++)
        if (strstr(names.items[i], name) &&
            (strstr(names.items[i], "legacy") || strstr(names.items[i], "eslintrc")))
            diag_suggest(
                error,
                str_format(loader->arena, "%.*s%s", (int)(name - entry), entry, names.items[i]),
                NULL);
}

const ConfigFile *plugins_find_config(Loader *loader, const Visit *visit, const char *entry,
                                      Site site, TreeNode **node) {
    const char *part = plugin_part(loader->arena, entry);
    if (!part) {
        Diagnostic *error = DIAG_ERROR(loader->diagnostics, CODE_INVALID_CONFIG, site,
                                       "\"%s\" names a plugin but no config of it", entry);
        diag_help(error, "write it like \"%s/recommended\"", entry);
        return NULL;
    }
    bool scoped = strstr(part, SCOPE_SEPARATOR) != NULL,
         as_eslint = loader->tree->policy->as_eslint;
    Plugin *plugin;
    if (scoped && !as_eslint)
        plugin = find_scoped(loader, visit, entry, part, site);
    else
        plugin = plugins_declare(loader, visit, part, site);
    if (!plugin)
        return NULL;
    if (scoped && as_eslint && plugin->problem)
        diag_help(plugin->problem,
                  "ESLint 8 has no scoped names; they take effect through `eslint-resolve export`");
    if (!scoped && plugin != visit->origin.node->providing_plugin)
        PUSH(loader->arena, loader->extended, (PluginUse){plugin, site});
    const char *name = strrchr(entry, '/');
    const char *scope = str_concat(loader->arena, PLUGIN_ENTRY, plugin->name, name);
    *node = node_child(loader->arena, scoped ? plugin->owner : visit->origin.node, scope, scope);
    if (!(*node)->providing_plugin)
        (*node)->providing_plugin = plugin;
    if (plugin->problem) {
        diag_add(loader->diagnostics, plugin->problem);
        (*node)->broken = code_name(plugin->problem->code);
        return NULL;
    }
    const ConfigFile *file =
        store_plugin_config(loader->tree->store, plugin->install, name + 1, site);
    if (file) {
        suggest_legacy(loader, plugin, file, entry);
    } else {
        report_config(loader, visit, plugin, entry, site);
        (*node)->broken = code_name(CODE_UNKNOWN_PLUGIN_CONFIG);
    }
    return file;
}

// ESLint takes a plugin's rules from the first config that loads one of that name.
static void fill_namespace(Tree *tree) {
    for (size_t i = 0; i < tree->array.entries.count; i++) {
        const Entry *entry = tree->array.entries.items[i];
        for (size_t j = 0; j < entry->plugins.count; j++) {
            Plugin *plugin = entry->plugins.items[j].plugin;
            void **slot = map_slot(tree->array.arena, &tree->namespace, plugin->name);
            if (!*slot || (!((Plugin *)*slot)->install && plugin->install))
                *slot = plugin;
        }
    }
    for (size_t i = 0; i < tree->array.plugins.count; i++)
        tree->array.plugins.items[i]->in_use =
            map_get(&tree->namespace, tree->array.plugins.items[i]->name);
}

static void refuse_undeclared(Loader *loader) {
    for (size_t i = 0; i < loader->extended.count; i++) {
        PluginUse use = loader->extended.items[i];
        if (!map_get_bytes(&loader->declared, (const void *)&use.plugin, sizeof(void *)))
            diag_help(DIAG_ERROR(loader->diagnostics, CODE_UNDECLARED_PLUGIN, use.site,
                                 "\"%s\" is not in \"plugins\", so its configs cannot be extended",
                                 use.plugin->name),
                      "add \"%s\" to \"plugins\", or use --mode scoped", use.plugin->name);
    }
}

void plugins_finish(Loader *loader) {
    Tree *tree = loader->tree;
    for (size_t i = 0; i < tree->array.plugins.count; i++) {
        Plugin *plugin = tree->array.plugins.items[i];
        if (tree->policy->as_eslint || tree->array.abandoned)
            plugin->id = plugin->name;
        else if (plugin->in_use == plugin)
            plugin->id = reference_to(loader->arena, tree->array.root, plugin);
        else
            plugin->id = plugin->in_use->id;
    }
    if (tree->policy->as_eslint)
        fill_namespace(tree);
    else if (!tree->policy->lenient)
        refuse_undeclared(loader);
}
