#include "migrate/proof/shell.h"

#define OPERATORS "&|;<>"

static bool ends_word(char c, bool is_operator) {
    if (is_operator)
        return !str_has_char(OPERATORS, c);
    return str_has_char(" \t\n" OPERATORS, c);
}

static ShellWord read_word(Arena *arena, const char *command, size_t at) {
    Buffer text = {.arena = arena};
    ShellWord word = {.start = at, .is_operator = str_has_char(OPERATORS, command[at])};
    char quote = '\0';
    for (; command[at] && (quote || !ends_word(command[at], word.is_operator)); at++) {
        if (command[at] == quote)
            quote = '\0';
        else if (!quote && str_has_char("\"'", command[at]))
            quote = command[at];
        else
            buffer_char(&text, command[at]);
    }
    word.text = buffer_text(&text);
    word.end = at;
    return word;
}

ShellWords shell_split(Arena *arena, const char *command) {
    ShellWords words = {0};
    for (size_t at = 0; command[at += strspn(command + at, " \t\n")]; at = LAST(words).end)
        PUSH(arena, words, read_word(arena, command, at));
    return words;
}

const char *shell_flag_value(ShellWords words, size_t *at, const char *flag) {
    const char *text = words.items[*at].text;
    if (str_starts(text, flag) && text[strlen(flag)] == '=')
        return text + strlen(flag) + 1;
    if (str_eq(text, flag) && *at + 1 < words.count && !words.items[*at + 1].is_operator)
        return words.items[++*at].text;
    return NULL;
}

const char *shell_quote(Arena *arena, const char *text) {
    if (strpbrk(text, " *?[]{}()'" OPERATORS))
        return str_concat(arena, "\"", text, "\"");
    return text;
}
