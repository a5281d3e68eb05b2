#include "migrate/config/trial.h"

#include "compare/changes.h"
#include "generate/files.h"
#include "migrate/config/corrections.h"
#include "migrate/config/draft.h"
#include "migrate/config/drafting.h"
#include "migrate/config/extra_ignores.h"
#include "migrate/installed.h"

enum { MOST_DRAFTS = 16 };

// Where a sample's corrections go. If a correction has had no effect, the next place is tried.
typedef enum { IN_OWN_BLOCK, IN_PATCH, NOWHERE } Placement;

typedef struct {
    Placement placement;
    uint64_t changes; // a hash of the changes that were last corrected
    bool was_handled; // some draft has had a correction or a block for it
} Progression;

// A correction that the present draft does not have yet.
typedef struct {
    const Region *region;
    Selectors selectors;
} Pending;

typedef struct {
    Migration *m;
    Arena *arena;
    Trial trial;
    Progression *progressions; // by sample
    LIST(Pending) pending;
    bool is_outdated; // there is more to try
} Round;

static const char *const tables[][2] = {
    {"rules", "the rule "},     {"plugins", "the plugin "},          {"languageOptions", ""},
    {"globals", "the global "}, {"parserOptions", "parserOptions."}, {"settings", "settings."}};

// One thing that differs. Its table is NULL if it stands alone, as the parser does.
typedef struct {
    const char *table, *prefix, *name;
} Change;

typedef LIST(Change) Changes;

static Changes list_changes(Arena *arena, const Value *changes) {
    Changes list = {0};
    for (size_t i = 0; i < COUNT_OF(tables); i++) {
        const Value *table = value_get(changes, tables[i][0]);
        for (size_t part = 0; part < value_count(table); part++)
            for (size_t j = 0; j < table->items[part].value->count; j++)
                PUSH(arena, list,
                     (Change){tables[i][0], tables[i][1], table->items[part].value->items[j].key});
    }
    for (const char *const *key =
             WORDS("parser", "processor", "noInlineConfig", "reportUnusedDisableDirectives");
         *key; key++)
        if (value_is(value_get(changes, *key), VALUE_OBJECT))
            PUSH(arena, list, (Change){.prefix = "", .name = *key});
    return list;
}

static uint64_t rule_hash(const Effect *effect, const char *id) {
    for (size_t i = 0; i < effect->rules.count; i++)
        if (str_eq(effect->rules.items[i]->id, id))
            return effect->rules.items[i]->hash;
    return 0;
}

static bool agree_on(const Effect *a, const Effect *b, const Change *change) {
    if (str_eq(change->table, "rules"))
        return rule_hash(a, change->name) == rule_hash(b, change->name);
    if (!change->table && str_eq(change->name, "parser"))
        return str_eq(a->parser.label, b->parser.label);
    if (!change->table && str_eq(change->name, "processor"))
        return str_eq(a->processor_name, b->processor_name);
    const Value *left = a->language, *right = b->language;
    if (change->table) {
        left = value_get(left, change->table);
        right = value_get(right, change->table);
    }
    left = value_get(left, change->name);
    right = value_get(right, change->name);
    if (left && right)
        return value_equal(left, right);
    return left == right;
}

// Whether every file of the region that the selector matches wants what the sample wants.
static bool suits(const Round *r, const Sample *sample, const Selector *selector, Changes changes) {
    if (selector && !sample->matched[selector->index])
        return false;
    for (size_t i = 0; i < r->m->samples.count; i++) {
        const Sample *other = r->m->samples.items[i];
        if (other->region != sample->region || !other->effect ||
            (selector && !other->matched[selector->index]))
            continue;
        for (size_t j = 0; j < changes.count; j++)
            if (!agree_on(sample->effect, other->effect, &changes.items[j]))
                return false;
    }
    return true;
}

static Selectors just(Arena *arena, const Selector *selector) {
    Selectors selectors = {0};
    if (selector)
        PUSH(arena, selectors, selector);
    return selectors;
}

