#include "losses/near_patterns.h"

#include "base/path.h"
#include "losses/file_search.h"

#include <ctype.h>

#define SPECIAL "*?[]{}()!+|\\"

enum { MOST_PROPOSALS = 4, LEAST_FOR_ANY_EDIT = 5, LEAST_FOR_CHANGED_LETTER = 7 };

typedef struct {
    const Losses *losses;
    Arena *arena;
    ProjectNames *names;
    const char *pattern;
    NearPatterns found;
} Proposer;

// Whether two names differ by one slip. Short names are near to many real words, so for them only
// letter case, a plural and two swapped letters count. "v1" and "v2", or ".cache" and "cache", are
// different things.
static bool is_slip(const char *written, const char *real) {
    if (str_eq_any_case(written, real))
        return !str_eq(written, real);
    size_t left = strlen(written), right = strlen(real), same = 0;
    size_t shorter = left < right ? left : right;
    while (same < shorter && written[same] == real[same])
        same++;
    const char *a = written + same, *b = real + same;
    if (shorter < 3 || isdigit((unsigned char)*a) || isdigit((unsigned char)*b) ||
        (!same && (str_has_char("._", *a) || str_has_char("._", *b))))
        return false;
    if (left == right) {
        if (a[0] == b[1] && a[1] == b[0] && str_eq(a + 2, b + 2))
            return true;
        bool is_separator = str_has_char("-_", *a) && str_has_char("-_", *b);
        return (is_separator || shorter >= LEAST_FOR_CHANGED_LETTER) && str_eq(a + 1, b + 1);
    }
    const char *longer = left > right ? a : b, *other = left > right ? b : a;
    return str_eq(longer + 1, other) && (shorter >= LEAST_FOR_ANY_EDIT || str_eq(longer, "s"));
}

static const Map *folder_names(Proposer *proposer) {
    const Survey *survey = proposer->losses->survey;
    ProjectNames *names = proposer->names;
    for (size_t i = 0; !names->has_folders && i < survey->folders.count; i++) {
        const char *path = survey->folders.items[i].key;
        for (size_t j = 0; j < survey->roots.count; j++) {
            const char *at = path_below(survey->roots.items[j], path);
            for (size_t length; at && *at; at += length + (at[length] ? 1 : 0)) {
                length = strcspn(at, "/");
                map_add_bytes(proposer->arena, &names->folders, at, length);
            }
        }
    }
    names->has_folders = true;
    return &names->folders;
}

static void add_words(Arena *arena, Map *words, const char *name) {
    for (const char *dot; (dot = strchr(name, '.')); name = dot + 1)
        map_add_bytes(arena, words, name, (size_t)(dot - name));
}

static const Map *file_words(Proposer *proposer) {
    const Map *folders = &proposer->losses->survey->folders;
    for (size_t i = 0; !proposer->names->has_words && i < folders->count; i++) {
        const SurveyedFolder *folder = folders->items[i].value;
        for (size_t j = 0; j < folder->files.count; j++)
            add_words(proposer->arena, &proposer->names->words, folder->files.items[j].name);
    }
    proposer->names->has_words = true;
    return &proposer->names->words;
}

static void propose(Proposer *proposer, const char *at, size_t length, const char *text,
                    const char *cause) {
    if (proposer->found.count >= MOST_PROPOSALS)
        return;
    const char *pattern = str_format(proposer->arena, "%.*s%s%s", (int)(at - proposer->pattern),
                                     proposer->pattern, text, at + length);
    PUSH(proposer->arena, proposer->found, (NearPattern){.text = pattern, .cause = cause});
}

// Proposes each of the real names that is one slip away from the word at `at`.
static void propose_names(Proposer *proposer, const char *at, size_t length, const Map *real,
                          const char *noun) {
    const char *word = str_slice(proposer->arena, at, length);
    if (strpbrk(word, SPECIAL) || map_get(real, word) || is_output_name(word))
        return;
    for (size_t i = 0; i < real->count; i++)
        if (is_slip(word, real->items[i].key))
            propose(proposer, at, length, real->items[i].key,
                    str_format(proposer->arena, "The %s is spelled \"%s\", not \"%s\".", noun,
                               real->items[i].key, word));
}

