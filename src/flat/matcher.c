#include "flat/matcher.h"

#include "base/path.h"
#include "flat/compat.h"
#include "flat/functions.h"
#include "syntax/json_write.h"

// A directory that patterns are relative to, and the current path as seen from it.
typedef struct {
    const char *path;
    Map tests;       // by the text of the pattern
    size_t round;    // the matcher's round that `parts` belongs to
    PathParts parts; // none when the path is elsewhere
} BaseDirectory;

typedef struct {
    size_t number;
    BaseDirectory *base;
    const char *text;
    Site site;
    Minimatch *glob; // one of these three is set
    const CompatPatterns *compat;
    const char *function; // its number in Node
    bool takes_back, is_universal;
    size_t round; // the matcher's round that `hit` belongs to
    bool hit;
} PatternTest;

struct Matcher {
    LIST(PatternTest *) tests;
    Map bases; // by path
    Map functions_by_number;
    Functions functions;
    size_t round; // counts the paths that have been tested
};

Matcher *matcher_new(FlatArray *flat) {
    Matcher *matcher = NEW(flat->array.arena, Matcher);
    matcher->functions.flat = flat;
    return matcher;
}

static BaseDirectory *base_at(FlatArray *flat, const char *path) {
    BaseDirectory *base = MAP_ENSURE(flat->array.arena, &flat->matcher->bases, path, BaseDirectory);
    base->path = path;
    return base;
}

static void refuse_costly(const FlatArray *flat, const PatternTest *test, const char *what) {
    Arena *arena = flat->array.arena;
    diag_help(DIAG_ERROR(flat->array.run->diagnostics, CODE_LIMIT_EXCEEDED, test->site,
                         "the pattern %s %s", json_brief(arena, value_string(arena, test->text)),
                         what),
              "write it as several simpler patterns");
}

static void compile_glob(FlatArray *flat, PatternTest *test) {
    Arena *arena = flat->array.arena;
    const char *text = test->text;
    if (flat->policy.strips_dot_slash && str_starts(text, "./"))
        text += strlen("./");
    else if (flat->policy.strips_dot_slash && str_starts(text, "!./"))
        text = str_concat(arena, "!", text + strlen("!./"), "");
    test->takes_back = text[0] == '!';
    test->is_universal = str_ends(text, "/*") || str_ends(text, "/**") ||
                         (!flat->policy.lone_star_selects && str_eq(text, "*")) ||
                         (!flat->policy.negation_selects && test->takes_back);
    if (flat->policy.backslash_separates)
        text = path_with_slashes(arena, text);
    test->glob = minimatch_compile(arena, text, flat->policy.minimatch);
    if (!test->glob) {
        refuse_costly(flat, test, "is too large");
        test->glob = minimatch_compile(arena, "", flat->policy.minimatch);
    }
}

static void take_function(FlatArray *flat, PatternTest *test, const char *number) {
    Arena *arena = flat->array.arena;
    const Value *described = value_get(value_get(flat->answer, "matchers"), number);
    const char *name = value_get_text(described, "name");
    test->compat = compat_read(arena, described);
    if (test->compat) {
        test->text = compat_label(arena, test->compat);
        return;
    }
    test->function = number;
    if (name && *name)
        test->text = str_concat(arena, "<function ", name, ">");
    else
        test->text = "<function>";
    functions_add(&flat->matcher->functions, number);
}

Pattern matcher_add(FlatArray *flat, const Value *value, const char *base_path, Site site) {
    Arena *arena = flat->array.arena;
    Matcher *matcher = flat->matcher;
    BaseDirectory *base = base_at(flat, base_path);
    bool is_glob = value->kind == VALUE_STRING;
    PatternTest *test = MAP_ENSURE(arena, is_glob ? &base->tests : &matcher->functions_by_number,
                                   value->text, PatternTest);
    if (!test->base) {
        *test = (PatternTest){
            .number = matcher->tests.count, .base = base, .text = value->text, .site = site};
        PUSH(arena, matcher->tests, test);
        if (is_glob)
            compile_glob(flat, test);
        else
            take_function(flat, test, value->text);
    }
    return (Pattern){
        .text = test->text, .test = test->number, .is_function = !is_glob, .site = site};
}

