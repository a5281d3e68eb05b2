// Objects that stand where a block should, and are an eslintrc, a plugin or a module.
#include "flat/shape.h"

#include "flat/origins.h"
#include "flat/presets.h"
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

// Makes the plugin's flat twin of the preset the remedy, and returns whether there is one.
static bool advise_twin(Diagnostic *error, const Value *preset) {
    const char *twin = value_get_text(preset, "twin"), *access = value_get_text(preset, "access");
    if (!twin || !access)
        return false;
    const char *how = "";
    if (value_truthy(value_get(preset, "twinIsArray")))
        how = "; it is an array, so spread it into the config's array with \"...\"";
    diag_help(error, "use its flat version: write %s in place of %s%s", twin, access, how);
    return true;
}

static void refuse_preset(FlatArray *flat, const Block *block, Strings keys, const Value *preset) {
    Arena *arena = flat->array.arena;
    const Origin *origin = block->entry.origin;
    const char *name = origin->package->name;
    Diagnostic *error = DIAG_ERROR(flat->array.run->diagnostics, CODE_INVALID_CONFIG,
                                   origin_own_site(origin, block_site(block, NULL)),
                                   "this config of %s is in the eslintrc format", name);
    diag_note(error, "%s has %s (%s), which a flat config cannot have.",
              package_label(arena, origin->package), strings_list(arena, keys, "and", 4),
              host_show_site(flat->array.run->host, block_site(block, NULL)));
    if (advise_twin(error, preset))
        return;
    const char *plugin = naming_short(arena, name, PLUGIN_PREFIX);
    const char *own_name = value_get_text(preset, "name"), *request = name;
    if (!str_eq(plugin, name))
        request = str_format(arena, "plugin:%s/%s", plugin, own_name ? own_name : "NAME");
    Strings flat_ones = value_texts(arena, value_get(preset, "flat"));
    const char *first =
        "use the package's flat config if it has one, often under \"flat\" in its name; else";
    if (flat_ones.count) {
        diag_note(error, "Its flat configs are %s.", strings_list(arena, flat_ones, "and", 9));
        first = "use one of those; or";
    } else if (own_name) {
        first = "upgrade the plugin, since this version has no flat config; or";
    }
    diag_help(error,
              "%s write ...new FlatCompat().extends(\"%s\"), with FlatCompat from @eslint/eslintrc",
              first, request);
}

static const char *key_label(Arena *arena, const char *key) {
    return str_concat(arena, "\"", key, str_eq(key, "plugins") ? "\" as an array" : "\"");
}

// The user's block has the keys because an eslintrc preset is spread into it.
static void refuse_spread_preset(FlatArray *flat, const Block *block, Strings keys,
                                 const Value *preset) {
    Diagnostic *error =
        DIAG_ERROR(flat->array.run->diagnostics, CODE_INVALID_CONFIG, block_site(block, NULL),
                   "the config that is spread into this block is in the eslintrc format");
    diag_note(error, "The block has %s, which a flat config cannot have.",
              strings_list(flat->array.arena, keys, "and", 4));
    advise_twin(error, preset);
}

static bool refuse_eslintrc(FlatArray *flat, const Block *block) {
    Arena *arena = flat->array.arena;
    const Origin *origin = block->entry.origin;
    Strings keys = {0};
    for (size_t i = 0; i < COUNT_OF(eslintrc_keys); i++)
        if (has_eslintrc_key(block, i))
            PUSH(arena, keys, key_label(arena, eslintrc_keys[i].key));
    if (!keys.count)
        return false;
    const Value *preset = preset_behind_block(flat, block);
    if (origin->package && !origin->own) {
        refuse_preset(flat, block, keys, preset);
        return true;
    }
    if (value_get(preset, "twin")) {
        refuse_spread_preset(flat, block, keys, preset);
        return true;
    }
    for (size_t i = 0; i < COUNT_OF(eslintrc_keys); i++) {
        const char *key = eslintrc_keys[i].key;
        if (has_eslintrc_key(block, i))
            diag_help(DIAG_ERROR(
                          flat->array.run->diagnostics, CODE_INVALID_CONFIG, block_site(block, key),
                          "%s belongs to the eslintrc format, and a flat config cannot have it",
                          key_label(arena, key)),
                      "%s", eslintrc_keys[i].remedy);
    }
    return true;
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
