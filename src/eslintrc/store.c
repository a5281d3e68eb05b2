#include "eslintrc/store.h"

#include "base/bounds.h"
#include "base/path.h"
#include "host/failure.h"
#include "syntax/document.h"
#include "syntax/encoding.h"
#include "syntax/js_places.h"

#include <errno.h>

// In ESLint's order of priority.
static const char *const config_names[] = {
    ".eslintrc.js",   ".eslintrc.cjs", ".eslintrc.yaml", ".eslintrc.yml",
    ".eslintrc.json", ".eslintrc",     "package.json",   NULL};

const char *const *store_config_names(void) {
    return config_names;
}

bool store_is_config_name(const char *name) {
    return str_has_char(".pP", name[0]) && str_among_any_case(name, config_names);
}

// ESLint picks a file's parser by its exact name, and reads a name that it does not know as YAML.
// This tool goes by the name in lower case, and store_config warns where the two differ.
static const char *lower_case_name(Store *store, const char *path) {
    char *name = str_copy(store->arena, path_name(path));
    for (char *at = name; *at; at++)
        if (*at >= 'A' && *at <= 'Z')
            *at = (char)(*at - 'A' + 'a');
    return name;
}

static ConfigFile *new_file(Store *store, const char *path) {
    ConfigFile *file = NEW(store->arena, ConfigFile);
    file->path = path;
    file->directory = path ? path_parent(store->arena, path) : NULL;
    file->problems = diagnostics_new(store->arena);
    return file;
}

ConfigFile *store_config_from_value(Store *store, const char *directory, Source *source,
                                    const Value *config) {
    ConfigFile *file = new_file(store, NULL);
    file->directory = directory;
    file->source = source;
    file->body = body_read(store->arena, source, config, file->problems);
    return file;
}

// `answer` is what describeConfig in the worker sends.
static void take_evaluated(Store *store, ConfigFile *file, const Value *answer, const char *name,
                           Site asked_at) {
    const char *home = value_get_text(answer, "home");
    Value *config = value_get(answer, "value");
    file->source = source_new(store->arena, home ? home : file->path, NULL, 0);
    if (value_get(answer, "flat")) {
        file->may_be_flat = true;
        Site site = asked_at;
        if (!site.source)
            site = (Site){file->source, NULL};
        body_refuse_flat(file->problems, site, name);
        return;
    }
    if (!config)
        config = value_new(store->arena, VALUE_UNDEFINED);
    js_places_apply(config, value_get_text(answer, "places"), NULL);
    file->source->evaluated = config;
    file->holds_no_config = !value_truthy(config);
    file->may_be_flat = config->kind == VALUE_ARRAY || value_get(config, "files") ||
                        value_get(config, "ignores") ||
                        value_is(value_get(config, "plugins"), VALUE_OBJECT);
    file->body = body_read(store->arena, file->source, config, file->problems);
    if (!host_package(store->host, file->path)->installed)
        document_warn_undecodable(file->source, config, file->problems);
}

// `answer` is the config's part of its plugin's evaluation.
static ConfigFile *config_from_evaluation(Store *store, const Evaluation *evaluation,
                                          const Value *answer, const char *name, Site asked_at) {
    ConfigFile *file = new_file(store, evaluation->subject);
    file->evaluation = evaluation;
    const Value *failure = value_get(answer, "failure");
    if (failure)
        diag_add(file->problems, failure_explain(store->host, failure, file->path, asked_at));
    else
        take_evaluated(store, file, answer, name, asked_at);
    return file;
}

void **store_member_slot(Store *store, const void *owner, const char *name) {
    const char *key = str_format(store->arena, "%p %s", owner, name);
    return map_slot(store->arena, &store->members, key);
}

const ConfigFile *store_plugin_config(Store *store, const Install *install, const char *name,
                                      Site asked_at) {
    const Value *answer = install_member(install, "configs", name);
    if (!answer)
        return NULL;
    void **slot = store_member_slot(store, install, name);
    if (!*slot) {
        const char *label = str_format(store->arena, "\"%s\" of %s", name,
                                       package_label(store->arena, install->package));
        *slot = config_from_evaluation(store, install->evaluation, answer, label, asked_at);
    }
    const ConfigFile *file = *slot;
    return file->holds_no_config ? NULL : file;
}

static void load_script(Store *store, ConfigFile *file, Site asked_at) {
    Host *host = store->host;
    const char *extension = path_extension(lower_case_name(store, file->path)),
               *name = host_show(host, file->path);
    const Evaluation *evaluation;
    if (str_eq(extension, ".js") || str_eq(extension, ".cjs")) {
        evaluation = evaluator_ask(host->evaluator, JOB_CONFIG, file->real_path, "");
    } else {
        Evaluation *refused = NEW(store->arena, Evaluation);
        evaluation_fail(store->arena, refused, "es-module", "");
        evaluation = refused;
    }
    file->evaluation = evaluation;
    file->source = source_new(store->arena, file->path, NULL, 0);
    for (const char *const *kind = WORDS("es-module", "default-export", "promise"); *kind; kind++)
        file->may_be_flat |= evaluation_failed_by(evaluation, *kind);
    if (!evaluation->failure)
        take_evaluated(store, file, evaluation->value, name, asked_at);
    else if (str_starts(path_name(file->path), "eslint.config."))
        body_refuse_flat(file->problems, (Site){file->source, NULL}, name);
    else
        diag_add(file->problems,
                 failure_explain(host, evaluation->failure,
                                 evaluation->subject ? evaluation->subject : file->path, asked_at));
    if (value_truthy(value_get(evaluation->traits, "utf16")))
        encoding_refuse(file->problems, (Site){file->source, NULL}, "UTF-16");
}

