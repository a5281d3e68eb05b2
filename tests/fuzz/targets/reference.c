// References and package names. The first line is resolved in a tree whose scopes and plugins the
// other lines name: "a b p" puts the plugin p in the config b, which a extends.
#include "harness.h"

#include "eslintrc/reference.h"
#include "packages/naming.h"

static void grow(Tree *tree, Strings words) {
    Arena *arena = tree->array.arena;
    TreeNode *node = tree->array.root;
    for (size_t i = 0; i + 1 < words.count && i < 8; i++)
        node = node_child(arena, node, words.items[i], words.items[i]);
    if (words.count && !map_get(&node->plugins_by_name, LAST(words)))
        PUSH(arena, tree->array.plugins,
             node_add_plugin(arena, node, &(Plugin){.name = str_copy(arena, LAST(words))}));
}

void fuzz(Arena *arena, const Buffer *input) {
    Run run = {.arena = arena};
    Tree tree = {.array = {.run = &run, .arena = arena, .root = NEW(arena, TreeNode)},
                 .policy = policy_of(MODE_SCOPED)};
    const char *text = fuzz_head(arena, input), *layout = fuzz_tail(input);
    Strings lines = str_split(arena, layout, '\n');
    for (size_t i = 0; i < lines.count; i++)
        grow(&tree, str_split(arena, lines.items[i], ' '));
    naming_package(arena, naming_canonical(arena, text, PLUGIN_PREFIX));

    Reference reference = reference_parse(arena, &tree, text);
    Target target = reference_resolve(arena, tree.array.root, &reference);
    Diagnostics *diagnostics = diagnostics_new(arena);
    if (target.status != TARGET_FOUND)
        reference_report(&tree, diagnostics, LEVEL_ERROR,
                         &(WrittenReference){text, "", "/r", tree.array.root, {0}}, &reference,
                         &target);
    fuzz_draw(arena, diagnostics);

    // No package's name has a colon.
    for (size_t i = 0; !strchr(layout, ':') && i < tree.array.plugins.count; i++) {
        const Plugin *plugin = tree.array.plugins.items[i];
        Reference id = reference_split(arena, reference_to(arena, tree.array.root, plugin));
        id.plugin = id.member;
        target = reference_resolve(arena, tree.array.root, &id);
        REQUIRE(target.status == TARGET_FOUND && target.plugins.items[0] == plugin);
    }
}
