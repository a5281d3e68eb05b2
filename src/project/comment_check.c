#include "project/comment_check.h"

#include "base/spelling.h"
#include "flat/flat.h"
#include "project/comment_names.h"
#include "syntax/loose.h"

#include <stdlib.h>

#define SPACE " \t\r\n\v\f"

typedef struct {
    Arena *arena;
    const FileConfig *config;
    const Format *format;
    Source *source;
    bool is_9_or_later;
    Diagnostics *found; // the run's, with all that was in it before set aside
    CommentProblems problems;
    size_t directive; // the one that is being checked
    Map configured;   // the Site where a valid comment first set each rule
} CommentCheck;

// The formats report straight to the run's diagnostics. Emptying those for a while, and then
// putting back what this returns, shows what they find without reporting it.
static Diagnostics set_aside(Diagnostics *diagnostics) {
    Diagnostics before = *diagnostics;
    *diagnostics = (Diagnostics){.arena = before.arena, .key = {.arena = before.arena}};
    return before;
}

// Takes what has been found since the last call for problems of this rule.
static void collect(CommentCheck *check, const char *rule, bool rule_exists) {
    while (check->problems.count < check->found->list.count) {
        Diagnostic *diagnostic = check->found->list.items[check->problems.count];
        PUSH(check->arena, check->problems,
             (CommentProblem){.diagnostic = diagnostic,
                              .directive = check->directive,
                              .rule = rule,
                              .rule_exists = rule_exists,
                              .can_be_hidden = diagnostic->level == LEVEL_ERROR &&
                                               diagnostic->site.source == check->source});
    }
}

// A comment that names a missing rule is an error in ESLint even when it turns the rule off.
static const Rule *find_rule(CommentCheck *check, const Name *name) {
    Rules rules = check->format->find_rules(check->arena, check->config, name);
    const Rule *rule = rules.count ? rules.items[0] : NULL;
    if (rule && (rule->status == RULE_UNKNOWN || rule->status == RULE_NO_PLUGIN)) {
        check->format->refuse_rule(check->config, rule, name);
        rule = NULL;
    }
    collect(check, name->text, rule != NULL);
    return rule;
}

static const Value *severity_in(const Value *setting) {
    if (value_is(setting, VALUE_ARRAY) && setting->count)
        return setting->items[0].value;
    return setting;
}

static bool has_capitals(const Value *setting) {
    Severity severity = severity_of(setting);
    const char *word = value_text(severity_in(setting));
    return severity != SEVERITY_INVALID && word && !str_eq(word, severity_name(severity));
}

static bool has_json_strings(const char *text, const Value *value) {
    for (size_t i = 0; i < value_count(value); i++)
        if (!has_json_strings(text, value->items[i].value))
            return false;
    return !value_is(value, VALUE_STRING) || text[value->span.start] == '"';
}

// ESLint takes the relaxed notation only if it knows every severity in the comment. Otherwise it
// tries JSON, and gives up the whole comment if that fails.
static bool is_unreadable(const CommentCheck *check, const Value *rules) {
    for (size_t i = 0; i < value_count(rules); i++) {
        const Value *setting = rules->items[i].value;
        if (severity_of(setting) == SEVERITY_INVALID ||
            (check->is_9_or_later && has_capitals(setting)))
            return !has_json_strings(check->source->text, rules);
    }
    return false;
}

// Returns whether the severity is valid.
static bool check_severity(CommentCheck *check, const Member *setting, bool refuses_capitals) {
    Severity severity = severity_of(setting->value);
    if (severity == SEVERITY_INVALID) {
        severity_refuse(check->found, check->source, setting);
        return false;
    }
    if (!refuses_capitals || !has_capitals(setting->value))
        return true;
    const Value *word = severity_in(setting->value);
    diag_help(DIAG_ERROR(check->found, CODE_INVALID_CONFIG,
                         site_at(check->source, word->span.start, word->span.end),
                         "the severity of \"%s\" cannot be \"%s\"", setting->key, word->text),
              "write it in small letters: \"%s\"", severity_name(severity));
    return false;
}

