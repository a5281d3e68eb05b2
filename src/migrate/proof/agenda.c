#include "migrate/proof/agenda.h"

#include "migrate/installed.h"
#include "migrate/proof/steps.h"
#include "packages/manager.h"

enum { MOST_NAMED = 20 };

static Value *add_step(Arena *arena, Value *document, const char *kind, const char *text) {
    Value *step = value_add(arena, value_get(document, "steps"), NULL, VALUE_OBJECT);
    value_set_text(arena, step, "kind", kind);
    value_set_text(arena, step, "text", text);
    value_add(arena, step, "commands", VALUE_ARRAY);
    value_add(arena, step, "notes", VALUE_ARRAY);
    return step;
}

static void add_to(Arena *arena, Value *step, const char *key, const char *text) {
    value_push(arena, value_get(step, key), value_string(arena, text));
}

static const char *range_of(const Blocker *blocker) {
    if (!blocker->cause)
        return NULL;
    return value_get_text(value_get(blocker->cause->manifest, "peerDependencies"), "eslint");
}

static void add_upgrade_to(Arena *arena, Value *step, const Upgrade *upgrade) {
    value_set(arena, step, "commands", value_strings(arena, upgrade->commands));
    if (!upgrade->commands.count)
        add_to(arena, step, "notes",
               str_concat(arena, "Install ", strings_join(arena, upgrade->packages, ", "), "."));
    Strings ranged = {0}, old = {0};
    for (size_t i = 0; i < upgrade->blockers.count; i++) {
        const Blocker *blocker = &upgrade->blockers.items[i];
        const char *label = package_label(arena, blocker->package);
        if (blocker->cause && blocker->cause != blocker->package)
            label = str_format(arena, "%s (through %s)", label, blocker->cause->name);
        strings_add_once(arena, blocker->cause ? &ranged : &old, label);
    }
    if (ranged.count)
        add_to(arena, step, "notes",
               str_format(arena, "ESLint %d is outside the peer range of %s.", upgrade->eslint,
                          strings_list(arena, ranged, "and", MOST_NAMED)));
    if (old.count)
        add_to(arena, step, "notes",
               str_format(arena, "Too old for flat config on ESLint %d: %s.", upgrade->eslint,
                          strings_list(arena, old, "and", MOST_NAMED)));
    for (size_t i = 0; i < upgrade->notes.count; i++)
        add_to(arena, step, "notes", upgrade->notes.items[i]);
}

// {packages, command}, or null if there are none.
static Value *describe_packages(Arena *arena, Strings packages, Strings commands) {
    if (!packages.count)
        return value_new(arena, VALUE_NULL);
    Value *out = value_new(arena, VALUE_OBJECT);
    value_set(arena, out, "packages", value_strings(arena, packages));
    value_set_text(arena, out, "command",
                   commands.count ? strings_join(arena, commands, " && ") : NULL);
    return out;
}

static void explain_missing(const Migration *migration, const Draft *draft, Value *step) {
    Arena *arena = migration->arena;
    if (steps_need_eslint(migration) && core_version(migration->core))
        add_to(arena, step, "notes",
               str_concat(arena, core_label(migration->core), " cannot run " CONFIG_NAME ".", ""));
    Strings missing = steps_missing_packages(migration, draft);
    for (size_t i = 0; i < missing.count; i++) {
        const char *file = installed_import(migration, missing.items[i]);
        if (file)
            add_to(arena, step, "notes",
                   str_format(arena, "%s is too old: the config needs version %d.",
                              package_label(arena, host_package(migration->host, file)),
                              generator_least_major(migration->generator, missing.items[i])));
    }
}

static void add_comments(Arena *arena, Value *document, const char *kind, const char *text) {
    const Value *comments = value_get(document, "comments");
    for (size_t i = 0; i < comments->count; i++) {
        if (str_eq(value_get_text(comments->items[i].value, "kind"), kind)) {
            add_step(arena, document, kind, text);
            return;
        }
    }
}

static void add_cures(Arena *arena, Value *document) {
    Value *step = NULL;
    for (const char *const *key = WORDS("lint", "otherLint"); *key; key++) {
        const Value *findings = value_get(value_get(document, *key), "findings");
        for (size_t i = 0; i < value_count(findings); i++) {
            const char *command = value_get_text(findings->items[i].value, "command");
            if (command && !step)
                step = add_step(arena, document, "cure", "Upgrade what fails under \"Proof\":");
            if (command)
                add_to(arena, step, "commands", command);
        }
    }
}

static void add_deletion(Arena *arena, Value *document) {
    const Value *list = value_get(document, "removable");
    Strings names = {0};
    for (size_t i = 0; i < list->count; i++) {
        const char *file = value_get_text(list->items[i].value, "file"),
                   *key = value_get_text(list->items[i].value, "key");
        PUSH(arena, names, key ? str_format(arena, "\"%s\" in %s", key, file) : file);
    }
    if (names.count)
        add_step(arena, document, "delete",
                 str_concat(arena, "Delete ", strings_list(arena, names, "and", names.count), ""));
}

static void add_removal(const Migration *migration, const Draft *draft, Value *document) {
    Arena *arena = migration->arena;
    Strings packages = steps_packages_to_remove(migration, draft), commands = {0};
    const char *command = manager_remove_command(&migration->host->finder, migration->home,
                                                 strings_join(arena, packages, " "));
    if (!packages.count || !command)
        return;
    PUSH(arena, commands, command);
    value_set(arena, document, "remove", describe_packages(arena, packages, commands));
    add_to(arena, add_step(arena, document, "remove", "Remove what nothing needs any more:"),
           "commands", command);
}

