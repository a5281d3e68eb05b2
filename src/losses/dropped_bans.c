// ESLint never joins two lists of options. A block that bans one more import, for its own files,
// lifts every earlier ban for them.
#include "base/utf8.h"
#include "losses/bans.h"
#include "losses/config_text.h"
#include "losses/finders.h"
#include "losses/list_edit.h"
#include "model/assembly.h"
#include "model/options.h"
#include "syntax/json_write.h"

enum { MOST_NAMED = 3, MOST_LISTED = 8, LABEL_COLUMNS = 50, LONGEST_SUGGESTION = 1200 };

// One value of the rule that has options: a setting's, or one that a setting replaced in its block.
typedef struct {
    const Setting *setting; // the setting, or the one that replaced this value
    const Value *value;
    const Origin *origin;
    Site site; // of the rule's name
    Bans bans;
} BanList;

typedef LIST(BanList) BanLists;

// All that one later list drops, from any earlier list and for any file.
typedef struct {
    const Rule *rule;
    const SurveyedArray *surveyed;
    BanList later;
    BanLists earlier; // each with only the bans that are dropped
    Map labels;       // of those bans, as a set
    FileCount count;
} Drop;

static BanLists lists_of(Arena *arena, const Rule *rule) {
    BanLists lists = {0};
    for (size_t i = 0; i < rule->settings.count; i++) {
        const Setting *setting = rule->settings.items[i];
        DroppedValues values =
            assembly_earlier_values(setting->entry->assembly, setting->member->key);
        for (size_t j = 0; j < values.count; j++) {
            const DroppedValue *earlier = &values.items[j];
            if (earlier->value)
                PUSH(arena, lists,
                     (BanList){.setting = setting,
                               .value = earlier->value,
                               .origin = earlier->origin,
                               .site = earlier->site});
        }
        PUSH(arena, lists,
             (BanList){.setting = setting,
                       .value = setting->member->value,
                       .origin = setting->origin,
                       .site = setting_site(setting)});
    }
    for (size_t i = 0; i < lists.count; i++)
        lists.items[i].bans = bans_read(arena, lists.items[i].value);
    return lists;
}

typedef struct {
    Losses *losses;
    Arena *scratch;
    const SurveyedArray *surveyed;
    const Rule *rule;
    Map *drops; // each Drop by the place of its later list
} BanComparer;

static bool is_covered(const BanComparer *comparer, Bans bans, const Ban *ban) {
    bool covered =
        bans_cover(comparer->scratch, bans, ban, str_ends(comparer->rule->name, "-syntax"));
    arena_reset(comparer->scratch);
    return covered;
}

// Whether the list bans something that none of the lists before it did.
static bool adds_a_ban(const BanComparer *comparer, BanLists applying, size_t position) {
    Bans bans = applying.items[position].bans;
    for (size_t i = 0; i < bans.count; i++) {
        bool is_old = false;
        for (size_t j = 0; j < position && !is_old; j++)
            is_old = is_covered(comparer, applying.items[j].bans, &bans.items[i]);
        if (!is_old)
            return true;
    }
    return false;
}

// Whether the list has a ban of that name, though perhaps for only some of its imports.
static bool narrows(Bans bans, const Ban *ban) {
    for (size_t i = 0; !ban->member && i < bans.count; i++)
        if (str_eq(bans.items[i].name, ban->name))
            return true;
    return false;
}

static void record(const BanComparer *comparer, const BanList *later, BanList dropped,
                   FileCount count) {
    Arena *arena = comparer->losses->arena;
    const char *key = site_key(comparer->losses, later->site);
    if (!later->origin->own)
        key = site_key(comparer->losses, dropped.site);
    if (!key)
        return;
    Drop *drop = MAP_ENSURE(arena, comparer->drops, key, Drop);
    if (!drop->rule)
        *drop = (Drop){.rule = comparer->rule, .surveyed = comparer->surveyed, .later = *later};
    Bans fresh = {0};
    for (size_t i = 0; i < dropped.bans.count; i++)
        if (map_add(arena, &drop->labels, ban_label(arena, &dropped.bans.items[i])))
            PUSH(arena, fresh, dropped.bans.items[i]);
    dropped.bans = fresh;
    if (fresh.count)
        PUSH(arena, drop->earlier, dropped);
    drop->count.files += count.files;
    if (!drop->count.example)
        drop->count.example = count.example;
}

