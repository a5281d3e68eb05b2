#include "syntax/yaml_read.h"

#include "base/bounds.h"
#include "base/utf8.h"
#include "syntax/errors.h"
#include "syntax/yaml_events.h"

// The limits of js-yaml 4.3, which are below ours. Its count of levels runs up to two ahead.
enum { JS_YAML_DEPTH = 98, JS_YAML_MERGED_MAPPINGS = 100, JS_YAML_MERGED_KEYS = 10000 };

// A value, and how large it is once aliases are written out.
typedef struct {
    Value *value; // NULL after an error, and in an anchor that is still being read
    size_t values, bytes;
    int height;
    bool merge_key; // it is an unquoted <<
} YamlNode;

typedef struct {
    Arena *arena;
    Source *source;
    Diagnostics *diagnostics;
    YamlEvents *events;
    Map anchors;          // Measured by name
    size_t values, bytes; // so far
    size_t merged;        // the keys and mappings that << has gone through
    Site past_limit;      // the first place that is past a limit of js-yaml's, if it has a source
} YamlReader;

static YamlNode fail(YamlReader *reader, Span span, const char *message, const char *help) {
    syntax_error(reader->diagnostics, site_at(reader->source, span.start, span.end), message, help);
    return (YamlNode){0};
}

static void note_past_limit(YamlReader *reader, Span span) {
    if (!reader->past_limit.source)
        reader->past_limit = site_at(reader->source, span.start, span.end);
}

static bool within_limits(YamlReader *reader, size_t values, size_t bytes, int depth) {
    reader->values += values;
    reader->bytes += bytes;
    if (depth > LIMIT_VALUE_DEPTH)
        syntax_too_deep(reader->diagnostics, site_at(reader->source, reader->events->span.start,
                                                     reader->events->span.end));
    else if (reader->values > LIMIT_VALUES || reader->bytes > LIMIT_FILE_BYTES)
        syntax_too_many(reader->diagnostics, site_at(reader->source, reader->events->span.start,
                                                     reader->events->span.end));
    else
        return true;
    return false;
}

static YamlNode unknown_tag(YamlReader *reader) {
    return fail(reader, reader->events->span,
                "this YAML tag is not supported, or does not fit its value",
                "remove the tag; put a value that starts with ! in quotes");
}

static YamlNode read_scalar(YamlReader *reader) {
    const char *bytes = (const char *)reader->events->event.data.scalar.value;
    const char *tag = (const char *)reader->events->event.data.scalar.tag;
    size_t length = reader->events->event.data.scalar.length;
    Buffer copy = {.arena = reader->arena};
    for (size_t at = 0; at <= length; at += strlen(bytes + at) + 1) {
        if (at)
            utf8_append(&copy, 0);
        buffer_add(&copy, bytes + at);
    }
    const char *text = buffer_text(&copy);
    // The respelling has put quotes around every scalar that is written.
    bool empty = reader->events->event.data.scalar.style == YAML_PLAIN_SCALAR_STYLE;
    const YamlToken *token = empty ? NULL : yaml_events_token(reader->events);
    bool is_unquoted = token && token->plain;
    // js-yaml gives such a scalar its usual type before it looks at the tag.
    if (tag && is_unquoted && token->first && !value_text(yaml_plain_scalar(reader->arena, text)))
        return fail(reader, token->written, "this value is cut off from its tag",
                    "put both on one line");
    Value *value;
    if (tag && empty)
        value = yaml_tagged_scalar(reader->arena, tag, NULL);
    else if (tag)
        value = yaml_tagged_scalar(reader->arena, tag, text);
    else if (empty || is_unquoted)
        value = yaml_plain_scalar(reader->arena, text);
    else
        value = value_string(reader->arena, text);
    if (!value)
        return unknown_tag(reader);
    value->span = reader->events->span;
    return (YamlNode){.value = value,
                      .values = 1,
                      .bytes = length,
                      .merge_key = !tag && is_unquoted && token->merges && str_eq(text, "<<")};
}

static YamlNode read_alias(YamlReader *reader, int depth) {
    const YamlNode *target =
        map_get(&reader->anchors, (const char *)reader->events->event.data.alias.anchor);
    Span span = reader->events->span;
    if (!target)
        return fail(reader, span,
                    str_format(reader->arena, "no anchor &%.*s comes before this alias",
                               (int)(span.end - span.start - 1),
                               reader->source->text + span.start + 1),
                    "define the anchor first, or put a value that starts with * in quotes");
    if (!target->value)
        return fail(reader, span, "this alias is inside the value it names",
                    "a config cannot contain itself: write the value out");
    if (!within_limits(reader, target->values, target->bytes, depth + target->height))
        return (YamlNode){0};
    YamlNode copy = *target;
    copy.merge_key = false;
    return copy;
}

static YamlNode read_node(YamlReader *reader, int depth);

static bool merge(YamlReader *reader, Value *object, const Value *from, Span span, bool listed) {
    if (from->kind == VALUE_ARRAY && !listed) {
        if (from->count > JS_YAML_MERGED_MAPPINGS)
            note_past_limit(reader, span);
        for (size_t i = 0; i < from->count; i++)
            if (!merge(reader, object, from->items[i].value, span, true))
                return false;
        return true;
    }
    if (from->kind != VALUE_OBJECT) {
        fail(reader, span, "<< can merge only mappings",
             "give it an alias of a mapping, or a list of them");
        return false;
    }
    reader->merged += from->count + 1;
    if (reader->merged > JS_YAML_MERGED_KEYS)
        note_past_limit(reader, span);
    for (size_t i = 0; i < from->count; i++) {
        const Member *member = &from->items[i];
        if (!value_member(object, member->key))
            value_set(reader->arena, object, member->key, member->value)->key_span =
                member->key_span;
    }
    return true;
}

