#include "eslintrc/load.h"

#include "base/bounds.h"
#include "base/path.h"
#include "eslintrc/loader.h"
#include "script/failure.h"

static void apply_body(Loader *l, const Visit *visit, const Body *body, const Condition *outer);

static void abandon(Loader *l, Site site, int limit, const char *of_what) {
    Diagnostic *error = DIAG_ERROR(l->diagnostics, CODE_LIMIT_EXCEEDED, site,
                                   "the tree has more than %d %s", limit, of_what);
    diag_help(error, "extend fewer configs, and each of them once; a config is applied again each "
                     "time it is reached");
    l->tree->abandoned = l->tree->incomplete = true;
}

static void add_file(Loader *l, Node *node, const char *path, const char *broken) {
    NodeFile *file = MAP_ENSURE(l->arena, &node->files, path, NodeFile);
    file->path = path;
    file->broken = broken ? broken : file->broken;
}

void loader_mark_broken(Loader *l, Node *node, const char *path, Code code) {
    l->tree->incomplete = true;
    if (node->parent && !node->base_visit)
        node->broken = code_name(code);
    else
        add_file(l, node, path, code_name(code));
}

static bool is_cycle(Loader *l, const Visit *visit, Site site) {
    const ConfigFile *file = visit->file;
    const Visit *same = visit->parent;
    while (same && same->file != file &&
           !(file->real_path && same->file->real_path == file->real_path))
        same = same->parent;
    if (!same)
        return false;
    Diagnostic *error = DIAG_ERROR(l->diagnostics, CODE_EXTENDS_CYCLE, site,
                                   "\"%s\" ends up extending itself", visit->label);
    diag_note(error, "%s", strings_join(l->arena, visit_chain(l->arena, visit), " > "));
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

static void enter(Loader *l, Visit *visit) {
    Node *node = visit->node;
    const ConfigFile *file = visit->file;
    if (node->parent && !node->base_visit) {
        node->base_visit = visit;
        node->base = path_parent(l->arena, file->path);
        node->package = host_package(l->host, file->path);
        node->package = node->package->name ? node->package : NULL;
    }
    add_file(l, node, source_name(file->source), NULL);
    if (file->evaluation && file->real_path) {
        Numbers *numbers = MAP_ENSURE(l->arena, &l->tree->visit_numbers, file->real_path, Numbers);
        PUSH(l->arena, *numbers, visit->number);
    }
    loader_note_effects(l, file->evaluation);
}

static void apply_file(Loader *l, Visit *visit, const Condition *condition, Site site) {
    const ConfigFile *file = visit->file;
    const char *path = config_file_place(file);
    visit->number = ++l->visits;
    if (map_add_bytes(l->arena, &l->seen, (const void *)&file, sizeof(void *)))
        diag_add_all(l->diagnostics, file->problems);
    if (visit->depth > LIMIT_EXTENDS_DEPTH) {
        abandon(l, site, LIMIT_EXTENDS_DEPTH, "levels of \"extends\"");
    } else if (l->visits > LIMIT_APPLICATIONS) {
        abandon(l, site, LIMIT_APPLICATIONS, "applications of configs");
    } else if (file->read_error) {
        const Diagnostic *error =
            store_refuse_unreadable(l->tree->store, l->diagnostics, site, path, file->read_error);
        loader_mark_broken(l, visit->node, path, error->code);
    } else if (!file->body) {
        loader_mark_broken(l, visit->node, path, first_error(file->problems));
    } else if (is_cycle(l, visit, site)) {
        loader_mark_broken(l, visit->node, path, CODE_EXTENDS_CYCLE);
    } else {
        enter(l, visit);
        apply_body(l, visit, file->body, condition);
    }
}

static void apply_extends(Loader *l, const Visit *visit, const Value *entry,
                          const Condition *condition) {
    Site site = {visit->file->source, &entry->span};
    Visit *next = NEW(l->arena, Visit);
    *next = (Visit){.node = visit->node,
                    .parent = visit,
                    .label = entry->text,
                    .match_base = visit->match_base,
                    .plugin_base = visit->plugin_base,
                    .depth = visit->depth + 1};
    if (extends_follow(l, next, site))
        apply_file(l, next, condition, site);
}

static const Condition *add_condition(Loader *l, const Visit *visit, const Patterns *patterns,
                                      const Condition *outer) {
    Condition *condition = NEW(l->arena, Condition);
    *condition = (Condition){patterns, outer, visit->match_base,
                             !patterns->ends_with_wildcard && (!outer || outer->adds_files),
                             l->tree->conditions.count};
    PUSH(l->arena, l->tree->conditions, condition);
    return condition;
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
        Patterns *patterns = NEW(l->arena, Patterns);
        *patterns = (Patterns){.ends_with_wildcard = true, .site = use.site}; // it adds no files
        PUSH(l->arena, patterns->files, glob);
        Body *body = NEW(l->arena, Body);
        *body = (Body){.source = use.site.source,
                       .patterns = patterns,
                       .processor = value_string(l->arena, names.items[i])};
        Layer *layer = NEW(l->arena, Layer);
        *layer = (Layer){body, declaring->visit,
                         add_condition(l, declaring->visit, patterns, declaring->condition),
                         .implicit = use.plugin};
        PUSH(l->arena, l->layers, layer);
    }
}

static void find_parser(Loader *l, Layer *layer) {
    const Value *name = layer->body->parser;
    Found found = search_for(l, layer->visit, SEARCH_PARSER, name->text, NULL);
    layer->parser = found.lookup->path;
    if (!layer->parser && str_eq(name->text, "espree")) { // ESLint falls back to its own
        const char *eslint = l->tree->core->entry;
        layer->parser =
            eslint ? host_find(l->host, path_parent(l->arena, eslint), "espree", false)->path
                   : NULL;
        layer->parser = layer->parser ? layer->parser : "espree";
    }
    if (!layer->parser)
        layer->parser_problem = search_explain(l, layer->visit, SEARCH_PARSER, &found,
                                               (Site){layer->body->source, &name->span});
}

