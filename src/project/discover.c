// Finds the directories that have configs, of either format.
#include "project/project.h"

#include "base/environment.h"
#include "base/path.h"
#include "eslintrc/eslintrc.h"
#include "flat/flat.h"
#include "packages/below.h"

static bool has_config(void *project, const char *directory, DirectoryEntries entries) {
    return project_has_config_name(entries) && project_config_in(project, directory);
}

static Strings configs_below(Project *project, const char *top) {
    BelowSearch search = {.most_directories = 2000, .is_wanted = has_config, .context = project};
    Strings found = below_find(&project->run->host->fs, project->run->arena, top, search);
    for (size_t i = 0; i < found.count; i++)
        found.items[i] = host_show(project->run->host, found.items[i]);
    return found;
}

void project_refuse_missing(Project *project, const ConfigArray *array, const char *directory) {
    enum { MOST_SHOWN = 20 };
    Diagnostics *diagnostics = project->run->diagnostics;
    size_t before = diagnostics->list.count;
    Diagnostic *error =
        array->format->refuse_missing(project_reader(project, array->format), directory);
    if (diagnostics->list.count == before) // the same error was reported earlier
        return;
    Strings below = configs_below(project, directory);
    if (!below.count)
        return;
    if (below.count > MOST_SHOWN) {
        diag_note(error, "%zu directories below it have one.", below.count);
        below.count = MOST_SHOWN;
    }
    error->heading = "These have one";
    diag_suggest_all(error, "", below);
    diag_help(error, "name one of those directories, or run the command in it");
}

bool project_has_config_name(DirectoryEntries entries) {
    for (size_t i = 0; i < entries.count; i++)
        if (eslintrc_format.is_config_name(entries.items[i].name) ||
            flat_format.is_config_name(entries.items[i].name))
            return true;
    return false;
}

bool project_needs_own_array(Project *project, const ConfigArray *outer, const char *directory) {
    project_notice_left_over(project, directory);
    return project_format(project, directory) != outer->format ||
           outer->format->needs_own_array(project_reader(project, outer->format), directory);
}

// Lookups treat the home and the working directory specially, so the way up ends at those too.
static bool may_change_config(Project *project, const char *directory) {
    Run *run = project->run;
    const char *home = environment_home(run->arena);
    DirectoryEntries entries = {0};
    return path_is_root(directory) || path_equal(directory, run->host->cwd) ||
           (home && path_equal(directory, home)) ||
           fs_list(&run->host->fs, run->arena, directory, &entries) != 0 ||
           project_has_config_name(entries);
}

const char *project_config_directory(Project *project, const char *directory) {
    Arena *arena = project->run->arena;
    const char *known = map_get(&project->config_directories, directory);
    if (known)
        return known;
    const char *highest = directory;
    if (!may_change_config(project, directory))
        highest = project_config_directory(project, path_parent(arena, directory));
    map_put(arena, &project->config_directories, directory, highest);
    return highest;
}