// From ESLint 9 on, a comment with only a severity keeps the config's options. Those have not been
// checked if the config has the rule off. Returns whether there are such options.
static bool check_kept_options(CommentCheck *check, const Rule *rule, const Member *setting) {
    MergedRule merged = rule_merge(rule, check->config->matched);
    const Setting *kept = merged.options_from;
    if (!check->is_9_or_later || value_count(setting->value) > 1 || !kept)
        return false;
    if (merged_rule_is_on(&merged))
        return true;
    Run *run = check->config->array->run;
    Diagnostics before = set_aside(check->found);
    check->format->check_options(check->config, rule, kept->origin->source, kept->member);
    Diagnostics in_config = *check->found;
    *check->found = before;
    for (size_t i = 0; i < in_config.list.count; i++) {
        Diagnostic *error = in_config.list.items[i];
        diag_note(error, "This comment turns the rule on with the options at %s, where it is off.",
                  host_show_site(run->host, error->site));
        if (error->help)
            diag_help(error, "correct them there, or give options in this comment; %s",
                      error->help);
        error->site = site_at(check->source, setting->key_span.start, setting->key_span.end);
        error->suggestions.count = 0; // they would replace the rule's name
        diag_add(check->found, error);
    }
    return true;
}

static void refuse_repeat(CommentCheck *check, const Name *name, Site first) {
    Diagnostic *error = DIAG_ERROR(check->found, CODE_INVALID_COMMENT, name->site,
                                   "an earlier comment has already configured \"%s\"", name->text);
    diag_note(error, "ESLint keeps the one on line %u for the whole file, and ignores this one.",
              site_place(first).line);
    diag_help(error, "keep one of them; to turn a rule off for some lines, use eslint-disable");
    collect(check, NULL, false);
}

static void check_setting(CommentCheck *check, const Name *name, const Member *setting) {
    const Rule *rule = find_rule(check, name);
    if (!rule)
        return;
    const Site *first = map_get(&check->configured, name->text);
    if (first && check->is_9_or_later) {
        refuse_repeat(check, name, *first);
        return;
    }
    size_t errors = check->found->counts[LEVEL_ERROR];
    bool refuses_capitals = check->format == &flat_format;
    if (check_severity(check, setting, refuses_capitals) &&
        severity_of(setting->value) != SEVERITY_OFF && !check_kept_options(check, rule, setting))
        check->format->check_options(check->config, rule, check->source, setting);
    if (check->found->counts[LEVEL_ERROR] == errors)
        *MAP_ENSURE(check->arena, &check->configured, name->text, Site) = name->site;
    collect(check, name->text, true);
}

static void check_settings(CommentCheck *check, const Directive *directive) {
    LooseError error;
    const Value *rules = loose_read(check->arena, check->source->text, directive->arguments.start,
                                    directive->arguments.end, &error);
    if (!rules)
        diag_help(DIAG_ERROR(check->found, CODE_INVALID_COMMENT,
                             site_at(check->source, error.offset, 0),
                             "this eslint comment cannot be read: %s", error.message),
                  "write it like /* eslint quotes: [\"error\", \"double\"], semi: \"off\" */");
    Strings keys = value_keys(check->arena, rules);
    bool is_given_up = is_unreadable(check, rules);
    for (size_t i = 0; i < value_count(rules); i++) {
        const Member *setting = &rules->items[i];
        Name name = {
            .text = setting->key, .site = {check->source, &setting->key_span}, .beside = keys};
        if (strstr(setting->key, SCOPE_SEPARATOR) &&
            !str_has_char("\"'", check->source->text[setting->key_span.start]))
            diag_help(DIAG_WARNING(check->found, CODE_INVALID_COMMENT, name.site,
                                   "ESLint reads a scoped name here only if it is quoted"),
                      "write \"%s\"", setting->key);
        if (!is_given_up) {
            check_setting(check, &name, setting);
            continue;
        }
        // The other mistakes are worth knowing now, though ESLint reports just the one.
        size_t first = check->problems.count;
        const Rule *rule = find_rule(check, &name);
        if (check_severity(check, setting, check->is_9_or_later || check->format == &flat_format) &&
            rule && severity_of(setting->value) != SEVERITY_OFF)
            check->format->check_options(check->config, rule, check->source, setting);
        collect(check, NULL, false);
        for (size_t j = first; j < check->problems.count; j++)
            check->problems.items[j].rule = NULL;
    }
}

