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

static void add_comment(ConfigComments *comments, Span span) {
    const char *text = comments->text + span.start;
    size_t length = span.end - span.start, opening = text[0] == '#' ? 1 : 2;
    bool is_block = text[0] == '/' && text[1] == '*';
    size_t closing = is_block && length >= 4 ? 2 : 0;
    Strings lines =
        str_split(comments->arena,
                  str_slice(comments->arena, text + opening, length - opening - closing), '\n');
    ConfigComment comment = {.span = span};
    for (size_t i = 0; i < lines.count; i++) {
        const char *line = lines.items[i];
        if (is_block)
            line += strspn(line, BLANKS "*");
        char *plain = str_trim(comments->arena, line, strlen(line));
        for (char *tab = plain; (tab = strchr(tab, '\t'));)
            *tab = ' ';
        if (!is_directive(plain, is_block) && (*plain || !is_block))
            PUSH(comments->arena, comment.lines, plain);
    }
    if (!lines.count && !is_block)
        PUSH(comments->arena, comment.lines, "");
    PUSH(comments->arena, comments->list, comment);
}

static size_t line_end(const ConfigComments *comments, size_t at) {
    const char *end = memchr(comments->text + at, '\n', comments->length - at);
    return end ? (size_t)(end - comments->text) : comments->length;
}

// A quote opens a scalar only where one can start.
static size_t skip_quoted(const ConfigComments *comments, size_t at) {
    size_t before = at;
    while (before && str_has_char(BLANKS, comments->text[before - 1]))
        before--;
    if (before && !str_has_char("\n:-[{,?", comments->text[before - 1]))
        return at;
    char quote = comments->text[at];
    for (at++; at < comments->length && comments->text[at] != quote; at++)
        if (quote == '"' && comments->text[at] == '\\')
            at++;
    return at;
}

static size_t indentation_at(const ConfigComments *comments, size_t at) {
    while (at && comments->text[at - 1] != '\n')
        at--;
    return strspn(comments->text + at, " ");
}

// A scalar that starts with | or > goes on while its lines are indented further than that one.
static size_t skip_block_scalar(const ConfigComments *comments, size_t at) {
    size_t header = at + 1 + strspn(comments->text + at + 1, "+-0123456789" BLANKS);
    if (comments->text[header] != '\n')
        return at;
    size_t outer = indentation_at(comments, at);
    for (at = header; at + 1 < comments->length; at = line_end(comments, at + 1)) {
        size_t spaces = strspn(comments->text + at + 1, " ");
        if (spaces <= outer && !str_has_char("\r\n", comments->text[at + 1 + spaces]))
            break;
    }
    return at;
}

static void scan_yaml(ConfigComments *comments) {
    for (size_t at = 0; at < comments->length; at++) {
        char c = comments->text[at];
        bool after_blank = !at || str_has_char(BLANKS "\n", comments->text[at - 1]);
        if (c == '"' || c == '\'') {
            at = skip_quoted(comments, at);
        } else if (after_blank && (c == '|' || c == '>')) {
            at = skip_block_scalar(comments, at);
        } else if (after_blank && c == '#') {
            size_t end = line_end(comments, at);
            add_comment(comments, (Span){.start = (uint32_t)at, .end = (uint32_t)end});
            at = end;
        }
    }
}

static void scan_script(ConfigComments *comments) {
    Tokens tokens = {0};
    js_scan(comments->arena, comments->text, 0, comments->length, SCAN_COMMENTS, &tokens);
    for (size_t i = 0; i < tokens.count; i++)
        if (comments->text[tokens.items[i].span.start] == '/')
            add_comment(comments, tokens.items[i].span);
}

ConfigComments *config_comments_read(Arena *arena, Host *host, Source *source) {
    ConfigComments *comments = NEW(arena, ConfigComments);
    *comments = (ConfigComments){.arena = arena, .text = ""};
    if (source)
        host_locate(host, source);
    if (!source || !source->path || !source->text)
        return comments;
    comments->text = source->text;
    comments->length = source->length;
    const char *extension = path_extension(source->path);
    bool is_bare_json =
        !*extension && str_has_char("{/", comments->text[strspn(comments->text, BLANKS "\n")]);
    bool is_yaml = str_among(extension, WORDS(".yaml", ".yml", "")) && !is_bare_json;
    if (is_yaml)
        scan_yaml(comments);
    else
        scan_script(comments);
    return comments;
}

