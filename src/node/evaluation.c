#include "node/evaluation.h"

#include "base/hash.h"
#include "base/path.h"
#include "platform/system.h"
#include "syntax/wire.h"

#include <stdlib.h>

const char *job_name(JobKind kind) {
    static const char *const names[] = {
        [JOB_CONFIG] = "config",
        [JOB_PLUGIN] = "plugin",
        [JOB_RULES_DIRECTORY] = "rules directory",
        [JOB_PARSER] = "parser",
        [JOB_CORE_RULES] = "core rules",
        [JOB_LOOKUP] = "lookup",
        [JOB_HOOKED_LOOKUP] = "hooked lookup",
        [JOB_TEXT] = "text",
        [JOB_FLAT_CONFIG] = "flat config",
        [JOB_FLAT_QUESTION] = "flat question",
        [JOB_LINT] = "lint",
        [JOB_TRIAL] = "trial",
    };
    return names[kind];
}

bool job_is_flat(JobKind kind) {
    return kind == JOB_FLAT_CONFIG || kind == JOB_FLAT_QUESTION;
}

Evaluation *evaluation_blank(Arena *arena, const Evaluation *job) {
    Evaluation *blank = NEW(arena, Evaluation);
    *blank = (Evaluation){
        .kind = job->kind, .subject = job->subject, .detail = job->detail, .key = job->key};
    evaluation_index_modules(arena, blank);
    return blank;
}

const char *evaluation_label(Arena *arena, const Evaluation *evaluation, const char *cwd) {
    const char *name = job_name(evaluation->kind),
               *subject = path_display(arena, cwd, evaluation->subject);
    if (evaluation->kind == JOB_LOOKUP || evaluation->kind == JOB_HOOKED_LOOKUP)
        return str_format(arena, "%s %s from %s", name, evaluation->detail, subject);
    return str_concat(arena, name, " ", subject);
}

bool evaluation_unpack(Arena *arena, Evaluation *evaluation, const char *result, size_t length) {
    const Value *parts = wire_read(arena, result, length);
    evaluation->result = result;
    evaluation->result_length = length;
    evaluation->value = value_get(parts, "value");
    evaluation->traits = value_get(parts, "traits");
    evaluation->modules = value_get(parts, "modules");
    evaluation->changes_process = value_truthy(value_get(evaluation->traits, "changesProcess"));
    evaluation->self_contained = value_truthy(value_get(evaluation->traits, "selfContained"));
    return evaluation->traits != NULL;
}

// `abridge` in worker/report.js writes each path as the number of segments that it shares with the
// path before it, then a slash, then its remaining segments.
Strings evaluation_modules(Arena *arena, const Evaluation *evaluation) {
    Strings files = value_texts(arena, wire_peek(arena, evaluation->modules));
    const char *previous = "";
    for (size_t i = 0; i < files.count; i++) {
        char *rest;
        long shared = strtol(files.items[i], &rest, 10);
        if (*rest == '/')
            rest++;
        const char *end = previous;
        for (; shared > 0 && strchr(end, '/'); shared--)
            end = strchr(end, '/') + 1;
        previous =
            str_concat(arena, str_slice(arena, previous, (size_t)(end - previous)), rest, "");
        files.items[i] = previous;
        if (OS_WINDOWS)
            files.items[i] = path_from_native(arena, previous);
    }
    return files;
}

static int compare_hashes(const void *left, const void *right) {
    uint64_t a = *(const uint64_t *)left, b = *(const uint64_t *)right;
    if (a < b)
        return -1;
    return a > b ? 1 : 0;
}

void evaluation_index_modules(Arena *arena, Evaluation *evaluation) {
    Strings files = evaluation_modules(arena, evaluation);
    PUSH(arena, files, evaluation->subject);
    evaluation->subject_hash = hash_text(evaluation->subject, 0);
    evaluation->module_hashes = NEW_ARRAY(arena, uint64_t, files.count);
    evaluation->module_count = 0;
    // Many modules require a package.json for its version, and none changes it. So two evaluations
    // cannot influence each other through one.
    for (size_t i = 0; i < files.count; i++)
        if (!str_ends(files.items[i], "/package.json"))
            evaluation->module_hashes[evaluation->module_count++] = hash_text(files.items[i], 0);
    qsort(evaluation->module_hashes, evaluation->module_count, sizeof(uint64_t), compare_hashes);
}

