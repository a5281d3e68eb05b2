#include "migrate/config/spare_globals.h"

#include "generate/ascii.h"
#include "migrate/config/rule_directories.h"
#include "model/es_globals.h"
#include "project/groups.h"

#include <stdlib.h>

#define TYPESCRIPT_PARSER "@typescript-eslint/parser"

// Past this, a switch costs the user less than the wait for two runs of ESLint.
enum { MOST_FILES_TO_LINT = 300 };

typedef struct {
    const char *path;
    Strings names; // of the new globals in its text
} NamingFile;

// What only flat config would define for some files, and is not known to need a switch.
typedef struct {
    Strings names;
    bool may_be_seen; // by a rule that is on
} NewGlobals;

typedef struct {
    Migration *migration;
    Strings needed; // the globals that must be switched off
    Map by_effect;  // NewGlobals, by the hash of an effect
    LIST(NamingFile) files;
} GlobalsSearch;

Strings spare_globals_new_for(const Migration *migration, const Effect *effect) {
    const Value *defined = value_get(effect->language, "globals");
    int edition =
        es_edition(value_get(value_get(effect->language, "languageOptions"), "ecmaVersion"));
    Strings all = es_globals(migration->core, migration->arena, edition ? edition : ES_EVERY);
    Strings names = {0};
    for (size_t i = 0; i < all.count; i++)
        if (!value_get(defined, all.items[i]))
            PUSH(migration->arena, names, all.items[i]);
    return names;
}

// Whether the rule's job is to judge code by the list of globals, so that the list matters to files
// that are not written yet. A parser that declares the language's globals by itself has given them
// to the rules that protect globals already.
static bool is_about_globals(const Effect *effect, const RuleEffect *rule) {
    if (str_eq(rule->name, "no-undef"))
        return true;
    if (str_eq(effect->parser.package, TYPESCRIPT_PARSER))
        return false;
    if (str_eq(rule->name, "no-shadow") && rule->filled->count)
        return value_truthy(value_get(rule->filled->items[0].value, "builtinGlobals"));
    return str_among(rule->name, WORDS("no-extend-native", "no-global-assign", "no-native-reassign",
                                       "no-implicit-globals", "no-redeclare"));
}

static void need(GlobalsSearch *search, Strings names) {
    for (size_t i = 0; i < names.count; i++)
        strings_add_once(search->migration->arena, &search->needed, names.items[i]);
}

static Strings not_needed(const GlobalsSearch *search, Strings names) {
    Strings rest = {0};
    for (size_t i = 0; i < names.count; i++)
        if (!strings_have(search->needed, names.items[i]))
            PUSH(search->migration->arena, rest, names.items[i]);
    return rest;
}

// An identifier can be spelled with such escapes, and then no search for its name finds it.
static bool has_escaped_letter(const Buffer *text) {
    const char *end = text->data + text->length;
    for (const char *at = text->data; (at = str_search(at, (size_t)(end - at), "\\u")); at += 2) {
        char digits[5] = {0};
        memcpy(digits, at + 2, end - at < 6 ? (size_t)(end - at - 2) : 4);
        long code = strtol(digits, NULL, 16);
        if (*digits == '{' || (code > 0 && code < 128 && is_letter_or_digit((char)code)))
            return true;
    }
    return false;
}

// Comments and strings count too, since some rules read those.
static bool has_word(const Buffer *text, const char *word) {
    const char *end = text->data + text->length;
    size_t length = strlen(word);
    for (const char *at = text->data; (at = str_search(at, (size_t)(end - at), word)); at++)
        if ((at == text->data || !is_letter(at[-1])) &&
            (at + length == end || !is_letter(at[length])))
            return true;
    return false;
}

// Only ESLint's own rules can be cleared by their code, since they hand a scope to each helper that
// needs one. A plugin's rule can reach the globals through any library.
static bool may_see_globals(const Migration *migration, const RuleEffect *rule) {
    if (!migration->core->entry || !str_eq(rule->prefix, "eslint") || rule->provider.file)
        return true;
    int error;
    const char *path = str_format(migration->arena, "%s/lib/rules/%s.js",
                                  migration->core->package->directory, rule->name);
    const Source *source = host_read(migration->host, path, NULL, &error);
    for (const char *const *word = WORDS("Scope", "scope", "isGlobalReference", ".globals",
                                         "getDeclaredVariables", "markVariableAsUsed");
         source && *word; word++)
        if (strstr(source->text, *word))
            return true;
    return !source;
}

// A comment such as "eslint no-undef: 2" can turn any rule on.
static bool may_configure_rules(const Buffer *text) {
    const char *end = text->data + text->length;
    for (const char *at = text->data; (at = str_search(at, (size_t)(end - at), "eslint")); at++)
        if (at + strlen("eslint") < end && str_has_char(" \t\r\n", at[strlen("eslint")]))
            return true;
    return false;
}

