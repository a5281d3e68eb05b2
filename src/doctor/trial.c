#include "doctor/trial.h"

#include "base/path.h"
#include "doctor/crashes.h"
#include "doctor/setup.h"
#include "doctor/unparsable.h"
#include "syntax/json_write.h"
#include "syntax/number.h"

#include <assert.h>

typedef struct {
    Session *session;
    Samples *samples;
    Workers *workers;
    const EslintRun *run; // the one that the process is for
    TrialFindings findings;
    Value *out;
    size_t planned, tried, suspects; // numbers of files
    double slowest_seconds;          // that one step took, after the first
    bool is_out_of_time;
} LintTrial;

// A step begins only if there is ample time for it. So a project that is merely large ends with a
// warning, and only a step that takes far longer than the others is stopped as a hang.
static bool has_time(LintTrial *trial) {
    const Workers *workers = trial->workers;
    double needed = workers->limit_seconds / 4;
    if (needed < trial->slowest_seconds)
        needed = trial->slowest_seconds;
    if (!trial->tried)
        needed = 0;
    trial->is_out_of_time |= workers->timed_out || workers->seconds_left <= needed;
    return !trial->is_out_of_time;
}

// `step` is a Step of src/worker/lint/trial.js, without what this function adds.
static const Evaluation *ask(LintTrial *trial, Value *step, const char *status) {
    Arena *arena = trial->session->arena;
    Workers *workers = trial->workers;
    bool is_first = !workers->by_role[WORKER_MAIN].child->process;
    if (is_first)
        value_set(arena, step, "setup", setup_describe(trial->session, trial->run));
    // Node stops a rule a little before the process would be killed, so that it can name the rule.
    double before = workers->seconds_left, margin = before / 8 < 1 ? before / 8 : 1;
    value_set_number(arena, step, "deadline", (before - margin) * 1000);
    Buffer detail = {.arena = arena};
    json_write(&detail, step);
    Evaluation *answer = evaluation_blank(arena, &(Evaluation){.kind = JOB_TRIAL,
                                                               .subject = trial->run->directory,
                                                               .detail = buffer_text(&detail)});
    workers_run(workers, answer, status);
    if (!is_first && before - workers->seconds_left > trial->slowest_seconds)
        trial->slowest_seconds = before - workers->seconds_left;
    return answer;
}

// What Node would have said, had it been able to answer.
static Value *describe_no_answer(Arena *arena, const Evaluation *answer) {
    Value *failure = value_new(arena, VALUE_OBJECT);
    const char *cause = "crash";
    if (evaluation_failed_by(answer, "timeout"))
        cause = "hang";
    else if (evaluation_failed_by(answer, "crash"))
        cause = "exit";
    value_set_text(arena, failure, "cause", cause);
    value_set_text(arena, failure, "message", value_get_text(answer->failure, "message"));
    return failure;
}

static void record(LintTrial *trial, TrialFile *file, const Value *failure) {
    findings_record(&trial->findings, file, failure);
    trial->is_out_of_time |= str_eq(value_get_text(failure, "cause"), "hang");
}

static void try_file(LintTrial *trial, TrialFile *file, bool parses_only) {
    Arena *arena = trial->session->arena;
    Host *host = trial->session->host;
    if (!has_time(trial))
        return;
    Value *step = value_new(arena, VALUE_OBJECT);
    value_set_text(arena, step, "file", file->path);
    value_set_boolean(arena, step, "parsesOnly", parses_only);
    value_set_text(arena, step, "parser",
                   settings_parser_name(host, file->batch->config->parser_from));
    const char *shown = host_show(host, file->path);
    const Evaluation *answer = ask(
        trial, step,
        str_format(arena, "Linting file %zu of %zu: %s", trial->tried + 1, trial->planned, shown));
    trial->tried++;
    file->attempt = ATTEMPT_FAILED;
    if (!answer->value) {
        record(trial, file, describe_no_answer(arena, answer));
        return;
    }
    const Value *failures = value_get(answer->value, "failures");
    for (size_t i = 0; i < value_count(failures); i++)
        record(trial, file, failures->items[i].value);
    if (value_truthy(value_get(answer->value, "isParsed")))
        file->attempt = parses_only ? ATTEMPT_PARSED : ATTEMPT_LINTED;
    const Value *own = value_get(answer->value, "syntaxError");
    if (!own)
        return;
    file->attempt = ATTEMPT_SYNTAX_ERROR;
    Value *entry = value_add(arena, value_get(trial->out, "syntaxErrors"), NULL, VALUE_OBJECT);
    value_set_text(arena, entry, "file", shown);
    const Value *line = value_get(own, "line");
    value_set(arena, entry, "line", line ? line : value_new(arena, VALUE_NULL));
    value_set_text(arena, entry, "message", value_get_text(own, "message"));
}

