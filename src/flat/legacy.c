// Objects that stand where a block should, and are an eslintrc, a plugin or a module.
#include "flat/shape.h"

#include "flat/origins.h"
#include "packages/naming.h"

static const struct {
    const char *key, *remedy;
} eslintrc_keys[] = {
    {"env", "use languageOptions.globals instead, with sets from the package \"globals\""},
    {"extends", "wrap the config in defineConfig() from \"eslint/config\", and list imported "
                "configs there; or put those configs before this block"},
    {"globals", "move it to languageOptions.globals"},
    {"ignorePatterns", "put the patterns in a block of their own: { ignores: [\"**/dist/\"] }"},
    {"noInlineConfig", "move it to linterOptions.noInlineConfig"},
    {"overrides", "make each override a block of its own, with \"files\""},
    {"excludedFiles", "call it \"ignores\""},
    {"parser", "import the parser, and set languageOptions.parser to it"},
    {"parserOptions", "move it to languageOptions.parserOptions"},
    {"reportUnusedDisableDirectives", "move it to linterOptions.reportUnusedDisableDirectives"},
    {"root", "remove it: flat configs do not cascade"},
    {"plugins", "import each plugin, and write plugins: { name: plugin }"},
};

static bool has_eslintrc_key(const Block *block, size_t index) {
    const Member *member = value_member(block->value, eslintrc_keys[index].key);
    return member && (!str_eq(member->key, "plugins") || member->value->kind == VALUE_ARRAY);
}

static void refuse_preset(FlatArray *flat, const Block *block, Strings keys) {
    Arena *arena = flat->array.arena;
    const Origin *origin = block->entry.origin;
    const char *name = origin->package->name;
    Diagnostic *error = DIAG_ERROR(flat->array.run->diagnostics, CODE_INVALID_CONFIG,
                                   origin_own_site(origin, block_site(block, NULL)),
                                   "this config of %s is in the eslintrc format", name);
    diag_note(error, "%s has %s (%s), which a flat config cannot have.",
              package_label(arena, origin->package), strings_list(arena, keys, "and", 4),
              host_show_site(flat->array.run->host, block_site(block, NULL)));
    const char *plugin = naming_short(arena, name, PLUGIN_PREFIX);
    const char *request = name;
    if (!str_eq(plugin, name))
        request = str_concat(arena, "plugin:", plugin, "/NAME");
    diag_help(error,
              "use the package's flat config if it has one, often under \"flat\" in its name; else "
              "write ...new FlatCompat().extends(\"%s\"), with FlatCompat from @eslint/eslintrc",
              request);
}

static bool refuse_eslintrc(FlatArray *flat, const Block *block) {
    const Origin *origin = block->entry.origin;
    bool is_preset = origin->package && !origin->own;
    Strings keys = {0};
    for (size_t i = 0; i < COUNT_OF(eslintrc_keys); i++) {
        if (!has_eslintrc_key(block, i))
            continue;
        const char *key = eslintrc_keys[i].key;
        if (str_eq(key, "plugins"))
            PUSH(flat->array.arena, keys, "\"plugins\" as an array");
        else
            PUSH(flat->array.arena, keys, str_concat(flat->array.arena, "\"", key, "\""));
        if (!is_preset)
            diag_help(DIAG_ERROR(
                          flat->array.run->diagnostics, CODE_INVALID_CONFIG, block_site(block, key),
                          "%s belongs to the eslintrc format, and a flat config cannot have it",
                          LAST(keys)),
                      "%s", eslintrc_keys[i].remedy);
    }
    if (is_preset && keys.count)
        refuse_preset(flat, block, keys);
    return keys.count > 0;
}

bool legacy_refuse(FlatArray *flat, const Block *block) {
    const Origin *origin = block->entry.origin;
    const Value *configs = value_get(block->value, "configs");
    bool is_plugin = configs || value_get(block->value, "processors") ||
                     (value_get(block->value, "meta") && value_get(block->value, "rules"));
    if (!is_plugin && !value_get(block->value, "default"))
        return refuse_eslintrc(flat, block);
    Diagnostic *error = DIAG_ERROR(flat->array.run->diagnostics, CODE_INVALID_CONFIG,
                                   origin_own_site(origin, block_site(block, NULL)),
                                   "element %zu of the config is a whole %s, not a block",
                                   block->position + 1, is_plugin ? "plugin" : "module");
    if (value_count(configs))
        diag_note(
            error, "Among its configs are %s.",
            strings_list(flat->array.arena, value_keys(flat->array.arena, configs), "and", 9));
    if (is_plugin)
        diag_help(error, "use one of its configs, or register it: { plugins: { name: plugin } }");
    else
        diag_help(error, "use its default export");
    return true;
}
