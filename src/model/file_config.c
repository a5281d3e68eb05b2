#include "model/file_config.h"

Verdict rule_verdict(const Rule *rule, const bool *matched) {
    Verdict verdict = {.rule = rule};
    for (size_t i = rule->settings.count; i-- > 0 && !verdict.options_from;) {
        const Setting *setting = rule->settings.items[i];
        if (!entry_applies(setting->entry, matched))
            continue;
        verdict.severity_from = verdict.severity_from ? verdict.severity_from : setting;
        verdict.options_from = setting_has_options(setting) ? setting : NULL;
    }
    verdict.options = verdict.options_from ? verdict.options_from->options : NULL;
    return verdict;
}

bool verdict_is_on(const Verdict *verdict) {
    return verdict->severity_from && verdict->severity_from->severity != SEVERITY_OFF;
}

bool verdict_is_listed(const ConfigArray *array, const Verdict *verdict) {
    RuleStatus status = verdict->rule->status;
    return array->lists_every_rule || status == RULE_KNOWN ||
           (status == RULE_UNKNOWN && !verdict_is_on(verdict));
}

void file_config_take_last(FileConfig *config) {
    for (size_t i = 0; i < config->array->entries.count; i++) {
        const Entry *entry = config->array->entries.items[i];
        if (!entry_applies(entry, config->matched))
            continue;
        if (entry->parser.name)
            config->parser_from = entry;
        if (entry->processor.name)
            config->processor_from = entry;
        if (entry->no_inline_config)
            config->no_inline_config = entry->no_inline_config;
        if (entry->report_unused)
            config->report_unused = entry->report_unused;
    }
}

bool reports_unused(const Value *report_unused) {
    return value_truthy(report_unused) && severity_of(report_unused) != SEVERITY_OFF;
}
