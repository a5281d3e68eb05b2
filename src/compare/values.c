#include "compare/values.h"

#include "base/path.h"
#include "model/options.h"
#include "packages/known.h"
#include "syntax/wire.h"

Provider comparable_provider(const Side *side, const char *file) {
    Session *session = side->session;
    const Package *package = host_package(session->host, file);
    Provider provider = {.file = str_copy(session->arena, file)};
    // The project's own package may hold several plugins, so those go by their files.
    if (package->name && (package->installed || !path_below(package->directory, side->root))) {
        provider.package = package->name;
        provider.label = package_label(session->arena, package);
    } else {
        provider.label =
            path_relative(session->arena, host_real_path(session->host, side->root), file);
    }
    return provider;
}

Value *comparable_package(const Side *side, const char *label) {
    Arena *arena = side->session->arena;
    return value_string(arena, str_concat(arena, "<", known_parser_spelling(label), ">"));
}

Value *comparable_module(const Side *side, const char *file) {
    return comparable_package(side, comparable_provider(side, file).label);
}

// NULL when the object is plain data.
static Value *as_module(const Side *side, const Value *object) {
    Arena *arena = side->session->arena;
    if (object->identity && str_ends(object->identity, "#exports")) {
        const char *file =
            str_slice(arena, object->identity, strlen(object->identity) - strlen("#exports"));
        if (value_get(object, "parse") || value_get(object, "parseForESLint"))
            return comparable_module(side, file);
    }
    if (!value_is(value_get(object, "parse"), VALUE_FUNCTION) &&
        !value_is(value_get(object, "parseForESLint"), VALUE_FUNCTION))
        return NULL;
    const Value *meta = value_get(object, "meta");
    if (!meta)
        meta = object;
    Package package = {.name = value_get_text(meta, "name"),
                       .version = value_get_text(meta, "version")};
    return comparable_package(side, package.name ? package_label(arena, &package) : "a parser");
}

// Between two checkouts, the path of the root in a text becomes ".".
static const char *comparable_text(const Side *side, const char *text) {
    Arena *arena = side->session->arena;
    if (!side->is_checkout || path_is_root(side->root))
        return str_copy(arena, text);
    const char *root = path_to_native(arena, side->root);
    const char *at = strstr(text, root);
    if (!at || !strchr("/\\", at[strlen(root)]))
        return str_copy(arena, text);
    return str_concat(arena, str_slice(arena, text, (size_t)(at - text)), ".", at + strlen(root));
}

Value *comparable_value(const Side *side, const Value *value) {
    Arena *arena = side->session->arena;
    Value *copy = value->kind == VALUE_OBJECT ? as_module(side, value) : NULL;
    if (copy)
        return copy;
    if (!value_is_container(value)) {
        copy = value_copy(arena, value);
        if (value->kind == VALUE_FUNCTION)
            copy->text = "";
        else if (value->kind == VALUE_STRING)
            copy->text = comparable_text(side, value->text);
        else if (value->kind >= VALUE_REGEX)
            copy->text = str_copy(arena, value->text);
        return copy;
    }
    copy = value_new(arena, value->kind);
    for (size_t i = 0; i < value->count; i++) {
        const Member *member = &value->items[i];
        if (!member->key)
            value_push(arena, copy, comparable_value(side, member->value));
        else if (member->value->kind != VALUE_UNDEFINED)
            value_set(arena, copy, comparable_text(side, member->key),
                      comparable_value(side, member->value));
    }
    return copy;
}

// ESLint merges `meta.defaultOptions` by position, and objects among them deeply.
static void add_defaults(Arena *arena, Value *options, const Value *defaults) {
    for (size_t i = 0; i < value_count(defaults); i++) {
        const Member *member = &defaults->items[i];
        Value *own = NULL;
        if (member->key)
            own = value_get(options, member->key);
        else if (i < options->count)
            own = options->items[i].value;
        if (!own && member->key)
            value_set(arena, options, member->key, value_copy(arena, member->value));
        else if (!own)
            value_push(arena, options, value_copy(arena, member->value));
        else if (own->kind == VALUE_OBJECT && member->value->kind == VALUE_OBJECT)
            add_defaults(arena, own, member->value);
    }
}

// A copy with its defaults. NULL when the schema refuses it.
static Value *fill(Run *run, const Rule *rule, const Value *options) {
    Arena *arena = run->scratch;
    Value *filled = value_copy(arena, options);
    add_defaults(arena, filled, wire_peek(arena, value_get(rule->definition, "defaultOptions")));
    if (schema_validate(arena, &run->patterns, options_schema(arena, rule), filled, arena))
        return NULL;
    return filled;
}

// An object that is left out at the end counts as an empty one, and so gets its defaults too.
const Value *comparable_options(const Side *side, const Rule *rule, const Value *options) {
    Run *run = &side->session->run;
    Value *filled = fill(run, rule, options);
    if (filled) {
        Value *longer = value_copy(run->scratch, filled);
        value_add(run->scratch, longer, NULL, VALUE_OBJECT);
        longer = fill(run, rule, longer);
        if (longer)
            filled = longer;
        while (filled->count && LAST(*filled).value->kind == VALUE_OBJECT &&
               !LAST(*filled).value->count)
            filled->count--;
    }
    const Value *kept = comparable_value(side, filled ? filled : options);
    arena_reset(run->scratch);
    return kept;
}
