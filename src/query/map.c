#include "query/query.h"

#include "glob/braces.h"
#include "glob/wildcard.h"
#include "query/describe.h"

#include <stdlib.h>

typedef struct {
    bool enabled_only;
    Strings patterns; // none means every rule
} Filter;

// * matches slashes too. A pattern matches the whole ID, or the ID without its scopes.
static bool passes(const Filter *filter, const char *id, Severity severity) {
    if (filter->enabled_only && severity == SEVERITY_OFF)
        return false;
    for (size_t i = 0; i < filter->patterns.count; i++)
        for (const char *at = id; at;
             at = strstr(at, SCOPE_SEPARATOR) ? strstr(at, SCOPE_SEPARATOR) + 2 : NULL)
            if (wildcard_match(filter->patterns.items[i], at, strlen(at), false))
                return true;
    return !filter->patterns.count;
}

static int by_id(const void *a, const void *b) {
    return strcmp(((const Verdict *)a)->rule->id, ((const Verdict *)b)->rule->id);
}

static void add_rules(Session *s, const View *view, const Filter *filter, Value *document) {
    Arena *arena = s->arena;
    Value *rules = value_add(arena, document, "rules", VALUE_OBJECT),
          *origins = value_add(arena, document, "origins", VALUE_OBJECT);
    Map by_visit = {0};
    qsort(view->merged.rules.items, view->merged.rules.count, sizeof(Verdict), by_id);
    for (size_t i = 0; i < view->merged.rules.count; i++) {
        const Verdict *verdict = &view->merged.rules.items[i];
        const Setting *from = verdict->severity_from;
        if (!verdict_is_listed(view->tree, verdict) ||
            !passes(filter, verdict->rule->id, from->severity))
            continue;
        value_set(arena, rules, verdict->rule->id,
                  describe_setting(arena, from->severity, verdict->options_from));
        void **origin =
            map_slot_bytes(arena, &by_visit, (const void *)&from->layer->visit, sizeof(void *));
        if (!*origin) {
            *origin = value_new(arena, VALUE_OBJECT);
            value_set_text(arena, *origin, "config", layer_label(s, from->layer));
            value_set_text(arena, *origin, "file",
                           host_show_source(s->host, from->layer->body->source));
        }
        value_set(arena, origins, verdict->rule->id, *origin);
    }
}

static const char *processor_id(Arena *arena, const BoundLayer *bound) {
    return bound && bound->processor ? bind_id(arena, bound->processor_plugin, bound->processor)
                                     : NULL;
}

static void add_override(Session *s, const Tree *tree, const BoundLayer *bound,
                         const Filter *filter, Value *overrides) {
    Arena *arena = s->arena;
    const Layer *layer = bound->layer;
    const Body *body = layer->body;
    Value *own = value_new(arena, VALUE_OBJECT),
          *rules = value_add(arena, own, "rules", VALUE_OBJECT);
    for (size_t i = 0; i < bound->settings.count; i++) {
        const Setting *setting = bound->settings.items[i];
        if (verdict_is_listed(tree, &(Verdict){setting->rule, setting, NULL}) &&
            passes(filter, setting->rule->id, setting->severity))
            value_set(arena, rules, setting->rule->id,
                      describe_setting(arena, setting->severity, setting));
    }
    const Member others[] = {
        {"env", bound->env, {0}},
        {"globals", (Value *)body->globals, {0}},
        {"parser", (Value *)body->parser, {0}},
        {"parserOptions", (Value *)body->parser_options, {0}},
        {"settings", (Value *)body->settings, {0}},
        {"processor",
         bound->processor ? value_string(arena, processor_id(arena, bound)) : NULL,
         {0}},
        {"noInlineConfig", (Value *)body->no_inline_config, {0}},
        {"reportUnusedDisableDirectives", (Value *)body->report_unused, {0}}};
    for (size_t i = 0; i < COUNT_OF(others); i++)
        if (others[i].value)
            value_set(arena, own, others[i].key, others[i].value);
    bool filtered = filter->enabled_only || filter->patterns.count;
    if (!rules->count && (filtered || (own->count == 1 && !body->patterns)))
        return;
    Value *within = describe_condition(arena, layer->condition),
          *override = within->items[--within->count].value;
    value_set(arena, override, "within", within);
    value_set_text(arena, override, "label", condition_label(arena, layer->condition));
    value_set_text(arena, override, "config", layer_label(s, layer));
    value_set_text(arena, override, "file", host_show_source(s->host, body->source));
    for (size_t i = 0; i < own->count; i++)
        value_set(arena, override, own->items[i].key, own->items[i].value);
    value_push(arena, overrides, override);
}

