#include "packages/node_options.h"

#include "base/environment.h"

// Spaces separate the words, except between double quotes. There, a backslash is an escape.
static Strings split_words(Arena *arena, const char *text) {
    Strings words = {0};
    Buffer word = {.arena = arena};
    for (bool quoted = false;; text++) {
        if (!*text || (*text == ' ' && !quoted)) {
            if (word.length)
                PUSH(arena, words, word.data);
            word = (Buffer){.arena = arena};
            if (!*text)
                return words;
        } else if (*text == '"') {
            quoted = !quoted;
        } else {
            if (quoted && *text == '\\' && text[1])
                text++;
            buffer_char(&word, *text);
        }
    }
}

static const char *long_name(Arena *arena, const char *word, size_t length) {
    char *name = str_slice(arena, word, length);
    for (char *at = name; (at = strchr(at, '_'));)
        *at = '-';
    if (str_eq(name, "-r"))
        return "--require";
    if (str_eq(name, "-C"))
        return "--conditions";
    return name;
}

NodeOptions node_options_read(Arena *arena) {
    const char *text = environment_get(arena, "NODE_OPTIONS");
    Strings words = split_words(arena, text ? text : "");
    NodeOptions options = {0};
    for (size_t i = 0; i < words.count; i++) {
        const char *word = words.items[i];
        size_t length = strcspn(word, "=");
        NodeOption option = {.name = long_name(arena, word, length)};
        if (word[length])
            option.value = word + length + 1;
        else if (i + 1 < words.count && words.items[i + 1][0] != '-')
            option.value = words.items[++i];
        PUSH(arena, options, option);
    }
    return options;
}

const char *node_options_write(Arena *arena, NodeOptions options) {
    Buffer out = {.arena = arena};
    for (size_t i = 0; i < options.count; i++) {
        const char *value = options.items[i].value;
        if (i > 0)
            buffer_char(&out, ' ');
        buffer_add(&out, options.items[i].name);
        if (!value)
            continue;
        buffer_add(&out, "=\"");
        for (const char *at = value; *at; at++) {
            if (*at == '"' || *at == '\\')
                buffer_char(&out, '\\');
            buffer_char(&out, *at);
        }
        buffer_char(&out, '"');
    }
    return buffer_text(&out);
}
