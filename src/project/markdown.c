#include "project/markdown.h"

#include "base/path.h"

#define SPACE " \t\r\n"

enum { CODE_INDENT = 4, SHORTEST_FENCE = 3 };

typedef struct {
    Arena *arena;
    const char *text;
    uint32_t at, end;
    Markdown found;
    Spans waiting;        // the comments for the next block, if nothing else comes first
    bool skips_block;     // one of those is `eslint-skip`
    bool in_paragraph;    // so an indented line is more text, and not code
    bool lacks_closing;   // there is no "-->" in the rest of the text
    uint32_t quotes;      // how deep in quotes the last line was
    uint32_t list_indent; // where the text of the last list item starts; 0 outside a list
} MarkdownReader;

typedef struct {
    uint32_t start, end; // after the indentation and any marks, and before the line break
    uint32_t quotes;
    uint32_t indent; // in columns, after the last ">"
} MarkdownLine;

bool markdown_is_file(const char *path) {
    return str_among(path_extension(path), WORDS(".md", ".mdx", ".markdown"));
}

static uint32_t end_of_line(const MarkdownReader *reader, uint32_t at) {
    const char *found = memchr(reader->text + at, '\n', reader->end - at);
    return found ? (uint32_t)(found - reader->text) : reader->end;
}

static void pass_line(MarkdownReader *reader, uint32_t at) {
    uint32_t end = end_of_line(reader, at);
    reader->at = end < reader->end ? end + 1 : end;
}

// The line where the reader is. A ">" past `most_quotes` is taken for text.
static MarkdownLine look_at_line(const MarkdownReader *reader, uint32_t most_quotes) {
    const char *text = reader->text;
    MarkdownLine line = {.start = reader->at, .end = end_of_line(reader, reader->at)};
    while (line.end > line.start && str_has_char(SPACE, text[line.end - 1]))
        line.end--;
    for (; line.start < line.end; line.start++) {
        char c = text[line.start];
        if (c == '>' && line.quotes < most_quotes) {
            line.quotes++;
            line.indent = 0;
            if (line.start + 1 < line.end && text[line.start + 1] == ' ')
                line.start++;
        } else if (c == '\t') {
            line.indent += CODE_INDENT - line.indent % CODE_INDENT;
        } else if (c == ' ') {
            line.indent++;
        } else {
            break;
        }
    }
    return line;
}

// How many bytes from `at` on are in the set.
static uint32_t run_of(const char *text, uint32_t at, uint32_t end, const char *set) {
    uint32_t length = 0;
    while (at + length < end && str_has_char(set, text[at + length]))
        length++;
    return length;
}

// The length of the "- " or "1. " that starts the line, or 0.
static uint32_t list_marker_length(const char *text, MarkdownLine line) {
    uint32_t digits = run_of(text, line.start, line.end, "0123456789"), at = line.start + digits;
    if (at >= line.end || !str_has_char(digits ? ".)" : "-+*", text[at]))
        return 0;
    uint32_t spaces = run_of(text, at + 1, line.end, " \t");
    return spaces ? digits + 1 + spaces : 0;
}

static void forget_comments(MarkdownReader *reader) {
    reader->waiting = (Spans){0};
    reader->skips_block = false;
}

static uint32_t fence_length(const char *text, MarkdownLine line) {
    if (line.start == line.end || !str_has_char("`~", text[line.start]))
        return 0;
    uint32_t length = run_of(text, line.start, line.end, (char[]){text[line.start], '\0'});
    uint32_t after = line.start + length;
    bool is_code_span = text[line.start] == '`' && memchr(text + after, '`', line.end - after);
    return length >= SHORTEST_FENCE && !is_code_span ? length : 0;
}

// Moves past a fenced block's code and its closing fence, and returns where the code ends.
static uint32_t pass_code(MarkdownReader *reader, MarkdownLine opening) {
    const char *text = reader->text;
    uint32_t shortest = fence_length(text, opening);
    while (reader->at < reader->end) {
        uint32_t start = reader->at;
        MarkdownLine line = look_at_line(reader, opening.quotes);
        bool leaves_list = line.start < line.end && line.indent < reader->list_indent;
        if (line.quotes < opening.quotes || leaves_list)
            return start;
        pass_line(reader, line.end);
        uint32_t length = fence_length(text, line);
        if (length >= shortest && line.start + length == line.end &&
            text[line.start] == text[opening.start] &&
            line.indent < reader->list_indent + CODE_INDENT)
            return start;
    }
    return reader->end;
}

static const char *file_name_in(Arena *arena, const char *details) {
    const char *key = strstr(details, "filename=");
    const char *quote = key ? key + strlen("filename=") : "";
    if (!str_has_char("\"'", *quote) || !strchr(quote + 1, *quote))
        return NULL;
    const char *name = str_slice(arena, quote + 1, (size_t)(strchr(quote + 1, *quote) - quote - 1));
    return strings_join(arena, str_split(arena, name, ' '), "_");
}

