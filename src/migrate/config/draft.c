#include "migrate/config/draft.h"

#include "base/path.h"
#include "generate/globs.h"
#include "generate/js.h"
#include "migrate/config/allowances.h"
#include "migrate/config/block.h"
#include "migrate/config/flat_compat.h"
#include "migrate/config/opening.h"
#include "migrate/config/parts.h"
#include "migrate/installed.h"
#include "migrate/outline.h"
#include "syntax/json_write.h"

enum { MOST_NAMED = 3 };

// The nested configs of one parent that say the same.
typedef struct {
    Strings directories; // as patterns
    JsNodes nodes;
    const OutlineRegion *first;
    bool is_plain; // its blocks can name the directory themselves
} IdenticalConfigs;

// "packages/a", as a pattern.
static const char *directory_pattern(ModuleWriter *writer, const char *base,
                                     const OutlineRegion *region) {
    const char *pattern = globs_directory(writer->arena, base, region->section->directory);
    return str_slice(writer->arena, pattern, strlen(pattern) - 1);
}

static void add_roots(ModuleWriter *writer, const char *base, const OutlineRegion *region,
                      JsNode *list) {
    for (size_t i = 0; i < region->children.count; i++) {
        const OutlineRegion *child = region->children.items[i];
        const char *pattern =
            str_concat(writer->arena, directory_pattern(writer, base, child), "/**", "");
        if (child->is_root)
            PUSH(writer->arena, list->items,
                 js_node_word(writer->arena, json_quote(writer->arena, pattern)));
        else
            add_roots(writer, base, child, list);
    }
}

static JsNodes without_roots(DraftBuilder *builder, BlockLocation location, JsNodes nodes) {
    ModuleWriter *writer = builder->writer;
    JsNode *roots = js_node_array(writer->arena), *selection = js_node_object(writer->arena);
    add_roots(writer, location.base, location.region, roots);
    if (!roots->items.count || !nodes.count)
        return nodes;
    roots->key = "ignores: ";
    PUSH(writer->arena, selection->items, roots);
    generator_use_helper(writer->generator, "only");
    JsNodes wrapped = {0};
    PUSH(writer->arena, wrapped, js_node_spread_call(writer->arena, "only", selection, nodes));
    PUSH(writer->arena, wrapped.items[0]->above,
         "Not for the directories that had \"root\": true.");
    return wrapped;
}

// Nx's root config lints nothing by itself. It is written only for the projects that extend it.
static bool serves_only_others(const Migration *migration, const OutlineRegion *region) {
    for (size_t i = 0; i < migration->samples.count; i++)
        if (migration->samples.items[i]->region == region && migration->samples.items[i]->config)
            return false;
    for (size_t i = 0; i < region->children.count; i++)
        if (!region->children.items[i]->is_root)
            return false;
    return region->files.count == 1 && outline_applications(migration, region->files.items[0]) > 1;
}

static JsNodes region_nodes(DraftBuilder *builder, BlockLocation location) {
    const OutlineRegion *region = location.region;
    JsNodes nodes = {0};
    if (region->children.count && serves_only_others(builder->writer->migration, region))
        return nodes;
    for (size_t i = 0; i < region->files.count; i++)
        parts_add_file(builder, location, region->files.items[i], NULL, &nodes);
    FileTranslator *translator = translator_open(builder->writer, location, NULL);
    for (size_t i = 0; i < region->patches.count; i++) {
        const Patch *patch = region->patches.items[i];
        JsNode *node = selection_node(translator, patch->selectors, NULL);
        block_fill(translator, node, NULL, &patch->correction);
        if (!i)
            PUSH(translator->arena, node->above,
                 "What eslintrc made of the above, where flat config differs.");
        PUSH(translator->arena, nodes, node);
    }
    return without_roots(builder, location, nodes);
}

static bool are_names(Patterns patterns) {
    for (size_t i = 0; i < patterns.count; i++) {
        const Glob *glob = patterns.items[i].glob;
        for (size_t j = 0; j < glob->paths.count; j++)
            if (glob->paths.items[j].count != 2 ||
                !glob_is_star_star(&glob->paths.items[j].items[0]))
                return false;
    }
    return true;
}

