// Why ESLint 8 lints a file or leaves it out, and the change that would get it linted.
#include "eslintrc/select.h"

#include "base/path.h"
#include "eslintrc/ignore_site.h"
#include "syntax/json_write.h"

// The first directory on the way to the file that is ignored, or else the file. NULL if neither is.
static const char *first_ignored(Arena *arena, const Ignores *ignores, const char *file) {
    const char *relative = path_relative(arena, ignores->base, file);
    for (size_t length = 0; relative[length];) {
        length += 1 + strcspn(relative + length + 1, "/");
        if (ignores_entry(ignores, relative, length, relative[length] != '\0', false))
            return path_resolve(arena, ignores->base, str_slice(arena, relative, length));
    }
    return NULL;
}

static bool ignores_alone(Arena *arena, const char *base, const char *pattern, const char *path,
                          bool is_directory) {
    IgnoreSource source = {.patterns = {.items = &pattern, .count = 1}, .base = base};
    Ignores alone = ignores_combine(arena, (IgnoreSources){.items = &source, .count = 1});
    const char *relative = path_relative(arena, base, path);
    return ignores_entry(&alone, relative, strlen(relative), is_directory, true);
}

// Puts the last pattern that ignores `path` in the decision, and returns the list that has it. NULL
// when no pattern does, and the path is ignored only because its name starts with a dot.
static const IgnoreList *find_pattern(Arena *arena, IgnoreLists lists, const Ignores *ignores,
                                      const char *path, bool is_directory, Decision *decision) {
    // `ignores` has the patterns of every list, in the same order, rewritten for its own base.
    size_t position = ignores->patterns.count;
    for (size_t i = lists.count; i-- > 0;) {
        const IgnoreList *list = &lists.items[i];
        for (size_t j = list->source.patterns.count; j-- > 0;) {
            if (!ignores_alone(arena, ignores->base, ignores->patterns.items[--position], path,
                               is_directory))
                continue;
            decision->pattern = list->source.patterns.items[j];
            decision->site = ignore_site(list, j);
            return list;
        }
    }
    decision->pattern = ".*";
    return NULL;
}

static const char *escaped(Arena *arena, const char *path) {
    Buffer out = {.arena = arena};
    for (; *path; path++) {
        if (str_has_char("*?[]\\", *path))
            buffer_char(&out, '\\');
        buffer_char(&out, *path);
    }
    return buffer_text(&out);
}

// A "!" pattern has no effect inside an ignored directory. So these patterns unignore each
// directory on the way to the file, and then ignore everything else in it again.
static Strings patterns_to_unignore(Arena *arena, const char *base, const char *ignored,
                                    const char *file) {
    Strings patterns = {0};
    const char *relative = path_below(base, file);
    for (size_t length = strlen(path_below(base, ignored)); relative[length];
         length += 1 + strcspn(relative + length + 1, "/")) {
        const char *directory = escaped(arena, str_slice(arena, relative, length));
        PUSH(arena, patterns, str_concat(arena, "!/", directory, "/"));
        PUSH(arena, patterns, str_concat(arena, "/", directory, "/*"));
    }
    PUSH(arena, patterns, str_concat(arena, "!/", escaped(arena, relative), ""));
    return patterns;
}

static bool is_inside(const char *directory, const char *path) {
    const char *rest = path_below(directory, path);
    return rest && *rest;
}

static const char *remedy_for_ignored(Arena *arena, const ConfigArray *array,
                                      const IgnoreList *deciding_list, const char *ignored,
                                      const char *file) {
    const char *base = NULL, *place = NULL;
    for (size_t i = 0; i < array->top_files.count; i++) {
        const Origin *top = array->top_files.items[i];
        if (top->file && is_inside(visit_of(top)->match_base, ignored)) {
            base = visit_of(top)->match_base;
            place = str_concat(arena, "\"ignorePatterns\" in ", top->step, "");
        }
    }
    if (deciding_list && deciding_list->text && !deciding_list->text->path)
        return "drop that --ignore-pattern";
    if (deciding_list && deciding_list->text &&
        !deciding_list->origin) { // the ignore file overrides every config
        base = is_inside(deciding_list->source.base, ignored) ? deciding_list->source.base : NULL;
        place = host_show_source(array->run->host, deciding_list->text);
    }
    if (!base)
        return "name it on ESLint's command line, with --no-ignore";
    Strings patterns = patterns_to_unignore(arena, base, ignored, file);
    for (size_t i = 0; i < patterns.count; i++)
        patterns.items[i] = json_quote(arena, patterns.items[i]);
    return str_format(arena, "add %s at the end of %s", strings_join(arena, patterns, ", "), place);
}

