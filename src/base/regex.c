#include "base/regex.h"

#include "base/utf8.h"

#define PCRE2_CODE_UNIT_WIDTH 8
#include <pcre2.h>

enum { QUICK_STEPS = 20000, MOST_STEPS = 2000000, HEAP_KIB = 16384, AUTOMATON_STATES = 8192 };

struct Regex {
    Arena *arena;
    pcre2_code *code;
    pcre2_match_data *match;
    pcre2_match_context *limits;
};

static void release(void *resource) {
    Regex *regex = resource;
    pcre2_match_context_free(regex->limits);
    pcre2_match_data_free(regex->match);
    pcre2_code_free(regex->code);
}

Regex *regex_compile(Arena *arena, const char *pattern) {
    Regex *regex = NEW(arena, Regex);
    regex->arena = arena;
    deferred_hold(arena_defer(arena, release), regex);
    Buffer valid = {.arena = arena};
    utf8_append_valid(&valid, pattern, strlen(pattern));

    pcre2_compile_context *context = pcre2_compile_context_create(NULL);
    if (!context)
        arena_abort(arena, ABORT_NO_MEMORY);
    pcre2_set_compile_extra_options(context, PCRE2_EXTRA_BAD_ESCAPE_IS_LITERAL);
    pcre2_set_newline(context, PCRE2_NEWLINE_ANYCRLF);
    int error;
    PCRE2_SIZE offset;
    regex->code = pcre2_compile((PCRE2_SPTR)valid.data, valid.length,
                                PCRE2_UTF | PCRE2_ALT_BSUX | PCRE2_ALLOW_EMPTY_CLASS |
                                    PCRE2_MATCH_UNSET_BACKREF | PCRE2_DOLLAR_ENDONLY |
                                    PCRE2_NEVER_BACKSLASH_C,
                                &error, &offset, context);
    pcre2_compile_context_free(context);
    if (!regex->code && error != PCRE2_ERROR_HEAP_FAILED)
        return NULL;
    regex->match = pcre2_match_data_create(1, NULL);
    regex->limits = pcre2_match_context_create(NULL);
    if (!regex->code || !regex->match || !regex->limits)
        arena_abort(arena, ABORT_NO_MEMORY);
    pcre2_set_heap_limit(regex->limits, HEAP_KIB);
    return regex;
}

static bool is_answer(int status) {
    return status >= 0 || status == PCRE2_ERROR_NOMATCH;
}

static int backtrack(Regex *regex, const char *text, size_t length, uint32_t steps) {
    pcre2_set_match_limit(regex->limits, steps);
    return pcre2_match(regex->code, (PCRE2_SPTR)text, length, 0, 0, regex->match, regex->limits);
}

// Backtracking is quickest on ordinary patterns. When it runs long, the automaton, which cannot
// take exponential time, answers instead. What that cannot do (back references) backtracks again
// with a larger allowance.
static int match(Regex *regex, const char *text, size_t length) {
    int status = backtrack(regex, text, length, QUICK_STEPS);
    if (is_answer(status) || (status <= PCRE2_ERROR_UTF8_ERR1 && status >= PCRE2_ERROR_UTF8_ERR21))
        return status;
    int states[AUTOMATON_STATES];
    status = pcre2_dfa_match(regex->code, (PCRE2_SPTR)text, length, 0, PCRE2_DFA_SHORTEST,
                             regex->match, regex->limits, states, COUNT_OF(states));
    return is_answer(status) ? status : backtrack(regex, text, length, MOST_STEPS);
}

RegexAnswer regex_test(Regex *regex, const char *text, size_t length) {
    int status = match(regex, text, length);
    if (status <= PCRE2_ERROR_UTF8_ERR1 && status >= PCRE2_ERROR_UTF8_ERR21) {
        Buffer valid = {.arena = regex->arena};
        utf8_append_valid(&valid, text, length);
        status = match(regex, valid.data, valid.length);
    }
    if (status == PCRE2_ERROR_NOMEMORY)
        arena_abort(regex->arena, ABORT_NO_MEMORY);
    if (!is_answer(status))
        return REGEX_TOO_COSTLY;
    return status >= 0 ? REGEX_YES : REGEX_NO;
}
