#include "eslintrc/load.h"

#include "base/path.h"
#include "eslintrc/loader.h"
#include "host/failure.h"

static Visit *top_visit(Loader *loader, const TopFile *top) {
    const ConfigFile *file = top->file;
    NodeFile place = loader_node_file(file);
    Visit *visit = NEW(loader->arena, Visit);
    *visit = (Visit){
        .origin = {.node = loader->tree->array.root,
                   .own = true,
                   .file = file->path,
                   .source = file->source,
                   .step = place.path ? host_show(loader->host, place.path) : place.label},
        .file = file,
        .match_base = top->match_base ? top->match_base : file->directory,
        .plugin_base = loader->plugins_directory ? loader->plugins_directory : file->directory};
    return visit;
}

// ESLint loads its flags first, and then the cascade from the inside out. That order matters only
// when a config patches ESLint's lookup, since the patch affects the configs that load after it.
static void apply_top_files(Loader *loader, const TreeInputs *inputs, Visit **visits) {
    size_t count = inputs->files.count;
    // The other modes load from the outside in, so they note each patch beforehand.
    for (size_t i = 0; i < count && !loader->tree->policy->as_eslint; i++)
        loader_note_effects(loader, visits[i]->file->evaluation);
    Entries *parts = NEW_ARRAY(loader->arena, Entries, count);
    for (size_t step = 0; step < count && !loader->tree->array.abandoned; step++) {
        size_t i = loader->tree->policy->as_eslint ? count - 1 - step : step;
        loader->entries = (Entries){0};
        apply_file(loader, visits[i], NULL, (Site){0});
        parts[i] = loader->entries;
    }
    for (size_t i = 0; i < count; i++)
        for (size_t j = 0; j < parts[i].count; j++)
            PUSH(loader->arena, loader->tree->array.entries, parts[i].items[j]);
    for (size_t i = 0; i < loader->tree->array.entries.count; i++)
        tree_layer(loader->tree, i)->index = i;
}

static void load_rule_directory(Loader *loader, const char *directory) {
    if (fs_kind(&loader->host->fs, directory) != FS_DIRECTORY) {
        diag_help(DIAG_ERROR(loader->diagnostics, CODE_FILE_NOT_FOUND, (Site){0},
                             "--rulesdir %s is not a directory",
                             host_show(loader->host, directory)),
                  "check the path");
        return;
    }
    Install *install = install_load(loader->tree->array.run, JOB_RULES_DIRECTORY, directory);
    if (install->evaluation->failure)
        diag_add(loader->diagnostics,
                 failure_explain(loader->host, install->evaluation->failure, directory, (Site){0}));
    else
        PUSH(loader->arena, loader->tree->rule_directories, install);
}

// `eslint` mode loads a cascade from the inside out, but it is shown in the order it applies.
static void order_children(Tree *tree) {
    TreeNode *root = tree->array.root;
    Map ordered = {0};
    for (size_t i = 0; i < tree->array.entries.count; i++) {
        const TreeNode *node = tree->array.entries.items[i]->origin->node;
        if (node->parent == root)
            map_put(tree->array.arena, &ordered, node->name, node);
    }
    for (size_t i = 0; i < root->children.count; i++)
        map_put(tree->array.arena, &ordered, root->children.items[i].key,
                root->children.items[i].value);
    root->children = ordered;
}

Tree *tree_load(Arena *arena, Store *store, const TreeInputs *inputs, Diagnostics *diagnostics) {
    Host *host = store->host;
    Tree *tree = NEW(arena, Tree);
    *tree = (Tree){.array = {.run = store->run,
                             .arena = arena,
                             .root = NEW(arena, TreeNode),
                             .ignore_file = inputs->ignore_file,
                             .lists_every_rule = store->policy->as_eslint},
                   .store = store,
                   .policy = store->policy,
                   .diagnostics = diagnostics};
    Loader loader = {tree, arena, host, diagnostics,
                     .plugins_directory = inputs->plugins_directory};
    Visit **visits = NEW_ARRAY(arena, Visit *, inputs->files.count);
    const char *innermost = host->cwd, *folder = host->cwd;
    tree->array.root->base = host->cwd;
    for (size_t i = 0; i < inputs->files.count; i++) {
        const ConfigFile *file = inputs->files.items[i].file;
        visits[i] = top_visit(&loader, &inputs->files.items[i]);
        PUSH(arena, tree->array.top_files, &visits[i]->origin);
        node_add_file(arena, tree->array.root, loader_node_file(file));
        if (file->real_path) {
            innermost = path_parent(arena, file->real_path);
            folder = file->directory;
        }
        if (i == 0) {
            tree->array.root->base = innermost;
            tree->array.root->first = &visits[0]->origin;
        }
    }
    tree->array.core = core_of_config(store->run, folder);
    for (size_t i = 0; i < inputs->rule_directories.count; i++)
        load_rule_directory(&loader, inputs->rule_directories.items[i]);
    apply_top_files(&loader, inputs, visits);
    plugins_finish(&loader);
    if (tree->policy->as_eslint)
        order_children(tree);
    if (tree->array.abandoned)
        tree->array.entries.count = tree->array.selectors.count = tree->array.plugins.count = 0;
    return tree;
}

bool tree_is_root(const Tree *tree) {
    for (size_t i = tree->array.entries.count; i-- > 0;)
        if (tree_layer(tree, i)->body->root && !tree->array.entries.items[i]->selector)
            return tree_layer(tree, i)->body->root->boolean;
    return false;
}
