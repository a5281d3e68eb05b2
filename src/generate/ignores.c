#include "generate/files.h"

#include "base/path.h"
#include "generate/globs.h"
#include "generate/js.h"
#include "glob/bracket.h"
#include "glob/escape.h"
#include "syntax/json_write.h"

#define PACKAGES_PATTERN "**/node_modules/*"

// The text of a gitignore rule as a glob. What is special only to globs is escaped.
static const char *as_glob(Arena *arena, const char *text) {
    Buffer out = {.arena = arena};
    const char *class_end = NULL;
    for (const char *at = text; *at; at++) {
        bool is_escaped = *at == '\\' && at[1], in_class = class_end && at <= class_end;
        if (is_escaped)
            at++;
        if (*at == '[' && !is_escaped && !in_class)
            class_end = bracket_end(at, at + strlen(at));
        if (in_class)
            buffer_format(&out, "%s%c", is_escaped || str_has_char("{}()!#^", *at) ? "\\" : "",
                          *at);
        else if (!is_escaped && str_has_char("*?[", *at))
            buffer_char(&out, *at);
        else if (is_escaped && *at == ' ') // or it would be trimmed
            buffer_add(&out, "[ ]");
        else
            escape_character(&out, text, *at);
    }
    return buffer_text(&out);
}

static Glob *rule_glob(Generator *generator, const IgnoreRule *rule) {
    Strings segments = {0};
    for (size_t i = 0; i < rule->segments.count; i++)
        if (!i || !str_eq(rule->segments.items[i], "**") || !str_eq(LAST(segments), "**"))
            PUSH(generator->arena, segments, rule->segments.items[i]);
    const char *text = strings_join(generator->arena, segments, "/");
    Glob *glob = glob_compile(generator->arena, as_glob(generator->arena, text), false);
    if (!glob)
        generator_leave_out(
            generator, (Site){0},
            str_format(generator->arena, "the ignore pattern %s is too long",
                       json_brief(generator->arena, value_string(generator->arena, text))),
            "shorten it");
    return glob;
}

// The patterns that a section's ignores come to inside a directory, ESLint's defaults first.
static Strings patterns_within(Generator *generator, const Ignores *ignores,
                               const char *directory) {
    Strings out = {0};
    const char *prefix = globs_directory(generator->arena, generator->base, directory);
    PUSH(generator->arena, out, str_concat(generator->arena, prefix, "**/.*", ""));
    PUSH(generator->arena, out, str_concat(generator->arena, "!", prefix, "**/.eslintrc.*"));
    PUSH(generator->arena, out, str_concat(generator->arena, prefix, PACKAGES_PATTERN, ""));
    for (size_t i = 1; i < ignores->rules.count; i++) {
        const IgnoreRule *rule = &ignores->rules.items[i];
        Glob *glob = rule_glob(generator, rule);
        if (!glob)
            continue;
        Strings patterns =
            globs_rebase(generator->arena, generator->base, glob, ignores->base, directory);
        for (size_t j = 0; j < patterns.count; j++)
            PUSH(generator->arena, out,
                 str_concat(generator->arena, rule->negated ? "!" : "", patterns.items[j],
                            rule->directories_only ? "/" : ""));
    }
    return out;
}

static bool ignores_directory(Generator *generator, const ConfigSection *section,
                              const char *directory) {
    const char *relative = path_relative(generator->arena, section->ignores.base, directory);
    return section->is_ignored ||
           ignores_entry(&section->ignores, relative, strlen(relative), true, false);
}

// Flat config never looks inside an ignored directory, but eslintrc did when the directory was
// named on the command line. So where a config inside one takes its files back, each directory that
// leads to that config gets a negated pattern, and all else in it stays ignored. `opened` has the
// directories that already have one. Returns whether the section is inside an ignored directory.
static bool open_way(Generator *generator, const ConfigSection *section, Map *opened,
                     Strings *out) {
    const ConfigSection *parent = section->parent;
    Strings names =
        str_split(generator->arena, path_below(parent->directory, section->directory), '/');
    const char *directory = parent->directory;
    bool is_closed = false;
    for (size_t i = 0; i < names.count; i++) {
        directory = path_join(generator->arena, directory, names.items[i]);
        bool is_first = !is_closed && ignores_directory(generator, parent, directory);
        is_closed |= is_first;
        if (!is_closed || !map_add(generator->arena, opened, directory))
            continue;
        const char *pattern = globs_directory(generator->arena, generator->base, directory);
        if (is_first && i + 1 < names.count)
            PUSH(generator->arena, *out, str_concat(generator->arena, pattern, "**/*", ""));
        PUSH(generator->arena, *out, str_concat(generator->arena, "!", pattern, ""));
    }
    return is_closed;
}

static void add_section(Generator *generator, const ConfigSection *section, Map *opened,
                        Strings *out) {
    const char *everything = str_concat(
        generator->arena, globs_directory(generator->arena, generator->base, section->directory),
        "**/*", "");
    if (section->is_ignored) {
        PUSH(generator->arena, *out, everything);
        return;
    }
    const char *nothing = str_concat(generator->arena, "!", everything, "");
    Strings own = patterns_within(generator, &section->ignores, section->directory),
            inherited = {0};
    if (section->parent)
        inherited = patterns_within(generator, &section->parent->ignores, section->directory);
    size_t first = 0;
    while (first < own.count && first < inherited.count &&
           str_eq(own.items[first], inherited.items[first]))
        first++;
    bool starts_again =
        (section->parent && open_way(generator, section, opened, out)) || first < inherited.count;
    if (starts_again)
        first = 0;
    for (size_t i = first; section->parent && i < own.count; i++) {
        if (str_eq(own.items[i], nothing)) { // it undoes all that comes before it
            starts_again = true;
            first = i + 1;
        }
    }
    if (starts_again)
        PUSH(generator->arena, *out, nothing);
    for (size_t i = first; i < own.count; i++)
        PUSH(generator->arena, *out, own.items[i]);
}

