#include "api/handles.h"

#include "base/bounds.h"
#include "syntax/number.h"

#include <stdlib.h>

const char *eslr_version(void) {
    return ESLR_VERSION;
}

eslr_options *eslr_options_new(void) {
    eslr_options *options = calloc(1, sizeof *options);
    if (options && !(options->arena = arena_new(&options->escape))) {
        free(options);
        return NULL;
    }
    if (options)
        options->request = (Request){.timeout_seconds = LIMIT_SCRIPT_SECONDS, .max_warnings = -1};
    return options;
}

void eslr_options_free(eslr_options *options) {
    if (options)
        arena_free(options->arena);
    free(options);
}

static bool *switch_of(Request *request, eslr_option option) {
    switch (option) {
    case ESLR_OPTION_NO_ESLINTRC: return &request->choices.no_eslintrc;
    case ESLR_OPTION_NO_CACHE: return &request->no_cache;
    case ESLR_OPTION_NO_EXEC: return &request->no_exec;
    case ESLR_OPTION_ENABLED: return &request->enabled_only;
    case ESLR_OPTION_FORCE: return &request->force;
    case ESLR_OPTION_NO_CONFIG_LOOKUP: return &request->choices.no_config_lookup;
    case ESLR_OPTION_NO_IGNORE: return &request->choices.no_ignore;
    case ESLR_OPTION_UNUSED: return &request->unused;
    case ESLR_OPTION_DEPRECATED: return &request->deprecated;
    case ESLR_OPTION_ALL_FILES: return &request->all_files;
    case ESLR_OPTION_WRITE: return &request->write;
    case ESLR_OPTION_NO_LINT: return &request->no_lint;
    case ESLR_OPTION_REDUNDANT: return &request->redundant;
    default: return NULL;
    }
}

static const char **text_of(eslr_options *options, eslr_option option) {
    Request *request = &options->request;
    switch (option) {
    case ESLR_OPTION_CWD: return &options->cwd;
    case ESLR_OPTION_CONFIG: return &request->choices.config;
    case ESLR_OPTION_FILE: return &request->file;
    case ESLR_OPTION_PARSER: return &request->choices.flags.parser;
    case ESLR_OPTION_EXTRA_CONFIG: return &request->choices.extra_config;
    case ESLR_OPTION_RESOLVE_PLUGINS_RELATIVE_TO: return &request->choices.plugins_directory;
    case ESLR_OPTION_FILTER: return &request->filter;
    case ESLR_OPTION_OUTPUT: return &request->output;
    case ESLR_OPTION_ESLINT: return &request->eslint;
    default: return NULL;
    }
}

static Strings *list_of(Request *request, eslr_option option) {
    switch (option) {
    case ESLR_OPTION_RULE: return &request->choices.flags.rules;
    case ESLR_OPTION_ENV: return &request->choices.flags.envs;
    case ESLR_OPTION_PLUGIN: return &request->choices.flags.plugins;
    case ESLR_OPTION_GLOBAL: return &request->choices.flags.globals;
    case ESLR_OPTION_PARSER_OPTIONS: return &request->choices.flags.parser_options;
    case ESLR_OPTION_RULESDIR: return &request->choices.rule_directories;
    case ESLR_OPTION_FLAG: return &request->choices.features;
    case ESLR_OPTION_IGNORE_PATTERN: return &request->choices.ignore_patterns;
    case ESLR_OPTION_EXT: return &request->choices.extensions;
    default: return NULL;
    }
}

