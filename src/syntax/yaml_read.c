#include "syntax/yaml_read.h"

#include "base/bounds.h"
#include "base/utf8.h"
#include "syntax/json_write.h"
#include "syntax/refusal.h"
#include "syntax/yaml_scalar.h"

#include <yaml.h>

// A value, and how large it is once aliases are written out.
typedef struct {
    Value *value; // NULL after an error, and in an anchor that is still being read
    size_t values, bytes;
    int height;
    bool merge_key; // it is an unquoted <<
} Measured;

typedef struct {
    Arena *arena;
    Source *source;
    const char *text;
    Diagnostics *diagnostics;
    yaml_parser_t parser;
    yaml_event_t event;
    Span span;                // of the event
    size_t character, offset; // libyaml counts characters; this is the last one converted to bytes
    Map anchors;              // Measured by name
    size_t values, bytes;     // so far
} Reader;

static uint32_t offset_of(Reader *r, size_t character) {
    for (; r->character > character && r->offset; r->character--)
        while (--r->offset && (r->text[r->offset] & 0xC0) == 0x80) {
        }
    for (; r->character < character && r->offset < r->source->length; r->character++)
        while ((r->text[++r->offset] & 0xC0) == 0x80) {
        }
    return (uint32_t)r->offset;
}

static Measured fail(Reader *r, Span span, const char *message, const char *help) {
    syntax_error(r->diagnostics, site_at(r->source, span.start, span.end), message, help);
    return (Measured){0};
}

static void explain(Reader *r) {
    const yaml_parser_t *parser = &r->parser;
    if (parser->error == YAML_MEMORY_ERROR || !parser->problem)
        arena_abort(r->arena, ABORT_NO_MEMORY);
    uint32_t at = parser->error == YAML_READER_ERROR ? (uint32_t)parser->problem_offset
                                                     : offset_of(r, parser->problem_mark.index);
    const char *space = str_search(r->text, r->source->length, ":\xC2\xA0");
    space = space ? space : str_search(r->text, r->source->length, "\n\xC2\xA0");
    if (space) {
        at = (uint32_t)(space + 1 - r->text);
        fail(r, (Span){at, at + 2}, "YAML does not take this no-break space (U+00A0) for a space",
             "replace it with a plain space");
        return;
    }
    const char *context = parser->context ? parser->context : "";
    const char *help = "check the indentation, colons and quotes here and on the line before";
    if (at < r->source->length && (str_has_char("@`%*", r->text[at]) || strstr(context, "alias")))
        help = "put a key or value that starts with @, *, % or ` in quotes";
    fail(r, (Span){at, at},
         str_format(r->arena, "this is not valid YAML: %s%s%s", parser->problem,
                    *context ? " " : "", context),
         help);
}

static bool advance(Reader *r) {
    yaml_event_delete(&r->event);
    if (!yaml_parser_parse(&r->parser, &r->event)) {
        explain(r);
        return false;
    }
    r->span.start = offset_of(r, r->event.start_mark.index);
    r->span.end = offset_of(r, r->event.end_mark.index);
    return true;
}

static bool within_limits(Reader *r, size_t values, size_t bytes, int depth) {
    r->values += values;
    r->bytes += bytes;
    if (depth > LIMIT_VALUE_DEPTH)
        syntax_too_deep(r->diagnostics, site_at(r->source, r->span.start, r->span.end));
    else if (r->values > LIMIT_VALUES || r->bytes > LIMIT_FILE_BYTES)
        syntax_too_many(r->diagnostics, site_at(r->source, r->span.start, r->span.end));
    else
        return true;
    return false;
}

static Measured unknown_tag(Reader *r) {
    return fail(r, r->span, "this YAML tag is unknown, or does not fit its value",
                "remove the tag; put a value that starts with ! in quotes");
}

static Measured read_scalar(Reader *r) {
    const char *bytes = (const char *)r->event.data.scalar.value;
    const char *tag = (const char *)r->event.data.scalar.tag;
    size_t length = r->event.data.scalar.length;
    Buffer copy = {.arena = r->arena};
    for (size_t at = 0; at <= length; at += strlen(bytes + at) + 1) {
        if (at)
            utf8_append(&copy, 0);
        buffer_add(&copy, bytes + at);
    }
    const char *text = buffer_text(&copy);
    bool plain = r->event.data.scalar.style == YAML_PLAIN_SCALAR_STYLE;
    Value *value = tag     ? yaml_tagged_scalar(r->arena, tag, text)
                   : plain ? yaml_plain_scalar(r->arena, text)
                           : value_string(r->arena, text);
    if (!value)
        return unknown_tag(r);
    value->span = r->span;
    return (Measured){value, 1, length, 0, plain && !tag && str_eq(text, "<<")};
}

static Measured read_alias(Reader *r, int depth) {
    const char *name = (const char *)r->event.data.alias.anchor;
    const Measured *target = map_get(&r->anchors, name);
    if (!target)
        return fail(r, r->span, str_format(r->arena, "no anchor &%s comes before this alias", name),
                    "define the anchor first, or put a value that starts with * in quotes");
    if (!target->value)
        return fail(r, r->span, "this alias is inside the value it names",
                    "a config cannot contain itself: write the value out");
    return within_limits(r, target->values, target->bytes, depth + target->height) ? *target
                                                                                   : (Measured){0};
}

static Measured read_node(Reader *r, int depth);

