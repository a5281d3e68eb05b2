#include "export/blocks.h"

#include "export/modules.h"
#include "generate/files.h"
#include "generate/js.h"
#include "generate/provenance.h"
#include "model/core_names.h"
#include "model/options.h"
#include "query/describe.h"
#include "syntax/json_write.h"

enum { INDENT = 4, RULE_INDENT = 6 };

// Whether ESLint, splitting each of the plugin's rule IDs, arrives at the plugin's own ID.
static bool splits_plainly(Exporter *exporter, const Plugin *plugin) {
    if (plugin->id[0] != '@')
        return !strchr(plugin->id, '/');
    Strings names = install_names(exporter->arena, plugin->install, "rules");
    for (size_t i = 0; i < names.count; i++)
        if (strchr(names.items[i], '/'))
            return false;
    return true;
}

ExportBlocks plugin_blocks(Exporter *exporter, const ConfigSection *section) {
    const ConfigArray *array = section->array;
    Value *plugins = value_new(exporter->arena, VALUE_OBJECT);
    ExportBlock block = {.name = "plugins"};
    bool plain = true;
    for (size_t i = 0; i < array->plugins.count; i++) {
        const Plugin *plugin = array->plugins.items[i];
        if (plugin->in_use != plugin)
            continue;
        if (!plugin->install) { // ESLint 8 lets that pass while no file needs the plugin
            PUSH(exporter->arena, block.comments,
                 generator_leave_out(
                     exporter->generator, plugin->site,
                     str_format(exporter->arena, "the plugin \"%s\" does not load", plugin->name),
                     "`eslint-resolve tree` says why"));
            continue;
        }
        value_set(exporter->arena, plugins, plugin->id,
                  js_code(exporter->arena, modules_plugin(exporter, section, plugin)));
        plain &= splits_plainly(exporter, plugin);
    }
    ExportBlocks blocks = {0};
    if (!plugins->count && !block.comments.count)
        return blocks;
    Buffer body = {.arena = exporter->arena};
    if (plain) {
        buffer_add(&body, "    plugins: ");
        js_write(exporter->generator, &body, plugins, INDENT, NULL);
    } else {
        generator_use_helper(exporter->generator, "withScopes");
        buffer_add(&body, "    plugins: withScopes(");
        js_write(exporter->generator, &body, plugins, INDENT, NULL);
        buffer_char(&body, ')');
    }
    buffer_add(&body, ",\n");
    block.body = body.data;
    PUSH(exporter->arena, blocks, block);
    return blocks;
}

typedef struct {
    const char *problem; // NULL when there is none
    const char *help;
} Obstacle;

// Why ESLint would refuse the exported file if this setting were in it.
static Obstacle obstacle(Exporter *exporter, const ConfigArray *array, const Setting *setting) {
    const Rule *rule = setting->rule;
    const char *make_plugin = "put it in a plugin, or drop it";
    if (setting->severity == SEVERITY_OFF)
        return (Obstacle){0};
    if (rule->status != RULE_KNOWN)
        return (Obstacle){"is not defined by ESLint or any plugin that is loaded", make_plugin};
    if (!rule->plugin && rule->install != array->core->install)
        return (Obstacle){"comes from --rulesdir, which flat config does not have", make_plugin};
    if (!rule->plugin && exporter->generator->newest >= 9 && core_name_removed_in_9(rule->name))
        return (Obstacle){"was removed in ESLint 9",
                          "use eslint-plugin-jsdoc, or export with --target 8"};
    return (Obstacle){0};
}

// Whether some file may end up with the rule on, and with this setting's options.
static bool options_may_win(const Setting *setting) {
    const Rule *rule = setting->rule;
    bool on = setting->severity != SEVERITY_OFF;
    for (size_t i = rule->settings.count; i-- > 0 && rule->settings.items[i] != setting;) {
        const Setting *later = rule->settings.items[i];
        if (!setting_has_options(later))
            on |= later->severity != SEVERITY_OFF;
        else if (!later->entry->selector)
            return false;
    }
    return on;
}

// Flat config checks the options that a file ends up with. Loading the eslintrc did not check those
// beside "off", nor those that are spread over the copies of a plugin.
static bool has_refused_options(Exporter *exporter, const Setting *setting) {
    return setting_has_options(setting) && (setting->severity == SEVERITY_OFF || setting->spread) &&
           !options_are_valid(&exporter->session->run, setting->rule, setting->member) &&
           options_may_win(setting);
}

static void comment_out(Exporter *exporter, Buffer *out, const char *note, const char *id,
                        const Value *value) {
    const char *setting = str_concat(exporter->arena, json_quote(exporter->arena, id), ": ",
                                     json_describe(exporter->arena, value));
    js_comment(out, RULE_INDENT, note);
    js_comment(out, RULE_INDENT, setting);
}

// Shareable configs turn off rules of every version of a plugin, so some of those rules do not
// exist. Written into the user's own file, each would be a warning of `check`, so the unified mode
// leaves them out. The other modes write every rule that `map` lists.
static bool is_needless(Exporter *exporter, const Setting *setting) {
    return exporter->session->request->choices.mode == MODE_UNIFIED && !setting->origin->own &&
           setting->rule->status == RULE_UNKNOWN;
}

