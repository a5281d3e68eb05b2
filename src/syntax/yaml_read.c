#include "syntax/yaml_read.h"

#include "base/bounds.h"
#include "base/utf8.h"
#include "syntax/refusal.h"
#include "syntax/yaml_events.h"
#include "syntax/yaml_key.h"
#include "syntax/yaml_scalar.h"

// The limits of js-yaml 4.3, which are below ours. Its count of levels runs up to two ahead.
enum { JS_YAML_DEPTH = 98, JS_YAML_MERGED_MAPPINGS = 100, JS_YAML_MERGED_KEYS = 10000 };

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
    Diagnostics *diagnostics;
    YamlEvents *events;
    Map anchors;          // Measured by name
    size_t values, bytes; // so far
    size_t merged;        // the keys and mappings that << has gone through
    Site too_much;        // the first place that is past a limit of js-yaml's, if it has a source
} Reader;

static Measured fail(Reader *r, Span span, const char *message, const char *help) {
    syntax_error(r->diagnostics, site_at(r->source, span.start, span.end), message, help);
    return (Measured){0};
}

static void note_too_much(Reader *r, Span span) {
    if (!r->too_much.source)
        r->too_much = site_at(r->source, span.start, span.end);
}

static bool within_limits(Reader *r, size_t values, size_t bytes, int depth) {
    r->values += values;
    r->bytes += bytes;
    if (depth > LIMIT_VALUE_DEPTH)
        syntax_too_deep(r->diagnostics,
                        site_at(r->source, r->events->span.start, r->events->span.end));
    else if (r->values > LIMIT_VALUES || r->bytes > LIMIT_FILE_BYTES)
        syntax_too_many(r->diagnostics,
                        site_at(r->source, r->events->span.start, r->events->span.end));
    else
        return true;
    return false;
}

static Measured unknown_tag(Reader *r) {
    return fail(r, r->events->span, "this YAML tag is not supported, or does not fit its value",
                "remove the tag; put a value that starts with ! in quotes");
}

static Measured read_scalar(Reader *r) {
    const char *bytes = (const char *)r->events->event.data.scalar.value;
    const char *tag = (const char *)r->events->event.data.scalar.tag;
    size_t length = r->events->event.data.scalar.length;
    Buffer copy = {.arena = r->arena};
    for (size_t at = 0; at <= length; at += strlen(bytes + at) + 1) {
        if (at)
            utf8_append(&copy, 0);
        buffer_add(&copy, bytes + at);
    }
    const char *text = buffer_text(&copy);
    // The respelling has put quotes around every scalar that is written.
    bool empty = r->events->event.data.scalar.style == YAML_PLAIN_SCALAR_STYLE;
    const YamlToken *token = empty ? NULL : yaml_events_token(r->events);
    // js-yaml gives such a scalar its usual type before it looks at the tag.
    if (tag && token && token->plain && token->first &&
        !value_text(yaml_plain_scalar(r->arena, text)))
        return fail(r, token->written, "this value is cut off from its tag",
                    "put both on one line");
    Value *value = tag                     ? yaml_tagged_scalar(r->arena, tag, empty ? NULL : text)
                   : empty || token->plain ? yaml_plain_scalar(r->arena, text)
                                           : value_string(r->arena, text);
    if (!value)
        return unknown_tag(r);
    value->span = r->events->span;
    return (Measured){.value = value,
                      .values = 1,
                      .bytes = length,
                      .merge_key =
                          !tag && token && token->plain && token->merges && str_eq(text, "<<")};
}

static Measured read_alias(Reader *r, int depth) {
    const Measured *target = map_get(&r->anchors, (const char *)r->events->event.data.alias.anchor);
    Span span = r->events->span;
    if (!target)
        return fail(r, span,
                    str_format(r->arena, "no anchor &%.*s comes before this alias",
                               (int)(span.end - span.start - 1), r->source->text + span.start + 1),
                    "define the anchor first, or put a value that starts with * in quotes");
    if (!target->value)
        return fail(r, span, "this alias is inside the value it names",
                    "a config cannot contain itself: write the value out");
    Measured copy = *target;
    copy.merge_key = false;
    return within_limits(r, copy.values, copy.bytes, depth + copy.height) ? copy : (Measured){0};
}

