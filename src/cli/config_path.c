#include "cli/config_path.h"

#include "eslint_resolve.h"

#include <string.h>

bool looks_like_config_path(const char *word) {
    if (word[0] == '.' || word[0] == '/' || strchr(word, '\\'))
        return true;
    const char *const endings[] = {".js",  ".cjs",  ".mjs",  ".ts",  ".cts",
                                   ".mts", ".json", ".yaml", ".yml", "/"};
    size_t length = strlen(word);
    for (size_t i = 0; i < sizeof endings / sizeof endings[0]; i++) {
        size_t ending_length = strlen(endings[i]);
        if (length >= ending_length && strcmp(word + length - ending_length, endings[i]) == 0)
            return true;
    }
    return false;
}

// `file` is one of the files of the tree's root. It counts if it is inside the directory `path`, or
// if it is `path` itself and could be read as a config.
static bool is_config_at(const eslr_value *file, const char *path) {
    const char *file_path = eslr_value_text(eslr_value_get(file, "path"));
    size_t length = strlen(path);
    if (!file_path || strncmp(file_path, path, length) != 0)
        return false;
    if (file_path[length])
        return file_path[length] == '/';
    return !eslr_value_text(eslr_value_get(file, "error"));
}

bool path_holds_config(const char *path) {
    eslr_options *options = eslr_options_new();
    eslr_options_set(options, ESLR_OPTION_CONFIG, path);
    eslr_options_set(options, ESLR_OPTION_NO_EXEC, NULL);
    eslr_options_set(options, ESLR_OPTION_NO_CACHE, NULL);
    eslr_result *result = eslr_tree(options);
    const eslr_value *files =
        eslr_value_get(eslr_value_get(eslr_result_value(result), "tree"), "files");
    bool holds = false;
    for (size_t i = 0; i < eslr_value_count(files) && !holds; i++)
        holds = is_config_at(eslr_value_at(files, i), path);
    eslr_result_free(result);
    eslr_options_free(options);
    return holds;
}
