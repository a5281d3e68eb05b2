#include "migrate/proof/scripts.h"

#include "base/path.h"
#include "migrate/outline.h"
#include "migrate/proof/proof.h"

typedef struct {
    const char *flag;
    bool takes_value;
    const char *advice;
} RemovedFlag;

static const RemovedFlag removed_flags[] = {
    {"--no-eslintrc", false, "flat config has no such flag"},
    {"--env", true, "flat config has no such flag: migrate with the same --env to carry it over"},
    {"--resolve-plugins-relative-to", true, "the config now finds its own plugins"}};

// A script, as its replacement is being written.
typedef struct {
    const Migration *migration;
    Arena *arena;
    const char *text;
    ShellWords words;
    Buffer replacement;
    Value *changes;
} Rewrite;

static void add_change(Arena *arena, Value *changes, const char *flag, const char *advice) {
    Value *change = value_add(arena, changes, NULL, VALUE_OBJECT);
    value_set_text(arena, change, "flag", str_slice(arena, flag, strcspn(flag, "=")));
    value_set_text(arena, change, "advice", advice);
}

// With the space before them.
static void keep_words(Rewrite *rewrite, size_t first, size_t last) {
    size_t start = first ? rewrite->words.items[first - 1].end : 0;
    buffer_write(&rewrite->replacement, rewrite->text + start,
                 rewrite->words.items[last].end - start);
}

static const char *advice_on_extensions(const Migration *migration, const LintCommand *command) {
    Strings linted = outline_region_of(migration, command->directory)->extensions;
    for (size_t i = 0; i < command->extensions.count; i++) {
        const char *extension = command->extensions.items[i];
        if (!strings_have(linted, extension) &&
            !strings_have(migration->more_extensions, extension) && command->paths.count)
            return str_format(migration->arena,
                              "the config names the files now, but not all %s files: migrate with "
                              "this --ext to lint them",
                              extension);
    }
    return "the config names the files now";
}

static const char *advice_on_ignore_path(const Migration *migration, const LintCommand *command) {
    if (strings_have(migration->proof->ignore_files, command->ignore_path))
        return "the config has that file's patterns now";
    return "flat config has no such flag: put includeIgnoreFile(ABSOLUTE_PATH), from "
           "@eslint/compat, first in the config";
}

// Why the word at `*at` has to go, along with its value; NULL if it can stay.
static const char *objection_to(const Rewrite *rewrite, const LintCommand *command, size_t *at) {
    ShellWords words = rewrite->words;
    const char *text = words.items[*at].text;
    if (shell_flag_value(words, at, "--ext"))
        return advice_on_extensions(rewrite->migration, command);
    if (shell_flag_value(words, at, "--ignore-path"))
        return advice_on_ignore_path(rewrite->migration, command);
    if (shell_flag_value(words, at, "--rulesdir"))
        return "the config loads those rules now";
    for (size_t i = 0; i < COUNT_OF(removed_flags); i++) {
        const RemovedFlag *removed = &removed_flags[i];
        if (removed->takes_value && shell_flag_value(words, at, removed->flag))
            return removed->advice;
        if (!removed->takes_value && str_eq(text, removed->flag))
            return removed->advice;
    }
    const char *value = shell_flag_value(words, at, str_starts(text, "--") ? "--config" : "-c");
    if (!value || str_starts(path_name(value), "eslint.config."))
        return NULL;
    if (str_starts(path_name(value), ".eslintrc"))
        return "ESLint finds " CONFIG_NAME " by itself";
    return "that is an eslintrc: migrate with the same -c to carry it over";
}

static void advise_on_formatter(Rewrite *rewrite, size_t at) {
    const char *text = rewrite->words.items[at].text;
    const char *format =
        shell_flag_value(rewrite->words, &at, str_starts(text, "--") ? "--format" : "-f");
    if (rewrite->migration->generator->newest > OLDEST_ESLINT &&
        str_among(format, WORDS("checkstyle", "compact", "jslint-xml", "junit", "tap", "unix",
                                "visualstudio")))
        add_change(rewrite->arena, rewrite->changes, text,
                   str_format(rewrite->arena,
                              "ESLint 9 needs the package eslint-formatter-%s for it", format));
}

// Whether the word is one of the paths of `next lint` or `vue-cli-service lint`, or a flag that
// ESLint does not have.
static bool is_runners_own(const char *text) {
    return *text != '-' || str_starts(text, "--dir") || str_starts(text, "--file") ||
           str_starts(text, "--max-errors") || str_among(text, WORDS("-d", "--strict", "--no-fix"));
}

static void replace_runner(Rewrite *rewrite, const LintCommand *command) {
    const char *runner = rewrite->words.items[command->first].text;
    buffer_add(&rewrite->replacement, " eslint");
    for (size_t i = 0; i < command->paths.count; i++)
        buffer_format(&rewrite->replacement, " %s",
                      shell_quote(rewrite->arena, command->paths.items[i]));
    if (!command->paths.count)
        buffer_add(&rewrite->replacement, " .");
    if (command->runner == RUNNER_VUE && !strings_have(command->flags, "--no-fix") &&
        !strings_have(command->flags, "--fix"))
        buffer_add(&rewrite->replacement, " --fix");
    add_change(rewrite->arena, rewrite->changes, runner,
               str_format(rewrite->arena, "older versions of `%s lint` read only an eslintrc",
                          path_name(runner)));
}

