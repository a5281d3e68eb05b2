#include "rules/project.h"

#include "eslintrc/eslintrc.h"

Reader *project_reader(Project *project, const Format *format) {
    Reader *reader = map_get(&project->readers, format->name);
    if (!reader) {
        reader = format->open(project->run);
        map_put(project->run->arena, &project->readers, format->name, reader);
    }
    return reader;
}

ConfigArray *project_load(Project *project, Arena *arena, const char *directory) {
    const Format *format = &eslintrc_format;
    ConfigArray *array = format->load(project_reader(project, format), arena, directory);
    if (!project->first_format) {
        project->first_format = format;
        project->first_core = array->core;
    }
    return array;
}

void project_refuse_missing(Project *project, const ConfigArray *array, const char *directory) {
    array->format->refuse_missing(project_reader(project, array->format), directory);
}

bool project_has_config_name(const Project *project, DirectoryEntries entries) {
    (void)project;
    for (size_t i = 0; i < entries.count; i++)
        if (eslintrc_format.is_config_name(entries.items[i].name))
            return true;
    return false;
}

bool project_starts_anew(Project *project, const ConfigArray *outer, const char *directory) {
    return outer->format->starts_anew(project_reader(project, outer->format), directory);
}
