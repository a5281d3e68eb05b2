#include "generate/js.h"

#include "base/path.h"
#include "base/regex.h"
#include "base/utf8.h"
#include "generate/ascii.h"
#include "generate/routes.h"
#include "syntax/json_write.h"

enum { LINE_WIDTH = 100 };

Value *js_code(Arena *arena, const char *code) {
    Value *value = value_new(arena, VALUE_CODE);
    value->text = code;
    return value;
}

const char *js_member(Arena *arena, const char *object, const char *key) {
    bool is_name = is_letter(*key);
    for (const char *at = key; *at; at++)
        is_name &= is_letter_or_digit(*at);
    if (is_name)
        return str_concat(arena, object, ".", key);
    return str_format(arena, "%s[%s]", object, json_quote(arena, key));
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

// What a string names if all of it is an absolute path; otherwise NULL.
static const char *whole_path(const Generator *generator, const char *text) {
    if (!path_is_absolute(text))
        return NULL;
    return path_resolve(generator->arena, generator->base, text);
}

// Where a path starts in the text, if it was most likely built from a directory of the project.
// Both have forward slashes.
static const char *path_in(const Generator *generator, const ValueOwner *owner, const char *text) {
    const char *anchors[] = {generator->base, generator->home, owner->section->array->root->base,
                             generator->host->cwd};
    for (size_t i = 0; i < COUNT_OF(anchors); i++) {
        if (path_is_root(anchors[i]))
            continue;
        const char *at = strstr(text, anchors[i]);
        if (at && strchr("/", at[strlen(anchors[i])]) &&
            (at == text || !is_letter_or_digit(at[-1])))
            return at;
    }
    // Elsewhere, a path counts if it exists and is near the project rather than a system's own.
    const char *path = whole_path(generator, text);
    bool is_near = path && !path_is_absolute(path_display(generator->arena, generator->base, path));
    if (is_near && fs_kind(&generator->host->fs, path) != FS_MISSING)
        return text;
    return NULL;
}

static const char *string_code(Generator *generator, const char *written, const ValueOwner *owner) {
    Arena *arena = generator->arena;
    const char *text = path_with_slashes(arena, written);
    if (!owner || !strchr(text, '/'))
        return json_quote(arena, written);
    const char *file = NULL;
    if (strstr(text, "/node_modules/"))
        file = whole_path(generator, text);
    if (file && (generator->host->plug_and_play || fs_kind(&generator->host->fs, file) == FS_FILE))
        return generator_call(generator, "locate",
                              routes_arguments(generator, owner->section, NULL, file, file));
    const char *path = path_in(generator, owner, text);
    if (!path)
        return json_quote(arena, written);
    const char *relative =
        path_relative(arena, generator->home, path_resolve(arena, generator->base, path));
    if (path_is_absolute(relative)) // on another drive
        return json_quote(arena, written);
    if (!*relative)
        relative = ".";
    if (str_ends(path, "/"))
        relative = str_concat(arena, relative, "/", "");
    const char *call = generator_call(generator, "here", json_quote(arena, relative));
    if (path == text)
        return call;
    return str_concat(arena, json_quote(arena, str_slice(arena, written, (size_t)(path - text))),
                      " + ", call);
}

const char *js_key(Generator *generator, const char *key, const ValueOwner *owner) {
    if (str_starts(key, JS_SPREAD))
        return "...";
    bool plain = *key && !is_digit(*key) && !str_eq(key, "__proto__");
    for (const char *at = key; plain && *at; at++)
        plain = is_letter_or_digit(*at) || *at == '_' || *at == '$';
    if (plain)
        return str_concat(generator->arena, key, ": ", "");
    const char *code = string_code(generator, key, owner);
    if (str_eq(key, "__proto__") || !str_ends(code, "\""))
        return str_concat(generator->arena, "[", code, "]: ");
    return str_concat(generator->arena, code, ": ", "");
}

static const char *regex_code(Arena *arena, const char *text) {
    const char *flags = strrchr(text, '/');
    if (!flags || flags == text)
        return json_quote(arena, text);
    const char *source = str_slice(arena, text + 1, (size_t)(flags - text - 1));
    bool literal = *source && *source != '*' && utf8_printable(arena, text) == text &&
                   regex_compile(arena, source);
    if (literal)
        return text;
    return str_format(arena, "new RegExp(%s, %s)", json_quote(arena, source),
                      json_quote(arena, flags + 1));
}

static const char *placeholder(Generator *generator, const Value *value, const ValueOwner *owner) {
    const char *kind = value->kind == VALUE_FUNCTION ? "a function" : value->text;
    generator_leave_out(
        generator, owner->site,
        str_format(generator->arena, "%s in %s cannot be written out", kind, owner->what),
        "copy it into the exported file by hand, where the comment marks its place");
    return str_format(generator->arena, "undefined /* not exported: %s */", kind);
}

const char *js_scalar(Generator *generator, const Value *value, const ValueOwner *owner) {
    if (value->identity && str_ends(value->identity, "#exports") && owner) {
        const char *file = str_slice(generator->arena, value->identity,
                                     strlen(value->identity) - strlen("#exports"));
        return generator_call(generator, "load",
                              routes_arguments(generator, owner->section, NULL, file, file));
    }
    switch (value->kind) {
    case VALUE_ARRAY:
    case VALUE_OBJECT: return NULL;
    case VALUE_STRING: return string_code(generator, value->text, owner);
    case VALUE_REGEX: return regex_code(generator->arena, value->text);
    case VALUE_DATE:
        return str_concat(generator->arena, "new Date(", json_quote(generator->arena, value->text),
                          ")");
    case VALUE_CODE: return value->text;
    case VALUE_FUNCTION:
    case VALUE_OPAQUE: return owner ? placeholder(generator, value, owner) : value->text;
    default: return json_describe(generator->arena, value);
    }
}

static JsNode *node_of(Generator *generator, const char *key, const Value *value,
                       const ValueOwner *owner) {
    const char *key_code = key ? js_key(generator, key, owner) : NULL;
    const char *code = js_scalar(generator, value, owner);
    JsNode *node;
    if (code)
        node = js_node_word(generator->arena, code);
    else if (value->kind == VALUE_OBJECT)
        node = js_node_object(generator->arena);
    else
        node = js_node_array(generator->arena);
    node->key = key_code;
    node->is_regular = true;
    for (size_t i = 0; !code && i < value->count; i++) {
        JsNode *item = node_of(generator, value->items[i].key, value->items[i].value, owner);
        PUSH(generator->arena, node->items, item);
    }
    return node;
}

void js_write(Generator *generator, Buffer *out, const Value *value, size_t indent,
              const ValueOwner *owner) {
    layout_write(out, node_of(generator, NULL, value, owner), indent);
}

void js_write_member(Generator *generator, Buffer *out, const char *key, const Value *value,
                     size_t indent, const ValueOwner *owner) {
    layout_write_item(out, node_of(generator, key, value, owner), indent);
}
