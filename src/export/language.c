// eslintrc merges language options and settings in ways that flat config does not: an environment
// can be turned off again, explicit options beat an environment's whatever the order, and arrays
// merge by position. So they are not carried config by config. Instead the result is worked out for
// each combination of overrides, and a block is written wherever the blocks so far would give
// something else.
#include "export/blocks.h"

#include "export/language_state.h"
#include "generate/globs.h"
#include "generate/js.h"
#include "generate/provenance.h"
#include "query/describe.h"
#include "syntax/json_write.h"

enum { MOST_COMBINATIONS = 4096, INDENT = 4 };

typedef LIST(size_t) Numbers;

// The overrides that have the same patterns, which always match the same files.
typedef struct {
    const Selector *selector;
    size_t number; // its position among the groups
    size_t outer;  // the number of the group around it, or SIZE_MAX if there is none
    bool matters;  // it, or an override inside it, sets language options or settings
} Atom;

// Some groups that one file may match together.
typedef struct {
    Numbers atoms; // their numbers, ascending
    Value *change; // what its block sets; NULL if it has none
} Combination;

typedef struct {
    Exporter *e;
    Arena *arena;
    const Section *section;
    const ConfigArray *array;
    LIST(Atom *) atoms;
    Atom **atom_of; // by the index of a selector
    LIST(Combination) written;
    Blocks blocks;
} Planner;

static bool sets_language(const Entry *entry) {
    return value_count(entry->env) || value_count(entry->globals) ||
           value_count(entry->parser_options) || value_count(entry->settings) || entry->parser.name;
}

static void find_atoms(Planner *p) {
    Map by_label = {0};
    p->atom_of = NEW_ARRAY(p->arena, Atom *, p->array->selectors.count);
    for (size_t i = 0; i < p->array->selectors.count; i++) {
        const Selector *selector = p->array->selectors.items[i];
        const char *label =
            str_format(p->arena, "%d %s %s", selector->adds_files, selector->base,
                       json_describe(p->arena, describe_selector(p->arena, selector)));
        void **slot = map_slot(p->arena, &by_label, label);
        if (!*slot) {
            Atom *atom = *slot = NEW(p->arena, Atom);
            *atom = (Atom){.selector = selector, .number = p->atoms.count, .outer = SIZE_MAX};
            if (selector->outer)
                atom->outer = p->atom_of[selector->outer->index]->number;
            PUSH(p->arena, p->atoms, atom);
        }
        p->atom_of[i] = *slot;
    }
    for (size_t i = 0; i < p->array->entries.count; i++) {
        const Entry *entry = p->array->entries.items[i];
        for (const Selector *c = entry->selector; c && sets_language(entry); c = c->outer)
            p->atom_of[c->index]->matters = true;
    }
}

static bool has_atom(Numbers atoms, size_t number) {
    for (size_t i = 0; i < atoms.count; i++)
        if (atoms.items[i] == number)
            return true;
    return false;
}

// The state that the blocks so far give a file that matches exactly these groups.
static Value *present_state(Planner *p, Numbers atoms) {
    Value *state = value_new(p->arena, VALUE_OBJECT);
    for (size_t i = 0; i < p->written.count; i++) {
        const Combination *block = &p->written.items[i];
        bool applies = true;
        for (size_t j = 0; j < block->atoms.count && applies; j++)
            applies = has_atom(atoms, block->atoms.items[j]);
        if (applies)
            change_apply(p->arena, state, block->change);
    }
    return state;
}

