// Applies one config file: its "extends" first, then its own keys, then its overrides.
#include "eslintrc/loader.h"

#include "base/bounds.h"
#include "base/path.h"
#include "model/advice.h"
#include "model/unreadable.h"
#include "packages/naming.h"

static void apply_body(Loader *loader, const Visit *visit, const Body *body, const Selector *outer,
                       const Layer *around);

static void abandon(Loader *loader, Site site, int limit, const char *of_what) {
    Diagnostic *error = DIAG_ERROR(loader->diagnostics, CODE_LIMIT_EXCEEDED, site,
                                   "the tree has more than %d %s", limit, of_what);
    diag_help(error, "extend fewer configs, and each of them once; a config is applied again each "
                     "time it is reached");
    loader->tree->array.abandoned = loader->tree->array.incomplete = true;
}

// Reports an error if the visit's file is already in the chain that extends it.
static bool is_cycle(Loader *loader, const Visit *visit, Site site) {
    const ConfigFile *file = visit->file;
    const Origin *same = visit->origin.parent;
    while (same && visit_of(same)->file != file &&
           !(file->real_path && visit_of(same)->file->real_path == file->real_path))
        same = same->parent;
    if (!same)
        return false;
    Diagnostic *error = DIAG_ERROR(loader->diagnostics, CODE_EXTENDS_CYCLE, site,
                                   "\"%s\" ends up extending itself", visit->origin.step);
    diag_note(error, "%s",
              strings_join(loader->arena, origin_chain(loader->arena, &visit->origin), " > "));
    diag_help(error,
              "remove one of these \"extends\", or move what the configs share into a third");
    return true;
}

static Code first_error(const Diagnostics *problems) {
    for (size_t i = 0; i < problems->list.count; i++)
        if (problems->list.items[i]->level == LEVEL_ERROR)
            return problems->list.items[i]->code;
    return CODE_INVALID_CONFIG;
}

static void start_node(Loader *loader, TreeNode *node, const Visit *visit) {
    const Package *package = host_package(loader->host, visit->file->path);
    node->first = &visit->origin;
    node->base = visit->file->directory;
    node->package = package->name ? package : NULL;
    if (!node->providing_plugin && package->name &&
        str_eq(naming_short(loader->arena, package->name, CONFIG_PREFIX), node->name))
        node->title = package->name;
}

static void enter(Loader *loader, Visit *visit) {
    TreeNode *node = visit->origin.node;
    const ConfigFile *file = visit->file;
    if (node->parent && !node->first)
        start_node(loader, node, visit);
    node_add_file(loader->arena, node, loader_node_file(file));
    if (file->evaluation && file->real_path) {
        VisitNumbers *numbers =
            MAP_ENSURE(loader->arena, &loader->tree->visit_numbers, file->real_path, VisitNumbers);
        PUSH(loader->arena, *numbers, visit->number);
    }
    loader_note_effects(loader, file->evaluation);
}

static void describe_origin(Loader *loader, Visit *visit) {
    Origin *origin = &visit->origin;
    const ConfigFile *file = visit->file;
    origin->file = file->path;
    origin->directory = file->directory;
    origin->source = file->source;
    origin->evaluation = file->evaluation;
    if (!file->directory)
        origin->package = loader->tree->array.core->package;
    else if (file->path && (!origin->own || origin->node->parent))
        origin->package = host_package(loader->host, file->path);
    if (file->path)
        advice_note_origin(loader->tree->array.run, origin);
}

void apply_file(Loader *loader, Visit *visit, const Selector *selector, Site site) {
    const ConfigFile *file = visit->file;
    NodeFile place = loader_node_file(file);
    visit->number = ++loader->visits;
    describe_origin(loader, visit);
    if (map_add_bytes(loader->arena, &loader->seen, (const void *)&file, sizeof(void *)))
        diag_add_all(loader->diagnostics, file->problems);
    if (visit->depth > LIMIT_EXTENDS_DEPTH) {
        abandon(loader, site, LIMIT_EXTENDS_DEPTH, "levels of \"extends\"");
    } else if (loader->visits > LIMIT_APPLICATIONS) {
        abandon(loader, site, LIMIT_APPLICATIONS, "applications of configs");
    } else if (file->read_error) {
        const Diagnostic *error = refuse_unreadable(loader->host, loader->diagnostics, site,
                                                    file->path, file->read_error);
        loader_mark_broken(loader, visit->origin.node, place, error->code);
    } else if (!file->body) {
        loader_mark_broken(loader, visit->origin.node, place, first_error(file->problems));
    } else if (is_cycle(loader, visit, site)) {
        loader_mark_broken(loader, visit->origin.node, place, CODE_EXTENDS_CYCLE);
    } else {
        enter(loader, visit);
        apply_body(loader, visit, file->body, selector, NULL);
    }
}

static void apply_extends(Loader *loader, const Visit *visit, const Value *entry,
                          const Selector *selector) {
    Site site = {visit->file->source, &entry->span};
    Visit *next = NEW(loader->arena, Visit);
    *next = (Visit){.origin = {.node = visit->origin.node,
                               .parent = &visit->origin,
                               .step = entry->text,
                               .named_at = site},
                    .match_base = visit->match_base,
                    .plugin_base = visit->plugin_base,
                    .depth = visit->depth + 1};
    if (extends_follow(loader, next, site))
        apply_file(loader, next, selector, site);
}