static void add_all(Session *s, const View *view, const Filter *filter, Value *document) {
    Arena *arena = s->arena;
    const Merged *merged = &view->merged;
    const Layer *parser = merged->parser_from;
    value_set_text(arena, document, "file", s->file ? host_show(s->host, s->file) : NULL);
    add_rules(s, view, filter, document);
    value_set(arena, document, "env", merged->env);
    value_set_text(arena, document, "processor", processor_id(arena, merged->processor_from));
    value_set(arena, document, "plugins", describe_plugins(s, view->tree));
    value_set(arena, document, "globals", merged->globals);
    value_set_text(arena, document, "parser",
                   parser && parser->parser ? host_show(s->host, parser->parser) : NULL);
    value_set(arena, document, "parserOptions", merged->parser_options);
    value_set(arena, document, "settings", merged->settings);
    value_set(arena, document, "ignorePatterns",
              describe_ignores(arena, view->tree, merged->matched));
    value_set_boolean(arena, document, "noInlineConfig", value_truthy(merged->no_inline_config));
    value_set_boolean(arena, document, "reportUnusedDisableDirectives",
                      value_truthy(merged->report_unused));
    Value *overrides = value_add(arena, document, "overrides", VALUE_ARRAY);
    for (size_t i = 0; !s->file && i < view->tree->layers.count; i++)
        if (view->tree->layers.items[i]->condition)
            add_override(s, view->tree, &view->book->layers[i], filter, overrides);
}

void query_map_of(Session *session, const View *view, Value *document) {
    add_all(session, view, &(Filter){0}, document);
}

static void note_copies(Session *s, const View *view) {
    Map used = {0}, names = {0};
    Strings repeated = {0};
    for (size_t i = 0; view->tree->mode != MODE_ESLINT && i < view->merged.rules.count; i++) {
        const Plugin *plugin = view->merged.rules.items[i].rule->plugin;
        if (plugin && map_add(s->arena, &used, plugin->id) &&
            !map_add(s->arena, &names, plugin->name))
            strings_add_once(s->arena, &repeated, plugin->name);
    }
    if (!repeated.count)
        return;
    strings_sort(repeated);
    Diagnostic *note = DIAG(s->diagnostics, LEVEL_NOTE, CODE_SEVERAL_COPIES, (Site){0},
                            "ESLint 8 would not keep the copies of %s apart",
                            strings_list(s->arena, repeated, "and", 4));
    diag_note(note,
              "It has one namespace: it merges their settings, or fails if they are two installs.");
    diag_help(note,
              "--mode eslint shows what it does; `eslint-resolve export` makes it use this map");
}

void query_map(Session *s, Value *document) {
    View view = session_view(s, false);
    Filter filter = {.enabled_only = s->request->enabled_only};
    if (s->request->filter && !braces_expand(s->arena, s->request->filter, &filter.patterns))
        diag_help(DIAG_ERROR(s->diagnostics, CODE_LIMIT_EXCEEDED, (Site){0},
                             "the braces of --filter expand too far"),
                  "simplify it");
    add_all(s, &view, &filter, document);
    note_copies(s, &view);
}