static void add_block(Planner *p, Numbers atoms, const bool *matched, const Value *change) {
    Arena *arena = p->arena;
    Block block = {0};
    Strings sources = {0}, labels = {0};
    Subject subject = {.section = p->section, .what = "the settings or parser options"};
    for (size_t i = 0; i < atoms.count; i++) {
        PUSH(arena, block.selectors, p->atoms.items[atoms.items[i]]->selector);
        PUSH(arena, labels, selector_label(arena, LAST(block.selectors)));
    }
    for (size_t i = 0; i < p->array->entries.count; i++) {
        const Entry *entry = p->array->entries.items[i];
        if (!sets_language(entry) || !entry_applies(entry, matched) ||
            (atoms.count && !entry->selector))
            continue;
        strings_add_once(arena, &sources, provenance_name(p->e->generator, entry));
        provenance_note_frozen(p->e->generator, entry, &block.comments);
        if (js_holds_code(entry->settings))
            subject.site = (Site){entry->origin->source, &entry->settings->span};
        else if (js_holds_code(entry->parser_options))
            subject.site = (Site){entry->origin->source, &entry->parser_options->span};
    }
    if (!sources.count)
        PUSH(arena, sources, "eslintrc's defaults");
    block.name = str_concat(arena, strings_join(arena, sources, ", "), ": language", "");
    if (labels.count)
        block.name =
            str_concat(arena, block.name, " for ", strings_join(arena, labels, " and for "));
    Value *language = value_new(arena, VALUE_OBJECT);
    const Value *changed = value_get(change, "languageOptions"),
                *settings = value_get(change, "settings");
    for (size_t i = 0; i < value_count(changed); i++) {
        const Member *member = &changed->items[i];
        if (str_eq(member->key, "note"))
            PUSH(arena, block.comments, member->value->text);
        else if (str_eq(member->key, "globals"))
            value_set(arena, language, member->key, state_globals_code(p->e, member->value));
        else if (member->value->kind != VALUE_OBJECT || member->value->count)
            value_set(arena, language, member->key, member->value);
    }
    Buffer body = {.arena = arena};
    if (language->count || !value_count(settings))
        js_write_member(p->e->generator, &body, "languageOptions", language, INDENT, &subject);
    if (value_count(settings))
        js_write_member(p->e->generator, &body, "settings", settings, INDENT, &subject);
    block.body = buffer_text(&body);
    PUSH(arena, p->blocks, block);
}

static void plan(Planner *p, Numbers atoms) {
    bool *matched = NEW_ARRAY(p->arena, bool, p->array->selectors.count);
    for (size_t i = 0; i < p->array->selectors.count; i++)
        matched[i] = has_atom(atoms, p->atom_of[i]->number);
    const Value *wanted = state_wanted(p->e, p->section, matched);
    Value *change = change_between(p->arena, wanted, present_state(p, atoms));
    if (!change->count)
        return;
    PUSH(p->arena, p->written, (Combination){atoms, change});
    add_block(p, atoms, matched, change);
}

static bool can_join(Planner *p, Numbers atoms, const Atom *atom) {
    if (!atom->matters || (atom->outer != SIZE_MAX && !has_atom(atoms, atom->outer)))
        return false;
    for (size_t i = 0; i < atoms.count; i++)
        if (globs_are_disjoint(p->e->arena, p->atoms.items[atoms.items[i]]->selector,
                               atom->selector))
            return false;
    return true;
}

// Smaller combinations come first, so each block is written after all those that it corrects.
Blocks language_blocks(Exporter *e, const Section *section) {
    Planner p = {.e = e, .arena = e->arena, .section = section, .array = section->array};
    find_atoms(&p);
    LIST(Numbers) queue = {0};
    PUSH(p.arena, queue, (Numbers){0});
    size_t extra = 0;
    for (size_t at = 0; at < queue.count; at++) {
        Numbers atoms = queue.items[at];
        plan(&p, atoms);
        for (size_t i = atoms.count ? LAST(atoms) + 1 : 0; i < p.atoms.count; i++) {
            // An override inside the last one is no combination: it must always be written.
            bool nested = !atoms.count ||
                          (p.atoms.items[i]->outer == LAST(atoms) && extra >= MOST_COMBINATIONS);
            if ((!nested && extra >= MOST_COMBINATIONS) || !can_join(&p, atoms, p.atoms.items[i]))
                continue;
            if (!nested)
                extra++;
            Numbers longer = atoms;
            longer.capacity = longer.count;
            PUSH(p.arena, longer, i);
            PUSH(p.arena, queue, longer);
        }
    }
    if (extra >= MOST_COMBINATIONS)
        PUSH(p.arena, p.blocks.items[0].comments,
             generator_leave_out(
                 e->generator, (Site){0},
                 "too many overrides of language options overlap to try every combination",
                 "for files that several overrides match, compare `eslint --print-config` before "
                 "and after"));
    return p.blocks;
}