static const char *words_for_again(Verdict verdict, bool is_written) {
    if (verdict == VERDICT_NEEDS_INSTALL)
        return "Run this again. Keep the eslintrc and your scripts until it says \"Proven\". The "
               "plan then goes on from there.";
    if (is_written)
        return "Mend what \"Proof\" names, and run this again with --force. Keep the eslintrc and "
               "your scripts until it says \"Proven\".";
    return "Mend what \"Proof\" names, and run this again. Keep the eslintrc and your scripts "
           "until it says \"Proven\".";
}

void agenda_add_migration(const Migration *migration, const Draft *draft, Verdict verdict,
                          Value *document) {
    Arena *arena = migration->arena;
    bool is_written = value_truthy(value_get(document, "written"));
    Upgrade install = steps_install(migration, draft);
    Value *packages = describe_packages(arena, install.packages, install.commands);
    value_set(arena, document, "add", packages);
    if (verdict == VERDICT_NEEDS_INSTALL) {
        value_set(arena, document, "missing", packages);
        Value *step = add_step(arena, document, "install", "Install what the proof needs:");
        explain_missing(migration, draft, step);
        add_upgrade_to(arena, step, &install);
    }
    add_cures(arena, document);
    add_comments(arena, document, "eslint-env",
                 "Replace the eslint-env comments, which flat config does not read:");
    if (verdict != VERDICT_PROVEN)
        add_step(arena, document, "again", words_for_again(verdict, is_written));
    else if (!is_written)
        add_step(arena, document, "write", "Run this again with --write.");
    if (verdict == VERDICT_NEEDS_INSTALL || verdict == VERDICT_UNTESTED)
        return;
    if (install.packages.count)
        add_upgrade_to(
            arena, add_step(arena, document, "add", "Add what the config imports to package.json:"),
            &install);
    if (value_count(value_get(document, "scripts")))
        add_step(arena, document, "scripts", "Change these scripts:");
    add_comments(arena, document, "rename", "Give these comments the new names of their rules:");
    add_deletion(arena, document);
    add_removal(migration, draft, document);
}

static void describe_upgrade(Arena *arena, const Upgrade *upgrade, Value *document) {
    Value *out = describe_packages(arena, upgrade->packages, upgrade->commands);
    value_set(arena, document, "upgrade", out);
    value_set_number(arena, out, "eslint", upgrade->eslint);
    Value *list = value_add(arena, out, "blockers", VALUE_ARRAY);
    for (size_t i = 0; i < upgrade->blockers.count; i++) {
        const Blocker *blocker = &upgrade->blockers.items[i];
        Value *item = value_add(arena, list, NULL, VALUE_OBJECT);
        value_set_text(arena, item, "name", blocker->name);
        value_set_text(arena, item, "version", blocker->package->version);
        value_set_text(arena, item, "range", range_of(blocker));
        value_set_text(arena, item, "upgrade", blocker->version);
    }
}

// The packages that have no release for the newest ESLint.
static Strings holding_back(const Migration *migration, UpgradeRequest request) {
    request.eslint = NEWEST_ESLINT;
    Upgrade upgrade = upgrade_find(migration, request);
    Strings names = {0};
    for (size_t i = 0; i < upgrade.blockers.count; i++)
        if (!upgrade.blockers.items[i].version)
            PUSH(migration->arena, names, upgrade.blockers.items[i].name);
    return names;
}

static const char *words_for_upgrade(Arena *arena, const Value *document, int eslint) {
    const char *tried = value_get_text(value_get(document, "otherLint"), "eslint");
    if (!tried)
        tried = value_get_text(value_get(document, "lint"), "eslint");
    if (tried && !str_starts(tried, str_format(arena, "%d.", eslint)))
        return str_format(arena, "Move to ESLint %d, which the proof did not try:", eslint);
    return str_format(arena, "Move to ESLint %d:", eslint);
}

// Unless --target says otherwise, a project moves by one major version at a time.
void agenda_add_upgrade(const Migration *migration, const Draft *draft, int installed,
                        Value *document) {
    Arena *arena = migration->arena;
    int target = migration->session->request->target;
    UpgradeRequest request = {.eslint = target ? target : installed + 1};
    if (request.eslint <= installed || request.eslint > NEWEST_ESLINT)
        return;
    if (draft) {
        request.added = draft->packages;
        request.removed = steps_packages_to_remove(migration, draft);
    }
    Strings behind = holding_back(migration, request);
    const char *later = "Once that works, run this again for the step to ESLint 10.";
    if (behind.count)
        later = str_format(arena,
                           "No usable release of %s is known for ESLint 10. To try that version "
                           "anyway, run this with --target 10.",
                           strings_list(arena, behind, "or", MOST_NAMED));
    if (!target && request.eslint == NEWEST_ESLINT && behind.count) {
        add_to(arena, add_step(arena, document, "stay", "Stay on ESLint 9 for now."), "notes",
               later);
        return;
    }
    Upgrade upgrade = upgrade_find(migration, request);
    describe_upgrade(arena, &upgrade, document);
    Value *step =
        add_step(arena, document, "upgrade", words_for_upgrade(arena, document, request.eslint));
    add_upgrade_to(arena, step, &upgrade);
    step = add_step(arena, document, "doctor", "Check that ESLint runs with the new versions:");
    add_to(arena, step, "commands", "eslint-resolve doctor");
    if (!target && request.eslint < NEWEST_ESLINT)
        add_to(arena, step, "notes", later);
}
