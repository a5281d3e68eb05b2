// The search starts from forms that work, and takes a better one only if it does no worse. That
// costs a trial for each package, where trying every combination would double with each.
#include "migrate/config/forms.h"

#include "migrate/config/draft.h"
#include "migrate/config/drafting.h"
#include "migrate/config/trial.h"
#include "migrate/installed.h"

// How many more things a better form may need corrected. No rule of a preset may be among them,
// since the correction would hide what an upgrade does to it.
enum { MORE_FOR_PRESET = 2, MORE_FOR_COMPAT = 12 };

typedef LIST(Extended *) ExtendedList;

typedef struct {
    Migration *migration;
    Trial best;
    bool is_applied; // the outline has the corrections of that trial
} FormSearch;

static Trial run(FormSearch *search, const char *what) {
    migration_report(search->migration, str_concat(search->migration->arena, "Trying ", what, ""));
    return trial_run(search->migration);
}

static bool is_clean(const Trial *trial) {
    return !trial->is_broken && !trial->errors.count && !trial->left.count;
}

static Strings new_in(Arena *arena, Strings names, Strings before) {
    Strings added = {0};
    for (size_t i = 0; i < names.count; i++)
        if (!strings_have(before, names.items[i]))
            PUSH(arena, added, names.items[i]);
    return added;
}

// Why a trial is worse than the best so far; NULL if it is not.
static const char *objection(const FormSearch *search, const Trial *trial, Form form) {
    Arena *arena = search->migration->arena;
    const char *subject = "FlatCompat";
    if (form == FORM_PRESET)
        subject = "its flat preset";
    Strings errors = new_in(arena, trial->errors, search->best.errors),
            left = new_in(arena, trial->left, search->best.left),
            corrected = new_in(arena, trial->corrected, search->best.corrected);
    if (search->best.is_broken && trial->is_broken)
        return str_concat(arena, subject, " could not be tried", "");
    if (search->best.is_broken)
        return NULL;
    if (errors.count)
        return str_format(arena, "%s fails: %s", subject, errors.items[0]);
    bool is_close = corrected.count <= MORE_FOR_COMPAT;
    if (form == FORM_PRESET)
        is_close = corrected.count <= MORE_FOR_PRESET && trial->rules <= search->best.rules;
    if (!left.count && is_close)
        return NULL;
    return str_format(arena, "%s differs in %s", subject,
                      strings_list(arena, left.count ? left : corrected, "and", 3));
}

// Gives the reason if the group cannot take the form.
static const char *try_form(FormSearch *search, ExtendedList group, Form form) {
    Form *before = NEW_ARRAY(search->migration->arena, Form, group.count);
    for (size_t i = 0; i < group.count; i++) {
        before[i] = group.items[i]->form;
        group.items[i]->form = form;
    }
    Trial trial = run(search, str_concat(search->migration->arena,
                                         form == FORM_PRESET ? "the flat preset" : "FlatCompat",
                                         " for ", group.items[0]->name));
    const char *reason = objection(search, &trial, form);
    search->is_applied = !reason;
    if (!reason)
        search->best = trial;
    for (size_t i = 0; i < group.count && reason; i++)
        group.items[i]->form = before[i];
    return reason;
}

// The configs of one plugin go together, since each form may have its own object for that plugin.
static const char *package_of(const Extended *extended) {
    const Plugin *providing_plugin = extended->origin->node->providing_plugin;
    return providing_plugin ? providing_plugin->name : extended->name;
}