static bool merge(Reader *r, Value *object, const Value *from, Span span, bool listed) {
    if (from->kind == VALUE_ARRAY && !listed) {
        for (size_t i = 0; i < from->count; i++)
            if (!merge(r, object, from->items[i].value, span, true))
                return false;
        return true;
    }
    if (from->kind != VALUE_OBJECT) {
        fail(r, span, "<< can merge only mappings",
             "give it an alias of a mapping, or a list of them");
        return false;
    }
    for (size_t i = 0; i < from->count; i++) {
        const Member *member = &from->items[i];
        if (!value_member(object, member->key))
            value_set(r->arena, object, member->key, member->value)->key_span = member->key_span;
    }
    return true;
}

static bool add_member(Reader *r, Value *object, Map *written, Measured key, Span span,
                       const Value *value) {
    if (key.merge_key)
        return merge(r, object, value, span, false);
    if (value_is_container(key.value)) {
        fail(r, span, "a key must be text, not a list or a mapping", "put the key in quotes");
        return false;
    }
    const char *name = key.value->kind == VALUE_STRING || key.value->kind == VALUE_DATE
                           ? key.value->text
                           : json_describe(r->arena, key.value);
    if (!map_add(r->arena, written, name)) { // a key that was only merged in may be replaced
        fail(r, span, str_format(r->arena, "the key \"%s\" is written twice", name),
             "YAML allows each key once: remove one, or merge the two");
        return false;
    }
    value_set(r->arena, object, name, value)->key_span = span;
    return true;
}

static bool read_child(Reader *r, Measured *parent, Measured *child, int depth) {
    *child = read_node(r, depth);
    parent->values += child->values;
    parent->bytes += child->bytes;
    if (child->height >= parent->height)
        parent->height = child->height + 1;
    return child->value != NULL;
}

static Measured read_container(Reader *r, ValueKind kind, const char *tag, int depth) {
    if (tag && !str_eq(tag, "!") && !str_eq(tag, kind == VALUE_ARRAY ? YAML_SEQ_TAG : YAML_MAP_TAG))
        return unknown_tag(r);
    Measured self = {value_new(r->arena, kind), 1, 0, 1, false}, key = {0}, item;
    self.value->span = r->span;
    Map written = {0};
    while (advance(r)) {
        if (r->event.type == YAML_SEQUENCE_END_EVENT || r->event.type == YAML_MAPPING_END_EVENT) {
            self.value->span.end = r->span.end;
            return self;
        }
        Span key_span = r->span;
        if (kind == VALUE_OBJECT) {
            if (!read_child(r, &self, &key, depth) || !advance(r))
                break;
            r->values--, self.values--; // a key is not a value
        }
        if (!read_child(r, &self, &item, depth))
            break;
        if (kind == VALUE_ARRAY)
            value_push(r->arena, self.value, item.value);
        else if (!add_member(r, self.value, &written, key, key_span, item.value))
            break;
    }
    return (Measured){0};
}

static Measured read_node(Reader *r, int depth) {
    const yaml_event_t *event = &r->event;
    if (event->type == YAML_ALIAS_EVENT)
        return read_alias(r, depth);
    bool scalar = event->type == YAML_SCALAR_EVENT, list = event->type == YAML_SEQUENCE_START_EVENT;
    const yaml_char_t *anchor = scalar ? event->data.scalar.anchor
                                : list ? event->data.sequence_start.anchor
                                       : event->data.mapping_start.anchor;
    if (!within_limits(r, 1, scalar ? event->data.scalar.length : 0, depth + !scalar))
        return (Measured){0};
    Measured local, *node = anchor ? NEW(r->arena, Measured) : &local;
    if (anchor)
        map_put(r->arena, &r->anchors, str_copy(r->arena, (const char *)anchor), node);
    if (scalar)
        *node = read_scalar(r);
    else if (list)
        *node =
            read_container(r, VALUE_ARRAY, (const char *)event->data.sequence_start.tag, depth + 1);
    else
        *node =
            read_container(r, VALUE_OBJECT, (const char *)event->data.mapping_start.tag, depth + 1);
    return *node;
}

static Value *read_stream(Reader *r) {
    Value *document = NULL;
    while (advance(r)) {
        if (r->event.type == YAML_STREAM_END_EVENT)
            return document ? document : value_new(r->arena, VALUE_NULL);
        if (r->event.type != YAML_DOCUMENT_START_EVENT)
            continue;
        if (document)
            return fail(r, r->span, "a second YAML document starts here",
                        "a config is one document: remove the --- or what follows it")
                .value;
        document = advance(r) ? read_node(r, 0).value : NULL;
        if (!document)
            break;
    }
    return NULL;
}

static void release(void *resource) {
    Reader *r = resource;
    yaml_event_delete(&r->event);
    yaml_parser_delete(&r->parser);
}

Value *yaml_read(Arena *arena, Source *source, const char *text, Diagnostics *diagnostics) {
    Reader *r = NEW(arena, Reader);
    *r = (Reader){arena, source, text, .diagnostics = diagnostics};
    Deferred *closing = arena_defer(arena, release);
    if (!yaml_parser_initialize(&r->parser))
        arena_abort(arena, ABORT_NO_MEMORY);
    deferred_hold(closing, r);
    yaml_parser_set_input_string(&r->parser, (const unsigned char *)text, source->length);
    yaml_parser_set_encoding(&r->parser, YAML_UTF8_ENCODING);
    Value *value = read_stream(r);
    deferred_run(closing);
    return value;
}
