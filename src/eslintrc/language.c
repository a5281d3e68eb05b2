#include "eslintrc/language.h"

#include "model/deep_merge.h"
#include "model/es_globals.h"
#include "packages/known.h"

#include <stdlib.h>

int language_environment_year(const char *id) {
    if (str_eq(id, "es6"))
        return 2015;
    if (str_starts(id, "es20"))
        return (int)strtol(id + strlen("es"), NULL, 10);
    return 0;
}

// The definition to use when ESLint cannot be asked. Where the globals are not known, one made-up
// name takes their place, so that a comparison still notices the environment.
static const Value *assumed_environment(Arena *arena, Core *core, const char *id) {
    Value *definition = value_new(arena, VALUE_OBJECT);
    Value *globals = value_add(arena, definition, "globals", VALUE_OBJECT),
          *options = value_add(arena, definition, "parserOptions", VALUE_OBJECT);
    int year = language_environment_year(id);
    if (year)
        value_set_number(arena, options, "ecmaVersion", year);
    if (str_eq(id, "node") || str_eq(id, "commonjs"))
        value_set_boolean(arena, value_add(arena, options, "ecmaFeatures", VALUE_OBJECT),
                          "globalReturn", true);
    Strings names = {0};
    if (year || str_eq(id, "builtin"))
        names = es_globals(core, arena, year ? year : ES5);
    else
        PUSH(arena, names, str_concat(arena, "(those of env ", id, ")"));
    for (size_t i = 0; i < names.count; i++)
        value_set_boolean(arena, globals, names.items[i], false);
    return definition;
}

// The definition of an environment: {globals, parserOptions}.
static const Value *environment(Arena *arena, const ConfigArray *array, const char *id) {
    const Environment *of_plugin = map_get(&array->environments, id);
    if (of_plugin)
        return of_plugin->definition;
    Core *core = array->core;
    core_load(core, array->run->diagnostics);
    if (core->install) {
        const Value *installed = install_member(core->install, "environments", id);
        if (installed)
            return installed;
    }
    return assumed_environment(arena, core, id);
}

// ESLint's table writes editions as 6 or 12. The year means the same, and reads better.
static Value *options_of_environment(Arena *arena, const ConfigArray *array, const char *id) {
    Value *options = value_new(arena, VALUE_OBJECT);
    merge_missing(arena, options, value_get(environment(arena, array, id), "parserOptions"));
    int edition = es_edition(value_get(options, "ecmaVersion"));
    if (edition && language_environment_year(id))
        value_set_number(arena, options, "ecmaVersion", edition);
    return options;
}

Value *language_parser_options(Arena *arena, const FileConfig *config) {
    Value *options = value_new(arena, VALUE_OBJECT);
    merge_missing(arena, options, config->parser_options);
    for (size_t i = config->env->count; i-- > 0;) // the last environment wins
        if (value_truthy(config->env->items[i].value))
            merge_missing(arena, options,
                          options_of_environment(arena, config->array, config->env->items[i].key));
    Value *features = value_get(options, "ecmaFeatures");
    if (str_eq(value_get_text(options, "sourceType"), "module") &&
        value_truthy(value_get(features, "globalReturn")))
        value_set_boolean(arena, features, "globalReturn", false);
    return options;
}

// Babel's parser takes files for modules unless told otherwise, and ESLint 9 always tells it.
static bool assumes_modules(Host *host, const Parser *parser) {
    if (!parser || !parser->file)
        return false;
    return known_package(host_package(host, parser->file)->name)->parses_modules;
}

Value *language_flat_options(Arena *arena, const FileConfig *config, const Value *parser_options) {
    const Parser *parser = config->parser_from ? &config->parser_from->parser : NULL;
    bool is_espree = !parser || !parser->file || str_eq(parser->name, "espree");
    const Value *written = value_get(parser_options, "ecmaVersion");
    // When none is written, Espree reads ES5. Other parsers read what they can, and flat config
    // would hold them to ES5 if it said so.
    int edition = es_edition(written);
    if (is_espree && !value_truthy(written))
        edition = ES5;
    Value *language = value_new(arena, VALUE_OBJECT);
    if (edition)
        value_set_number(arena, language, "ecmaVersion", edition);
    else
        value_set_text(arena, language, "ecmaVersion", "latest");
    const char *type = value_get_text(parser_options, "sourceType");
    if (!type)
        type = assumes_modules(config->array->run->host, parser) ? "module" : "script";
    value_set_text(arena, language, "sourceType", type);
    return language;
}

static void set_all(Arena *arena, Value *globals, const Value *more) {
    for (size_t i = 0; i < value_count(more); i++)
        value_set(arena, globals, more->items[i].key, more->items[i].value);
}

void language_restate(Arena *arena, FileConfig *config) {
    const ConfigArray *array = config->array;
    // Flat config defines these by `ecmaVersion`, and eslintrc only by `env`.
    Strings by_edition = es_globals(array->core, arena, ES_EVERY);
    Value *globals = value_new(arena, VALUE_OBJECT);
    const Value *off = value_string(arena, "off");
    for (size_t i = 0; i < by_edition.count; i++)
        value_set(arena, globals, by_edition.items[i], off);
    if (!value_get(config->env, "builtin"))
        set_all(arena, globals, value_get(environment(arena, array, "builtin"), "globals"));
    for (size_t i = 0; i < config->env->count; i++)
        if (value_truthy(config->env->items[i].value))
            set_all(arena, globals,
                    value_get(environment(arena, array, config->env->items[i].key), "globals"));
    set_all(arena, globals, config->globals);
    config->parser_options = language_parser_options(arena, config);
    config->language = language_flat_options(arena, config, config->parser_options);
    config->globals = globals;
    config->env = value_new(arena, VALUE_OBJECT);
}
