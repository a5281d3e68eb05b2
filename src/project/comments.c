#include "project/comments.h"

#include "syntax/loose.h"

typedef struct {
    Arena *arena;
    const FileConfig *config;
    const Format *format;
    Source *source;
    Diagnostics *diagnostics;
} CommentCheck;

// A comment that names a missing rule is an error in ESLint even when it turns the rule off.
static void check_rule(CommentCheck *check, Name name, const Member *setting) {
    Rules rules = check->format->find_rules(check->arena, check->config, &name);
    if (!rules.count)
        return;
    const Rule *rule = rules.items[0];
    if (rule->status == RULE_UNKNOWN || rule->status == RULE_NO_PLUGIN) {
        check->format->refuse_rule(check->config, rule, &name);
    } else if (!setting) {
        return;
    } else if (severity_of(setting->value) == SEVERITY_INVALID) {
        severity_refuse(check->diagnostics, check->source, setting);
    } else if (severity_of(setting->value) != SEVERITY_OFF) {
        check->format->check_options(check->config, rule, check->source, setting);
    }
}

static void check_list(CommentCheck *check, const Directive *directive) {
    Names names = comment_names(check->arena, check->source, directive);
    for (size_t i = 0; i < names.count; i++) {
        if (str_eq(directive->name, "eslint-env"))
            check->format->check_environment(check->config, &names.items[i]);
        else
            check_rule(check, names.items[i], NULL);
    }
}

static void check_settings(CommentCheck *check, const Directive *directive) {
    LooseError error;
    const Value *rules = loose_read(check->arena, check->source->text, directive->arguments.start,
                                    directive->arguments.end, &error);
    if (!rules)
        diag_help(DIAG_ERROR(check->diagnostics, CODE_INVALID_COMMENT,
                             site_at(check->source, error.offset, 0),
                             "this eslint comment cannot be read: %s", error.message),
                  "write it like /* eslint quotes: [\"error\", \"double\"], semi: \"off\" */");
    Strings keys = value_keys(check->arena, rules);
    for (size_t i = 0; i < value_count(rules); i++) {
        const Member *setting = &rules->items[i];
        Site site = {check->source, &setting->key_span};
        if (strstr(setting->key, SCOPE_SEPARATOR) &&
            !str_has_char("\"'", check->source->text[setting->key_span.start]))
            diag_help(DIAG_WARNING(check->diagnostics, CODE_INVALID_COMMENT, site,
                                   "ESLint reads a scoped name here only if it is quoted"),
                      "write \"%s\"", setting->key);
        check_rule(check, (Name){.text = setting->key, .site = site, .beside = keys}, setting);
    }
}

static void check_directives(Arena *arena, const FileConfig *config, Source *source,
                             Directives directives) {
    CommentCheck check = {.arena = arena,
                          .config = config,
                          .format = config->array->format,
                          .source = source,
                          .diagnostics = config->array->run->diagnostics};
    for (size_t i = 0; i < directives.count; i++) {
        const Directive *directive = &directives.items[i];
        Span comment = directive->comment;
        if (str_eq(directive->name, "eslint"))
            check_settings(&check, directive);
        else if (str_eq(directive->name, "eslint-disable-line") &&
                 memchr(source->text + comment.start, '\n', comment.end - comment.start))
            diag_help(DIAG_ERROR(check.diagnostics, CODE_INVALID_COMMENT,
                                 site_at(source, comment.start, comment.end),
                                 "an eslint-disable-line comment cannot span lines"),
                      "put it on one line, or use eslint-disable-next-line");
        else
            check_list(&check, directive);
    }
}

static void warn_without_effect(Diagnostics *diagnostics, Source *source, Directives directives) {
    for (size_t i = 0; i < directives.count; i++)
        diag_help(
            DIAG_WARNING(
                diagnostics, CODE_LOST_TEXT,
                site_at(source, directives.items[i].comment.start, directives.items[i].comment.end),
                "this comment has no effect, because the config has \"noInlineConfig\""),
            "remove it, and set the rule in an override");
}

size_t comments_check(const FileConfig *config, const char *path, const Buffer *bytes) {
    if (!bytes->length || !str_search(bytes->data, bytes->length, "eslint"))
        return 0;
    Run *run = config->array->run;
    Arena *arena = arena_child(run->arena);
    size_t reported = run->diagnostics->list.count;
    size_t mark = str_starts(bytes->data, "\xEF\xBB\xBF") ? 3 : 0; // a byte order mark
    Source *source =
        source_new(arena, str_copy(arena, path), bytes->data + mark, bytes->length - mark);
    Arena *scratch = arena_child(arena);
    Directives directives = directives_find(scratch, path, source->text, source->length);
    if (value_truthy(config->no_inline_config))
        warn_without_effect(run->diagnostics, source, directives);
    else
        check_directives(arena, config, source, directives);
    arena_free(scratch);
    if (run->diagnostics->list.count == reported)
        arena_free(arena);
    else // the diagnostics show its lines, and the caller is about to reuse the bytes
        source->text = str_slice(arena, source->text, source->length);
    return directives.count;
}
