// Language options and settings.
//
// eslintrc merges these in ways that flat config does not: an environment can be turned off again,
// explicit options beat an environment's whatever the order, and arrays merge by position. So they
// are not carried config by config. Instead the result is worked out for each combination of
// overrides, and a block is written wherever the blocks so far would give something else.
#include "export/exporter.h"

#include "query/describe.h"
#include "syntax/json_write.h"

#include <stdlib.h>

enum { MOST_COMBINATIONS = 4096, INDENT = 4, ES5 = 5, YEAR_OF_EDITION_0 = 2009 };

// The overrides with the same patterns count as one.
typedef struct {
    const Condition *condition;
    size_t number, outer; // `outer` is SIZE_MAX at the top
    bool matters;         // it, or one inside it, sets something of this file's
} Atom;

typedef struct {
    Numbers atoms; // ascending
    Value *change; // what its block sets; NULL if it has none
} Combination;

typedef struct {
    Exporter *e;
    Arena *arena;
    const Section *section;
    const Tree *tree;
    LIST(Atom *) atoms;
    Atom **atom_of; // by the index of a condition
    LIST(Combination) written;
    Blocks blocks;
} Planner;

static bool sets_language(const Body *body) {
    return value_count(body->env) || value_count(body->globals) ||
           value_count(body->parser_options) || value_count(body->settings) || body->parser;
}

static void find_atoms(Planner *p) {
    Map by_label = {0};
    p->atom_of = NEW_ARRAY(p->arena, Atom *, p->tree->conditions.count);
    for (size_t i = 0; i < p->tree->conditions.count; i++) {
        const Condition *condition = p->tree->conditions.items[i];
        const char *label =
            str_format(p->arena, "%d %s %s", condition->adds_files, condition->base,
                       json_describe(p->arena, describe_condition(p->arena, condition)));
        void **slot = map_slot(p->arena, &by_label, label);
        if (!*slot) {
            Atom *atom = *slot = NEW(p->arena, Atom);
            *atom = (Atom){
                condition, p->atoms.count,
                condition->outer ? p->atom_of[condition->outer->index]->number : SIZE_MAX, false};
            PUSH(p->arena, p->atoms, atom);
        }
        p->atom_of[i] = *slot;
    }
    for (size_t i = 0; i < p->tree->layers.count; i++) {
        const Layer *layer = p->tree->layers.items[i];
        for (const Condition *c = layer->condition; c && sets_language(layer->body); c = c->outer)
            p->atom_of[c->index]->matters = true;
    }
}

static bool has_atom(Numbers atoms, size_t number) {
    for (size_t i = 0; i < atoms.count; i++)
        if (atoms.items[i] == number)
            return true;
    return false;
}

static Value *object_at(Arena *arena, Value *object, const char *key) {
    Value *inner = value_get(object, key);
    return value_is(inner, VALUE_OBJECT) ? inner : value_add(arena, object, key, VALUE_OBJECT);
}

static int year_of(const char *environment) {
    return str_eq(environment, "es6")        ? 2015
           : str_starts(environment, "es20") ? (int)strtol(environment + 2, NULL, 10)
                                             : 0;
}

// Adds an environment's parser options beneath those there are, and its globals to `globals`.
static void add_environment(Planner *p, const char *id, Value *options, Value *globals) {
    Arena *arena = p->arena;
    const Value *definition = map_get(&p->section->project.book->environments, id);
    Value *own = value_new(arena, VALUE_OBJECT), *year = value_get(globals, "year");
    const char *code = NULL;
    if (definition) {
        Reference reference = reference_parse(arena, p->tree, id);
        const Plugin *plugin =
            p->tree->mode == MODE_ESLINT
                ? map_get(&p->tree->namespace, reference.plugin)
                : reference_resolve(arena, p->tree->root, &reference).plugins.items[0];
        merge_beneath(arena, own, value_get(definition, "parserOptions"));
        if (value_get(definition, "globals"))
            code = str_format(arena, "%s.environments[%s].globals",
                              modules_plugin(p->e, p->section, plugin),
                              json_quote(arena, reference.member));
    } else if (year_of(id)) {
        value_set_number(arena, own, "ecmaVersion", year_of(id));
        year->number = year->number > year_of(id) ? year->number : year_of(id);
    } else if (!str_eq(id, "builtin")) {
        code = strchr(id, '-') ? str_concat(arena, "globals[\"", id, "\"]")
                               : str_concat(arena, "globals.", id, "");
        p->e->uses_globals = true;
        if (str_eq(id, "node") || str_eq(id, "commonjs"))
            value_set_boolean(arena, value_add(arena, own, "ecmaFeatures", VALUE_OBJECT),
                              "globalReturn", true);
    }
    merge_beneath(arena, options, own);
    if (code)
        value_set_boolean(arena, object_at(arena, globals, "environments"), code, true);
}

