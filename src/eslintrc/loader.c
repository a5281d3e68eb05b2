#include "eslintrc/loader.h"

void loader_note_effects(Loader *l, const Evaluation *evaluation) {
    if (!evaluation)
        return;
    Strings patches = value_texts(l->arena, value_get(evaluation->traits, "patches"));
    l->patched_names |= strings_have(patches, "custom-config-package-names");
    // The other modes find plugins from the config that names them anyway.
    if (!l->tree->policy->as_eslint)
        return;
    l->patched_plugins |= strings_have(patches, "modern-module-resolution");

    l->hooked |= value_truthy(value_get(evaluation->traits, "hooksResolver"));
}

void loader_mark_broken(Loader *l, TreeNode *node, NodeFile file, Code code) {
    l->tree->array.incomplete = true;
    file.broken = code_name(code);
    if (node->parent && !node->first)
        node->broken = file.broken;
    else
        node_add_file(l->arena, node, file);
}

Site loader_own_site(const Visit *visit, Site site) {
    const Origin *own = origin_own_step(&visit->origin);
    return own ? own->named_at : site;
}

NodeFile loader_place_of(const ConfigFile *file) {
    const Source *source = file->source;
    return source ? (NodeFile){.path = source->path, .label = source->label}
                  : (NodeFile){.path = file->path};
}
