#include "flat/shape.h"

#include "base/spelling.h"
#include "flat/bind.h"
#include "flat/objects.h"
#include "flat/origins.h"
#include "syntax/json_write.h"

Diagnostic *shape_refuse(FlatArray *flat, const Block *block, Site site, const char *message,
                         const char *remedy) {
    const Origin *origin = block->entry.origin;
    Diagnostics *diagnostics = flat->array.run->diagnostics;
    Diagnostic *error =
        DIAG_ERROR(diagnostics, CODE_INVALID_CONFIG, origin_own_site(origin, site), "%s", message);
    if (origin->own || !origin->package) {
        diag_help(error, "%s", remedy);
        return error;
    }
    diag_note(error, "It is in %s, at %s.", block_label(flat, block),
              host_show_site(flat->array.run->host, site));
    diag_help(error, "use a version of %s that supports %s, or leave its block out",
              origin->package->name, core_label(flat->array.core));
    return error;
}

typedef struct {
    FlatArray *flat;
    Block *block;
    Arena *arena;
} BlockChecker;

static Diagnostic *refuse(const BlockChecker *checker, Site site, const char *message,
                          const char *remedy) {
    checker->block->is_refused = true;
    return shape_refuse(checker->flat, checker->block, site, message, remedy);
}

static Site value_site(const BlockChecker *checker, const Member *member) {
    const Origin *origin = origin_of_member(checker->flat, member, checker->block->entry.origin);
    if (member->value->span.end || member->key_span.end)
        return member_site(origin->source, member);
    return block_site(checker->block, NULL);
}

static bool refuse_value(const BlockChecker *checker, const Member *member, const char *subject,
                         const char *wanted) {
    const char *found;
    if (value_count(member->value))
        found = value_kind_name(member->value);
    else
        found = json_brief(checker->arena, member->value);
    const char *message =
        str_format(checker->arena, "%s must be %s, not %s", subject, wanted, found);
    const char *remedy = "check the name or the import that gives it, or leave it out";
    if (member->value->kind != VALUE_UNDEFINED)
        remedy = str_concat(checker->arena, "make it ", wanted, "");
    refuse(checker, value_site(checker, member), message, remedy);
    return false;
}

static bool expect(const BlockChecker *checker, const Member *member, bool holds,
                   const char *wanted) {
    return holds || refuse_value(checker, member, json_quote(checker->arena, member->key), wanted);
}

static bool check_patterns(const BlockChecker *checker, const char *key, const Value *list,
                           bool nests) {
    bool is_valid = true;
    for (size_t i = 0; i < list->count; i++) {
        const Value *item = list->items[i].value;
        if (nests && item->kind == VALUE_ARRAY)
            is_valid &= check_patterns(checker, key, item, false);
        else if (item->kind != VALUE_STRING && item->kind != VALUE_FUNCTION)
            is_valid = refuse_value(checker, &list->items[i],
                                    str_concat(checker->arena, "a pattern in \"", key, "\""),
                                    "a string or a function");
    }
    return is_valid;
}

// `is_whole` says that the value is all that the config exports, and not an element of an array.
static const char *remedy_for_element(const Value *value, bool is_whole) {
    if (value->kind == VALUE_ARRAY)
        return "spread it with \"...\", or wrap the array in defineConfig()";
    if (value->kind == VALUE_FUNCTION)
        return "call it, and use what it returns";
    if (value->kind == VALUE_STRING)
        return "import that config, and put the object itself here";
    if (is_whole)
        return "write `export default [ ... ]`";
    if (value->kind == VALUE_UNDEFINED)
        return "check the name of that config: the package may call it something else, or have no "
               "flat config in this version; or remove the element";
    return "remove it; for a block that is optional, write ...(condition ? [block] : [])";
}

static void refuse_element(const BlockChecker *checker) {
    const Value *value = checker->block->value;
    bool is_whole = !value_truthy(value_get(checker->flat->answer, "isArray"));
    const char *what = value_kind_name(value);
    if (value->kind == VALUE_STRING)
        what = json_brief(checker->arena, value);
    const char *message;
    if (is_whole)
        message = str_format(checker->arena, "the config exports %s, not an array of blocks", what);
    else
        message = str_format(checker->arena, "element %zu of the config is %s, not an object",
                             checker->block->position + 1, what);
    const Origin *origin = checker->block->entry.origin;
    Diagnostic *error =
        DIAG_ERROR(checker->flat->array.run->diagnostics, CODE_INVALID_CONFIG,
                   origin_own_site(origin, block_site(checker->block, NULL)), "%s", message);
    if (origin->package && !origin->own)
        diag_note(error, "It comes from %s.", package_label(checker->arena, origin->package));
    diag_help(error, "%s", remedy_for_element(value, is_whole));
}

