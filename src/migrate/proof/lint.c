#include "migrate/proof/lint.h"

#include "base/path.h"
#include "host/failure.h"
#include "migrate/proof/findings.h"
#include "migrate/proof/proof.h"
#include "packages/semver.h"

// One file is linted for each distinct config, up to MOST_FILES. If those are fewer than
// ENOUGH_FILES, more are added.
enum { ENOUGH_FILES = 24, MOST_FILES = 120, MOST_FOR_COMMENTS = 6 };

void lint_skip(Arena *arena, const char *reason, Value *out) {
    value_set_text(arena, out, "status", "skipped");
    value_set_text(arena, out, "reason", reason);
    value_add(arena, out, "files", VALUE_ARRAY);
    value_set_number(arena, out, "reports", 0);
    value_add(arena, out, "differences", VALUE_ARRAY);
    value_add(arena, out, "findings", VALUE_ARRAY);
}

static void add_file(const Migration *migration, Map *files, const SampleFile *sample,
                     size_t position) {
    map_put(migration->arena, files, sample->files.items[position], sample->config);
}

static bool has_file(const SampleFile *sample, size_t position, Strings replaced) {
    return position < sample->files.count && !strings_have(replaced, sample->files.items[position]);
}

// The config of each file, by its path. Those with stale comments are likeliest to differ.
static Map choose_files(const Migration *migration, Strings replaced) {
    Map files = {0}, effects = {0};
    for (size_t i = 0; i < migration->proof->comments.count && files.count < MOST_FOR_COMMENTS; i++)
        if (!strings_have(replaced, migration->proof->comments.items[i].site.source->path))
            map_put(migration->arena, &files, migration->proof->comments.items[i].site.source->path,
                    migration->proof->comments.items[i].config);
    for (size_t i = 0; i < migration->samples.count && files.count < MOST_FILES; i++) {
        const SampleFile *sample = migration->samples.items[i];
        const char *kind = str_format(migration->arena, "%p%s", (const void *)sample->effect,
                                      path_extension(sample->path));
        if (has_file(sample, 0, replaced) && map_add(migration->arena, &effects, kind))
            add_file(migration, &files, sample, 0);
    }
    for (size_t position = 0; position < FILES_PER_SAMPLE; position++)
        for (size_t i = 0; i < migration->samples.count && files.count < ENOUGH_FILES; i++)
            if (has_file(migration->samples.items[i], position, replaced))
                add_file(migration, &files, migration->samples.items[i], position);
    return files;
}

static bool is_version(const Migration *migration, const char *range) {
    return semver_satisfies(core_version(migration->core), range) == RANGE_MET;
}

static bool has_flags(const Flags *flags) {
    return flags->rules.count || flags->envs.count || flags->plugins.count ||
           flags->globals.count || flags->parser_options.count || flags->parser;
}

// NULL if the project's ESLint can run the eslintrc as the migration read it.
static const char *why_not_before(const Migration *migration) {
    if (!is_version(migration, ">=7 <10"))
        return str_concat(migration->arena, core_label(migration->core),
                          " cannot be run on the eslintrc", "");
    if (has_flags(&migration->session->request->choices.flags))
        return "the eslintrc is not linted together with flags such as --rule";
    return NULL;
}

static Value *new_request(const Migration *migration, const Map *files) {
    Value *request = value_new(migration->arena, VALUE_OBJECT);
    value_set_text(migration->arena, request, "eslint", migration->core->package->directory);
    value_set(migration->arena, request, "files",
              value_strings(migration->arena, map_keys(migration->arena, files)));
    return request;
}

static const char *absolute(const Migration *migration, const char *path) {
    return path_to_native(migration->arena,
                          path_resolve(migration->arena, migration->host->cwd, path));
}

static Value *request_before(const Migration *migration, const Map *files) {
    Arena *arena = migration->arena;
    const Run *run = &migration->session->run;
    const Choices *choices = &run->choices;
    Value *request = new_request(migration, files),
          *options = value_add(arena, request, "options", VALUE_OBJECT);
    if (choices->extensions.count)
        value_set(arena, options, "extensions", value_strings(arena, choices->extensions));
    if (run->named || choices->extra_config)
        value_set_text(arena, options, "overrideConfigFile",
                       absolute(migration, run->named ? run->named : choices->extra_config));
    value_set_boolean(arena, options, "useEslintrc", !run->named && !choices->no_eslintrc);
    value_set_boolean(arena, options, "ignore", !choices->no_ignore);
    if (choices->plugins_directory)
        value_set_text(arena, options, "resolvePluginsRelativeTo",
                       absolute(migration, choices->plugins_directory));
    Value *directories = value_add(arena, options, "rulePaths", VALUE_ARRAY);
    for (size_t i = 0; i < choices->rule_directories.count; i++)
        value_push(arena, directories,
                   value_string(arena, absolute(migration, choices->rule_directories.items[i])));
    return request;
}