static const char *inside_test(Generator *generator, const char *directory) {
    const char *relative =
        json_quote(generator->arena, path_relative(generator->arena, generator->home, directory));
    return generator_call(generator, "matches",
                          str_concat(generator->arena, "file, ", relative, ", /^(?!\\.\\.\\/)/"));
}

// The selectors of the overrides that the section does not inherit.
static Selectors own_selectors(Generator *generator, const ConfigSection *section,
                               const bool *inherits_rules) {
    const ConfigArray *array = section->array;
    Selectors own = {0};
    size_t first = 0;
    if (inherits_rules && inherits_rules[section->index])
        first = section->parent->array->selectors.count;
    for (size_t i = 0; i < array->selectors.count; i++)
        if (i >= first ||
            !str_eq(selector_label(generator->arena, array->selectors.items[i]),
                    selector_label(generator->arena, section->parent->array->selectors.items[i])))
            PUSH(generator->arena, own, array->selectors.items[i]);
    return own;
}

static const char *selector_test(Generator *generator, const ConfigSection *section,
                                 const bool *inherits_rules, const Selector *selector) {
    Strings parts = {0}, cut = sections_cut_out(generator->arena, section, inherits_rules);
    PUSH(generator->arena, parts,
         globs_test(generator, (Selectors){.items = &selector, .count = 1}));
    if (section->parent)
        PUSH(generator->arena, parts, inside_test(generator, section->directory));
    for (size_t i = 0; i < cut.count; i++)
        PUSH(generator->arena, parts,
             str_concat(generator->arena, "!", inside_test(generator, cut.items[i]), ""));
    const char *test = strings_join(generator->arena, parts, " && ");
    bool is_single = parts.count == 1 && !selector->outer && !selector->excluded.count;
    if (is_single)
        return test;
    return str_concat(generator->arena, "(", test, ")");
}

// The tests of the overrides that make ESLint 8 lint some files with this extension.
static Strings tests_for(Generator *generator, ConfigSections sections, const bool *inherits_rules,
                         const char *extension) {
    Strings tests = {0};
    for (size_t i = 0; i < sections.count; i++) {
        const ConfigSection *section = sections.items[i];
        Selectors own = own_selectors(generator, section, inherits_rules);
        for (size_t j = 0; j < own.count; j++)
            if (files_are_added(generator, own.items[j]) &&
                globs_may_match_extension(generator->arena, own.items[j], extension))
                strings_add_once(generator->arena, &tests,
                                 selector_test(generator, section, inherits_rules, own.items[j]));
    }
    for (size_t i = 0; i < generator->more_files.count; i++) {
        const Selector *more =
            globs_selector(generator->arena, generator->base, generator->more_files.items[i]);
        if (globs_may_match_extension(generator->arena, more, extension))
            strings_add_once(generator->arena, &tests,
                             globs_test(generator, (Selectors){.items = &more, .count = 1}));
    }
    return tests;
}

// Flat config lints .js, .mjs and .cjs unasked. ESLint 8 linted only .js, or only what --ext
// listed.
static void add_unlinted(Generator *generator, ConfigSections sections, const bool *inherits_rules,
                         const char *extension, Value *ignores) {
    Strings listed = generator->session->request->choices.extensions;
    if (strings_have(listed, extension) || (!listed.count && str_eq(extension, ".js")))
        return;
    Strings tests = tests_for(generator, sections, inherits_rules, extension + 1);
    // As a pattern, .js would hit directories like next.js.
    if (!tests.count && !str_eq(extension, ".js")) {
        value_push(
            generator->arena, ignores,
            value_string(generator->arena, str_concat(generator->arena, "**/*", extension, "")));
        return;
    }
    Buffer code = {.arena = generator->arena};
    buffer_format(&code, "(file) => file.endsWith(\"%s\")", extension);
    for (size_t i = 0; i < tests.count; i++)
        buffer_format(&code, " &&\n        !%s", tests.items[i]);
    value_push(generator->arena, ignores, js_code(generator->arena, code.data));
}

Value *ignores_for_project(Generator *generator, ConfigSections sections,
                           const bool *inherits_rules) {
    Strings patterns = {0};
    Map opened = {0};
    bool reaches_packages = false;
    for (size_t i = 0; i < sections.count; i++)
        add_section(generator, sections.items[i], &opened, &patterns);
    for (size_t i = 0; i < patterns.count; i++)
        reaches_packages |=
            patterns.items[i][0] == '!' && strstr(patterns.items[i], "node_modules");
    Value *ignores = value_new(generator->arena, VALUE_ARRAY);
    // Flat config ignores the directory itself, so nothing in it could come back.
    if (reaches_packages)
        value_push(generator->arena, ignores, value_string(generator->arena, "!**/node_modules/"));
    for (size_t i = 0; i < patterns.count; i++)
        if (reaches_packages || !str_eq(patterns.items[i], PACKAGES_PATTERN))
            value_push(generator->arena, ignores,
                       value_string(generator->arena, patterns.items[i]));
    for (const char *const *extension = WORDS(".js", ".mjs", ".cjs"); *extension; extension++)
        add_unlinted(generator, sections, inherits_rules, *extension, ignores);
    return ignores;
}
