#include "doctor/cures.h"

#include "base/path.h"
#include "doctor/fault.h"
#include "host/culprit.h"
#include "packages/manager.h"
#include "packages/semver.h"
#include "syntax/json_write.h"

// The rules whose cures have this text under `key`; with NULL, any text.
static Strings rules_with(const Diagnosis *diagnosis, const char *key, const char *text) {
    Strings rules = {0};
    const Map *all = &diagnosis->finding->rules;
    for (size_t i = 0; i < all->count; i++) {
        const char *found = value_get_text(((const RuleFailure *)all->items[i].value)->cures, key);
        if (found && (!text || str_eq(found, text)))
            PUSH(diagnosis->arena, rules, all->items[i].key);
    }
    return rules;
}

static const char *cure_of_first_rule(const TrialFinding *finding, const char *key) {
    const RuleFailure *first = finding->rules.items[0].value;
    return value_get_text(first->cures, key);
}

// Says what `fixupPluginRules` did. Returns whether it cured every rule.
static bool note_fixup(const Diagnosis *diagnosis, Diagnostic *error) {
    Arena *arena = diagnosis->arena;
    const TrialFinding *finding = diagnosis->finding;
    const char *entry = cure_of_first_rule(finding, "compat");
    if (rules_with(diagnosis, "fixup", "missing").count) {
        const char *command =
            manager_add_command(&diagnosis->host->finder, diagnosis->host->cwd, "@eslint/compat");
        diag_note(error,
                  "fixupPluginRules was not tried, because @eslint/compat is not installed. To try "
                  "it, run `%s`, and then this command again.",
                  command);
    }
    if (rules_with(diagnosis, "compat", NULL).count < finding->rules.count)
        return false;
    const char *compat =
        package_label(arena, host_package(diagnosis->host, path_from_native(arena, entry)));
    Strings failing = rules_with(diagnosis, "fixup", "fails");
    if (!failing.count)
        diag_note(error, "fixupPluginRules of %s cures it: it was tried.", compat);
    else if (failing.count == finding->rules.count)
        diag_note(error, "fixupPluginRules of %s was tried, and does not cure it.", compat);
    else
        diag_note(error, "fixupPluginRules of %s was tried, and cures all but %s.", compat,
                  strings_list(arena, failing, "and", MOST_RULES_NAMED));
    return !failing.count;
}

// The remedy for one of the user's own blocks is short, but a preset registers its plugin itself.
static const char *fixup_remedy(const Diagnosis *diagnosis) {
    Arena *arena = diagnosis->arena;
    const Setting *setting = diagnosis->finding->setting;
    const Plugin *plugin = setting ? setting->rule->plugin : NULL;
    const char *wrap = "wrap the whole exported array in fixupConfigRules() from @eslint/compat, "
                       "which applies fixupPluginRules to each plugin";
    if (!plugin || !plugin->origin || !plugin->origin->own || !setting->origin->own)
        return wrap;
    return str_format(arena,
                      "wrap the plugin in fixupPluginRules() from @eslint/compat, at %s and "
                      "wherever else it is registered",
                      host_show_site(diagnosis->host, plugin->site));
}

// NULL if the package has none, or there is no package.
static const char *peer_range(const Package *package) {
    return package ? value_get_text(value_get(package->manifest, "peerDependencies"), "eslint")
                   : NULL;
}

static bool is_range_unmet(const Diagnosis *diagnosis, const Package *package) {
    const char *range = peer_range(package);
    return range &&
           semver_satisfies(core_version(diagnosis->config->array->core), range) == RANGE_UNMET;
}

void cures_note_met_range(const Diagnosis *diagnosis, Diagnostic *error, const Package *package) {
    if (peer_range(package) && !is_range_unmet(diagnosis, package))
        diag_note(error, "Its peer range for eslint is %s, which claims to cover this version.",
                  peer_range(package));
}

void cures_advise(const Diagnosis *diagnosis, Diagnostic *error, const Package *package) {
    Arena *arena = diagnosis->arena;
    const TrialFinding *finding = diagnosis->finding;
    bool is_cured = false;
    // Nobody is told to install @eslint/compat for a crash that has nothing to do with versions.
    if (finding->kind == FAILURE_REMOVED || is_range_unmet(diagnosis, package) ||
        !rules_with(diagnosis, "fixup", "missing").count)
        is_cured = note_fixup(diagnosis, error);
    const char *cure = is_cured ? fixup_remedy(diagnosis) : NULL;
    if (rules_with(diagnosis, "reactVersion", NULL).count == finding->rules.count) {
        const char *version = json_quote(arena, cure_of_first_rule(finding, "reactVersion"));
        diag_note(error, "It happens only while settings.react.version is \"detect\": a number was "
                         "tried, and cures it.");
        const char *settings = str_concat(arena, "{ \"react\": { \"version\": ", version, " } }");
        cure = diagnosis_block(diagnosis, diagnosis->is_flat ? NULL : "[\"*\"]",
                               diagnosis_member(diagnosis, "settings", settings));
    }
    const char *off = "take it out of that comment";
    if (finding->setting)
        off = diagnosis_block(diagnosis, diagnosis->is_flat ? NULL : "[\"*\"]",
                              fault_rules_off(diagnosis));
    if (package) {
        if (finding->kind == FAILURE_REMOVED)
            cures_note_met_range(diagnosis, error, package);
        culprit_advise(diagnosis->host, error, package, diagnosis->config->array->core->package,
                       off);
    } else if (finding->setting && !finding->setting->rule->plugin) {
        diag_help(error, "update ESLint and the parser of these files; or %s", off);
    } else {
        diag_help(error, "correct the rule; or %s", off);
    }
    if (cure)
        diag_help(error, "%s", cure);
    error->help_is_outside = false;
}
