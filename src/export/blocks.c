// The blocks of plugins and of rules.
#include "export/exporter.h"

#include "base/path.h"
#include "model/core_names.h"
#include "query/describe.h"
#include "syntax/json_write.h"

enum { INDENT = 4, RULE_INDENT = 6 };

static const char *top_label(Exporter *e, const Visit *visit) {
    visit = visit_top(visit);
    return visit->file->real_path ? path_relative(e->arena, e->base, visit->file->path)
                                  : "the command line";
}

const char *blocks_source(Exporter *e, const Layer *layer) {
    Strings chain = visit_chain(e->arena, layer->visit);
    if (chain.count == 1)
        return top_label(e, layer->visit);
    return strings_join(e->arena, (Strings){chain.items + 1, chain.count - 1, 0}, " > ");
}

const char *blocks_short_source(Exporter *e, const Layer *layer) {
    const Visit *visit = layer->visit;
    return visit->node->name ? visit->node->name
           : visit->parent   ? visit->label
                             : top_label(e, visit);
}

void blocks_note_variables(Exporter *e, const Layer *layer, Block *block) {
    const Evaluation *evaluation = layer->visit->file->evaluation;
    Strings names =
        value_texts(e->arena, evaluation ? value_get(evaluation->traits, "variables") : NULL);
    if (!names.count)
        return;
    const char *message = str_format(
        e->arena, "%s reads the environment (%s), and is written as it came out this time",
        blocks_short_source(e, layer), strings_list(e->arena, names, "and", 6));
    const char *note = js_not_exported(
        e, (Site){layer->body->source, NULL}, message,
        "if the config must vary with it, put the condition back in the exported file");
    strings_add_once(e->arena, &block->comments, note);
}

// Whether ESLint, splitting each of the plugin's rule IDs, arrives at the plugin's own ID.
static bool splits_plainly(Exporter *e, const Plugin *plugin) {
    if (plugin->id[0] != '@')
        return !strchr(plugin->id, '/');
    Strings names = install_names(e->arena, plugin->install, "rules");
    for (size_t i = 0; i < names.count; i++)
        if (strchr(names.items[i], '/'))
            return false;
    return true;
}

Blocks plugin_blocks(Exporter *e, const Section *section) {
    const Tree *tree = section->project.tree;
    Value *plugins = value_new(e->arena, VALUE_OBJECT);
    Block block = {.name = "plugins"};
    bool plain = true;
    for (size_t i = 0; i < tree->plugins.count; i++) {
        const Plugin *plugin = tree->plugins.items[i];
        if (tree_plugin_in_use(tree, plugin) != plugin)
            continue;
        if (!plugin->install) { // ESLint 8 lets that pass while no file needs the plugin
            PUSH(e->arena, block.comments,
                 js_not_exported(
                     e, plugin->site,
                     str_format(e->arena, "the plugin \"%s\" does not load", plugin->name),
                     "`eslint-resolve tree` says why"));
            continue;
        }
        value_set(e->arena, plugins, plugin->id,
                  js_code(e->arena, modules_plugin(e, section, plugin)));
        plain &= splits_plainly(e, plugin);
    }
    Blocks blocks = {0};
    if (!plugins->count && !block.comments.count)
        return blocks;
    Buffer body = {.arena = e->arena};
    buffer_add(&body, plain ? "    plugins: " : "    plugins: withScopes(");
    js_write(e, &body, plugins, INDENT, NULL);
    buffer_add(&body, plain ? ",\n" : "),\n");
    if (!plain)
        strings_add_once(e->arena, &e->helpers, "withScopes");
    block.body = body.data;
    PUSH(e->arena, blocks, block);
    return blocks;
}

// Why ESLint would refuse the exported file if this setting were in it, or NULL.
static const char *obstacle(Exporter *e, const Tree *tree, const Setting *setting) {
    const Rule *rule = setting->rule;
    if (setting->severity == SEVERITY_OFF)
        return NULL;
    if (rule->status != RULE_KNOWN)
        return "is not defined by ESLint or any plugin that is loaded";
    for (size_t i = 0; !rule->plugin && i < tree->rule_directories.count; i++)
        if (install_member(tree->store, tree->rule_directories.items[i], "rules", rule->name))
            return "comes from --rulesdir, which flat config does not have";
    return !rule->plugin && e->newest >= 9 && core_name_removed_in_9(rule->name)
               ? "was removed in ESLint 9"
               : NULL;
}

// Whether some file may end up with the rule on, and with this setting's options.
static bool options_may_win(const Setting *setting) {
    const Rule *rule = setting->rule;
    bool on = setting->severity != SEVERITY_OFF;
    for (size_t i = rule->settings.count; i-- > 0 && rule->settings.items[i] != setting;) {
        const Setting *later = rule->settings.items[i];
        if (!setting_has_options(later))
            on |= later->severity != SEVERITY_OFF;
        else if (!later->layer->condition)
            return false;
    }
    return on;
}