static size_t count_attempts(TrialFiles files, Attempt attempt) {
    size_t count = 0;
    for (size_t i = 0; i < files.count; i++)
        count += files.items[i]->attempt == attempt;
    return count;
}

static bool asks_for_types(const FileConfig *config) {
    for (const char *const *key =
             WORDS("projectService", "project", "EXPERIMENTAL_useProjectService");
         *key; key++)
        if (value_truthy(value_get(config->parser_options, *key)))
            return true;
    return false;
}

// The files of a batch that no tsconfig seems to include.
static TrialFiles find_suspects(LintTrial *trial, const Batch *batch) {
    Arena *arena = trial->session->arena;
    TrialFiles suspects = {0};
    if (!asks_for_types(batch->config) || !count_attempts(batch->files, ATTEMPT_NONE) ||
        !has_time(trial))
        return suspects;
    Value *step = value_new(arena, VALUE_OBJECT),
          *paths = value_add(arena, step, "files", VALUE_ARRAY);
    for (size_t i = 0; i < batch->files.count; i++)
        value_push(arena, paths, value_string(arena, batch->files.items[i]->path));
    value_set_text(arena, step, "parserFile", merged_parser(batch->config).file);
    const Value *included = ask(trial, step, "Reading the tsconfigs")->value;
    for (size_t i = 0; i < value_count(included) && i < batch->files.count; i++)
        if (!value_truthy(included->items[i].value))
            PUSH(arena, suspects, batch->files.items[i]);
    return suspects;
}

// Parses one suspect of each directory first, so that a long list in one cannot hide the others.
static void parse_suspects(LintTrial *trial, TrialFiles suspects) {
    Arena *arena = trial->session->arena;
    Map directories = {0};
    for (size_t turn = 0; turn < 2; turn++) {
        for (size_t i = 0; i < suspects.count && trial->suspects < MOST_SUSPECTS; i++) {
            TrialFile *file = suspects.items[i];
            bool is_first_there = map_add(arena, &directories, path_parent(arena, file->path));
            if (file->is_chosen || (turn == 0 && !is_first_there))
                continue;
            file->is_chosen = true;
            trial->suspects++;
            trial->planned++;
            try_file(trial, file, true);
        }
    }
}

// A sample that could not be parsed says nothing about the rules, so another takes its place.
static void try_stand_ins(LintTrial *trial, Batch *batch) {
    for (size_t i = 0; i < MOST_STAND_INS && !count_attempts(batch->files, ATTEMPT_LINTED); i++) {
        TrialFile *file = samples_choose_another(batch);
        if (!file)
            return;
        trial->planned++;
        try_file(trial, file, false);
    }
}

// Tries the known cures on each rule of a plugin that first crashed in the present run.
static void try_cures(LintTrial *trial, const TrialFinding *finding) {
    Arena *arena = trial->session->arena;
    if (finding->kind != FAILURE_CRASH && finding->kind != FAILURE_REMOVED)
        return;
    Value *step = value_new(arena, VALUE_OBJECT),
          *crashed = value_add(arena, step, "crashed", VALUE_OBJECT);
    const Map *rules = &finding->rules;
    for (size_t i = 0; i < rules->count; i++) {
        const TrialFile *file = ((const RuleFailure *)rules->items[i].value)->file;
        if (file->batch->run != trial->run || !strchr(rules->items[i].key, '/'))
            continue;
        if (!value_get(crashed, file->path))
            value_add(arena, crashed, file->path, VALUE_ARRAY);
        value_push(arena, value_get(crashed, file->path), value_string(arena, rules->items[i].key));
    }
    if (!value_count(crashed) || !has_time(trial))
        return;
    const Value *results = ask(trial, step, "Trying remedies")->value;
    for (size_t i = 0; i < value_count(results); i++) {
        RuleFailure *failure = map_get(rules, results->items[i].key);
        if (failure)
            failure->cures = results->items[i].value;
    }
}

static void try_samples(LintTrial *trial, const EslintRun *run, TrialFiles chosen) {
    assert(run);
    trial->run = run;
    for (size_t i = 0; i < chosen.count; i++)
        if (chosen.items[i]->batch->run == run)
            try_file(trial, chosen.items[i], false);
    for (size_t i = 0; i < run->batches.count; i++) {
        Batch *batch = run->batches.items[i];
        if (count_attempts(batch->files, ATTEMPT_NONE) == batch->files.count)
            continue; // there were more batches than samples
        TrialFiles suspects = find_suspects(trial, batch);
        if (suspects.count && suspects.count < batch->files.count)
            samples_split(trial->samples, suspects);
        try_stand_ins(trial, batch);
        parse_suspects(trial, suspects);
    }
    for (size_t i = 0; i < trial->findings.by_key.count; i++)
        try_cures(trial, trial->findings.by_key.items[i].value);
    workers_stop(trial->workers);
}

