#include "migrate/config/translator.h"

#include "generate/js.h"
#include "generate/provenance.h"

#include <stdlib.h>

FileTranslator *translator_open(ModuleWriter *writer, BlockLocation location, Source *source) {
    FileTranslator *translator = NEW(writer->arena, FileTranslator);
    *translator = (FileTranslator){
        .writer = writer, .arena = writer->arena, .location = location, .source = source};
    translator->comments = config_comments_read(writer->arena, writer->migration->host, source);
    translator->conditions =
        conditions_read(writer->arena, source, &writer->generator->names, &writer->statements);
    return translator;
}

static ValueOwner owner_of(const FileTranslator *translator, const Value *value) {
    return (ValueOwner){.section = translator->location.region->section,
                        .site = {.source = translator->source, .span = value ? &value->span : NULL},
                        .what = "the config"};
}

void translator_add(FileTranslator *translator, JsNode *list, const char *key, JsNode *node,
                    const Member *written) {
    ValueOwner owner = owner_of(translator, NULL);
    node->key = key ? js_key(translator->writer->generator, key, &owner) : NULL;
    PUSH(translator->arena, list->items, node);
    if (!written)
        return;
    Span span = written->value->span, start = written->key_span.end ? written->key_span : span;
    js_add_comments(translator->arena, &node->above,
                    config_comments_above(translator->comments, start));
    node->beside = config_comments_beside(translator->comments, span);
    if (!node->beside)
        node->beside = config_comments_beside(translator->comments, start);
}

Member translator_member(const FileTranslator *translator, const Value *value) {
    return (Member){.value = (Value *)value,
                    .key_span = config_comments_key_of(translator->comments, value)};
}

static JsNode *container(FileTranslator *translator, const Value *value) {
    JsNode *node = js_node_array(translator->arena);
    if (value->kind == VALUE_OBJECT)
        node = js_node_object(translator->arena);
    // The comment after the opening bracket is taken first, or the first item would get it.
    const char *beside = NULL;
    uint32_t start = value->span.start;
    if (value->span.end && start < translator->comments->length &&
        str_has_char("[{", translator->comments->text[start]))
        beside =
            config_comments_beside(translator->comments, (Span){.start = start, .end = start + 1});
    for (size_t i = 0; i < value->count; i++) {
        const Member *member = &value->items[i];
        if (!member->key || member->value->kind != VALUE_UNDEFINED)
            translator_add(translator, node, member->key,
                           translator_value(translator, member->value), member);
    }
    node->below = config_comments_inside(translator->comments, value);
    if (beside)
        PUSH(translator->arena, node->above, beside);
    return node;
}

JsNode *translator_value(FileTranslator *translator, const Value *value) {
    const char *condition = conditions_copy(translator->conditions, value->span);
    if (condition) {
        // The copied code has its comments in it, so they must not be given out again.
        config_comments_between(translator->comments, value->span.start, value->span.end);
        return js_node_word(translator->arena, condition);
    }
    ValueOwner owner = owner_of(translator, value);
    const char *code = js_scalar(translator->writer->generator, value, &owner);
    if (code)
        return js_node_word(translator->arena, code);
    return container(translator, value);
}

void translator_anchor(FileTranslator *translator, const Value *value, JsNode *node) {
    if (value && value->span.end)
        PUSH(translator->arena, translator->anchors,
             (Anchor){
                 .offset = value->span.start, .order = translator->anchors.count, .node = node});
}

static int by_offset(const void *left, const void *right) {
    const Anchor *a = left, *b = right;
    if (a->offset != b->offset)
        return a->offset < b->offset ? -1 : 1;
    // Of two at one place, the later is the override around the earlier, and comes first.
    if (a->order == b->order)
        return 0;
    return a->order > b->order ? -1 : 1;
}

// Each comment that no value has taken goes above the next anchor's node. Those before the first
// anchor are the file's heading, and those after the last go to the end.
static void place_remaining_comments(FileTranslator *translator, JsNodes nodes) {
    if (translator->anchors.count)
        qsort(translator->anchors.items, translator->anchors.count, sizeof(Anchor), by_offset);
    // The anchors are visited from the last to the first. Several may share a node, and each puts
    // its comments above those that the node has, so this keeps the order of the file.
    JsNode *last = LAST(nodes);
    size_t end = translator->anchors.count ? LAST(translator->anchors).offset : 0;
    js_add_comments(
        translator->arena, last->close ? &last->below : &last->above,
        config_comments_between(translator->comments, end, translator->comments->length));
    for (size_t i = translator->anchors.count; i-- > 0;) {
        const Anchor *anchor = &translator->anchors.items[i];
        JsNode *node = nodes.items[0];
        size_t start = 0;
        if (i > 0) {
            node = anchor->node;
            start = anchor[-1].offset;
        }
        Strings lines = config_comments_between(translator->comments, start, anchor->offset);
        js_add_comments(translator->arena, &lines, node->above);
        node->above = lines;
    }
}

void translator_close(FileTranslator *translator, JsNodes nodes, const Entry *entry) {
    Generator *generator = translator->writer->generator;
    Span lost = conditions_first_lost(translator->conditions);
    Strings comments = {0};
    if (lost.end) {
        generator_leave_out(generator, site_at(translator->source, lost.start, lost.end),
                            "this condition cannot be carried over, so the config is written as it "
                            "came out this time",
                            "put it back in " CONFIG_NAME);
        PUSH(translator->arena, comments,
             str_concat(translator->arena, "To do: ", provenance_name(generator, entry),
                        " had a condition on the environment that is not here."));
    } else if (!translator->conditions->is_used) {
        provenance_note_frozen(generator, entry, &comments);
    }
    if (!nodes.count)
        return;
    place_remaining_comments(translator, nodes);
    js_add_comments(translator->arena, &nodes.items[0]->above, comments);
}
