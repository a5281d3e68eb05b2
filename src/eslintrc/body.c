#include "eslintrc/body.h"

#include "base/bounds.h"
#include "base/path.h"
#include "base/spelling.h"
#include "syntax/json_write.h"

typedef enum { TYPE_BOOLEAN, TYPE_STRING, TYPE_OBJECT, TYPE_ARRAY, TYPE_STRINGS } KeyType;
typedef enum { ANYWHERE, TOP_LEVEL, IN_OVERRIDES } KeyPlace;

static const struct Key {
    const char *name;
    KeyType type;
    KeyPlace where;
} keys[] = {
    {"$schema", TYPE_STRING, ANYWHERE},
    {"ecmaFeatures", TYPE_OBJECT, ANYWHERE},
    {"env", TYPE_OBJECT, ANYWHERE},
    {"excludedFiles", TYPE_STRINGS, IN_OVERRIDES},
    {"extends", TYPE_STRINGS, ANYWHERE},
    {"files", TYPE_STRINGS, IN_OVERRIDES},
    {"globals", TYPE_OBJECT, ANYWHERE},
    {"ignorePatterns", TYPE_STRINGS, TOP_LEVEL},
    {"noInlineConfig", TYPE_BOOLEAN, ANYWHERE},
    {"overrides", TYPE_ARRAY, ANYWHERE},
    {"parser", TYPE_STRING, ANYWHERE},
    {"parserOptions", TYPE_OBJECT, ANYWHERE},
    {"plugins", TYPE_ARRAY, ANYWHERE},
    {"processor", TYPE_STRING, ANYWHERE},
    {"reportUnusedDisableDirectives", TYPE_BOOLEAN, ANYWHERE},
    {"root", TYPE_BOOLEAN, TOP_LEVEL},
    {"rules", TYPE_OBJECT, ANYWHERE},
    {"settings", TYPE_OBJECT, ANYWHERE},
};

typedef struct {
    Arena *arena;
    Source *source;
    Diagnostics *diagnostics;
    size_t glob_paths; // how many paths the patterns so far expand to, for the limit
} BodyReader;

Diagnostic *body_refuse_flat(Diagnostics *diagnostics, Site site, const char *what) {
    Diagnostic *error = DIAG_ERROR(diagnostics, CODE_FLAT_CONFIG, site,
                                   "%s is a flat config, not an eslintrc config", what);
    diag_help(error, "use the package's legacy config or an older version of it, or move to flat "
                     "config with `eslint-resolve migrate`");
    return error;
}

static bool fits(const struct Key *key, bool in_override) {
    if (in_override)
        return key->where != TOP_LEVEL;
    return key->where != IN_OVERRIDES;
}

static const struct Key *find_key(const char *name) {
    for (size_t i = 0; i < COUNT_OF(keys); i++)
        if (str_eq(keys[i].name, name))
            return &keys[i];
    return NULL;
}

static void refuse_key(BodyReader *reader, const Member *member, const struct Key *known,
                       bool in_override) {
    Diagnostic *error = DIAG_ERROR(
        reader->diagnostics, CODE_INVALID_CONFIG, ((Site){reader->source, &member->key_span}),
        "\"%s\" is not a key of %s", member->key, in_override ? "an override" : "a config");
    if (known) {
        if (in_override)
            diag_help(error, "move it to the top level");
        else
            diag_help(error, "move it into an entry of \"overrides\"");
        return;
    }
    Strings names = {0};
    for (size_t i = 0; i < COUNT_OF(keys); i++)
        if (fits(&keys[i], in_override))
            PUSH(reader->arena, names, keys[i].name);
    diag_suggest_all(error, "", spelling_suggest(reader->arena, member->key, names));
    if (str_among(member->key, WORDS("ecmaVersion", "sourceType", "project")))
        diag_help(error, "move it into \"parserOptions\"");
    else if (error->suggestions.count)
        return;
    else if (severity_of(member->value) == SEVERITY_INVALID)
        diag_help(error, "remove it; data for plugins goes in \"settings\"");
    else
        diag_help(error, "if it is a rule, move it into \"rules\"");
}

