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

static Glob *rule_glob(Generator *e, const IgnoreRule *rule) {
    Strings segments = {0};
    for (size_t i = 0; i < rule->segments.count; i++)
        if (!i || !str_eq(rule->segments.items[i], "**") || !str_eq(LAST(segments), "**"))
            PUSH(e->arena, segments, rule->segments.items[i]);
    const char *text = strings_join(e->arena, segments, "/");
    Glob *glob = glob_compile(e->arena, as_glob(e->arena, text), false);
    if (!glob)
        generator_leave_out(e, (Site){0},
                            str_format(e->arena, "the ignore pattern %s is too long",
                                       json_brief(e->arena, value_string(e->arena, text))),
                            "shorten it");
    return glob;
}

// The patterns that a section's ignores come to inside a directory, ESLint's defaults first.
static Strings patterns_within(Generator *e, const Ignores *ignores, const char *directory) {
    Strings out = {0};
    const char *prefix = globs_directory(e->arena, e->base, directory);
    PUSH(e->arena, out, str_concat(e->arena, prefix, "**/.*", ""));
    PUSH(e->arena, out, str_concat(e->arena, "!", prefix, "**/.eslintrc.*"));
    PUSH(e->arena, out, str_concat(e->arena, prefix, PACKAGES_PATTERN, ""));
    for (size_t i = 1; i < ignores->rules.count; i++) {
        const IgnoreRule *rule = &ignores->rules.items[i];
        Glob *glob = rule_glob(e, rule);
        if (!glob)
            continue;
        Strings patterns = globs_rebase(e->arena, e->base, glob, ignores->base, directory);
        for (size_t j = 0; j < patterns.count; j++)
            PUSH(e->arena, out,
                 str_concat(e->arena, rule->negated ? "!" : "", patterns.items[j],
                            rule->directories_only ? "/" : ""));
    }
    return out;
}

static bool ignores_directory(Generator *e, const Section *section, const char *directory) {
    const char *relative = path_relative(e->arena, section->ignores.base, directory);
    return section->is_ignored ||
           ignores_entry(&section->ignores, relative, strlen(relative), true, false);
}

// Flat config never looks inside an ignored directory, but eslintrc did when the directory was
// named on the command line. So where a config inside one takes its files back, each directory that
// leads to that config gets a negated pattern, and all else in it stays ignored. `opened` has the
// directories that already have one. Returns whether the section is inside an ignored directory.
static bool open_way(Generator *e, const Section *section, Map *opened, Strings *out) {
    const Section *parent = section->parent;
    Strings names = str_split(e->arena, path_below(parent->directory, section->directory), '/');
    const char *directory = parent->directory;
    bool is_closed = false;
    for (size_t i = 0; i < names.count; i++) {
        directory = path_join(e->arena, directory, names.items[i]);
        bool is_first = !is_closed && ignores_directory(e, parent, directory);
        is_closed |= is_first;
        if (!is_closed || !map_add(e->arena, opened, directory))
            continue;
        const char *pattern = globs_directory(e->arena, e->base, directory);
        if (is_first && i + 1 < names.count)
            PUSH(e->arena, *out, str_concat(e->arena, pattern, "**/*", ""));
        PUSH(e->arena, *out, str_concat(e->arena, "!", pattern, ""));
    }
    return is_closed;
}

static void add_section(Generator *e, const Section *section, Map *opened, Strings *out) {
    const char *everything =
        str_concat(e->arena, globs_directory(e->arena, e->base, section->directory), "**/*", "");
    if (section->is_ignored) {
        PUSH(e->arena, *out, everything);
        return;
    }
    const char *nothing = str_concat(e->arena, "!", everything, "");
    Strings own = patterns_within(e, &section->ignores, section->directory), inherited = {0};
    if (section->parent)
        inherited = patterns_within(e, &section->parent->ignores, section->directory);
    size_t first = 0;
    while (first < own.count && first < inherited.count &&
           str_eq(own.items[first], inherited.items[first]))
        first++;
    bool starts_again =
        (section->parent && open_way(e, section, opened, out)) || first < inherited.count;
    if (starts_again)
        first = 0;
    for (size_t i = first; section->parent && i < own.count; i++) {
        if (str_eq(own.items[i], nothing)) { // it undoes all that comes before it
            starts_again = true;
            first = i + 1;
        }
    }
    if (starts_again)
        PUSH(e->arena, *out, nothing);
    for (size_t i = first; i < own.count; i++)
        PUSH(e->arena, *out, own.items[i]);
}