// The list is like `a, b: writable c`. ESLint allows spaces around the colon.
static void check_globals(CommentCheck *check, const Directive *directive) {
    const char *text = check->source->text;
    size_t end = directive->arguments.end;
    for (size_t at = directive->arguments.start; at < end; at++) {
        if (text[at] != ':')
            continue;
        size_t colon = at++;
        while (at < end && str_has_char(SPACE, text[at]))
            at++;
        size_t start = at;
        while (at < end && !str_has_char(SPACE ",:", text[at]))
            at++;
        const char *word = str_slice(check->arena, text + start, at - start);
        if (global_access(value_string(check->arena, word)))
            continue;
        Diagnostic *error =
            DIAG_ERROR(check->found, CODE_INVALID_COMMENT,
                       site_at(check->source, *word ? start : colon, *word ? at : colon + 1),
                       "a global cannot be \"%s\"", word);
        diag_suggest_all(
            error, "",
            spelling_suggest_among(error->arena, word, WORDS("readonly", "writable", "off")));
        diag_help(error, "after the colon write readonly, writable or off, without quotes");
    }
}

static void check_list(CommentCheck *check, const Directive *directive) {
    Names names = comment_names(check->arena, check->source, directive);
    for (size_t i = 0; i < names.count; i++) {
        if (str_eq(directive->name, "eslint-env"))
            check->format->check_environment(check->config, &names.items[i]);
        else
            find_rule(check, &names.items[i]);
    }
}

static void check_directive(CommentCheck *check, const Directive *directive) {
    Span comment = directive->comment;
    if (str_eq(directive->name, "eslint"))
        check_settings(check, directive);
    else if (directive_is_global(directive))
        check_globals(check, directive);
    else if (str_eq(directive->name, "eslint-disable-line") &&
             memchr(check->source->text + comment.start, '\n', comment.end - comment.start))
        diag_help(DIAG_ERROR(check->found, CODE_INVALID_COMMENT,
                             site_at(check->source, comment.start, comment.end),
                             "an eslint-disable-line comment cannot span lines"),
                  "put it on one line, or use eslint-disable-next-line");
    else
        check_list(check, directive);
}

static void warn_without_effect(CommentCheck *check, const Directive *directive) {
    diag_help(DIAG_WARNING(check->found, CODE_LOST_TEXT,
                           site_at(check->source, directive->comment.start, directive->comment.end),
                           "this comment has no effect, because the config has \"noInlineConfig\""),
              "remove it, and set the rule in an override");
}

// Without an installed ESLint, an eslintrc is taken to be for ESLint 8, and a flat config for the
// newest.
static bool is_9_or_later(const ConfigArray *array) {
    const char *version = core_version(array->core);
    if (!version)
        return array->format == &flat_format;
    return strtol(version, NULL, 10) >= 9;
}

CommentProblems comment_problems(Arena *arena, const LintedText *text) {
    const ConfigArray *array = text->config->array;
    Diagnostics before = set_aside(array->run->diagnostics);
    CommentCheck check = {.arena = arena,
                          .config = text->config,
                          .format = array->format,
                          .source = text->source,
                          .is_9_or_later = is_9_or_later(array),
                          .found = array->run->diagnostics};
    for (; check.directive < text->directives.count; check.directive++) {
        const Directive *directive = &text->directives.items[check.directive];
        if (!value_truthy(text->config->no_inline_config))
            check_directive(&check, directive);
        else if (!directive_is_global(directive))
            warn_without_effect(&check, directive);
        collect(&check, NULL, false);
    }
    *check.found = before;
    return check.problems;
}
