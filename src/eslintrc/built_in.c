#include "eslintrc/built_in.h"

#include "model/core_names.h"

static const Value *config_from_names(Arena *arena, bool all) {
    Value *config = value_new(arena, VALUE_OBJECT),
          *rules = value_add(arena, config, "rules", VALUE_OBJECT);
    Strings names = core_names(arena, all ? CORE_CURRENT : CORE_RECOMMENDED);
    for (size_t i = 0; i < names.count; i++)
        value_set_text(arena, rules, names.items[i], "error");
    return config;
}

const ConfigFile *built_in_config(Store *store, Core *core, const char *name, Site asked_at,
                                  Diagnostics *diagnostics) {
    bool all = str_eq(name, "all");
    if (!all && !str_eq(name, "recommended"))
        return NULL;

    core_load(core, diagnostics);
    const char *label = all ? "eslint:all" : "eslint:recommended";
    if (!core->entry)
        diag_help(
            DIAG(diagnostics, LEVEL_NOTE, CODE_BUILT_IN_RULES, asked_at,
                 "ESLint is not installed, so %s is the built-in list for " CORE_NAMES_VERSION,
                 label),
            "install eslint to use its own list, and to have the options of core rules checked");
    void **slot = store_member_slot(store, core, name);
    if (!*slot) {
        const Value *config = NULL;
        if (core->install)
            config = value_get(install_member(core->install, "configs", name), "value");
        if (!config)
            config = config_from_names(store->arena, all);
        *slot = store_config_from_value(store, NULL, source_labelled(store->arena, label, NULL, 0),
                                        config);
    }
    return *slot;
}

// Those of ESLint 8.57.1, with a space on each side.
static const char environments[] =
    " amd applescript atomtest browser builtin commonjs embertest es6 es2015 es2016 es2017 es2018 "
    "es2019 es2020 es2021 es2022 es2023 es2024 greasemonkey jasmine jest jquery meteor mocha mongo "
    "nashorn node phantomjs protractor prototypejs qunit serviceworker shared-node-browser shelljs "
    "webextensions worker ";

// The environments of the installed ESLint, or NULL to use the list above. That list is exact for
// 8.57, which therefore need not be loaded. It also serves for an ESLint that has no environments.
static const Value *installed_environments(Core *core) {
    const char *version = core_version(core);
    if (!version || str_starts(version, "8.57."))
        return NULL;
    core_load(core, core->run->diagnostics);
    if (!core->install)
        return NULL;
    const Value *installed = value_get(core->install->members, "environments");
    return value_count(installed) ? installed : NULL;
}

Strings built_in_environments(Arena *arena, Core *core) {
    const Value *installed = installed_environments(core);
    if (installed)
        return value_keys(arena, installed);
    return str_split(arena, environments, ' ');
}

bool built_in_has_environment(Core *core, const char *name) {
    const Value *installed = installed_environments(core);
    if (installed)
        return value_member(installed, name) != NULL;
    return !strchr(name, ' ') && strstr(environments, str_concat(core->run->arena, " ", name, " "));
}
