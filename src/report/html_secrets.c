// A value reaches a document only through JavaScript that read it. Hiding every variable would
// spoil the page: CI sets some to the repository's name, or to "https://github.com".
#include "report/html_secrets.h"

#include "base/environment.h"
#include "base/fs.h"
#include "base/path.h"
#include "syntax/json_write.h"

#include <stdlib.h>

enum { SHORTEST = 4, SHORTEST_DISTINCTIVE = 8, LONGEST_WORD = 12, MOST_DOTENV_BYTES = 1 << 16 };

static bool is_word_character(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9');
}

static bool is_plain_word(const char *value) {
    size_t length = strlen(value);
    return length <= LONGEST_WORD && strspn(value, "abcdefghijklmnopqrstuvwxyz") == length;
}

static bool sounds_secret(const char *name) {
    const char *const *words = WORDS("TOKEN", "SECRET", "PASS", "CREDENTIAL", "_KEY", "_AUTH");
    for (const char *at = name; *at; at++)
        for (const char *const *word = words; *word; word++)
            if (str_starts_any_case(at, *word))
                return true;
    return false;
}

// Paths to the project and to the home directory become relative ones instead.
static bool is_worth_hiding(Arena *arena, const char *cwd, const char *value) {
    if (strlen(value) < SHORTEST || str_among(value, WORDS("true", "false", "warn", "error")))
        return false;
    if (!path_is_absolute(value))
        return true;
    const char *path = path_from_native(arena, value), *home = environment_home(arena);
    return !path_below(path, cwd) && !(home && path_equal(path, home));
}

// Messages quote values as JSON does.
static void add_secret(Secrets *secrets, Secret secret) {
    const char *quoted = json_quote(secrets->arena, secret.value);
    secret.length = strlen(secret.value);
    PUSH(secrets->arena, secrets->list, secret);
    if (strlen(quoted) == secret.length + 2)
        return;
    secret.length = strlen(quoted) - 2;
    secret.value = str_slice(secrets->arena, quoted + 1, secret.length);
    PUSH(secrets->arena, secrets->list, secret);
}

// A message of several lines, such as one that quotes a private key, is split into notes.
static void add_lines(Secrets *secrets, Secret secret) {
    Strings lines = str_split(secrets->arena, secret.value, '\n');
    for (size_t i = 0; lines.count > 1 && i < lines.count; i++) {
        secret.value = str_trim(secrets->arena, lines.items[i], strlen(lines.items[i]));
        if (strlen(secret.value) >= SHORTEST_DISTINCTIVE)
            add_secret(secrets, secret);
    }
}

// Windows ignores the case of a variable's name. Ignoring it on every system can only hide more.
static bool has_name(const Map *names, const char *name) {
    for (size_t i = 0; i < names->count; i++)
        if (str_eq_any_case(names->items[i].key, name))
            return true;
    return false;
}

static void consider(Secrets *secrets, const VariablesRead *variables, const char *name,
                     const char *value) {
    bool by_user = has_name(&variables->by_user, name),
         is_read = by_user || has_name(&variables->by_packages, name);
    Secret secret = {.name = name, .value = value, .from = TEXT_PROSE};
    if (!is_plain_word(value) && strlen(value) >= SHORTEST_DISTINCTIVE) {
        if (by_user || sounds_secret(name))
            secret.from = TEXT_NAME;
        if (sounds_secret(name) || variables->incomplete)
            is_read = true;
    } else if (str_eq(name, "NODE_ENV") || (!by_user && is_plain_word(value))) {
        secret.from = TEXT_VALUE; // a word such as "test" is part of many patterns
        secret.hiding = HIDE_AS_WHOLE_TEXT;
    } else {
        secret.hiding = HIDE_AS_WORD;
    }
    if (!is_read)
        return;
    add_secret(secrets, secret);
    add_lines(secrets, secret);
}

