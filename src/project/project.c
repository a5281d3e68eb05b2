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
    if (file || project->only == &eslintrc_format)
        return file;
    return config_in(project, &flat_format, directory);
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
    if (flat) {
        nearest->flat = flat;
        nearest->flat_is_nearer = true;
    }
    // An eslintrc with no flat config in or above its directory is not recorded. The few callers
    // that care about one use has_eslintrc_in_reach.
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

// NULL for a script whose name and export do not show which format it has.
static const Format *format_of_file(Project *project, const char *path) {
    const char *name = path_name(path);
    if (str_starts(name, "eslint.config."))
        return &flat_format;
    bool is_script =
        str_among(path_extension(path), WORDS(".js", ".cjs", ".mjs", ".ts", ".cts", ".mts"));
    if (!is_script || str_starts(name, ".eslintrc"))
        return &eslintrc_format;
    if (eslintrc_finds_flat(project_reader(project, &eslintrc_format), path))
        return &flat_format;
    return NULL;
}

static const Core *core_for(Project *project, const char *directory) {
    Run *run = project->run;
    if (run->choices.config)
        return core_find(run, directory, run->host->cwd);
    return core_find(run, run->host->cwd, directory);
}

// NULL when ESLINT_USE_FLAT_CONFIG says nothing.
static const Format *format_of_variable(Project *project, const char *directory) {
    if (project->ignores_variable)
        return NULL;
    const char *value = environment_get(project->run->arena, "ESLINT_USE_FLAT_CONFIG");
    if (!str_among(value, WORDS("true", "false")))
        return NULL;
    if (project->run->choices.as_command) {
        const Core *core = core_for(project, directory);
        if (core->entry && flat_is_only_format(core))
            return NULL; // this ESLint ignores the variable
    }
    return str_eq(value, "true") ? &flat_format : &eslintrc_format;
}

// Whether the project has an ESLint, and its command would read a flat config.
static bool command_reads_flat(Project *project, const char *directory) {
    const Core *core = core_for(project, directory);
    const char *start =
        project->run->choices.config ? project->run->directory : project->run->host->cwd;
    return core->entry && flat_is_default(core, nearest_to(project, start)->flat != NULL);
}

static const Format *format_of_named_config(Project *project, const char *directory) {
    const Format *format = format_of_file(project, project->run->named);
    if (!format)
        format = format_of_variable(project, directory);
    return format ? format : &eslintrc_format;
}

// The format that the arguments or the environment ask for, or NULL. A script that is given with
// -c, and that could be of either format, has the one that the project's ESLint reads.
static const Format *format_of_choices(Project *project, const char *directory) {
    Run *run = project->run;
    if (run->named)
        return format_of_named_config(project, directory);
    const char *extra = run->choices.extra_config;
    const Format *by_extra = NULL;
    if (extra)
        by_extra = format_of_file(project, path_resolve(run->arena, run->host->cwd, extra));
    if (run->choices.no_config_lookup)
        return &flat_format;
    if (run->choices.no_eslintrc)
        return &eslintrc_format;
    const Format *by_variable = format_of_variable(project, directory);
    if (by_variable)
        return by_variable;
    if (by_extra)
        return by_extra;
    if (extra && command_reads_flat(project, directory))
        return &flat_format;
    return NULL;
}

// NULL when the format depends on which config files exist.
static const Format *chosen_format(Project *project, const char *directory) {
    return project->only ? project->only : format_of_choices(project, directory);
}

static const Format *found_format(Project *project, const char *directory) {
    const Nearest *nearest = nearest_to(project, directory);
    if (nearest->flat && project->run->choices.as_command && core_for(project, directory)->entry &&
        has_eslintrc_in_reach(project, directory))
        return command_reads_flat(project, directory) ? &flat_format : &eslintrc_format;
    // ESLint 8 and 9 look for a flat config from the working directory. They use it even for a file
    // that has no config above it, and report that file as outside the base path.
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
