#include "doctor/setup.h"

#include "base/environment.h"
#include "base/path.h"
#include "flat/array.h"
#include "flat/flat.h"
#include "packages/naming.h"
#include "packages/semver.h"

static bool is_version(const Core *core, const char *range) {
    return semver_satisfies(core_version(core), range) == RANGE_MET;
}

bool setup_can_lint(const Core *core) {
    return core->entry && !is_version(core, "<7");
}

static const char *top_file(const ConfigArray *array) {
    for (size_t i = 0; i < array->top_files.count; i++)
        if (array->top_files.items[i]->file)
            return array->top_files.items[i]->file;
    return NULL;
}

// The directory from which the array's ESLint reads it: the working directory, if that will do.
static const char *directory_of(Session *session, const ConfigArray *array) {
    const char *cwd = session->host->cwd, *file = top_file(array);
    if (!file || session->request->choices.extra_config)
        return cwd;
    const char *folder = path_parent(session->arena, file);
    if (path_below(folder, cwd))
        return cwd;
    bool is_found_from_file =
        array->format != &flat_format || flat_array(array)->policy.looks_from_file;
    bool has_same_eslint =
        str_eq(host_find(session->host, cwd, "eslint", false)->path, array->core->entry);
    if (is_found_from_file && has_same_eslint && path_below(cwd, folder))
        return cwd;
    return folder;
}

// The error takes the place of what `check` said more mildly about the same file.
static void drop_advice_about(Diagnostics *diagnostics, const char *file) {
    size_t kept = 0;
    for (size_t i = 0; i < diagnostics->list.count; i++) {
        Diagnostic *each = diagnostics->list.items[i];
        if (each->code == CODE_OTHER_FORMAT && each->level != LEVEL_ERROR &&
            str_eq(source_name(each->site.source), file))
            diagnostics->counts[each->level]--;
        else
            diagnostics->list.items[kept++] = each;
    }
    diagnostics->list.count = kept;
}

static Diagnostic *refuse_config(Session *session, const Core *core, const char *file) {
    drop_advice_about(session->diagnostics, file);
    return DIAG_ERROR(
        session->diagnostics, CODE_FILE_NOT_FOUND, site_of_file(session->arena, file),
        "ESLint %s finds no config that it reads from here, so `eslint .` stops at once",
        core_version(core));
}

static void refuse_eslintrc(Session *session, const Core *core, const char *file) {
    Diagnostic *error = refuse_config(session, core, file);
    const char *shown = host_show(session->host, file), *other = "";
    if (flat_is_only_format(core)) {
        diag_note(error, "It reads only flat configs, and %s is an eslintrc.", shown);
    } else {
        diag_note(error, "It looks for a flat config, and %s is an eslintrc.", shown);
        other = ", or set ESLINT_USE_FLAT_CONFIG=false for both ESLint and this command";
    }
    diag_help(error, "run `eslint-resolve migrate --write` to get a flat config%s", other);
    error->help_is_outside = true;
}

static void refuse_flat(Session *session, const Core *core, const char *file) {
    Diagnostic *error = refuse_config(session, core, file);
    diag_note(error, "It is too old to find %s.", host_show(session->host, file));
    diag_help(error, "upgrade ESLint to 8.57 or later");
    error->help_is_outside = true;
}

static void refuse_nested(Session *session, const Core *core, const char *file) {
    Diagnostic *error = refuse_config(session, core, file);
    const char *folder = host_show(session->host, path_parent(session->arena, file));
    diag_note(error,
              "It looks for one in the working directory and above it, so it reads %s only when it "
              "runs in %s. The trial ran it there.",
              host_show(session->host, file), folder);
    diag_help(error,
              "run ESLint and this command in %s; or upgrade to ESLint 10, which finds the nearest "
              "config of each file",
              folder);
    error->help_is_outside = true;
}

// Whether the `eslint` command of the working directory stops because it has no config there.
static bool lacks_config_here(Session *session, const ConfigArray *array, const char *directory) {
    Host *host = session->host;
    if (array->format != &flat_format || flat_array(array)->policy.looks_from_file ||
        path_equal(directory, host->cwd) || !path_below(host->cwd, directory) ||
        !str_eq(host_find(host, host->cwd, "eslint", false)->path, array->core->entry))
        return false;
    return !project_config_in(&session->project, host->cwd);
}

// Reports at most one array of a session. False if this ESLint cannot be made to read the array.
static bool check_reach(Session *session, const ConfigArray *array, const char *directory,
                        bool *has_reported) {
    const Core *core = array->core;
    const char *file = top_file(array);
    const char *variable = environment_get(session->arena, "ESLINT_USE_FLAT_CONFIG");
    void (*refuse)(Session *, const Core *, const char *) = NULL;
    bool is_readable = true;
    if (array->format == &flat_format) {
        is_readable = !is_version(core, "<8.23");
        if (!is_readable)
            refuse = refuse_flat;
        else if (lacks_config_here(session, array, directory))
            refuse = refuse_nested;
    } else {
        is_readable = !flat_is_only_format(core);
        if (!is_readable || (is_version(core, ">=9") && !str_eq(variable, "false")))
            refuse = refuse_eslintrc;
    }
    if (refuse && file && !*has_reported) {
        refuse(session, core, file);
        *has_reported = true;
    }
    return is_readable;
}