static bool add_member(YamlReader *reader, Value *object, Map *written, YamlNode key, Span span,
                       const Value *value) {
    if (key.merge_key)
        return merge(reader, object, value, span, false);
    const char *name =
        yaml_key_name(reader->arena, key.value, reader->source, span, reader->diagnostics);
    if (!name)
        return false;
    if (!map_add(reader->arena, written, name)) { // a key that was only merged in may be replaced
        fail(reader, span, str_format(reader->arena, "the key \"%s\" is written twice", name),
             "YAML allows each key once: remove one, or merge the two");
        return false;
    }
    value_set(reader->arena, object, name, value)->key_span = span;
    return true;
}

static bool read_child(YamlReader *reader, YamlNode *parent, YamlNode *child, int depth) {
    *child = read_node(reader, depth);
    parent->values += child->values;
    parent->bytes += child->bytes;
    if (child->height >= parent->height)
        parent->height = child->height + 1;
    return child->value != NULL;
}

static YamlNode read_container(YamlReader *reader, ValueKind kind, const char *tag, int depth) {
    if (tag && !str_eq(tag, "!") && !str_eq(tag, kind == VALUE_ARRAY ? YAML_SEQ_TAG : YAML_MAP_TAG))
        return unknown_tag(reader);
    YamlNode self = {.value = value_new(reader->arena, kind), .values = 1, .height = 1}, key = {0},
             item;
    self.value->span = reader->events->span;
    Map written = {0};
    while (yaml_events_next(reader->events)) {
        if (reader->events->event.type == YAML_SEQUENCE_END_EVENT ||
            reader->events->event.type == YAML_MAPPING_END_EVENT) {
            self.value->span.end = reader->events->span.end;
            return self;
        }
        Span key_span = reader->events->span;
        if (kind == VALUE_OBJECT) {
            if (!read_child(reader, &self, &key, depth))
                break;
            key_span.end = reader->events->span.end;
            if (!yaml_events_next(reader->events))
                break;
            // A key does not count as a value.
            reader->values--;
            self.values--;
        }
        if (!read_child(reader, &self, &item, depth))
            break;
        if (kind == VALUE_ARRAY)
            value_push(reader->arena, self.value, item.value);
        else if (!add_member(reader, self.value, &written, key, key_span, item.value))
            break;
    }
    return (YamlNode){0};
}

static YamlNode read_node(YamlReader *reader, int depth) {
    const yaml_event_t *event = &reader->events->event;
    if (event->type == YAML_ALIAS_EVENT)
        return read_alias(reader, depth);
    bool scalar = event->type == YAML_SCALAR_EVENT;
    ValueKind container = VALUE_OBJECT;
    const yaml_char_t *anchor, *tag = NULL; // read_scalar looks at a scalar's tag itself
    size_t bytes = 0;
    int deepest = depth + 1;
    if (scalar) {
        anchor = event->data.scalar.anchor;
        bytes = event->data.scalar.length;
        deepest = depth;
    } else if (event->type == YAML_SEQUENCE_START_EVENT) {
        container = VALUE_ARRAY;
        anchor = event->data.sequence_start.anchor;
        tag = event->data.sequence_start.tag;
    } else {
        anchor = event->data.mapping_start.anchor;
        tag = event->data.mapping_start.tag;
    }
    if (!within_limits(reader, 1, bytes, deepest))
        return (YamlNode){0};
    if (depth > JS_YAML_DEPTH)
        note_past_limit(reader, reader->events->span);
    const char *name = NULL;
    YamlNode local, *node = &local;
    if (anchor) {
        name = str_copy(reader->arena, (const char *)anchor);
        node = NEW(reader->arena, YamlNode);
        map_put(reader->arena, &reader->anchors, name, node);
    }
    bool named_last = name && !str_eq((const char *)tag, "!");
    if (scalar)
        *node = read_scalar(reader);
    else
        *node = read_container(reader, container, (const char *)tag, deepest);
    if (named_last) // js-yaml lets it win over an anchor of the same name inside it
        map_put(reader->arena, &reader->anchors, name, node);
    return *node;
}

// The respelling holds one document at most.
static Value *read_stream(YamlReader *reader) {
    Value *document = value_new(reader->arena, VALUE_NULL);
    while (document && yaml_events_next(reader->events)) {
        if (reader->events->event.type == YAML_STREAM_END_EVENT)
            return document;
        if (reader->events->event.type != YAML_DOCUMENT_START_EVENT)
            continue;
        if (!yaml_events_next(reader->events))
            return NULL;
        document = read_node(reader, 0).value;
    }
    return NULL;
}

static void warn_past_limit(YamlReader *reader) {
    Diagnostic *warning = DIAG_WARNING(reader->diagnostics, CODE_ESLINT_REFUSES, reader->past_limit,
                                       "this is past a limit of ESLint's YAML parser");
    diag_note(warning, "js-yaml 4.3 takes about 100 levels, 100 mappings in one <<, and 10,000 "
                       "merged keys in a file.");
    diag_help(warning, "move what is merged into a file to extend, or flatten the value");
}

YamlReading yaml_read(Arena *arena, Source *source, const char *text, Diagnostics *diagnostics) {
    Arena *scratch = arena_child(arena);
    YamlReader reader = {.arena = arena,
                         .source = source,
                         .diagnostics = diagnostics,
                         .events = yaml_events_open(scratch, source, text, diagnostics)};
    YamlReading reading = {.value = read_stream(&reader)};
    reading.tab_indented = reader.events->tab_indented;
    if (reading.value && reader.past_limit.source)
        warn_past_limit(&reader);
    arena_free(scratch);
    return reading;
}