static const Selector *add_selector(Loader *loader, const Visit *visit, const Override *override,
                                    const Selector *outer) {
    Selector *selector = NEW(loader->arena, Selector);
    *selector =
        (Selector){.files = override->files,
                   .excluded = override->excluded,
                   .outer = outer,
                   .base = visit->match_base,
                   .adds_files = !override->ends_with_wildcard && (!outer || outer->adds_files),
                   .index = loader->tree->array.selectors.count,
                   .site = override->site};
    PUSH(loader->arena, loader->tree->array.selectors, selector);
    return selector;
}

// The layer's rules, environments and processor are filled in later, once the whole tree has
// loaded.
static Layer *new_layer(Loader *loader, const Visit *visit, const Body *body,
                        const Selector *outer) {
    Layer *layer = NEW(loader->arena, Layer);
    *layer = (Layer){.body = body, .visit = visit};
    layer->entry = (Entry){.origin = &visit->origin,
                           .selector = outer,
                           .globals = body->globals,
                           .parser_options = body->parser_options,
                           .settings = body->settings,
                           .no_inline_config = body->no_inline_config,
                           .report_unused = body->report_unused,
                           .ignore_patterns = body->ignore_patterns};
    if (body->override) {
        layer->entry.selector = add_selector(loader, visit, body->override, outer);
        layer->entry.selects = true;
        layer->entry.site = body->override->site;
    }
    loader->tree->ignores_vary |= layer->entry.selector && body->ignore_patterns;
    return layer;
}

// A processor named like ".vue" applies to such files wherever its plugin is declared.
static void add_implicit_processors(Loader *loader, const Layer *declaring, PluginUse use) {
    if (!use.plugin->install)
        return;
    Strings names = install_names(loader->arena, use.plugin->install, "processors");
    for (size_t i = 0; i < names.count; i++) {
        if (names.items[i][0] != '.')
            continue;
        Glob *glob =
            glob_compile(loader->arena, str_concat(loader->arena, "*", names.items[i], ""), true);
        if (!glob)
            continue;
        Override *override = NEW(loader->arena, Override);
        // Such a processor does not get a file linted, and neither does a pattern that ends with
        // "*".
        *override = (Override){.ends_with_wildcard = true, .site = use.site};
        PUSH(loader->arena, override->files,
             (Pattern){.text = glob->pattern, .glob = glob, .site = use.site});
        Body *body = NEW(loader->arena, Body);
        *body = (Body){.source = use.site.source,
                       .override = override,
                       .processor = value_string(loader->arena, names.items[i])};
        Layer *layer = new_layer(loader, declaring->visit, body, declaring->entry.selector);
        layer->implicit = use.plugin;
        PUSH(loader->arena, loader->entries, &layer->entry);
    }
}

static void find_parser(Loader *loader, Layer *layer) {
    const Value *name = layer->body->parser;
    SearchResult found = search_for(loader, layer->visit, SEARCH_PARSER, name->text, NULL);
    Parser *parser = &layer->entry.parser;
    *parser = (Parser){
        .name = name->text, .file = found.lookup->path, .site = {layer->body->source, &name->span}};
    if (!parser->file && str_eq(name->text, "espree")) { // ESLint falls back to its own
        const char *eslint = loader->tree->array.core->entry;
        if (eslint)
            parser->file =
                host_find(loader->host, path_parent(loader->arena, eslint), "espree", false)->path;
        if (!parser->file)
            parser->file = "espree";
    }
    if (!parser->file)
        parser->problem = search_explain(loader, layer->visit, SEARCH_PARSER, &found, parser->site);
}

static void apply_body(Loader *loader, const Visit *visit, const Body *body, const Selector *outer,
                       const Layer *around) {
    enum { BODY_WEIGHT = 4 }; // even an empty body counts toward the limit
    loader->settings += BODY_WEIGHT + value_count(body->rules) + value_count(body->env) +
                        body->plugins.count + body->extends.count;
    if (loader->settings > LIMIT_SETTINGS) {
        abandon(loader, (Site){body->source, NULL}, LIMIT_SETTINGS, "settings");
        return;
    }
    Layer *layer = new_layer(loader, visit, body, outer);
    layer->around = around;
    size_t before = loader->entries.count;
    plugins_expect(loader, visit, body);
    for (size_t i = 0; i < body->extends.count && !loader->tree->array.abandoned; i++)
        apply_extends(loader, visit, body->extends.items[i], layer->entry.selector);
    if (loader->tree->array.abandoned)
        return;
    if (body->parser)
        find_parser(loader, layer);
    for (size_t i = 0; i < body->plugins.count; i++) {
        Site site = {body->source, &body->plugins.items[i]->span};
        Plugin *plugin = plugins_declare(loader, visit, body->plugins.items[i]->text, site);
        if (!plugin)
            continue;
        if (plugin != visit->origin.node->providing_plugin)
            map_add_bytes(loader->arena, &loader->declared, (const void *)&plugin, sizeof(void *));
        PUSH(loader->arena, layer->entry.plugins, (PluginUse){plugin, site});
        add_implicit_processors(loader, layer, LAST(layer->entry.plugins));
    }
    layer->brought = loader->entries.count - before;
    PUSH(loader->arena, loader->entries, &layer->entry);
    for (size_t i = 0; i < body->overrides.count && !loader->tree->array.abandoned; i++)
        apply_body(loader, visit, body->overrides.items[i], layer->entry.selector,
                   body->override ? layer : NULL);
}