static Value *ecma_version(Arena *arena, const Value *written) {
    if (!value_truthy(written))
        return value_number(arena, ES5);
    double number = written->kind == VALUE_NUMBER ? written->number
                    : value_text(written)         ? (double)strtol(written->text, NULL, 10)
                                                  : 0;
    if (number == 0)
        return value_string(arena, "latest");
    return value_number(
        arena, number > ES5 && number < YEAR_OF_EDITION_0 ? number + YEAR_OF_EDITION_0 : number);
}

static void add_parser(Planner *p, const Layer *layer, Value *language) {
    if (layer->parser) {
        value_set(p->arena, language, "parser",
                  js_code(p->arena, modules_parser(p->e, p->section, layer)));
    } else if (layer->condition) {
        const char *note =
            js_not_exported(p->e, layer->parser_problem->site, layer->parser_problem->message,
                            "install it, and export again");
        value_set_text(p->arena, language, "note", note);
    } else {
        diag_add(p->e->diagnostics, layer->parser_problem);
    }
}

// What ESLint 8 would use, in flat config's terms but with the globals still by their source.
static Value *wanted_state(Planner *p, const bool *matched) {
    Arena *arena = p->arena;
    Merged merged = merge_language(arena, p->section->project.book, matched);
    Value *state = value_new(arena, VALUE_OBJECT),
          *language = value_add(arena, state, "languageOptions", VALUE_OBJECT);
    Value *globals = value_new(arena, VALUE_OBJECT), *options = merged.parser_options,
          *reversed = value_new(arena, VALUE_OBJECT);
    value_set_number(arena, globals, "year", ES5);
    for (size_t i = merged.env->count; i-- > 0;) // the last environment wins
        if (value_truthy(merged.env->items[i].value))
            add_environment(p, merged.env->items[i].key, options, globals);
    const Value *environments = value_get(globals, "environments");
    for (size_t i = value_count(environments); i-- > 0;)
        value_set(arena, reversed, environments->items[i].key, environments->items[i].value);
    value_set(arena, globals, "environments", reversed);
    Value *named = value_add(arena, globals, "named", VALUE_OBJECT);
    for (size_t i = 0; i < merged.globals->count; i++)
        value_set_text(arena, named, merged.globals->items[i].key,
                       global_access(merged.globals->items[i].value));

    const char *type = value_get_text(options, "sourceType"),
               *parser = merged.parser_from ? merged.parser_from->parser : NULL;
    if (str_eq(type, "module") &&
        value_truthy(value_get(value_get(options, "ecmaFeatures"), "globalReturn")))
        value_set_boolean(arena, value_get(options, "ecmaFeatures"), "globalReturn", false);
    // Babel's parser takes files for modules unless told otherwise, and ESLint 9 always tells it.
    bool is_babel = parser && (strstr(parser, "/@babel/") || strstr(parser, "/babel-eslint/") ||
                               strstr(parser, "/eslint-config-next/"));
    value_set(arena, language, "ecmaVersion",
              ecma_version(arena, value_get(options, "ecmaVersion")));
    value_set_text(arena, language, "sourceType", type ? type : is_babel ? "module" : "script");
    if (merged.parser_from)
        add_parser(p, merged.parser_from, language);
    value_set(arena, language, "parserOptions", options);
    value_set(arena, language, "globals", globals);
    value_set(arena, state, "settings", merged.settings);
    return state;
}

static bool is_plain_object(const Value *value) {
    return value_is(value, VALUE_OBJECT) &&
           !(value->identity && str_ends(value->identity, "#exports"));
}

// Flat config's merge: objects deeply, and anything else whole.
static void apply_change(Arena *arena, Value *state, const Value *change) {
    for (size_t i = 0; i < change->count; i++) {
        const Member *member = &change->items[i];
        if (is_plain_object(member->value))
            apply_change(arena, object_at(arena, state, member->key), member->value);
        else
            value_set(arena, state, member->key, member->value);
    }
}

