#include "flat/lookup.h"

#include "base/path.h"
#include "flat/features.h"

static const char *const config_names[] = {"eslint.config.js",
                                           "eslint.config.mjs",
                                           "eslint.config.cjs",
                                           "eslint.config.ts",
                                           "eslint.config.mts",
                                           "eslint.config.cts",
                                           NULL};

bool lookup_is_config_name(const char *name) {
    return (name[0] == 'e' || name[0] == 'E') && str_among_any_case(name, config_names);
}

static const char *config_in(Run *run, const char *directory, ConfigNames names) {
    for (size_t i = 0; i < (size_t)names; i++) {
        const char *path = path_join(run->arena, directory, config_names[i]);
        if (fs_kind(&run->host->fs, path) == FS_FILE)
            return path;
    }
    return NULL;
}

const char *lookup_config_in(ConfigReader *reader, const char *directory) {
    return config_in(reader->run, directory, NAMES_ALL);
}

bool lookup_has_config(Run *run, const char *directory) {
    return config_in(run, directory, NAMES_ALL) != NULL;
}

const char *lookup_config_above(Run *run, const char *directory, ConfigNames names) {
    const char *file = NULL;
    for (; directory && !file; directory = path_up(run->arena, directory))
        file = config_in(run, directory, names);
    return file;
}

// The directory that ESLint would run in. When the user names a CONFIG, that is CONFIG's directory.
static const char *working_directory(const Run *run) {
    if (run->choices.config)
        return run->directory;
    return run->host->cwd;
}

// Whether there is a config, and it is in or above the directory.
static bool covers(Run *run, const char *file, const char *directory) {
    return file && path_below(path_parent(run->arena, file), directory);
}

static const char *search(Run *run, const FlatPolicy *policy, const char *directory) {
    // A release that finds no flat config by itself is asked only when the user wants one read.
    ConfigNames names = policy->config_names;
    if (names < NAMES_JAVASCRIPT && !run->choices.as_command)
        names = NAMES_JAVASCRIPT;
    if (policy->looks_from_file)
        return lookup_config_above(run, directory, names);
    const char *file = lookup_config_above(run, working_directory(run), names);
    if (run->choices.as_command || covers(run, file, directory))
        return file;
    // ESLint cannot lint that directory from here, so the question is about running it there: where
    // the question starts, or else in the directory itself.
    const char *outer = lookup_config_above(run, run->directory, names);
    if (covers(run, outer, directory))
        return outer;
    const char *own = lookup_config_above(run, directory, names);
    return own ? own : file;
}

static Core *core_for(Run *run, const char *directory) {
    const char *nearest = run->named;
    if (!nearest)
        nearest = lookup_config_above(run, directory, NAMES_ALL);
    return core_of_config(run, nearest ? path_parent(run->arena, nearest) : directory);
}

ConfigLocation lookup_locate(Run *run, const char *directory) {
    const Choices *choices = &run->choices;
    ConfigLocation location = {.core = core_for(run, directory), .found = true};
    location.policy = policy_of(location.core);
    Strings features = features_of(run, &location.policy);
    if (strings_have(features, "unstable_ts_config"))
        location.policy.config_names = NAMES_ALL;
    if (location.policy.lookup_flag)
        location.policy.looks_from_file =
            strings_have(features, "v10_config_lookup_from_file") ||
            strings_have(features, "unstable_config_lookup_from_file");
    if (choices->extra_config && !run->named) {
        location.file = path_resolve(run->arena, run->host->cwd, choices->extra_config);
        location.base = working_directory(run);
    } else if (run->named || !(choices->no_config_lookup || choices->no_eslintrc)) {
        location.file = run->named;
        if (!location.file)
            location.file = search(run, &location.policy, directory);
        if (location.file)
            location.base = path_parent(run->arena, location.file);
        else
            location.base = str_copy(run->arena, directory);
        location.found = location.file != NULL;
    } else {
        location.base = working_directory(run);
    }
    location.uses_jiti = location.file &&
                         str_among(path_extension(location.file), WORDS(".ts", ".mts", ".cts")) &&
                         (location.policy.config_names == NAMES_ALL || !choices->as_command) &&
                         !strings_have(features, "unstable_native_nodejs_ts_config");
    return location;
}

