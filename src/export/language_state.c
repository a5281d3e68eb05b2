#include "export/language_state.h"

#include "eslintrc/language.h"
#include "export/modules.h"
#include "generate/js.h"
#include "model/es_globals.h"
#include "syntax/json_write.h"

// The expression for an environment's globals; NULL when it needs none of its own.
static const char *environment_code(Exporter *exporter, const ConfigSection *section,
                                    const char *id) {
    Arena *arena = exporter->arena;
    const Environment *environment = map_get(&section->array->environments, id);
    if (environment && !value_get(environment->definition, "globals"))
        return NULL;
    if (environment)
        return str_format(arena, "%s.environments[%s].globals",
                          modules_plugin(exporter, section, environment->plugin),
                          json_quote(arena, environment->name));
    if (language_environment_year(id) || str_eq(id, "builtin"))
        return NULL;
    return js_member(arena, generator_import_default(exporter->generator, "globals", "globals"),
                     id);
}

static Value *globals_by_source(Exporter *exporter, const ConfigSection *section,
                                const FileConfig *config) {
    Arena *arena = exporter->arena;
    Value *globals = value_new(arena, VALUE_OBJECT), *year = value_number(arena, ES5);
    value_set(arena, globals, "year", year);
    Value *environments = value_add(arena, globals, "environments", VALUE_OBJECT),
          *named = value_add(arena, globals, "named", VALUE_OBJECT);
    for (size_t i = 0; i < config->env->count; i++) {
        const char *id = config->env->items[i].key;
        if (!value_truthy(config->env->items[i].value))
            continue;
        const char *code = environment_code(exporter, section, id);
        if (code)
            value_set_boolean(arena, environments, code, true);
        if (language_environment_year(id) > year->number)
            year->number = language_environment_year(id);
    }
    for (size_t i = 0; i < config->globals->count; i++)
        value_set_text(arena, named, config->globals->items[i].key,
                       global_access(config->globals->items[i].value));
    return globals;
}

static void add_parser(Exporter *exporter, const ConfigSection *section, const Entry *entry,
                       Value *language) {
    if (entry->parser.file) {
        value_set(exporter->arena, language, "parser",
                  js_code(exporter->arena, modules_parser(exporter, section, entry)));
    } else if (entry->selector) {
        const char *note =
            generator_leave_out(exporter->generator, entry->parser.problem->site,
                                entry->parser.problem->message, "install it, and run this again");
        value_set_text(exporter->arena, language, "note", note);
    } else {
        diag_add(exporter->diagnostics, entry->parser.problem);
    }
}

Value *state_wanted(Exporter *exporter, const ConfigSection *section, const bool *matched) {
    Arena *arena = exporter->arena;
    FileConfig merged = {.array = section->array, .matched = matched};
    section->array->format->complete(arena, &merged);
    Value *state = value_new(arena, VALUE_OBJECT),
          *options = language_parser_options(arena, &merged),
          *language = language_flat_options(arena, &merged, options);
    const Value *globals = globals_by_source(exporter, section, &merged);
    value_set(arena, state, "languageOptions", language);
    if (merged.parser_from)
        add_parser(exporter, section, merged.parser_from, language);
    value_set(arena, language, "parserOptions", options);
    value_set(arena, language, "globals", globals);
    value_set(arena, state, "settings", merged.settings);
    return state;
}

Value *state_globals_code(Exporter *exporter, const Value *change) {
    Arena *arena = exporter->arena;
    Value *out = value_new(arena, VALUE_OBJECT);
    const Value *environments = value_get(change, "environments"),
                *year = value_get(change, "year");
    Strings spread = {0};
    for (size_t i = 0; i < value_count(environments); i++)
        if (!environments->items[i].value->boolean)
            PUSH(arena, spread,
                 generator_call(exporter->generator, "off", environments->items[i].key));
    if (year && spread.count) // some environments repeat what ES5 defines
        PUSH(arena, spread, "globals.es5");
    if (spread.count)
        generator_import_default(exporter->generator, "globals", "globals");
    if (year)
        PUSH(arena, spread,
             generator_call(exporter->generator, "esGlobals", json_describe(arena, year)));
    for (size_t i = 0; i < value_count(environments); i++)
        if (environments->items[i].value->boolean)
            PUSH(arena, spread, environments->items[i].key);
    for (size_t i = 0; i < spread.count; i++)
        value_set(arena, out, str_format(arena, JS_SPREAD "%zu", i),
                  js_code(arena, spread.items[i]));
    const Value *named = value_get(change, "named");
    for (size_t i = 0; i < value_count(named); i++)
        value_set(arena, out, named->items[i].key, named->items[i].value);
    return out;
}
