#include "flat/javascript.h"

#include "base/spelling.h"
#include "flat/objects.h"
#include "flat/origins.h"
#include "flat/shape.h"
#include "syntax/json_write.h"

enum { NEWEST_YEAR = 2026 }; // what "latest" means when no ESLint is installed

static const char *const option_names[] = {"ecmaVersion", "sourceType",    "globals",
                                           "parser",      "parserOptions", NULL};

static const Value *espree_of(Arena *arena, const FlatArray *flat) {
    const Value *installed = value_get(flat->answer, "espree");
    if (installed)
        return installed;
    Value *espree = value_new(arena, VALUE_OBJECT);
    value_set_text(arena, espree, "name", "espree");
    value_add(arena, espree, "parse", VALUE_FUNCTION)->text = "";
    value_set_boolean(arena, espree, KEY_IS_ESPREE, true);
    return espree;
}

Value *javascript_defaults(Arena *arena, const FlatArray *flat) {
    Value *options = value_new(arena, VALUE_OBJECT);
    value_set_text(arena, options, "sourceType", "module");
    value_set_text(arena, options, "ecmaVersion", "latest");
    value_set(arena, options, "parser", espree_of(arena, flat));
    value_add(arena, options, "parserOptions", VALUE_OBJECT);
    return options;
}

typedef struct {
    const FileConfig *config;
    const Block *block; // whose options these are; NULL when they are merged
    bool is_valid;
} LanguageChecker;

// Reports an error at the last block that sets the option `key`. If `global` is not NULL, it is the
// last block that sets that global.
static Diagnostic *refuse(LanguageChecker *checker, const char *key, const char *global,
                          const char *message, const char *remedy) {
    FlatArray *flat = flat_array(checker->config->array);
    const Block *at_fault = LAST(flat->blocks);
    if (checker->block)
        at_fault = checker->block;
    const Member *member = NULL;
    for (size_t i = flat->blocks.count; i-- > 0 && !member;) {
        const Block *block = flat->blocks.items[i];
        if (checker->block && block != checker->block)
            continue;
        if (!checker->block && !block_applies(block, checker->config->matched))
            continue;
        member = value_member(value_get(block->value, "languageOptions"), key);
        if (member && global)
            member = value_member(member->value, global);
        if (member)
            at_fault = block;
    }
    Site site = block_site(at_fault, "languageOptions");
    if (member)
        site = site_with_span(site, &member->key_span);
    checker->is_valid = false;
    return shape_refuse(flat, at_fault, site, message, remedy);
}

static void expect(LanguageChecker *checker, const Member *option, bool holds, const char *wanted) {
    Arena *arena = checker->config->array->arena;
    if (holds)
        return;
    const char *found;
    if (value_is_container(option->value))
        found = value_kind_name(option->value);
    else
        found = json_brief(arena, option->value);
    const char *remedy = "import the parser, and give that object";
    if (!str_eq(option->key, "parser"))
        remedy = str_concat(arena, "make it ", wanted, "");
    refuse(checker, option->key, NULL,
           str_format(arena, "\"%s\" must be %s, not %s", option->key, wanted, found), remedy);
}

static void check_globals(LanguageChecker *checker, const Value *globals) {
    Arena *arena = checker->config->array->arena;
    for (size_t i = 0; value_is(globals, VALUE_OBJECT) && i < globals->count; i++) {
        const Member *global = &globals->items[i];
        size_t length = strlen(global->key);
        const char *remedy = "use \"readonly\", \"writable\" or \"off\"";
        if (value_is(global->value, VALUE_OBJECT))
            remedy = "spread that set of globals with \"...\"";
        if (length && (str_has_char(" \t\r\n", global->key[0]) ||
                       str_has_char(" \t\r\n", global->key[length - 1])))
            refuse(
                checker, "globals", global->key,
                str_format(arena, "the global \"%s\" starts or ends with white space", global->key),
                "remove the space; if the name is from the package \"globals\", upgrade that");
        else if (!global_access(global->value) || global->value->kind == VALUE_UNDEFINED)
            refuse(checker, "globals", global->key,
                   str_format(arena, "the global \"%s\" cannot be %s", global->key,
                              json_brief(arena, global->value)),
                   remedy);
    }
}

static void refuse_option(LanguageChecker *checker, const char *key) {
    Arena *arena = checker->config->array->arena;
    bool is_parser_option = str_among(key, WORDS("ecmaFeatures", "project", "projectService",
                                                 "tsconfigRootDir", "extraFileExtensions"));
    const char *remedy = "remove it, or give the block \"files\" of the language that it is for";
    if (is_parser_option)
        remedy = "move it into languageOptions.parserOptions";
    Diagnostic *error =
        refuse(checker, key, NULL,
               str_format(arena, "JavaScript has no language option \"%s\"", key), remedy);
    diag_suggest_all(error, "", spelling_suggest_among(arena, key, option_names));
}

