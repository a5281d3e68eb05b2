#include "export/ignores.h"

#include "base/path.h"
#include "export/files.h"
#include "export/globs.h"
#include "export/js.h"
#include "syntax/json_write.h"

enum { PACKAGES_PATTERN = 2 }; // the place of node_modules among ESLint's defaults

// A gitignore rule as a glob. What is special only to globs is escaped.
static Glob *rule_glob(Exporter *e, const IgnoreRule *rule) {
    Buffer out = {.arena = e->arena};
    const char *text = strings_join(e->arena, rule->segments, "/");
    for (const char *at = text; *at; at++) {
        if (*at == '\\' && at[1])
            buffer_char(&out, *at++);
        else if (strchr("{}()!#^", *at))
            buffer_char(&out, '\\');
        buffer_char(&out, *at);
    }
    Glob *glob = glob_compile(e->arena, buffer_text(&out), false);
    if (!glob)
        exporter_leave_out(e, (Site){0},
                           str_format(e->arena, "the ignore pattern %s is too long",
                                      json_brief(e->arena, value_string(e->arena, text))),
                           "shorten it");
    return glob;
}

// The patterns that a section's ignores come to inside a directory, ESLint's defaults first.
static Strings patterns_within(Exporter *e, const Ignores *ignores, const char *directory) {
    Strings out = {0};
    const char *prefix = globs_directory(e, directory);
    PUSH(e->arena, out, str_concat(e->arena, prefix, "**/.*", ""));
    PUSH(e->arena, out, str_concat(e->arena, "!", prefix, "**/.eslintrc.*"));
    PUSH(e->arena, out, str_concat(e->arena, prefix, "**/node_modules/*", ""));
    for (size_t i = 1; i < ignores->rules.count; i++) {
        const IgnoreRule *rule = &ignores->rules.items[i];
        Glob *glob = rule_glob(e, rule);
        Strings patterns = glob ? globs_rebase(e, glob, ignores->base, directory) : (Strings){0};
        for (size_t j = 0; j < patterns.count; j++)
            PUSH(e->arena, out,
                 str_concat(e->arena, rule->negated ? "!" : "", patterns.items[j],
                            rule->directories_only ? "/" : ""));
    }
    return out;
}

static void add_section(Exporter *e, const Section *section, Strings *out) {
    if (section->is_ignored) {
        PUSH(e->arena, *out,
             str_concat(e->arena, globs_directory(e, section->directory), "**/*", ""));
        return;
    }
    Strings own = patterns_within(e, &section->ignores, section->directory), inherited = {0};
    if (section->parent)
        inherited = patterns_within(e, &section->parent->ignores, section->directory);
    size_t shared = 0;
    while (shared < own.count && shared < inherited.count &&
           str_eq(own.items[shared], inherited.items[shared]))
        shared++;
    if (shared < inherited.count) { // the patterns from above end here, so start again
        PUSH(e->arena, *out,
             str_concat(e->arena, "!", globs_directory(e, section->directory), "**/*"));
        shared = 0;
    }
    for (size_t i = shared; i < own.count; i++)
        PUSH(e->arena, *out, own.items[i]);
}

static const char *inside_test(Exporter *e, const char *directory) {
    const char *relative = json_quote(e->arena, path_relative(e->arena, e->home, directory));
    return exporter_call(e, "matches",
                         str_concat(e->arena, "file, ", relative, ", /^(?!\\.\\.\\/)/"));
}

// The tests of the overrides that make ESLint 8 lint some files with this extension.
static Strings tests_for(Exporter *e, const char *extension) {
    Strings tests = {0};
    for (size_t i = 0; i < e->sections.count; i++) {
        const Section *section = e->sections.items[i];
        const Blocks *blocks = &section->blocks[TRACK_RULES];
        for (size_t j = section_first_own(section, TRACK_RULES); j < blocks->count; j++) {
            Selectors selectors = blocks->items[j].selectors;
            if (!selectors.count || !files_are_added(e, selectors.items[0]) ||
                !globs_may_match_extension(e, selectors.items[0], extension))
                continue;
            Strings parts = {0}, cut = files_cut_out(e, section, TRACK_RULES);
            PUSH(e->arena, parts, globs_test(e, selectors));
            if (section->parent)
                PUSH(e->arena, parts, inside_test(e, section->directory));
            for (size_t k = 0; k < cut.count; k++)
                PUSH(e->arena, parts, str_concat(e->arena, "!", inside_test(e, cut.items[k]), ""));
            const char *test = strings_join(e->arena, parts, " && ");
            const Selector *selector = selectors.items[0];
            bool is_single = parts.count == 1 && !selector->outer && !selector->excluded.count;
            strings_add_once(e->arena, &tests,
                             is_single ? test : str_concat(e->arena, "(", test, ")"));
        }
    }
    return tests;
}

// Flat config lints .js, .mjs and .cjs unasked. ESLint 8 linted only .js, or only what --ext
// listed.
static void add_unlinted(Exporter *e, const char *extension, Value *ignores) {
    Strings listed = e->session->request->choices.extensions;
    if (listed.count ? strings_have(listed, extension) : str_eq(extension, ".js"))
        return;
    Strings tests = tests_for(e, extension + 1);
    // As a pattern, .js would hit directories like next.js.
    if (!tests.count && !str_eq(extension, ".js")) {
        value_push(e->arena, ignores,
                   value_string(e->arena, str_concat(e->arena, "**/*", extension, "")));
        return;
    }
    value_push(e->arena, ignores,
               js_code(e->arena, str_format(e->arena, "(file) => file.endsWith(\"%s\")%s%s",
                                            extension, tests.count ? " &&\n        !" : "",
                                            strings_join(e->arena, tests, " &&\n        !"))));
}

Value *ignores_export(Exporter *e) {
    Strings patterns = {0};
    bool reaches_packages = false;
    for (size_t i = 0; i < e->sections.count; i++)
        add_section(e, e->sections.items[i], &patterns);
    for (size_t i = 0; i < patterns.count; i++)
        reaches_packages |=
            patterns.items[i][0] == '!' && strstr(patterns.items[i], "node_modules");
    Value *ignores = value_new(e->arena, VALUE_ARRAY);
    // Flat config ignores the directory itself, so nothing in it could come back.
    if (reaches_packages)
        value_push(e->arena, ignores, value_string(e->arena, "!**/node_modules/"));
    for (size_t i = 0; i < patterns.count; i++)
        if (reaches_packages || i != PACKAGES_PATTERN)
            value_push(e->arena, ignores, value_string(e->arena, patterns.items[i]));
    for (const char *const *extension = WORDS(".js", ".mjs", ".cjs"); *extension; extension++)
        add_unlinted(e, *extension, ignores);
    return ignores;
}