static void refuse_type(BodyReader *reader, const Member *member, const char *what,
                        const char *wanted) {
    Diagnostic *error =
        DIAG_ERROR(reader->diagnostics, CODE_INVALID_CONFIG, member_site(reader->source, member),
                   "%s must be %s, not %s", what, wanted, value_kind_name(member->value));
    if (member->value->kind == VALUE_NULL)
        diag_help(error, "give it a value, or remove it");
    else
        diag_help(error, "write it as %s", wanted);
}

static bool check_type(BodyReader *reader, const Member *member, KeyType type) {
    static const char *const names[] = {"true or false", "a string", "an object", "an array",
                                        "a string or an array of strings"};
    static const ValueKind kinds[] = {VALUE_BOOLEAN, VALUE_STRING, VALUE_OBJECT, VALUE_ARRAY,
                                      VALUE_ARRAY};
    ValueKind kind = member->value->kind;
    if (kind == VALUE_UNDEFINED || (kind == VALUE_NULL && str_eq(member->key, "parser")))
        return false;
    if (kind == kinds[type] || (type == TYPE_STRINGS && kind == VALUE_STRING))
        return true;
    refuse_type(reader, member, json_quote(reader->arena, member->key), names[type]);
    return false;
}

// The members whose key and type are right.
static const Value *check_keys(BodyReader *reader, const Value *object, bool in_override) {
    Value *valid = value_new(reader->arena, VALUE_OBJECT);
    for (size_t i = 0; i < object->count; i++) {
        const Member *member = &object->items[i];
        const struct Key *key = find_key(member->key);
        if (!key || !fits(key, in_override))
            refuse_key(reader, member, key, in_override);
        else if (check_type(reader, member, key->type))
            value_set(reader->arena, valid, member->key, member->value);
    }
    return valid;
}

static StringValues read_strings(BodyReader *reader, const Value *object, const char *key) {
    const Value *value = value_get(object, key);
    StringValues strings = {0};
    if (value_text(value) && *value->text)
        PUSH(reader->arena, strings, value);
    for (size_t i = 0; i < value_count(value); i++) {
        const Value *item = value->items[i].value;
        if (!value_text(item))
            refuse_type(reader, &value->items[i],
                        str_format(reader->arena, "an entry of \"%s\"", key), "a string");
        else if (*item->text || str_eq(key, "plugins"))
            PUSH(reader->arena, strings, item);
    }
    return strings;
}

static Patterns read_pattern_list(BodyReader *reader, const Value *override, const char *key) {
    StringValues strings = read_strings(reader, override, key);
    Patterns globs = {0};
    for (size_t i = 0; i < strings.count && reader->glob_paths <= LIMIT_VALUES; i++) {
        const char *pattern = strings.items[i]->text;
        Site site = {reader->source, &strings.items[i]->span};
        // On Windows, ESLint takes a backslash here for a slash, and nothing can be escaped.
        Glob *glob = glob_compile(reader->arena, path_with_slashes(reader->arena, pattern), true);
        if (glob)
            reader->glob_paths += glob->paths.count;
        else // a pattern that is too large is slow to refuse, so only a few are tried
            reader->glob_paths += LIMIT_VALUES / 8;
        if (path_is_absolute(pattern) || strstr(pattern, ".."))
            diag_help(DIAG_ERROR(reader->diagnostics, CODE_INVALID_CONFIG, site,
                                 "an override's pattern cannot be absolute or contain \"..\""),
                      "write it relative to the config file's directory");
        else if (!glob || reader->glob_paths > LIMIT_VALUES)
            diag_help(
                DIAG_ERROR(reader->diagnostics, CODE_LIMIT_EXCEEDED, site,
                           "this pattern is too long, or its braces and groups expand too far"),
                "simplify it; one pattern may stand for up to %d", LIMIT_GLOB_ALTERNATIVES);
        if (!glob) // "#" starts a comment, which matches nothing
            glob = glob_compile(reader->arena, "#", false);
        PUSH(reader->arena, globs, (Pattern){.text = glob->pattern, .glob = glob, .site = site});
    }
    return globs;
}