static void compare(const BanComparer *comparer, BanLists applying, size_t position,
                    FileCount count) {
    const BanList *later = &applying.items[position], *earlier = later - 1;
    if ((!later->origin->own && !earlier->origin->own) || !adds_a_ban(comparer, applying, position))
        return;
    BanList dropped = *earlier;
    dropped.bans = (Bans){0};
    bool repeats = false;
    for (size_t i = 0; i < earlier->bans.count; i++) {
        const Ban *ban = &earlier->bans.items[i];
        if (is_covered(comparer, later->bans, ban) || narrows(later->bans, ban))
            repeats = true;
        else if (!is_covered(comparer, LAST(applying).bans, ban))
            PUSH(comparer->losses->arena, dropped.bans, *ban);
    }
    // Whoever copies part of a preset's list has chosen what to leave out.
    if (dropped.bans.count && (earlier->origin->own || !repeats))
        record(comparer, later, dropped, count);
}

// The lists that apply to these files one after the other, since the rule was last turned off.
static BanLists lists_for_files(Arena *arena, BanLists lists, const FileSet *set, Buffer *key) {
    BanLists applying = {0};
    for (size_t i = 0; i < lists.count; i++) {
        const BanList *list = &lists.items[i];
        if (!entry_applies(list->setting->entry, set->config->matched))
            continue;
        buffer_format(key, "%zu ", i);
        if (severity_of(list->value) == SEVERITY_OFF)
            applying.count = 0;
        else if (value_count(list->value) > 1)
            PUSH(arena, applying, *list);
    }
    return applying;
}

// The files that get the same lists.
typedef struct {
    BanLists applying;
    FileCount count;
} BanSequence;

static void compare_lists(const BanComparer *comparer, BanLists lists) {
    Arena *arena = comparer->losses->arena;
    Map sequences = {0};
    for (size_t i = 0; i < comparer->surveyed->sets.count; i++) {
        const FileSet *set = comparer->surveyed->sets.items[i];
        Buffer key = {.arena = arena};
        BanLists applying = lists_for_files(arena, lists, set, &key);
        BanSequence *sequence = MAP_ENSURE(arena, &sequences, buffer_text(&key), BanSequence);
        sequence->applying = applying;
        file_count_add(&sequence->count, set);
    }
    for (size_t i = 0; i < sequences.count; i++) {
        const BanSequence *sequence = sequences.items[i].value;
        for (size_t j = 1; j < sequence->applying.count; j++)
            compare(comparer, sequence->applying, j, sequence->count);
    }
}

// Long selectors are only counted. The corrected text shows them.
static const char *dropped_label(Arena *arena, const Drop *drop) {
    Strings labels = map_keys(arena, &drop->labels);
    for (size_t i = 0; i < labels.count && i < MOST_NAMED; i++)
        if (utf8_width(labels.items[i]) > LABEL_COLUMNS)
            return str_count(arena, labels.count, "ban");
    return str_format(arena, "the %s on %s", labels.count == 1 ? "ban" : "bans",
                      strings_list(arena, labels, "and", MOST_NAMED));
}

// The later list with the dropped bans in it. NULL if the rule would refuse that.
static const Value *joined_list(Losses *losses, const Drop *drop) {
    Bans more = {0};
    for (size_t i = 0; i < drop->earlier.count; i++)
        for (size_t j = 0; j < drop->earlier.items[i].bans.count; j++)
            PUSH(losses->arena, more, drop->earlier.items[i].bans.items[j]);
    Member *joined = NEW(losses->arena, Member);
    *joined =
        (Member){.key = drop->rule->id, .value = bans_add(losses->arena, drop->later.value, more)};
    return options_are_valid(&losses->session->run, drop->rule, joined) ? joined->value : NULL;
}

// The edit that makes the later list into the joined one. Its text is NULL if there is none.
static TextEdit joining_edit(Losses *losses, const BanList *later, const Value *joined) {
    const char *rule = later->setting->member->key;
    if (!joined || !later->origin->own || !config_text_spells(losses, later->site, rule))
        return (TextEdit){0};
    TextEdit edit = list_edit(losses, later->site, later->value, joined);
    return edit.text && strlen(edit.text) <= LONGEST_SUGGESTION ? edit : (TextEdit){0};
}