static void improve(FormSearch *search, Form form) {
    Arena *arena = search->migration->arena;
    ExtendedList all = {0};
    Map by_package = {0};
    for (size_t i = 0; i < search->migration->extended.count; i++) {
        Extended *extended = search->migration->extended.items[i].value;
        if (extended->form <= form || extended->refusals[form])
            continue;
        ExtendedList *of_package =
            MAP_ENSURE(arena, &by_package, package_of(extended), ExtendedList);
        PUSH(arena, *of_package, extended);
        PUSH(arena, all, extended);
    }
    if (by_package.count > 1 && !try_form(search, all, form))
        return;
    for (size_t i = 0; i < by_package.count; i++) {
        const ExtendedList *of_package = by_package.items[i].value;
        const char *reason = try_form(search, *of_package, form);
        for (size_t j = 0; j < of_package->count && reason; j++) {
            const char *own_reason = reason;
            if (of_package->count > 1)
                own_reason = try_form(
                    search, (ExtendedList){.items = &of_package->items[j], .count = 1}, form);
            of_package->items[j]->refusals[form] = own_reason;
        }
    }
}

// ESLint's own configs are always their presets. Gives how many others there are.
static size_t set_forms(Migration *migration, Form form) {
    size_t others = 0;
    for (size_t i = 0; i < migration->extended.count; i++) {
        Extended *extended = migration->extended.items[i].value;
        if (!extended->origin->file) {
            extended->form = FORM_PRESET;
            continue;
        }
        others++;
        if (extended->refusals[FORM_COMPAT])
            extended->form = FORM_SNAPSHOT;
        else
            extended->form = form;
    }
    return others;
}

static bool is_better(const Trial *a, const Trial *b) {
    if (a->is_broken != b->is_broken)
        return b->is_broken;
    size_t faults = a->errors.count + a->left.count, others = b->errors.count + b->left.count;
    if (faults != others)
        return faults < others;
    return a->rules + MORE_FOR_COMPAT < b->rules;
}

// A dual package may give `import` another object than FlatCompat gets, or no default export.
static void try_require(FormSearch *search) {
    search->migration->drafting->needs_require = true;
    Trial trial = run(search, "to load plugins with require");
    search->is_applied = search->migration->drafting->needs_require =
        is_better(&trial, &search->best);
    if (search->is_applied)
        search->best = trial;
}

static void try_snapshots(FormSearch *search) {
    if (!set_forms(search->migration, FORM_SNAPSHOT))
        return;
    Trial trial = run(search, "snapshots");
    search->is_applied = is_better(&trial, &search->best);
    if (!search->is_applied) {
        set_forms(search->migration, FORM_COMPAT);
        return;
    }
    search->best = trial;
    improve(search, FORM_COMPAT);
}

// Whether every package that a draft imports is there. One that ESLint depends on will do for the
// trials, and they leave out @eslint/compat.
static bool can_be_tried(Migration *migration) {
    Strings packages =
        draft_write(migration, (Omissions){.omits_fixup = true, .omits_removed_rules = true})
            .packages;
    for (size_t i = 0; i < packages.count; i++)
        if (!installed_has(migration, packages.items[i]) &&
            !installed_with_eslint(migration, packages.items[i]).package)
            return false;
    return true;
}

// Presets may make FlatCompat needless. Where they do not, it is worth installing.
static void choose_without_compat(FormSearch *search) {
    Migration *migration = search->migration;
    set_forms(migration, FORM_SNAPSHOT);
    if (can_be_tried(migration)) {
        search->best = run(search, "a first draft");
        improve(search, FORM_PRESET);
        if (!search->is_applied)
            run(search, "the last draft");
    }
    for (size_t i = 0; i < migration->extended.count; i++) {
        Extended *extended = migration->extended.items[i].value;
        if (extended->form == FORM_SNAPSHOT && !extended->refusals[FORM_COMPAT])
            extended->form = FORM_COMPAT;
    }
}

void forms_choose(Migration *migration) {
    FormSearch search = {.migration = migration, .is_applied = true};
    set_forms(migration, FORM_COMPAT);
    if (!can_be_tried(migration)) {
        choose_without_compat(&search);
        return;
    }
    search.best = run(&search, "a first draft");
    if (search.best.errors.count)
        try_require(&search);
    if (!is_clean(&search.best) || search.best.rules > MORE_FOR_COMPAT)
        try_snapshots(&search);
    improve(&search, FORM_PRESET);
    if (!search.is_applied)
        run(&search, "the last draft");
}
