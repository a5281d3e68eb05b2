#include "project/comment_silence.h"

#include "project/comment_names.h"
#include "project/suppressions.h"

#define EVERY_RULE ""

// The lines of a comment, counted in the text that ESLint lints.
typedef struct {
    size_t first, last;
} CommentLines;

// What the `eslint-disable` and `eslint-enable` comments so far have turned off.
typedef struct {
    bool is_all_off;
    Map is_off; // a bool for each rule that was named since the last comment that named none
} DisabledRules;

static size_t count_lines(const char *text, uint32_t start, uint32_t end) {
    size_t count = 0;
    for (uint32_t at = start; at < end; at++)
        if (text[at] == '\n')
            count++;
    return count;
}

static CommentLines *lines_of(Arena *arena, const LintedText *text) {
    CommentLines *lines = NEW_ARRAY(arena, CommentLines, text->directives.count);
    const char *bytes = text->source->text;
    size_t line = 0;
    uint32_t counted = text->start;
    for (size_t i = 0; i < text->directives.count; i++) {
        Span comment = text->directives.items[i].comment;
        bool is_above = comment.start < text->start;
        line += count_lines(bytes, counted, comment.start);
        lines[i] = (CommentLines){line, line + count_lines(bytes, comment.start, comment.end)};
        if (is_above)
            line = lines[i].last + 1;
        else
            counted = comment.start;
    }
    return lines;
}

static const char *line_key(Arena *arena, size_t line, const char *rule) {
    return str_format(arena, "%zu %s", line, rule);
}

// The set of each line and rule that a comment for one line turns off.
static Map disabled_lines(Arena *arena, const LintedText *text, const CommentLines *lines) {
    Map disabled = {0};
    for (size_t i = 0; i < text->directives.count; i++) {
        const Directive *directive = &text->directives.items[i];
        size_t line = lines[i].last;
        if (str_eq(directive->name, "eslint-disable-next-line"))
            line++;
        else if (!str_eq(directive->name, "eslint-disable-line") || lines[i].first != line)
            continue;
        Names names = comment_names(arena, text->source, directive);
        if (!names.count)
            map_add(arena, &disabled, line_key(arena, line, EVERY_RULE));
        for (size_t j = 0; j < names.count; j++)
            map_add(arena, &disabled, line_key(arena, line, names.items[j].text));
    }
    return disabled;
}

static void follow(Arena *arena, const LintedText *text, const Directive *directive,
                   DisabledRules *disabled) {
    bool disables = str_eq(directive->name, "eslint-disable");
    if (!disables && !str_eq(directive->name, "eslint-enable"))
        return;
    Names names = comment_names(arena, text->source, directive);
    if (!names.count)
        *disabled = (DisabledRules){.is_all_off = disables};
    for (size_t i = 0; i < names.count; i++)
        *MAP_ENSURE(arena, &disabled->is_off, names.items[i].text, bool) = disables;
}

void silence_by_comments(Arena *arena, const LintedText *text, CommentProblems problems,
                         CommentProblems *kept) {
    if (!problems.count)
        return;
    const CommentLines *lines = lines_of(arena, text);
    Map on_lines = disabled_lines(arena, text, lines);
    DisabledRules disabled = {0};
    for (size_t i = 0, followed = 0; i < problems.count; i++) {
        const CommentProblem *problem = &problems.items[i];
        while (followed <= problem->directive)
            follow(arena, text, &text->directives.items[followed++], &disabled);
        // Naming a rule that does not exist neither disables nor enables anything.
        const char *rule = problem->rule && problem->rule_exists ? problem->rule : EVERY_RULE;
        const bool *is_named_off = map_get(&disabled.is_off, rule);
        size_t line = lines[problem->directive].first;
        bool is_off = is_named_off ? *is_named_off : disabled.is_all_off;
        is_off |= map_get(&on_lines, line_key(arena, line, EVERY_RULE)) ||
                  map_get(&on_lines, line_key(arena, line, rule));
        // The Markdown processor drops what is reported in the comments that it put above the code.
        is_off |= text->directives.items[problem->directive].comment.start < text->start;
        if (!is_off || !problem->can_be_hidden)
            PUSH(arena, *kept, *problem);
    }
}

CommentProblems silence_by_suppressions(Arena *arena, const ConfigArray *array, const char *path,
                                        CommentProblems problems) {
    Map counts = {0}; // by rule
    for (size_t i = 0; i < problems.count; i++)
        if (problems.items[i].can_be_hidden && problems.items[i].rule)
            *MAP_ENSURE(arena, &counts, problems.items[i].rule, size_t) += 1;
    if (!counts.count)
        return problems;
    const Suppressions *suppressions = suppressions_read(array->run, array->core);
    CommentProblems kept = {0};
    for (size_t i = 0; i < problems.count; i++) {
        const CommentProblem *problem = &problems.items[i];
        const Suppression *entry = NULL;
        if (problem->can_be_hidden && problem->rule)
            entry = suppressions_find(suppressions, path, problem->rule);
        size_t count = entry ? *(const size_t *)map_get(&counts, problem->rule) : 0;
        if (entry && count <= entry->count)
            continue;
        if (entry)
            diag_note(problem->diagnostic, "%s allows %s of this rule here, and there are %zu.",
                      host_show_site(array->run->host, entry->site),
                      str_count(arena, entry->count, "error"), count);
        PUSH(arena, kept, *problem);
    }
    return kept;
}