// Whether the blocks of every nested config select files by their names alone, so that their
// patterns need no directory in front. FlatCompat's patterns know their directory by themselves.
static bool selects_by_names(const Migration *migration) {
    for (size_t i = 1; i < migration->regions.count; i++) {
        const OutlineRegion *region = migration->regions.items[i];
        const ConfigArray *array = region->section->array;
        if (region->children.count)
            return false;
        for (size_t j = 0; j < array->selectors.count; j++)
            if (!are_names(array->selectors.items[j]->files) ||
                !are_names(array->selectors.items[j]->excluded))
                return false;
    }
    for (size_t i = 0; i < migration->extended.count; i++) {
        const Extended *extended = migration->extended.items[i].value;
        if (extended->form == FORM_PRESET && extended->preset.selects)
            return false;
    }
    return true;
}

// Where the module has the helper `only` anyway and that will do, it gets no second helper.
static JsNode *nested_call(ModuleWriter *writer, const IdenticalConfigs *identical) {
    Arena *arena = writer->arena;
    bool uses_only =
        strings_have(writer->generator->helpers, "only") && selects_by_names(writer->migration);
    JsNode *list = js_node_array(arena);
    for (size_t i = 0; i < identical->directories.count; i++) {
        const char *pattern =
            str_concat(arena, identical->directories.items[i], uses_only ? "/**" : "", "");
        PUSH(arena, list->items, js_node_word(arena, json_quote(arena, pattern)));
    }
    if (!uses_only) {
        generator_use_helper(writer->generator, "within");
        return js_node_spread_call(arena, "within", list, identical->nodes);
    }
    JsNode *selection = js_node_object(arena);
    list->key = "files: ";
    PUSH(arena, selection->items, list);
    return js_node_spread_call(arena, "only", selection, identical->nodes);
}

static void add_nested(DraftBuilder *builder, const OutlineRegion *parent, JsNodes *out) {
    ModuleWriter *writer = builder->writer;
    Map by_text = {0};
    for (size_t i = 0; i < parent->children.count; i++) {
        const OutlineRegion *region = parent->children.items[i];
        size_t references = builder->references;
        JsNodes nodes = region_nodes(builder, (BlockLocation){region, region->section->directory});
        if (!nodes.count)
            continue;
        IdenticalConfigs *identical = MAP_ENSURE(
            writer->arena, &by_text, layout_text(writer->arena, nodes), IdenticalConfigs);
        if (!identical->first)
            *identical = (IdenticalConfigs){
                .nodes = nodes, .first = region, .is_plain = references == builder->references};
        PUSH(writer->arena, identical->directories,
             directory_pattern(writer, writer->migration->home, region));
    }
    for (size_t i = 0; i < by_text.count; i++) {
        const IdenticalConfigs *identical = by_text.items[i].value;
        if (identical->is_plain && identical->directories.count == 1) {
            JsNodes nodes =
                region_nodes(builder, (BlockLocation){identical->first, writer->migration->home});
            for (size_t j = 0; j < nodes.count; j++)
                PUSH(writer->arena, *out, nodes.items[j]);
            continue;
        }
        PUSH(writer->arena, *out, nested_call(writer, identical));
    }
    for (size_t i = 0; i < parent->children.count; i++)
        add_nested(builder, parent->children.items[i], out);
}

static JsNode *removed_rules_node(ModuleWriter *writer) {
    Value *rules = value_new(writer->arena, VALUE_OBJECT);
    for (size_t i = 0; i < writer->migration->drafting->removed_rules.count; i++)
        value_set_text(writer->arena, rules, writer->migration->drafting->removed_rules.items[i],
                       "off");
    FileTranslator *translator = translator_open(
        writer, (BlockLocation){writer->migration->regions.items[0], writer->migration->home},
        NULL);
    JsNode *node = js_node_object(writer->arena), *off = translator_value(translator, rules);
    translator_add(translator, node, "rules", off, NULL);
    if (writer->generator->oldest == OLDEST_ESLINT)
        off->key = str_format(writer->arena, "rules: %s.version.startsWith(\"8.\") ? {} : ",
                              writer_use(writer, "ESLint"));
    PUSH(writer->arena, node->above, "ESLint 9 removed these. eslint-plugin-jsdoc has their like.");
    return node;
}

static const char *export_statement(ModuleWriter *writer, JsNodes nodes, Omissions omissions) {
    Migration *migration = writer->migration;
    const char *array = layout_text(migration->arena, nodes);
    if (!migration->drafting->old_plugins.count || omissions.omits_fixup)
        return str_concat(migration->arena, "export default ", array, ";\n");
    array = str_format(migration->arena, "%s(%s)", writer_use(writer, "fixupConfigRules"), array);
    Buffer out = {.arena = migration->arena};
    js_comment(&out, 0,
               str_format(migration->arena, "Wraps the plugins made for an older ESLint: %s.",
                          strings_list(migration->arena, migration->drafting->old_plugins, "and",
                                       MOST_NAMED)));
    if (migration->drafting->needs_schemas)
        array = generator_call(writer->generator, "allowingOptions", array);
    buffer_format(&out, "export default %s;\n", array);
    return out.data;
}

