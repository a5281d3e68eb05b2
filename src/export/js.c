#include "export/exporter.h"

#include "base/path.h"
#include "base/regex.h"
#include "base/utf8.h"
#include "syntax/json_write.h"

#include <ctype.h>

enum { LINE_WIDTH = 100, INDENT = 2 };

// Code is an opaque value with `truth` set, which no other opaque value has.
Value *js_code(Arena *arena, const char *code) {
    Value *value = value_new(arena, VALUE_OPAQUE);
    value->text = code;
    value->truth = true;
    return value;
}

bool js_holds_code(const Value *value) {
    for (size_t i = 0; i < value_count(value); i++)
        if (js_holds_code(value->items[i].value))
            return true;
    return value_is(value, VALUE_FUNCTION) || value_is(value, VALUE_OPAQUE);
}

void js_comment(Buffer *out, size_t indent, const char *text) {
    Strings words = str_split(out->arena, utf8_printable(out->arena, text), ' ');
    for (size_t i = 0; i < words.count;) {
        size_t start = out->length;
        buffer_repeat(out, ' ', indent);
        buffer_add(out, "//");
        do
            buffer_format(out, " %s", words.items[i++]);
        while (i < words.count && out->length - start + strlen(words.items[i]) < LINE_WIDTH);
        buffer_char(out, '\n');
    }
}

const char *js_call(Exporter *e, const char *helper, const char *arguments) {
    strings_add_once(e->arena, &e->helpers, helper);
    return str_format(e->arena, "%s(%s)", helper, arguments);
}

const char *js_not_exported(Exporter *e, Site site, const char *message, const char *help) {
    diag_help(DIAG_WARNING(e->diagnostics, CODE_NOT_EXPORTED, site, "%s", message), "%s", help);
    return str_concat(e->arena, "Not exported: ", message, ".");
}

// The directory, at or above the project, that a path in the config was most likely built from.
static const char *anchor_in(const Exporter *e, const Context *context, const char *text) {
    const char *anchors[] = {e->base, e->home, context->section->array->root->base, e->host->cwd};
    for (size_t i = 0; i < COUNT_OF(anchors); i++) {
        const char *at = anchors[i][1] ? strstr(text, anchors[i]) : NULL;
        if (at && strchr("/", at[strlen(anchors[i])]) &&
            (at == text || !isalnum((unsigned char)at[-1])))
            return at;
    }
    // Elsewhere, a path counts if it exists and is near the project rather than a system's own.
    const char *shown = text[0] == '/' ? path_display(e->arena, e->base, text) : text;
    bool near =
        shown != text && fs_kind(&e->host->fs, path_resolve(e->arena, "/", text)) != FS_MISSING;
    return near ? text : NULL;
}

static const char *string_code(Exporter *e, const char *text, const Context *context) {
    if (!context || !strchr(text, '/'))
        return json_quote(e->arena, text);
    if (text[0] == '/' && strstr(text, "/node_modules/") &&
        (e->host->plug_and_play ||
         fs_kind(&e->host->fs, path_resolve(e->arena, "/", text)) == FS_FILE))
        return js_call(e, "locate", modules_route(e, context->section, NULL, text, text));
    const char *path = anchor_in(e, context, text);
    if (!path)
        return json_quote(e->arena, text);
    const char *relative = path_relative(e->arena, e->home, path_resolve(e->arena, "/", path));
    relative = str_concat(e->arena, *relative ? relative : ".", str_ends(path, "/") ? "/" : "", "");
    const char *call = js_call(e, "here", json_quote(e->arena, relative));
    if (path == text)
        return call;
    return str_concat(e->arena,
                      json_quote(e->arena, str_slice(e->arena, text, (size_t)(path - text))), " + ",
                      call);
}

static const char *key_code(Exporter *e, const char *key, const Context *context) {
    if (str_starts(key, JS_SPREAD))
        return "...";
    bool plain = *key && !isdigit((unsigned char)*key) && !str_eq(key, "__proto__");
    for (const char *at = key; plain && *at; at++)
        plain =
            (unsigned char)*at < 0x80 && (isalnum((unsigned char)*at) || *at == '_' || *at == '$');
    const char *code = plain ? key : string_code(e, key, context);
    bool computed = !plain && (str_eq(key, "__proto__") || !str_ends(code, "\""));
    return str_concat(e->arena, computed ? "[" : "", code, computed ? "]: " : ": ");
}

