#include "migrate/proof/scripts.h"

#include "base/path.h"
#include "migrate/outline.h"
#include "migrate/proof/proof.h"
#include "syntax/document.h"

#include <assert.h>

// A word of a shell command. Its quotes are in the span, but not in the text.
typedef struct {
    const char *text;
    size_t start, end;
    bool is_eslints; // it is an argument of ESLint, or a variable that is set for it
} ShellWord;

typedef LIST(ShellWord) ShellWords;

typedef struct {
    const char *flag;
    bool takes_value;
    const char *advice;
} RemovedFlag;

static const RemovedFlag removed_flags[] = {
    {"--ignore-path", true,
     "flat config has no such flag: put includeIgnoreFile(ABSOLUTE_PATH), from @eslint/compat, "
     "first in the config"},
    {"--no-eslintrc", false, "flat config has no such flag"},
    {"--env", true, "flat config has no such flag: migrate with the same --env to carry it over"},
    {"--rulesdir", true, "flat config has no such flag: put those rules in a plugin"},
    {"--resolve-plugins-relative-to", true, "the config now finds its own plugins"}};

static bool ends_word(char c, bool is_operator) {
    if (is_operator)
        return !str_has_char("&|;", c);
    return str_has_char(" \t\n&|;", c);
}

static ShellWord read_word(Arena *arena, const char *command, size_t at) {
    Buffer text = {.arena = arena};
    ShellWord word = {.start = at};
    char quote = '\0';
    bool is_operator = str_has_char("&|;", command[at]);
    for (; command[at] && (quote || !ends_word(command[at], is_operator)); at++) {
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

static ShellWords split_command(Arena *arena, const char *command) {
    ShellWords words = {0};
    bool in_eslint = false;
    for (size_t at = 0; command[at += strspn(command + at, " \t\n")]; at = LAST(words).end) {
        ShellWord word = read_word(arena, command, at);
        in_eslint &= !str_has_char("&|;", command[at]);
        word.is_eslints = in_eslint || str_starts(word.text, "ESLINT_USE_FLAT_CONFIG=");
        in_eslint |= str_among(path_name(word.text), WORDS("eslint", "eslint.js", "eslint_d"));
        PUSH(arena, words, word);
    }
    return words;
}

// If the word is this flag, gives its value and moves to the last word of the two.
static const char *value_of(ShellWords words, size_t *at, const char *flag) {
    const char *text = words.items[*at].text;
    assert(text);
    if (str_starts(text, flag) && text[strlen(flag)] == '=')
        return text + strlen(flag) + 1;
    bool has_value = *at + 1 < words.count && words.items[*at + 1].is_eslints;
    if (str_eq(text, flag) && has_value)
        return words.items[++*at].text;
    return NULL;
}

static Strings extensions_in(Arena *arena, const char *list) {
    Strings extensions = str_split(arena, list, ',');
    for (size_t i = 0; i < extensions.count; i++) {
        const char *name = extensions.items[i] + strspn(extensions.items[i], " .");
        extensions.items[i] = str_concat(arena, ".", name, "");
    }
    return extensions;
}

Strings scripts_extensions(Host *host, const char *home, const char **script) {
    const Value *scripts = value_get(host_manifest(host, home), "scripts");
    Strings all = {0};
    for (size_t i = 0; value_is(scripts, VALUE_OBJECT) && i < scripts->count; i++) {
        const char *command = value_text(scripts->items[i].value);
        ShellWords words = split_command(host->arena, command ? command : "");
        for (size_t at = 0; at < words.count; at++) {
            const char *list = NULL;
            if (words.items[at].is_eslints)
                list = value_of(words, &at, "--ext");
            if (!list)
                continue;
            Strings own = extensions_in(host->arena, list);
            if (own.count && !all.count)
                *script = scripts->items[i].key;
            for (size_t j = 0; j < own.count; j++)
                strings_add_once(host->arena, &all, own.items[j]);
        }
    }
    return all;
}

static const char *advice_on_extensions(const Migration *migration, const char *directory,
                                        const char *list) {
    Strings extensions = extensions_in(migration->arena, list);
    for (size_t i = 0; i < extensions.count; i++)
        if (!strings_have(outline_region_of(migration, directory)->extensions, extensions.items[i]))
            return str_format(migration->arena,
                              "the config names the files now, but not all %s files: migrate with "
                              "this --ext to lint them",
                              extensions.items[i]);
    return "the config names the files now";
}

// Why the word at `*at` has to go, along with its value; NULL if it can stay.
static const char *objection_to(const Migration *migration, const char *directory, ShellWords words,
                                size_t *at) {
    const char *text = words.items[*at].text, *value = value_of(words, at, "--ext");
    if (value)
        return advice_on_extensions(migration, directory, value);
    if (str_eq(text, "ESLINT_USE_FLAT_CONFIG=false"))
        return "it would have ESLint look for an eslintrc";
    for (size_t i = 0; i < COUNT_OF(removed_flags); i++) {
        const RemovedFlag *removed = &removed_flags[i];
        if (removed->takes_value && value_of(words, at, removed->flag))
            return removed->advice;
        if (!removed->takes_value && str_eq(text, removed->flag))
            return removed->advice;
    }
    value = value_of(words, at, str_starts(text, "--") ? "--config" : "-c");
    if (!value || str_starts(path_name(value), "eslint.config."))
        return NULL;
    if (str_starts(path_name(value), ".eslintrc"))
        return "ESLint finds " CONFIG_NAME " by itself";
    return "that is an eslintrc: migrate with the same -c to carry it over";
}

// What has to change about a word that stays; NULL if nothing.
static const char *advice_on(const Migration *migration, ShellWords words, size_t at) {
    const ShellWord *word = &words.items[at];
    const char *next = at + 1 < words.count ? word[1].text : "";
    if (str_eq(next, "lint") && str_among(word->text, WORDS("next", "vue-cli-service")))
        return str_format(migration->arena,
                          "older versions of `%s lint` read only an eslintrc: run `eslint .`",
                          word->text);
    if (!word->is_eslints)
        return NULL;
    const char *format = value_of(words, &at, str_starts(word->text, "--") ? "--format" : "-f");
    if (migration->generator->newest > OLDEST_ESLINT &&
        str_among(format, WORDS("checkstyle", "compact", "jslint-xml", "junit", "tap", "unix",
                                "visualstudio")))
        return str_format(migration->arena, "ESLint 9 needs the package eslint-formatter-%s for it",
                          format);
    return NULL;
}

static void describe_script(const Migration *migration, const char *directory, const char *name,
                            const char *command, Value *list) {
    Arena *arena = migration->arena;
    ShellWords words = split_command(arena, command);
    Value *changes = value_new(arena, VALUE_ARRAY);
    Buffer replacement = {.arena = arena};
    for (size_t at = 0; at < words.count; at++) {
        size_t first = at, before = first ? words.items[first - 1].end : 0;
        const char *advice = advice_on(migration, words, at);
        const char *objection = NULL;
        if (words.items[at].is_eslints)
            objection = objection_to(migration, directory, words, &at);
        if (!objection)
            buffer_write(&replacement, command + before, words.items[at].end - before);
        if (!objection && !advice)
            continue;
        Value *change = value_add(arena, changes, NULL, VALUE_OBJECT);
        const char *text = words.items[first].text;
        value_set_text(arena, change, "flag", str_slice(arena, text, strcspn(text, "=")));
        value_set_text(arena, change, "advice", objection ? objection : advice);
    }
    if (!changes->count)
        return;
    Value *script = value_add(arena, list, NULL, VALUE_OBJECT);
    const char *shorter = str_trim(arena, buffer_text(&replacement), replacement.length);
    value_set_text(arena, script, "file",
                   host_show(migration->host, path_join(arena, directory, "package.json")));
    value_set_text(arena, script, "name", name);
    value_set_text(arena, script, "command", command);
    value_set_text(arena, script, "replacement", str_eq(shorter, command) ? NULL : shorter);
    value_set(arena, script, "changes", changes);
}

static void describe_table(const Migration *migration, const char *directory, const Value *table,
                           Value *list) {
    for (size_t i = 0; value_is(table, VALUE_OBJECT) && i < table->count; i++) {
        Strings commands = value_texts(migration->arena, table->items[i].value);
        for (size_t j = 0; j < commands.count; j++)
            describe_script(migration, directory, table->items[i].key, commands.items[j], list);
    }
}

void scripts_describe(const Migration *migration, Value *list) {
    Strings directories = map_keys(migration->arena, &migration->proof->manifests);
    strings_add_once(migration->arena, &directories, migration->home);
    strings_sort(directories);
    for (size_t i = 0; i < directories.count; i++) {
        const Value *manifest = host_manifest(migration->host, directories.items[i]);
        describe_table(migration, directories.items[i], value_get(manifest, "scripts"), list);
        describe_table(migration, directories.items[i], value_get(manifest, "lint-staged"), list);
    }
}
