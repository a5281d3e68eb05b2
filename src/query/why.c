#include "query/query.h"

#include "base/path.h"
#include "project/suppressions.h"
#include "query/describe.h"
#include "query/survey.h"
#include "query/why_groups.h"
#include "query/why_settings.h"

typedef struct {
    Session *session;
    const FileConfig *config;
    FileSurvey survey;
    const Suppressions *suppressions; // may be NULL
    Value *candidates;
} WhyQuestion;

static void add_suppressions(const WhyQuestion *question, const Rule *rule, Value *out) {
    Session *session = question->session;
    SuppressionList all = suppressions_of_rule(session->arena, question->suppressions, rule->id);
    Value *list = value_new(session->arena, VALUE_ARRAY);
    for (size_t i = 0; i < all.count; i++) {
        const Suppression *suppression = all.items[i];
        if (!path_below(session->file ? session->file : session->directory, suppression->file))
            continue;
        Value *item = value_add(session->arena, list, NULL, VALUE_OBJECT);
        value_set_text(session->arena, item, "path", host_show(session->host, suppression->file));
        value_set_number(session->arena, item, "count", (double)suppression->count);
        describe_site(session, item, suppression->site);
    }
    if (list->count)
        value_set(session->arena, out, "suppressions", list);
}

// `array` has the rule. That is the question's own, unless only a package's config knows the rule.
static void add_rule(const WhyQuestion *question, const ConfigArray *array, const Rule *rule) {
    Session *session = question->session;
    Arena *arena = session->arena;
    const FileConfig *config = question->config;
    MergedRule merged = {.rule = &(Rule){.id = rule->id}};
    if (array == config->array)
        merged = rule_merge(rule, config->matched);

    Value *out = value_add(arena, question->candidates, NULL, VALUE_OBJECT);
    value_set_text(arena, out, "id", rule->id);
    describe_rule_value(arena, &merged, out);
    if (rule->status == RULE_NO_PLUGIN)
        value_set_text(arena, out, "source", NULL);
    else
        value_set_text(arena, out, "source", rule_provider(arena, array, rule));
    if (rule->plugin && rule->plugin->install)
        describe_package(session, value_add(arena, out, "plugin", VALUE_OBJECT),
                         rule->plugin->install->package, rule->plugin->entry);
    else
        value_set_text(arena, out, "plugin", NULL);
    value_set_boolean(arena, out, "exists", rule->status == RULE_KNOWN);
    describe_rule(arena, rule, out);
    describe_rule_settings(session, config, &merged, out);
    if (question->survey.is_grouped)
        value_set(arena, out, "groups", describe_value_groups(session, &question->survey, rule));
    add_suppressions(question, rule, out);
}

static Strings other_copies(Arena *arena, const ConfigArray *array, const Rule *rule) {
    Strings others = {0};
    if (!rule->plugin)
        return others;
    Plugins copies = node_plugins_below(array->root, rule->plugin->name);
    for (size_t i = 0; i < copies.count; i++) {
        const char *id = plugin_member_id(arena, copies.items[i], rule->name);
        if (copies.items[i]->in_use == copies.items[i] && !str_eq(id, rule->id) &&
            map_get(&array->rules, id))
            PUSH(arena, others, id);
    }
    return others;
}

static void add_candidates(const WhyQuestion *question, Rules rules, const Name *name) {
    const ConfigArray *array = question->config->array;
    const Rule *missing = NULL;
    for (size_t i = 0; i < rules.count; i++) {
        const Rule *rule = rules.items[i];
        if (rule->settings.count || rule->status == RULE_KNOWN)
            add_rule(question, array, rule);
        else if (rule->status != RULE_UNCHECKED)
            missing = rule;
    }
    if (question->candidates->count || !missing)
        return;
    const FileConfig *below = NULL;
    const Rule *rule = why_find_in_survey(&question->survey, name->text, &below);
    if (rule)
        add_rule(question, below->array, rule);
    else
        array->format->refuse_rule(question->config, missing, name);
}

void query_why(Session *session, const char *text, Value *document) {
    Arena *arena = session->arena;
    FileConfig *config = session_config(session);
    const ConfigArray *array = config->array;
    Name name = {.text = text, .site = flags_site(arena, "why ", text), .is_question = true};
    describe_file(session, document);
    Decision decision = describe_status(session, config, document);
    value_set_text(arena, document, "rule", text);
    Rules rules = {0};
    if (!array->abandoned)
        rules = array->format->find_rules(arena, config, &name);
    WhyQuestion question = {.session = session,
                            .config = config,
                            .survey = survey_files(session, config),
                            .candidates = value_add(arena, document, "candidates", VALUE_ARRAY)};
    if (array->found && !array->abandoned)
        question.suppressions = suppressions_read(&session->run, array->core);
    add_candidates(&question, rules, &name);
    describe_survey(session, &question.survey, array, document);
    describe_near_misses(session, config, decision.status, false, document);
    Strings copies = {0};
    if (rules.count == 1)
        copies = other_copies(arena, array, rules.items[0]);
    value_set(arena, document, "otherCopies", value_strings(arena, copies));
}
