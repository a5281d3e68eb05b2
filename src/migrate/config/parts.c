#include "migrate/config/parts.h"

#include "base/path.h"
#include "generate/provenance.h"
#include "migrate/config/block.h"
#include "migrate/config/flat_compat.h"
#include "migrate/config/ignores.h"
#include "migrate/outline.h"

#include <assert.h>

// The items of one array.
typedef struct {
    DraftBuilder *builder;
    FileTranslator *translator;
    const Selector *outer; // that a call around the array stands for
    JsNodes nodes;
    JsNode *call;             // the last of FlatCompat, if another config can join it
    const char *call_summary; // what such a config must have in common with it
} ArrayBuilder;

// NULL when the block would do nothing.
static JsNode *block_node(FileTranslator *translator, const Layer *layer,
                          const Correction *correction, const Selector *outer) {
    const Selector *selector = layer->entry.selector;
    JsNode *node = selection_node(translator, (Selectors){.items = &selector, .count = 1}, outer);
    size_t selecting = node->items.count;
    block_fill(translator, node, layer, correction);
    bool adds_files = selector != outer && layer->entry.selects && !layer->implicit &&
                      selection_adds_files(translator, selector);
    if (node->items.count > selecting || adds_files)
        return node;
    return NULL;
}

static const char *snapshot_of(DraftBuilder *builder, const Extended *extended) {
    ModuleWriter *writer = builder->snapshot;
    void **slot =
        map_slot_bytes(writer->arena, &builder->snapshots, (const void *)&extended, sizeof(void *));
    if (*slot)
        return *slot;
    const OutlineRegion *region =
        outline_region_of(writer->migration, extended->section->directory);
    FileTranslator *translator =
        translator_open(writer, (BlockLocation){region, region->section->directory}, NULL);
    JsNode *array = js_node_array(writer->arena);
    for (size_t i = 0; i < extended->layers.count; i++) {
        const Layer *layer = extended->layers.items[i];
        JsNode *node = block_node(translator, layer, NULL, extended->outer);
        if (!node)
            continue;
        PUSH(writer->arena, node->above, provenance_chain(writer->generator, &layer->entry));
        provenance_note_frozen(writer->generator, &layer->entry, &node->above);
        PUSH(writer->arena, array->items, node);
    }
    const char *name = writer_new_variable(writer, extended->name, "");
    array->key = str_concat(writer->arena, name, ": ", "");
    PUSH(writer->arena, builder->snapshot_members, array);
    return *slot = str_concat(writer->arena, writer_use(builder->writer, "snapshot"), ".", name);
}

static JsNode *renamings(FileTranslator *translator, const Extended *extended) {
    Value *names = value_new(translator->arena, VALUE_OBJECT);
    for (size_t i = 0; i < extended->compat.renamed.count; i++) {
        const Plugin *plugin = extended->compat.renamed.items[i];
        value_set_text(translator->arena, names, plugin->name, plugin->id);
    }
    return translator_value(translator, names);
}

static JsNode *call_of(Arena *arena, const char *open, JsNode *argument) {
    JsNode *call = js_node_word(arena, open);
    call->close = ")";
    PUSH(arena, call->items, argument);
    return call;
}

// Gives a node without comments, or NULL if the config could join the call before it.
static JsNode *compat_node(ArrayBuilder *items, const Extended *extended, bool has_comments,
                           const char **code) {
    ModuleWriter *writer = items->builder->writer;
    const char *open =
        str_concat(writer->arena, flat_compat_variable(writer, extended), ".extends(", "");
    JsNode *request = js_node_word(writer->arena, flat_compat_request(writer, extended));
    *code = str_concat(writer->arena, open, request->open, ")");
    JsNodes names = {0};
    PUSH(writer->arena, names, renamings(items->translator, extended));
    const char *summary = str_concat(writer->arena, open, layout_text(writer->arena, names), "");
    if (items->call && !has_comments && str_eq(summary, items->call_summary)) {
        PUSH(writer->arena, items->call->items, request);
        return NULL;
    }
    items->call_summary = summary;
    if (!extended->compat.renamed.count)
        return items->call =
                   call_of(writer->arena, str_concat(writer->arena, "...", open, ""), request);
    generator_use_helper(writer->generator, "renamed");
    JsNode *node = call_of(writer->arena, "...renamed(", names.items[0]);
    items->call = call_of(writer->arena, open, request);
    PUSH(writer->arena, node->items, items->call);
    return node;
}

static void add_extends(ArrayBuilder *items, const Part *part) {
    DraftBuilder *builder = items->builder;
    Arena *arena = items->translator->arena;
    const Extended *extended = part->extended;
    JsNode list = {0}, comments = {0}, *node = NULL;
    Member written = translator_member(items->translator, part->written);
    translator_add(items->translator, &list, NULL, &comments, &written);
    const char *code = NULL;
    if (extended->form == FORM_COMPAT) {
        node = compat_node(items, extended, comments.above.count || comments.beside, &code);
    } else {
        bool is_array = true;
        if (extended->form == FORM_PRESET) {
            code = writer_preset(builder->writer, extended);
            is_array = extended->preset.is_array;
        } else {
            code = snapshot_of(builder, extended);
        }
        node = js_node_word(arena, str_concat(arena, is_array ? "..." : "", code, ""));
    }
    *map_slot_bytes(arena, &builder->codes, (const void *)&extended, sizeof(void *)) = (void *)code;
    builder->references++;
    if (extended->form != FORM_COMPAT || comments.beside)
        items->call = NULL;
    if (node) {
        node->above = comments.above;
        node->beside = comments.beside;
        PUSH(arena, items->nodes, node);
    }
    assert(items->nodes.count);
    translator_anchor(items->translator, part->written, LAST(items->nodes));
}

