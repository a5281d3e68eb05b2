#include "migrate/proof/plan.h"

#include "base/path.h"
#include "migrate/proof/proof.h"
#include "migrate/proof/scripts.h"
#include "migrate/proof/steps.h"
#include "query/describe.h"

void plan_start(Arena *arena, Value *document) {
    value_set_boolean(arena, document, "proven", false);
    value_set_boolean(arena, document, "written", false);
    value_set_number(arena, document, "hazards", 0);
    for (const char *const *key = WORDS("missing", "output", "config", "snapshotOutput", "snapshot",
                                        "extensionsFrom", "add", "remove", "comparison", "lint");
         *key; key++)
        value_set_text(arena, document, *key, NULL);
    for (const char *const *key =
             WORDS("extensions", "extends", "scripts", "comments", "removable", "ownChanges");
         *key; key++)
        value_add(arena, document, *key, VALUE_ARRAY);
}

// The flat config has to name the files that the project's scripts chose with --ext.
void plan_adopt_extensions(Session *session, Value *document) {
    const char *script = NULL;
    Request *request = NEW(session->arena, Request);
    *request = *session->request;
    if (!request->choices.extensions.count)
        request->choices.extensions =
            scripts_extensions(session->host, session->directory, &script);
    session->request = request;
    session->run.choices.extensions = request->choices.extensions;
    value_set(session->arena, document, "extensions",
              value_strings(session->arena, request->choices.extensions));
    value_set_text(session->arena, document, "extensionsFrom", script);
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
        const Span *span = comment->site.span;
        Value *out = value_add(migration->arena, list, NULL, VALUE_OBJECT);
        value_set_text(migration->arena, out, "kind",
                       comment->is_environment ? "eslint-env" : "rename");
        describe_site(migration->session, out, comment->site);
        value_set_text(migration->arena, out, "text",
                       str_slice(migration->arena, comment->site.source->text + span->start,
                                 span->end - span->start));
        value_set_text(migration->arena, out, "replacement", comment->replacement);
    }
}

void plan_describe(const Migration *migration, const Draft *draft, Strings missing,
                   Value *document) {
    Arena *arena = migration->arena;
    value_set_number(arena, document, "hazards", (double)migration->proof->hazards);
    value_set(arena, document, "missing", steps_describe_command(migration, missing, false));
    value_set_text(arena, document, "output",
                   host_show(migration->host, path_join(arena, migration->home, CONFIG_NAME)));
    value_set_text(arena, document, "config", draft->config);
    if (draft->snapshot) {
        value_set_text(
            arena, document, "snapshotOutput",
            host_show(migration->host, path_join(arena, migration->home, SNAPSHOT_NAME)));
        value_set_text(arena, document, "snapshot", draft->snapshot);
    }
    value_set(arena, document, "add",
              steps_describe_command(migration, steps_packages_to_add(migration, draft), false));
    value_set(arena, document, "remove",
              steps_describe_command(migration, steps_packages_to_remove(migration, draft), true));
    describe_extends(migration, draft, value_get(document, "extends"));
    scripts_describe(migration, value_get(document, "scripts"));
    describe_comments(migration, value_get(document, "comments"));
    steps_describe_files(migration, steps_replaced_files(migration),
                         value_get(document, "removable"));
    eslint_changes_describe(migration, value_get(document, "ownChanges"));
}