// Flat config checks the options that a file ends up with. Loading the eslintrc did not check those
// beside "off", nor those that are spread over the copies of a plugin.
static bool has_refused_options(Exporter *e, const Setting *setting) {
    return setting_has_options(setting) && (setting->severity == SEVERITY_OFF || setting->spread) &&
           !options_are_valid(&e->session->checker, setting->rule, setting->member) &&
           options_may_win(setting);
}

static void comment_out(Exporter *e, Buffer *out, const char *note, const char *id,
                        const Value *value) {
    js_comment(out, RULE_INDENT, note);
    js_comment(
        out, RULE_INDENT,
        str_concat(e->arena, json_quote(e->arena, id), ": ", json_describe(e->arena, value)));
}

static void write_rules(Exporter *e, Buffer *out, const Section *section, const BoundLayer *bound) {
    const Tree *tree = section->project.tree;
    Strings absent = {0};
    buffer_add(out, "    rules: {\n");
    for (size_t i = 0; i < bound->settings.count; i++) {
        const Setting *setting = bound->settings.items[i];
        const char *id = setting->rule->id, *problem = obstacle(e, tree, setting);
        Origin origin = {section, setting_writer(setting).site,
                         str_concat(e->arena, "the options of \"", id, "\"")};
        const Value *value = describe_setting(e->arena, setting->severity, setting);
        if (problem) {
            const char *help = strstr(problem, "ESLint 9")
                                   ? "use eslint-plugin-jsdoc, or export with --target 8"
                                   : "put it in a plugin, or drop it";
            const char *message = str_format(e->arena, "the rule \"%s\" %s", id, problem);
            comment_out(e, out, js_not_exported(e, origin.site, message, help), id, value);
        } else if (has_refused_options(e, setting)) {
            const char *message = str_concat(e->arena, origin.what,
                                             " are invalid, so flat config would refuse them", "");
            const char *help = "correct them in the exported file; only the severity is set there";
            comment_out(e, out, js_not_exported(e, origin.site, message, help), id, value);
            js_write_member(e, out, id, value->items[0].value, RULE_INDENT, &origin);
        } else if (setting->rule->status == RULE_NO_PLUGIN && tree->mode != MODE_ESLINT) {
            strings_add_once(e->arena, &absent, reference_parse(e->arena, tree, id).plugin);
        } else {
            js_write_member(e, out, id, value->count > 1 ? value : value->items[0].value,
                            RULE_INDENT, &origin);
        }
    }
    if (absent.count)
        js_comment(out, RULE_INDENT,
                   str_concat(e->arena, "It also turns off rules of plugins that are not loaded: ",
                              strings_join(e->arena, absent, ", "), "."));
    buffer_add(out, "    },\n");
}

static const char *write_body(Exporter *e, const Section *section, const BoundLayer *bound) {
    Arena *arena = e->arena;
    const Body *body = bound->layer->body;
    Buffer out = {.arena = arena};
    if (bound->processor) {
        const char *code = str_format(arena, "%s.processors[%s]",
                                      modules_plugin(e, section, bound->processor_plugin),
                                      json_quote(arena, bound->processor));
        js_write_member(e, &out, "processor", js_code(arena, code), INDENT, NULL);
    }
    Value *linter = value_new(arena, VALUE_OBJECT);
    if (body->no_inline_config)
        value_set(arena, linter, "noInlineConfig", body->no_inline_config);
    if (body->report_unused)
        value_set_text(arena, linter, "reportUnusedDisableDirectives",
                       body->report_unused->truth ? "warn" : "off");
    if (linter->count)
        js_write_member(e, &out, "linterOptions", linter, INDENT, NULL);
    if (bound->settings.count)
        write_rules(e, &out, section, bound);
    return buffer_text(&out);
}

Blocks rule_blocks(Exporter *e, const Section *section) {
    const Tree *tree = section->project.tree;
    Blocks blocks = {0};
    for (size_t i = 0; i < tree->layers.count; i++) {
        const Layer *layer = tree->layers.items[i];
        const Condition *condition = layer->condition;
        Block block = {blocks_source(e, layer),
                       .body = write_body(e, section, &section->project.book->layers[i])};
        if (layer->body->ignore_patterns && condition) {
            PUSH(e->arena, block.comments,
                 js_not_exported(e,
                                 (Site){layer->body->source, &layer->body->ignore_patterns->span},
                                 "its ignore patterns apply only through an override",
                                 "add them to \"ignores\" by hand"));
            block.body = *block.body ? block.body : "    rules: {},\n";
        }
        // An override that sets nothing here still makes ESLint lint its files.
        if (!*block.body && !(condition && layer->body->patterns && files_are_added(e, condition)))
            continue;
        if (condition) {
            PUSH(e->arena, block.conditions, condition);
            block.name =
                str_concat(e->arena, block.name, layer->implicit ? ": processor for " : ": for ",
                           condition_label(e->arena, condition));
        }
        blocks_note_variables(e, layer, &block);
        PUSH(e->arena, blocks, block);
    }
    return blocks;
}
