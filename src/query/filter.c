#include "query/filter.h"

#include "glob/braces.h"
#include "glob/wildcard.h"

RuleFilter filter_of(Session *session) {
    const Request *request = session->request;
    RuleFilter filter = {.enabled_only = request->enabled_only,
                         .deprecated_only = request->deprecated,
                         .unused_only = request->unused};
    if (request->filter && !braces_expand(session->arena, request->filter, &filter.patterns))
        diag_help(DIAG_ERROR(session->diagnostics, CODE_LIMIT_EXCEEDED, (Site){0},
                             "the braces of --filter expand too far"),
                  "simplify it");
    return filter;
}

bool filter_is_narrowed(const RuleFilter *filter) {
    return filter->enabled_only || filter->deprecated_only || filter->unused_only ||
           filter->patterns.count;
}

// A pattern matches the whole ID, or what follows any of its scopes. Its * matches slashes too.
static bool pattern_matches(const char *pattern, const char *id) {
    while (!wildcard_match(pattern, id, strlen(id), false)) {
        const char *separator = strstr(id, SCOPE_SEPARATOR);
        if (!separator)
            return false;
        id = separator + strlen(SCOPE_SEPARATOR);
    }
    return true;
}

bool filter_matches(const RuleFilter *filter, const char *id) {
    for (size_t i = 0; i < filter->patterns.count; i++)
        if (pattern_matches(filter->patterns.items[i], id))
            return true;
    return !filter->patterns.count;
}

bool rule_is_deprecated(const Rule *rule) {
    return value_truthy(value_get(rule_about(rule), "deprecated"));
}

bool filter_lists(const RuleFilter *filter, const ConfigArray *array, const MergedRule *merged) {
    const Rule *rule = merged->rule;
    bool is_on = merged_rule_is_on(merged);
    if (!merged_rule_is_listed(array, merged) || !filter_matches(filter, rule->id))
        return false;
    if (filter->hides_absent && !is_on && rule->status == RULE_NO_PLUGIN)
        return false;
    if (filter->deprecated_only)
        return is_on && rule_is_deprecated(rule);
    return !filter->unused_only && (is_on || !filter->enabled_only);
}
