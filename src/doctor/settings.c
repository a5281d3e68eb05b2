#include "doctor/settings.h"

#include "flat/array.h"
#include "flat/flat.h"
#include "flat/origins.h"
#include "model/assembly.h"
#include "packages/naming.h"

// For what a package wrote, the element of the user's array says more than their import does.
static Cause cause_at(const Entry *entry, const Origin *origin, Site site) {
    if (!origin->own && entry->assembly && site_span(entry->assembly->element))
        return (Cause){origin, entry->assembly->element};
    return (Cause){origin, origin_user_site(origin, site)};
}

static bool is_named(const Setting *setting, const char *id) {
    return str_eq(setting->rule->id, id) || str_eq(setting->member->key, id);
}

const Setting *settings_rule(const FileConfig *config, const char *id) {
    for (size_t i = 0; i < config->rules.count; i++) {
        const MergedRule *merged = &config->rules.items[i];
        if (merged_rule_is_on(merged) && is_named(merged->severity_from, id))
            return merged->severity_from;
    }
    // The code that a processor takes out of a file has a config of its own.
    const Rule *rule = config->processor_from ? map_get(&config->array->rules, id) : NULL;
    for (size_t i = rule ? rule->settings.count : 0; i-- > 0;)
        if (rule->settings.items[i]->severity != SEVERITY_OFF)
            return rule->settings.items[i];
    return NULL;
}

Cause settings_of_rule(const Setting *setting) {
    if (!setting)
        return (Cause){0};
    return cause_at(setting->entry, setting->origin, setting_site(setting));
}

Cause settings_of_parser(const Entry *entry) {
    if (!entry)
        return (Cause){0};
    return cause_at(entry, entry->origin, entry->parser.site);
}

// The place of a language option or a parser option of a flat block, or else of those that hold it.
static Site site_of_option(const Block *block, const char *key) {
    Site site = block_site(block, "languageOptions");
    const Value *options = value_get(block->value, "languageOptions");
    const Member *member = value_member(value_get(options, "parserOptions"), key);
    if (!member)
        member = value_member(options, key);
    return member ? site_with_span(site, &member->key_span) : site;
}

Cause settings_of_parser_option(const FileConfig *config, const char *const *keys) {
    for (size_t i = config->array->entries.count; i-- > 0;) {
        const Entry *entry = config->array->entries.items[i];
        if (!entry->origin->file || !entry_applies(entry, config->matched))
            continue;
        for (const char *const *key = keys; *key; key++) {
            const Member *member = value_member(entry->parser_options, *key);
            if (!member)
                member = value_member(entry->language, *key);
            if (!member || !value_truthy(member->value))
                continue;
            Site site = {.source = entry->origin->source, .span = &member->key_span};
            if (config->array->format == &flat_format)
                site = site_of_option((const Block *)entry, *key);
            return cause_at(entry, entry->origin, site);
        }
    }
    return (Cause){0};
}

Cause settings_of_selection(const FileConfig *config) {
    const ConfigArray *array = config->array;
    for (size_t i = array->entries.count; i-- > 0;) {
        const Entry *entry = array->entries.items[i];
        if (entry->selects && entry->selector && entry->selector->adds_files &&
            entry->origin->file && entry_applies(entry, config->matched))
            return cause_at(entry, entry->origin, entry->selector->site);
    }
    for (size_t i = array->top_files.count; i-- > 0;) {
        const Origin *top = array->top_files.items[i];
        if (top->file)
            return (Cause){top, site_of_file(array->run->arena, top->file)};
    }
    return (Cause){0};
}

Cause settings_of_undefined_parser(const FileConfig *config) {
    if (config->array->format != &flat_format)
        return (Cause){0};
    Blocks blocks = flat_array(config->array)->blocks;
    for (size_t i = blocks.count; i-- > 0;) {
        const Block *block = blocks.items[i];
        const Member *parser = value_member(value_get(block->value, "languageOptions"), "parser");
        if (parser && value_is(parser->value, VALUE_UNDEFINED) &&
            block_applies(block, config->matched))
            return cause_at(&block->entry, block->entry.origin, site_of_option(block, "parser"));
    }
    return (Cause){0};
}

static bool is_default_parser(const Entry *entry) {
    return !entry || !entry->parser.name || str_starts(entry->parser.name, "espree");
}

const Package *settings_parser_package(Host *host, const Entry *entry) {
    if (is_default_parser(entry) || !entry->parser.file)
        return NULL;
    const Package *package = host_package(host, entry->parser.file);
    return package->installed ? package : NULL;
}

const char *settings_parser_name(Host *host, const Entry *entry) {
    if (is_default_parser(entry))
        return "";
    const Package *package = settings_parser_package(host, entry);
    // A package may hand out another's parser, so a name that the parser gives itself comes first.
    bool has_name = entry->parser.name[0] != '(' && !naming_is_path(entry->parser.name);
    if (package &&
        (!has_name || strstr(entry->parser.name, package->name + (package->name[0] == '@'))))
        return package->name;
    return entry->parser.name;
}