bool shape_check_outline(FlatArray *flat, Block *block) {
    BlockChecker checker = {.flat = flat, .block = block, .arena = flat->array.arena};
    if (block->value->kind != VALUE_OBJECT) {
        refuse_element(&checker);
        return false;
    }
    const Member *files = value_member(block->value, "files"),
                 *ignores = value_member(block->value, "ignores"),
                 *base = value_member(block->value, "basePath");
    bool is_valid = true;
    if (base && flat->policy.has_base_path)
        is_valid = expect(&checker, base, base->value->kind == VALUE_STRING, "a string");
    if (files)
        is_valid &=
            expect(&checker, files, files->value->kind == VALUE_ARRAY && files->value->count,
                   "an array with at least one pattern") &&
            check_patterns(&checker, "files", files->value, true);
    if (ignores)
        is_valid &= expect(&checker, ignores, ignores->value->kind == VALUE_ARRAY,
                           "an array of patterns") &&
                    check_patterns(&checker, "ignores", ignores->value, false);
    return is_valid;
}

static void refuse_key(const BlockChecker *checker, const Member *member, const char *within,
                       const char *const *known) {
    Site site = site_with_span(value_site(checker, member), &member->key_span);
    Diagnostic *error = refuse(
        checker, site, str_format(checker->arena, "%s has no key \"%s\"", within, member->key),
        "remove it, or correct it");
    if (checker->block->entry.origin->own)
        diag_suggest_all(error, "", spelling_suggest_among(checker->arena, member->key, known));
    if (str_among(member->key, known))
        diag_note(error, "%s is too old for it.", core_label(checker->flat->array.core));
}

static void check_linter_options(const BlockChecker *checker, const Value *options) {
    static const char *const known[] = {"noInlineConfig", "reportUnusedDisableDirectives",
                                        "reportUnusedInlineConfigs", NULL};
    for (size_t i = 0; i < value_count(options); i++) {
        const Member *member = &options->items[i];
        bool is_boolean = member->value->kind == VALUE_BOOLEAN;
        bool is_severity =
            !value_is_container(member->value) && bind_severity(member->value) != SEVERITY_INVALID;
        if (str_eq(member->key, known[0]))
            expect(checker, member, is_boolean, "true or false");
        else if (str_eq(member->key, known[1]))
            expect(checker, member, is_boolean || is_severity, "\"off\", \"warn\" or \"error\"");
        else if (str_eq(member->key, known[2]) && checker->flat->policy.has_inline_reports)
            expect(checker, member, is_severity, "\"off\", \"warn\" or \"error\"");
        else
            refuse_key(checker, member, "\"linterOptions\"", known);
    }
}

// Node sends a plugin as a number. It sends any other value inside an array, to tell the two apart.
static void check_plugins(const BlockChecker *checker, const Value *plugins) {
    for (size_t i = 0; i < value_count(plugins); i++) {
        Member member = plugins->items[i];
        const char *subject = str_concat(checker->arena, "the plugin \"", member.key, "\"");
        if (value_count(member.value)) {
            Member *unwrapped = NEW(checker->arena, Member);
            *unwrapped =
                (Member){.value = member.value->items[0].value, .key_span = member.key_span};
            refuse_value(checker, unwrapped, subject, "the object that its package exports");
        } else if (str_eq(member.key, "@")) {
            refuse(checker, block_site(checker->block, "plugins"),
                   "the key \"@\" is taken by ESLint's own rules", "choose another key");
        }
    }
}

// The first value that structuredClone refuses, or NULL. ESLint copies options with that function.
static const Value *find_unclonable(const Value *value) {
    if (value->kind == VALUE_FUNCTION ||
        (value->kind == VALUE_OPAQUE && str_eq(value->text, "a symbol")))
        return value;
    const Value *found = NULL;
    for (size_t i = 0; i < value_count(value) && !found; i++)
        found = find_unclonable(value->items[i].value);
    return found;
}

// Spreading an array into an object gives it the keys "0", "1" and so on.
static bool has_spread_array(const Value *object) {
    return value_is(value_get(object, "0"), VALUE_OBJECT);
}

