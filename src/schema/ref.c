#include "schema/ref.h"

#include "syntax/json_read.h"

#include <ctype.h>
#include <stdlib.h>

#define DRAFT_4 "http://json-schema.org/draft-04/schema"

// What a schema must look like, for rules whose options are themselves schemas. The quotes are
// single only to keep this readable.
static const char schema_of_schemas[] =
    "{'id':'" DRAFT_4 "#','type':'object',"
    "'definitions':{"
    "'count':{'type':'integer','minimum':0},"
    "'names':{'type':'array','items':{'type':'string'},'minItems':1,'uniqueItems':true},"
    "'list':{'type':'array','items':{'$ref':'#'},'minItems':1},"
    "'kind':{'enum':['array','boolean','integer','null','number','object','string']}},"
    "'patternProperties':{"
    "'^(id|[$]schema|title|description|pattern|format)$':{'type':'string'},"
    "'^(max|min)imum$':{'type':'number'},"
    "'^(exclusiveM(ax|in)imum|uniqueItems)$':{'type':'boolean'},"
    "'^(max|min)(Length|Items|Properties)$':{'$ref':'#/definitions/count'},"
    "'^additional(Items|Properties)$':{'anyOf':[{'type':'boolean'},{'$ref':'#'}]},"
    "'^(definitions|properties|patternProperties)$':"
    "{'type':'object','additionalProperties':{'$ref':'#'}},"
    "'^(all|any|one)Of$':{'$ref':'#/definitions/list'}},"
    "'properties':{"
    "'multipleOf':{'type':'number','minimum':0,'exclusiveMinimum':true},"
    "'items':{'anyOf':[{'$ref':'#'},{'$ref':'#/definitions/list'}]},"
    "'required':{'$ref':'#/definitions/names'},"
    "'dependencies':{'type':'object',"
    "'additionalProperties':{'anyOf':[{'$ref':'#'},{'$ref':'#/definitions/names'}]}},"
    "'enum':{'type':'array','minItems':1,'uniqueItems':true},"
    "'type':{'anyOf':[{'$ref':'#/definitions/kind'},"
    "{'type':'array','items':{'$ref':'#/definitions/kind'},'minItems':1,'uniqueItems':true}]},"
    "'not':{'$ref':'#'}},"
    "'dependencies':{'exclusiveMaximum':['maximum'],'exclusiveMinimum':['minimum']}}";

static const char *resolve_uri(Arena *arena, const char *base, const char *reference) {
    size_t keep = strcspn(base, "#");
    const char *authority = strstr(base, "://");
    if (reference[strcspn(reference, ":/#")] == ':') {
        keep = 0;
    } else if (reference[0] == '/') {
        keep = 0;
        if (authority)
            keep = (size_t)(authority + 3 - base) + strcspn(authority + 3, "/#");
    } else if (reference[0] && reference[0] != '#') {
        while (keep && base[keep - 1] != '/')
            keep--;
    }
    char *uri = str_concat(arena, str_slice(arena, base, keep), reference, "");
    if (str_ends(uri, "#") || str_ends(uri, "#/"))
        *strrchr(uri, '#') = '\0';
    return uri;
}

static const char *id_of(const Value *schema) {
    const char *id = value_get_text(schema, "$id");
    if (id)
        return id;
    return value_get_text(schema, "id");
}

const char *schema_base(Arena *arena, const Value *schema, const char *outer) {
    const char *id = id_of(schema);
    if (!id)
        return outer;
    return resolve_uri(arena, outer, id);
}

static void name_schema(SchemaDocument *document, const char *uri, const Value *schema,
                        const char *outer) {
    SchemaTarget *target = NEW(document->arena, SchemaTarget);
    *target = (SchemaTarget){schema, outer};
    map_put(document->arena, &document->by_uri, uri, target);
}

static void index_ids(SchemaDocument *document, const Value *schema, const char *outer) {
    const char *base = schema_base(document->arena, schema, outer);
    if (id_of(schema))
        name_schema(document, base, schema, outer);
    for (size_t i = 0; i < value_count(schema); i++)
        if (!str_among(schema->items[i].key, WORDS("enum", "const", "default")))
            index_ids(document, schema->items[i].value, base);
}

static const char *unescape(Arena *arena, const char *at, size_t length) {
    Buffer out = {.arena = arena};
    for (const char *end = at + length; at < end; at++) {
        if (*at == '~' && str_has_char("01", at[1])) {
            at++;
            buffer_char(&out, *at == '0' ? '~' : '/');
        } else if (*at == '%' && isxdigit((unsigned char)at[1]) && isxdigit((unsigned char)at[2])) {
            buffer_char(&out, (char)strtol((char[]){at[1], at[2], '\0'}, NULL, 16));
            at += 2;
        } else {
            buffer_char(&out, *at);
        }
    }
    return buffer_text(&out);
}

static SchemaTarget follow_pointer(Arena *arena, SchemaTarget at, const char *pointer) {
    while (at.schema && *pointer == '/') {
        size_t length = strcspn(++pointer, "/");
        const char *key = unescape(arena, pointer, length);
        char *end;
        size_t position = strtoul(key, &end, 10);
        at.base = schema_base(arena, at.schema, at.base);
        if (at.schema->kind == VALUE_ARRAY && *key && !*end && position < at.schema->count)
            at.schema = at.schema->items[position].value;
        else
            at.schema = value_get(at.schema, key);
        pointer += length;
    }
    if (*pointer)
        return (SchemaTarget){0};
    return at;
}

static const SchemaTarget *find(SchemaDocument *document, const char *uri) {
    if (!document->indexed) {
        document->indexed = true;
        index_ids(document, document->root, "");
    }
    if (str_eq(uri, DRAFT_4) && !map_get(&document->by_uri, uri)) {
        char *text = str_copy(document->arena, schema_of_schemas);
        for (char *at = text; (at = strchr(at, '\''));)
            *at = '"';
        name_schema(document, DRAFT_4, json_read_text(document->arena, text), "");
    }
    return map_get(&document->by_uri, uri);
}

SchemaTarget schema_follow(SchemaDocument *document, const char *base, const char *reference) {
    Arena *arena = document->arena;
    const char *uri = reference;
    if (*base || reference[0] != '#' || !reference[1])
        uri = resolve_uri(arena, base, reference);
    const char *fragment = uri + strcspn(uri, "#");
    if (*fragment && fragment[1] != '/') { // a name that some schema has as its "id"
        const SchemaTarget *named = find(document, uri);
        if (!named)
            return (SchemaTarget){0};
        return *named;
    }
    const SchemaTarget root = {document->root, ""};
    const SchemaTarget *start = &root;
    if (fragment != uri)
        start = find(document, str_slice(arena, uri, (size_t)(fragment - uri)));
    if (!start)
        return (SchemaTarget){0};
    if (!*fragment || str_eq(fragment, "#/"))
        return *start;
    return follow_pointer(arena, *start, fragment + 1);
}

bool schema_has_reference(const Value *schema) {
    for (size_t i = 0; i < value_count(schema); i++)
        if (str_eq(schema->items[i].key, "$ref") || schema_has_reference(schema->items[i].value))
            return true;
    return false;
}
