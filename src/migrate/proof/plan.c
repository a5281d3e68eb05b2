#include "migrate/proof/plan.h"

#include "base/path.h"
#include "migrate/proof/agenda.h"
#include "migrate/proof/eslint_changes.h"
#include "migrate/proof/linted.h"
#include "migrate/proof/scripts.h"
#include "migrate/proof/steps.h"
#include "query/describe.h"

#include <stdlib.h>

void plan_start(Arena *arena, Value *document) {
    value_set_boolean(arena, document, "proven", false);
    value_set_boolean(arena, document, "written", false);
    value_set_text(arena, document, "verdict",
                   "Nothing was migrated. Correct the errors above first.");
    value_set_number(arena, document, "hazards", 0);
    for (const char *const *key =
             WORDS("flatConfig", "missing", "output", "config", "snapshotOutput", "snapshot",
                   "extensionsFrom", "add", "remove", "upgrade", "comparison", "lint", "otherLint");
         *key; key++)
        value_set_text(arena, document, *key, NULL);
    for (const char *const *key = WORDS("extensions", "adopted", "extends", "leftOut", "steps",
                                        "scripts", "comments", "removable", "ownChanges");
         *key; key++)
        value_add(arena, document, *key, VALUE_ARRAY);
}

static const char *reason_for(const Migration *migration, const Extended *extended) {
    if (extended->form == FORM_PRESET && extended->origin->file)
        return "the package's own flat preset does the same";
    if (extended->form == FORM_PRESET)
        return "ESLint's own configs are in @eslint/js";
    const char *preset = extended->refusals[FORM_PRESET], *compat = extended->refusals[FORM_COMPAT];
    if (!preset)
        preset = "its flat preset could not be tried";
    if (extended->form == FORM_COMPAT || !compat)
        return preset;
    return str_concat(migration->arena, preset, "; ", compat);
}

static void describe_extends(const Migration *migration, const Draft *draft, Value *list) {
    static const char *const forms[] = {
        [FORM_PRESET] = "preset", [FORM_COMPAT] = "compat", [FORM_SNAPSHOT] = "snapshot"};
    for (size_t i = 0; i < migration->extended.count; i++) {
        const Extended *extended = migration->extended.items[i].value;
        Value *out = value_add(migration->arena, list, NULL, VALUE_OBJECT);
        value_set_text(migration->arena, out, "name", extended->name);
        value_set_text(migration->arena, out, "form", forms[extended->form]);
        value_set_text(migration->arena, out, "code",
                       map_get_bytes(&draft->codes, (const void *)&extended, sizeof(void *)));
        value_set_text(migration->arena, out, "reason", reason_for(migration, extended));
        describe_site(migration->session, out, extended->origin->named_at);
    }
}

static void describe_comments(const Migration *migration, Value *list) {
    Strings replaced = steps_replaced_files(migration);
    for (size_t i = 0; i < migration->proof->comments.count; i++) {
        const StaleComment *comment = &migration->proof->comments.items[i];
        if (strings_have(replaced, comment->site.source->path))
            continue;
        Value *out = value_add(migration->arena, list, NULL, VALUE_OBJECT);
        value_set_text(migration->arena, out, "kind",
                       comment->is_environment ? "eslint-env" : "rename");
        describe_site(migration->session, out, comment->site);
        value_set_text(migration->arena, out, "text", comment->text);
        value_set_text(migration->arena, out, "replacement", comment->replacement);
    }
}

// What was run, and no more.
static const char *claim_of(const Migration *migration, const Value *document) {
    if (migration->session->request->no_lint)
        return "Proven the same by comparing the configs alone: with --no-lint, no ESLint ran "
               "them.";
    const Value *lint = value_get(document, "lint"), *other = value_get(document, "otherLint");
    Buffer text = {.arena = migration->arena};
    buffer_format(&text, "Proven the same on ESLint %s", value_get_text(lint, "eslint"));
    if (value_is(other, VALUE_OBJECT)) {
        buffer_format(&text, " and %s", value_get_text(other, "eslint"));
        lint = other;
    }
    if (value_count(value_get(lint, "allowed")))
        buffer_add(&text, ", but for ESLint's own changes");
    size_t linted = value_count(value_get(lint, "files")),
           total = (size_t)value_get(lint, "total")->number;
    if (linted < total)
        buffer_format(&text, ", with %zu of %zu files linted", linted, total);
    buffer_add(&text, ".");
    return text.data;
}

