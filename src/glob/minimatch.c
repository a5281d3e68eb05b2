#include "glob/minimatch.h"

#include "base/bounds.h"
#include "glob/braces.h"
#include "glob/extglob.h"
#include "glob/segment.h"

// The part of a pattern between two slashes.
typedef struct {
    // NULL for "**", and for the empty step that a slash at either end makes.
    const Segment *segment;
    Regex *regex; // used instead of `segment` where minimatch 3 has another meaning
    bool is_globstar;
} GlobStep;

// One result of brace expansion.
typedef struct {
    GlobStep *items;
    size_t count, capacity;
    size_t head, tail; // the steps before the first "**" and after the last; `head` is all if none
} GlobAlternative;

struct Minimatch {
    LIST(GlobAlternative) alternatives;
    MinimatchVersion version;
    bool negated, too_costly;
};

// The two versions agree on plain brackets, and on groups that are closed and not negated.
static bool means_the_same_in_3(const char *text) {
    size_t open = 0;
    for (const char *at = text; *at; at++) {
        if (*at == '[') {
            size_t letters = strspn(at + 1, "abcdefghijklmnopqrstuvwxyz");
            if (!letters || at[letters + 1] != ']')
                return false;
        } else if (*at == '(') {
            if (at > text && (at[-1] == '!' || at[1] == ')'))
                return false;
            open++;
        } else if (*at == ')' && open) {
            open--;
        }
    }
    return !open && !strstr(text, "**(");
}

static bool add_step(Arena *arena, GlobAlternative *alternative, const char *text,
                     MinimatchVersion version) {
    GlobStep step = {.is_globstar = str_eq(text, "**")};
    if (*text && !step.is_globstar) {
        step.segment = segment_compile(arena, text);
        if (!step.segment)
            return false;
    }
    bool negates_as_3 = version == MINIMATCH_10 && strstr(text, "!(") && !strstr(text, "[:");
    if (negates_as_3 || (version == MINIMATCH_3 && !means_the_same_in_3(text))) {
        step.regex = extglob_compile(arena, text);
        if (!step.regex)
            return false;
    }
    if (step.is_globstar) {
        alternative->tail = 0;
    } else {
        if (alternative->head == alternative->count)
            alternative->head++;
        alternative->tail++;
    }
    PUSH(arena, *alternative, step);
    return true;
}

// After version 3, minimatch lets ".." take back the name before it.
static Strings fold_parents(Arena *arena, Strings texts) {
    Strings kept = {0};
    for (size_t i = 0; i < texts.count; i++) {
        const char *before = kept.count ? LAST(kept) : "";
        if (str_eq(texts.items[i], "..") && !str_among(before, WORDS("", ".", "..", "**")))
            kept.count--;
        else if (!str_eq(texts.items[i], "**") || !str_eq(before, "**"))
            PUSH(arena, kept, texts.items[i]);
    }
    return kept;
}

static bool add_alternative(Arena *arena, Minimatch *pattern, const char *text) {
    if (text[0] == '/') // it matches no relative path
        return true;
    Strings texts = str_split(arena, text, '/');
    if (str_ends(text, "/"))
        PUSH(arena, texts, "");
    if (pattern->version != MINIMATCH_3)
        texts = fold_parents(arena, texts);
    GlobAlternative alternative = {0};
    for (size_t i = 0; i < texts.count; i++)
        if (!add_step(arena, &alternative, texts.items[i], pattern->version))
            return false;
    if (alternative.count)
        PUSH(arena, pattern->alternatives, alternative);
    return true;
}

Minimatch *minimatch_compile(Arena *arena, const char *text, MinimatchVersion version) {
    Minimatch *pattern = NEW(arena, Minimatch);
    pattern->version = version;
    if (strlen(text) > LIMIT_GLOB_BYTES)
        return NULL;
    if (version == MINIMATCH_3)
        text = str_trim(arena, text, strlen(text));
    if (text[0] == '#') // a comment
        return pattern;
    for (; *text == '!'; text++)
        pattern->negated = !pattern->negated;
    Strings expanded = {0};
    if (!braces_expand(arena, text, &expanded))
        return NULL;
    for (size_t i = 0; i < expanded.count; i++)
        if (!add_alternative(arena, pattern, expanded.items[i]))
            return NULL;
    return pattern;
}

PathParts minimatch_split(Arena *arena, const char *path) {
    size_t count = 1;
    for (const char *at = path; (at = strchr(at, '/')); at++)
        count++;
    PathPart *parts = arena_alloc_raw(arena, count * sizeof(PathPart));
    for (size_t i = 0; i < count; i++) {
        parts[i] = (PathPart){.text = path, .length = strcspn(path, "/")};
        path += parts[i].length + 1;
    }
    return (PathParts){.items = parts, .count = count};
}

static bool step_matches(Minimatch *pattern, const GlobStep *step, const PathPart *part) {
    if (!step->segment || !part->length)
        return !step->segment && !part->length;
    if (pattern->too_costly)
        return false;
    RegexAnswer answer;
    if (step->regex)
        answer = regex_test(step->regex, part->text, part->length);
    else
        answer = segment_test(step->segment, part->text, part->length);
    pattern->too_costly |= answer == REGEX_TOO_COSTLY;
    return answer == REGEX_YES;
}

