#include "export/state.h"

#include "export/js.h"
#include "export/modules.h"
#include "model/beneath.h"
#include "syntax/json_write.h"

#include <stdlib.h>

enum { YEAR_OF_EDITION_0 = 2009 };

static int year_of(const char *environment) {
    return str_eq(environment, "es6")        ? 2015
           : str_starts(environment, "es20") ? (int)strtol(environment + 2, NULL, 10)
                                             : 0;
}

// Adds an environment's parser options beneath those there are, and its globals to `globals`.
static void add_environment(Exporter *e, const Section *section, const char *id, Value *options,
                            Value *globals) {
    Arena *arena = e->arena;
    const Environment *environment = map_get(&section->array->environments, id);
    Value *own = value_new(arena, VALUE_OBJECT), *year = value_get(globals, "year");
    const char *code = NULL;
    if (environment) {
        const Value *definition = environment->definition;
        merge_beneath(arena, own, value_get(definition, "parserOptions"));
        if (value_get(definition, "globals"))
            code = str_format(arena, "%s.environments[%s].globals",
                              modules_plugin(e, section, environment->plugin),
                              json_quote(arena, environment->name));
    } else if (year_of(id)) {
        value_set_number(arena, own, "ecmaVersion", year_of(id));
        year->number = year->number > year_of(id) ? year->number : year_of(id);
    } else if (!str_eq(id, "builtin")) {
        code = strchr(id, '-') ? str_concat(arena, "globals[\"", id, "\"]")
                               : str_concat(arena, "globals.", id, "");
        e->uses_globals = true;
        if (str_eq(id, "node") || str_eq(id, "commonjs"))
            value_set_boolean(arena, value_add(arena, own, "ecmaFeatures", VALUE_OBJECT),
                              "globalReturn", true);
    }
    merge_beneath(arena, options, own);
    if (code)
        value_set_boolean(arena, value_get(globals, "environments"), code, true);
}

// When none is written, Espree reads ES5. Other parsers read what they can, and flat config would
// hold them to ES5 if it said so.
static Value *ecma_version(Arena *arena, const Value *written, bool is_espree) {
    if (!value_truthy(written))
        return is_espree ? value_number(arena, ES5) : value_string(arena, "latest");
    double number = written->kind == VALUE_NUMBER ? written->number
                    : value_text(written)         ? (double)strtol(written->text, NULL, 10)
                                                  : 0;
    if (number == 0)
        return value_string(arena, "latest");
    return value_number(
        arena, number > ES5 && number < YEAR_OF_EDITION_0 ? number + YEAR_OF_EDITION_0 : number);
}

static void add_parser(Exporter *e, const Section *section, const Entry *entry, Value *language) {
    if (entry->parser.file) {
        value_set(e->arena, language, "parser",
                  js_code(e->arena, modules_parser(e, section, entry)));
    } else if (entry->selector) {
        const char *note =
            exporter_leave_out(e, entry->parser.problem->site, entry->parser.problem->message,
                               "install it, and export again");
        value_set_text(e->arena, language, "note", note);
    } else {
        diag_add(e->diagnostics, entry->parser.problem);
    }
}

Value *state_wanted(Exporter *e, const Section *section, const bool *matched) {
    Arena *arena = e->arena;
    FileConfig merged = {.array = section->array, .matched = matched};
    section->array->format->complete(arena, &merged);
    Value *state = value_new(arena, VALUE_OBJECT),
          *language = value_add(arena, state, "languageOptions", VALUE_OBJECT);
    Value *globals = value_new(arena, VALUE_OBJECT), *options = merged.parser_options,
          *reversed = value_new(arena, VALUE_OBJECT);
    value_set_number(arena, globals, "year", ES5);
    const Value *environments = value_add(arena, globals, "environments", VALUE_OBJECT);
    for (size_t i = merged.env->count; i-- > 0;) // the last environment wins
        if (value_truthy(merged.env->items[i].value))
            add_environment(e, section, merged.env->items[i].key, options, globals);
    for (size_t i = value_count(environments); i-- > 0;)
        value_set(arena, reversed, environments->items[i].key, environments->items[i].value);
    value_set(arena, globals, "environments", reversed);
    Value *named = value_add(arena, globals, "named", VALUE_OBJECT);
    for (size_t i = 0; i < merged.globals->count; i++)
        value_set_text(arena, named, merged.globals->items[i].key,
                       global_access(merged.globals->items[i].value));

    const char *type = value_get_text(options, "sourceType"),
               *parser = merged.parser_from ? merged.parser_from->parser.file : NULL;
    if (str_eq(type, "module") &&
        value_truthy(value_get(value_get(options, "ecmaFeatures"), "globalReturn")))
        value_set_boolean(arena, value_get(options, "ecmaFeatures"), "globalReturn", false);
    bool is_espree = !parser || str_eq(merged.parser_from->parser.name, "espree");
    // Babel's parser takes files for modules unless told otherwise, and ESLint 9 always tells it.
    bool is_babel = parser && (strstr(parser, "/@babel/") || strstr(parser, "/babel-eslint/") ||
                               strstr(parser, "/eslint-config-next/"));
    value_set(arena, language, "ecmaVersion",
              ecma_version(arena, value_get(options, "ecmaVersion"), is_espree));
    value_set_text(arena, language, "sourceType", type ? type : is_babel ? "module" : "script");
    if (merged.parser_from)
        add_parser(e, section, merged.parser_from, language);
    value_set(arena, language, "parserOptions", options);
    value_set(arena, language, "globals", globals);
    value_set(arena, state, "settings", merged.settings);
    return state;
}

Value *state_globals_code(Exporter *e, const Value *change) {
    Arena *arena = e->arena;
    Value *out = value_new(arena, VALUE_OBJECT);
    const Value *environments = value_get(change, "environments"),
                *year = value_get(change, "year");
    Strings spread = {0};
    for (size_t i = 0; i < value_count(environments); i++)
        if (!environments->items[i].value->truth)
            PUSH(arena, spread, exporter_call(e, "off", environments->items[i].key));
    if (year && spread.count) // some environments repeat what ES5 defines
        PUSH(arena, spread, "globals.es5");
    e->uses_globals |= spread.count > 0;
    if (year)
        PUSH(arena, spread, exporter_call(e, "esGlobals", json_describe(arena, year)));
    for (size_t i = 0; i < value_count(environments); i++)
        if (environments->items[i].value->truth)
            PUSH(arena, spread, environments->items[i].key);
    for (size_t i = 0; i < spread.count; i++)
        value_set(arena, out, str_format(arena, JS_SPREAD "%zu", i),
                  js_code(arena, spread.items[i]));
    const Value *named = value_get(change, "named");
    for (size_t i = 0; i < value_count(named); i++)
        value_set(arena, out, named->items[i].key, named->items[i].value);
    return out;
}
