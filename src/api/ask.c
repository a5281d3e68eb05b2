#include "api/handles.h"

#include "base/environment.h"
#include "base/file.h"
#include "base/path.h"
#include "browse/browse.h"
#include "compare/compare.h"
#include "doctor/doctor.h"
#include "export/export.h"
#include "migrate/migrate.h"
#include "query/check.h"
#include "query/diagnostics.h"
#include "query/query.h"
#include "query/short_paths.h"

#include <stdlib.h>

enum { DOCUMENT_VERSION = 1 };

typedef struct {
    const eslr_options *options, *other; // `other` is the second side of a diff
    const char *const *words;            // the file, the rule or the paths
    size_t word_count;
} QuestionArguments;

static Strings copy_strings(Arena *arena, Strings strings) {
    Strings copy = {0};
    for (size_t i = 0; i < strings.count; i++)
        PUSH(arena, copy, str_copy(arena, strings.items[i]));
    return copy;
}

// The parser is the one string of a request that a result would otherwise keep.
static Session *open_session(eslr_result *result, const eslr_options *options, const char *cwd,
                             const char *file, const char *start) {
    Request *request = NEW(result->arena, Request);
    *request = options->request;
    request->progress = options->callbacks;
    request->variables = &result->variables;
    // Starting over would repeat the log, or the JavaScript that an earlier config ran.
    request->on_trust = !result->started_over && !options->callbacks.log &&
                        result->question != ASK_DIFF && result->question != ASK_MIGRATE;
    request->choices.flags.parser = str_copy(result->arena, request->choices.flags.parser);
    if (file)
        request->file = file;
    if (!options->mode_set && result->question == ASK_PRINT_CONFIG)
        request->choices.mode = MODE_ESLINT;
    else if (!options->mode_set && result->question == ASK_MIGRATE)
        request->choices.mode = MODE_UNIFIED;
    request->choices.with_defaults = request->choices.as_command =
        result->question == ASK_PRINT_CONFIG;
    return session_open(result->arena, cwd, request, start, result->diagnostics);
}

static bool ask_diff(Session *old, Session *new, Value *document) {
    if (!old->request->all_files && !new->request->all_files)
        return query_diff(old, new, document);
    bool differ = query_compare(old, new, document);
    session_close(new);
    return differ;
}

static eslr_status ask_migrate(Session *session, Value *document) {
    static const eslr_status statuses[] = {[MIGRATION_PROVEN] = ESLR_STATUS_OK,
                                           [MIGRATION_UNPROVEN] = ESLR_STATUS_DIFFERENT,
                                           [MIGRATION_NOT_WRITTEN] = ESLR_STATUS_FAILED};
    return statuses[migrate_project(session, document)];
}

// `other_cwd` is that of the second side of a diff.
static void answer(eslr_result *result, const QuestionArguments *arguments, const char *other_cwd) {
    Arena *arena = result->arena;
    Value *document = result->document;
    Strings words =
        copy_strings(arena, (Strings){(const char **)arguments->words, arguments->word_count, 0});
    const char *first = words.count ? words.items[0] : NULL;
    const char *file = NULL, *start = NULL;
    if (result->question == ASK_PRINT_CONFIG || result->question == ASK_WHY_FILE)
        file = first;
    if ((result->question == ASK_CHECK || result->question == ASK_DOCTOR) && first)
        start = path_resolve(arena, result->cwd, first);
    Session *session = open_session(result, arguments->options, result->cwd, file, start);
    // --print-config stands in for ESLint's own, and must be quick. The other two have walked the
    // files.
    session->prefetches = result->question != ASK_PRINT_CONFIG && result->question != ASK_DIFF &&
                          result->question != ASK_MIGRATE;
    value_set_text(arena, document, "mode", mode_name(session->request->choices.mode));
    switch (result->question) {
    case ASK_MAP: query_map(session, document); break;
    case ASK_PRINT_CONFIG: query_print_config(session, document); break;
    case ASK_TREE: query_tree(session, document); break;
    case ASK_WHY: query_why(session, first ? first : "", document); break;
    case ASK_WHY_FILE: query_why_file(session, document); break;
    case ASK_CHECK: query_check(session, words, (CheckObservers){0}, document); break;
    case ASK_DOCTOR: doctor_examine(session, words, document); break;
    case ASK_BROWSE: query_browse(session, document); break;
    case ASK_DIFF:
        if (ask_diff(session, open_session(result, arguments->other, other_cwd, NULL, NULL),
                     document))
            result->status = ESLR_STATUS_DIFFERENT;
        break;
    case ASK_MIGRATE: result->status = ask_migrate(session, document); break;
    case ASK_EXPORT:
        if (!export_config(session, document))
            result->status = ESLR_STATUS_FAILED;
        break;
    }
    const Project *project = &session->project;
    value_set_text(arena, document, "configFormat",
                   project->first_format ? project->first_format->name : NULL);
    value_set_text(arena, document, "eslint",
                   project->first_core ? core_version(project->first_core) : NULL);
    session_close(session);
}