static Value *request_after(Migration *migration, const Map *files, const Draft *draft,
                            Strings replaced) {
    Value *request = new_request(migration, files);
    value_set_text(migration->arena, request, "config",
                   path_join(migration->arena, migration->home, CONFIG_NAME));
    value_set(migration->arena, request, "drafts", draft_files(migration, draft));
    Value *hidden = value_add(migration->arena, request, "hidden", VALUE_ARRAY);
    for (size_t i = 0; i < replaced.count; i++)
        if (!str_eq(path_name(replaced.items[i]), "package.json"))
            value_push(migration->arena, hidden, value_string(migration->arena, replaced.items[i]));
    return request;
}

// NULL, and a finding, if Node gave no answer.
static const Value *lint_with(Findings *findings, const Value *request, const char *config) {
    Migration *migration = findings->migration;
    size_t count = value_count(value_get(request, "files"));
    migration_report(migration, str_format(migration->arena, "Linting %s with %s",
                                           str_count(migration->arena, count, "file"), config));
    const Evaluation *evaluation = migration_ask_node(migration, request);
    if (value_count(value_get(evaluation->value, "results")) == count)
        return evaluation->value;
    const Diagnostic *why =
        failure_explain(migration->host, evaluation->failure, migration->home, (Site){0});
    findings_add(
        findings, NULL,
        str_format(migration->arena, "linting with %s did not finish: %s", config, why->message),
        "allow more time with --timeout, or leave this proof out with --no-lint");
    return NULL;
}

// Why nothing can be compared, if ESLint stops on every file; otherwise NULL.
static const char *why_all_crash(const Migration *migration, const Value *answer) {
    const Value *results = value_get(answer, "results");
    const char *message = NULL;
    for (size_t i = 0; i < value_count(results); i++)
        if (!(message = value_get_text(value_get(results->items[i].value, "crash"), "message")))
            return NULL;
    if (!message)
        return NULL;
    return str_format(migration->arena, "%s stops on the eslintrc: %.*s",
                      core_label(migration->core), (int)strcspn(message, "\n"), message);
}

// NULL if there is no answer.
static const Value *result_at(const Value *answer, size_t position) {
    if (!answer)
        return NULL;
    return value_get(answer, "results")->items[position].value;
}

bool lint_prove(Migration *migration, const Draft *draft, Strings replaced, Value *out) {
    Arena *arena = migration->arena;
    Map files = choose_files(migration, replaced);
    const char *unable = NULL;
    if (!core_version(migration->core))
        unable = "the project has no ESLint";
    else if (!files.count)
        unable = "the project has no file to lint";
    lint_skip(arena, unable, out);
    if (unable)
        return true;
    Findings findings = {.migration = migration, .out = out};
    const char *reason = why_not_before(migration);
    const Value *before = NULL, *after = NULL;
    if (!reason) {
        before = lint_with(&findings, request_before(migration, &files), "the eslintrc");
        reason = why_all_crash(migration, before);
    }
    bool runs_flat = is_version(migration, ">=8.57");
    if (runs_flat)
        after =
            lint_with(&findings, request_after(migration, &files, draft, replaced), CONFIG_NAME);
    findings.patchers = value_texts(arena, value_get(after, "patchers"));
    for (size_t i = 0; i < files.count; i++) {
        const char *path = files.items[i].key;
        value_push(arena, value_get(out, "files"),
                   value_string(arena, host_show(migration->host, path)));
        findings_compare(&findings, path, files.items[i].value, result_at(before, i),
                         result_at(after, i));
    }
    if (!runs_flat)
        reason = str_concat(arena, core_label(migration->core), " cannot run " CONFIG_NAME, "");
    bool holds = !value_count(value_get(out, "findings"));
    const char *status = "same";
    if (!holds)
        status = "different";
    else if (!runs_flat)
        status = "skipped";
    else if (reason)
        status = "after-only";
    value_set_text(arena, out, "status", status);
    value_set_text(arena, out, "reason", reason);
    return holds;
}