static void anchor_body(FileTranslator *translator, const Body *body, JsNode *node) {
    const Value *values[] = {body->env,       body->globals,
                             body->parser,    body->rules,
                             body->settings,  body->parser_options,
                             body->processor, body->plugins.count ? body->plugins.items[0] : NULL};
    for (size_t i = 0; i < COUNT_OF(values); i++)
        translator_anchor(translator, values[i], node);
    const Span *files = NULL;
    if (body->override)
        files = site_span(body->override->site);
    if (files)
        translator_anchor(translator, &(Value){.span = *files}, node);
}

static void add_block(ArrayBuilder *items, const Part *part) {
    const Layer *layer = part->layer;
    if (layer->entry.ignore_patterns)
        ignores_take_comments(items->translator, layer->entry.ignore_patterns,
                              &items->builder->ignore_notes);
    JsNode *node = block_node(items->translator, layer, part->correction, items->outer);
    if (!node)
        return;
    PUSH(items->translator->arena, items->nodes, node);
    if (!layer->implicit)
        anchor_body(items->translator, layer->body, node);
}

static void add_parts(ArrayBuilder *items, const Part *whole);

static void add_override(ArrayBuilder *items, const Part *override) {
    FileTranslator *translator = items->translator;
    const Body *body = override->layer->body;
    if (!body->extends.count && !body->overrides.count) {
        add_parts(items, override);
        return;
    }
    const Selector *selector = override->layer->entry.selector;
    JsNode *selection =
        selection_node(translator, (Selectors){.items = &selector, .count = 1}, items->outer);
    ArrayBuilder inner = {.builder = items->builder, .translator = translator, .outer = selector};
    size_t anchors = translator->anchors.count;
    add_parts(&inner, override);
    JsNode *node = selection;
    const Extended *single = override->parts.items[0]->extended;
    if (inner.nodes.count == 1 && single && single->form == FORM_PRESET &&
        !single->preset.is_array && !single->preset.selects) {
        // One plain block needs no helper: it can be given the patterns.
        const JsNode *preset = inner.nodes.items[0];
        PUSH(translator->arena, node->items,
             js_node_word(translator->arena,
                          str_concat(translator->arena, "...", preset->open, "")));
        node->above = preset->above;
        node->beside = preset->beside;
        translator->anchors.count = anchors;
    } else if (inner.nodes.count) {
        generator_use_helper(translator->writer->generator, "only");
        node = js_node_spread_call(translator->arena, "only", selection, inner.nodes);
    }
    if (!inner.nodes.count && !selection_adds_files(translator, selector))
        return;
    PUSH(translator->arena, items->nodes, node);
    anchor_body(translator, &(Body){.override = body->override}, node);
}

static void add_parts(ArrayBuilder *items, const Part *whole) {
    for (size_t i = 0; i < whole->parts.count; i++) {
        const Part *part = whole->parts.items[i];
        size_t before = items->nodes.count;
        switch (part->kind) {
        case PART_EXTENDS: add_extends(items, part); continue;
        case PART_BLOCK: add_block(items, part); break;
        case PART_OVERRIDE: add_override(items, part); break;
        case PART_FILE:
            parts_add_file(items->builder, items->translator->location, part, items->outer,
                           &items->nodes);
            if (items->nodes.count > before)
                translator_anchor(items->translator, part->written, items->nodes.items[before]);
            break;
        }
        items->call = NULL;
    }
}

// "baseConfig" for an eslintrc, and "reactConfig" for react.js.
static const char *new_constant(ModuleWriter *writer, const Origin *origin) {
    const char *name = origin->file ? path_name(origin->file) : "flags";
    name = str_slice(writer->arena, name, strlen(name) - strlen(path_extension(name)));
    for (const char *const *prefix = WORDS(".", "eslintrc", "eslint", "package", "index"); *prefix;
         prefix++)
        if (str_starts(name, *prefix))
            name += strlen(*prefix);
    return writer_new_variable(writer, *name ? name : "base", "Config");
}

static JsNode *shared_node(DraftBuilder *builder, const Part *file, JsNodes nodes) {
    ModuleWriter *writer = builder->writer;
    const char *text = layout_text(writer->arena, nodes), *name = map_get(&builder->shared, text);
    if (!name) {
        name = new_constant(writer, file->layer->entry.origin);
        map_put(writer->arena, &builder->shared, text, name);
        buffer_format(&builder->constants, "const %s = %s;\n\n", name, text);
    }
    builder->references++;
    return js_node_word(writer->arena, str_concat(writer->arena, "...", name, ""));
}

void parts_add_file(DraftBuilder *builder, BlockLocation location, const Part *file,
                    const Selector *outer, JsNodes *out) {
    ModuleWriter *writer = builder->writer;
    bool is_shared = outline_applications(writer->migration, file) > 1;
    location.is_shared |= is_shared;
    ArrayBuilder items = {.builder = builder,
                          .translator =
                              translator_open(writer, location, file->layer->body->source),
                          .outer = outer};
    add_parts(&items, file);
    translator_close(items.translator, items.nodes, &file->layer->entry);
    if (is_shared && items.nodes.count)
        PUSH(writer->arena, *out, shared_node(builder, file, items.nodes));
    for (size_t i = 0; i < items.nodes.count && !is_shared; i++)
        PUSH(writer->arena, *out, items.nodes.items[i]);
}
