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

typedef LIST(Extended *) Group;

typedef struct {
    Migration *m;
    Trial best;
    bool is_applied; // the outline has the corrections of that trial
} Search;

static Trial run(Search *s, const char *what) {
    migration_report(s->m, str_concat(s->m->arena, "Trying ", what, ""));
    return trial_run(s->m);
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
static const char *objection(const Search *s, const Trial *trial, Form form) {
    Arena *arena = s->m->arena;
    const char *subject = "FlatCompat";
    if (form == FORM_PRESET)
        subject = "its flat preset";
    Strings errors = new_in(arena, trial->errors, s->best.errors),
            left = new_in(arena, trial->left, s->best.left),
            corrected = new_in(arena, trial->corrected, s->best.corrected);
    if (s->best.is_broken && trial->is_broken)
        return str_concat(arena, subject, " could not be tried", "");
    if (s->best.is_broken)
        return NULL;
    if (errors.count)
        return str_format(arena, "%s fails: %s", subject, errors.items[0]);
    bool is_close = corrected.count <= MORE_FOR_COMPAT;
    if (form == FORM_PRESET)
        is_close = corrected.count <= MORE_FOR_PRESET && trial->rules <= s->best.rules;
    if (!left.count && is_close)
        return NULL;
    return str_format(arena, "%s differs in %s", subject,
                      strings_list(arena, left.count ? left : corrected, "and", 3));
}

// Gives the reason if the group cannot take the form.
static const char *try_form(Search *s, Group group, Form form) {
    Form *before = NEW_ARRAY(s->m->arena, Form, group.count);
    for (size_t i = 0; i < group.count; i++) {
        before[i] = group.items[i]->form;
        group.items[i]->form = form;
    }
    Trial trial =
        run(s, str_concat(s->m->arena, form == FORM_PRESET ? "the flat preset" : "FlatCompat",
                          " for ", group.items[0]->name));
    const char *reason = objection(s, &trial, form);
    s->is_applied = !reason;
    if (!reason)
        s->best = trial;
    for (size_t i = 0; i < group.count && reason; i++)
        group.items[i]->form = before[i];
    return reason;
}

// The configs of one plugin go together, since each form may have its own object for that plugin.
static const char *family_of(const Extended *extended) {
    const Plugin *providing_plugin = extended->origin->node->providing_plugin;
    return providing_plugin ? providing_plugin->name : extended->name;
}

static void improve(Search *s, Form form) {
    Arena *arena = s->m->arena;
    Group all = {0};
    Map families = {0};
    for (size_t i = 0; i < s->m->extended.count; i++) {
        Extended *extended = s->m->extended.items[i].value;
        if (extended->form <= form || extended->refusals[form])
            continue;
        Group *family = MAP_ENSURE(arena, &families, family_of(extended), Group);
        PUSH(arena, *family, extended);
        PUSH(arena, all, extended);
    }
    if (families.count > 1 && !try_form(s, all, form))
        return;
    for (size_t i = 0; i < families.count; i++) {
        const Group *family = families.items[i].value;
        const char *reason = try_form(s, *family, form);
        for (size_t j = 0; j < family->count && reason; j++) {
            const char *own_reason = reason;
            if (family->count > 1)
                own_reason = try_form(s, (Group){.items = &family->items[j], .count = 1}, form);
            family->items[j]->refusals[form] = own_reason;
        }
    }
}

// ESLint's own configs are always their presets. Gives how many others there are.
static size_t set_forms(Migration *m, Form form) {
    size_t others = 0;
    for (size_t i = 0; i < m->extended.count; i++) {
        Extended *extended = m->extended.items[i].value;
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
static void try_require(Search *s) {
    s->m->drafting->needs_require = true;
    Trial trial = run(s, "to load plugins with require");
    s->is_applied = s->m->drafting->needs_require = is_better(&trial, &s->best);
    if (s->is_applied)
        s->best = trial;
}

static void try_snapshots(Search *s) {
    if (!set_forms(s->m, FORM_SNAPSHOT))
        return;
    Trial trial = run(s, "snapshots");
    s->is_applied = is_better(&trial, &s->best);
    if (!s->is_applied) {
        set_forms(s->m, FORM_COMPAT);
        return;
    }
    s->best = trial;
    improve(s, FORM_COMPAT);
}

// Whether every package that a draft imports is there. One that ESLint depends on will do for the
// trials, and they leave out @eslint/compat.
static bool can_be_tried(Migration *m) {
    Strings packages =
        draft_write(m, (Omissions){.omits_fixup = true, .omits_retired = true}).packages;
    for (size_t i = 0; i < packages.count; i++)
        if (!installed_has(m, packages.items[i]) && !installed_lender(m, packages.items[i]).package)
            return false;
    return true;
}

// Presets may make FlatCompat needless. Where they do not, it is worth installing.
static void choose_without_compat(Search *s) {
    Migration *m = s->m;
    set_forms(m, FORM_SNAPSHOT);
    if (can_be_tried(m)) {
        s->best = run(s, "a first draft");
        improve(s, FORM_PRESET);
        if (!s->is_applied)
            run(s, "the last draft");
    }
    for (size_t i = 0; i < m->extended.count; i++) {
        Extended *extended = m->extended.items[i].value;
        if (extended->form == FORM_SNAPSHOT && !extended->refusals[FORM_COMPAT])
            extended->form = FORM_COMPAT;
    }
}

void forms_choose(Migration *m) {
    Search s = {.m = m, .is_applied = true};
    set_forms(m, FORM_COMPAT);
    if (!can_be_tried(m)) {
        choose_without_compat(&s);
        return;
    }
    s.best = run(&s, "a first draft");
    if (s.best.errors.count)
        try_require(&s);
    if (!is_clean(&s.best) || s.best.rules > MORE_FOR_COMPAT)
        try_snapshots(&s);
    improve(&s, FORM_PRESET);
    if (!s.is_applied)
        run(&s, "the last draft");
}