static const NewGlobals *new_globals_of(GlobalsSearch *search, const Effect *effect) {
    Migration *migration = search->migration;
    void **slot =
        map_slot_bytes(migration->arena, &search->by_effect, &effect->hash, sizeof effect->hash);
    if (*slot)
        return *slot;
    NewGlobals *globals = *slot = NEW(migration->arena, NewGlobals);
    globals->names = not_needed(search, spare_globals_new_for(migration, effect));
    for (size_t i = 0; i < effect->rules.count && globals->names.count && !globals->may_be_seen;
         i++)
        globals->may_be_seen = may_see_globals(migration, effect->rules.items[i]);
    return globals;
}

static void search_file(Walk *walk, Subtree *subtree, const char *path, const Buffer *text) {
    GlobalsSearch *search = walk->data;
    Arena *arena = search->migration->arena;
    SharedConfig *shared = subtree_add_file(subtree, path);
    if (!shared->data)
        shared->data =
            (void *)new_globals_of(search, effect_of(&search->migration->effects, shared->config));
    const NewGlobals *globals = shared->data;
    if (!text->length || !globals->names.count ||
        !(globals->may_be_seen || may_configure_rules(text)))
        return;
    bool may_name_any = has_escaped_letter(text);
    Strings named = {0};
    for (size_t i = 0; i < globals->names.count; i++)
        if (may_name_any || has_word(text, globals->names.items[i]))
            PUSH(arena, named, globals->names.items[i]);
    if (named.count)
        PUSH(arena, search->files, (NamingFile){.path = str_copy(arena, path), .names = named});
}

// What is wrong with the eslintrc has been said already.
static void search_files(GlobalsSearch *search) {
    Session *session = search->migration->session;
    Diagnostics *own = session->diagnostics;
    session->diagnostics = session->run.diagnostics = diagnostics_new(session->arena);
    Walk walk = {.session = session,
                 .keeps_subtrees = true,
                 .visit = search_file,
                 .data = search,
                 .reported_missing = true};
    walk_start_at(&walk, search->migration->home);
    session->diagnostics = session->run.diagnostics = own;
}

// Whether ESLint, started in the project with no flags but --rulesdir, reads what was migrated.
static bool can_lint(const GlobalsSearch *search) {
    const Migration *migration = search->migration;
    const Run *run = &migration->session->run;
    const Choices *choices = &run->choices;
    return !migration->session->request->no_lint && migration->core->entry &&
           search->files.count <= MOST_FILES_TO_LINT && !run->named && !choices->extra_config &&
           !choices->no_eslintrc && !choices->plugins_directory && !choices->is_mode_given;
}

// The result for each file under the eslintrc, with these globals added. NULL if Node failed.
static const Value *lint_with(const GlobalsSearch *search, Strings globals) {
    const Migration *migration = search->migration;
    Arena *arena = migration->arena;
    Value *request = value_new(arena, VALUE_OBJECT);
    value_set_text(arena, request, "eslint", migration->core->package->directory);
    Value *files = value_add(arena, request, "files", VALUE_ARRAY);
    for (size_t i = 0; i < search->files.count; i++)
        value_push(arena, files, value_string(arena, search->files.items[i].path));
    Value *options = value_add(arena, request, "options", VALUE_OBJECT);
    value_set_boolean(arena, options, "ignore", false);
    value_set(arena, options, "rulePaths", value_strings(arena, rule_directories_of(migration)));
    Value *added = value_add(arena, value_add(arena, options, "overrideConfig", VALUE_OBJECT),
                             "globals", VALUE_OBJECT);
    for (size_t i = 0; i < globals.count; i++)
        value_set_text(arena, added, globals.items[i], "readonly");
    const Value *results = value_get(migration_ask_node(migration, request)->value, "results");
    return value_count(results) == search->files.count ? results : NULL;
}

static void try_files(GlobalsSearch *search, Strings candidates) {
    const Value *before = NULL, *after = NULL;
    if (search->files.count && can_lint(search)) {
        migration_report(search->migration, "Linting the files that name the language's globals");
        before = lint_with(search, (Strings){0});
    }
    if (before)
        after = lint_with(search, candidates);
    for (size_t i = 0; i < search->files.count; i++)
        if (!after || !value_get(before->items[i].value, "reports") ||
            !value_equal(before->items[i].value, after->items[i].value))
            need(search, search->files.items[i].names);
}

Strings spare_globals_find(Migration *migration) {
    GlobalsSearch search = {.migration = migration};
    Strings all = {0};
    for (size_t i = 0; i < migration->effects.effects.count; i++) {
        const Effect *effect = migration->effects.effects.items[i].value;
        Strings names = spare_globals_new_for(migration, effect);
        for (size_t j = 0; j < names.count; j++)
            strings_add_once(migration->arena, &all, names.items[j]);
        for (size_t j = 0; j < effect->rules.count; j++)
            if (is_about_globals(effect, effect->rules.items[j]))
                need(&search, names);
    }
    Strings candidates = not_needed(&search, all);
    if (candidates.count)
        search_files(&search);
    try_files(&search, candidates);
    return not_needed(&search, all);
}
