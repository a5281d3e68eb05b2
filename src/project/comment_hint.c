#include "project/comment_hint.h"

#include <stdint.h>

#define SPACE " \t\r\n\v\f"

enum { WORD_LENGTH = 6 }; // of "eslint", and of "global"

typedef unsigned char Chunk __attribute__((vector_size(16)));

// Whether either word could start at any of the next 16 bytes, going by three of its letters.
static bool could_start_word(const char *at) {
    Chunk first, second, last;
    memcpy(&first, at, sizeof first);
    memcpy(&second, at + 1, sizeof second);
    memcpy(&last, at + WORD_LENGTH - 1, sizeof last);
    Chunk hits = (Chunk)(((first == 'e') & (second == 's') & (last == 't')) |
                         ((first == 'g') & (second == 'l') & (last == 'l')));
    uint64_t halves[2];
    memcpy(halves, &hits, sizeof halves);
    return halves[0] | halves[1];
}

// The next "eslint" or "global", or NULL. `check` spends much of its time here, so one pass looks
// for both.
static const char *next_word(const char *at, const char *end) {
    while (end - at >= WORD_LENGTH) {
        while ((size_t)(end - at) >= sizeof(Chunk) + WORD_LENGTH && !could_start_word(at))
            at += sizeof(Chunk);
        for (size_t i = 0; i < sizeof(Chunk) && end - at >= WORD_LENGTH; i++, at++)
            if (memcmp(at, "eslint", WORD_LENGTH) == 0 || memcmp(at, "global", WORD_LENGTH) == 0)
                return at;
    }
    return NULL;
}

// What would close the comment that this word starts, or NULL if it starts none.
static const char *closing_for(const char *text, const char *word) {
    while (word > text && str_has_char(SPACE, word[-1]))
        word--;
    if (word - text < 2)
        return NULL;
    if (str_starts(word - 2, "/*"))
        return "*/";
    return str_starts(word - 2, "--") ? "-->" : NULL;
}

// The word "global" is common in code, and only a comment with a colon after it can be wrong.
bool may_have_directive(const char *text, size_t length) {
    const char *end = text + length;
    for (const char *at = text; (at = next_word(at, end)); at++) {
        if (*at == 'e')
            return true;
        const char *closing = closing_for(text, at);
        if (!closing)
            continue;
        const char *close = str_search(at, (size_t)(end - at), closing);
        if (!close)
            return true;
        size_t inside = (size_t)(close - at);
        if (memchr(at, ':', inside) || str_search(at, inside, "eslint"))
            return true;
        at = close;
    }
    return false;
}
