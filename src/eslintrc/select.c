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
        if (selector->base != base)
            relative = path_relative(scratch, base = selector->base, file);
        matched[i] = (!selector->outer || matched[selector->outer->index]) &&
                     any_matches(tree_of(array), selector->files, relative, selector->site) &&
                     !any_matches(tree_of(array), selector->excluded, relative, selector->site);
    }
}

Ignores select_ignores(Arena *arena, const ConfigArray *array, const bool *matched) {
    IgnoreSources sources = {0};
    PUSH(arena, sources, (IgnoreSource){.base = array->run->host->cwd});
    PUSH(arena, sources.items[0].patterns, IGNORE_DEFAULT);
    for (size_t i = 0; i < array->entries.count; i++) {
        const Entry *entry = array->entries.items[i];
        if (entry->ignore_patterns && entry_applies(entry, matched))
            PUSH(arena, sources,
                 (IgnoreSource){.patterns = value_texts(arena, entry->ignore_patterns),
                                .base = visit_of(entry->origin)->match_base});
    }
    if (array->ignore_file)
        PUSH(arena, sources, *array->ignore_file);
    return ignores_combine(arena, sources);
}

static const Ignores *common_ignores(ConfigArray *array) {
    Tree *tree = tree_of(array);
    if (!tree->ignores) {
        tree->ignores = NEW(array->arena, Ignores);
        *tree->ignores = select_ignores(array->arena, array, NULL);
    }
    return tree->ignores;
}

static bool is_ignored(Arena *scratch, const Ignores *ignores, const char *path, bool is_directory,
                       const Approach *approach, bool with_parents) {
    const char *relative = path_relative(scratch, ignores->base, path);
    return with_parents ? ignores_path(ignores, relative, is_directory, approach->with_dot_files)
                        : *relative && ignores_entry(ignores, relative, strlen(relative),
                                                     is_directory, approach->with_dot_files);
}

bool select_ignores_directory(ConfigArray *array, Arena *scratch, const char *directory,
                              const Approach *approach) {
    return is_ignored(scratch, common_ignores(array), directory, true, approach, !approach->top);
}

static bool has_linted_name(const ConfigArray *array, const char *file, const bool *matched) {
    Strings extensions = array->run->choices.extensions;
    for (size_t i = 0; i < extensions.count; i++)
        if (str_ends(file, extensions.items[i]))
            return true;
    for (size_t i = 0; !extensions.count && i < array->selectors.count; i++)
        if (matched[i] && array->selectors.items[i]->adds_files)
            return true;
    return !extensions.count && str_ends(file, ".js");
}

FileStatus select_status(ConfigArray *array, Arena *scratch, const char *file, const bool *matched,
                         const Approach *approach) {
    if (!approach->any_extension && !has_linted_name(array, file, matched))
        return FILE_UNMATCHED;
    bool varies = tree_of(array)->ignores_vary;
    Ignores own = varies ? select_ignores(scratch, array, matched) : *common_ignores(array);
    return is_ignored(scratch, &own, file, false, approach, !approach->top || varies) ? FILE_IGNORED
                                                                                      : FILE_LINTED;
}
