#include "migrate/config/trial.h"

#include "compare/changes.h"
#include "generate/files.h"
#include "migrate/config/allowances.h"
#include "migrate/config/corrections.h"
#include "migrate/config/draft.h"
#include "migrate/config/drafting.h"
#include "migrate/config/extra_ignores.h"
#include "migrate/config/global_corrections.h"
#include "migrate/installed.h"

enum { MOST_DRAFTS = 20 };

// Where a sample's corrections go. If a correction has had no effect, the next place is tried.
typedef enum { IN_OWN_BLOCK, IN_PATCH, NOWHERE } Placement;

typedef struct {
    Placement placement;
    uint64_t changes; // a hash of the changes that were last corrected
    bool was_handled; // some draft has had a correction or a block for it
} SampleProgress;

// A correction that the present draft does not have yet.
typedef struct {
    const OutlineRegion *region;
    Selectors selectors;
} PendingCorrection;

typedef struct {
    Migration *migration;
    Arena *arena;
    Trial trial;
    SampleProgress *progress; // by sample
    LIST(PendingCorrection) pending;
    bool affects_all; // a correction that the draft does not have yet is for every file
    bool is_outdated; // there is more to try
} TrialState;

// Another edition has other globals, so those are judged once the edition is right.
static ConfigChanges list_changes(Arena *arena, const Value *changes) {
    ConfigChanges all = changes_list(arena, changes), list = {0};
    for (size_t i = 0; i < all.count; i++)
        if (!str_eq(all.items[i].table, "globals") || !global_corrections_must_wait(changes))
            PUSH(arena, list, all.items[i]);
    return list;
}

static bool matches_all(const SampleFile *sample, Selectors selectors) {
    for (size_t i = 0; i < selectors.count; i++)
        if (!sample->matched[selectors.items[i]->index])
            return false;
    return true;
}

// Whether every file of the region that all the selectors match wants what the sample wants.
static bool suits(const TrialState *state, const SampleFile *sample, Selectors selectors,
                  ConfigChanges changes) {
    if (!matches_all(sample, selectors))
        return false;
    for (size_t i = 0; i < state->migration->samples.count; i++) {
        const SampleFile *other = state->migration->samples.items[i];
        if (other->region != sample->region || !other->effect || !matches_all(other, selectors))
            continue;
        for (size_t j = 0; j < changes.count; j++)
            if (!effects_agree_on(sample->effect, other->effect, changes.items[j]))
                return false;
    }
    return true;
}

static Selectors list_of(Arena *arena, const Selector *selector) {
    Selectors selectors = {0};
    if (selector)
        PUSH(arena, selectors, selector);
    return selectors;
}

// A block for every file is the place for what all of them need, even if overrides then change it.
static Part *own_block_for(const TrialState *state, const SampleFile *sample,
                           ConfigChanges changes) {
    Parts blocks = sample->region->blocks;
    for (size_t i = blocks.count; i-- > 0;) {
        const Selector *selector = blocks.items[i]->layer->entry.selector;
        if ((!selector && !sample->matches) ||
            suits(state, sample, list_of(state->arena, selector), changes))
            return blocks.items[i];
    }
    return NULL;
}

// Leaves out each selector that the others can do without.
static Selectors fewest(const TrialState *state, const SampleFile *sample, Selectors selectors,
                        ConfigChanges changes) {
    for (size_t i = selectors.count; i-- > 0;) {
        Selectors others = {0};
        for (size_t j = 0; j < selectors.count; j++)
            if (j != i)
                PUSH(state->arena, others, selectors.items[j]);
        if (suits(state, sample, others, changes))
            selectors = others;
    }
    return selectors;
}

static Selectors selectors_for(const TrialState *state, const SampleFile *sample,
                               ConfigChanges changes) {
    const ConfigArray *array = sample->region->section->array;
    Selectors all = {0};
    if (suits(state, sample, all, changes))
        return all;
    for (size_t i = array->selectors.count; i-- > 0;) {
        const Selector *selector = array->selectors.items[i];
        if (suits(state, sample, list_of(state->arena, selector), changes))
            return list_of(state->arena, selector);
        if (sample->matched[i])
            PUSH(state->arena, all, selector);
    }
    return fewest(state, sample, all, changes);
}

