#include "base/utf8.h"

uint32_t utf8_next(const char **cursor, const char *end) {
    const unsigned char *at = (const unsigned char *)*cursor;
    size_t available = (size_t)(end - *cursor);
    ++*cursor;
    if (at[0] < 0x80)
        return at[0];
    if (at[0] < 0xC0 || at[0] > 0xF4)
        return REPLACEMENT_CHARACTER;
    size_t size = 4;
    if (at[0] < 0xE0)
        size = 2;
    else if (at[0] < 0xF0)
        size = 3;
    uint32_t character = at[0] & (0x7FU >> size);
    for (size_t i = 1; i < size; i++) {
        if (i >= available || (at[i] & 0xC0) != 0x80)
            return REPLACEMENT_CHARACTER;
        character = character << 6 | (at[i] & 0x3FU);
        ++*cursor;
    }
    static const uint32_t least[] = {0, 0, 0x80, 0x800, 0x10000};
    bool valid = (character >= least[size] && character <= 0x10FFFF) || (size == 2 && !character);
    return valid ? character : REPLACEMENT_CHARACTER;
}

void utf8_append(Buffer *out, uint32_t character) {
    if (character && character < 0x80) {
        buffer_char(out, (char)character);
        return;
    }
    size_t size = 4;
    if (character < 0x800)
        size = 2;
    else if (character < 0x10000)
        size = 3;
    unsigned char bytes[4];
    for (size_t i = size - 1; i > 0; i--, character >>= 6)
        bytes[i] = (unsigned char)(0x80 | (character & 0x3F));
    bytes[0] = (unsigned char)((0xF00U >> size) | character);
    buffer_write(out, bytes, size);
}

size_t utf8_length(const char *text, size_t bytes) {
    size_t count = 0;
    for (const char *end = text + bytes; text < end; count++)
        utf8_next(&text, end);
    return count;
}

typedef struct {
    uint32_t first, last;
} CharacterRange;

static bool in_ranges(uint32_t character, const CharacterRange *ranges, size_t count) {
    for (size_t i = 0; i < count && character >= ranges[i].first; i++)
        if (character <= ranges[i].last)
            return true;
    return false;
}

// wcwidth needs the process's locale, which a library must not set.
size_t utf8_character_width(uint32_t character) {
    static const CharacterRange combining[] = {{0x300, 0x36F},   {0x1AB0, 0x1AFF},
                                               {0x200B, 0x200D}, {0x20D0, 0x20FF},
                                               {0xFE00, 0xFE0F}, {0xFE20, 0xFE2F}};
    static const CharacterRange wide[] = {{0x1100, 0x115F},   {0x2E80, 0xA4CF},  {0xAC00, 0xD7A3},
                                          {0xF900, 0xFAFF},   {0xFE30, 0xFE6F},  {0xFF00, 0xFF60},
                                          {0x1F300, 0x1FAFF}, {0x20000, 0x3FFFD}};
    if (in_ranges(character, combining, COUNT_OF(combining)))
        return 0;
    return in_ranges(character, wide, COUNT_OF(wide)) ? 2 : 1;
}

size_t utf8_width(const char *text) {
    size_t width = 0;
    for (const char *end = text + strlen(text); text < end;)
        width += utf8_character_width(utf8_next(&text, end));
    return width;
}

bool utf8_is_surrogate(uint32_t character) {
    return character >= 0xD800 && character <= 0xDFFF;
}

bool utf8_is_control(uint32_t character) {
    static const CharacterRange controls[] = {{0, 0x1F},        {0x7F, 0x9F},     {0x200E, 0x200F},
                                              {0x2028, 0x202E}, {0x2066, 0x2069}, {0xD800, 0xDFFF},
                                              {0xFEFF, 0xFEFF}};
    return in_ranges(character, controls, COUNT_OF(controls));
}

const char *utf8_printable(Arena *arena, const char *text) {
    const char *at = text;
    while (*at >= ' ' && *at <= '~')
        at++;
    if (!*at)
        return text;
    Buffer out = {.arena = arena};
    for (const char *end = text + strlen(text); text < end;) {
        uint32_t character = utf8_next(&text, end);
        if (utf8_is_control(character))
            buffer_format(&out, "\\u%04x", (unsigned)character);
        else
            utf8_append(&out, character);
    }
    return buffer_text(&out);
}

const char *utf8_clip(Arena *arena, const char *text, size_t columns) {
    text = utf8_printable(arena, text);
    if (utf8_width(text) <= columns)
        return text;
    const char *at = text, *cut = text, *end = text + strlen(text);
    for (size_t width = 3; (width += utf8_character_width(utf8_next(&at, end))) <= columns;)
        cut = at;
    return str_concat(arena, str_slice(arena, text, (size_t)(cut - text)), "...", "");
}

static size_t ascii_length(const char *bytes, size_t length) {
    size_t at = 0;
    for (uint64_t words[4]; at + sizeof words <= length; at += sizeof words) {
        memcpy(words, bytes + at, sizeof words);
        if ((words[0] | words[1] | words[2] | words[3]) & UINT64_C(0x8080808080808080))
            break;
    }
    while (at < length && (unsigned char)bytes[at] < 0x80)
        at++;
    return at;
}

size_t utf8_valid_length(const char *bytes, size_t length) {
    const char *at = bytes, *end = bytes + length;
    while ((at += ascii_length(at, (size_t)(end - at))) < end) {
        const char *start = at;
        uint32_t character = utf8_next(&at, end);
        if (!character || character == REPLACEMENT_CHARACTER || utf8_is_surrogate(character))
            return (size_t)(start - bytes);
    }
    return length;
}

void utf8_append_valid(Buffer *out, const char *bytes, size_t length) {
    buffer_reserve(out, length);
    for (const char *end = bytes + length;;) {
        size_t valid = utf8_valid_length(bytes, (size_t)(end - bytes));
        buffer_write(out, bytes, valid);
        bytes += valid;
        if (bytes == end)
            return;
        utf8_next(&bytes, end);
        utf8_append(out, REPLACEMENT_CHARACTER);
    }
}