// A block for every file is the place for what all of them need, even if overrides then change it.
static Part *own_block_for(const Round *r, const Sample *sample, Changes changes) {
    Parts blocks = sample->region->blocks;
    for (size_t i = blocks.count; i-- > 0;) {
        const Selector *selector = blocks.items[i]->layer->entry.selector;
        if ((!selector && !sample->matches) || suits(r, sample, selector, changes))
            return blocks.items[i];
    }
    return NULL;
}

static Selectors selectors_for(const Round *r, const Sample *sample, Changes changes) {
    const ConfigArray *array = sample->region->section->array;
    Selectors all = {0};
    if (suits(r, sample, NULL, changes))
        return all;
    for (size_t i = array->selectors.count; i-- > 0;) {
        const Selector *selector = array->selectors.items[i];
        if (suits(r, sample, selector, changes))
            return just(r->arena, selector);
        if (sample->matched[i])
            PUSH(r->arena, all, selector);
    }
    return all;
}

static Patch *patch_for(const Round *r, const Region *region, Selectors selectors) {
    Patch *last = region->patches.count ? LAST(region->patches) : NULL;
    if (last && last->selectors.count == selectors.count &&
        (!selectors.count ||
         !memcmp((const void *)last->selectors.items, (const void *)selectors.items,
                 selectors.count * sizeof(void *))))
        return last;
    Patch *patch = NEW(r->arena, Patch);
    patch->selectors = selectors;
    return patch;
}

static void keep_patch(Round *r, Region *region, Patch *patch) {
    if (!region->patches.count || LAST(region->patches) != patch)
        PUSH(r->arena, region->patches, patch);
    PUSH(r->arena, r->pending, (Pending){.region = region, .selectors = patch->selectors});
}

static bool correct(Round *r, const Mismatch *mismatch, Changes changes, Placement *placement) {
    const Sample *sample = mismatch->sample;
    // The user's rules stay as they were written.
    Part *block = NULL;
    if (*placement == IN_OWN_BLOCK && !str_eq(changes.items[0].table, "rules"))
        block = own_block_for(r, sample, changes);
    if (block) {
        if (!block->correction)
            block->correction = NEW(r->arena, Correction);
        if (!correction_add(r->m, mismatch, block->correction))
            return false;
        PUSH(r->arena, r->pending,
             (Pending){.region = sample->region,
                       .selectors = just(r->arena, block->layer->entry.selector)});
        return true;
    }
    *placement = IN_PATCH;
    Patch *patch = patch_for(r, sample->region, selectors_for(r, sample, changes));
    if (!correction_add(r->m, mismatch, &patch->correction))
        return false;
    keep_patch(r, sample->region, patch);
    return true;
}

static bool awaits_correction(const Round *r, const Sample *sample) {
    for (size_t i = 0; i < r->pending.count; i++) {
        const Pending *pending = &r->pending.items[i];
        const Region *region = sample->region;
        bool applies = true;
        for (size_t j = 0; j < pending->selectors.count && region == pending->region; j++)
            applies &= sample->matched[pending->selectors.items[j]->index];
        while (region && region != pending->region && !region->is_root)
            region = region->parent;
        if (applies && region == pending->region)
            return true;
    }
    return false;
}

// Adds their names to a list, and returns how many rules are new to it.
static size_t name_changes(Round *r, Changes changes, Strings *names) {
    size_t rules = 0;
    for (size_t i = 0; i < changes.count; i++) {
        const Change *change = &changes.items[i];
        const char *name = str_concat(r->arena, change->prefix, change->name, "");
        // Globals come by the dozen, and one line can correct them all, so they count as one.
        if (str_eq(change->table, "globals"))
            name = "globals";
        if (strings_have(*names, name))
            continue;
        PUSH(r->arena, *names, name);
        if (str_eq(change->table, "rules"))
            rules++;
    }
    return rules;
}

static Placement next_placement(Placement placement) {
    return placement == IN_OWN_BLOCK ? IN_PATCH : NOWHERE;
}

