#include "query/survey.h"

#include "query/describe.h"

void describe_file_set(Session *session, const SurveySet *set, Value *object) {
    Arena *arena = session->arena;
    strings_sort(set->kinds);
    value_set_number(arena, object, "files", (double)set->files);
    value_set_text(arena, object, "example", host_show(session->host, set->example));
    value_set_boolean(arena, object, "madeUp", !set->files);
    value_set_text(arena, object, "directory", describe_path(session, set->directory));
    value_set(arena, object, "kinds", value_strings(arena, set->kinds));
}

void describe_survey(Session *session, const FileSurvey *survey, const ConfigArray *array,
                     Value *document) {
    Arena *arena = session->arena;
    Strings directories = map_keys(arena, &survey->packages.by_directory);
    if (!array->found && !session->file)
        value_set_boolean(arena, document, "hasConfig", false);
    if (survey->is_grouped)
        value_set_number(arena, document, "files", (double)survey->files);
    else if (!directories.count)
        return;
    strings_sort(directories);
    Value *packages = value_add(arena, document, "packages", VALUE_ARRAY);
    for (size_t i = 0; i < directories.count; i++) {
        const OwnConfig *own = map_get(&survey->packages.by_directory, directories.items[i]);
        Value *out = value_add(arena, packages, NULL, VALUE_OBJECT);
        value_set_text(arena, out, "path", describe_path(session, own->directory));
        value_set_text(arena, out, "config", host_show(session->host, own->config));
        value_set_boolean(arena, out, "isPackage", own->is_package);
        value_set_boolean(arena, out, "included", own->is_read);
    }
}