// `check` has said why, and ESLint would only fail in the same way, or hang as long again.
static bool has_failed_to_load(const ConfigArray *array) {
    const Evaluation *evaluation =
        array->format == &flat_format ? flat_array(array)->evaluation : NULL;
    return array->abandoned || (evaluation && evaluation->failure);
}

EslintRuns setup_runs(Session *session, Batches batches) {
    Arena *arena = session->arena;
    EslintRuns runs = {0};
    Map by_key = {0};
    bool has_reported = false;
    for (size_t i = 0; i < batches.count; i++) {
        const ConfigArray *array = batches.items[i]->config->array;
        if (!setup_can_lint(array->core) || has_failed_to_load(array))
            continue;
        const char *directory = directory_of(session, array);
        if (!check_reach(session, array, directory, &has_reported))
            continue;
        const char *key =
            str_format(arena, "%s %p %s", array->format->name, (void *)array->core, directory);
        EslintRun *run = MAP_ENSURE(arena, &by_key, key, EslintRun);
        if (!run->core) {
            *run = (EslintRun){directory, array->core, .is_flat = array->format == &flat_format};
            PUSH(arena, runs, run);
        }
        batches.items[i]->run = run;
        PUSH(arena, run->batches, batches.items[i]);
    }
    return runs;
}

static Value *absolute(Session *session, const char *path) {
    Arena *arena = session->arena;
    return value_string(arena,
                        path_to_native(arena, path_resolve(arena, session->host->cwd, path)));
}

static void set_list(Arena *arena, Value *object, const char *key, Strings items) {
    if (items.count)
        value_set(arena, object, key, value_strings(arena, items));
}

// The options of ESLint's class that stand for the flags of the command.
static Value *describe_options(Session *session, const EslintRun *run) {
    Arena *arena = session->arena;
    const Choices *choices = &session->request->choices;
    Value *options = value_new(arena, VALUE_OBJECT);
    value_set_boolean(arena, options, "ignore", !choices->no_ignore);
    set_list(arena, options, "extensions", choices->extensions);
    bool looks_up = !choices->no_config_lookup && !choices->no_eslintrc;
    if (choices->extra_config)
        value_set(arena, options, "overrideConfigFile", absolute(session, choices->extra_config));
    else if (run->is_flat && !looks_up)
        value_set_boolean(arena, options, "overrideConfigFile", true);
    if (run->is_flat) {
        set_list(arena, options, "flags", choices->features);
        set_list(arena, options, "ignorePatterns", choices->ignore_patterns);
        return options;
    }
    value_set_boolean(arena, options, "useEslintrc", looks_up);
    if (choices->plugins_directory)
        value_set(arena, options, "resolvePluginsRelativeTo",
                  absolute(session, choices->plugins_directory));
    Value *directories = value_add(arena, options, "rulePaths", VALUE_ARRAY);
    for (size_t i = 0; i < choices->rule_directories.count; i++)
        value_push(arena, directories, absolute(session, choices->rule_directories.items[i]));
    return options;
}

Value *setup_describe(Session *session, const EslintRun *run) {
    Arena *arena = session->arena;
    const Flags *flags = &session->request->choices.flags;
    Value *setup = value_new(arena, VALUE_OBJECT);
    value_set_text(arena, setup, "eslint", run->core->package->directory);
    value_set_boolean(arena, setup, "isFlat", run->is_flat);
    value_set(arena, setup, "options", describe_options(session, run));
    // The walk has reported any flag that cannot be read.
    const Value *config = flags_read(arena, flags, diagnostics_new(arena)).value;
    value_set(arena, setup, "flags", config ? config : value_new(arena, VALUE_OBJECT));
    Value *plugins = value_add(arena, setup, "plugins", VALUE_OBJECT);
    Strings names = value_texts(arena, value_get(config, "plugins"));
    for (size_t i = 0; i < names.count; i++)
        value_set_text(arena, plugins, naming_canonical(arena, names.items[i], PLUGIN_PREFIX),
                       naming_long(arena, names.items[i], PLUGIN_PREFIX));
    Value *first_files = value_add(arena, setup, "firstFiles", VALUE_ARRAY);
    Map seen = {0};
    for (size_t i = 0; run->is_flat && i < run->batches.count; i++) {
        const FileConfig *each = run->batches.items[i]->config;
        if (map_add(arena, &seen, flat_array(each->array)->subject))
            value_push(arena, first_files, value_string(arena, each->file));
    }
    return setup;
}
