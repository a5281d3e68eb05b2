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

// The folder from which ESLint is looked for, when it has to decide the format.
static const char *config_folder(Project *project, const char *directory) {
    const char *flat = nearest_to(project, directory)->flat;
    return flat ? path_parent(project->run->arena, flat) : directory;
}

static const Core *core_for(Project *project, const char *directory) {
    return core_of_config(project->run, config_folder(project, directory));
}

static const char *variable_of(Project *project) {
    return environment_get(project->run->arena, "ESLINT_USE_FLAT_CONFIG");
}

// NULL when ESLINT_USE_FLAT_CONFIG says nothing.
static const Format *format_of_variable(Project *project, const char *directory) {
    if (project->ignores_variable)
        return NULL;
    const char *value = variable_of(project);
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
    const char *start = core_directory(project->run, config_folder(project, directory));
    return core->entry && flat_is_default(core, start);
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

// Whether the question is about an eslintrc, wherever one is nearest, whatever ESLint would read.
static bool wants_eslintrc(Project *project, const char *directory) {
    return project->ignores_variable || project->is_compared_with_flat ||
           project->run->choices.is_mode_given ||
           flat_refuses_options(core_for(project, directory));
}

static const Format *found_format(Project *project, const char *directory) {
    const Nearest *nearest = nearest_to(project, directory);
    if (nearest->flat && has_eslintrc_in_reach(project, directory) &&
        !wants_eslintrc(project, directory) && core_for(project, directory)->entry)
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

const char *project_config_in(Project *project, const char *directory) {
    const char *eslintrc = config_in(project, &eslintrc_format, directory);
    if (project->only == &eslintrc_format)
        return eslintrc;
    bool is_left_over = eslintrc && !project->ignores_variable && !project->run->named &&
                        project_format(project, directory) == &flat_format;
    if (eslintrc && !is_left_over)
        return eslintrc;
    return config_in(project, &flat_format, directory);
}

static void compare_with_flat(Project *project, Project *other) {
    const Run *run = project->run;
    const char *named = other->run->named;
    if (run->named || !named || project_format(other, other->run->directory) != &flat_format)
        return;
    const char *own = nearest_to(project, run->directory)->flat;
    project->is_compared_with_flat = !own || path_equal(own, named);
}

// Both sides are given --ext. It is for the eslintrc alone if the other's ESLint would refuse it.
static void leave_ext_to_eslintrc(Project *project, Project *other) {
    Run *run = project->run;
    if (run->choices.extensions.count && project_format(project, run->directory) == &flat_format &&
        project_format(other, other->run->directory) == &eslintrc_format &&
        !flat_takes_ext(core_for(project, run->directory)))
        run->choices.extensions = (Strings){0};
}

void project_pair(Project *old, Project *new) {
    compare_with_flat(old, new);
    compare_with_flat(new, old);
    leave_ext_to_eslintrc(old, new);
    leave_ext_to_eslintrc(new, old);
}

void project_notice_left_over(Project *project, const char *directory) {
    Arena *arena = project->run->arena;
    const Nearest *nearest = nearest_to(project, directory);
    if (!nearest->eslintrc || chosen_format(project, directory) ||
        wants_eslintrc(project, directory) || !command_reads_flat(project, directory))
        return;
    const Core *core = core_for(project, directory);
    const char *flat = flat_config_for(project->run, directory);
    if (!flat)
        return;
    // An eslintrc above the flat config may be in use for other directories.
    const char *top = path_parent(arena, flat);
    for (const char *at = directory; at && path_below(top, at); at = path_up(arena, at)) {
        const char *eslintrc = config_in(project, &eslintrc_format, at);
        if (eslintrc)
            other_format_add_left_over(&project->other_formats, core, flat, eslintrc);
    }
}

// The outermost config file of an array that ESLint could find by its name, or NULL.
static const char *outermost_eslintrc(Project *project, const ConfigArray *array) {
    for (size_t i = 0; i < array->top_files.count; i++) {
        const char *file = array->top_files.items[i]->file;
        if (file && eslintrc_format.is_config_name(path_name(file)))
            return str_copy(project->run->arena, file);
    }
    return NULL;
}

// Says so if the project's ESLint would read something other than this array of eslintrc files.
static void note_other_format(Project *project, const ConfigArray *array, const char *directory) {
    const Core *core = core_for(project, directory);
    const char *eslintrc = outermost_eslintrc(project, array);
    if (!core->entry || !eslintrc)
        return;
    if (str_eq(variable_of(project), "false") && !flat_is_only_format(core))
        return;
    const Nearest *nearest = nearest_to(project, directory);
    bool reads_flat = command_reads_flat(project, directory);
    if (!nearest->flat && reads_flat && flat_is_default(core, directory))
        other_format_advise_migration(&project->other_formats, core, eslintrc);
    else if (nearest->flat && reads_flat && !project->run->named)
        other_format_note_chosen(core, nearest->flat, eslintrc);
    else if (nearest->flat && !project->run->named)
        other_format_note_unseen(core, nearest->flat);
}

ConfigArray *project_load(Project *project, Arena *arena, const char *directory) {
    const Format *format = project_format(project, directory);
    ConfigArray *array = format->load(project_reader(project, format), arena, directory);
    bool knows_of_both =
        project->ignores_variable || project->is_compared_with_flat || project->only;
    if (format == &flat_format)
        project_notice_left_over(project, directory);
    else if (!knows_of_both)
        note_other_format(project, array, directory);
    if (!project->first_format) {
        project->first_format = format;
        project->first_core = array->core;
    }
    return array;
}

void project_finish(Project *project, Diagnostics *diagnostics) {
    other_format_note_left_over(&project->other_formats, diagnostics);
    if (project->first_core)
        core_warn_of_manifest(project->first_core, diagnostics);
}
