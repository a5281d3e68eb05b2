#include "syntax/document.h"

#include "syntax/json_read.h"
#include "syntax/yaml_read.h"

// Whether the comment opener at `at` is, to a reader of YAML, part of a comment or of a value.
static bool is_accidental(const char *text, size_t at, size_t end) {
    bool in_word = at && !str_has_char(" \t\r\n,{}[]\"/", text[at - 1]) &&
                   !(text[at - 1] == ':' && text[at + 1] == '*');
    bool in_yaml_comment = false;
    for (size_t i = at; i > 0 && at - i < 1024 && !str_has_char("\r\n", text[i - 1]); i--)
        in_yaml_comment |= text[i - 1] == '#' && (i == 1 || str_has_char(" \t\r\n", text[i - 2]));
    if (in_yaml_comment)
        return memchr(text + at, '\n', end - at) != NULL; // harmless while it stays on its line
    return in_word && !str_has_char(" \t", text[at + 2]);
}

static const char *describe_dropped(Arena *arena, Source *source, size_t at, size_t end) {
    if (source->text[at + 1] == '/')
        return "the rest of the line";
    if (end >= source->length)
        return "the rest of the file";
    return str_format(arena, "all up to the */ on line %u",
                      site_place(site_at(source, end, 0)).line);
}

static void warn_dropped(Source *source, size_t at, size_t end, Diagnostics *diagnostics) {
    Site site = site_at(source, at, at + 2);
    Diagnostic *warning = DIAG_WARNING(
        diagnostics, CODE_LOST_TEXT, site, "ESLint takes this %.2s for a comment, and drops %s",
        source->text + at, describe_dropped(diagnostics->arena, source, at, end));
    diag_note(warning, "It removes JavaScript comments from a file with no extension before it "
                       "reads the YAML, even inside # comments and unquoted values.");
    diag_help(warning, "rename the file to .eslintrc.yaml, or put the text in double quotes");
}

static size_t comment_end(const char *text, size_t at, size_t length) {
    if (text[at + 1] == '/')
        return at + strcspn(text + at, "\r\n");
    const char *close = str_search(text + at + 2, length - at - 2, "*/");
    if (!close)
        return length;
    return (size_t)(close - text) + 2;
}

// Blanks comments exactly where ESLint does: anywhere outside double quotes.
static char *blank_comments(Arena *arena, Source *source, Diagnostics *diagnostics) {
    char *text = str_slice(arena, source->text, source->length);
    bool quoted = false, escaped = false;
    for (size_t at = 0; at < source->length; at++) {
        if (text[at] == '"' && !escaped)
            quoted = !quoted;
        escaped = text[at] == '\\' && !escaped;
        if (quoted || text[at] != '/' || !str_has_char("/*", text[at + 1]))
            continue;
        size_t end = comment_end(text, at, source->length);
        if (diagnostics->list.count < 20 && is_accidental(source->text, at, end))
            warn_dropped(source, at, end, diagnostics);
        for (; at < end; at++)
            if (!str_has_char("\t\r\n", text[at]))
                text[at] = ' ';
        at--;
    }
    return text;
}

// Writes two spaces for each tab of the indentation.
static Buffer untab(Arena *arena, const char *text, size_t length) {
    Buffer out = {.arena = arena};
    bool indentation = true;
    for (size_t at = 0; at < length; at++) {
        if (indentation && text[at] == '\t')
            buffer_add(&out, "  ");
        else
            buffer_char(&out, text[at]);
        indentation =
            str_has_char("\r\n", text[at]) || (indentation && str_has_char(" \t", text[at]));
    }
    return out;
}