const char *lookup_passed_over(Run *run, const char *directory) {
    const Choices *choices = &run->choices;
    if (run->named || choices->extra_config || choices->no_config_lookup)
        return NULL;
    ConfigLocation location = lookup_locate(run, directory);
    const char *nearest = lookup_config_above(run, directory, location.policy.config_names);
    if (!location.file || !nearest || path_equal(nearest, location.file))
        return NULL;
    return nearest;
}

bool lookup_needs_own_array(ConfigReader *reader, const char *directory) {
    Run *run = reader->run;
    const Choices *choices = &run->choices;
    const char *own = config_in(run, directory, NAMES_ALL);
    if (!own || run->named || choices->extra_config || choices->no_config_lookup)
        return false;
    ConfigLocation location = lookup_locate(run, directory);
    if (path_equal(location.base, directory))
        return true;
    if (!location.file || location.policy.looks_from_file)
        return false;
    Diagnostic *note =
        DIAG(run->diagnostics, LEVEL_NOTE, CODE_LOST_TEXT, site_of_file(run->arena, own),
             "%s reads this config only when it runs in %s", core_label(location.core),
             host_show(run->host, directory));
    diag_note(note, "From here, the files below it get %s.", host_show(run->host, location.file));
    if (location.policy.lookup_flag)
        diag_help(note,
                  "to check each file with its nearest config, as ESLint 10 does, add --flag %s",
                  location.policy.lookup_flag);
    else
        diag_help(note, "to check those files with it, run this in that directory");
    return false;
}

Diagnostic *lookup_refuse_missing(ConfigReader *reader, const char *directory) {
    Run *run = reader->run;
    ConfigLocation location = lookup_locate(run, directory);
    const char *start = location.policy.looks_from_file ? directory : working_directory(run);
    const char *unseen = lookup_config_above(run, directory, NAMES_ALL);
    Diagnostic *error =
        DIAG_ERROR(run->diagnostics, CODE_FILE_NOT_FOUND, (Site){0},
                   "there is no eslint.config.js in %s or above it", host_show(run->host, start));
    if (unseen) {
        diag_note(error, "%s does not find %s from there.", core_label(location.core),
                  host_show(run->host, unseen));
        diag_help(error, "name it with -c, or run this in its directory");
    } else {
        diag_help(error, "create one, or name a config with -c; `eslint-resolve migrate` "
                         "writes one from an eslintrc");
    }
    return error;
}

static void refuse_choice(Run *run, const char *flag, const char *value, const char *remedy) {
    Site site = flags_site(run->arena, str_concat(run->arena, flag, " ", ""), value);
    diag_help(DIAG_ERROR(run->diagnostics, CODE_INVALID_CONFIG, site,
                         "%s cannot be used with this flat config", flag),
              "%s", remedy);
}

void lookup_check_choices(Run *run, const ConfigLocation *location) {
    const Choices *choices = &run->choices;
    features_check(location->core, &location->policy);
    if (choices->extensions.count && !location->policy.takes_ext)
        refuse_choice(run, "--ext", choices->extensions.items[0],
                      "name those files in the \"files\" of a block, or upgrade to ESLint 9.21");
    if (choices->flags.envs.count)
        refuse_choice(run, "--env", choices->flags.envs.items[0],
                      "use --global, or set languageOptions.globals");
    if (choices->rule_directories.count)
        refuse_choice(run, "--rulesdir", choices->rule_directories.items[0],
                      "import those rules, and register them in \"plugins\"");
    if (choices->plugins_directory)
        refuse_choice(run, "--resolve-plugins-relative-to", choices->plugins_directory,
                      "drop it: a flat config imports its own plugins");
    if (choices->extra_config && run->named)
        refuse_choice(run, "-c", choices->extra_config,
                      "name one config: with flat configs, -c replaces the other");
}