static void load_document(Store *store, ConfigFile *file) {
    const char *extension = path_extension(file->path);
    file->source = host_read(store->host, file->path, file->problems, &file->read_error);
    if (!file->source)
        return;
    DocumentFormat format = DOCUMENT_EITHER;
    if (str_eq(extension, ".json"))
        format = DOCUMENT_JSON;
    else if (str_among(extension, WORDS(".yaml", ".yml")))
        format = DOCUMENT_YAML;
    const Value *config = document_read(store->arena, file->source, format, file->problems);
    if (config && str_eq(lower_case_name(store, file->path), "package.json")) {
        config = value_get(config, "eslintConfig");
        file->holds_no_config = !config;
        if (!config)
            diag_help(DIAG_ERROR(file->problems, CODE_INVALID_CONFIG, ((Site){file->source, NULL}),
                                 "this package.json has no \"eslintConfig\""),
                      "add that key, or name another config file");
    }
    if (config) {
        file->holds_no_config = !value_truthy(config);
        file->body = body_read(store->arena, file->source, config, file->problems);
    }
}

// What would keep Node from reading a script, found without starting it.
static int script_read_error(Store *store, const char *path) {
    const FsNode *node = fs_node(&store->host->fs, path);
    if (!node->real)
        return host_is_archived(store->host, path) ? 0 : node->error;
    if (node->real->kind != FS_FILE)
        return node->real->kind == FS_DIRECTORY ? EISDIR : EINVAL;
    return node->real->size > LIMIT_FILE_BYTES ? EFBIG : 0;
}

void store_escalate_refusals(const Store *store, Diagnostics *problems) {
    for (size_t i = 0; store->policy->as_eslint && i < problems->list.count; i++)
        if (problems->list.items[i]->code == CODE_ESLINT_REFUSES)
            problems->list.items[i]->level = LEVEL_ERROR;
}

const ConfigFile *store_config(Store *store, const char *path, Site asked_at) {
    ConfigFile *file = map_get(&store->files, path);
    if (file)
        return file;
    file = new_file(store, str_copy(store->arena, path));
    file->real_path = host_real_path(store->host, file->path);
    map_put(store->arena, &store->files, file->path, file);
    const char *name = lower_case_name(store, path);
    bool is_script =
        str_among(path_extension(name), WORDS(".js", ".cjs", ".mjs", ".ts", ".cts", ".mts"));
    bool has_wrong_case;
    if (is_script)
        has_wrong_case = !str_eq(path_extension(name), path_extension(path));
    else
        has_wrong_case = str_eq(name, "package.json") && !str_eq(name, path_name(path));
    if (has_wrong_case)
        diag_help(DIAG_WARNING(file->problems, CODE_ESLINT_REFUSES,
                               site_of_file(store->arena, file->path),
                               "ESLint knows this kind of file only by its name in lower case"),
                  "rename it to %s", name);
    if (!is_script)
        load_document(store, file);
    else if (!(file->read_error = script_read_error(store, path)))
        load_script(store, file, asked_at);
    store_escalate_refusals(store, file->problems);
    return file;
}

static const char *existing(Store *store, const char *directory, const char *name) {
    const char *path = path_join(store->arena, directory, name);
    return fs_kind(&store->host->fs, path) == FS_FILE ? path : NULL;
}

static const char *first_config_path(Store *store, const char *directory,
                                     const char *const *names) {
    for (; *names; names++) {
        const char *path = existing(store, directory, *names);
        bool is_manifest = !names[1]; // package.json comes last, and counts only if it has a config
        if (path && (!is_manifest || store_config(store, path, (Site){0})->body))
            return path;
    }
    return NULL;
}

const char *store_config_path_in(Store *store, const char *directory) {
    return first_config_path(store, directory, config_names);
}

const ConfigFile *store_config_in(Store *store, const char *directory) {
    void **slot = map_slot_bytes(store->arena, &store->directories, directory, strlen(directory));
    if (*slot)
        return *slot == store ? NULL : *slot;
    *slot = store; // the store's own address marks a directory that has no config
    for (const char *const *name = config_names; *name; name++) {
        const char *path = existing(store, directory, *name);
        if (!path)
            continue;
        const ConfigFile *file = store_config(store, path, (Site){0});
        if (file->holds_no_config)
            continue;
        const char *unused = first_config_path(store, directory, name + 1);
        if (unused)
            diag_help(
                DIAG_WARNING(file->problems, CODE_LOST_TEXT, site_of_file(store->arena, unused),
                             "ESLint ignores this config, because %s stands beside it", *name),
                "merge the two, or delete one");
        *slot = (void *)file;
        return file;
    }
    return NULL;
}
