#include "flat/features.h"

#include "base/environment.h"
#include "base/path.h"

Strings features_of(Run *run, const FlatPolicy *policy) {
    Strings features = {0};
    for (size_t i = 0; i < run->choices.features.count; i++)
        PUSH(run->arena, features, run->choices.features.items[i]);
    const char *variable = environment_get(run->arena, "ESLINT_FLAGS");
    if (!variable || !policy->reads_flags_variable)
        return features;
    Strings words = str_split(run->arena, variable, ',');
    for (size_t i = 0; i < words.count; i++) {
        const char *name = str_trim(run->arena, words.items[i], strlen(words.items[i]));
        if (*name)
            PUSH(run->arena, features, name);
    }
    return features;
}

// `list` is the text of ESLint's list of flags: first the active ones, then those that it has
// retired. It still takes a retired flag whose entry says what replaced it.
static bool is_accepted(Arena *arena, const char *list, const char *name) {
    const char *entry = strstr(list, str_concat(arena, "\"", name, "\","));
    const char *retired = strstr(list, "inactiveFlags = new Map");
    if (!entry || !retired || entry < retired)
        return entry != NULL;
    return str_search(entry, strcspn(entry, "]"), "replacedBy") != NULL;
}

// Each release has flags of its own, so the names are taken from the one that is installed.
void features_check(const Core *core, const FlatPolicy *policy) {
    Run *run = core->run;
    Strings features = features_of(run, policy);
    if (!features.count || !core->entry ||
        (policy->prints_with_any_flag && run->choices.as_command))
        return;
    int error;
    const char *path = path_join(run->arena, core->package->directory, "lib/shared/flags.js");
    const Source *list = host_read(run->host, path, NULL, &error);
    for (size_t i = 0; i < features.count; i++) {
        const char *name = features.items[i];
        if (list && is_accepted(run->arena, list->text, name))
            continue;
        const char *given = i < run->choices.features.count ? "--flag " : "ESLINT_FLAGS=";
        Diagnostic *refusal =
            DIAG_ERROR(run->diagnostics, CODE_INVALID_CONFIG, flags_site(run->arena, given, name),
                       "%s has no flag \"%s\"", core_label(core), name);
        if (policy->lookup_flag && str_ends(name, "_config_lookup_from_file"))
            diag_help(refusal, "this release calls it %s", policy->lookup_flag);
        else
            diag_help(refusal, "drop it from --flag or ESLINT_FLAGS");
    }
}
