#include "syntax/encoding.h"

#include "base/utf8.h"

typedef struct {
    size_t unit; // bytes in a code unit
    bool big_endian;
} Encoding;

// Without a mark, the zero bytes of the first character (ASCII in any config) give it away.
static Encoding detect(const unsigned char *bytes, size_t length) {
    if (length >= 4 && length % 4 == 0) {
        if (bytes[0] == 0xFF && bytes[1] == 0xFE && !bytes[2] && !bytes[3])
            return (Encoding){4, false};
        if (!bytes[0] && !bytes[1] && bytes[2] == 0xFE && bytes[3] == 0xFF)
            return (Encoding){4, true};
    }
    if (length >= 2 &&
        ((bytes[0] == 0xFF && bytes[1] == 0xFE) || (length % 2 == 0 && bytes[0] && !bytes[1])))
        return (Encoding){2, false};
    if (length >= 2 &&
        ((bytes[0] == 0xFE && bytes[1] == 0xFF) || (length % 2 == 0 && !bytes[0] && bytes[1])))
        return (Encoding){2, true};
    return (Encoding){1, false};
}

static uint32_t unit_at(const unsigned char *bytes, Encoding encoding) {
    uint32_t unit = 0;
    for (size_t i = 0; i < encoding.unit; i++)
        unit = unit << 8 | bytes[encoding.big_endian ? i : encoding.unit - 1 - i];
    return unit;
}

static void convert(Buffer *out, const unsigned char *bytes, size_t length, Encoding encoding) {
    for (size_t at = 0; at + encoding.unit <= length; at += encoding.unit) {
        uint32_t character = unit_at(bytes + at, encoding);
        if (encoding.unit == 2 && character >> 10 == 0x36 && at + 4 <= length &&
            unit_at(bytes + at + 2, encoding) >> 10 == 0x37) {
            at += 2;
            character =
                0x10000 + ((character & 0x3FF) << 10 | (unit_at(bytes + at, encoding) & 0x3FF));
        }
        if (character < 0x80)
            buffer_char(out, (char)character);
        else if (utf8_is_surrogate(character) || character > 0x10FFFF)
            utf8_append(out, REPLACEMENT_CHARACTER);
        else
            utf8_append(out, character);
    }
    if (length % encoding.unit)
        utf8_append(out, REPLACEMENT_CHARACTER);
}

void encoding_refuse(Diagnostics *diagnostics, Site site, const char *encoding) {
    diag_help(DIAG_WARNING(diagnostics, CODE_ESLINT_REFUSES, site,
                           "this file is saved as %s, which ESLint cannot read", encoding),
              "save it as UTF-8");
}

Source *encoding_decode(Arena *arena, const char *path, const Buffer *bytes,
                        Diagnostics *diagnostics) {
    const unsigned char *raw = (const unsigned char *)buffer_text(bytes);
    Encoding encoding = detect(raw, bytes->length);
    Buffer text = {.arena = arena};
    bool is_usable = encoding.unit == 1 && bytes->arena == arena &&
                     utf8_valid_length(buffer_text(bytes), bytes->length) == bytes->length;
    if (is_usable) // a bundle has megabytes, which are slow to copy
        text = *bytes;
    else if (encoding.unit == 1)
        utf8_append_valid(&text, buffer_text(bytes), bytes->length);
    else
        convert(&text, raw, bytes->length, encoding);
    size_t mark = str_starts(buffer_text(&text), "\xEF\xBB\xBF") ? 3 : 0;
    Source *source = source_new(arena, path, buffer_text(&text) + mark, text.length - mark);
    if (encoding.unit > 1)
        encoding_refuse(diagnostics, (Site){source, NULL},
                        encoding.unit == 2 ? "UTF-16" : "UTF-32");
    return source;
}