static const char *reason_for_ignored(const IgnoreList *deciding_list, bool is_directory) {
    if (!deciding_list)
        return "ESLint 8 ignores files and directories whose names start with a dot.";
    if (!deciding_list->text)
        return "ESLint ignores what is in node_modules.";
    if (is_directory)
        return "An ignore pattern matches a directory that it is in.";
    return "An ignore pattern matches it.";
}

static bool explain_ignored(const ConfigArray *array, Arena *arena, const char *file,
                            const bool *matched, Decision *decision) {
    IgnoreLists lists = select_lists_in_force(arena, array, matched);
    Ignores ignores = select_combine(arena, lists);
    const char *ignored = first_ignored(arena, &ignores, file);
    if (!ignored)
        return false;
    bool is_directory = !path_equal(ignored, file);
    const IgnoreList *deciding_list =
        find_pattern(arena, lists, &ignores, ignored, is_directory, decision);
    decision->status = FILE_IGNORED;
    decision->reason = reason_for_ignored(deciding_list, is_directory);
    decision->remedy = remedy_for_ignored(arena, array, deciding_list, ignored, file);
    return true;
}

static Decision selected_by_override(const ConfigArray *array, Arena *arena, const char *file,
                                     const bool *matched) {
    Decision decision = {.status = FILE_LINTED, .reason = "An override names it."};
    for (size_t i = 0; i < array->selectors.count && !decision.pattern; i++) {
        const Selector *selector = array->selectors.items[i];
        for (size_t j = selector->files.count; matched[i] && selector->adds_files && j-- > 0;) {
            const Pattern *pattern = &selector->files.items[j];
            if (glob_match(pattern->glob, path_relative(arena, selector->base, file))) {
                decision.pattern = pattern->text;
                decision.site = pattern->site;
            }
        }
    }
    return decision;
}

static Decision unmatched(const ConfigArray *array, Arena *arena, const char *file) {
    const char *extension = path_extension(file);
    Decision decision = {.status = FILE_UNMATCHED};
    if (array->run->choices.extensions.count) {
        decision.reason = "Its extension is not among those of --ext.";
        if (*extension)
            decision.remedy = str_concat(arena, "add ", extension, " to --ext");
        else
            decision.remedy = "name it on ESLint's command line";
        return decision;
    }
    decision.reason = "In a directory, ESLint 8 lints .js files and those that an "
                      "override names without a final *.";
    const char *pattern = path_name(file), *other_remedy = "";
    if (*extension) {
        pattern = str_concat(arena, "*", extension, "");
        other_remedy = str_concat(arena, ", or pass --ext .js,", extension, "");
    }
    decision.remedy = str_format(arena, "add { \"files\": [%s] } to \"overrides\"%s",
                                 json_quote(arena, pattern), other_remedy);
    return decision;
}

Decision select_explain(ConfigArray *array, Arena *arena, const char *file, const bool *matched) {
    Decision decision = {0};
    if (explain_ignored(array, arena, file, matched, &decision))
        return decision;
    FileSearch search = {.top = path_parent(arena, file)};
    if (select_status(array, arena, file, matched, &search) == FILE_UNMATCHED)
        return unmatched(array, arena, file);
    if (array->run->choices.extensions.count)
        return (Decision){.status = FILE_LINTED,
                          .reason = "Its extension is among those of --ext."};
    if (str_ends(file, ".js"))
        return (Decision){.status = FILE_LINTED,
                          .reason = "ESLint 8 lints every .js file that is not ignored."};
    return selected_by_override(array, arena, file, matched);
}
