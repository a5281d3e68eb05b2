#include "eslintrc/load.h"

#include "base/path.h"
#include "eslintrc/loader.h"
#include "host/failure.h"

static Visit *top_visit(Loader *l, const TopFile *top) {
    const ConfigFile *file = top->file;
    NodeFile place = loader_place_of(file);
    Visit *visit = NEW(l->arena, Visit);
    *visit = (Visit){.origin = {.node = l->tree->array.root,
                                .own = true,
                                .file = file->path,
                                .source = file->source,
                                .step = place.path ? host_show(l->host, place.path) : place.label},
                     .file = file,
                     .match_base = top->match_base ? top->match_base : file->directory,
                     .plugin_base = l->plugins_directory ? l->plugins_directory : file->directory};
    return visit;
}

// ESLint loads its flags, then the cascade from the inside out. The order shows only in which
// configs a patch of ESLint's lookup reaches.
static void apply_top_files(Loader *l, const Roots *roots, Visit **visits) {
    size_t count = roots->files.count;
    // The other modes load from the outside in, so they note each patch beforehand.
    for (size_t i = 0; i < count && !l->tree->policy->as_eslint; i++)
        loader_note_effects(l, visits[i]->file->evaluation);
    Entries *parts = NEW_ARRAY(l->arena, Entries, count);
    for (size_t step = 0; step < count && !l->tree->array.abandoned; step++) {
        size_t i = l->tree->policy->as_eslint ? count - 1 - step : step;
        l->entries = (Entries){0};
        apply_file(l, visits[i], NULL, (Site){0});
        parts[i] = l->entries;
    }
    for (size_t i = 0; i < count; i++)
        for (size_t j = 0; j < parts[i].count; j++)
            PUSH(l->arena, l->tree->array.entries, parts[i].items[j]);
    for (size_t i = 0; i < l->tree->array.entries.count; i++)
        tree_layer(l->tree, i)->index = i;
}

static void load_rule_directory(Loader *l, const char *directory) {
    if (fs_kind(&l->host->fs, directory) != FS_DIRECTORY) {
        diag_help(DIAG_ERROR(l->diagnostics, CODE_FILE_NOT_FOUND, (Site){0},
                             "--rulesdir %s is not a directory", host_show(l->host, directory)),
                  "check the path");
        return;
    }
    Install *install = install_load(l->tree->array.run, JOB_RULES_DIRECTORY, directory);
    if (install->evaluation->failure)
        diag_add(l->diagnostics,
                 failure_explain(l->host, install->evaluation->failure, directory, (Site){0}));
    else
        PUSH(l->arena, l->tree->rule_directories, install);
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

Tree *tree_load(Arena *arena, Store *store, const Roots *roots, Diagnostics *diagnostics) {
    Host *host = store->host;
    Tree *tree = NEW(arena, Tree);
    *tree = (Tree){.array = {.run = store->run,
                             .arena = arena,
                             .root = NEW(arena, TreeNode),
                             .ignore_file = roots->ignore_file,
                             .lists_every_rule = store->policy->as_eslint},
                   .store = store,
                   .policy = store->policy,
                   .diagnostics = diagnostics};
    Loader l = {tree, arena, host, diagnostics, .plugins_directory = roots->plugins_directory};
    Visit **visits = NEW_ARRAY(arena, Visit *, roots->files.count);
    const char *innermost = host->cwd;
    tree->array.root->base = host->cwd;
    for (size_t i = 0; i < roots->files.count; i++) {
        const ConfigFile *file = roots->files.items[i].file;
        visits[i] = top_visit(&l, &roots->files.items[i]);
        PUSH(arena, tree->array.tops, &visits[i]->origin);
        node_add_file(arena, tree->array.root, loader_place_of(file));
        innermost = file->real_path ? path_parent(arena, file->real_path) : innermost;
        if (i == 0)
            tree->array.root->base = innermost, tree->array.root->first = &visits[0]->origin;
    }
    tree->array.core = roots->eslint_from_cwd ? core_find(store->run, host->cwd, innermost)
                                              : core_find(store->run, innermost, host->cwd);
    for (size_t i = 0; i < roots->rule_directories.count; i++)
        load_rule_directory(&l, roots->rule_directories.items[i]);
    apply_top_files(&l, roots, visits);
    plugins_finish(&l);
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