static void read_fenced_block(MarkdownReader *reader, MarkdownLine opening) {
    Arena *arena = reader->arena;
    uint32_t after = opening.start + fence_length(reader->text, opening);
    const char *details = str_trim(arena, reader->text + after, opening.end - after);
    pass_line(reader, opening.end);
    CodeBlock block = {.language = str_slice(arena, details, strcspn(details, SPACE)),
                       .file_name = file_name_in(arena, details),
                       .code = {.start = reader->at},
                       .comments = reader->waiting};
    block.code.end = pass_code(reader, opening);
    // The processor keeps the comments above a block without a language for the next one.
    if (!*block.language)
        return;
    if (!reader->skips_block)
        PUSH(arena, reader->found.blocks, block);
    forget_comments(reader);
}

static bool opens_comment(const MarkdownReader *reader, uint32_t at) {
    return reader->end - at >= strlen("<!--") && str_starts(reader->text + at, "<!--");
}

// Adds the comment that starts here, and returns where it ends; 0 if it never does.
static uint32_t add_comment(MarkdownReader *reader, uint32_t start) {
    uint32_t inside = start + (uint32_t)strlen("<!--");
    const char *close = NULL;
    if (!reader->lacks_closing)
        close = str_search(reader->text + inside, reader->end - inside, "-->");
    reader->lacks_closing = !close;
    if (!close)
        return 0;
    Span comment = {start, (uint32_t)(close - reader->text) + (uint32_t)strlen("-->")};
    PUSH(reader->arena, reader->found.comments, comment);
    return comment.end;
}

// Where the code span that starts here ends. Backticks that are not closed on their line are text.
static uint32_t end_of_code_span(const char *text, uint32_t start, uint32_t end) {
    enum { FARTHEST = 2000 }; // so that a long line of backticks is not read again and again
    uint32_t length = run_of(text, start, end, "`");
    for (uint32_t at = start + length; at < end && at - start < FARTHEST;) {
        uint32_t run = run_of(text, at, end, "`");
        if (run == length)
            return at + run;
        at += run ? run : 1;
    }
    return start + length;
}

// Reads the rest of a line, and goes on to later lines while a comment is open.
static void read_text(MarkdownReader *reader, uint32_t at) {
    const char *text = reader->text;
    for (uint32_t end = end_of_line(reader, at); at < end;) {
        uint32_t next = 0;
        if (text[at] == '`')
            next = end_of_code_span(text, at, end);
        else if (text[at] == '\\' && at + 1 < end)
            next = at + 2;
        else if (text[at] == '<' && opens_comment(reader, at))
            next = add_comment(reader, at);
        at = next ? next : at + 1;
        if (at > end)
            end = end_of_line(reader, at);
    }
    pass_line(reader, at);
}

// A comment that has its lines to itself can be meant for the next block.
static void read_comment_line(MarkdownReader *reader, uint32_t start) {
    const char *text = reader->text;
    uint32_t end = add_comment(reader, start);
    if (!end) {
        reader->at = reader->end;
        return;
    }
    const char *words =
        str_trim(reader->arena, text + start + strlen("<!--"), end - start - strlen("<!---->"));
    uint32_t line_end = end_of_line(reader, end);
    bool is_alone = end + run_of(text, end, line_end, "\r") == line_end;
    if (!is_alone || !(str_starts(words, "eslint") || str_starts(words, "global ")))
        forget_comments(reader);
    else if (str_eq(words, "eslint-skip"))
        reader->skips_block = true;
    else
        PUSH(reader->arena, reader->waiting, (Span){start, end});
    read_text(reader, end);
}

// Follows the quotes and list items that the line starts or leaves, and takes their marks off it.
static void enter_containers(MarkdownReader *reader, MarkdownLine *line) {
    if (line->quotes > reader->quotes)
        forget_comments(reader);
    reader->quotes = line->quotes;
    if (line->indent < reader->list_indent)
        reader->list_indent = line->indent;
    if (line->indent >= reader->list_indent + CODE_INDENT)
        return;
    for (uint32_t length; (length = list_marker_length(reader->text, *line));) {
        forget_comments(reader);
        line->start += length;
        line->indent += length;
        reader->list_indent = line->indent;
    }
}

static void read_line(MarkdownReader *reader) {
    MarkdownLine line = look_at_line(reader, UINT32_MAX);
    bool was_in_paragraph = reader->in_paragraph;
    reader->in_paragraph = false;
    if (line.start == line.end) {
        pass_line(reader, line.end);
        return;
    }
    enter_containers(reader, &line);
    bool is_indented = line.indent >= reader->list_indent + CODE_INDENT;
    if (is_indented && !was_in_paragraph) {
        pass_line(reader, line.end);
    } else if (!is_indented && fence_length(reader->text, line)) {
        read_fenced_block(reader, line);
    } else if (!is_indented && opens_comment(reader, line.start)) {
        read_comment_line(reader, line.start);
    } else {
        forget_comments(reader);
        reader->in_paragraph = reader->text[line.start] != '#';
        read_text(reader, line.start);
    }
}

Markdown markdown_read(Arena *arena, const char *text, Span part) {
    MarkdownReader reader = {.arena = arena, .text = text, .at = part.start, .end = part.end};
    while (reader.at < reader.end)
        read_line(&reader);
    return reader.found;
}
