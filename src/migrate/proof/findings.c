#include "migrate/proof/findings.h"

#include "migrate/proof/eslint_changes.h"
#include "migrate/proof/proof.h"
#include "migrate/proof/upgrade.h"
#include "packages/known.h"
#include "syntax/json_write.h"

#include <stdlib.h>

enum { MOST_DIFFERENCES = 100 };

typedef struct {
    Findings *findings;
    Migration *migration;
    Arena *arena;
    const char *path, *shown;
    const FileConfig *config;
} LintedFile;

Value *findings_add(Findings *findings, const char *plugin, const char *problem, const char *cure) {
    Arena *arena = findings->migration->arena;
    const char *key = str_concat(arena, plugin ? plugin : "", "\n", cure);
    if (!map_add(arena, &findings->seen, key))
        return NULL;
    Value *finding = value_add(arena, value_get(findings->out, "findings"), NULL, VALUE_OBJECT);
    value_set_text(arena, finding, "plugin", plugin);
    value_set_text(arena, finding, "problem", problem);
    value_set_text(arena, finding, "cure", cure);
    value_set_text(arena, finding, "command", NULL);
    return finding;
}

static int major_of(const LintRun *run) {
    return (int)strtol(run->eslint->version, NULL, 10);
}

static bool is_across_versions(const LintedFile *file) {
    return file->findings->before->eslint != file->findings->after->eslint;
}

static const Rule *rule_of(const LintedFile *file, const char *id) {
    return id ? map_get(&file->config->array->rules, id) : NULL;
}

// Blames a plugin for what it does under the flat config. `rule` may be NULL.
static void blame_plugin(const LintedFile *file, const char *plugin, const Rule *rule,
                         const char *problem) {
    int major = major_of(file->findings->after);
    const char *cure = "upgrade it to a version that supports flat config";
    if (is_across_versions(file))
        cure = str_format(file->arena, "upgrade it to a version that supports ESLint %d", major);
    if (rule)
        cure = str_concat(file->arena, cure, ", or turn its failing rules off", "");
    Value *finding = findings_add(file->findings, plugin, problem, cure);
    if (finding && rule && rule->install && major <= NEWEST_ESLINT)
        value_set_text(file->arena, finding, "command",
                       upgrade_command_for(file->migration, rule->install->package, major));
}

// NULL for ESLint's own.
static const char *package_of(const LintedFile *file, const Rule *rule) {
    if (!rule || !rule->plugin || !rule->plugin->install)
        return NULL;
    const Package *package = rule->plugin->install->package;
    if (package->name)
        return package_label(file->arena, package);
    return rule->plugin->name;
}

// A package that only a stack trace has named gets its version if it is one of the plugins.
static const char *labelled(const LintedFile *file, const char *name) {
    for (size_t i = 0; name && i < file->config->plugins.count; i++) {
        const Install *install = file->config->plugins.items[i]->install;
        if (install && str_eq(install->package->name, name))
            return package_label(file->arena, install->package);
    }
    return name;
}

// Whether the rule reads an eslintrc by itself, whichever config ESLint uses.
static bool reads_eslintrc(const Rule *rule) {
    return rule && rule->plugin && known_eslintrc_reader(rule->name);
}

static void blame_eslintrc_reader(const LintedFile *file, const Rule *rule) {
    findings_add(
        file->findings, package_of(file, rule),
        str_format(file->arena,
                   "%s reads an eslintrc by itself, and does not work as before once that is gone",
                   rule->id),
        "keep an .eslintrc for as long as the rule is on; \"root\": true and your "
        "\"ignorePatterns\" are all that it needs");
}

static const char *plugin_behind(const LintedFile *file, const Value *crash) {
    const Rule *rule = rule_of(file, value_get_text(crash, "rule"));
    return rule ? package_of(file, rule) : labelled(file, value_get_text(crash, "package"));
}

