#include "migrate/proof/findings.h"

#include "migrate/proof/proof.h"
#include "packages/known.h"
#include "syntax/json_write.h"

enum { MOST_DIFFERENCES = 100 };

typedef struct {
    Findings *findings;
    Migration *migration;
    Arena *arena;
    const char *path, *shown;
    const FileConfig *config;
} LintedFile;

void findings_add(Findings *findings, const char *plugin, const char *problem, const char *cure) {
    Arena *arena = findings->migration->arena;
    if (!map_add(arena, &findings->seen, str_concat(arena, plugin ? plugin : "", "\n", cure)))
        return;
    Value *finding = value_add(arena, value_get(findings->out, "findings"), NULL, VALUE_OBJECT);
    value_set_text(arena, finding, "plugin", plugin);
    value_set_text(arena, finding, "problem", problem);
    value_set_text(arena, finding, "cure", cure);
}

static const Rule *rule_of(const LintedFile *file, const char *id) {
    return id ? map_get(&file->config->array->rules, id) : NULL;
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

static const char *cure_for_crash(const char *plugin, const Rule *rule, bool crashed_before) {
    if (crashed_before && plugin)
        return "mend that first: give it what it asks for, upgrade it to a version for this "
               "ESLint, or turn its failing rules off";
    if (crashed_before)
        return "mend that in the eslintrc first";
    if (!plugin)
        return "correct what it names in " CONFIG_NAME;
    if (rule)
        return "upgrade it to a version that supports flat config, or turn its failing rules off";
    return "upgrade it to a version that supports flat config";
}

static void blame_crash(const LintedFile *file, const Value *crash, const Value *before) {
    const Rule *rule = rule_of(file, value_get_text(crash, "rule"));
    const char *message = value_get_text(crash, "message");
    const char *plugin =
        rule ? package_of(file, rule) : labelled(file, value_get_text(crash, "package"));
    if (reads_eslintrc(rule)) {
        blame_eslintrc_reader(file, rule);
        return;
    }
    bool crashed_before =
        before && str_eq(value_get_text(before, "rule"), value_get_text(crash, "rule"));
    Buffer problem = {.arena = file->arena};
    buffer_format(&problem, "%s stops at %s", core_label(file->migration->core), file->shown);
    if (crashed_before)
        buffer_add(&problem, " with either config");
    if (rule)
        buffer_format(&problem, ", in the rule %s", rule->id);
    buffer_format(&problem, ": %.*s", (int)strcspn(message, "\n"), message);
    findings_add(file->findings, plugin, problem.data,
                 cure_for_crash(plugin, rule, crashed_before));
}

static bool has_stale_comment(const LintedFile *file) {
    for (size_t i = 0; i < file->migration->proof->comments.count; i++)
        if (str_eq(file->migration->proof->comments.items[i].site.source->path, file->path))
            return true;
    return false;
}

static void blame_report(const LintedFile *file, const Value *report, bool is_unparsed) {
    const char *id = value_get_text(report, "rule");
    const Rule *rule = rule_of(file, id);
    Strings patchers = file->findings->patchers;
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
    } else if (has_stale_comment(file)) {
        findings_add(file->findings, NULL,
                     str_concat(file->arena, "an inline comment in ", file->shown,
                                " no longer has its effect"),
                     "change the comments that are listed, and migrate again");
    } else {
        const char *plugin = package_of(file, rule);
        const char *cure = "compare `eslint --print-config` on that file before and after";
        if (plugin)
            cure = "upgrade it to a version that supports flat config";
        findings_add(
            file->findings, plugin,
            str_format(file->arena, "%s reports otherwise on %s", id ? id : "ESLint", file->shown),
            cure);
    }
}

// ESLint 8 ran one copy of a plugin under the plain name, so those that have scopes now are left
// out.
static bool is_comparable(const LintedFile *file, const Value *report) {
    const char *id = value_get_text(report, "rule");
    for (size_t i = 0; id && i < file->config->plugins.count; i++) {
        const Plugin *plugin = file->config->plugins.items[i];
        for (const char *const *name = WORDS(plugin->id, plugin->name); *name; name++)
            if (!str_eq(plugin->id, plugin->name) && str_starts(id, *name) &&
                id[strlen(*name)] == '/')
                return false;
    }
    return true;
}

// What two reports must share to count as the same. A message that is not from a rule is left out,
// since ESLint's own messages name the config file.
static const char *key_of(Arena *arena, const Value *report) {
    Value *key = value_new(arena, VALUE_ARRAY);
    for (const char *const *name = WORDS("rule", "line", "column", "severity", "message"); *name;
         name++)
        if (value_get(report, *name) &&
            (value_get_text(report, "rule") || !str_eq(*name, "message")))
            value_push(arena, key, value_get(report, *name));
    return json_describe(arena, key);
}

static void add_difference(const LintedFile *file, const Value *report, const char *side) {
    Value *list = value_get(file->findings->out, "differences");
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

// Notes each report of one side that the other lacks.
static void find_unmatched(const LintedFile *file, const Value *own, const Value *other,
                           bool is_after) {
    Map counts = {0};
    for (size_t i = 0; i < other->count; i++)
        ++*MAP_ENSURE(file->arena, &counts, key_of(file->arena, other->items[i].value), size_t);
    for (size_t i = 0; i < own->count; i++) {
        const Value *report = own->items[i].value;
        size_t *count = map_get(&counts, key_of(file->arena, report));
        if (count && *count) {
            --*count;
        } else if (is_comparable(file, report)) {
            add_difference(file, report, is_after ? "after" : "before");
            blame_report(file, report, !has_rule_reports(is_after ? own : other));
        }
    }
}

static void find_unmarked_fixes(const LintedFile *file, const Value *reports) {
    for (size_t i = 0; i < value_count(reports); i++) {
        const char *id = value_get_text(reports->items[i].value, "rule");
        if (value_truthy(value_get(reports->items[i].value, "isUnmarkedFix")))
            findings_add(
                file->findings, package_of(file, rule_of(file, id)),
                str_concat(file->arena, id,
                           " fixes code without `meta.fixable`, on which ESLint 8 and later stop",
                           ""),
                "upgrade it to a version that supports ESLint 8, or turn the rule off");
    }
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
    find_unmarked_fixes(&file, old);
    if (value_get(after, "crash"))
        blame_crash(&file, value_get(after, "crash"), value_get(before, "crash"));
    if (!old || !new)
        return;
    find_unmatched(&file, old, new, false);
    find_unmatched(&file, new, old, true);
}