// The extension is left alone: a pattern may well name a kind of file that is not there yet.
static void propose_words(Proposer *proposer, const char *name, const Map *words) {
    for (const char *dot; (dot = strchr(name, '.')); name = dot + 1)
        propose_names(proposer, name, (size_t)(dot - name), words, "name");
}

// Follows the pattern's plain parts on the disk, and proposes names for the first that is missing.
// Returns the rest of the pattern, or NULL if a part was missing.
static const char *follow_plain_parts(Proposer *proposer, const char *directory) {
    Arena *arena = proposer->arena;
    Fs *fs = &proposer->losses->host->fs;
    const char *at = proposer->pattern;
    for (size_t length; *at; at += length + (at[length] ? 1 : 0)) {
        length = strcspn(at, "/");
        const char *name = str_slice(arena, at, length);
        if (!length || strpbrk(name, SPECIAL) || str_eq(name, ".."))
            break;
        const char *path = path_resolve(arena, directory, name);
        if (fs_kind(fs, path) != FS_MISSING) {
            directory = path;
            continue;
        }
        DirectoryEntries entries = {0};
        Map folders = {0}, words = {0};
        fs_list(fs, arena, directory, &entries);
        for (size_t i = 0; i < entries.count; i++) {
            if (entries.items[i].kind == FS_DIRECTORY)
                map_add(arena, &folders, entries.items[i].name);
            else
                add_words(arena, &words, entries.items[i].name);
        }
        propose_names(proposer, at, length, &folders, "folder");
        if (!at[length])
            propose_words(proposer, at, &words);
        return NULL;
    }
    return at;
}

static void propose_spellings(Proposer *proposer, const char *at) {
    for (size_t length; at && *at; at += length + (at[length] ? 1 : 0)) {
        length = strcspn(at, "/");
        const char *dot = memchr(at, '.', length);
        if (strcspn(at, SPECIAL) >= length)
            propose_names(proposer, at, length, folder_names(proposer), "folder");
        // Only a name with a plain word before its extension needs the words of all the files.
        if (!at[length] && dot && (at[0] != '*' || strchr(dot + 1, '.')))
            propose_words(proposer, at, file_words(proposer));
    }
}

// Proposes braces for "(ts|tsx)", "(ts,tsx)", "[ts,tsx]" and "{ts|tsx}".
static void propose_braces(Proposer *proposer) {
    Arena *arena = proposer->arena;
    Buffer out = {.arena = arena};
    for (const char *at = proposer->pattern; *at; at++) {
        size_t length = strcspn(at + 1, "/()[]{}");
        const char *inside = str_slice(arena, at + 1, length);
        bool is_escaped_or_extglob =
            at > proposer->pattern && str_has_char("@?+*!\\", at[-1]) && *at == '(';
        bool is_list = str_has_char("([{", *at) && str_has_char(")]}", at[1 + length]) &&
                       strpbrk(inside, *at == '{' ? "|" : "|,");
        if (!is_list || is_escaped_or_extglob) {
            buffer_char(&out, *at);
            continue;
        }
        buffer_char(&out, '{');
        for (; *inside; inside++)
            if (*inside != ' ')
                buffer_char(&out, *inside == '|' ? ',' : *inside);
        buffer_char(&out, '}');
        at += length + 1;
    }
    if (!str_eq(buffer_text(&out), proposer->pattern))
        propose(proposer, proposer->pattern, strlen(proposer->pattern), buffer_text(&out),
                "A choice is written in braces, with commas between its parts.");
}

// "**" means any depth only as a whole part, so "src/**.ts" is the same as "src/*.ts".
static void propose_globstar(Proposer *proposer) {
    const char *stars = strstr(proposer->pattern, "**.");
    if (stars && (stars == proposer->pattern || stars[-1] == '/'))
        propose(proposer, stars, strlen("**"), "**/*",
                "\"**\" means any depth only when it stands alone between slashes.");
}

NearPatterns near_patterns(const Losses *losses, ProjectNames *names, const char *base,
                           const char *pattern, bool is_anchored) {
    Proposer proposer = {
        .losses = losses, .arena = losses->arena, .names = names, .pattern = pattern};
    propose_braces(&proposer);
    propose_globstar(&proposer);
    propose_spellings(&proposer, is_anchored ? follow_plain_parts(&proposer, base) : pattern);
    return proposer.found;
}