static const char *describe_crash(const LintedFile *file, const LintRun *run, const Value *crash) {
    const char *message = value_get_text(crash, "message"), *rule = value_get_text(crash, "rule");
    Buffer problem = {.arena = file->arena};
    buffer_format(&problem, "ESLint %s stops at %s with %s", run->eslint->version, file->shown,
                  run->config);
    if (rule)
        buffer_format(&problem, ", in the rule %s", rule);
    buffer_format(&problem, ": %.*s", (int)strcspn(message, "\n"), message);
    return problem.data;
}

static void blame_eslintrc(const LintedFile *file, const Value *crash) {
    const char *plugin = plugin_behind(file, crash);
    const char *cure = "mend the eslintrc first, or pass --no-lint to prove by comparing the "
                       "configs alone";
    if (plugin)
        cure = "mend the eslintrc first: give the package what it asks for, upgrade it to a "
               "version for this ESLint, or turn its failing rules off";
    if (findings_add(file->findings, plugin, describe_crash(file, file->findings->before, crash),
                     cure))
        file->findings->about_eslintrc++;
}

static void blame_crash(const LintedFile *file, const Value *crash) {
    const Rule *rule = rule_of(file, value_get_text(crash, "rule"));
    const char *plugin = plugin_behind(file, crash);
    const char *problem = describe_crash(file, file->findings->after, crash);
    if (reads_eslintrc(rule))
        blame_eslintrc_reader(file, rule);
    else if (plugin)
        blame_plugin(file, plugin, rule, problem);
    else if (is_across_versions(file))
        findings_add(file->findings, NULL, problem,
                     "correct what it names, or upgrade the parser to a version for this ESLint");
    else
        findings_add(file->findings, NULL, problem, "correct what it names in " CONFIG_NAME);
}

static bool has_stale_comment(const LintedFile *file) {
    for (size_t i = 0; i < file->migration->proof->comments.count; i++) {
        const StaleComment *comment = &file->migration->proof->comments.items[i];
        if (comment->is_environment && str_eq(comment->site.source->path, file->path))
            return true;
    }
    return false;
}

static void blame_report(const LintedFile *file, const Value *report, bool is_unparsed) {
    const char *id = value_get_text(report, "rule");
    const Rule *rule = rule_of(file, id);
    Strings patchers = file->findings->after->patchers;
    if (reads_eslintrc(rule)) {
        blame_eslintrc_reader(file, rule);
    } else if (patchers.count && is_unparsed) {
        findings_add(
            file->findings, labelled(file, patchers.items[0]),
            str_format(file->arena,
                       "it patches the linter for eslintrc only, so %s is not read as before",
                       file->shown),
            str_format(
                file->arena,
                "upgrade it to a version that supports flat config (%s for eslint-plugin-html)",
                known_package("eslint-plugin-html")->flat_config_version));
    } else if (has_stale_comment(file) && !package_of(file, rule)) {
        findings_add(file->findings, NULL,
                     str_concat(file->arena, "an inline comment in ", file->shown,
                                " no longer has its effect"),
                     "change the comments that are listed, and migrate again");
    } else {
        const char *plugin = package_of(file, rule);
        const char *problem =
            str_format(file->arena, "%s reports otherwise on %s", id ? id : "ESLint", file->shown);
        if (plugin)
            blame_plugin(file, plugin, rule, problem);
        else
            findings_add(file->findings, NULL, problem,
                         "compare `eslint --print-config` on that file before and after");
    }
}

// The name that ESLint had for the rule with the eslintrc: without a scope, or our plugin's name.
static const char *plain_name(const LintedFile *file, const char *id) {
    for (const char *at; (at = strstr(id, SCOPE_SEPARATOR));)
        id = at + strlen(SCOPE_SEPARATOR);
    if (tree_of(file->config->array)->rule_directories.count && str_starts(id, RULESDIR_PLUGIN "/"))
        return id + strlen(RULESDIR_PLUGIN "/");
    return id;
}