static const char *snapshot_text(DraftBuilder *builder) {
    Arena *arena = builder->writer->arena;
    Buffer body = {.arena = arena};
    buffer_add(&body, "export default ");
    layout_write(
        &body,
        &(JsNode){.open = "{", .close = "}", .items = builder->snapshot_members, .is_tall = true},
        0);
    buffer_add(&body, ";\n");
    return str_concat(arena,
                      "/* eslint-disable */\n// Generated by eslint-resolve for " CONFIG_NAME
                      ": configs that flat config cannot load,\n// as they were at the time. They "
                      "do not follow upgrades of their packages.\n",
                      writer_finish(builder->snapshot, body.data), "");
}

Draft draft_write(Migration *migration, Omissions omissions) {
    Draft draft = {.diagnostics = diagnostics_new(migration->arena)};
    DraftBuilder builder = {.writer = writer_new(migration, draft.diagnostics, false),
                            .snapshot = writer_new(migration, draft.diagnostics, true),
                            .constants = {.arena = migration->arena}};
    JsNodes own =
        region_nodes(&builder, (BlockLocation){migration->regions.items[0], migration->home});
    add_nested(&builder, migration->regions.items[0], &own);
    JsNodes nodes = opening_nodes(
        builder.writer, &builder.ignore_notes); // only now are the comments on ignores at hand
    for (size_t i = 0; i < own.count; i++)
        PUSH(migration->arena, nodes, own.items[i]);
    if (migration->drafting->removed_rules.count && !omissions.omits_removed_rules)
        PUSH(migration->arena, nodes, removed_rules_node(builder.writer));
    const char *statement = export_statement(builder.writer, nodes, omissions);
    flat_compat_declare(builder.writer);
    draft.config =
        writer_finish(builder.writer,
                      str_concat(migration->arena, buffer_text(&builder.constants), statement, ""));
    draft.snapshot = builder.snapshot_members.count ? snapshot_text(&builder) : NULL;
    draft.packages = builder.writer->generator->packages;
    Strings more = builder.snapshot->generator->packages;
    for (size_t i = 0; i < more.count; i++)
        strings_add_once(migration->arena, &draft.packages, more.items[i]);
    draft.codes = builder.codes;
    draft.notes = allowances_notes(migration);
    return draft;
}

Value *draft_files(Migration *migration, const Draft *draft) {
    Value *drafts = value_new(migration->arena, VALUE_OBJECT);
    Value *files = value_add(migration->arena, drafts, "files", VALUE_OBJECT),
          *borrowed = value_add(migration->arena, drafts, "borrowed", VALUE_OBJECT);
    value_set_text(migration->arena, files,
                   path_join(migration->arena, migration->home, CONFIG_NAME), draft->config);
    if (draft->snapshot)
        value_set_text(migration->arena, files,
                       path_join(migration->arena, migration->home, SNAPSHOT_NAME),
                       draft->snapshot);
    for (size_t i = 0; i < draft->packages.count; i++) {
        const char *name = draft->packages.items[i];
        const char *directory = installed_with_eslint(migration, name).directory;
        if (directory && !installed_has(migration, name))
            value_set_text(migration->arena, borrowed, name, directory);
    }
    return drafts;
}

Session *draft_open_session(Migration *migration, const Draft *draft) {
    Arena *arena = migration->arena;
    const char *path = path_join(arena, migration->home, CONFIG_NAME);
    Request *request = NEW(arena, Request);
    *request = *migration->session->request;
    // The draft has to say all that the flags said.
    request->choices = (Choices){.config = path, .mode = request->choices.mode};
    Session *session = NEW(arena, Session);
    *session = (Session){.arena = arena,
                         .request = request,
                         .diagnostics = diagnostics_new(arena),
                         .host = migration->host,
                         .directory = migration->home};
    session->run = (Run){.arena = arena,
                         .host = migration->host,
                         .diagnostics = session->diagnostics,
                         .choices = request->choices,
                         .named = path,
                         .directory = migration->home,
                         .drafts = draft_files(migration, draft),
                         .patterns = {.arena = arena},
                         .scratch = migration->session->run.scratch};
    session->project = (Project){.run = &session->run, .ignores_variable = true};
    return session;
}