static const char *verdict_in_words(const Migration *migration, Verdict verdict,
                                    const Value *document) {
    Arena *arena = migration->arena;
    if (verdict == VERDICT_NEEDS_INSTALL)
        return "Not proven yet, and nothing was written. First install what the proof needs.";
    if (migration->session->diagnostics->counts[LEVEL_ERROR])
        return "Not proven, and nothing was written, since ESLint would refuse this config.";
    const char *claim = verdict == VERDICT_UNTESTED ? "Not proven yet." : "Not proven the same.";
    if (verdict == VERDICT_PROVEN)
        claim = claim_of(migration, document);
    if (!value_truthy(value_get(document, "written")))
        return str_concat(arena, claim, " Nothing was written: add --write for that.", "");
    const char *output = value_get_text(document, "output");
    const char *snapshot = value_get_text(document, "snapshotOutput");
    if (snapshot)
        return str_format(arena, "%s Wrote %s and %s.", claim, output, snapshot);
    return str_format(arena, "%s Wrote %s.", claim, output);
}

// An older ESLint is first brought to 8.57.
static int major_to_leave(const char *version) {
    int major = version ? (int)strtol(version, NULL, 10) : 0;
    return major > OLDEST_ESLINT ? major : OLDEST_ESLINT;
}

void plan_describe_flat(const Migration *migration, const char *config, Value *document) {
    const char *shown = host_show(migration->host, config);
    value_set_text(migration->arena, document, "flatConfig", shown);
    value_set_text(migration->arena, document, "verdict",
                   str_format(migration->arena,
                              "There is nothing to migrate: the project uses %s already, and has "
                              "no eslintrc.",
                              shown));
    const Package *eslint = workspace_installed(migration->host, migration->home, "eslint");
    if (eslint)
        agenda_add_upgrade(migration, NULL, major_to_leave(eslint->version), document);
}

void plan_describe(const Migration *migration, const Draft *draft, Verdict verdict,
                   Value *document) {
    Arena *arena = migration->arena;
    value_set_number(arena, document, "hazards", (double)migration->proof->hazards);
    value_set_boolean(arena, document, "proven", verdict == VERDICT_PROVEN);
    value_set_text(arena, document, "output",
                   host_show(migration->host, path_join(arena, migration->home, CONFIG_NAME)));
    value_set_text(arena, document, "config", draft->config);
    if (draft->snapshot) {
        value_set_text(
            arena, document, "snapshotOutput",
            host_show(migration->host, path_join(arena, migration->home, SNAPSHOT_NAME)));
        value_set_text(arena, document, "snapshot", draft->snapshot);
    }
    value_set_text(arena, document, "verdict", verdict_in_words(migration, verdict, document));
    value_set(arena, document, "leftOut", value_strings(arena, draft->notes));
    linted_describe(migration, document);
    describe_extends(migration, draft, value_get(document, "extends"));
    scripts_describe(migration, value_get(document, "scripts"));
    describe_comments(migration, value_get(document, "comments"));
    eslint_changes_describe(migration, value_get(document, "ownChanges"));
    // Nothing is to go before the two configs have been run side by side.
    bool was_tried = verdict == VERDICT_PROVEN || verdict == VERDICT_REFUTED;
    if (was_tried)
        steps_describe_files(migration, steps_replaced_files(migration),
                             value_get(document, "removable"));
    agenda_add_migration(migration, draft, verdict, document);
    if (was_tried)
        agenda_add_upgrade(migration, draft, major_to_leave(core_version(migration->core)),
                           document);
}
