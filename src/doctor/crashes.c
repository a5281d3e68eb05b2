#include "doctor/crashes.h"

#include "base/path.h"
#include "host/culprit.h"
#include "packages/manager.h"
#include "packages/semver.h"
#include "syntax/json_write.h"
#include "syntax/number.h"

enum { MOST_RULES_NAMED = 6, MOST_MESSAGE_LINES = 8 };

// `the rule "a"`, or `3 rules`, followed by their package if it is installed.
static const char *rules_phrase(const Diagnosis *diagnosis, const Package *package) {
    Arena *arena = diagnosis->arena;
    const Map *rules = &diagnosis->finding->rules;
    const char *phrase = str_count(arena, rules->count, "rule");
    if (rules->count == 1)
        phrase = str_concat(arena, "the rule \"", rules->items[0].key, "\"");
    if (!package)
        return phrase;
    return str_concat(arena, phrase, " of ", package_label(arena, package));
}

static const char *agreeing(const Diagnosis *diagnosis, const char *one, const char *several) {
    return diagnosis->finding->rules.count == 1 ? one : several;
}

static void note_rules(const Diagnosis *diagnosis, Diagnostic *error) {
    Arena *arena = diagnosis->arena;
    const TrialFinding *finding = diagnosis->finding;
    if (finding->rules.count > 1)
        diag_note(error, "They are %s.",
                  strings_list(arena, map_keys(arena, &finding->rules), "and", MOST_RULES_NAMED));
    if (finding->rules.count && !finding->setting)
        diag_note(error, "A comment in the file turns %s on.", finding->rules.items[0].key);
    else if (finding->rules.count)
        diagnosis_note_origin(diagnosis, error,
                              str_concat(arena, "turns ", finding->rules.items[0].key, " on"));
}

// The member "rules" that turns off those at fault.
static const char *rules_off(const Diagnosis *diagnosis) {
    Arena *arena = diagnosis->arena;
    Strings settings = map_keys(arena, &diagnosis->finding->rules);
    for (size_t i = 0; i < settings.count; i++)
        settings.items[i] =
            str_concat(arena, json_quote(arena, settings.items[i]), ": \"off\"", "");
    return diagnosis_member(diagnosis, "rules",
                            str_concat(arena, "{ ", strings_join(arena, settings, ", "), " }"));
}

// The frame of the stack that is at fault, as { file, line }; NULL if all are ESLint's own.
static const Value *frame_at_fault(const Diagnosis *diagnosis) {
    const Value *stack = value_get(diagnosis->finding->failure, "stack");
    Strings files = {0};
    for (size_t i = 0; i < value_count(stack); i++)
        PUSH(diagnosis->arena, files,
             path_from_native(diagnosis->arena, value_get_text(stack->items[i].value, "file")));
    size_t at = culprit_among(diagnosis->host, files);
    return at < files.count ? stack->items[at].value : NULL;
}

// The installed package whose code failed. NULL for the user's own code, and for ESLint's.
static const Package *package_at_fault(const Diagnosis *diagnosis) {
    const Setting *setting = diagnosis->finding->setting;
    if (setting && !setting->rule->plugin)
        return NULL;
    if (setting && setting->rule->install && setting->rule->install->package->installed)
        return setting->rule->install->package;
    const char *file = value_get_text(frame_at_fault(diagnosis), "file");
    if (!file)
        return NULL;
    const Package *package =
        host_package(diagnosis->host, path_from_native(diagnosis->arena, file));
    return package->installed ? package : NULL;
}

static void note_thrown(const Diagnosis *diagnosis, Diagnostic *error) {
    const Value *frame = frame_at_fault(diagnosis);
    if (!frame) {
        diag_note(error, "The error is: %s", diagnosis->message);
        return;
    }
    const char *file = path_from_native(diagnosis->arena, value_get_text(frame, "file"));
    diag_note(error, "The error, at %s:%s, is: %s", host_show(diagnosis->host, file),
              json_describe(diagnosis->arena, value_get(frame, "line")), diagnosis->message);
}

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

// An unmet range is noted by culprit_advise.
static void note_met_range(const Diagnosis *diagnosis, Diagnostic *error, const Package *package) {
    if (peer_range(package) && !is_range_unmet(diagnosis, package))
        diag_note(error, "Its peer range for eslint is %s, which claims to cover this version.",
                  peer_range(package));
}