static void list_dropped(Losses *losses, Loss *loss, const Drop *drop) {
    size_t listed = 0;
    for (size_t i = 0; i < drop->earlier.count; i++) {
        Bans bans = drop->earlier.items[i].bans;
        for (size_t j = 0; j < bans.count && listed < MOST_LISTED; j++) {
            const Member *item = bans.items[j].item;
            if (j && item == bans.items[j - 1].item)
                continue;
            const char *text = json_describe(losses->arena, item->value);
            if (item->key)
                text = str_concat(losses->arena, json_quote(losses->arena, item->key), ": ", text);
            diag_note(loss->diagnostic, "  %s", text);
            listed++;
        }
    }
}

static void advise(Losses *losses, Loss *loss, const Drop *drop, const Value *joined) {
    Arena *arena = losses->arena;
    const char *block = NULL;
    if (joined && !drop->later.origin->own)
        block = loss_block_text(arena, drop->surveyed, drop->later.setting->entry,
                                str_concat(arena, json_quote(arena, drop->rule->id), ": ",
                                           json_describe(arena, joined)));
    if (!block && !loss->fix.count)
        list_dropped(losses, loss, drop);
    if (block)
        diag_help(loss->diagnostic, "join the lists in a block after that one: %s", block);
    else
        diag_help(loss->diagnostic,
                  "repeat the earlier bans in the later list; to lift them on purpose, say why in "
                  "a comment above it: eslint-resolve-ignore -- REASON");
}

static void report(Losses *losses, const Drop *drop) {
    Arena *arena = losses->arena;
    const BanList *later = &drop->later, *first = &drop->earlier.items[0];
    const Value *joined = joined_list(losses, drop);
    TextEdit edit = joining_edit(losses, later, joined);
    Site site = later->origin->own ? later->site : first->site;
    if (edit.text)
        site = edit.site;
    Strings sources = {0};
    for (size_t i = 0; i < drop->earlier.count; i++) {
        const BanList *earlier = &drop->earlier.items[i];
        strings_add_once(arena, &sources,
                         loss_source_label(losses, earlier->origin, earlier->site, site));
    }
    Loss *loss;
    if (later->origin->own) {
        loss =
            loss_add(losses, CODE_LOST_SETTING, site, "this list drops %s, from %s",
                     dropped_label(arena, drop), strings_list(arena, sources, "and", MOST_NAMED));
        loss->block = entry_user_site(later->setting->entry);
    } else {
        loss = loss_add(losses, CODE_LOST_SETTING, site, "a later list, from %s, drops %s",
                        loss_source_label(losses, later->origin, later->site, site),
                        dropped_label(arena, drop));
        loss->block = entry_user_site(first->setting->entry);
        loss_relate(losses, loss, later->site, "the later list");
    }
    for (size_t i = 0; i < drop->earlier.count; i++) {
        const char *key = site_key(losses, drop->earlier.items[i].site);
        if (key)
            map_add(arena, &losses->reported, key);
        if (later->origin->own)
            loss_relate(losses, loss, drop->earlier.items[i].site, "the earlier list");
    }
    diag_note(loss->diagnostic,
              "ESLint does not join the lists of \"%s\": the last one replaces the others. That "
              "happens for %s.",
              drop->rule->id, loss_files_label(losses, drop->count));
    if (edit.text)
        loss_replace(losses, loss, edit.text);
    advise(losses, loss, drop, joined);
}

void find_dropped_bans(Losses *losses) {
    Map drops = {0};
    BanComparer comparer = {
        .losses = losses, .scratch = arena_child(losses->arena), .drops = &drops};
    for (size_t i = 0; i < losses->survey->arrays.count; i++) {
        const SurveyedArray *surveyed = comparer.surveyed = losses->survey->arrays.items[i];
        for (size_t j = 0; !surveyed->array->incomplete && j < surveyed->array->rules.count; j++) {
            comparer.rule = surveyed->array->rules.items[j].value;
            if (!bans_are_options_of(comparer.rule->name))
                continue;
            BanLists lists = lists_of(losses->arena, comparer.rule);
            if (lists.count > 1)
                compare_lists(&comparer, lists);
        }
    }
    for (size_t i = 0; i < drops.count; i++)
        report(losses, drops.items[i].value);
}