static Value *read_yaml(Arena *arena, Source *source, const char *text, Diagnostics *diagnostics) {
    Diagnostics *first_try = diagnostics_new(arena);
    YamlReading reading = yaml_read(arena, source, text, first_try);
    if (!reading.tab_indented) {
        diag_add_all(diagnostics, first_try);
        return reading.value;
    }
    Place tab = site_place(LAST(first_try->list)->site);
    Buffer spaced = untab(arena, text, source->length);
    const char *label = source->label;
    *source = *source_new(arena, source->path, spaced.data, spaced.length);
    source->label = label;
    Diagnostic *warning =
        DIAG_WARNING(diagnostics, CODE_ESLINT_REFUSES, site_at_line(source, tab.line, tab.column),
                     "this YAML is indented with tabs, which ESLint refuses");
    diag_note(warning, "Each tab was read as two spaces.");
    diag_help(warning, "indent with spaces");
    return yaml_read(arena, source, source->text, diagnostics).value;
}

static Value *read_json(Arena *arena, Source *source, Diagnostics *diagnostics) {
    Value *value = json_read(arena, source, diagnostics);
    if (!value_is(value, VALUE_UNDEFINED))
        return value;
    diag_help(DIAG_WARNING(diagnostics, CODE_ESLINT_REFUSES, ((Site){source, NULL}),
                           "this file is empty, and ESLint refuses an empty JSON file"),
              "write {} in it");
    return value_new(arena, VALUE_OBJECT);
}

static bool has_repeated_key(const Diagnostics *of_json) {
    for (size_t i = 0; i < of_json->list.count; i++)
        if (of_json->list.items[i]->code == CODE_LOST_TEXT)
            return true;
    return false;
}

// ESLint reads a bare .eslintrc as YAML. Most are JSON, for which the JSON reader has the better
// messages.
static Value *read_either(Arena *arena, Source *source, Diagnostics *diagnostics) {
    Diagnostics *as_json = diagnostics_new(arena), *as_yaml = diagnostics_new(arena);
    const char *text = blank_comments(arena, source, as_yaml);
    bool is_broken_json = false;
    if (text[strspn(text, " \t\r\n")] == '{') {
        Value *json = json_read(arena, source, as_json);
        // YAML refuses a repeated key, so such a file is left to the YAML reader.
        if (json && !has_repeated_key(as_json)) {
            diag_add_all(diagnostics, as_json);
            return json;
        }
        is_broken_json = !json;
    }
    Value *value = read_yaml(arena, source, text, as_yaml);
    if (!value && is_broken_json)
        diag_add_all(diagnostics, as_json);
    else
        diag_add_all(diagnostics, as_yaml);
    return value;
}

bool document_warn_undecodable(Source *source, const Value *value, Diagnostics *diagnostics) {
    static const char replacement[] = "\xEF\xBF\xBD";
    const Span *span = NULL;
    if (value_text(value) && strstr(value->text, replacement))
        span = &value->span;
    for (size_t i = 0; !span && i < value_count(value); i++) {
        const Member *member = &value->items[i];
        if (member->key && strstr(member->key, replacement))
            span = &member->key_span;
        else if (document_warn_undecodable(source, member->value, diagnostics))
            return true;
    }
    if (span)
        diag_help(DIAG_WARNING(diagnostics, CODE_LOST_TEXT, ((Site){source, span}),
                               "this text is not UTF-8, so ESLint reads U+FFFD for its letters"),
                  "save the file as UTF-8, not in a legacy code page");
    return span != NULL;
}

Value *document_read(Arena *arena, Source *source, DocumentFormat format,
                     Diagnostics *diagnostics) {
    Value *value;
    if (format == DOCUMENT_JSON)
        value = read_json(arena, source, diagnostics);
    else if (format == DOCUMENT_YAML)
        value = read_yaml(arena, source, source->text, diagnostics);
    else
        value = read_either(arena, source, diagnostics);
    if (value && str_search(source->text, source->length, "\xEF\xBF\xBD"))
        document_warn_undecodable(source, value, diagnostics);
    if (value && format != DOCUMENT_JSON && !value_truthy(value))
        return value_new(arena, VALUE_OBJECT);
    return value;
}