static const Override *read_patterns(BodyReader *reader, const Value *override) {
    Override *patterns = NEW(reader->arena, Override);
    patterns->files = read_pattern_list(reader, override, "files");
    patterns->excluded = read_pattern_list(reader, override, "excludedFiles");
    patterns->site = (Site){reader->source, &value_get(override, "files")->span};
    for (size_t i = 0; i < patterns->files.count; i++)
        patterns->ends_with_wildcard |= str_ends(patterns->files.items[i].text, "*");
    if (!patterns->files.count) // "files": "" means every file
        return NULL;
    return patterns;
}

static void check_values(BodyReader *reader, const Body *body) {
    for (size_t i = 0; i < value_count(body->rules); i++)
        if (severity_of(body->rules->items[i].value) == SEVERITY_INVALID)
            severity_refuse(reader->diagnostics, reader->source, &body->rules->items[i]);
    for (size_t i = 0; i < value_count(body->globals); i++) {
        const Member *global = &body->globals->items[i];
        if (!global_access(global->value))
            diag_help(DIAG_ERROR(reader->diagnostics, CODE_INVALID_CONFIG,
                                 member_site(reader->source, global),
                                 "the global \"%s\" cannot be %s", global->key,
                                 json_brief(reader->arena, global->value)),
                      "use \"readonly\", \"writable\" or \"off\"");
    }
}

static const Value *non_empty(const Value *string) {
    return value_truthy(string) ? string : NULL;
}

static Body *read_body(BodyReader *reader, const Value *object, bool in_override);

static void read_override(BodyReader *reader, Body *body, const Member *entry) {
    if (entry->value->kind != VALUE_OBJECT) {
        refuse_type(reader, entry, "an entry of \"overrides\"", "an object");
        return;
    }
    const Value *files = value_get(entry->value, "files");
    bool has_files = files && (files->kind != VALUE_ARRAY || files->count);
    if (!has_files)
        diag_help(DIAG_ERROR(reader->diagnostics, CODE_INVALID_CONFIG,
                             member_site(reader->source, entry), "this override has no \"files\""),
                  "say which files it is for, as in \"files\": [\"*.ts\"]");
    Body *override = read_body(reader, entry->value, true);
    if (has_files && (files->kind == VALUE_ARRAY || files->kind == VALUE_STRING))
        PUSH(reader->arena, body->overrides, override);
}

static Body *read_body(BodyReader *reader, const Value *object, bool in_override) {
    const Value *valid = check_keys(reader, object, in_override);
    Body *body = NEW(reader->arena, Body);
    *body = (Body){.source = reader->source,
                   .override = value_get(valid, "files") ? read_patterns(reader, valid) : NULL,
                   .extends = read_strings(reader, valid, "extends"),
                   .plugins = read_strings(reader, valid, "plugins"),
                   .root = value_get(valid, "root"),
                   .no_inline_config = value_get(valid, "noInlineConfig"),
                   .report_unused = value_get(valid, "reportUnusedDisableDirectives"),
                   .parser = non_empty(value_get(valid, "parser")),
                   .processor = non_empty(value_get(valid, "processor")),
                   .env = value_get(valid, "env"),
                   .globals = value_get(valid, "globals"),
                   .parser_options = value_get(valid, "parserOptions"),
                   .settings = value_get(valid, "settings"),
                   .rules = value_get(valid, "rules"),
                   .ignore_patterns = non_empty(value_get(valid, "ignorePatterns"))};
    read_strings(reader, valid, "ignorePatterns"); // only to report entries that are not strings
    check_values(reader, body);
    const Value *overrides = value_get(valid, "overrides");
    for (size_t i = 0; i < value_count(overrides); i++)
        read_override(reader, body, &overrides->items[i]);
    return body;
}

static bool looks_flat(const Value *config) {
    if (config->kind == VALUE_ARRAY)
        return config->count && config->items[0].value->kind == VALUE_OBJECT;
    return value_get(config, "languageOptions") || value_get(config, "linterOptions");
}

Body *body_read(Arena *arena, Source *source, const Value *config, Diagnostics *diagnostics) {
    BodyReader reader = {arena, source, diagnostics, 0};
    if (looks_flat(config))
        body_refuse_flat(diagnostics, (Site){source, &config->span}, "this");
    else if (config->kind != VALUE_OBJECT)
        refuse_type(&reader, &(Member){.value = (Value *)config}, "a config", "an object");
    else
        return read_body(&reader, config, false);
    return NULL;
}