static const char *inside_test(Generator *e, const char *directory) {
    const char *relative = json_quote(e->arena, path_relative(e->arena, e->home, directory));
    return generator_call(e, "matches",
                          str_concat(e->arena, "file, ", relative, ", /^(?!\\.\\.\\/)/"));
}

// The selectors of the overrides that the section does not inherit.
static Selectors own_selectors(Generator *e, const Section *section, const bool *inherits_rules) {
    const ConfigArray *array = section->array;
    Selectors own = {0};
    size_t first = 0;
    if (inherits_rules && inherits_rules[section->index])
        first = section->parent->array->selectors.count;
    for (size_t i = 0; i < array->selectors.count; i++)
        if (i >= first ||
            !str_eq(selector_label(e->arena, array->selectors.items[i]),
                    selector_label(e->arena, section->parent->array->selectors.items[i])))
            PUSH(e->arena, own, array->selectors.items[i]);
    return own;
}

static const char *selector_test(Generator *e, const Section *section, const bool *inherits_rules,
                                 const Selector *selector) {
    Strings parts = {0}, cut = sections_cut_out(e->arena, section, inherits_rules);
    PUSH(e->arena, parts, globs_test(e, (Selectors){.items = &selector, .count = 1}));
    if (section->parent)
        PUSH(e->arena, parts, inside_test(e, section->directory));
    for (size_t i = 0; i < cut.count; i++)
        PUSH(e->arena, parts, str_concat(e->arena, "!", inside_test(e, cut.items[i]), ""));
    const char *test = strings_join(e->arena, parts, " && ");
    bool is_single = parts.count == 1 && !selector->outer && !selector->excluded.count;
    if (is_single)
        return test;
    return str_concat(e->arena, "(", test, ")");
}

// The tests of the overrides that make ESLint 8 lint some files with this extension.
static Strings tests_for(Generator *e, Sections sections, const bool *inherits_rules,
                         const char *extension) {
    Strings tests = {0};
    for (size_t i = 0; i < sections.count; i++) {
        const Section *section = sections.items[i];
        Selectors own = own_selectors(e, section, inherits_rules);
        for (size_t j = 0; j < own.count; j++)
            if (files_are_added(e, own.items[j]) &&
                globs_may_match_extension(e->arena, own.items[j], extension))
                strings_add_once(e->arena, &tests,
                                 selector_test(e, section, inherits_rules, own.items[j]));
    }
    return tests;
}

// Flat config lints .js, .mjs and .cjs unasked. ESLint 8 linted only .js, or only what --ext
// listed.
static void add_unlinted(Generator *e, Sections sections, const bool *inherits_rules,
                         const char *extension, Value *ignores) {
    Strings listed = e->session->request->choices.extensions;
    if (strings_have(listed, extension) || (!listed.count && str_eq(extension, ".js")))
        return;
    Strings tests = tests_for(e, sections, inherits_rules, extension + 1);
    // As a pattern, .js would hit directories like next.js.
    if (!tests.count && !str_eq(extension, ".js")) {
        value_push(e->arena, ignores,
                   value_string(e->arena, str_concat(e->arena, "**/*", extension, "")));
        return;
    }
    Buffer code = {.arena = e->arena};
    buffer_format(&code, "(file) => file.endsWith(\"%s\")", extension);
    for (size_t i = 0; i < tests.count; i++)
        buffer_format(&code, " &&\n        !%s", tests.items[i]);
    value_push(e->arena, ignores, js_code(e->arena, code.data));
}

Value *ignores_for_project(Generator *e, Sections sections, const bool *inherits_rules) {
    Strings patterns = {0};
    Map opened = {0};
    bool reaches_packages = false;
    for (size_t i = 0; i < sections.count; i++)
        add_section(e, sections.items[i], &opened, &patterns);
    for (size_t i = 0; i < patterns.count; i++)
        reaches_packages |=
            patterns.items[i][0] == '!' && strstr(patterns.items[i], "node_modules");
    Value *ignores = value_new(e->arena, VALUE_ARRAY);
    // Flat config ignores the directory itself, so nothing in it could come back.
    if (reaches_packages)
        value_push(e->arena, ignores, value_string(e->arena, "!**/node_modules/"));
    for (size_t i = 0; i < patterns.count; i++)
        if (reaches_packages || !str_eq(patterns.items[i], PACKAGES_PATTERN))
            value_push(e->arena, ignores, value_string(e->arena, patterns.items[i]));
    for (const char *const *extension = WORDS(".js", ".mjs", ".cjs"); *extension; extension++)
        add_unlinted(e, sections, inherits_rules, *extension, ignores);
    return ignores;
}