void evaluation_fail(Arena *arena, Evaluation *evaluation, const char *kind, const char *message) {
    Value *failure = value_new(arena, VALUE_OBJECT);
    value_set_text(arena, failure, "kind", kind);
    value_set_text(arena, failure, "message", message);
    evaluation->failure = failure;
    evaluation->value = NULL;
}

bool evaluation_failed_by(const Evaluation *evaluation, const char *kind) {
    return str_eq(value_get_text(evaluation->failure, "kind"), kind);
}

static bool has_module(const Evaluation *evaluation, uint64_t hash) {
    return evaluation->module_count &&
           bsearch(&hash, evaluation->module_hashes, evaluation->module_count, sizeof hash,
                   compare_hashes);
}

bool evaluation_required(const Evaluation *evaluation, const char *file) {
    return has_module(evaluation, hash_text(file, 0));
}

static bool runs_project_code(JobKind kind) {
    return kind == JOB_CONFIG || kind == JOB_PLUGIN || kind == JOB_RULES_DIRECTORY ||
           kind == JOB_FLAT_CONFIG;
}

static bool in_one_package(const char *installed, const char *other) {
    const char *name = installed;
    for (const char *at = installed; (at = strstr(at, "/node_modules/")); at++)
        name = at + strlen("/node_modules/");
    size_t length = strcspn(name, "/") + 1;
    // A scoped name is compared as a prefix. A false match only makes a job run again.
    if (name[0] == '@' && name[length - 1] == '/')
        length += strcspn(name + length, "/");
    return strncmp(installed, other, (size_t)(name - installed) + length) == 0;
}

static bool is_config(JobKind kind) {
    return kind == JOB_CONFIG || kind == JOB_FLAT_CONFIG;
}

static bool shares_module(const Evaluation *config, const Evaluation *later) {
    // The config's own file does not count as shared, because it exports the same whoever runs it
    // first. It does count if the config was itself influenced, since its exports may show that.
    uint64_t harmless = config->influence ? 0 : config->subject_hash;
    for (size_t i = 0; i < config->module_count; i++)
        if (config->module_hashes[i] != harmless && has_module(later, config->module_hashes[i]))
            return true;
    return false;
}

bool evaluation_influences(const Evaluation *earlier, const Evaluation *later) {
    if (job_is_flat(earlier->kind) != job_is_flat(later->kind))
        return false;
    if (later->kind == JOB_FLAT_QUESTION)
        return earlier->kind == JOB_FLAT_CONFIG && str_eq(earlier->subject, later->subject);
    // Of a parser we learn only whether it loads, which a shared module's state does not decide.
    if (earlier->changes_process)
        return runs_project_code(later->kind) || later->kind == JOB_HOOKED_LOOKUP ||
               later->kind == JOB_PARSER;
    if (!runs_project_code(earlier->kind) || !runs_project_code(later->kind))
        return false;
    // A plugin can set up another plugin by requiring it. It cannot set up a config in that way,
    // because ESLint runs a config file anew.
    if (!is_config(earlier->kind))
        return !is_config(later->kind) && has_module(earlier, later->subject_hash);
    if (earlier->self_contained && !is_config(later->kind) &&
        !in_one_package(earlier->subject, later->subject))
        return false;
    return shares_module(earlier, later);
}

static bool can_influence(const Evaluation *evaluation) {
    if (job_is_flat(evaluation->kind))
        return evaluation->kind == JOB_FLAT_CONFIG;
    bool requires_others = false;
    for (size_t i = 0; i < evaluation->module_count && !requires_others; i++)
        requires_others = evaluation->module_hashes[i] != evaluation->subject_hash;
    return evaluation->changes_process ||
           (runs_project_code(evaluation->kind) && (requires_others || evaluation->influence));
}

void evaluations_remember(Arena *arena, Evaluations *earlier, Evaluation *evaluation) {
    if (can_influence(evaluation))
        PUSH(arena, *earlier, evaluation);
}

// A sum is enough: two evaluations whose order matters influence each other, so their order is in
// their identities.
uint64_t evaluation_influence(Evaluations earlier, const Evaluation *later) {
    uint64_t sum = 0;
    for (size_t i = 0; i < earlier.count; i++)
        if (evaluation_influences(earlier.items[i], later))
            sum += earlier.items[i]->identity;
    return sum;
}
