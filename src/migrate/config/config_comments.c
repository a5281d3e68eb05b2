#include "migrate/config/config_comments.h"

#include "base/path.h"
#include "syntax/js_scan.h"

#define BLANKS " \t\r"

// These speak to ESLint or TypeScript about the old file, and would be wrong in the new one.
static bool is_directive(const char *line, bool in_block) {
    static const char *const starts[] = {
        "eslint-env ", "eslint-disable",  "eslint-enable",        "@type ",
        "@ts-",        "prettier-ignore", "yaml-language-server:"};
    for (size_t i = 0; i < COUNT_OF(starts); i++)
        if (str_starts(line, starts[i]))
            return true;
    return in_block && (str_starts(line, "eslint ") || str_starts(line, "global "));
}

static void add_remark(Remarks *r, Span span) {
    const char *text = r->text + span.start;
    size_t length = span.end - span.start, opening = text[0] == '#' ? 1 : 2;
    bool is_block = text[0] == '/' && text[1] == '*';
    size_t closing = is_block && length >= 4 ? 2 : 0;
    Strings lines =
        str_split(r->arena, str_slice(r->arena, text + opening, length - opening - closing), '\n');
    Remark remark = {.span = span};
    for (size_t i = 0; i < lines.count; i++) {
        const char *line = lines.items[i];
        if (is_block)
            line += strspn(line, BLANKS "*");
        char *plain = str_trim(r->arena, line, strlen(line));
        for (char *tab = plain; (tab = strchr(tab, '\t'));)
            *tab = ' ';
        if (!is_directive(plain, is_block) && (*plain || !is_block))
            PUSH(r->arena, remark.lines, plain);
    }
    if (!lines.count && !is_block)
        PUSH(r->arena, remark.lines, "");
    PUSH(r->arena, r->list, remark);
}

static size_t line_end(const Remarks *r, size_t at) {
    const char *end = memchr(r->text + at, '\n', r->length - at);
    return end ? (size_t)(end - r->text) : r->length;
}

// A quote opens a scalar only where one can start.
static size_t skip_quoted(const Remarks *r, size_t at) {
    size_t before = at;
    while (before && str_has_char(BLANKS, r->text[before - 1]))
        before--;
    if (before && !str_has_char("\n:-[{,?", r->text[before - 1]))
        return at;
    char quote = r->text[at];
    for (at++; at < r->length && r->text[at] != quote; at++)
        if (quote == '"' && r->text[at] == '\\')
            at++;
    return at;
}

static size_t indentation_at(const Remarks *r, size_t at) {
    while (at && r->text[at - 1] != '\n')
        at--;
    return strspn(r->text + at, " ");
}

// A scalar that starts with | or > goes on while its lines are indented further than that one.
static size_t skip_block_scalar(const Remarks *r, size_t at) {
    size_t header = at + 1 + strspn(r->text + at + 1, "+-0123456789" BLANKS);
    if (r->text[header] != '\n')
        return at;
    size_t outer = indentation_at(r, at);
    for (at = header; at + 1 < r->length; at = line_end(r, at + 1)) {
        size_t spaces = strspn(r->text + at + 1, " ");
        if (spaces <= outer && !str_has_char("\r\n", r->text[at + 1 + spaces]))
            break;
    }
    return at;
}

static void scan_yaml(Remarks *r) {
    for (size_t at = 0; at < r->length; at++) {
        char c = r->text[at];
        bool after_blank = !at || str_has_char(BLANKS "\n", r->text[at - 1]);
        if (c == '"' || c == '\'') {
            at = skip_quoted(r, at);
        } else if (after_blank && (c == '|' || c == '>')) {
            at = skip_block_scalar(r, at);
        } else if (after_blank && c == '#') {
            size_t end = line_end(r, at);
            add_remark(r, (Span){.start = (uint32_t)at, .end = (uint32_t)end});
            at = end;
        }
    }
}

static void scan_script(Remarks *r) {
    Tokens comments = {0};
    js_scan(r->arena, r->text, 0, r->length, SCAN_COMMENTS, &comments);
    for (size_t i = 0; i < comments.count; i++)
        if (r->text[comments.items[i].span.start] == '/')
            add_remark(r, comments.items[i].span);
}

