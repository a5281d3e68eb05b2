#include "losses/survey.h"

#include "base/path.h"

#include <ctype.h>

Survey *survey_new(Session *session, Strings paths) {
    Arena *arena = session->arena;
    Survey *survey = NEW(arena, Survey);
    survey->session = session;
    if (!paths.count)
        PUSH(arena, survey->roots, session->host->cwd);
    for (size_t i = 0; i < paths.count; i++) {
        const char *path = path_resolve(arena, session->host->cwd, paths.items[i]);
        if (fs_kind(&session->host->fs, path) == FS_DIRECTORY)
            PUSH(arena, survey->roots, path);
    }
    return survey;
}

bool survey_covers(const Survey *survey, const char *path) {
    for (size_t i = 0; path && i < survey->roots.count; i++)
        if (path_below(survey->roots.items[i], path))
            return true;
    return false;
}

static void **slot_by_address(Survey *survey, Map *map, const void *address) {
    return map_slot_bytes(survey->session->arena, map, (const void *)&address, sizeof address);
}

void survey_add_array(Survey *survey, const Subtree *subtree) {
    Arena *arena = survey->session->arena;
    const ConfigArray *array = subtree->array;
    void **slot = slot_by_address(survey, &survey->arrays_by_address, array);
    if (*slot)
        return;
    SurveyedArray *surveyed = *slot = NEW(arena, SurveyedArray);
    *surveyed = (SurveyedArray){.array = array,
                                .directory = subtree->directory,
                                .is_flat = str_eq(array->format->name, "flat")};
    for (size_t i = 0; i < array->top_files.count; i++)
        if (array->top_files.items[i]->file)
            surveyed->directory = array->top_files.items[i]->directory;
    surveyed->is_whole = survey_covers(survey, surveyed->directory);
    if (array->found)
        PUSH(arena, survey->arrays, surveyed);
}

static SurveyedFolder *folder_at(Survey *survey, const char *path) {
    SurveyedFolder *folder =
        MAP_ENSURE(survey->session->arena, &survey->folders, path, SurveyedFolder);
    if (!folder->path)
        *folder = (SurveyedFolder){.path = path, .length = strlen(path)};
    return folder;
}

static void add_file(Survey *survey, const char *path, FileStatus status, const FileSet *set) {
    Arena *arena = survey->session->arena;
    const char *name = path_name(path);
    SurveyedFolder *folder = survey->last_folder;
    if (!folder || folder->length + 1 != (size_t)(name - path) ||
        memcmp(folder->path, path, folder->length) != 0)
        folder = survey->last_folder = folder_at(survey, path_parent(arena, path));
    PUSH(arena, folder->files,
         (SurveyedFile){.name = str_copy(arena, name), .status = status, .set = set});
    if (name[0] == '.' && str_ends(name, "ignore"))
        PUSH(arena, survey->ignore_files, str_copy(arena, path));
}

void survey_add_linted(Survey *survey, const SharedConfig *shared, const char *path) {
    Arena *arena = survey->session->arena;
    void **slot = slot_by_address(survey, &survey->sets_by_address, shared);
    FileSet *set = *slot;
    if (!set) {
        set = *slot = NEW(arena, FileSet);
        set->config = shared->config;
        SurveyedArray *surveyed =
            *slot_by_address(survey, &survey->arrays_by_address, shared->config->array);
        PUSH(arena, surveyed->sets, set);
    }
    set->files++;
    add_file(survey, path, FILE_LINTED, set);
}

void survey_add_skipped(Survey *survey, const char *path, FileStatus status, bool is_directory) {
    if (is_directory)
        folder_at(survey, str_copy(survey->session->arena, path));
    else
        add_file(survey, path, status, NULL);
}

static bool is_part_of_name(char c) {
    return isalnum((unsigned char)c) || str_has_char("@/-_.", c);
}

// Adds what stands before each slash, for every name with one, up to the end of the comment.
static const char *add_names(Survey *survey, const char *at, const char *end) {
    const char *name = at;
    for (; at < end; at++) {
        if (at[0] == '*' && at + 1 < end && at[1] == '/')
            break;
        if (!is_part_of_name(*at))
            name = at + 1;
        else if (*at == '/')
            map_add_bytes(survey->session->arena, &survey->names_in_comments, name,
                          (size_t)(at - name));
    }
    return at;
}

// This does not parse, so that it works for comments of any language. It may find too much, which
// only keeps a plugin from being called unused.
void survey_add_comments(Survey *survey, const Buffer *text) {
    const char *start = buffer_text(text), *end = start + text->length;
    for (const char *at = start; (at = str_search(at, (size_t)(end - at), "eslint"));) {
        const char *before = at;
        while (before > start && isspace((unsigned char)before[-1]))
            before--;
        at += strlen("eslint");
        if (before == start || !str_has_char("/*-#", before[-1]))
            continue;
        const char *line_end = memchr(at, '\n', (size_t)(end - at));
        bool is_line_comment = before[-1] == '/' || before[-1] == '#';
        at = add_names(survey, at, is_line_comment && line_end ? line_end : end);
    }
}

void file_count_add(FileCount *count, const FileSet *set) {
    if (!count->example)
        count->example = set->config->file;
    count->files += set->files;
}

FileCount survey_files_of(const SurveyedArray *surveyed, const Entry *entry) {
    FileCount count = {0};
    for (size_t i = 0; i < surveyed->sets.count; i++)
        if (entry_applies(entry, surveyed->sets.items[i]->config->matched))
            file_count_add(&count, surveyed->sets.items[i]);
    return count;
}