// What two reports must share to count as the same. A message that is not from a rule is left out,
// since ESLint's own messages name the config file. Its versions reword and move their reports.
static const char *key_of(const LintedFile *file, Arena *arena, const Value *report) {
    const char *id = value_get_text(report, "rule");
    bool is_exact = !is_across_versions(file);
    Value *key = value_new(arena, VALUE_OBJECT);
    value_set_text(arena, key, "rule", id ? plain_name(file, id) : NULL);
    for (const char *const *name = WORDS("line", "severity"); *name; name++)
        if (value_get(report, *name))
            value_set(arena, key, *name, value_get(report, *name));
    if (is_exact && value_get(report, "column"))
        value_set(arena, key, "column", value_get(report, "column"));
    if (is_exact && id)
        value_set_text(arena, key, "message", value_get_text(report, "message"));
    Buffer text = {.arena = arena};
    json_write(&text, key);
    return text.data;
}

static void add_difference(const LintedFile *file, const char *kind, const Value *report,
                           const char *side) {
    Value *list = value_get(file->findings->out, kind);
    if (list->count >= MOST_DIFFERENCES)
        return;
    Value *out = value_add(file->arena, list, NULL, VALUE_OBJECT);
    value_set_text(file->arena, out, "side", side);
    value_set_text(file->arena, out, "file", file->shown);
    for (const char *const *key = WORDS("line", "column", "rule", "message"); *key; key++) {
        const Value *value = value_get(report, *key);
        value_set(file->arena, out, *key, value ? value : value_new(file->arena, VALUE_NULL));
    }
}

static bool has_rule_reports(const Value *reports) {
    for (size_t i = 0; i < reports->count; i++)
        if (value_get_text(reports->items[i].value, "rule"))
            return true;
    return false;
}

static bool is_own_change(const LintedFile *file, const Value *report, bool is_after) {
    ReportChange change = {.from = major_of(file->findings->before),
                           .to = major_of(file->findings->after),
                           .rule = value_get_text(report, "rule"),
                           .is_new = is_after};
    if (!change.rule && (value_truthy(value_get(report, "fatal")) || has_stale_comment(file)))
        return false;
    return eslint_changes_explain(file->migration, file->config, change);
}

// Notes each report of one side that the other lacks.
static void find_unmatched(const LintedFile *file, const Value *own, const Value *other,
                           bool is_after) {
    Arena *scratch = arena_child(file->arena);
    const char *side = is_after ? "after" : "before";
    Map counts = {0};
    for (size_t i = 0; i < other->count; i++)
        ++*MAP_ENSURE(scratch, &counts, key_of(file, scratch, other->items[i].value), size_t);
    for (size_t i = 0; i < own->count; i++) {
        const Value *report = own->items[i].value;
        size_t *count = map_get(&counts, key_of(file, scratch, report));
        if (count && *count) {
            --*count;
        } else if (is_own_change(file, report, is_after)) {
            add_difference(file, "allowed", report, side);
            file->findings->allowed++;
        } else {
            add_difference(file, "differences", report, side);
            blame_report(file, report, !has_rule_reports(is_after ? own : other));
        }
    }
    arena_free(scratch);
}

void findings_compare(Findings *findings, const char *path, const FileConfig *config,
                      const Value *before, const Value *after) {
    Migration *migration = findings->migration;
    LintedFile file = {.findings = findings,
                       .migration = migration,
                       .arena = migration->arena,
                       .path = path,
                       .shown = host_show(migration->host, path),
                       .config = config};
    const Value *old = value_get(before, "reports"), *new = value_get(after, "reports");
    value_get(findings->out, "reports")->number += (double)value_count(new);
    // Flat config is not to blame for what fails without it.
    if (value_get(before, "crash"))
        blame_eslintrc(&file, value_get(before, "crash"));
    else if (value_get(after, "crash"))
        blame_crash(&file, value_get(after, "crash"));
    if (!old || !new)
        return;
    find_unmatched(&file, old, new, false);
    find_unmatched(&file, new, old, true);
}