static void mark_unknown(Arena *arena, const Value *object) {
    for (size_t i = 0; i < value_count(object); i++)
        object->items[i].value = value_new(arena, VALUE_NULL);
}

static Value *globals_of(const Value *state) {
    return value_get(value_get(state, "languageOptions"), "globals");
}

// The state that the blocks so far give a file that matches exactly these atoms.
static Value *present_state(Planner *p, Numbers atoms) {
    Value *state = value_new(p->arena, VALUE_OBJECT);
    for (size_t i = 0; i < p->written.count; i++) {
        const Combination *block = &p->written.items[i];
        bool applies = true;
        for (size_t j = 0; j < block->atoms.count && applies; j++)
            applies = has_atom(atoms, block->atoms.items[j]);
        if (!applies)
            continue;
        // Sets of globals overlap, so writing one may undo part of what was written before it.
        if (value_get(globals_of(block->change), "year"))
            mark_unknown(p->arena, value_get(globals_of(state), "environments"));
        if (value_get(globals_of(block->change), "environments"))
            mark_unknown(p->arena, value_get(globals_of(state), "named"));
        apply_change(p->arena, state, block->change);
    }
    return state;
}

// What must be written over `present` to get `wanted`. Nothing can be removed, so what an
// environment that is now off left behind is turned off.
static Value *difference(Arena *arena, const Value *wanted, const Value *present) {
    Value *change = value_new(arena, VALUE_OBJECT);
    for (size_t i = 0; i < value_count(wanted); i++) {
        const Member *member = &wanted->items[i];
        const Value *now = value_get(present, member->key);
        if (is_plain_object(member->value) && is_plain_object(now)) {
            const Value *inner = difference(arena, member->value, now);
            if (inner->count)
                value_set(arena, change, member->key, inner);
        } else if (member->value->kind != VALUE_UNDEFINED && !value_equal(member->value, now)) {
            value_set(arena, change, member->key, member->value);
        }
    }
    for (size_t i = 0; i < value_count(present); i++) {
        const Member *left = &present->items[i];
        const Value *inner =
            is_plain_object(left->value) ? difference(arena, NULL, left->value) : NULL;
        if (value_get(wanted, left->key))
            continue;
        if (left->value->kind == VALUE_NULL ||
            (left->value->kind == VALUE_BOOLEAN && left->value->truth))
            value_set_boolean(arena, change, left->key, false);
        else if (str_eq(left->key, "ecmaVersion") &&
                 !value_equal(left->value, value_number(arena, ES5)))
            value_set_number(arena, change, left->key, ES5);
        else if (inner && inner->count)
            value_set(arena, change, left->key, inner);
    }
    return change;
}

// Whatever a change of globals could undo is written again after it.
static void complete_globals(Arena *arena, Value *change, const Value *wanted) {
    Value *environments = value_get(change, "environments");
    bool whole = value_get(change, "year") != NULL;
    for (size_t i = 0; i < value_count(environments); i++)
        whole |= !environments->items[i].value->truth;
    if (whole) {
        value_set(arena, change, "year", value_get(wanted, "year"));
        environments = object_at(arena, change, "environments");
        if (environments != value_get(wanted, "environments"))
            apply_change(arena, environments, value_get(wanted, "environments"));
    }
    if (environments)
        value_set(arena, change, "named", value_get(wanted, "named"));
}

static Value *globals_code(Planner *p, const Value *change) {
    Arena *arena = p->arena;
    Value *out = value_new(arena, VALUE_OBJECT);
    const Value *environments = value_get(change, "environments"),
                *year = value_get(change, "year");
    Strings spread = {0};
    for (size_t i = 0; i < value_count(environments); i++)
        if (!environments->items[i].value->truth)
            PUSH(arena, spread, js_call(p->e, "off", environments->items[i].key));
    if (year && spread.count) // some environments repeat what ES5 defines
        PUSH(arena, spread, "globals.es5");
    p->e->uses_globals |= spread.count > 0;
    if (year)
        PUSH(arena, spread, js_call(p->e, "esGlobals", json_describe(arena, year)));
    for (size_t i = 0; i < value_count(environments); i++)
        if (environments->items[i].value->truth)
            PUSH(arena, spread, environments->items[i].key);
    for (size_t i = 0; i < spread.count; i++)
        value_set(arena, out, str_format(arena, JS_SPREAD "%zu", i),
                  js_code(arena, spread.items[i]));
    const Value *named = value_get(change, "named");
    for (size_t i = 0; i < value_count(named); i++)
        value_set(arena, out, named->items[i].key, named->items[i].value);
    return out;
}