static void advise_on_rules(const Diagnosis *diagnosis, Diagnostic *error, const Package *package) {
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
        off =
            diagnosis_block(diagnosis, diagnosis->is_flat ? NULL : "[\"*\"]", rules_off(diagnosis));
    if (package) {
        if (finding->kind == FAILURE_REMOVED)
            note_met_range(diagnosis, error, package);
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

static void report_rule_crash(Diagnosis *diagnosis) {
    const TrialFinding *finding = diagnosis->finding;
    const Package *package = package_at_fault(diagnosis);
    Diagnostic *error =
        diagnosis_begin(diagnosis, settings_of_rule(finding->setting), "%s %s %s on %s",
                        rules_phrase(diagnosis, package), agreeing(diagnosis, "crashes", "crash"),
                        diagnosis->eslint, diagnosis->files);
    if (finding->kind == FAILURE_REMOVED)
        diag_note(error, "%s %s(), which this version of ESLint no longer has.",
                  agreeing(diagnosis, "It calls", "The first of them calls"),
                  value_get_text(finding->failure, "method"));
    note_thrown(diagnosis, error);
    note_rules(diagnosis, error);
    diagnosis_note_files(diagnosis, error);
    advise_on_rules(diagnosis, error, package);
}

static void report_old_parser(Diagnosis *diagnosis) {
    const Entry *entry = diagnosis->config->parser_from;
    const Package *package = settings_parser_package(diagnosis->host, entry);
    const char *name = package ? package_label(diagnosis->arena, package)
                               : settings_parser_name(diagnosis->host, entry);
    Diagnostic *error =
        diagnosis_begin(diagnosis, settings_of_parser(entry), "the parser %s crashes %s on %s",
                        name, diagnosis->eslint, diagnosis->files);
    diag_note(error, "The parser's scope manager has no method addGlobals(), which ESLint needs "
                     "from version 10 on.");
    diag_note(error, "fixupPluginRules cannot cure it, since that changes only rules.");
    diagnosis_note_origin(diagnosis, error, "sets the parser");
    diagnosis_note_files(diagnosis, error);
    const char *otherwise = "use another parser for these files";
    diag_help(error, "%s", otherwise);
    if (package) {
        note_met_range(diagnosis, error, package);
        culprit_advise(diagnosis->host, error, package, diagnosis->config->array->core->package,
                       otherwise);
    }
}

// No rule was running, so a parser, a processor or a plugin's patch of ESLint is at fault.
static void report_other_crash(Diagnosis *diagnosis) {
    const FileConfig *config = diagnosis->config;
    const Package *package = package_at_fault(diagnosis);
    Cause cause = settings_of_selection(config);
    const Package *parser = settings_parser_package(diagnosis->host, config->parser_from);
    if (parser && (!package || package == parser))
        cause = settings_of_parser(config->parser_from);
    Diagnostic *error =
        diagnosis_begin(diagnosis, cause, "%s crashes on %s", diagnosis->eslint, diagnosis->files);
    note_thrown(diagnosis, error);
    if (!package && parser)
        diag_note(error, "The parser there is %s.", package_label(diagnosis->arena, parser));
    diagnosis_note_files(diagnosis, error);
    const char *otherwise = str_concat(
        diagnosis->arena, "ignore these files: ", diagnosis_patterns(diagnosis, false), "");
    diag_help(error, "correct or update the code that fails; or %s", otherwise);
    if (package)
        culprit_advise(diagnosis->host, error, package, config->array->core->package, otherwise);
}

static bool are_all_of_typescript_eslint(const TrialFinding *finding) {
    for (size_t i = 0; i < finding->rules.count; i++)
        if (!str_starts(finding->rules.items[i].key, "@typescript-eslint/"))
            return false;
    return true;
}

static void report_types(Diagnosis *diagnosis) {
    const TrialFinding *finding = diagnosis->finding;
    Diagnostic *error = diagnosis_begin(
        diagnosis, settings_of_rule(finding->setting),
        "%s %s type information, and %s has none for %s", rules_phrase(diagnosis, NULL),
        agreeing(diagnosis, "needs", "need"), diagnosis->eslint, diagnosis->files);
    const char *parser = settings_parser_name(diagnosis->host, diagnosis->config->parser_from);
    bool can_have_types = strstr(parser, "typescript") != NULL;
    if (can_have_types)
        diag_note(error, "ESLint crashes there, because neither parserOptions.projectService nor "
                         "parserOptions.project is set for them.");
    else
        diag_note(error, "ESLint crashes there, because their parser, %s, gives no types.",
                  *parser ? parser : "espree");
    note_rules(diagnosis, error);
    diagnosis_note_files(diagnosis, error);
    const char *members = rules_off(diagnosis);
    if (finding->rules.count > MOST_RULES_NAMED && are_all_of_typescript_eslint(finding))
        members = diagnosis_without_types(diagnosis);
    const char *block = diagnosis_block(diagnosis, diagnosis_patterns(diagnosis, true), members);
    if (can_have_types)
        diag_help(error,
                  "if a tsconfig includes these files, set parserOptions.%s to true for them; "
                  "otherwise %s",
                  diagnosis->is_flat ? "projectService" : "project", block);
    else
        diag_help(error, "%s", block);
}

static void report_language(Diagnosis *diagnosis) {
    const TrialFinding *finding = diagnosis->finding;
    const char *language = value_get_text(finding->failure, "language");
    Diagnostic *error = diagnosis_begin(
        diagnosis, settings_of_rule(finding->setting), "%s %s for JavaScript, and %s %s on %s",
        rules_phrase(diagnosis, NULL), agreeing(diagnosis, "is", "are"),
        agreeing(diagnosis, "crashes", "crash"), diagnosis->eslint, diagnosis->files);
    if (language)
        diag_note(error, "The language there is %s, and this config applies to such files too.",
                  language);
    note_thrown(diagnosis, error);
    note_rules(diagnosis, error);
    diagnosis_note_files(diagnosis, error);
    const char *patterns = diagnosis_patterns(diagnosis, true);
    if (diagnosis->is_flat && finding->setting && finding->setting->entry->origin->own)
        diag_help(error, "keep this block away from those files, by adding to it: ignores: %s",
                  patterns);
    else if (diagnosis->is_flat && finding->setting)
        diag_help(error,
                  "keep this config away from those files, by writing it inside defineConfig() as: "
                  "{ ignores: %s, extends: [THE_CONFIG] }",
                  patterns);
    else
        diag_help(error, "%s", diagnosis_block(diagnosis, patterns, rules_off(diagnosis)));
}

// ESLint never got to the end of the file, because of a call such as process.exit() or of the time.
static void report_stop(Diagnosis *diagnosis) {
    Arena *arena = diagnosis->arena;
    const TrialFinding *finding = diagnosis->finding;
    const Package *package = package_at_fault(diagnosis);
    const char *who = diagnosis->eslint, *remedy = "ignore that file";
    Cause cause = settings_of_selection(diagnosis->config);
    if (finding->rules.count) {
        who = rules_phrase(diagnosis, package);
        cause = settings_of_rule(finding->setting);
        diagnosis->cause = cause;
        remedy =
            diagnosis_block(diagnosis, diagnosis_patterns(diagnosis, true), rules_off(diagnosis));
    }
    Diagnostic *error;
    if (finding->kind == FAILURE_HANG) {
        const char *seconds =
            number_format(arena, diagnosis->samples->session->request->timeout_seconds);
        error = diagnosis_begin(diagnosis, cause, "%s did not finish with %s in time", who,
                                diagnosis->files);
        diag_note(error, "All JavaScript together may take %s s, so the trial ended there.",
                  seconds);
        diag_help(error, "if it is only slow, raise --timeout; if it hangs, %s", remedy);
    } else {
        error = diagnosis_begin(diagnosis, cause, "%s ends the process while it lints %s", who,
                                diagnosis->files);
        if (value_get(finding->failure, "stack"))
            diag_note(error, "It calls %s.", diagnosis->message);
        else
            diag_note(error, "%s.", diagnosis->message);
        diagnosis_note_files(diagnosis, error);
        diag_help(error, "correct or update the code that does so; or %s", remedy);
    }
    note_rules(diagnosis, error);
}

static void report_refusal(Diagnosis *diagnosis) {
    Diagnostic *error =
        diagnosis_begin(diagnosis, settings_of_selection(diagnosis->config),
                        "%s refuses the config of %s", diagnosis->eslint, diagnosis->files);
    Strings lines =
        str_split(diagnosis->arena, value_get_text(diagnosis->finding->failure, "message"), '\n');
    diag_note(error, "It says:");
    for (size_t i = 0; i < lines.count && i < MOST_MESSAGE_LINES; i++)
        diag_note(error, "  %s",
                  str_trim(diagnosis->arena, lines.items[i], strlen(lines.items[i])));
    diagnosis_note_files(diagnosis, error);
    if (diagnosis->is_flat || diagnosis->samples->session->request->choices.mode == MODE_ESLINT)
        diag_help(error, "correct what that message names");
    else
        diag_help(error, "run `eslint-resolve check --mode eslint`, which reads an eslintrc as "
                         "ESLint does, for the place and a remedy");
}

void crashes_report(Diagnosis *diagnosis) {
    switch (diagnosis->finding->kind) {
    case FAILURE_REFUSED: report_refusal(diagnosis); break;
    case FAILURE_OLD_PARSER: report_old_parser(diagnosis); break;
    case FAILURE_TYPES: report_types(diagnosis); break;
    case FAILURE_LANGUAGE: report_language(diagnosis); break;
    case FAILURE_EXIT:
    case FAILURE_HANG: report_stop(diagnosis); break;
    default:
        if (diagnosis->finding->rules.count)
            report_rule_crash(diagnosis);
        else
            report_other_crash(diagnosis);
    }
}