static const char *set_parsed(eslr_options *options, eslr_option option, const char *value) {
    Request *request = &options->request;
    double number = -2; // which no option allows
    if (number_length(value) == strlen(value))
        number = number_parse(options->arena, value, strlen(value));
    switch (option) {
    case ESLR_OPTION_MODE:
        for (Mode mode = MODE_SCOPED; mode < MODE_COUNT; mode++) {
            if (str_eq(value, mode_name(mode))) {
                request->choices.mode = mode;
                request->choices.is_mode_given = true;
                options->mode_set = true;
                return NULL;
            }
        }
        return "must be unified, scoped, strict or eslint";
    case ESLR_OPTION_TIMEOUT:
        if (number <= 0 || number > 1e9)
            return "must be a number of seconds above 0";
        request->timeout_seconds = number;
        return NULL;
    case ESLR_OPTION_MAX_WARNINGS:
        if (number < -1 || number > 1e9 || number != (double)(long)number)
            return "must be a whole number, or -1 for no limit";
        request->max_warnings = (long)number;
        return NULL;
    case ESLR_OPTION_TARGET:
        if (!str_among(value, WORDS("8", "9", "10")))
            return "must be 8, 9 or 10";
        request->target = (int)number;
        return NULL;
    default: return "is not an option of this version";
    }
}

static const char *set(eslr_options *options, eslr_option option, const char *value) {
    Request *request = &options->request;
    bool *on = switch_of(request, option);
    const char **text = text_of(options, option);
    Strings *list = list_of(request, option);
    if (on) {
        *on = true;
    } else if (!value || !*value) {
        return "needs a value";
    } else if (text) {
        *text = str_copy(options->arena, value);
    } else if (option == ESLR_OPTION_EXT || option == ESLR_OPTION_RULESDIR ||
               option == ESLR_OPTION_FLAG) {
        Strings items = str_split(options->arena, value, ',');
        for (size_t i = 0; i < items.count; i++) {
            const char *item = str_trim(options->arena, items.items[i], strlen(items.items[i]));
            if (option == ESLR_OPTION_EXT && item[0] != '.')
                item = str_concat(options->arena, ".", item, "");
            PUSH(options->arena, *list, item);
        }
    } else if (list) {
        PUSH(options->arena, *list, str_copy(options->arena, value));
    } else {
        return set_parsed(options, option, value);
    }
    return NULL;
}

const char *eslr_options_set(eslr_options *options, eslr_option option, const char *value) {
    if (!options)
        return NULL;
    if (setjmp(options->escape.target)) {
        options->out_of_memory = true;
        return NULL;
    }
    return set(options, option, value);
}

static void remove_overlay(eslr_options *options, const char *path) {
    Overlays *overlays = &options->request.overlays;
    for (size_t i = 0; i < overlays->count; i++) {
        if (!str_eq(overlays->items[i].path, path))
            continue;
        arena_free(options->overlay_arenas.items[i]);
        for (size_t next = i + 1; next < overlays->count; next++) {
            overlays->items[next - 1] = overlays->items[next];
            options->overlay_arenas.items[next - 1] = options->overlay_arenas.items[next];
        }
        overlays->count--;
        options->overlay_arenas.count--;
        return;
    }
}

static void add_overlay(eslr_options *options, const char *path, const char *text, size_t length) {
    Arena *arena = arena_child(options->arena);
    Overlay overlay = {str_copy(arena, path), str_slice(arena, text, length), length};
    PUSH(options->arena, options->overlay_arenas, arena);
    PUSH(options->arena, options->request.overlays, overlay);
}

const char *eslr_options_overlay(eslr_options *options, const char *path, const char *text,
                                 size_t length) {
    if (!options || options->out_of_memory)
        return NULL;
    if (!path || !*path)
        return "needs the path of a file";
    if (setjmp(options->escape.target)) {
        options->out_of_memory = true;
        return NULL;
    }
    remove_overlay(options, path);
    if (text)
        add_overlay(options, path, text, length);
    return NULL;
}

void eslr_options_on_status(eslr_options *options, int (*callback)(void *data, const char *status),
                            void *data) {
    if (!options)
        return;
    options->callbacks.status = callback;
    options->callbacks.status_data = data;
}

void eslr_options_on_log(eslr_options *options, void (*callback)(void *data, const char *line),
                         void *data) {
    if (!options)
        return;
    options->callbacks.log = callback;
    options->callbacks.log_data = data;
}
