#include "model/core.h"

#include "model/core_names.h"
#include "script/failure.h"

Core *core_find(Store *store, const char *first, const char *second) {
    Host *host = store->host;
    const char *entry = host_find(host, first, "eslint", false)->path;
    entry = entry ? entry : host_find(host, second, "eslint", false)->path;
    const Package *package = entry ? host_package(host, entry) : NULL;
    if (package && !package->directory)
        entry = NULL;
    void **slot = map_slot(store->arena, &store->cores, entry ? entry : "");
    if (!*slot) {
        Core *core = *slot = NEW(store->arena, Core);
        *core = (Core){.store = store, .entry = entry, .package = package};
    }
    evaluator_use_eslint(host->evaluator, entry);
    if (entry && package)
        evaluator_expect(host->evaluator, JOB_CORE_RULES, package->directory);
    return *slot;
}

static const Diagnostic *explain(Core *core, const Evaluation *evaluation) {
    Store *store = core->store;
    Diagnostic *cause =
        failure_explain(store->host, evaluation->failure, evaluation->subject, (Site){0});
    if (evaluation_failed_by(evaluation, "timeout"))
        return cause;
    Diagnostic *note =
        diag_new(store->arena, LEVEL_NOTE, CODE_BUILT_IN_RULES, (Site){0},
                 "core rules come from the built-in list for ESLint " CORE_NAMES_VERSION
                 ", and their options are not checked");
    diag_note(note, "%s.", cause->message);
    for (size_t i = 0; i < cause->notes.count; i++)
        diag_note(note, "%s", cause->notes.items[i]);
    note->help = cause->help;
    return note;
}

static void load(Core *core, Diagnostics *diagnostics) {
    if (!core->loaded && core->entry) {
        Install *install = store_install(core->store, JOB_CORE_RULES, core->package->directory);
        if (install->evaluation->failure)
            core->problem = explain(core, install->evaluation);
        else
            core->install = install;
    }
    core->loaded = true;
    if (core->problem)
        diag_add(diagnostics, (Diagnostic *)core->problem);
}

bool core_rule(Core *core, const char *name, Value **definition, Diagnostics *diagnostics) {
    load(core, diagnostics);
    *definition = core->install ? install_member(core->store, core->install, "rules", name) : NULL;
    return core->install ? *definition != NULL : core_names_have(name);
}

Strings core_rule_names(Core *core, Arena *arena) {
    return core->install ? install_names(arena, core->install, "rules")
                         : core_names(arena, CORE_EVERY);
}

static const Value *built_in_config(Arena *arena, bool all) {
    Value *config = value_new(arena, VALUE_OBJECT),
          *rules = value_add(arena, config, "rules", VALUE_OBJECT);
    Strings names = core_names(arena, all ? CORE_CURRENT : CORE_RECOMMENDED);
    for (size_t i = 0; i < names.count; i++)
        value_set_text(arena, rules, names.items[i], "error");
    return config;
}

const ConfigFile *core_config(Core *core, const char *name, Site asked_at,
                              Diagnostics *diagnostics) {
    bool all = str_eq(name, "all");
    if (!all && !str_eq(name, "recommended"))
        return NULL;
    load(core, diagnostics);
    Store *store = core->store;
    const char *label = all ? "eslint:all" : "eslint:recommended";
    if (!core->entry)
        diag_help(
            DIAG(diagnostics, LEVEL_NOTE, CODE_BUILT_IN_RULES, asked_at,
                 "ESLint is not installed, so %s is the built-in list for " CORE_NAMES_VERSION,
                 label),
            "install eslint to use its own list, and to have the options of core rules checked");
    if (!core->configs[all]) {
        const Value *own =
            core->install
                ? value_get(install_member(store, core->install, "configs", name), "value")
                : NULL;
        core->configs[all] = store_wrap(store, label, source_labelled(store->arena, label, NULL, 0),
                                        own ? own : built_in_config(store->arena, all));
    }
    return core->configs[all];
}

const char *core_label(const Core *core) {
    const char *version = core->install ? core->package->version : CORE_NAMES_VERSION;
    return version ? str_concat(core->store->arena, "ESLint ", version, "") : "ESLint";
}

const char *const *core_environments(void) {
    static const char *const names[] = {"amd",
                                        "applescript",
                                        "atomtest",
                                        "browser",
                                        "builtin",
                                        "commonjs",
                                        "embertest",
                                        "es6",
                                        "es2015",
                                        "es2016",
                                        "es2017",
                                        "es2018",
                                        "es2019",
                                        "es2020",
                                        "es2021",
                                        "es2022",
                                        "es2023",
                                        "es2024",
                                        "greasemonkey",
                                        "jasmine",
                                        "jest",
                                        "jquery",
                                        "meteor",
                                        "mocha",
                                        "mongo",
                                        "nashorn",
                                        "node",
                                        "phantomjs",
                                        "protractor",
                                        "prototypejs",
                                        "qunit",
                                        "serviceworker",
                                        "shared-node-browser",
                                        "shelljs",
                                        "webextensions",
                                        "worker",
                                        NULL};
    return names;
}
