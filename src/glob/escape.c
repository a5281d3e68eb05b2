#include "glob/escape.h"

void escape_character(Buffer *out, const char *text, char c) {
    bool is_first = !out->length;
    // Braces are expanded before brackets are read, so those do not protect a pair that expands.
    bool may_expand = str_has_char("{}", c) && (strchr(text, ',') || strstr(text, ".."));
    bool may_open_group =
        c == '(' && (is_first || str_has_char("?*+@!", out->data[out->length - 1]));
    if (c == '\\' || may_expand)
        buffer_format(out, "\\%c", c);
    else if (c == '!' && is_first)
        buffer_add(out, "@(!)");
    else if (str_has_char("*?[{}", c) || may_open_group || (c == '#' && is_first))
        buffer_format(out, "[%c]", c);
    else
        buffer_char(out, c);
}

const char *escape_path(Arena *arena, const char *path) {
    Buffer out = {.arena = arena};
    for (const char *at = path; *at; at++)
        escape_character(&out, path, *at);
    return buffer_text(&out);
}