static void rewrite_command(Rewrite *rewrite, const LintCommand *command) {
    bool is_eslint = command->runner == RUNNER_ESLINT;
    if (is_eslint)
        keep_words(rewrite, command->first, command->first);
    else
        replace_runner(rewrite, command);
    for (size_t at = command->first + (is_eslint ? 1 : 2); at < command->end; at++) {
        size_t first = at;
        const char *text = rewrite->words.items[at].text;
        advise_on_formatter(rewrite, at);
        const char *objection = objection_to(rewrite, command, &at);
        if (at == first)
            commands_skip_value(rewrite->words, &at);
        if (objection)
            add_change(rewrite->arena, rewrite->changes, text, objection);
        else if (is_eslint || !is_runners_own(text))
            keep_words(rewrite, first, at);
    }
}

static void rewrite_script(Rewrite *rewrite, const char *directory) {
    LintCommands commands = commands_in_script(rewrite->migration->host, directory, rewrite->words);
    for (size_t at = 0, next = 0; at < rewrite->words.count; at++) {
        const char *text = rewrite->words.items[at].text;
        if (next < commands.count && commands.items[next].first == at) {
            rewrite_command(rewrite, &commands.items[next]);
            at = commands.items[next++].end - 1;
        } else if (str_eq(text, "ESLINT_USE_FLAT_CONFIG=false")) {
            add_change(rewrite->arena, rewrite->changes, text,
                       "it would have ESLint look for an eslintrc");
        } else {
            keep_words(rewrite, at, at);
        }
    }
}

static Value *add_entry(const Migration *migration, Value *list, const char *file, const char *name,
                        const char *command) {
    Value *entry = value_add(migration->arena, list, NULL, VALUE_OBJECT);
    value_set_text(migration->arena, entry, "file", host_show(migration->host, file));
    value_set_text(migration->arena, entry, "name", name);
    value_set_text(migration->arena, entry, "command", command);
    value_set_text(migration->arena, entry, "replacement", NULL);
    return entry;
}

static void describe_script(const Migration *migration, const char *directory, const char *name,
                            const char *text, Value *list) {
    Arena *arena = migration->arena;
    Rewrite rewrite = {.migration = migration,
                       .arena = arena,
                       .text = text,
                       .words = shell_split(arena, text),
                       .replacement = {.arena = arena},
                       .changes = value_new(arena, VALUE_ARRAY)};
    rewrite_script(&rewrite, directory);
    if (!rewrite.changes->count)
        return;
    Value *entry =
        add_entry(migration, list, path_join(arena, directory, "package.json"), name, text);
    const char *replacement =
        str_trim(arena, buffer_text(&rewrite.replacement), rewrite.replacement.length);
    if (!str_eq(replacement, text))
        value_set_text(arena, entry, "replacement", replacement);
    value_set(arena, entry, "changes", rewrite.changes);
}

static void describe_table(const Migration *migration, const char *directory, const Value *table,
                           Value *list) {
    for (size_t i = 0; value_is(table, VALUE_OBJECT) && i < table->count; i++) {
        Strings commands = value_texts(migration->arena, table->items[i].value);
        for (size_t j = 0; j < commands.count; j++)
            describe_script(migration, directory, table->items[i].key, commands.items[j], list);
    }
}

// Whether the installed executor's list of flat config names lacks that of the new config.
static bool overlooks_config(const Migration *migration, const LintCommand *target) {
    Arena *arena = migration->arena;
    const char *name = str_slice(arena, target->executor, strcspn(target->executor, ":"));
    const Package *package = workspace_installed(migration->host, target->directory, name);
    bool is_read = false;
    for (const char *const *file = WORDS("src/utils/flat-config.js", "src/utils/config-file.js",
                                         "dist/utils/eslint-utils.js", "dist/lint.impl.js");
         package && *file; file++) {
        int error;
        const Source *source =
            host_read(migration->host, path_join(arena, package->directory, *file), NULL, &error);
        if (source && strstr(source->text, CONFIG_NAME))
            return false;
        is_read |= source != NULL;
    }
    return is_read;
}

static void describe_target(const Migration *migration, const LintCommand *target, Value *list) {
    Arena *arena = migration->arena;
    Value *changes = value_new(arena, VALUE_ARRAY);
    if (target->ignore_path)
        add_change(arena, changes, "ignorePath",
                   str_concat(arena, "remove it: ", advice_on_ignore_path(migration, target), ""));
    if (target->rule_directories.count)
        add_change(arena, changes, "rulesdir", "remove it: the config loads those rules now");
    if (overlooks_config(migration, target))
        add_change(arena, changes, target->executor,
                   "the installed version does not look for " CONFIG_NAME
                   ": run `eslint .` until you have upgraded it");
    if (changes->count)
        value_set(arena, add_entry(migration, list, target->file, target->name, target->executor),
                  "changes", changes);
}

void scripts_describe(const Migration *migration, Value *list) {
    const Proof *proof = migration->proof;
    for (size_t i = 0; i < proof->workspace.folders.count; i++) {
        const char *directory = proof->workspace.folders.items[i];
        bool has_linted_file = i == 0;
        for (size_t j = 0; j < proof->files.count && !has_linted_file; j++)
            has_linted_file = path_below(directory, proof->files.items[j].path) != NULL;
        const Value *manifest = has_linted_file ? host_manifest(migration->host, directory) : NULL;
        describe_table(migration, directory, value_get(manifest, "scripts"), list);
        describe_table(migration, directory, value_get(manifest, "lint-staged"), list);
    }
    for (size_t i = 0; i < proof->commands.count; i++)
        if (proof->commands.items[i].runner == RUNNER_TARGET)
            describe_target(migration, &proof->commands.items[i], list);
}
