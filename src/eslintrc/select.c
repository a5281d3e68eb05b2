#include "eslintrc/select.h"

#include "base/path.h"

static bool any_matches(const Tree *tree, Patterns patterns, const char *relative, Site site) {
    for (size_t i = 0; i < patterns.count; i++) {
        Glob *glob = patterns.items[i].glob;
        bool known_costly = glob->too_costly;
        if (glob_match(glob, relative))
            return true;
        if (glob->too_costly && !known_costly)
            diag_help(DIAG_ERROR(tree->diagnostics, CODE_LIMIT_EXCEEDED, site,
                                 "matching this pattern takes too long"),
                      "use fewer nested groups in it");
    }
    return false;
}

void select_match(ConfigArray *array, Arena *scratch, const char *file, bool *matched) {
    const char *base = NULL, *relative = "";
    for (size_t i = 0; i < array->selectors.count; i++) {
        const Selector *selector = array->selectors.items[i];
        if (selector->base != base) {
            base = selector->base;
            relative = path_relative(scratch, base, file);
        }
        matched[i] = (!selector->outer || matched[selector->outer->index]) &&
                     any_matches(tree_of(array), selector->files, relative, selector->site) &&
                     !any_matches(tree_of(array), selector->excluded, relative, selector->site);
    }
}

static bool is_from_flags(const Entry *entry) {
    return !entry->origin->file && entry->origin->directory;
}

static void add_lists(Arena *arena, const ConfigArray *array, const bool *matched, bool from_flags,
                      IgnoreLists *lists) {
    for (size_t i = 0; i < array->entries.count; i++) {
        const Entry *entry = array->entries.items[i];
        if (entry->ignore_patterns && entry_applies(entry, matched) &&
            is_from_flags(entry) == from_flags)
            PUSH(arena, *lists,
                 (IgnoreList){.source = {.patterns = value_texts(arena, entry->ignore_patterns),
                                         .base = visit_of(entry->origin)->match_base},
                              .text = entry->origin->source,
                              .written = entry->ignore_patterns,
                              .origin = entry->origin});
    }
}

IgnoreLists select_ignore_lists(Arena *arena, const ConfigArray *array, const bool *matched) {
    IgnoreLists lists = {0};
    PUSH(arena, lists, (IgnoreList){.source = {.base = array->run->host->cwd}});
    PUSH(arena, lists.items[0].source.patterns, IGNORE_DEFAULT);
    add_lists(arena, array, matched, false, &lists);
    if (array->ignore_file)
        PUSH(arena, lists, *(const IgnoreList *)array->ignore_file);
    add_lists(arena, array, matched, true, &lists);
    return lists;
}

Ignores select_combine(Arena *arena, IgnoreLists lists) {
    IgnoreSources sources = {0};
    for (size_t i = 0; i < lists.count; i++)
        PUSH(arena, sources, lists.items[i].source);
    return ignores_combine(arena, sources);
}

IgnoreLists select_lists_in_force(Arena *arena, const ConfigArray *array, const bool *matched) {
    IgnoreLists lists = select_ignore_lists(arena, array, matched);
    if (array->run->choices.no_ignore)
        lists.count = 1;
    return lists;
}

static Ignores ignores_in_force(Arena *arena, const ConfigArray *array, const bool *matched) {
    return select_combine(arena, select_lists_in_force(arena, array, matched));
}

static const Ignores *common_ignores(ConfigArray *array) {
    Tree *tree = tree_of(array);
    if (!tree->ignores) {
        tree->ignores = NEW(array->arena, Ignores);
        *tree->ignores = ignores_in_force(array->arena, array, NULL);
    }
    return tree->ignores;
}

static bool is_ignored(Arena *scratch, const Ignores *ignores, const char *path, bool is_directory,
                       const FileSearch *search, bool with_parents) {
    const char *relative = path_relative(scratch, ignores->base, path);
    if (with_parents)
        return ignores_path(ignores, relative, is_directory, search->with_dot_files);
    return *relative &&
           ignores_entry(ignores, relative, strlen(relative), is_directory, search->with_dot_files);
}

bool select_ignores_directory(ConfigArray *array, Arena *scratch, const char *directory,
                              const FileSearch *search) {
    return is_ignored(scratch, common_ignores(array), directory, true, search, !search->top);
}

static bool has_linted_name(const ConfigArray *array, const char *file, const bool *matched) {
    Strings extensions = array->run->choices.extensions;
    for (size_t i = 0; i < extensions.count; i++)
        if (str_ends(file, extensions.items[i]))
            return true;
    for (size_t i = 0; !extensions.count && i < array->selectors.count; i++)
        if (matched[i] && array->selectors.items[i]->adds_files)
            return true;
    const Map *more = &array->run->more_files;
    const char *below = more->count ? path_below(array->run->directory, file) : NULL;
    for (size_t i = 0; below && i < more->count; i++)
        if (glob_match(more->items[i].value, below))
            return true;
    return !extensions.count && str_ends(file, ".js");
}

FileStatus select_status(ConfigArray *array, Arena *scratch, const char *file, const bool *matched,
                         const FileSearch *search) {
    if (!search->any_extension && !has_linted_name(array, file, matched))
        return FILE_UNMATCHED;
    if (!search->top && array->run->choices.no_ignore)
        return FILE_LINTED;
    bool varies = tree_of(array)->ignores_vary;
    Ignores own = varies ? ignores_in_force(scratch, array, matched) : *common_ignores(array);
    // A walk has tested the parent directories, but not against the patterns of an override.
    bool with_parents = !search->top || varies;
    if (is_ignored(scratch, &own, file, false, search, with_parents))
        return FILE_IGNORED;
    return FILE_LINTED;
}

bool select_ignores_everything(ConfigArray *array) {
    const Ignores *ignores = common_ignores(array);
    for (size_t i = 0; i < ignores->patterns.count; i++)
        if (ignores->patterns.items[i][0] != '!' && str_ends(ignores->patterns.items[i], "**/*"))
            return true;
    return false;
}

bool select_unignores_directory(ConfigArray *array, const char *directory) {
    bool negates = strings_have(array->run->lint_directories, directory);
    for (size_t i = 0; i < array->entries.count; i++) {
        const Entry *entry = array->entries.items[i];
        Strings patterns = value_texts(array->arena, entry->ignore_patterns);
        for (size_t j = 0; j < patterns.count; j++)
            negates |= patterns.items[j][0] == '!' &&
                       path_equal(visit_of(entry->origin)->match_base, directory);
    }
    return negates && !select_ignores_directory(array, array->arena, directory, &(FileSearch){0});
}