static void compare_sample(Round *r, Mismatch *mismatch, Progression *progression) {
    Value *renamed = value_new(r->arena, VALUE_OBJECT);
    mismatch->changes =
        effect_changes(r->arena, mismatch->sample->effect, mismatch->effect, renamed);
    if (renamed->count) // comments would no longer reach it
        strings_add_once(r->arena, &r->trial.left,
                         str_concat(r->arena, "the name of ", renamed->items[0].key, ""));
    Changes changes = list_changes(r->arena, mismatch->changes);
    if (!changes.count)
        return;
    uint64_t hash = value_hash(mismatch->changes);
    if (hash == progression->changes)
        progression->placement = next_placement(progression->placement);
    progression->changes = hash;
    progression->was_handled = true;
    if (progression->placement != NOWHERE &&
        correct(r, mismatch, changes, &progression->placement)) {
        r->trial.rules += name_changes(r, changes, &r->trial.corrected);
    } else {
        progression->placement = NOWHERE;
        name_changes(r, changes, &r->trial.left);
    }
}

// A block with the patterns of an override makes ESLint lint what they match.
static void select_sample(Round *r, const Sample *sample, FileStatus status,
                          Progression *progression) {
    const ConfigArray *array = sample->region->section->array;
    for (size_t i = 0; i < array->selectors.count && !progression->was_handled; i++) {
        if (status == FILE_UNMATCHED && sample->matched[i] &&
            files_are_added(r->m->exporter, array->selectors.items[i])) {
            keep_patch(r, sample->region,
                       patch_for(r, sample->region, just(r->arena, array->selectors.items[i])));
            progression->was_handled = true;
            return;
        }
    }
    if (sample->files.count)
        strings_add_once(r->arena, &r->trial.left, "the files that are linted");
}

static void try_sample(Round *r, ConfigArray *array, Effects *effects, size_t index) {
    const Sample *sample = r->m->samples.items[index];
    Arena *scratch = arena_child(r->arena);
    bool *matched = NEW_ARRAY(scratch, bool, array->selectors.count);
    array->format->match(array, scratch, sample->path, matched);
    FileStatus status =
        array->format->status(array, scratch, sample->path, matched, &(FileSearch){0});
    if (!sample->config) {
        r->is_outdated |= status == FILE_LINTED && strays_ignore_sample(r->m, sample);
    } else if (status != FILE_LINTED) {
        select_sample(r, sample, status, &r->progressions[index]);
    } else {
        Mismatch mismatch = {.sample = sample,
                             .config = merge_for(scratch, array, sample->path, matched)};
        array->format->verify(scratch, mismatch.config, true);
        mismatch.effect = effect_of(effects, mismatch.config);
        compare_sample(r, &mismatch, &r->progressions[index]);
    }
    arena_free(scratch);
}

static void try_draft(Round *r) {
    Migration *m = r->m;
    Draft draft = draft_write(
        m, (Omissions){.omits_fixup = !installed_has(m, "@eslint/compat"), .omits_retired = true});
    Session *s = draft_open_session(m, &draft);
    ConfigArray *array = project_load(&s->project, m->arena, m->home);
    Effects effects = {.side = {.session = s, .root = m->home}};
    r->pending.count = r->trial.left.count = r->trial.errors.count = 0;
    r->is_outdated = false;
    for (size_t i = 0; i < m->samples.count && !array->incomplete; i++)
        if (!awaits_correction(r, m->samples.items[i]))
            try_sample(r, array, &effects, i);
    r->is_outdated |= r->pending.count > 0;
    for (size_t i = 0; i < s->diagnostics->list.count; i++)
        if (s->diagnostics->list.items[i]->level == LEVEL_ERROR)
            strings_add_once(r->arena, &r->trial.errors, s->diagnostics->list.items[i]->message);
    r->trial.is_broken = array->incomplete;
}

Trial trial_run(Migration *m) {
    m->drafting->strays = (Strings){0};
    for (size_t i = 0; i < m->regions.count; i++) {
        Region *region = m->regions.items[i];
        region->patches.count = 0;
        for (size_t j = 0; j < region->blocks.count; j++)
            region->blocks.items[j]->correction = NULL;
    }
    Round r = {.m = m,
               .arena = m->arena,
               .progressions = NEW_ARRAY(m->arena, Progression, m->samples.count),
               .is_outdated = true};
    for (int drafts = 0; r.is_outdated && drafts < MOST_DRAFTS; drafts++)
        try_draft(&r);
    if (r.is_outdated)
        PUSH(m->arena, r.trial.left, "what its corrections undo of each other");
    return r.trial;
}