static Measured read_node(Reader *r, int depth);

static bool merge(Reader *r, Value *object, const Value *from, Span span, bool listed) {
    if (from->kind == VALUE_ARRAY && !listed) {
        if (from->count > JS_YAML_MERGED_MAPPINGS)
            note_too_much(r, span);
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
    r->merged += from->count + 1;
    if (r->merged > JS_YAML_MERGED_KEYS)
        note_too_much(r, span);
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
    const char *name = yaml_key_name(r->arena, key.value, r->source, span, r->diagnostics);
    if (!name)
        return false;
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
    Measured self = {.value = value_new(r->arena, kind), .values = 1, .height = 1}, key = {0}, item;
    self.value->span = r->events->span;
    Map written = {0};
    while (yaml_events_next(r->events)) {
        if (r->events->event.type == YAML_SEQUENCE_END_EVENT ||
            r->events->event.type == YAML_MAPPING_END_EVENT) {
            self.value->span.end = r->events->span.end;
            return self;
        }
        Span key_span = r->events->span;
        if (kind == VALUE_OBJECT) {
            if (!read_child(r, &self, &key, depth))
                break;
            key_span.end = r->events->span.end;
            if (!yaml_events_next(r->events))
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
    const yaml_event_t *event = &r->events->event;
    if (event->type == YAML_ALIAS_EVENT)
        return read_alias(r, depth);
    bool scalar = event->type == YAML_SCALAR_EVENT, list = event->type == YAML_SEQUENCE_START_EVENT;
    const yaml_char_t *anchor = scalar ? event->data.scalar.anchor
                                : list ? event->data.sequence_start.anchor
                                       : event->data.mapping_start.anchor;
    const yaml_char_t *tag = scalar ? NULL
                             : list ? event->data.sequence_start.tag
                                    : event->data.mapping_start.tag;
    if (!within_limits(r, 1, scalar ? event->data.scalar.length : 0, depth + !scalar))
        return (Measured){0};
    if (depth > JS_YAML_DEPTH)
        note_too_much(r, r->events->span);
    const char *name = anchor ? str_copy(r->arena, (const char *)anchor) : NULL;
    bool named_last = name && !str_eq((const char *)tag, "!");
    Measured local, *node = name ? NEW(r->arena, Measured) : &local;
    if (name)
        map_put(r->arena, &r->anchors, name, node);
    *node =
        scalar ? read_scalar(r)
               : read_container(r, list ? VALUE_ARRAY : VALUE_OBJECT, (const char *)tag, depth + 1);
    if (named_last) // js-yaml lets it win over an anchor of the same name inside it
        map_put(r->arena, &r->anchors, name, node);
    return *node;
}

// The respelling holds one document at most.
static Value *read_stream(Reader *r) {
    Value *document = value_new(r->arena, VALUE_NULL);
    while (document && yaml_events_next(r->events)) {
        if (r->events->event.type == YAML_STREAM_END_EVENT)
            return document;
        if (r->events->event.type == YAML_DOCUMENT_START_EVENT)
            document = yaml_events_next(r->events) ? read_node(r, 0).value : NULL;
    }
    return NULL;
}

static void warn_too_much(Reader *r) {
    Diagnostic *warning = DIAG_WARNING(r->diagnostics, CODE_ESLINT_REFUSES, r->too_much,
                                       "this is past a limit of ESLint's YAML parser");
    diag_note(warning, "js-yaml 4.3 takes about 100 levels, 100 mappings in one <<, and 10,000 "
                       "merged keys in a file.");
    diag_help(warning, "move what is merged into a file to extend, or flatten the value");
}

YamlReading yaml_read(Arena *arena, Source *source, const char *text, Diagnostics *diagnostics) {
    Arena *scratch = arena_child(arena);
    Reader r = {.arena = arena,
                .source = source,
                .diagnostics = diagnostics,
                .events = yaml_events_open(scratch, source, text, diagnostics)};
    YamlReading reading = {.value = read_stream(&r)};
    reading.tab_indented = r.events->tab_indented;
    if (reading.value && r.too_much.source)
        warn_too_much(&r);
    arena_free(scratch);
    return reading;
}