static void write_setting(Exporter *exporter, Buffer *out, const ConfigSection *section,
                          const Setting *setting) {
    const char *id = setting->rule->id;
    Obstacle refusal = obstacle(exporter, section->array, setting);
    ValueOwner owner = {.section = section,
                        .site = provenance_site(setting->origin, setting_site(setting)),
                        .what = str_concat(exporter->arena, "the options of \"", id, "\"")};
    const Value *value = describe_setting(exporter->arena, setting->severity, setting);
    const Value *severity = value->items[0].value;
    if (refusal.problem) {
        const char *message =
            str_format(exporter->arena, "the rule \"%s\" %s", id, refusal.problem);
        comment_out(exporter, out,
                    generator_leave_out(exporter->generator, owner.site, message, refusal.help), id,
                    value);
    } else if (has_refused_options(exporter, setting)) {
        const char *message = str_concat(exporter->arena, owner.what,
                                         " are invalid, so flat config would refuse them", "");
        const char *help = "correct them in the exported file; only the severity is set there";
        comment_out(exporter, out,
                    generator_leave_out(exporter->generator, owner.site, message, help), id, value);
        js_write_member(exporter->generator, out, id, severity, RULE_INDENT, &owner);
    } else if (!is_needless(exporter, setting)) {
        js_write_member(exporter->generator, out, id, value->count > 1 ? value : severity,
                        RULE_INDENT, &owner);
    }
}

static void write_rules(Exporter *exporter, Buffer *out, const ConfigSection *section,
                        const Entry *entry) {
    Strings absent = {0};
    buffer_add(out, "    rules: {\n");
    for (size_t i = 0; i < entry->rules.count; i++) {
        const Setting *setting = entry->rules.items[i];
        const Rule *rule = setting->rule;
        if (setting->severity == SEVERITY_OFF && rule->status == RULE_NO_PLUGIN &&
            !section->array->lists_every_rule)
            strings_add_once(
                exporter->arena, &absent,
                str_slice(exporter->arena, rule->id, strlen(rule->id) - strlen(rule->name) - 1));
        else
            write_setting(exporter, out, section, setting);
    }
    if (absent.count)
        js_comment(out, RULE_INDENT,
                   str_concat(exporter->arena,
                              "It also turns off rules of plugins that are not loaded: ",
                              strings_join(exporter->arena, absent, ", "), "."));
    buffer_add(out, "    },\n");
}

static const char *write_body(Exporter *exporter, const ConfigSection *section,
                              const Entry *entry) {
    Arena *arena = exporter->arena;
    Buffer out = {.arena = arena};
    if (entry->processor.name) {
        const char *code = str_format(arena, "%s.processors[%s]",
                                      modules_plugin(exporter, section, entry->processor.plugin),
                                      json_quote(arena, entry->processor.name));
        js_write_member(exporter->generator, &out, "processor", js_code(arena, code), INDENT, NULL);
    }
    Value *linter = value_new(arena, VALUE_OBJECT);
    if (entry->no_inline_config)
        value_set(arena, linter, "noInlineConfig", entry->no_inline_config);
    if (entry->report_unused)
        value_set_text(arena, linter, "reportUnusedDisableDirectives",
                       entry->report_unused->boolean ? "warn" : "off");
    if (linter->count)
        js_write_member(exporter->generator, &out, "linterOptions", linter, INDENT, NULL);
    if (entry->rules.count)
        write_rules(exporter, &out, section, entry);
    return buffer_text(&out);
}

// An entry's rules, processor and linter options. The body is NULL when it needs no block.
static ExportBlock entry_block(Exporter *exporter, const ConfigSection *section,
                               const Entry *entry) {
    const Selector *selector = entry->selector;
    ExportBlock block = {.name = provenance_chain(exporter->generator, entry),
                         .body = write_body(exporter, section, entry)};
    if (entry->ignore_patterns && selector) {
        Site site = {.source = entry->origin->source, .span = &entry->ignore_patterns->span};
        PUSH(exporter->arena, block.comments,
             generator_leave_out(exporter->generator, site,
                                 "its ignore patterns apply only through an override",
                                 "add them to \"ignores\" by hand"));
        if (!*block.body)
            block.body = "    rules: {},\n";
    }
    // An override that sets nothing here still makes ESLint lint its files.
    if (!*block.body &&
        !(selector && entry->selects && files_are_added(exporter->generator, selector)))
        return (ExportBlock){0};
    if (selector) {
        PUSH(exporter->arena, block.selectors, selector);
        block.name = str_concat(exporter->arena, block.name,
                                entry->processor.implicit ? ": processor for " : ": for ",
                                selector_label(exporter->arena, selector));
    }
    provenance_note_frozen(exporter->generator, entry, &block.comments);
    return block;
}

ExportBlocks rule_blocks(Exporter *exporter, const ConfigSection *section) {
    ExportBlocks blocks = {0};
    for (size_t i = 0; i < section->array->entries.count; i++) {
        ExportBlock block = entry_block(exporter, section, section->array->entries.items[i]);
        if (block.body)
            PUSH(exporter->arena, blocks, block);
    }
    return blocks;
}
