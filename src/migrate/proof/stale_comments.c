#include "migrate/proof/proof.h"

#include "migrate/installed.h"
#include "project/directives.h"
#include "syntax/js_scan.h"

static const char *text_of(Arena *arena, const char *text, Span span) {
    return str_slice(arena, text + span.start, span.end - span.start);
}

// The names in a directive, without quotes and without what follows a colon.
static Strings names_in(Arena *arena, const char *text, Span arguments) {
    Strings names = str_split(arena, text_of(arena, text, arguments), ',');
    for (size_t i = 0; i < names.count; i++) {
        const char *name = names.items[i] + strspn(names.items[i], " \t\r\n\"'*");
        size_t length = strcspn(name, " \t\r\n\"':");
        while (str_starts(name + length, SCOPE_SEPARATOR))
            length += 2 + strcspn(name + length + 2, " \t\r\n\"':");
        names.items[i] = str_slice(arena, name, length);
    }
    return names;
}

// A `global` comment for those of the environments' globals that the file mentions and its config
// lacks.
static const char *global_comment(Arena *arena, const FileConfig *config, const Value *defined,
                                  const Buffer *text, Strings environments) {
    Tokens tokens = {0};
    js_scan(arena, text->data, 0, text->length, SCAN_CODE, &tokens);
    Strings needed = {0};
    for (size_t i = 0; i < tokens.count; i++) {
        Span span = tokens.items[i].span;
        if (tokens.items[i].kind != TOKEN_WORD || (span.start && text->data[span.start - 1] == '.'))
            continue;
        const char *name = text_of(arena, text->data, span);
        for (size_t j = 0; j < environments.count && !value_get(defined, name); j++)
            if (value_get(installed_globals(config->array, environments.items[j]), name))
                strings_add_once(arena, &needed, name);
    }
    if (needed.count)
        return str_concat(arena, "/* global ", strings_join(arena, needed, ", "), " */");
    return "";
}

// The scoped IDs of the rules that are on and that ESLint 8 knew by one of these names.
static Strings scoped_ids(Arena *arena, const FileConfig *config, Strings names) {
    Strings ids = {0};
    for (size_t i = 0; i < config->rules.count; i++) {
        const Rule *rule = config->rules.items[i].rule;
        if (rule->plugin && !str_eq(rule->plugin->id, rule->plugin->name) &&
            merged_rule_is_on(&config->rules.items[i]) && !strings_have(names, rule->id) &&
            strings_have(names, str_concat(arena, rule->plugin->name, "/", rule->name)))
            PUSH(arena, ids, rule->id);
    }
    return ids;
}

static bool has_plain_name(const FileConfig *config, const char *name) {
    for (size_t i = 0; i < config->plugins.count; i++)
        if (str_eq(config->plugins.items[i]->id, name))
            return true;
    return false;
}

// `plain` is replaced by the scoped ID if no plugin keeps the plain name, and else stays beside it.
static const char *with_id(Arena *arena, const FileConfig *config, const char *comment,
                           const char *id, bool sets_options) {
    const Rule *rule = map_get(&config->array->rules, id);
    const char *plain = str_concat(arena, rule->plugin->name, "/", rule->name), *at = comment;
    while ((at = strstr(at + 1, plain)) && !str_has_char(" \t\r\n\"',:*", at[strlen(plain)]) &&
           at[strlen(plain)])
        continue;
    if (!at)
        return comment;
    const char *before = str_slice(arena, comment, (size_t)(at - comment)),
               *after = at + strlen(plain), *quote = sets_options && *after == ':' ? "\"" : "";
    const char *renamed = str_format(arena, "%s%s%s%s%s", before, quote, id, quote, after);
    if (!has_plain_name(config, rule->plugin->name))
        return renamed;
    if (sets_options)
        return str_concat(arena, comment, " ", renamed);
    return str_format(arena, "%s%s, %s%s", before, plain, id, after);
}

// The comment with the plugin's name before each rule of --rulesdir.
static const char *with_local_names(Arena *arena, const FileConfig *config, const char *comment,
                                    Strings names) {
    const Tree *tree = tree_of(config->array);
    for (size_t i = 0; i < names.count; i++) {
        const char *name = names.items[i], *at = comment;
        bool is_local = false;
        for (size_t j = 0; j < tree->rule_directories.count; j++)
            is_local |= install_member(tree->rule_directories.items[j], "rules", name) != NULL;
        while (is_local && (at = strstr(at + 1, name)))
            if (str_has_char(" \t\r\n\"',", at[-1]) &&
                (!at[strlen(name)] || str_has_char(" \t\r\n\"',:*", at[strlen(name)])))
                break;
        if (is_local && at)
            comment = str_concat(arena, str_slice(arena, comment, (size_t)(at - comment)),
                                 RULESDIR_PLUGIN "/", at);
    }
    return comment;
}

static bool has_new_names(const FileConfig *config) {
    if (tree_of(config->array)->rule_directories.count)
        return true;
    for (size_t i = 0; i < config->plugins.count; i++)
        if (!str_eq(config->plugins.items[i]->id, config->plugins.items[i]->name))
            return true;
    return false;
}

// NULL when the comment can stay.
static const char *replacement_for(Migration *migration, Arena *arena, const FileConfig *config,
                                   const Buffer *text, const Directive *directive) {
    Strings names = names_in(arena, text->data, directive->arguments);
    if (str_eq(directive->name, "eslint-env"))
        return global_comment(
            arena, config, value_get(effect_of(&migration->effects, config)->language, "globals"),
            text, names);
    Strings ids = scoped_ids(arena, config, names);
    const char *comment = text_of(arena, text->data, directive->comment);
    for (size_t i = 0; i < ids.count; i++)
        comment = with_id(arena, config, comment, ids.items[i], str_eq(directive->name, "eslint"));
    comment = with_local_names(arena, config, comment, names);
    return str_eq(comment, text_of(arena, text->data, directive->comment)) ? NULL : comment;
}

void stale_comments_find(Migration *migration, const FileConfig *config, const char *path,
                         const Buffer *text) {
    if (!text->length || value_truthy(config->no_inline_config) ||
        !str_search(text->data, text->length, has_new_names(config) ? "eslint" : "eslint-env"))
        return;
    Arena *scratch = arena_child(migration->arena);
    Directives directives = directives_find(scratch, path, text->data, text->length);
    Source *source = NULL;
    for (size_t i = 0; i < directives.count; i++) {
        const Directive *directive = &directives.items[i];
        const char *replacement = replacement_for(migration, scratch, config, text, directive);
        if (!replacement)
            continue;
        if (!source)
            source =
                source_new(migration->arena, str_copy(migration->arena, path),
                           str_slice(migration->arena, text->data, text->length), text->length);
        PUSH(migration->arena, migration->proof->comments,
             (StaleComment){.site =
                                site_at(source, directive->comment.start, directive->comment.end),
                            .config = config,
                            .text = text_of(migration->arena, text->data, directive->comment),
                            .replacement = str_copy(migration->arena, replacement),
                            .is_environment = str_eq(directive->name, "eslint-env")});
    }
    arena_free(scratch);
}
