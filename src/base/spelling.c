#include "base/spelling.h"

#include <ctype.h>

enum { LONGEST_NAME = 96, MOST_SUGGESTIONS = 3 };

static size_t least(size_t a, size_t b) {
    return a < b ? a : b;
}

static bool same_letter(char a, char b) {
    return tolower((unsigned char)a) == tolower((unsigned char)b);
}

// Edit distance that ignores case and counts a swap of neighbours as one edit.
static size_t distance(const char *a, size_t a_length, const char *b, size_t b_length) {
    size_t rows[3][LONGEST_NAME + 1] = {{0}};
    for (size_t j = 0; j <= b_length; j++)
        rows[0][j] = j;
    for (size_t i = 1; i <= a_length; i++) {
        size_t *row = rows[i % 3];
        const size_t *above = rows[(i + 2) % 3], *older = rows[(i + 1) % 3];
        row[0] = i;
        for (size_t j = 1; j <= b_length; j++) {
            row[j] = least(least(row[j - 1], above[j]) + 1,
                           above[j - 1] + !same_letter(a[i - 1], b[j - 1]));
            if (i > 1 && j > 1 && same_letter(a[i - 1], b[j - 2]) &&
                same_letter(a[i - 2], b[j - 1]))
                row[j] = least(row[j], older[j - 2] + 1);
        }
    }
    return rows[a_length % 3][b_length];
}

Strings spelling_suggest(Arena *arena, const char *word, Strings names) {
    Strings nearest = {0};
    size_t length = strlen(word), best = least(length < 6 ? 1 : length / 3, 4);
    for (size_t i = 0; i < names.count && length <= LONGEST_NAME; i++) {
        size_t other = strlen(names.items[i]);
        if (other > LONGEST_NAME || other > length + best || length > other + best)
            continue;
        size_t edits = distance(word, length, names.items[i], other);
        if (edits > best || edits >= length || str_eq(word, names.items[i]))
            continue;
        if (edits < best)
            nearest.count = 0;
        best = edits;
        if (nearest.count < MOST_SUGGESTIONS)
            strings_add_once(arena, &nearest, names.items[i]);
    }
    return nearest;
}

Strings spelling_suggest_among(Arena *arena, const char *word, const char *const *names) {
    Strings list = {0};
    for (; *names; names++)
        PUSH(arena, list, *names);
    return spelling_suggest(arena, word, list);
}
