#include "model/file_config.h"

MergedRule rule_merge(const Rule *rule, const bool *matched) {
    MergedRule merged = {.rule = rule};
    for (size_t i = rule->settings.count; i-- > 0 && !merged.options_from;) {
        const Setting *setting = rule->settings.items[i];
        if (!entry_applies(setting->entry, matched))
            continue;
        if (!merged.severity_from)
            merged.severity_from = setting;
        if (setting_has_options(setting)) {
            merged.options_from = setting;
            merged.options = setting->options;
        }
    }
    return merged;
}

bool merged_rule_is_on(const MergedRule *merged) {
    return merged->severity_from && merged->severity_from->severity != SEVERITY_OFF;
}

bool merged_rule_is_listed(const ConfigArray *array, const MergedRule *merged) {
    RuleStatus status = merged->rule->status;
    return array->lists_every_rule || status == RULE_KNOWN ||
           (status == RULE_UNKNOWN && !merged_rule_is_on(merged));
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
        if (entry->report_unused_inline)
            config->report_unused_inline = entry->report_unused_inline;
    }
}

bool reports_unused(const Value *report_unused) {
    return value_truthy(report_unused) && severity_of(report_unused) != SEVERITY_OFF;
}