static bool steps_match(Minimatch *pattern, const GlobStep *steps, const PathPart *parts,
                        size_t count) {
    while (count && step_matches(pattern, &steps[count - 1], &parts[count - 1]))
        count--;
    return !count;
}

// The number of steps from `at` to the next "**". Those steps are called a run.
static size_t run_length(const GlobAlternative *alternative, size_t at) {
    size_t length = 0;
    while (!alternative->items[at + length].is_globstar)
        length++;
    return length;
}

// How many parts of the path minimatch 3 reserves for the runs that follow the step `after`. It
// counts those runs correctly, but takes their lengths from the first runs of the pattern.
static size_t room_in_3(const GlobAlternative *alternative, size_t after) {
    size_t room = 0;
    for (size_t at = alternative->head + 1, last = alternative->count - alternative->tail - 1;
         after < last; after++) {
        if (!alternative->items[after].is_globstar)
            continue;
        room += run_length(alternative, at);
        at += run_length(alternative, at) + 1;
    }
    return room;
}

// Finds each run of steps between two "**" as early as it can, in the parts before `end`.
static bool middle_matches(Minimatch *pattern, const GlobAlternative *alternative,
                           const PathPart *parts, size_t end) {
    size_t next = alternative->head;
    for (size_t at = alternative->head + 1, length; at < alternative->count - alternative->tail;
         at += length + 1) {
        length = run_length(alternative, at);
        size_t room = length;
        if (pattern->version == MINIMATCH_3)
            room += room_in_3(alternative, at + length);
        while (next + room <= end &&
               !steps_match(pattern, &alternative->items[at], &parts[next], length))
            next++;
        if (next + room > end)
            return false;
        next += length;
    }
    return alternative->tail || next < end; // at the end, "**" needs something to match
}

static bool alternative_matches(Minimatch *pattern, const GlobAlternative *alternative,
                                const PathPart *parts, size_t count) {
    if (alternative->head == alternative->count)
        return count == alternative->count &&
               steps_match(pattern, alternative->items, parts, count);
    return count >= alternative->head + alternative->tail &&
           steps_match(pattern, &alternative->items[alternative->count - alternative->tail],
                       &parts[count - alternative->tail], alternative->tail) &&
           steps_match(pattern, alternative->items, parts, alternative->head) &&
           middle_matches(pattern, alternative, parts, count - alternative->tail);
}

bool minimatch_hits(Minimatch *pattern, PathParts path) {
    bool is_directory = !path.items[path.count - 1].length;
    for (size_t i = 0; i < pattern->alternatives.count; i++) {
        const GlobAlternative *alternative = &pattern->alternatives.items[i];
        if (alternative_matches(pattern, alternative, path.items, path.count) ||
            (is_directory && alternative_matches(pattern, alternative, path.items, path.count - 1)))
            return true;
    }
    return false;
}

// Like alternative_matches, except that the last part, which is the file's name, is taken to match.
static bool alternative_may_match(Minimatch *pattern, const GlobAlternative *alternative,
                                  const PathPart *parts, size_t count) {
    if (alternative->head == alternative->count)
        return count == alternative->count &&
               steps_match(pattern, alternative->items, parts, count - 1);
    size_t directories = alternative->tail ? alternative->tail - 1 : 0;
    return count >= alternative->head + alternative->tail &&
           steps_match(pattern, alternative->items, parts, alternative->head) &&
           steps_match(pattern, &alternative->items[alternative->count - alternative->tail],
                       &parts[count - alternative->tail], directories) &&
           middle_matches(pattern, alternative, parts, count - alternative->tail);
}

bool minimatch_may_hit_beside(Minimatch *pattern, PathParts file) {
    for (size_t i = 0; i < pattern->alternatives.count; i++) {
        const GlobAlternative *alternative = &pattern->alternatives.items[i];
        if (LAST(*alternative).segment ||
            LAST(*alternative).is_globstar) // else it is for directories alone
            if (alternative_may_match(pattern, alternative, file.items, file.count))
                return true;
    }
    return false;
}

bool minimatch_is_negated(const Minimatch *pattern) {
    return pattern->negated;
}

bool minimatch_is_too_costly(const Minimatch *pattern) {
    return pattern->too_costly;
}

Strings minimatch_examples(Arena *arena, const Minimatch *pattern, const char *filler) {
    Strings examples = {0};
    for (size_t i = 0; i < pattern->alternatives.count; i++) {
        const GlobAlternative *alternative = &pattern->alternatives.items[i];
        Strings names = {0};
        for (size_t j = 0; j < alternative->count; j++) {
            const GlobStep *step = &alternative->items[j];
            if (step->segment)
                PUSH(arena, names, segment_example(arena, step->segment, filler));
            else if (j + 1 == alternative->count)
                PUSH(arena, names, step->is_globstar ? filler : "");
        }
        PUSH(arena, examples, strings_join(arena, names, "/"));
    }
    return examples;
}
