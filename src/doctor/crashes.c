#include "doctor/crashes.h"

#include "doctor/cures.h"
#include "doctor/fault.h"
#include "host/culprit.h"
#include "syntax/number.h"

enum { MOST_MESSAGE_LINES = 8 };

static const char *agreeing(const Diagnosis *diagnosis, const char *one, const char *several) {
    return diagnosis->finding->rules.count == 1 ? one : several;
}

static void report_rule_crash(Diagnosis *diagnosis) {
    const TrialFinding *finding = diagnosis->finding;
    const Package *package = fault_package(diagnosis);
    Diagnostic *error = diagnosis_begin(diagnosis, settings_of_rule(finding->setting),
                                        "%s %s %s on %s", fault_rules_phrase(diagnosis, package),
                                        agreeing(diagnosis, "crashes", "crash"), diagnosis->eslint,
                                        diagnosis->files);
    if (finding->kind == FAILURE_REMOVED)
        diag_note(error, "%s %s(), which this version of ESLint no longer has.",
                  agreeing(diagnosis, "It calls", "The first of them calls"),
                  value_get_text(finding->failure, "method"));
    fault_note_thrown(diagnosis, error);
    fault_note_rules(diagnosis, error);
    diagnosis_note_files(diagnosis, error);
    cures_advise(diagnosis, error, package);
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
        cures_note_met_range(diagnosis, error, package);
        culprit_advise(diagnosis->host, error, package, diagnosis->config->array->core->package,
                       otherwise);
    }
}

// No rule was running, so a parser, a processor or a plugin's patch of ESLint is at fault.
static void report_other_crash(Diagnosis *diagnosis) {
    const FileConfig *config = diagnosis->config;
    const Package *package = fault_package(diagnosis);
    Cause cause = settings_of_selection(config);
    const Package *parser = settings_parser_package(diagnosis->host, config->parser_from);
    if (parser && (!package || package == parser))
        cause = settings_of_parser(config->parser_from);
    Diagnostic *error =
        diagnosis_begin(diagnosis, cause, "%s crashes on %s", diagnosis->eslint, diagnosis->files);
    fault_note_thrown(diagnosis, error);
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
        "%s %s type information, and %s has none for %s", fault_rules_phrase(diagnosis, NULL),
        agreeing(diagnosis, "needs", "need"), diagnosis->eslint, diagnosis->files);
    const char *parser = settings_parser_name(diagnosis->host, diagnosis->config->parser_from);
    bool can_have_types = strstr(parser, "typescript") != NULL;
    if (can_have_types)
        diag_note(error, "ESLint crashes there, because neither parserOptions.projectService nor "
                         "parserOptions.project is set.");
    else
        diag_note(error, "ESLint crashes there, because the parser, %s, gives no types.",
                  *parser ? parser : "espree");
    fault_note_rules(diagnosis, error);
    diagnosis_note_files(diagnosis, error);
    const char *members = fault_rules_off(diagnosis);
    if (finding->rules.count > MOST_RULES_NAMED && are_all_of_typescript_eslint(finding))
        members = diagnosis_without_types(diagnosis);
    const char *block = diagnosis_block(diagnosis, diagnosis_patterns(diagnosis, true), members);
    if (can_have_types)
        diag_help(error,
                  "where a tsconfig includes the file, set parserOptions.%s to true; "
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
        fault_rules_phrase(diagnosis, NULL), agreeing(diagnosis, "is", "are"),
        agreeing(diagnosis, "crashes", "crash"), diagnosis->eslint, diagnosis->files);
    if (language)
        diag_note(error, "The language there is %s, and this config applies to such files too.",
                  language);
    fault_note_thrown(diagnosis, error);
    fault_note_rules(diagnosis, error);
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
        diag_help(error, "%s", diagnosis_block(diagnosis, patterns, fault_rules_off(diagnosis)));
}

// ESLint never got to the end of the file, because of a call such as process.exit() or of the time.
static void report_stop(Diagnosis *diagnosis) {
    Arena *arena = diagnosis->arena;
    const TrialFinding *finding = diagnosis->finding;
    const Package *package = fault_package(diagnosis);
    const char *who = diagnosis->eslint, *remedy = "ignore that file";
    Cause cause = settings_of_selection(diagnosis->config);
    if (finding->rules.count) {
        who = fault_rules_phrase(diagnosis, package);
        cause = settings_of_rule(finding->setting);
        diagnosis->cause = cause;
        remedy = diagnosis_block(diagnosis, diagnosis_patterns(diagnosis, true),
                                 fault_rules_off(diagnosis));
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
    fault_note_rules(diagnosis, error);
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
