#include "doctor/findings.h"

#include "base/path.h"
#include "syntax/json_write.h"

static FailureKind kind_of(const Value *failure) {
    static const char *const names[] = {
        [FAILURE_REFUSED] = "refused",
        [FAILURE_CRASH] = "crash",
        [FAILURE_REMOVED] = "removed",
        [FAILURE_OLD_PARSER] = "old-parser",
        [FAILURE_TYPES] = "types",
        [FAILURE_LANGUAGE] = "language",
        [FAILURE_EXIT] = "exit",
        [FAILURE_HANG] = "hang",
        [FAILURE_TSCONFIG] = "tsconfig",
        [FAILURE_TSCONFIG_ROOT] = "tsconfig-root",
        [FAILURE_EXTENSION] = "extension",
        [FAILURE_WRONG_PARSER] = "wrong-parser",
        [FAILURE_INNER_PARSER] = "inner-parser",
        [FAILURE_OPTIONS] = "options",
        [FAILURE_PARSER_FAILS] = "parser-fails",
    };
    for (size_t i = 0; i < COUNT_OF(names); i++)
        if (str_eq(value_get_text(failure, "cause"), names[i]))
            return (FailureKind)i;
    return FAILURE_CRASH;
}

bool failure_is_parse_error(FailureKind kind) {
    return kind >= FAILURE_TSCONFIG;
}

// The first line of a message, without the file's name, which would set each file apart.
static const char *gist(Arena *arena, const Value *failure, const char *path) {
    const char *message = value_get_text(failure, "message");
    if (!message)
        return "";
    size_t length = strcspn(message, "\n");
    const char *name = str_search(message, length, path);
    return str_slice(arena, message, name ? (size_t)(name - message) : length);
}

// The config file to which a remedy would be added.
static const char *config_file(const FileConfig *config, const Setting *setting) {
    const Origin *origin = setting ? setting->origin : settings_of_selection(config).origin;
    const char *file = origin ? origin_top(origin)->file : NULL;
    return file ? file : "";
}

// Failures with the same key have one cause and one remedy.
static const char *key_of(Host *host, const TrialFinding *finding) {
    Arena *arena = host->arena;
    const FileConfig *config = finding->first->batch->config;
    const Setting *setting = finding->setting;
    const char *rule = value_get_text(finding->failure, "rule");
    const char *message = gist(arena, finding->failure, finding->first->path);
    const char *parser = settings_parser_name(host, config->parser_from);
    const Install *install = setting ? setting->rule->install : NULL;
    const char *plugin = rule ? rule : "";
    if (install && install->package->installed)
        plugin = install->package->directory;
    const char *file = config_file(config, setting);
    switch (finding->kind) {
    case FAILURE_REMOVED: return plugin;
    case FAILURE_CRASH: return str_concat(arena, plugin, " ", message);
    case FAILURE_EXIT:
    case FAILURE_HANG: return rule ? rule : "";
    case FAILURE_REFUSED: return message;
    case FAILURE_OLD_PARSER: return parser;
    case FAILURE_PARSER_FAILS: return str_concat(arena, parser, " ", message);
    case FAILURE_LANGUAGE:
        return str_format(arena, "%s %p", file, setting ? (const void *)setting->entry : NULL);
    case FAILURE_OPTIONS:
        return str_concat(arena, file, " ",
                          json_describe(arena, value_get(finding->failure, "change")));
    case FAILURE_WRONG_PARSER:
    case FAILURE_INNER_PARSER:
    case FAILURE_EXTENSION:
        return str_format(arena, "%s %s %s", file, parser, path_extension(finding->first->path));
    default: return file;
    }
}

static bool is_general(FailureKind kind, const Value *failure) {
    if (value_get(failure, "rule"))
        return value_truthy(value_get(failure, "isAtStart"));
    return kind == FAILURE_REFUSED || kind == FAILURE_OLD_PARSER ||
           (failure_is_parse_error(kind) && kind != FAILURE_OPTIONS);
}

void findings_record(TrialFindings *findings, TrialFile *file, const Value *failure) {
    Session *session = findings->samples->session;
    Arena *arena = session->arena;
    const char *rule = value_get_text(failure, "rule");
    TrialFinding found = {.kind = kind_of(failure), .first = file, .failure = failure};
    if (rule)
        found.setting = settings_rule(file->batch->config, rule);
    const char *key = str_format(arena, "%d %s", found.kind, key_of(session->host, &found));
    TrialFinding *finding = MAP_ENSURE(arena, &findings->by_key, key, TrialFinding);
    if (!finding->first)
        *finding = found;
    if (rule && !map_get(&finding->rules, rule))
        MAP_ENSURE(arena, &finding->rules, rule, RuleFailure)->file = file;
    map_put(arena, &finding->files, file->path, file);
    if (is_general(found.kind, failure))
        map_add(arena, &finding->general, file->path);
}

// Whether every file of the batch that could have shown the failure did, whatever was in it.
static bool is_batch_affected(const TrialFinding *finding, const Batch *batch) {
    for (size_t i = 0; i < batch->files.count; i++) {
        const TrialFile *file = batch->files.items[i];
        bool could_show = file->attempt == ATTEMPT_LINTED || map_get(&finding->files, file->path) ||
                          (file->attempt == ATTEMPT_PARSED && !finding->rules.count);
        if (could_show && !map_get(&finding->general, file->path))
            return false;
    }
    return true;
}

AffectedFiles findings_affected(Arena *arena, const TrialFinding *finding) {
    AffectedFiles affected = {0};
    Map seen = {0};
    for (size_t i = 0; i < finding->files.count; i++) {
        TrialFile *failed = finding->files.items[i].value;
        const Batch *batch = failed->batch;
        PUSH(arena, affected.failed, failed);
        if (!map_add(arena, &seen, str_format(arena, "%p", (const void *)batch)))
            continue;
        bool is_affected = is_batch_affected(finding, batch);
        for (size_t j = 0; j < batch->files.count; j++) {
            TrialFile *file = batch->files.items[j];
            bool is_untried = file->attempt == ATTEMPT_NONE ||
                              (file->attempt == ATTEMPT_PARSED && finding->rules.count);
            if (!is_untried || map_get(&finding->files, file->path))
                continue;
            if (is_affected)
                PUSH(arena, affected.alike, file);
            else
                affected.unknown++;
        }
    }
    return affected;
}
