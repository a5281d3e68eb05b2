// The language options, globals, settings and linter options of a config, as they are compared.
#include "compare/values.h"

#include "base/path.h"
#include "model/es_globals.h"

static void set_global(Arena *arena, Value *globals, const char *name, const char *access) {
    if (!value_member(globals, name))
        value_set_text(arena, globals, name, access);
}

// Those that are defined, each "readonly" or "writable".
static Value *defined_globals(Arena *arena, const FileConfig *config, int edition) {
    Arena *scratch = arena_child(arena);
    Value *all = value_new(scratch, VALUE_OBJECT), *defined = value_new(arena, VALUE_OBJECT);
    for (size_t i = 0; i < config->globals->count; i++)
        set_global(scratch, all, config->globals->items[i].key,
                   global_access(config->globals->items[i].value));
    if (str_eq(value_get_text(config->language, "sourceType"), "commonjs")) {
        set_global(scratch, all, "exports", "writable");
        for (const char *const *name = WORDS("global", "module", "require"); *name; name++)
            set_global(scratch, all, *name, "readonly");
    }
    Strings built_in = edition ? es_globals(config->array->core, scratch, edition) : (Strings){0};
    for (size_t i = 0; i < built_in.count; i++)
        set_global(scratch, all, built_in.items[i], "readonly");
    for (size_t i = 0; i < all->count; i++) {
        const char *access = value_text(all->items[i].value);
        if (access && !str_eq(access, "off"))
            value_set_text(arena, defined, str_copy(arena, all->items[i].key), access);
    }
    arena_free(scratch);
    return defined;
}

// vue-eslint-parser takes another parser by its name or as an object, or one for each language.
static Value *inner_parser(const Side *side, Value *parser) {
    Session *session = side->session;
    for (size_t i = 0; i < value_count(parser); i++)
        parser->items[i].value = inner_parser(side, parser->items[i].value);
    const char *name = value_text(parser);
    if (!name)
        return parser;
    const char *file = host_find(session->host, side->root, name, false)->path;
    if (file)
        return path_is_absolute(file) ? comparable_module(side, file) : parser;
    const char *at = strrchr(name, '@');
    if (!at || at == name)
        return parser;
    // A parser object of a flat config is shown as "name@version".
    const char *package = str_slice(session->arena, name, (size_t)(at - name));
    return comparable_package(side, str_concat(session->arena, package, " ", at + 1));
}

// Each feature that is on stands by itself, as "ecmaFeatures.jsx".
static Value *parser_options(const Side *side, const FileConfig *config, const char *type) {
    Arena *arena = side->session->arena;
    const Value *written = comparable_value(side, config->parser_options);
    const Value *features = value_get(written, "ecmaFeatures");
    Value *options = value_new(arena, VALUE_OBJECT);
    for (size_t i = 0; i < value_count(written); i++) {
        const Member *member = &written->items[i];
        if (str_eq(member->key, "parser"))
            value_set(arena, options, member->key, inner_parser(side, member->value));
        else if (!str_among(member->key, WORDS("ecmaVersion", "sourceType", "ecmaFeatures")))
            value_set(arena, options, member->key, member->value);
    }
    for (size_t i = 0; value_is(features, VALUE_OBJECT) && i < features->count; i++) {
        const Member *feature = &features->items[i];
        if (value_truthy(feature->value) &&
            !(str_eq(feature->key, "globalReturn") && str_eq(type, "module")))
            value_set(arena, options, str_concat(arena, "ecmaFeatures.", feature->key, ""),
                      feature->value);
    }
    if (str_eq(type, "commonjs"))
        value_set_boolean(arena, options, "ecmaFeatures.globalReturn", true);
    return options;
}

static int edition_of(Core *core, Arena *arena, const Value *version) {
    return es_edition(version) ? es_edition(version) : es_latest(core, arena);
}

// The parser's own options overrule the language's, except that Espree is told the source type.
static void add_javascript(const Side *side, const FileConfig *config, Value *language) {
    Arena *arena = side->session->arena;
    Core *core = config->array->core;
    Value *options = value_get(language, "languageOptions");
    const Value *version = value_get(options, "ecmaVersion"),
                *parsed = value_get(config->parser_options, "ecmaVersion");
    const char *type = value_get_text(options, "sourceType");
    const char *parsers_type = value_get_text(config->parser_options, "sourceType");
    if (parsers_type && config->parser_from && !str_eq(config->parser_from->parser.name, "espree"))
        type = parsers_type;
    type = str_copy(arena, type);
    value_set(arena, language, "globals",
              defined_globals(arena, config, edition_of(core, arena, version)));
    value_set(arena, language, "parserOptions", parser_options(side, config, type));
    value_set_number(arena, options, "ecmaVersion",
                     edition_of(core, arena, value_truthy(parsed) ? parsed : version));
    value_set_text(arena, options, "sourceType", str_eq(type, "commonjs") ? "script" : type);
}

static const char *unused_severity(const Value *report_unused) {
    if (!reports_unused(report_unused))
        return "off";
    return severity_of(report_unused) == SEVERITY_ERROR ? "error" : "warn";
}

const Value *comparable_language(const Side *side, const FileConfig *written) {
    Arena *arena = side->session->arena, *scratch = arena_child(arena);
    FileConfig config = *written;
    if (config.array->format->convert_language_to_flat)
        config.array->format->convert_language_to_flat(scratch, &config);
    Value *language = value_new(arena, VALUE_OBJECT),
          *options = value_add(arena, language, "languageOptions", VALUE_OBJECT);
    const char *id = value_get_text(config.language, "language");
    bool is_javascript = !id || str_among(id, WORDS("js", "@/js", "js/js"));
    for (size_t i = 0; i < value_count(config.language); i++) {
        const Member *member = &config.language->items[i];
        if (!is_javascript || !str_eq(member->key, "language"))
            value_set(arena, options, str_copy(arena, member->key),
                      comparable_value(side, member->value));
    }
    if (is_javascript) {
        add_javascript(side, &config, language);
    } else {
        value_set(arena, language, "globals", defined_globals(arena, &config, 0));
        value_set(arena, language, "parserOptions", parser_options(side, &config, NULL));
    }
    value_set(arena, language, "settings", comparable_value(side, config.settings));
    arena_free(scratch);
    return language;
}

Value *comparable_linter_options(Arena *arena, const FileConfig *config) {
    Value *options = value_new(arena, VALUE_OBJECT);
    value_set_boolean(arena, options, "noInlineConfig", value_truthy(config->no_inline_config));
    value_set_text(arena, options, "reportUnusedDisableDirectives",
                   unused_severity(config->report_unused));
    value_set_text(arena, options, "reportUnusedInlineConfigs",
                   unused_severity(config->report_unused_inline));
    return options;
}