void matcher_begin(const CandidatePath *candidate) {
    candidate->flat->matcher->round++;
}

static PathParts parts_from(const CandidatePath *candidate, BaseDirectory *base) {
    size_t round = candidate->flat->matcher->round;
    if (base->round == round)
        return base->parts;
    const char *relative = path_below(base->path, candidate->path);
    if (relative && *relative && candidate->is_directory)
        relative = str_concat(candidate->scratch, relative, "/", "");
    base->round = round;
    if (relative && *relative)
        base->parts = minimatch_split(candidate->scratch, relative);
    else
        base->parts = (PathParts){0};
    return base->parts;
}

bool matcher_is_inside(const CandidatePath *candidate, const char *base) {
    const char *relative = path_below(base, candidate->path);
    return relative && *relative;
}

static bool run_test(const CandidatePath *candidate, PatternTest *test) {
    if (test->compat)
        return compat_matches(candidate->scratch, test->compat, candidate->path,
                              candidate->is_directory);
    if (test->function)
        return !candidate->is_sample &&
               functions_answer(&candidate->flat->matcher->functions, test->function, test->site,
                                candidate->path, candidate->is_directory);
    PathParts parts = parts_from(candidate, test->base);
    bool hit = parts.count && minimatch_hits(test->glob, parts);
    if (!hit && minimatch_is_too_costly(test->glob))
        refuse_costly(candidate->flat, test, "takes too long to match");
    return hit;
}

static PatternTest *test_of(const FlatArray *flat, const Pattern *pattern) {
    return flat->matcher->tests.items[pattern->test];
}

bool matcher_hits(const CandidatePath *candidate, const Pattern *pattern) {
    PatternTest *test = test_of(candidate->flat, pattern);
    size_t round = candidate->flat->matcher->round;
    if (test->round != round) {
        test->round = round;
        test->hit = run_test(candidate, test);
    }
    return test->hit;
}

bool matcher_matches(const CandidatePath *candidate, const Pattern *pattern) {
    const PatternTest *test = test_of(candidate->flat, pattern);
    return matcher_hits(candidate, pattern) !=
           (test->takes_back && minimatch_is_negated(test->glob));
}

bool matcher_may_hit_beside(const CandidatePath *file, const Pattern *pattern) {
    PatternTest *test = test_of(file->flat, pattern);
    PathParts parts = parts_from(file, test->base);
    return !test->glob || (parts.count && minimatch_may_hit_beside(test->glob, parts));
}

bool matcher_takes_back(const FlatArray *flat, const Pattern *pattern) {
    return test_of(flat, pattern)->takes_back;
}

bool matcher_is_universal(const FlatArray *flat, const Pattern *pattern) {
    return test_of(flat, pattern)->is_universal;
}

bool matcher_is_glob(const FlatArray *flat, const Pattern *pattern) {
    return test_of(flat, pattern)->glob != NULL;
}

Strings matcher_examples(Arena *arena, const FlatArray *flat, const Pattern *pattern) {
    const PatternTest *test = test_of(flat, pattern);
    if (test->compat)
        return compat_examples(arena, test->compat);
    if (!test->glob)
        return (Strings){0};
    Strings examples = minimatch_examples(arena, test->glob, "a");
    for (size_t i = 0; i < examples.count; i++)
        examples.items[i] =
            path_resolve(arena, test->base->path, str_concat(arena, "./", examples.items[i], ""));
    return examples;
}

void matcher_expect(ConfigArray *array, const char *directory, DirectoryEntries entries) {
    functions_expect(&flat_array(array)->matcher->functions, directory, entries);
}
