// In flat config, `files` does two jobs: it limits a block, and, unless the pattern ends in "/*" or
// "/**", it makes ESLint lint what matches. In eslintrc an override that has a pattern ending in
// "*" does only the first. So such an override is limited with `ignores` instead.
#include "generate/files.h"

#include "base/path.h"
#include "generate/globs.h"
#include "generate/js.h"

enum { MOST_COMBINATIONS = 64 };

typedef LIST(Strings) Clauses; // a file must match one pattern of each

bool files_are_added(const Generator *generator, const Selector *selector) {
    return selector->adds_files && !generator->session->request->choices.extensions.count;
}

static bool is_universal(const char *pattern) {
    return str_ends(pattern, "/*") || str_ends(pattern, "/**");
}

// Returns false if one of them is negated, which `files` cannot say.
static bool add_patterns(Generator *generator, const char *base, Patterns globs, const char *from,
                         const char *within, Strings *out) {
    bool expressible = true;
    for (size_t i = 0; i < globs.count; i++) {
        Strings patterns = globs_rebase(generator->arena, base, globs.items[i].glob, from, within);
        for (size_t j = 0; j < patterns.count; j++)
            strings_add_once(generator->arena, out, patterns.items[j]);
        expressible &= !globs.items[i].glob->negated;
    }
    return expressible;
}

// Whether all that the patterns match is linted anyway.
static bool adds_nothing(Generator *generator, const char *base, const ConfigSection *section,
                         Strings patterns) {
    const ConfigArray *array = section->array;
    Strings linted = {0};
    for (size_t i = 0; i < array->selectors.count && i < MOST_COMBINATIONS; i++) {
        const Selector *selector = array->selectors.items[i];
        Strings own = {0};
        if (files_are_added(generator, selector) && !selector->outer && !selector->excluded.count &&
            add_patterns(generator, base, selector->files, selector->base, section->directory,
                         &own))
            for (size_t j = 0; j < own.count; j++)
                PUSH(generator->arena, linted, own.items[j]);
    }
    Strings extensions = generator->session->request->choices.extensions;
    for (size_t i = 0; i < patterns.count; i++) {
        const char *extension = path_extension(patterns.items[i]);
        if (!strings_have(extensions, extension) && !str_eq(extension, ".js") &&
            !strings_have(linted, patterns.items[i]))
            return false;
    }
    return true;
}

// An inner array means "all of these". Older versions of ESLint judge one by its last pattern.
static void add_combinations(Arena *arena, Clauses clauses, Strings chosen, Value *files) {
    if (chosen.count < clauses.count) {
        Strings choices = clauses.items[chosen.count];
        for (size_t i = 0; i < choices.count; i++) {
            Strings longer = chosen;
            longer.capacity = longer.count;
            PUSH(arena, longer, choices.items[i]);
            add_combinations(arena, clauses, longer, files);
        }
        return;
    }
    Strings ordered = {0};
    for (size_t i = 0; i < chosen.count; i++)
        if (is_universal(chosen.items[i]))
            strings_add_once(arena, &ordered, chosen.items[i]);
    for (size_t i = 0; i < chosen.count; i++)
        strings_add_once(arena, &ordered, chosen.items[i]);
    if (ordered.count == 1)
        value_push(arena, files, value_string(arena, ordered.items[0]));
    else
        value_push(arena, files, value_strings(arena, ordered));
}

typedef struct {
    Clauses clauses;
    Strings excluded;
    size_t combinations;
    bool expressible; // as patterns
    bool may_add;     // it does no harm if ESLint lints all that the clauses match
} FileSelection;

static FileSelection select_files(Generator *generator, const char *base,
                                  const ConfigSection *section, Selectors selectors) {
    FileSelection selection = {.combinations = 1, .expressible = true};
    Map seen = {0};
    bool all_universal = true;
    for (size_t i = 0; i < selectors.count; i++) {
        selection.may_add |= files_are_added(generator, selectors.items[i]);
        for (const Selector *selector = selectors.items[i]; selector; selector = selector->outer) {
            Strings clause = {0};
            selection.expressible &= add_patterns(generator, base, selector->files, selector->base,
                                                  section->directory, &clause);
            selection.expressible &=
                add_patterns(generator, base, selector->excluded, selector->base,
                             section->directory, &selection.excluded);
            if (!map_add(generator->arena, &seen, strings_join(generator->arena, clause, "\n")))
                continue;
            PUSH(generator->arena, selection.clauses, clause);
            // Counting stops once there are too many, so that the product cannot overflow.
            if (selection.combinations <= MOST_COMBINATIONS || !clause.count)
                selection.combinations *= clause.count;
            for (size_t j = 0; j < clause.count; j++)
                all_universal &= is_universal(clause.items[j]);
        }
    }
    for (size_t i = 0; i < selection.clauses.count && !selection.may_add && selection.expressible;
         i++)
        selection.may_add =
            all_universal || adds_nothing(generator, base, section, selection.clauses.items[i]);
    selection.expressible &=
        selection.clauses.count < 2 || selection.combinations <= MOST_COMBINATIONS;
    return selection;
}

static void add_all(Arena *arena, Value *list, const char *prefix, Strings patterns) {
    for (size_t i = 0; i < patterns.count; i++)
        value_push(arena, list,
                   value_string(arena, str_concat(arena, prefix, patterns.items[i], "")));
}

FileChoice files_choose(Generator *generator, const char *base, const ConfigSection *section,
                        Selectors selectors) {
    Strings comments = {0};
    Arena *arena = generator->arena;
    FileSelection selection = select_files(generator, base, section, selectors);
    Value *files = value_new(arena, VALUE_ARRAY), *ignores = value_new(arena, VALUE_ARRAY);
    const char *directory = globs_directory(arena, base, section->directory);
    if (selection.expressible && selection.clauses.count && selection.may_add &&
        selection.combinations) {
        add_combinations(arena, selection.clauses, (Strings){0}, files);
        add_all(arena, ignores, "", selection.excluded);
    } else if (selection.expressible && (selection.clauses.count == 1 || !selection.combinations)) {
        value_push(arena, ignores, value_string(arena, "**/*"));
        if (selection.combinations)
            add_all(arena, ignores, "!", selection.clauses.items[0]);
        add_all(arena, ignores, "", selection.excluded);
    } else if (selectors.count) {
        for (size_t i = 0; i < selectors.count; i++)
            PUSH(arena, comments,
                 str_concat(arena, i ? "and for " : "Only for ",
                            selector_label(arena, selectors.items[i]), ""));
        value_push(arena, ignores,
                   js_code(arena, str_concat(arena, "(file) => !(",
                                             globs_test(generator, selectors), ")")));
        if (selection
                .may_add) // every file, as a pattern that makes ESLint lint what passes the test
            value_push(arena, files,
                       value_string(arena, str_concat(arena, directory, "**/?*", "")));
    }
    if (!files->count && *directory)
        value_push(arena, files, value_string(arena, str_concat(arena, directory, "**/*", "")));
    return (FileChoice){.files = files, .ignores = ignores, .comments = comments};
}
