#include "migrate/proof/lint_run.h"

#include "base/path.h"
#include "host/failure.h"
#include "migrate/proof/proof.h"

enum { MOST_FOR_COMMENTS = 6, STRIDE = 16 };

// A run starts on no further file after this share of --timeout, so that it ends in time.
static const double SHARE_OF_TIMEOUT = 0.6;

static void add_file(const Migration *migration, Map *files, ProjectFile file, Strings replaced) {
    if (!strings_have(replaced, file.path))
        map_put(migration->arena, files, file.path, file.config);
}

// Files with stale comments are likeliest to differ. Then come one file of each kind, and the rest
// in strides, so that a run that is cut short has still been all over the project.
Map lint_run_order(const Migration *migration, Strings replaced) {
    const Proof *proof = migration->proof;
    Map files = {0};
    for (size_t i = 0; i < proof->comments.count && files.count < MOST_FOR_COMMENTS; i++) {
        const StaleComment *comment = &proof->comments.items[i];
        add_file(migration, &files, (ProjectFile){comment->site.source->path, comment->config},
                 replaced);
    }
    for (size_t i = 0; i < migration->samples.count; i++) {
        const SampleFile *sample = migration->samples.items[i];
        if (sample->files.count)
            add_file(migration, &files, (ProjectFile){LAST(sample->files), sample->config},
                     replaced);
    }
    for (size_t start = 0; start < STRIDE; start++)
        for (size_t i = start; i < proof->files.count; i += STRIDE)
            add_file(migration, &files, proof->files.items[i], replaced);
    return files;
}

static LintRun run(Migration *migration, LintRun lint, Strings files, Value *request) {
    Arena *arena = migration->arena;
    value_set_text(arena, request, "eslint", lint.eslint->directory);
    value_set(arena, request, "files", value_strings(arena, files));
    value_set_number(arena, request, "seconds",
                     migration->session->request->timeout_seconds * SHARE_OF_TIMEOUT);
    migration_report(migration, str_format(arena, "Linting %s with %s",
                                           str_count(arena, files.count, "file"), lint.config));
    const Evaluation *evaluation = migration_ask_node(migration, request);
    const Value *results = value_get(evaluation->value, "results");
    if (value_count(results) && results->count <= files.count)
        lint.results = results;
    else
        lint.failure =
            failure_explain(migration->host, evaluation->failure, migration->home, (Site){0})
                ->message;
    lint.patchers = value_texts(arena, value_get(evaluation->value, "patchers"));
    return lint;
}

static const char *absolute(const Migration *migration, const char *path) {
    return path_to_native(migration->arena,
                          path_resolve(migration->arena, migration->host->cwd, path));
}

LintRun lint_run_eslintrc(Migration *migration, Strings files) {
    Arena *arena = migration->arena;
    const char *named = migration->session->run.named;
    const Choices *choices = &migration->session->run.choices;
    Value *request = value_new(arena, VALUE_OBJECT),
          *options = value_add(arena, request, "options", VALUE_OBJECT);
    if (named || choices->extra_config)
        value_set_text(arena, options, "overrideConfigFile",
                       absolute(migration, named ? named : choices->extra_config));
    FlagConfig flags = flags_read(arena, &choices->flags, diagnostics_new(arena));
    if (flags.source)
        value_set(arena, options, "overrideConfig", flags.value);
    value_set_boolean(arena, options, "useEslintrc", !named && !choices->no_eslintrc);
    value_set_boolean(arena, options, "ignore", !choices->no_ignore);
    if (migration->ignore_path)
        value_set_text(arena, options, "ignorePath", absolute(migration, migration->ignore_path));
    if (choices->plugins_directory)
        value_set_text(arena, options, "resolvePluginsRelativeTo",
                       absolute(migration, choices->plugins_directory));
    Value *directories = value_add(arena, options, "rulePaths", VALUE_ARRAY);
    for (size_t i = 0; i < choices->rule_directories.count; i++)
        value_push(arena, directories,
                   value_string(arena, absolute(migration, choices->rule_directories.items[i])));
    LintRun lint = {.eslint = migration->core->package, .config = "the eslintrc"};
    return run(migration, lint, files, request);
}

// The eslintrc would not understand these comments once they are renamed, so the user cannot be
// asked to do that before the proof.
static Value *renames_of(const Migration *migration) {
    Arena *arena = migration->arena;
    Value *by_file = value_new(arena, VALUE_OBJECT);
    for (size_t i = 0; i < migration->proof->comments.count; i++) {
        const StaleComment *comment = &migration->proof->comments.items[i];
        if (comment->is_environment)
            continue;
        Value *edits = value_get(by_file, comment->site.source->path);
        if (!edits)
            edits = value_add(arena, by_file, comment->site.source->path, VALUE_ARRAY);
        Value *edit = value_add(arena, edits, NULL, VALUE_OBJECT);
        value_set_text(arena, edit, "text", comment->text);
        value_set_text(arena, edit, "replacement", comment->replacement);
    }
    return by_file;
}

LintRun lint_run_draft(Migration *migration, const Package *eslint, Strings files,
                       const Draft *draft, Strings replaced) {
    Arena *arena = migration->arena;
    Value *request = value_new(arena, VALUE_OBJECT);
    value_set_text(arena, request, "config", path_join(arena, migration->home, CONFIG_NAME));
    value_set(arena, request, "drafts", draft_files(migration, draft));
    value_set(arena, request, "renames", renames_of(migration));
    value_set_boolean(arena, request, "isOther", eslint == migration->proof->other_eslint);
    Value *hidden = value_add(arena, request, "hidden", VALUE_ARRAY);
    for (size_t i = 0; i < replaced.count; i++)
        if (!str_eq(path_name(replaced.items[i]), "package.json"))
            value_push(arena, hidden, value_string(arena, replaced.items[i]));
    return run(migration, (LintRun){.eslint = eslint, .config = CONFIG_NAME}, files, request);
}