static Patch *patch_for(const TrialState *state, const OutlineRegion *region, Selectors selectors) {
    Patch *last = region->patches.count ? LAST(region->patches) : NULL;
    if (last && last->selectors.count == selectors.count &&
        (!selectors.count ||
         !memcmp((const void *)last->selectors.items, (const void *)selectors.items,
                 selectors.count * sizeof(void *))))
        return last;
    Patch *patch = NEW(state->arena, Patch);
    patch->selectors = selectors;
    return patch;
}

static void keep_patch(TrialState *state, OutlineRegion *region, Patch *patch) {
    if (!region->patches.count || LAST(region->patches) != patch)
        PUSH(state->arena, region->patches, patch);
    PUSH(state->arena, state->pending,
         (PendingCorrection){.region = region, .selectors = patch->selectors});
}

static bool correct(TrialState *state, const Mismatch *mismatch, ConfigChanges changes,
                    Placement *placement) {
    const SampleFile *sample = mismatch->sample;
    // The user's rules stay as they were written.
    Part *block = NULL;
    if (*placement == IN_OWN_BLOCK && !str_eq(changes.items[0].table, "rules"))
        block = own_block_for(state, sample, changes);
    if (block) {
        if (!block->correction)
            block->correction = NEW(state->arena, Correction);
        if (!correction_add(state->migration, mismatch, block->correction))
            return false;
        PUSH(state->arena, state->pending,
             (PendingCorrection){.region = sample->region,
                                 .selectors = list_of(state->arena, block->layer->entry.selector)});
        return true;
    }
    *placement = IN_PATCH;
    Patch *patch = patch_for(state, sample->region, selectors_for(state, sample, changes));
    if (!correction_add(state->migration, mismatch, &patch->correction))
        return false;
    keep_patch(state, sample->region, patch);
    return true;
}

