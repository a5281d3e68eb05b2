// Applies one config file: its "extends" first, then its own keys, then its overrides.
#include "eslintrc/loader.h"

#include "base/bounds.h"
#include "base/path.h"
#include "model/blame.h"
#include "model/unreadable.h"
#include "packages/naming.h"

static void apply_body(Loader *l, const Visit *visit, const Body *body, const Selector *outer,
                       const Layer *around);

static void abandon(Loader *l, Site site, int limit, const char *of_what) {
    Diagnostic *error = DIAG_ERROR(l->diagnostics, CODE_LIMIT_EXCEEDED, site,
                                   "the tree has more than %d %s", limit, of_what);
    diag_help(error, "extend fewer configs, and each of them once; a config is applied again each "
                     "time it is reached");
    l->tree->array.abandoned = l->tree->array.incomplete = true;
}

static bool is_cycle(Loader *l, const Visit *visit, Site site) {
    const ConfigFile *file = visit->file;
    const Origin *same = visit->origin.parent;
    while (same && visit_of(same)->file != file &&
           !(file->real_path && visit_of(same)->file->real_path == file->real_path))
        same = same->parent;
    if (!same)
        return false;
    Diagnostic *error = DIAG_ERROR(l->diagnostics, CODE_EXTENDS_CYCLE, site,
                                   "\"%s\" ends up extending itself", visit->origin.step);
    diag_note(error, "%s", strings_join(l->arena, origin_chain(l->arena, &visit->origin), " > "));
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

static void start_node(Loader *l, TreeNode *node, const Visit *visit) {
    const Package *package = host_package(l->host, visit->file->path);
    node->first = &visit->origin;
    node->base = visit->file->directory;
    node->package = package->name ? package : NULL;
    if (!node->supplier && package->name &&
        str_eq(naming_short(l->arena, package->name, CONFIG_PREFIX), node->name))
        node->title = package->name;
}

static void enter(Loader *l, Visit *visit) {
    TreeNode *node = visit->origin.node;
    const ConfigFile *file = visit->file;
    if (node->parent && !node->first)
        start_node(l, node, visit);
    node_add_file(l->arena, node, loader_place_of(file));
    if (file->evaluation && file->real_path) {
        Numbers *numbers = MAP_ENSURE(l->arena, &l->tree->visit_numbers, file->real_path, Numbers);
        PUSH(l->arena, *numbers, visit->number);
    }
    loader_note_effects(l, file->evaluation);
}

static void describe_origin(Loader *l, Visit *visit) {
    Origin *origin = &visit->origin;
    const ConfigFile *file = visit->file;
    origin->file = file->path;
    origin->directory = file->directory;
    origin->source = file->source;
    origin->evaluation = file->evaluation;
    if (!file->directory)
        origin->package = l->tree->array.core->package;
    else if (file->path && (!origin->own || origin->node->parent))
        origin->package = host_package(l->host, file->path);
    if (file->path)
        blame_note(l->tree->array.run, origin);
}

void apply_file(Loader *l, Visit *visit, const Selector *selector, Site site) {
    const ConfigFile *file = visit->file;
    NodeFile place = loader_place_of(file);
    visit->number = ++l->visits;
    describe_origin(l, visit);
    if (map_add_bytes(l->arena, &l->seen, (const void *)&file, sizeof(void *)))
        diag_add_all(l->diagnostics, file->problems);
    if (visit->depth > LIMIT_EXTENDS_DEPTH) {
        abandon(l, site, LIMIT_EXTENDS_DEPTH, "levels of \"extends\"");
    } else if (l->visits > LIMIT_APPLICATIONS) {
        abandon(l, site, LIMIT_APPLICATIONS, "applications of configs");
    } else if (file->read_error) {
        const Diagnostic *error =
            refuse_unreadable(l->host, l->diagnostics, site, file->path, file->read_error);
        loader_mark_broken(l, visit->origin.node, place, error->code);
    } else if (!file->body) {
        loader_mark_broken(l, visit->origin.node, place, first_error(file->problems));
    } else if (is_cycle(l, visit, site)) {
        loader_mark_broken(l, visit->origin.node, place, CODE_EXTENDS_CYCLE);
    } else {
        enter(l, visit);
        apply_body(l, visit, file->body, selector, NULL);
    }
}

static void apply_extends(Loader *l, const Visit *visit, const Value *entry,
                          const Selector *selector) {
    Site site = {visit->file->source, &entry->span};
    Visit *next = NEW(l->arena, Visit);
    *next = (Visit){.origin = {.node = visit->origin.node,
                               .parent = &visit->origin,
                               .step = entry->text,
                               .named_at = site},
                    .match_base = visit->match_base,
                    .plugin_base = visit->plugin_base,
                    .depth = visit->depth + 1};
    if (extends_follow(l, next, site))
        apply_file(l, next, selector, site);
}

static const Selector *add_selector(Loader *l, const Visit *visit, const Override *override,
                                    const Selector *outer) {
    Selector *selector = NEW(l->arena, Selector);
    *selector =
        (Selector){.files = override->files,
                   .excluded = override->excluded,
                   .outer = outer,
                   .base = visit->match_base,
                   .adds_files = !override->ends_with_wildcard && (!outer || outer->adds_files),
                   .index = l->tree->array.selectors.count,
                   .site = override->site};
    PUSH(l->arena, l->tree->array.selectors, selector);
    return selector;
}

// The references in it are bound once the tree is whole.
static Layer *new_layer(Loader *l, const Visit *visit, const Body *body, const Selector *outer) {
    Layer *layer = NEW(l->arena, Layer);
    *layer = (Layer){.body = body, .visit = visit};
    layer->entry =
        (Entry){.origin = &visit->origin,
                .selector = body->override ? add_selector(l, visit, body->override, outer) : outer,
                .selects = body->override != NULL,
                .site = body->override ? body->override->site : (Site){0},
                .globals = body->globals,
                .parser_options = body->parser_options,
                .settings = body->settings,
                .no_inline_config = body->no_inline_config,
                .report_unused = body->report_unused,
                .ignore_patterns = body->ignore_patterns};
    l->tree->ignores_vary |= layer->entry.selector && body->ignore_patterns;
    return layer;
}

// A processor named like ".vue" applies to such files wherever its plugin is declared.
static void add_implicit_processors(Loader *l, const Layer *declaring, PluginUse use) {
    Strings names = use.plugin->install ? install_names(l->arena, use.plugin->install, "processors")
                                        : (Strings){0};
    for (size_t i = 0; i < names.count; i++) {
        Glob *glob =
            names.items[i][0] == '.'
                ? glob_compile(l->arena, str_concat(l->arena, "*", names.items[i], ""), true)
                : NULL;
        if (!glob)
            continue;
        Override *override = NEW(l->arena, Override);
        *override = (Override){.ends_with_wildcard = true, .site = use.site}; // it adds no files
        PUSH(l->arena, override->files,
             (Pattern){.text = glob->pattern, .glob = glob, .site = use.site});
        Body *body = NEW(l->arena, Body);
        *body = (Body){.source = use.site.source,
                       .override = override,
                       .processor = value_string(l->arena, names.items[i])};
        Layer *layer = new_layer(l, declaring->visit, body, declaring->entry.selector);
        layer->implicit = use.plugin;
        PUSH(l->arena, l->entries, &layer->entry);
    }
}

static void find_parser(Loader *l, Layer *layer) {
    const Value *name = layer->body->parser;
    Found found = search_for(l, layer->visit, SEARCH_PARSER, name->text, NULL);
    Parser *parser = &layer->entry.parser;
    *parser = (Parser){
        .name = name->text, .file = found.lookup->path, .site = {layer->body->source, &name->span}};
    if (!parser->file && str_eq(name->text, "espree")) { // ESLint falls back to its own
        const char *eslint = l->tree->array.core->entry;
        parser->file =
            eslint ? host_find(l->host, path_parent(l->arena, eslint), "espree", false)->path
                   : NULL;
        parser->file = parser->file ? parser->file : "espree";
    }
    if (!parser->file)
        parser->problem = search_explain(l, layer->visit, SEARCH_PARSER, &found, parser->site);
}

static void apply_body(Loader *l, const Visit *visit, const Body *body, const Selector *outer,
                       const Layer *around) {
    l->settings += 4 + value_count(body->rules) + value_count(body->env) + body->plugins.count +
                   body->extends.count;
    if (l->settings > LIMIT_SETTINGS) {
        abandon(l, (Site){body->source, NULL}, LIMIT_SETTINGS, "settings");
        return;
    }
    Layer *layer = new_layer(l, visit, body, outer);
    layer->around = around;
    size_t before = l->entries.count;
    plugins_expect(l, visit, body);
    for (size_t i = 0; i < body->extends.count && !l->tree->array.abandoned; i++)
        apply_extends(l, visit, body->extends.items[i], layer->entry.selector);
    if (l->tree->array.abandoned)
        return;
    if (body->parser)
        find_parser(l, layer);
    for (size_t i = 0; i < body->plugins.count; i++) {
        Site site = {body->source, &body->plugins.items[i]->span};
        Plugin *plugin = plugins_declare(l, visit, body->plugins.items[i]->text, site);
        if (!plugin)
            continue;
        if (plugin != visit->origin.node->supplier)
            map_add_bytes(l->arena, &l->declared, (const void *)&plugin, sizeof(void *));
        PUSH(l->arena, layer->entry.plugins, (PluginUse){plugin, site});
        add_implicit_processors(l, layer, LAST(layer->entry.plugins));
    }
    layer->brought = l->entries.count - before;
    PUSH(l->arena, l->entries, &layer->entry);
    for (size_t i = 0; i < body->overrides.count && !l->tree->array.abandoned; i++)
        apply_body(l, visit, body->overrides.items[i], layer->entry.selector,
                   body->override ? layer : NULL);
}