static void add_block(Planner *p, Numbers atoms, const bool *matched, const Value *change) {
    Arena *arena = p->arena;
    Block block = {0};
    Strings sources = {0}, labels = {0};
    Origin origin = {p->section, {0}, "the settings or parser options"};
    for (size_t i = 0; i < atoms.count; i++) {
        PUSH(arena, block.conditions, p->atoms.items[atoms.items[i]]->condition);
        PUSH(arena, labels, condition_label(arena, LAST(block.conditions)));
    }
    for (size_t i = 0; i < p->tree->layers.count; i++) {
        const Layer *layer = p->tree->layers.items[i];
        if (!sets_language(layer->body) || !merge_applies(layer, matched) ||
            (atoms.count && !layer->condition))
            continue;
        strings_add_once(arena, &sources, blocks_short_source(p->e, layer));
        blocks_note_variables(p->e, layer, &block);
        if (js_holds_code(layer->body->settings) || js_holds_code(layer->body->parser_options))
            origin.site = (Site){layer->body->source, &(js_holds_code(layer->body->settings)
                                                            ? layer->body->settings
                                                            : layer->body->parser_options)
                                                           ->span};
    }
    block.name =
        str_format(arena, "%s: language%s%s",
                   sources.count ? strings_join(arena, sources, ", ") : "eslintrc's defaults",
                   labels.count ? " for " : "", strings_join(arena, labels, " and for "));
    Value *language = value_new(arena, VALUE_OBJECT);
    const Value *changed = value_get(change, "languageOptions"),
                *settings = value_get(change, "settings");
    for (size_t i = 0; i < value_count(changed); i++) {
        const Member *member = &changed->items[i];
        if (str_eq(member->key, "note"))
            PUSH(arena, block.comments, member->value->text);
        else if (str_eq(member->key, "globals"))
            value_set(arena, language, member->key, globals_code(p, member->value));
        else if (!is_plain_object(member->value) || member->value->count)
            value_set(arena, language, member->key, member->value);
    }
    Buffer body = {.arena = arena};
    if (language->count || !value_count(settings))
        js_write_member(p->e, &body, "languageOptions", language, INDENT, &origin);
    if (value_count(settings))
        js_write_member(p->e, &body, "settings", settings, INDENT, &origin);
    block.body = buffer_text(&body);
    PUSH(arena, p->blocks, block);
}

static void plan(Planner *p, Numbers atoms) {
    bool *matched = NEW_ARRAY(p->arena, bool, p->tree->conditions.count);
    for (size_t i = 0; i < p->tree->conditions.count; i++)
        matched[i] = has_atom(atoms, p->atom_of[i]->number);
    const Value *wanted = wanted_state(p, matched);
    Value *change = difference(p->arena, wanted, present_state(p, atoms));
    if (!change->count)
        return;
    if (globals_of(change))
        complete_globals(p->arena, globals_of(change), globals_of(wanted));
    PUSH(p->arena, p->written, (Combination){atoms, change});
    add_block(p, atoms, matched, change);
}

static bool can_join(Planner *p, Numbers atoms, const Atom *atom) {
    if (!atom->matters || (atom->outer != SIZE_MAX && !has_atom(atoms, atom->outer)))
        return false;
    for (size_t i = 0; i < atoms.count; i++)
        if (globs_are_disjoint(p->e, p->atoms.items[atoms.items[i]]->condition, atom->condition))
            return false;
    return true;
}

// Smaller combinations come first, so each block is written after all those that it corrects.
Blocks language_blocks(Exporter *e, const Section *section) {
    Planner p = {e, e->arena, section, section->project.tree};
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
            extra += !nested;
            Numbers longer = atoms;
            longer.capacity = longer.count;
            PUSH(p.arena, longer, i);
            PUSH(p.arena, queue, longer);
        }
    }
    if (extra >= MOST_COMBINATIONS)
        PUSH(p.arena, p.blocks.items[0].comments,
             js_not_exported(
                 e, (Site){0},
                 "too many overrides of language options overlap to try every combination",
                 "for files that several overrides match, compare `eslint --print-config` before "
                 "and after"));
    return p.blocks;
}