Remarks *remarks_read(Arena *arena, Host *host, Source *source) {
    Remarks *r = NEW(arena, Remarks);
    *r = (Remarks){.arena = arena, .text = ""};
    if (source)
        host_locate(host, source);
    if (!source || !source->path || !source->text)
        return r;
    r->text = source->text;
    r->length = source->length;
    const char *extension = path_extension(source->path);
    bool is_bare_json = !*extension && str_has_char("{/", r->text[strspn(r->text, BLANKS "\n")]);
    bool is_yaml = str_among(extension, WORDS(".yaml", ".yml", "")) && !is_bare_json;
    if (is_yaml)
        scan_yaml(r);
    else
        scan_script(r);
    return r;
}

// The position of the first comment that starts at or after an offset.
static size_t first_from(const Remarks *r, size_t offset) {
    size_t low = 0, high = r->list.count;
    while (low < high) {
        size_t middle = low + (high - low) / 2;
        if (r->list.items[middle].span.start < offset)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

// Moves `*at` back over these characters. If that brings it to the end of the comment before the
// one at position `*next`, it moves both to that comment, and returns true.
static bool back_over_comment(const Remarks *r, size_t *at, size_t *next, const char *characters) {
    const Span *before = *next ? &r->list.items[*next - 1].span : NULL;
    size_t floor = before ? before->end : 0;
    while (*at > floor && str_has_char(characters, r->text[*at - 1]))
        --*at;
    if (!before || *at != floor)
        return false;
    *at = before->start;
    --*next;
    return true;
}

Span remarks_key_of(const Remarks *r, const Value *value) {
    size_t at = value->span.start, next = first_from(r, at);
    if (!value->span.end || at > r->length)
        return (Span){0};
    while (back_over_comment(r, &at, &next, BLANKS "\n"))
        continue;
    if (!at || r->text[--at] != ':')
        return (Span){0};
    size_t end = at;
    while (at && !str_has_char(BLANKS "\n{,/", r->text[at - 1]))
        at--;
    return (Span){.start = (uint32_t)at, .end = (uint32_t)end};
}

static bool starts_line(const Remarks *r, size_t at) {
    while (at && str_has_char(BLANKS, r->text[at - 1]))
        at--;
    return !at || r->text[at - 1] == '\n';
}

Strings remarks_between(Remarks *r, size_t start, size_t end) {
    Strings lines = {0};
    for (size_t i = first_from(r, start); i < r->list.count && r->list.items[i].span.start < end;
         i++) {
        Remark *remark = &r->list.items[i];
        for (size_t j = 0; j < remark->lines.count && !remark->taken; j++)
            PUSH(r->arena, lines, remark->lines.items[j]);
        remark->taken = true;
    }
    return lines;
}

Strings remarks_above(Remarks *r, Span span) {
    size_t at = span.start, next = first_from(r, at), first = at;
    if (!span.end || at > r->length)
        return (Strings){0};
    // The dash is that of an item in YAML. A comment that ends a line of code is about that code.
    while (back_over_comment(r, &at, &next, BLANKS "\n-") &&
           (starts_line(r, at) || line_end(r, at) > span.start))
        first = at;
    return remarks_between(r, first, span.start);
}

const char *remarks_beside(Remarks *r, Span span) {
    size_t next = first_from(r, span.end);
    if (!span.end || next == r->list.count)
        return NULL;
    size_t start = r->list.items[next].span.start;
    if (strspn(r->text + span.end, BLANKS ",:[{") < start - span.end)
        return NULL;
    Strings lines = remarks_between(r, start, start + 1);
    if (!lines.count)
        return NULL;
    return strings_join(r->arena, lines, " ");
}

Strings remarks_inside(Remarks *r, const Value *value) {
    Span span = value->span;
    if (!span.end || span.end > r->length)
        return (Strings){0};
    if (str_has_char("[{", r->text[span.start]))
        return remarks_between(r, span.start, span.end);
    // A YAML block ends only where the next thing starts. Its own comments are indented as it is.
    size_t end = 0;
    if (value_count(value))
        end = value->items[value->count - 1].value->span.start;
    size_t column = indentation_at(r, span.start);
    for (size_t i = first_from(r, end);
         end && value->kind == VALUE_OBJECT && column && i < r->list.count; i++) {
        size_t start = r->list.items[i].span.start;
        if (start >= span.end || (starts_line(r, start) && indentation_at(r, start) < column))
            break;
        if (starts_line(r, start))
            end = start + 1;
    }
    return remarks_between(r, span.start, end);
}