// The position of the first comment that starts at or after an offset.
static size_t first_from(const ConfigComments *comments, size_t offset) {
    size_t low = 0, high = comments->list.count;
    while (low < high) {
        size_t middle = low + (high - low) / 2;
        if (comments->list.items[middle].span.start < offset)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

// Moves `*at` back over these characters. If that brings it to the end of the comment before the
// one at position `*next`, it moves both to that comment, and returns true.
static bool back_over_comment(const ConfigComments *comments, size_t *at, size_t *next,
                              const char *characters) {
    const Span *before = *next ? &comments->list.items[*next - 1].span : NULL;
    size_t floor = before ? before->end : 0;
    while (*at > floor && str_has_char(characters, comments->text[*at - 1]))
        --*at;
    if (!before || *at != floor)
        return false;
    *at = before->start;
    --*next;
    return true;
}

Span config_comments_key_of(const ConfigComments *comments, const Value *value) {
    size_t at = value->span.start, next = first_from(comments, at);
    if (!value->span.end || at > comments->length)
        return (Span){0};
    while (back_over_comment(comments, &at, &next, BLANKS "\n"))
        continue;
    if (!at || comments->text[--at] != ':')
        return (Span){0};
    size_t end = at;
    while (at && !str_has_char(BLANKS "\n{,/", comments->text[at - 1]))
        at--;
    return (Span){.start = (uint32_t)at, .end = (uint32_t)end};
}

static bool starts_line(const ConfigComments *comments, size_t at) {
    while (at && str_has_char(BLANKS, comments->text[at - 1]))
        at--;
    return !at || comments->text[at - 1] == '\n';
}

Strings config_comments_between(ConfigComments *comments, size_t start, size_t end) {
    Strings lines = {0};
    for (size_t i = first_from(comments, start);
         i < comments->list.count && comments->list.items[i].span.start < end; i++) {
        ConfigComment *comment = &comments->list.items[i];
        for (size_t j = 0; j < comment->lines.count && !comment->taken; j++)
            PUSH(comments->arena, lines, comment->lines.items[j]);
        comment->taken = true;
    }
    return lines;
}

Strings config_comments_above(ConfigComments *comments, Span span) {
    size_t at = span.start, next = first_from(comments, at), first = at;
    if (!span.end || at > comments->length)
        return (Strings){0};
    // The dash is that of an item in YAML. A comment that ends a line of code is about that code.
    while (back_over_comment(comments, &at, &next, BLANKS "\n-") &&
           (starts_line(comments, at) || line_end(comments, at) > span.start))
        first = at;
    return config_comments_between(comments, first, span.start);
}

const char *config_comments_beside(ConfigComments *comments, Span span) {
    size_t next = first_from(comments, span.end);
    if (!span.end || next == comments->list.count)
        return NULL;
    size_t start = comments->list.items[next].span.start;
    if (strspn(comments->text + span.end, BLANKS ",:[{") < start - span.end)
        return NULL;
    Strings lines = config_comments_between(comments, start, start + 1);
    if (!lines.count)
        return NULL;
    return strings_join(comments->arena, lines, " ");
}

Strings config_comments_inside(ConfigComments *comments, const Value *value) {
    Span span = value->span;
    if (!span.end || span.end > comments->length)
        return (Strings){0};
    if (str_has_char("[{", comments->text[span.start]))
        return config_comments_between(comments, span.start, span.end);
    // A YAML block ends only where the next thing starts. Its own comments are indented as it is.
    size_t end = 0;
    if (value_count(value))
        end = value->items[value->count - 1].value->span.start;
    size_t column = indentation_at(comments, span.start);
    for (size_t i = first_from(comments, end);
         end && value->kind == VALUE_OBJECT && column && i < comments->list.count; i++) {
        size_t start = comments->list.items[i].span.start;
        if (start >= span.end ||
            (starts_line(comments, start) && indentation_at(comments, start) < column))
            break;
        if (starts_line(comments, start))
            end = start + 1;
    }
    return config_comments_between(comments, span.start, end);
}
