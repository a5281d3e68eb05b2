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
void plan_adopt_extensions(Session *s, Value *document) {
    const char *script = NULL;
    Request *request = NEW(s->arena, Request);
    *request = *s->request;
    if (!request->choices.extensions.count)
        request->choices.extensions = scripts_extensions(s->host, s->directory, &script);
    s->request = request;
    s->run.choices.extensions = request->choices.extensions;
    value_set(s->arena, document, "extensions",
              value_strings(s->arena, request->choices.extensions));
    value_set_text(s->arena, document, "extensionsFrom", script);
}

static const char *reason_for(const Migration *m, const Extended *extended) {
    if (extended->form == FORM_PRESET)
        return extended->origin->file ? "the package's own flat preset does the same"
                                      : "ESLint's own configs are in @eslint/js";
    const char *preset = extended->refusals[FORM_PRESET], *compat = extended->refusals[FORM_COMPAT];
    if (!preset)
        preset = "its flat preset could not be tried";
    if (extended->form == FORM_COMPAT || !compat)
        return preset;
    return str_concat(m->arena, preset, "; ", compat);
}

static void describe_extends(const Migration *m, const Draft *draft, Value *list) {
    static const char *const forms[] = {
        [FORM_PRESET] = "preset", [FORM_COMPAT] = "compat", [FORM_SNAPSHOT] = "snapshot"};
    for (size_t i = 0; i < m->extended.count; i++) {
        const Extended *extended = m->extended.items[i].value;
        Value *out = value_add(m->arena, list, NULL, VALUE_OBJECT);
        value_set_text(m->arena, out, "name", extended->name);
        value_set_text(m->arena, out, "form", forms[extended->form]);
        value_set_text(m->arena, out, "code",
                       map_get_bytes(&draft->codes, (const void *)&extended, sizeof(void *)));
        value_set_text(m->arena, out, "reason", reason_for(m, extended));
        describe_site(m->session, out, extended->origin->named_at);
    }
}

static void describe_comments(const Migration *m, Value *list) {
    Strings replaced = chores_replaced_files(m);
    for (size_t i = 0; i < m->proof->comments.count; i++) {
        const StaleComment *comment = &m->proof->comments.items[i];
        if (strings_have(replaced, comment->site.source->path))
            continue;
        const Span *span = comment->site.span;
        Value *out = value_add(m->arena, list, NULL, VALUE_OBJECT);
        value_set_text(m->arena, out, "kind", comment->is_environment ? "eslint-env" : "rename");
        describe_site(m->session, out, comment->site);
        value_set_text(
            m->arena, out, "text",
            str_slice(m->arena, comment->site.source->text + span->start, span->end - span->start));
        value_set_text(m->arena, out, "replacement", comment->replacement);
    }
}

void plan_describe(const Migration *m, const Draft *draft, Strings missing, Value *document) {
    Arena *arena = m->arena;
    value_set_number(arena, document, "hazards", (double)m->proof->hazards);
    value_set(arena, document, "missing", chores_describe_command(m, missing, false));
    value_set_text(arena, document, "output",
                   host_show(m->host, path_join(arena, m->home, CONFIG_NAME)));
    value_set_text(arena, document, "config", draft->config);
    if (draft->snapshot) {
        value_set_text(arena, document, "snapshotOutput",
                       host_show(m->host, path_join(arena, m->home, SNAPSHOT_NAME)));
        value_set_text(arena, document, "snapshot", draft->snapshot);
    }
    value_set(arena, document, "add", chores_describe_command(m, chores_to_add(m, draft), false));
    value_set(arena, document, "remove",
              chores_describe_command(m, chores_to_remove(m, draft), true));
    describe_extends(m, draft, value_get(document, "extends"));
    scripts_describe(m, value_get(document, "scripts"));
    describe_comments(m, value_get(document, "comments"));
    chores_describe_files(m, chores_replaced_files(m), value_get(document, "removable"));
    versions_describe_changes(m, value_get(document, "ownChanges"));
}