// Links are resolved, as they are in the directory that the system reports. NULL after an error,
// which is reported.
static const char *working_directory(eslr_result *result, const eslr_options *options) {
    Arena *arena = result->arena;
    const char *cwd = "/";
    int error = 0;
    if (!options->cwd || !path_is_absolute(options->cwd) || OS_WINDOWS)
        error = environment_cwd(arena, &cwd);
    if (error) {
        diag_help(DIAG_ERROR(result->diagnostics, CODE_UNREADABLE_FILE, (Site){0},
                             "the working directory cannot be used: %s", strerror(error)),
                  "change to a directory that exists");
        return NULL;
    }
    if (!options->cwd)
        return cwd;
    const FsNode *node = fs_node(&(Fs){.arena = arena}, path_resolve(arena, cwd, options->cwd));
    if (node->real && node->real->kind == FS_DIRECTORY)
        return node->real->path;
    const char *cause = node->real ? "is not a directory" : file_failure(arena, node->error);
    diag_help(DIAG_ERROR(result->diagnostics, CODE_UNREADABLE_FILE, (Site){0},
                         "the working directory %s %s", node->path, cause),
              "set ESLR_OPTION_CWD to a directory that exists");
    return NULL;
}

static void build(eslr_result *result, const QuestionArguments *arguments) {
    Arena *arena = result->arena;
    Diagnostics *diagnostics = result->diagnostics = diagnostics_new(arena);
    Value *document = result->document = value_new(arena, VALUE_OBJECT);
    result->variables = (VariablesRead){.arena = arena};
    value_set_number(arena, document, "version", DOCUMENT_VERSION);
    value_set_boolean(arena, document, "ok", false);
    for (const char *const *key = WORDS("mode", "configFormat", "eslint"); *key; key++)
        value_set_text(arena, document, *key, NULL);
    result->cwd = working_directory(result, arguments->options);
    const char *other_cwd = result->cwd;
    if (arguments->other != arguments->options)
        other_cwd = working_directory(result, arguments->other);
    if (result->cwd && other_cwd) {
        answer(result, arguments, other_cwd);
    } else {
        result->cwd = "/";
        result->status = ESLR_STATUS_FAILED;
    }
    diagnostics_sort(diagnostics);
    long most = arguments->options->request.max_warnings;
    bool ok = !diagnostics->counts[LEVEL_ERROR] &&
              (most < 0 || diagnostics->counts[LEVEL_WARNING] <= (size_t)most);
    if (!ok && result->status != ESLR_STATUS_FAILED)
        result->status = ESLR_STATUS_ERRORS;
    if (!ok && result->question == ASK_PRINT_CONFIG)
        value_set_text(arena, document, "config", NULL);
    value_set_boolean(arena, document, "ok", ok);
    value_set(arena, document, "diagnostics",
              describe_diagnostics(arena, result->cwd, diagnostics));
    if (result->question != ASK_BROWSE)
        describe_short_paths(arena, result->cwd, document);
}

static void give_up(eslr_result *result, eslr_status status) {
    arena_free(result->arena); // which also ends the child processes
    result->arena = NULL;
    result->document = NULL;
    result->status = status;
}

static void build_or_give_up(eslr_result *result, const QuestionArguments *arguments) {
    switch (setjmp(result->escape.target)) {
    case 0: build(result, arguments); break;
    case ABORT_START_OVER:
        give_up(result, ESLR_STATUS_NO_MEMORY);
        result->started_over = true;
        result->arena = arena_new(&result->escape);
        if (result->arena) {
            result->status = ESLR_STATUS_OK;
            build(result, arguments);
        }
        break;
    case ABORT_CANCELLED: give_up(result, ESLR_STATUS_CANCELLED); break;
    default: give_up(result, ESLR_STATUS_NO_MEMORY);
    }
}

static eslr_result *ask(Question question, QuestionArguments arguments) {
    if (question != ASK_DIFF)
        arguments.other = arguments.options;
    if (!arguments.options || arguments.options->out_of_memory || !arguments.other ||
        arguments.other->out_of_memory)
        return NULL;
    eslr_result *result = calloc(1, sizeof *result);
    if (result && !(result->arena = arena_new(&result->escape))) {
        free(result);
        return NULL;
    }
    if (result) {
        result->question = question;
        build_or_give_up(result, &arguments);
    }
    return result;
}

eslr_result *eslr_resolve(const eslr_options *options) {
    return ask(ASK_MAP, (QuestionArguments){.options = options});
}

eslr_result *eslr_print_config(const eslr_options *options, const char *file) {
    return ask(ASK_PRINT_CONFIG, (QuestionArguments){options, NULL, &file, file != NULL});
}

eslr_result *eslr_tree(const eslr_options *options) {
    return ask(ASK_TREE, (QuestionArguments){.options = options});
}

eslr_result *eslr_why(const eslr_options *options, const char *rule) {
    return ask(ASK_WHY, (QuestionArguments){options, NULL, &rule, rule != NULL});
}

eslr_result *eslr_why_file(const eslr_options *options, const char *file) {
    return ask(ASK_WHY_FILE, (QuestionArguments){options, NULL, &file, file != NULL});
}

eslr_result *eslr_diff(const eslr_options *before, const eslr_options *after) {
    return ask(ASK_DIFF, (QuestionArguments){.options = before, .other = after});
}

eslr_result *eslr_check(const eslr_options *options, const char *const *paths, size_t count) {
    return ask(ASK_CHECK, (QuestionArguments){options, NULL, paths, paths ? count : 0});
}

eslr_result *eslr_doctor(const eslr_options *options, const char *const *paths, size_t count) {
    return ask(ASK_DOCTOR, (QuestionArguments){options, NULL, paths, paths ? count : 0});
}

eslr_result *eslr_browse(const eslr_options *options) {
    return ask(ASK_BROWSE, (QuestionArguments){.options = options});
}

eslr_result *eslr_export(const eslr_options *options) {
    return ask(ASK_EXPORT, (QuestionArguments){.options = options});
}

eslr_result *eslr_migrate(const eslr_options *options) {
    return ask(ASK_MIGRATE, (QuestionArguments){.options = options});
}
