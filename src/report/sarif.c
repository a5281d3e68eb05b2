#include "report/report.h"

#include "diag/codes.h"
#include "syntax/json_write.h"

#include <ctype.h>

static const char *encode_uri(Arena *arena, const char *path) {
    Buffer out = {.arena = arena};
    buffer_add(&out, path[0] == '/' ? "file://" : "");
    for (; *path; path++) {
        unsigned char byte = (unsigned char)*path;
        if ((byte < 0x80 && isalnum(byte)) || strchr("/-._~", byte))
            buffer_char(&out, *path);
        else
            buffer_format(&out, "%%%02X", byte);
    }
    return buffer_text(&out);
}

// In a SARIF message, "[text](target)" is a link, so brackets that could form one are escaped.
static const char *plain_text(Arena *arena, const char *text) {
    Buffer out = {.arena = arena};
    for (bool link = strstr(text, "](") != NULL; *text; text++) {
        if (link && strchr("[]\\", *text))
            buffer_char(&out, '\\');
        buffer_char(&out, *text);
    }
    return buffer_text(&out);
}

static const char *whole_message(Arena *arena, const Value *diagnostic) {
    Strings lines = value_texts(arena, value_get(diagnostic, "message"));
    Strings notes = value_texts(arena, value_get(diagnostic, "notes")),
            suggestions = value_texts(arena, value_get(diagnostic, "suggestions"));
    for (size_t i = 0; i < notes.count; i++)
        PUSH(arena, lines, notes.items[i]);
    if (suggestions.count)
        PUSH(arena, lines,
             str_concat(arena, "Did you mean: ", strings_join(arena, suggestions, ", "), ""));
    if (value_get_text(diagnostic, "help"))
        PUSH(arena, lines, str_concat(arena, "help: ", value_get_text(diagnostic, "help"), ""));
    return plain_text(arena, strings_join(arena, lines, "\n"));
}

static void add_location(Arena *arena, const Value *diagnostic, Value *result) {
    static const char *const keys[][2] = {{"line", "startLine"},
                                          {"column", "startColumn"},
                                          {"endLine", "endLine"},
                                          {"endColumn", "endColumn"}};
    const char *file = value_get_text(diagnostic, "file");
    if (!value_truthy(value_get(diagnostic, "inFile")))
        return;
    Value *location =
        value_add(arena, value_add(arena, result, "locations", VALUE_ARRAY), NULL, VALUE_OBJECT);
    Value *physical = value_add(arena, location, "physicalLocation", VALUE_OBJECT);
    Value *artifact = value_add(arena, physical, "artifactLocation", VALUE_OBJECT);
    value_set_text(arena, artifact, "uri", encode_uri(arena, file));
    if (file[0] != '/')
        value_set_text(arena, artifact, "uriBaseId", "SRCROOT");
    Value *region =
        count_at(diagnostic, "line") ? value_add(arena, physical, "region", VALUE_OBJECT) : NULL;
    for (size_t i = 0; region && i < COUNT_OF(keys); i++)
        value_set(arena, region, keys[i][1], value_get(diagnostic, keys[i][0]));
}

static void add_driver(Arena *arena, Value *run) {
    Value *driver =
        value_add(arena, value_add(arena, run, "tool", VALUE_OBJECT), "driver", VALUE_OBJECT);
    value_set_text(arena, driver, "name", "eslint-resolve");
    value_set_text(arena, driver, "version", ESLR_VERSION);
    Value *rules = value_add(arena, driver, "rules", VALUE_ARRAY);
    for (Code code = 0; code < CODE_COUNT; code++) {
        Value *rule = value_add(arena, rules, NULL, VALUE_OBJECT);
        value_set_text(arena, rule, "id", code_name(code));
        value_set_text(arena, value_add(arena, rule, "shortDescription", VALUE_OBJECT), "text",
                       code_meaning(code));
    }
}

void report_sarif(Buffer *out, const Value *document, const char *cwd) {
    Arena *arena = out->arena;
    Value *log = value_new(arena, VALUE_OBJECT);
    value_set_text(arena, log, "$schema", "https://json.schemastore.org/sarif-2.1.0.json");
    value_set_text(arena, log, "version", "2.1.0");
    Value *run = value_add(arena, value_add(arena, log, "runs", VALUE_ARRAY), NULL, VALUE_OBJECT);
    add_driver(arena, run);
    Value *base = value_add(arena, value_add(arena, run, "originalUriBaseIds", VALUE_OBJECT),
                            "SRCROOT", VALUE_OBJECT);
    value_set_text(arena, base, "uri",
                   encode_uri(arena, str_concat(arena, cwd, cwd[1] ? "/" : "", "")));
    value_set_text(arena, run, "columnKind", "unicodeCodePoints");
    Value *results = value_add(arena, run, "results", VALUE_ARRAY);
    const Value *diagnostics = value_get(document, "diagnostics");
    for (size_t i = 0; i < diagnostics->count; i++) {
        const Value *diagnostic = diagnostics->items[i].value;
        Value *result = value_add(arena, results, NULL, VALUE_OBJECT);
        value_set(arena, result, "ruleId", value_get(diagnostic, "code"));
        value_set(arena, result, "level", value_get(diagnostic, "level"));
        value_set_text(arena, value_add(arena, result, "message", VALUE_OBJECT), "text",
                       whole_message(arena, diagnostic));
        add_location(arena, diagnostic, result);
    }
    json_write(out, log);
    buffer_char(out, '\n');
}