static void report(LintTrial *trial, bool had_errors) {
    const Map *findings = &trial->findings.by_key;
    bool has_hang = false;
    for (size_t i = 0; i < findings->count; i++) {
        const TrialFinding *finding = findings->items[i].value;
        has_hang |= finding->kind == FAILURE_HANG;
        // The errors of `check` say better than ESLint does why it refuses a config.
        if (finding->kind == FAILURE_REFUSED && had_errors)
            continue;
        Diagnosis diagnosis = diagnosis_of(trial->samples, finding);
        if (failure_is_parse_error(finding->kind))
            unparsable_report(&diagnosis);
        else
            crashes_report(&diagnosis);
    }
    if (!trial->is_out_of_time || has_hang)
        return;
    Arena *arena = trial->session->arena;
    Diagnostic *warning =
        DIAG_WARNING(trial->session->diagnostics, CODE_LIMIT_EXCEEDED, (Site){0},
                     "the trial ran out of time after %s", str_count(arena, trial->tried, "file"));
    diag_note(warning, "All JavaScript together may take %s s.",
              number_format(arena, trial->workers->limit_seconds));
    diag_help(warning, "raise --timeout, or name a part of the project");
}

Value *trial_skipped(Arena *arena, const char *reason) {
    Value *out = value_new(arena, VALUE_OBJECT);
    value_set_text(arena, out, "skipped", reason);
    value_set_boolean(arena, out, "complete", false);
    for (const char *const *key = WORDS("versions", "linted", "parsed", "failed", "syntaxErrors");
         *key; key++)
        value_add(arena, out, *key, VALUE_ARRAY);
    value_set_number(arena, out, "problems", 0);
    return out;
}

static void describe(LintTrial *trial, EslintRuns runs, size_t problems) {
    Arena *arena = trial->session->arena;
    Strings versions = {0};
    for (size_t i = 0; i < runs.count; i++)
        strings_add_once(arena, &versions, core_version(runs.items[i]->core));
    value_set(arena, trial->out, "versions", value_strings(arena, versions));
    static const char *const keys[] = {
        [ATTEMPT_FAILED] = "failed", [ATTEMPT_PARSED] = "parsed", [ATTEMPT_LINTED] = "linted"};
    for (size_t i = 0; i < trial->samples->files.count; i++) {
        const TrialFile *file = trial->samples->files.items[i];
        if (keys[file->attempt])
            value_push(arena, value_get(trial->out, keys[file->attempt]),
                       value_string(arena, host_show(trial->session->host, file->path)));
    }
    value_set_boolean(arena, trial->out, "complete", !trial->is_out_of_time);
    value_set_number(arena, trial->out, "problems", (double)problems);
}

// Why no run of ESLint is possible, as a value of "skipped".
static const char *why_no_run(const Samples *samples, bool has_errors) {
    if (samples->batches.count) {
        const Core *core = samples->batches.items[0]->config->array->core;
        if (!core->entry)
            return "no-eslint";
        return setup_can_lint(core) ? "no-config" : "old-eslint";
    }
    return has_errors ? "no-config" : "no-files";
}

Value *trial_lint(Samples *samples) {
    Session *session = samples->session;
    const size_t *errors = &session->diagnostics->counts[LEVEL_ERROR];
    bool had_errors = *errors > 0;
    EslintRuns runs = setup_runs(session, samples->batches);
    if (!runs.count)
        return trial_skipped(session->arena, why_no_run(samples, had_errors));
    LintTrial trial = {.session = session,
                       .samples = samples,
                       .workers = evaluator_own_workers(session->host->evaluator),
                       .findings = {.samples = samples},
                       .out = trial_skipped(session->arena, NULL)};
    if (!trial.workers)
        return trial_skipped(session->arena, "no-node");
    TrialFiles chosen = samples_choose(samples);
    for (size_t i = 0; i < chosen.count; i++)
        trial.planned += chosen.items[i]->batch->run != NULL;
    for (size_t i = 0; i < runs.count; i++)
        try_samples(&trial, runs.items[i], chosen);
    size_t before = *errors;
    report(&trial, had_errors);
    describe(&trial, runs, *errors - before);
    return trial.out;
}
