#include "eslintrc/loader.h"

void loader_note_effects(Loader *loader, const Evaluation *evaluation) {
    if (!evaluation)
        return;
    Strings patches = value_texts(loader->arena, value_get(evaluation->traits, "patches"));
    loader->allows_any_config_name |= strings_have(patches, "custom-config-package-names");
    // The other modes find plugins from the config that names them anyway.
    if (!loader->tree->policy->as_eslint)
        return;
    loader->finds_plugins_from_config |= strings_have(patches, "modern-module-resolution");
    loader->resolver_is_hooked |= value_truthy(value_get(evaluation->traits, "hooksResolver"));
}

void loader_mark_broken(Loader *loader, TreeNode *node, NodeFile file, Code code) {
    loader->tree->array.incomplete = true;
    file.broken = code_name(code);
    if (node->parent && !node->first)
        node->broken = file.broken;
    else
        node_add_file(loader->arena, node, file);
}

NodeFile loader_node_file(const ConfigFile *file) {
    const Source *source = file->source;
    if (!source)
        return (NodeFile){.path = file->path};
    return (NodeFile){.path = source->path, .label = source->label};
}