static const char *regex_code(Arena *arena, const char *text) {
    const char *flags = strrchr(text, '/');
    if (!flags || flags == text)
        return json_quote(arena, text);
    const char *source = str_slice(arena, text + 1, (size_t)(flags - text - 1));
    bool literal = *source && *source != '*' && utf8_printable(arena, text) == text &&
                   regex_compile(arena, source);
    return literal ? text
                   : str_format(arena, "new RegExp(%s, %s)", json_quote(arena, source),
                                json_quote(arena, flags + 1));
}

static const char *placeholder(Exporter *e, const Value *value, const Context *context) {
    const char *kind = value->kind == VALUE_FUNCTION ? "a function" : value->text;
    js_not_exported(e, context->site,
                    str_format(e->arena, "%s in %s cannot be written out", kind, context->what),
                    "copy it into the exported file by hand, where the comment marks its place");
    return str_format(e->arena, "undefined /* not exported: %s */", kind);
}

// NULL for an array or object that is written out.
static const char *scalar_code(Exporter *e, const Value *value, const Context *context) {
    if (value->identity && str_ends(value->identity, "#exports") && context) {
        const char *file =
            str_slice(e->arena, value->identity, strlen(value->identity) - strlen("#exports"));
        return js_call(e, "load", modules_route(e, context->section, NULL, file, file));
    }
    switch (value->kind) {
    case VALUE_ARRAY:
    case VALUE_OBJECT: return NULL;
    case VALUE_STRING: return string_code(e, value->text, context);
    case VALUE_REGEX: return regex_code(e->arena, value->text);
    case VALUE_DATE:
        return str_concat(e->arena, "new Date(", json_quote(e->arena, value->text), ")");
    case VALUE_FUNCTION:
    case VALUE_OPAQUE:
        return value->truth || !context ? value->text : placeholder(e, value, context);
    default: return json_describe(e->arena, value);
    }
}

// Gives up, returning false, once the line is too long.
static bool write_inline(Exporter *e, Buffer *out, const Value *value, size_t limit,
                         const Context *context) {
    const char *code = scalar_code(e, value, context);
    bool object = value->kind == VALUE_OBJECT;
    buffer_add(out, code ? code : !object ? "[" : value->count ? "{ " : "{");
    for (size_t i = 0; !code && i < value->count; i++) {
        buffer_add(out, i ? ", " : "");
        buffer_add(out, object ? key_code(e, value->items[i].key, context) : "");
        if (out->length > limit || !write_inline(e, out, value->items[i].value, limit, context))
            return false;
    }
    buffer_add(out, code ? "" : !object ? "]" : value->count ? " }" : "}");
    return out->length <= limit;
}

void js_write(Exporter *e, Buffer *out, const Value *value, size_t indent, const Context *context) {
    size_t start = out->length, line = start;
    while (line && out->data[line - 1] != '\n')
        line--;
    if (write_inline(e, out, value, line + LINE_WIDTH - 1, context) ||
        scalar_code(e, value, context))
        return;
    buffer_truncate(out, start);
    buffer_add(out, value->kind == VALUE_OBJECT ? "{\n" : "[\n");
    for (size_t i = 0; i < value->count; i++)
        js_write_member(e, out, value->items[i].key, value->items[i].value, indent + INDENT,
                        context);
    buffer_repeat(out, ' ', indent);
    buffer_char(out, value->kind == VALUE_OBJECT ? '}' : ']');
}

void js_write_member(Exporter *e, Buffer *out, const char *key, const Value *value, size_t indent,
                     const Context *context) {
    buffer_repeat(out, ' ', indent);
    buffer_add(out, key ? key_code(e, key, context) : "");
    js_write(e, out, value, indent, context);
    buffer_add(out, ",\n");
}
