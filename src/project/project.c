#include "project/project.h"

#include "base/environment.h"
#include "base/path.h"
#include "eslintrc/eslintrc.h"
#include "flat/flat.h"

ConfigReader *project_reader(Project *project, const Format *format) {
    ConfigReader *reader = map_get(&project->readers, format->name);
    if (!reader) {
        reader = format->open(project->run);
        map_put(project->run->arena, &project->readers, format->name, reader);
    }
    return reader;
}

static const char *config_in(Project *project, const Format *format, const char *directory) {
    return format->config_in(project_reader(project, format), directory);
}

const char *project_config_in(Project *project, const char *directory) {
    const char *file = config_in(project, &eslintrc_format, directory);
    return file || project->only == &eslintrc_format ? file
                                                     : config_in(project, &flat_format, directory);
}

// The configs of each format that are nearest to a directory.
typedef struct {
    const char *eslintrc, *flat; // NULL when there is none in or above it
    bool flat_is_nearer;
} Nearest;

static const Nearest *nearest_to(Project *project, const char *directory) {
    Arena *arena = project->run->arena;
    Nearest *nearest = map_get(&project->nearest, directory);
    if (nearest)
        return nearest;
    nearest = NEW(arena, Nearest);
    directory = str_copy(arena, directory);
    if (!path_is_root(directory))
        *nearest = *nearest_to(project, path_parent(arena, directory));
    const char *flat = config_in(project, &flat_format, directory);
    nearest->flat = flat ? flat : nearest->flat;
    nearest->flat_is_nearer |= flat != NULL;
    // Above every flat config, an eslintrc matters only to --print-config, which asks by itself.
    const char *eslintrc = nearest->flat ? config_in(project, &eslintrc_format, directory) : NULL;
    if (eslintrc)
        *nearest = (Nearest){.eslintrc = eslintrc, .flat = nearest->flat};
    map_put(arena, &project->nearest, directory, nearest);
    return nearest;
}

static bool has_eslintrc_in_reach(Project *project, const char *directory) {
    for (; directory; directory = path_up(project->run->arena, directory))
        if (config_in(project, &eslintrc_format, directory))
            return true;
    return false;
}

static const Format *format_of_file(Project *project, const char *path) {
    const char *name = path_name(path);
    if (str_starts(name, "eslint.config."))
        return &flat_format;
    bool is_script =
        str_among(path_extension(path), WORDS(".js", ".cjs", ".mjs", ".ts", ".cts", ".mts"));
    if (!is_script || str_starts(name, ".eslintrc"))
        return &eslintrc_format;
    return eslintrc_finds_flat(project_reader(project, &eslintrc_format), path) ? &flat_format
                                                                                : NULL;
}

static const Core *core_for(Project *project, const char *directory) {
    Run *run = project->run;
    return run->choices.config ? core_find(run, directory, run->host->cwd)
                               : core_find(run, run->host->cwd, directory);
}

// NULL when ESLINT_USE_FLAT_CONFIG says nothing.
static const Format *format_of_variable(Project *project, const char *directory) {
    const char *value = project->ignores_variable
                            ? NULL
                            : environment_get(project->run->arena, "ESLINT_USE_FLAT_CONFIG");
    if (!str_among(value, WORDS("true", "false")))
        return NULL;
    const Core *core = project->run->choices.as_command ? core_for(project, directory) : NULL;
    bool has_no_say = core && core->entry && flat_is_only_format(core);
    return has_no_say ? NULL : str_eq(value, "true") ? &flat_format : &eslintrc_format;
}

// Whether the project has an ESLint, and its command would read a flat config.
static bool command_reads_flat(Project *project, const char *directory) {
    const Core *core = core_for(project, directory);
    const char *start =
        project->run->choices.config ? project->run->directory : project->run->host->cwd;
    return core->entry && flat_is_default(core, nearest_to(project, start)->flat != NULL);
}

// A script that is given by name, and whose export either format could take, goes with its project.
static const Format *format_of_choices(Project *project, const char *directory) {
    Run *run = project->run;
    const char *extra = run->choices.extra_config;
    const char *named = run->named ? run->named
                        : extra    ? path_resolve(run->arena, run->host->cwd, extra)
                                   : NULL;
    const Format *format = named ? format_of_file(project, named) : NULL;
    if (run->named)
        return format                                                   ? format
               : format_of_variable(project, directory) == &flat_format ? &flat_format
                                                                        : &eslintrc_format;
    if (run->choices.no_config_lookup || run->choices.no_eslintrc)
        return run->choices.no_config_lookup ? &flat_format : &eslintrc_format;
    const Format *by_variable = format_of_variable(project, directory);
    if (by_variable || format || !extra)
        return by_variable ? by_variable : format;
    return command_reads_flat(project, directory) ? &flat_format : NULL;
}

// NULL when it is left to the configs that are there.
static const Format *chosen_format(Project *project, const char *directory) {
    return project->only ? project->only : format_of_choices(project, directory);
}

static const Format *found_format(Project *project, const char *directory) {
    const Nearest *nearest = nearest_to(project, directory);
    if (nearest->flat && project->run->choices.as_command && core_for(project, directory)->entry &&
        has_eslintrc_in_reach(project, directory))
        return command_reads_flat(project, directory) ? &flat_format : &eslintrc_format;
    // ESLint 8 and 9 look from the working directory, and take a file with no config for "outside".
    const Run *run = project->run;
    if (!nearest->flat && !run->choices.config && nearest_to(project, run->host->cwd)->flat &&
        !has_eslintrc_in_reach(project, directory))
        return &flat_format;
    return nearest->flat_is_nearer ? &flat_format : &eslintrc_format;
}

const Format *project_format(Project *project, const char *directory) {
    const Format *chosen = chosen_format(project, directory);
    return chosen ? chosen : found_format(project, directory);
}

static void note_other_format(Project *project, const char *directory) {
    Run *run = project->run;
    const Nearest *nearest = nearest_to(project, directory);
    if (!nearest->flat || !nearest->eslintrc || !command_reads_flat(project, directory))
        return;
    const char *flat = host_show(run->host, nearest->flat);
    diag_help(DIAG(run->diagnostics, LEVEL_NOTE, CODE_OTHER_FORMAT,
                   site_of_file(run->arena, nearest->eslintrc),
                   "this config is read here, but ESLint %s would read %s",
                   core_version(core_for(project, directory)), flat),
              "name that file or set ESLINT_USE_FLAT_CONFIG=true to read it, or delete the config "
              "that is not used");
}

ConfigArray *project_load(Project *project, Arena *arena, const char *directory) {
    const Format *chosen = chosen_format(project, directory);
    const Format *format = chosen ? chosen : found_format(project, directory);
    ConfigArray *array = format->load(project_reader(project, format), arena, directory);
    if (format == &eslintrc_format && !chosen && !project->ignores_variable)
        note_other_format(project, directory);
    if (!project->first_format) {
        project->first_format = format;
        project->first_core = array->core;
    }
    return array;
}