// "export NAME='value' # comment" as "NAME=value", or NULL.
static const char *dotenv_entry(Arena *arena, const char *line) {
    line = str_trim(arena, line, strlen(line));
    if (str_starts(line, "export "))
        line += strlen("export ");
    const char *sign = strchr(line, '=');
    if (!sign || *line == '#')
        return NULL;
    const char *value = sign + 1 + strspn(sign + 1, " \t"), *ends = "#";
    if (str_has_char("\"'`", *value))
        ends = str_slice(arena, value++, 1);
    return str_concat(arena, str_trim(arena, line, (size_t)(sign - line)), "=",
                      str_trim(arena, value, strcspn(value, ends)));
}

// A config that loads a .env file has variables that this process lacks.
static void add_dotenv_entries(Arena *arena, const char *cwd, Strings *entries) {
    DirectoryEntries files = {0};
    fs_list(FS_DISK, arena, cwd, &files);
    Buffer text = {.arena = arena};
    for (size_t i = 0; i < files.count; i++) {
        const char *name = files.items[i].name;
        if (!(str_eq(name, ".env") || str_starts(name, ".env.")) ||
            fs_read(FS_DISK, path_join(arena, cwd, name), MOST_DOTENV_BYTES, &text))
            continue;
        Strings lines = str_split(arena, buffer_text(&text), '\n');
        for (size_t j = 0; j < lines.count; j++) {
            const char *entry = dotenv_entry(arena, lines.items[j]);
            if (entry)
                PUSH(arena, *entries, entry);
        }
    }
}

static int longest_first(const void *left, const void *right) {
    const Secret *a = left, *b = right;
    if (a->length != b->length)
        return a->length > b->length ? -1 : 1;
    return strcmp(a->name, b->name);
}

Secrets secrets_find(Arena *arena, const char *cwd, const VariablesRead *variables) {
    Secrets secrets = {.arena = arena};
    Strings entries = environment_list(arena);
    if (variables->by_user.count || variables->incomplete)
        add_dotenv_entries(arena, cwd, &entries);
    for (size_t i = 0; i < entries.count; i++) {
        const char *entry = entries.items[i], *sign = strchr(entry, '=');
        if (sign && is_worth_hiding(arena, cwd, sign + 1))
            consider(&secrets, variables, str_slice(arena, entry, (size_t)(sign - entry)),
                     sign + 1);
    }
    if (secrets.list.count)
        qsort(secrets.list.items, secrets.list.count, sizeof(Secret), longest_first);
    for (size_t i = 0; i < secrets.list.count; i++)
        for (int kind = (int)secrets.list.items[i].from; kind <= TEXT_VALUE; kind++)
            secrets.starts[kind][(unsigned char)secrets.list.items[i].value[0]] = true;
    return secrets;
}

// How much of the text at `at` is the secret, or 0. A message may cut a value short.
static size_t match(const Secret *secret, const char *text, const char *at) {
    size_t same = 0;
    while (at[same] && at[same] == secret->value[same])
        same++;
    bool is_match = same == secret->length;
    if (secret->hiding == HIDE_AS_WHOLE_TEXT)
        is_match = is_match && at == text && !at[same];
    else if (secret->hiding == HIDE_AS_WORD)
        is_match =
            is_match && (at == text || !is_word_character(at[-1])) && !is_word_character(at[same]);
    else if (same >= SHORTEST && str_starts(at + same, "..."))
        is_match = true;
    return is_match ? same : 0;
}

const char *secrets_hide(const Secrets *secrets, const char *text, TextKind kind) {
    Buffer out = {.arena = secrets->arena};
    const char *copied = text;
    for (const char *at = text; secrets->list.count && *at; at++) {
        if (at < copied || !secrets->starts[kind][(unsigned char)*at])
            continue;
        for (size_t i = 0; i < secrets->list.count && at >= copied; i++) {
            const Secret *secret = &secrets->list.items[i];
            if (kind < secret->from)
                continue;
            size_t length = match(secret, text, at);
            if (!length)
                continue;
            buffer_write(&out, copied, (size_t)(at - copied));
            buffer_format(&out, "$%s", secret->name);
            copied = at + length;
        }
    }
    if (copied == text)
        return text;
    buffer_add(&out, copied);
    return buffer_text(&out);
}