static void check_options(LanguageChecker *checker, const Value *options) {
    for (size_t i = 0; value_is(options, VALUE_OBJECT) && i < options->count; i++) {
        const Member *option = &options->items[i];
        const Value *value = option->value;
        if (str_eq(option->key, "ecmaVersion"))
            expect(checker, option,
                   value->kind == VALUE_NUMBER || str_eq(value_text(value), "latest"),
                   "a number or \"latest\"");
        else if (str_eq(option->key, "sourceType"))
            expect(checker, option,
                   str_among(value_text(value), WORDS("script", "module", "commonjs")),
                   "\"module\", \"commonjs\" or \"script\"");
        else if (str_eq(option->key, "parser"))
            expect(checker, option,
                   object_has_function(value, "parse") ||
                       object_has_function(value, "parseForESLint"),
                   "an object with parse() or parseForESLint()");
        else if (str_among(option->key, option_names))
            expect(checker, option,
                   object_is(value) || (value->kind == VALUE_ARRAY &&
                                        !flat_array(checker->config->array)->policy.has_languages),
                   "an object");
        else
            refuse_option(checker, option->key);
    }
    check_globals(checker, value_get(options, "globals"));
}

// An ESLint that has the key "language" checks the merged options. An older one checks the options
// of each block, even those that a later block replaces.
bool javascript_check(const FileConfig *config, const Value *options) {
    const FlatArray *flat = flat_array(config->array);
    LanguageChecker checker = {.config = config, .is_valid = true};
    if (flat->policy.has_languages)
        check_options(&checker, options);
    for (size_t i = 0; !flat->policy.has_languages && i < flat->blocks.count; i++) {
        checker.block = flat->blocks.items[i];
        if (block_applies(checker.block, config->matched))
            check_options(&checker, value_get(checker.block->value, "languageOptions"));
    }
    return checker.is_valid;
}

static double year_of(const FlatArray *flat, const Value *version) {
    const Value *latest = value_get(flat->answer, "latest");
    if (version->kind != VALUE_NUMBER) { // it is "latest"
        if (value_is(latest, VALUE_NUMBER))
            return latest->number;
        return NEWEST_YEAR;
    }
    if (version->number == 3 || version->number == 5 || version->number >= 2015)
        return version->number;
    return version->number + 2009; // edition 6 is 2015
}

// For its own parser, ESLint copies "sourceType" into the parser's options, and turns
// "globalReturn" off in a module.
static void adjust_for_espree(Arena *arena, Value *options) {
    Value *own = object_copy(arena, value_get(options, "parserOptions"));
    const Value *type = value_get(options, "sourceType"),
                *features = value_get(own, "ecmaFeatures");
    value_set(arena, options, "parserOptions", own);
    value_set(arena, own, "sourceType", type);
    if (str_eq(value_text(type), "module") && value_truthy(value_get(features, "globalReturn"))) {
        Value *changed = object_copy(arena, features);
        value_set_boolean(arena, changed, "globalReturn", false);
        value_set(arena, own, "ecmaFeatures", changed);
    }
}

static bool config_has_globals(const FileConfig *config) {
    Blocks blocks = flat_array(config->array)->blocks;
    for (size_t i = 0; i < blocks.count; i++)
        if (blocks.items[i]->position != NO_POSITION && blocks.items[i]->entry.globals &&
            block_applies(blocks.items[i], config->matched))
            return true;
    return false;
}

// An ESLint without the key "language" prints the options in a fixed order. Globals that come only
// from the command line go last.
static Value *in_fixed_order(Arena *arena, const FileConfig *config, const Value *options) {
    Value *ordered = value_new(arena, VALUE_OBJECT);
    for (size_t i = 0; option_names[i]; i++)
        if (value_get(options, option_names[i]) &&
            (!str_eq(option_names[i], "globals") || config_has_globals(config)))
            value_set(arena, ordered, option_names[i], value_get(options, option_names[i]));
    if (value_get(options, "globals"))
        value_set(arena, ordered, "globals", value_get(options, "globals"));
    return ordered;
}

Value *javascript_normalise(Arena *arena, const FileConfig *config, Value *options) {
    const FlatArray *flat = flat_array(config->array);
    if (!flat->policy.has_languages)
        options = in_fixed_order(arena, config, options);
    if (flat->policy.adds_globals && !value_get(options, "globals"))
        value_add(arena, options, "globals", VALUE_OBJECT);
    if (!flat->policy.prints_year)
        return options;
    value_set_number(arena, options, "ecmaVersion",
                     year_of(flat, value_get(options, "ecmaVersion")));
    if (value_get(value_get(options, "parser"), KEY_IS_ESPREE))
        adjust_for_espree(arena, options);
    return options;
}
