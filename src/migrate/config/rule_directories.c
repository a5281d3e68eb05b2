#include "migrate/config/rule_directories.h"

#include "base/path.h"
#include "syntax/json_write.h"

Strings rule_directories_of(const Migration *migration) {
    Strings given = migration->session->request->choices.rule_directories, directories = {0};
    for (size_t i = 0; i < given.count; i++)
        PUSH(migration->arena, directories,
             path_to_native(migration->arena,
                            path_resolve(migration->arena, migration->host->cwd, given.items[i])));
    return directories;
}

bool rule_directories_have(const ConfigArray *array, const Rule *rule) {
    return !rule->plugin && rule->install && rule->install != array->core->install;
}

const char *rule_directories_id(Arena *arena, const ConfigArray *array, const Rule *rule) {
    if (rule_directories_have(array, rule))
        return str_concat(arena, RULESDIR_PLUGIN "/", rule->id, "");
    return rule->id;
}

JsNode *rule_directories_block(ModuleWriter *writer) {
    Arena *arena = writer->arena;
    Strings directories = rule_directories_of(writer->migration), arguments = {0};
    if (!directories.count)
        return NULL;
    for (size_t i = 0; i < directories.count; i++)
        PUSH(arena, arguments,
             json_quote(arena, path_relative(arena, writer->migration->home,
                                             path_from_native(arena, directories.items[i]))));
    const char *rules =
        generator_call(writer->generator, "rulesIn", strings_join(arena, arguments, ", "));
    JsNode *block = js_node_word(
        arena, str_format(arena, "{ plugins: { " RULESDIR_PLUGIN ": { rules: %s } } }", rules));
    block->beside = "in place of --rulesdir";
    return block;
}
