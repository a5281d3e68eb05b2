#include "export/comments.h"

#include "project/comment_names.h"

enum { MOST_NAMED = 3 };

// The rules of the exported config that a name in a comment is about.
typedef struct {
    Strings all;    // their IDs
    Strings on;     // those of them that are on, and that the comment does not name already
    bool are_twins; // they all come from one install
} Meanings;

static const char *without_scopes(const char *text) {
    for (const char *scope; (scope = strstr(text, SCOPE_SEPARATOR));)
        text = scope + strlen(SCOPE_SEPARATOR);
    return text;
}

static bool is_on(const FileConfig *config, const Plugin *plugin, const char *name) {
    for (size_t i = 0; i < config->rules.count; i++) {
        const MergedRule *merged = &config->rules.items[i];
        if (merged->rule->plugin == plugin && str_eq(merged->rule->name, name))
            return merged_rule_is_on(merged);
    }
    return false;
}

static Meanings find_meanings(Arena *arena, const Renaming *renaming, const Name *name) {
    const FileConfig *config = renaming->config;
    const char *text = without_scopes(name->text), *first = NULL;
    Meanings meanings = {.are_twins = true};
    for (size_t i = 0; i < config->plugins.count; i++) {
        const Plugin *plugin = config->plugins.items[i];
        size_t length = strlen(plugin->name);
        if (!plugin->install || !str_starts(text, plugin->name) || text[length] != '/' ||
            !install_member(plugin->install, "rules", text + length + 1))
            continue;
        const char *id =
            str_concat(arena, renaming->prefix_of(renaming->data, plugin), text + length, "");
        strings_add_once(arena, &meanings.all, id);
        if (!strings_have(name->beside, id) && is_on(config, plugin, text + length + 1))
            strings_add_once(arena, &meanings.on, id);
        if (!first)
            first = plugin->entry;
        meanings.are_twins &= install_is_same(config->array->run->host, first, plugin->entry);
    }
    return meanings;
}

static void review_name(Arena *arena, const Renaming *renaming, const Name *name) {
    Diagnostics *diagnostics = renaming->config->array->run->diagnostics;
    Meanings meanings = find_meanings(arena, renaming, name);
    bool is_there = strings_have(meanings.all, name->text);
    // Whoever writes a scope means that copy alone.
    if (!meanings.all.count ||
        (is_there && (!meanings.on.count || strstr(name->text, SCOPE_SEPARATOR))))
        return;
    Strings wanted = meanings.on.count ? meanings.on : meanings.all;
    bool several = wanted.count > 1;
    Diagnostic *warning;
    const char *where = "in its place", *or_unify = "";
    if (is_there) {
        warning = DIAG_WARNING(diagnostics, CODE_SHADOWED_RULE, name->site,
                               "this comment will reach one copy of the rule; %s %s on",
                               strings_list(arena, wanted, "and", MOST_NAMED),
                               several ? "stay" : "stays");
        warning->heading = "Still on";
        where = "in the comment too";
    } else {
        warning = DIAG_WARNING(
            diagnostics, meanings.all.count > 1 ? CODE_AMBIGUOUS_REFERENCE : CODE_NOT_EXPORTED,
            name->site, "this comment needs a new name: the exported config has no \"%s\"",
            name->text);
        warning->heading = "It has";
    }
    if (renaming->may_unify && meanings.are_twins && meanings.all.count > 1)
        or_unify = "; or, as they are one install, pass --mode unified";
    diag_suggest_all(warning, "", wanted);
    diag_help(warning, "write %s %s%s", several ? "those" : "that", where, or_unify);
}

static void review_directive(Arena *arena, const Renaming *renaming, Source *source,
                             const Directive *directive) {
    if (!str_eq(directive->name, "eslint-env")) {
        Names names = comment_names(arena, source, directive);
        for (size_t i = 0; i < names.count; i++)
            review_name(arena, renaming, &names.items[i]);
    } else if (renaming->had_environments) {
        diag_help(
            DIAG_WARNING(renaming->config->array->run->diagnostics, CODE_NOT_EXPORTED,
                         site_at(source, directive->comment.start, directive->comment.end),
                         "flat config does not read eslint-env comments"),
            "use a /* global */ comment, or a block with `files` and `languageOptions.globals`");
    }
}

void comments_review(const Renaming *renaming, const char *path, const Buffer *bytes) {
    if (!bytes->length || !str_search(bytes->data, bytes->length, "eslint"))
        return;
    Run *run = renaming->config->array->run;
    Arena *arena = arena_child(run->arena);
    size_t reported = run->diagnostics->list.count;
    Source *source = source_new(arena, str_copy(arena, path),
                                str_slice(arena, bytes->data, bytes->length), bytes->length);
    Directives directives = directives_find(arena, path, source->text, source->length);
    for (size_t i = 0; i < directives.count; i++)
        review_directive(arena, renaming, source, &directives.items[i]);
    if (run->diagnostics->list.count == reported) // otherwise the warnings show its lines
        arena_free(arena);
}
