#include "model/core.h"

#include "base/path.h"
#include "host/failure.h"
#include "model/core_names.h"
#include "syntax/json_read.h"

// Node refuses every lookup from below a package.json that it cannot parse. A shell finds ESLint's
// command all the same.
static const char *find_entry(Host *host, const char *directory) {
    const Lookup *lookup = host_find(host, directory, "eslint", false);
    if (lookup->status == LOOKUP_BAD_MANIFEST)
        return finder_search(&host->finder, directory, "eslint").path;
    return lookup->path;
}

// Whether the config in `folder` belongs to the project that the user is working in.
static bool is_of_working_directory(const Run *run, const char *folder) {
    const char *cwd = run->host->cwd;
    if (run->choices.config)
        return path_below(folder, cwd) && path_below(cwd, run->directory);
    return run->choices.extra_config || path_below(folder, cwd) || path_below(cwd, folder);
}

const char *core_directory(Run *run, const char *folder) {
    Host *host = run->host;
    if (is_of_working_directory(run, folder) && find_entry(host, host->cwd))
        return host->cwd;
    // A walk keeps the ESLint of the directory where it started.
    if (path_below(run->directory, folder) && find_entry(host, run->directory))
        return run->directory;
    if (!find_entry(host, folder) && find_entry(host, run->directory))
        return run->directory;
    return folder;
}

Core *core_of_config(Run *run, const char *folder) {
    const char *directory = core_directory(run, folder);
    Core *core = core_find(run, directory, run->host->cwd);
    const Lookup *lookup = host_find(run->host, directory, "eslint", false);
    if (lookup->status == LOOKUP_BAD_MANIFEST)
        core->bad_manifest = lookup;
    return core;
}

void core_warn_of_manifest(const Core *core, Diagnostics *diagnostics) {
    const Lookup *lookup = core->bad_manifest;
    if (!lookup)
        return;
    const char *path = source_name(lookup->site.source);
    for (size_t i = 0; i < diagnostics->list.count; i++)
        if (str_eq(source_name(diagnostics->list.items[i]->site.source), path))
            return;
    Diagnostic *warning = DIAG_WARNING(diagnostics, CODE_SYNTAX_ERROR, lookup->site,
                                       "this package.json cannot be parsed: %s", lookup->reason);
    diag_note(warning, "Node cannot load ESLint, or any other package, from the files below it.");
    diag_help(warning, "make it valid JSON");
}

Core *core_find(Run *run, const char *first, const char *second) {
    Host *host = run->host;
    const char *entry = find_entry(host, first);
    if (!entry)
        entry = find_entry(host, second);
    const Package *package = entry ? host_package(host, entry) : NULL;
    if (package && !package->directory)
        entry = NULL;
    void **slot = map_slot(run->arena, &run->cores, entry ? entry : "");
    if (!*slot) {
        Core *core = *slot = NEW(run->arena, Core);
        *core = (Core){.run = run, .entry = entry, .package = package};
    }
    evaluator_use_eslint(host->evaluator, entry);
    if (entry && package)
        evaluator_expect(host->evaluator, JOB_CORE_RULES, package->directory);
    return *slot;
}

static const Diagnostic *explain(Core *core, const Evaluation *evaluation) {
    Run *run = core->run;
    Diagnostic *cause =
        failure_explain(run->host, evaluation->failure, evaluation->subject, (Site){0});
    if (evaluation_failed_by(evaluation, "timeout"))
        return cause;
    Diagnostic *note =
        diag_new(run->arena, LEVEL_NOTE, CODE_BUILT_IN_RULES, (Site){0},
                 "core rules come from the built-in list for ESLint " CORE_NAMES_VERSION
                 ", and their options are not checked");
    diag_note(note, "%s.", cause->message);
    for (size_t i = 0; i < cause->notes.count; i++)
        diag_note(note, "%s", cause->notes.items[i]);
    note->help = cause->help;
    return note;
}

void core_load(Core *core, Diagnostics *diagnostics) {
    if (!core->loaded && core->entry) {
        Install *install = install_load(core->run, JOB_CORE_RULES, core->package->directory);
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
    core_load(core, diagnostics);
    if (!core->install) {
        *definition = NULL;
        return core_names_have(name);
    }
    *definition = install_member(core->install, "rules", name);
    return *definition != NULL;
}

Strings core_rule_names(Core *core, Arena *arena) {
    if (core->install)
        return install_names(arena, core->install, "rules");
    return core_names(arena, CORE_EVERY);
}

const char *core_version(const Core *core) {
    return core->entry ? core->package->version : NULL;
}

const char *core_label(const Core *core) {
    const char *version = core->entry ? core->package->version : CORE_NAMES_VERSION;
    return version ? str_concat(core->run->arena, "ESLint ", version, "") : "ESLint";
}

void core_explain_retired(const Core *core, const char *name, Diagnostic *diagnostic) {
    if (!core->entry)
        return;
    Run *run = core->run;
    int error;
    const Source *list = host_read(
        run->host, path_join(run->arena, core->package->directory, "conf/replacements.json"), NULL,
        &error);
    if (!list)
        return;
    const Value *replacements = value_get(json_read_text(run->arena, list->text), "rules");
    const Value *successors = value_get(replacements, name);
    if (!successors)
        return;
    diagnostic->suggestions.count = 0;
    diagnostic->heading = "It was replaced by";
    diag_suggest_all(diagnostic, "", value_texts(run->arena, successors));
    if (value_count(successors))
        diag_help(diagnostic, "remove it, and set what replaced it");
    else
        diag_help(diagnostic, "remove it: ESLint retired it");
}