static void refuse_spread_array(const BlockChecker *checker, const char *key) {
    const char *message = "an array of configs is spread into this block";
    if (key)
        message = str_format(checker->arena, "an array of configs is spread into \"%s\"", key);
    Diagnostic *error = refuse(
        checker, block_site(checker->block, key), message,
        "list it in the block as extends: [ARRAY], with the config wrapped in defineConfig() "
        "from \"eslint/config\"; or spread it into the config's array, before this block");
    diag_note(error, "Its items become the keys \"0\", \"1\" and so on, which ESLint refuses.");
}

// Reports `rules: { ...preset }`, and returns whether it is that.
static bool refuse_config_in_rules(const BlockChecker *checker, const Value *rules) {
    if (has_spread_array(rules))
        refuse_spread_array(checker, "rules");
    else if (value_is(value_get(rules, "rules"), VALUE_OBJECT))
        refuse(checker, block_site(checker->block, "rules"),
               "\"rules\" is given a whole config, and not just its rules",
               "add .rules after the name of that config");
    else
        return false;
    return true;
}

static void check_rules(const BlockChecker *checker, const Value *rules) {
    if (refuse_config_in_rules(checker, rules))
        return;
    for (size_t i = 0; i < value_count(rules); i++) {
        const Member *member = &rules->items[i];
        const Member *first = member;
        if (value_is(member->value, VALUE_ARRAY) && member->value->count)
            first = &member->value->items[0];
        Site site = site_with_span(value_site(checker, member), &first->value->span);
        if (str_eq(member->key, "__proto__"))
            continue;
        if (bind_severity(member->value) == SEVERITY_INVALID)
            refuse(checker, site,
                   str_format(checker->arena, "the severity of \"%s\" cannot be %s", member->key,
                              json_brief(checker->arena, first->value)),
                   "use \"off\", \"warn\" or \"error\", or 0, 1 or 2");
        else if (find_unclonable(member->value))
            refuse(checker, value_site(checker, member),
                   str_format(checker->arena, "the options of \"%s\" hold %s", member->key,
                              value_kind_name(find_unclonable(member->value))),
                   "use only plain data in options: ESLint copies them");
    }
}

// Whether it can name a plugin's language or processor, as "json/json" does.
static bool is_member_name(const Value *value) {
    static const char word[] = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_-$";
    const char *text = value_text(value), *slash = text ? strrchr(text, '/') : NULL;
    return slash && slash > text && (slash[-1] == '@' || str_has_char(word, slash[-1])) &&
           slash[1] && !slash[1 + strspn(slash + 1, word)];
}

static void check_member(const BlockChecker *checker, const Member *member) {
    static const char *const known[] = {"name",     "basePath",        "files",         "ignores",
                                        "plugins",  "languageOptions", "linterOptions", "rules",
                                        "settings", "processor",       "language",      NULL};
    const FlatPolicy *policy = &checker->flat->policy;
    const char *key = member->key;
    const Value *value = member->value;
    if (!str_among(key, known) || (str_eq(key, "basePath") && !policy->has_base_path) ||
        (str_eq(key, "language") && !policy->has_languages))
        refuse_key(checker, member, "a flat config's block", known);
    else if (str_eq(key, "name"))
        expect(checker, member, value->kind == VALUE_STRING, "a string");
    else if (str_eq(key, "language"))
        expect(checker, member, is_member_name(value), "a string like \"json/json\"");
    else if (str_eq(key, "processor"))
        expect(checker, member,
               is_member_name(value) || (object_has_function(value, "preprocess") &&
                                         object_has_function(value, "postprocess")),
               "a string like \"markdown/markdown\", or an object with preprocess and postprocess");
    else if (str_among(key, WORDS("basePath", "files", "ignores")) ||
             !expect(checker, member, object_is(value), "an object"))
        return;
    else if (str_eq(key, "linterOptions"))
        check_linter_options(checker, value);
    else if (str_eq(key, "plugins"))
        check_plugins(checker, value);
    else if (str_eq(key, "rules"))
        check_rules(checker, value);
}

bool shape_check(FlatArray *flat, Block *block) {
    if (block->is_checked)
        return !block->is_refused;
    BlockChecker checker = {.flat = flat, .block = block, .arena = flat->array.arena};
    block->is_checked = true;
    block->is_refused = legacy_refuse(flat, block);
    if (!block->is_refused && has_spread_array(block->value))
        refuse_spread_array(&checker, NULL);
    if (block->is_refused)
        return false;
    for (size_t i = 0; i < block->value->count; i++)
        check_member(&checker, &block->value->items[i]);
    return !block->is_refused;
}