static bool awaits_correction(const TrialState *state, const SampleFile *sample) {
    for (size_t i = 0; i < state->pending.count; i++) {
        const PendingCorrection *pending = &state->pending.items[i];
        const OutlineRegion *region = sample->region;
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

static const char *name_of(Arena *arena, const ConfigChange *change) {
    // Globals come by the dozen, and one line can correct them all, so they count as one.
    if (str_eq(change->table, "globals"))
        return "globals";
    if (str_eq(change->table, "rules"))
        return str_concat(arena, "the rule ", change->name, "");
    if (str_eq(change->table, "plugins"))
        return str_concat(arena, "the plugin ", change->name, "");
    if (!change->table || str_eq(change->table, "languageOptions"))
        return change->name;
    return str_concat(arena, change->table, ".", change->name);
}

// Adds their names to a list, and returns how many rules are new to it.
static size_t name_changes(TrialState *state, ConfigChanges changes, Strings *names) {
    size_t rules = 0;
    for (size_t i = 0; i < changes.count; i++) {
        const ConfigChange *change = &changes.items[i];
        const char *name = name_of(state->arena, change);
        if (strings_have(*names, name))
            continue;
        PUSH(state->arena, *names, name);
        if (str_eq(change->table, "rules"))
            rules++;
    }
    return rules;
}

static Placement next_placement(Placement placement) {
    return placement == IN_OWN_BLOCK ? IN_PATCH : NOWHERE;
}

static void compare_sample(TrialState *state, Mismatch *mismatch, SampleProgress *progress) {
    Value *renamed = value_new(state->arena, VALUE_OBJECT);
    mismatch->changes =
        allowances_changes(state->migration, mismatch->sample->effect, mismatch->effect, renamed);
    if (renamed->count) // comments would no longer reach it
        strings_add_once(state->arena, &state->trial.left,
                         str_concat(state->arena, "the name of ", renamed->items[0].key, ""));
    correction_ask_for_commonjs(state->migration, mismatch);
    ConfigChanges changes = list_changes(state->arena, mismatch->changes);
    if (!changes.count)
        return;
    if (global_corrections_switch_off(state->migration, mismatch)) {
        strings_add_once(state->arena, &state->trial.corrected, "globals");
        state->affects_all = true;
        return;
    }
    uint64_t hash = value_hash(mismatch->changes);
    if (hash == progress->changes)
        progress->placement = next_placement(progress->placement);
    progress->changes = hash;
    progress->was_handled = true;
    if (progress->placement != NOWHERE && correct(state, mismatch, changes, &progress->placement)) {
        state->trial.rules += name_changes(state, changes, &state->trial.corrected);
    } else {
        progress->placement = NOWHERE;
        name_changes(state, changes, &state->trial.left);
    }
}

// A block with the patterns of an override makes ESLint lint what they match.
static void select_sample(TrialState *state, const SampleFile *sample, FileStatus status,
                          SampleProgress *progress) {
    const ConfigArray *array = sample->region->section->array;
    for (size_t i = 0; i < array->selectors.count && !progress->was_handled; i++) {
        if (status == FILE_UNMATCHED && sample->matched[i] &&
            files_are_added(state->migration->generator, array->selectors.items[i])) {
            keep_patch(
                state, sample->region,
                patch_for(state, sample->region, list_of(state->arena, array->selectors.items[i])));
            progress->was_handled = true;
            return;
        }
    }
    if (sample->files.count)
        strings_add_once(state->arena, &state->trial.left, "the files that are linted");
}

static void try_sample(TrialState *state, ConfigArray *array, Effects *effects, size_t index) {
    const SampleFile *sample = state->migration->samples.items[index];
    Arena *scratch = arena_child(state->arena);
    bool *matched = NEW_ARRAY(scratch, bool, array->selectors.count);
    array->format->match(array, scratch, sample->path, matched);
    FileStatus status =
        array->format->status(array, scratch, sample->path, matched, &(FileSearch){0});
    if (!sample->config) {
        state->is_outdated |=
            status == FILE_LINTED && extra_ignores_add_sample(state->migration, sample);
    } else if (status != FILE_LINTED) {
        select_sample(state, sample, status, &state->progress[index]);
    } else {
        Mismatch mismatch = {.sample = sample,
                             .config = merge_for(scratch, array, sample->path, matched)};
        array->format->verify(scratch, mismatch.config, true);
        mismatch.effect = effect_of(effects, mismatch.config);
        compare_sample(state, &mismatch, &state->progress[index]);
    }
    arena_free(scratch);
}

static void try_draft(TrialState *state) {
    Migration *migration = state->migration;
    Draft draft = draft_write(
        migration, (Omissions){.omits_fixup = !installed_has(migration, "@eslint/compat"),
                               .omits_removed_rules = true});
    Session *session = draft_open_session(migration, &draft);
    ConfigArray *array = project_load(&session->project, migration->arena, migration->home);
    Effects effects = {.side = {.session = session, .root = migration->home}};
    state->pending.count = state->trial.left.count = state->trial.errors.count = 0;
    state->is_outdated = state->affects_all = false;
    migration->drafting->left_out_globals = (Strings){0};
    for (size_t i = 0; i < migration->samples.count && !array->incomplete; i++)
        if (!state->affects_all && !awaits_correction(state, migration->samples.items[i]))
            try_sample(state, array, &effects, i);
    state->is_outdated |= state->affects_all || state->pending.count > 0;
    for (size_t i = 0; i < session->diagnostics->list.count; i++)
        if (session->diagnostics->list.items[i]->level == LEVEL_ERROR)
            strings_add_once(state->arena, &state->trial.errors,
                             session->diagnostics->list.items[i]->message);
    state->trial.is_broken = array->incomplete;
}

Trial trial_run(Migration *migration) {
    migration->drafting->extra_ignores = migration->drafting->switched_off = (Strings){0};
    for (size_t i = 0; i < migration->regions.count; i++) {
        OutlineRegion *region = migration->regions.items[i];
        region->patches.count = 0;
        for (size_t j = 0; j < region->blocks.count; j++)
            region->blocks.items[j]->correction = NULL;
    }
    TrialState state = {.migration = migration,
                        .arena = migration->arena,
                        .progress =
                            NEW_ARRAY(migration->arena, SampleProgress, migration->samples.count),
                        .is_outdated = true};
    for (int drafts = 0; state.is_outdated && drafts < MOST_DRAFTS; drafts++)
        try_draft(&state);
    if (state.is_outdated)
        PUSH(migration->arena, state.trial.left, "what its corrections undo of each other");
    return state.trial;
}