static void apply_body(Loader *l, const Visit *visit, const Body *body, const Condition *outer) {
    l->settings += 4 + value_count(body->rules) + value_count(body->env) + body->plugins.count +
                   body->extends.count;
    if (l->settings > LIMIT_SETTINGS) {
        abandon(l, (Site){body->source, NULL}, LIMIT_SETTINGS, "settings");
        return;
    }
    Layer *layer = NEW(l->arena, Layer);
    *layer = (Layer){body, visit,
                     .condition =
                         body->patterns ? add_condition(l, visit, body->patterns, outer) : outer};
    plugins_expect(l, visit, body);
    for (size_t i = 0; i < body->extends.count && !l->tree->abandoned; i++)
        apply_extends(l, visit, body->extends.items[i], layer->condition);
    if (l->tree->abandoned)
        return;
    if (body->parser)
        find_parser(l, layer);
    for (size_t i = 0; i < body->plugins.count; i++) {
        Site site = {body->source, &body->plugins.items[i]->span};
        Plugin *plugin = plugins_declare(l, visit, body->plugins.items[i]->text, site);
        if (!plugin)
            continue;
        plugin->declared |= plugin != visit->node->supplier;
        PUSH(l->arena, layer->uses, (PluginUse){plugin, site});
        add_implicit_processors(l, layer, LAST(layer->uses));
    }
    PUSH(l->arena, l->layers, layer);
    for (size_t i = 0; i < body->overrides.count && !l->tree->abandoned; i++)
        apply_body(l, visit, body->overrides.items[i], layer->condition);
}

static Visit *top_visit(Loader *l, const TopFile *top) {
    const ConfigFile *file = top->file;
    const char *directory = path_parent(l->arena, file->path);
    Visit *visit = NEW(l->arena, Visit);
    *visit = (Visit){.file = file,
                     .node = l->tree->root,
                     .own = true,
                     .label = host_show(l->host, config_file_place(file)),
                     .match_base = top->match_base ? top->match_base : directory,
                     .plugin_base = l->plugins_directory ? l->plugins_directory : directory};
    return visit;
}

// ESLint loads its flags, then the cascade from the inside out. The order shows only in which
// configs a patch of ESLint's lookup reaches.
static void apply_top_files(Loader *l, const Roots *roots, Visit **visits) {
    size_t count = roots->files.count;
    Layers *parts = NEW_ARRAY(l->arena, Layers, count);
    for (size_t step = 0; step < count && !l->tree->abandoned; step++) {
        size_t i = roots->mode == MODE_ESLINT ? count - 1 - step : step;
        l->layers = (Layers){0};
        apply_file(l, visits[i], NULL, (Site){0});
        parts[i] = l->layers;
    }
    for (size_t i = 0; i < count; i++)
        for (size_t j = 0; j < parts[i].count; j++)
            PUSH(l->arena, l->tree->layers, parts[i].items[j]);
}

static void load_rule_directory(Loader *l, const char *directory) {
    if (fs_kind(&l->host->fs, directory) != FS_DIRECTORY) {
        diag_help(DIAG_ERROR(l->diagnostics, CODE_FILE_NOT_FOUND, (Site){0},
                             "--rulesdir %s is not a directory", host_show(l->host, directory)),
                  "check the path");
        return;
    }
    Install *install = store_install(l->tree->store, JOB_RULES_DIRECTORY, directory);
    if (install->evaluation->failure)
        diag_add(l->diagnostics,
                 failure_explain(l->host, install->evaluation->failure, directory, (Site){0}));
    else
        PUSH(l->arena, l->tree->rule_directories, install);
}

Tree *tree_load(Arena *arena, Store *store, const Roots *roots, Diagnostics *diagnostics) {
    Host *host = store->host;
    Tree *tree = NEW(arena, Tree);
    *tree = (Tree){arena, store, roots->mode, .root = NEW(arena, Node),
                   .ignore_file = roots->ignore_file};
    Loader l = {tree, arena, host, diagnostics, .plugins_directory = roots->plugins_directory};
    Visit **visits = NEW_ARRAY(arena, Visit *, roots->files.count);
    const char *innermost = host->cwd;
    tree->root->base = host->cwd;
    for (size_t i = 0; i < roots->files.count; i++) {
        const ConfigFile *file = roots->files.items[i].file;
        visits[i] = top_visit(&l, &roots->files.items[i]);
        PUSH(arena, tree->top_files, file);
        add_file(&l, tree->root, config_file_place(file), NULL);
        innermost = file->real_path ? path_parent(arena, file->real_path) : innermost;
        if (i == 0)
            tree->root->base = innermost, tree->root->base_visit = visits[0];
    }
    tree->core = roots->eslint_from_cwd ? core_find(store, host->cwd, innermost)
                                        : core_find(store, innermost, host->cwd);
    for (size_t i = 0; i < roots->rule_directories.count; i++)
        load_rule_directory(&l, roots->rule_directories.items[i]);
    apply_top_files(&l, roots, visits);
    plugins_finish(&l);
    if (tree->abandoned)
        tree->layers.count = tree->conditions.count = tree->plugins.count = 0;
    return tree;
}

bool tree_is_root(const Tree *tree) {
    for (size_t i = tree->layers.count; i-- > 0;)
        if (tree->layers.items[i]->body->root && !tree->layers.items[i]->condition)
            return tree->layers.items[i]->body->root->truth;
    return false;
}
