#include "migrate/config/block.h"

#include "eslintrc/language.h"
#include "generate/js.h"
#include "migrate/installed.h"
#include "model/es_globals.h"
#include "syntax/json_write.h"

enum { MOST_RULES_IN_A_LINE = 2 };

typedef struct {
    Paper *paper;
    Arena *arena;
    const Section *section;
    const Entry *entry;           // empty for a correction alone
    const Correction *correction; // likewise
} Filler;

// `written` is the value in the user's file that the code stands for, or NULL.
static void add_word(Filler *f, Piece *object, const char *key, const char *code,
                     const Value *written) {
    Piece *piece = piece_word(f->arena, code);
    if (written) {
        Member member = paper_member(f->paper, written);
        paper_add(f->paper, object, key, piece, &member);
    } else {
        paper_add(f->paper, object, key, piece, NULL);
    }
}

static void add_value(Filler *f, Piece *object, const char *key, const Value *value) {
    if (!value || (value_is_container(value) && !value->count && !value->span.end))
        return;
    Member written = paper_member(f->paper, value);
    Piece *piece = paper_value(f->paper, value);
    piece->is_tall = str_eq(key, "rules") && piece->items.count > MOST_RULES_IN_A_LINE;
    if (!piece->close || piece->items.count || piece->below.count)
        paper_add(f->paper, object, key, piece, &written);
}

// An object with the same members and places, which can be changed.
static Value *shallow_copy(Arena *arena, const Value *object) {
    Value *copy = value_new(arena, VALUE_OBJECT);
    if (object)
        copy->span = object->span;
    for (size_t i = 0; i < value_count(object); i++)
        value_set(arena, copy, object->items[i].key, object->items[i].value)->key_span =
            object->items[i].key_span;
    return copy;
}

static const Value *corrected(Arena *arena, const Value *written, const Value *correction) {
    if (!value_is(written, VALUE_OBJECT) || !value_is(correction, VALUE_OBJECT))
        return correction ? correction : written;
    Value *merged = shallow_copy(arena, written);
    for (size_t i = 0; i < correction->count; i++) {
        const Member *member = &correction->items[i];
        value_set(arena, merged, member->key,
                  corrected(arena, value_get(written, member->key), member->value));
    }
    return merged;
}

static bool is_within(const Selector *selector, const Selector *outer) {
    while (selector && selector != outer)
        selector = selector->outer;
    return selector == outer;
}

static bool is_below(const Origin *origin, const Origin *ancestor) {
    while (origin && origin != ancestor)
        origin = origin->parent;
    return origin != NULL;
}

// Whether a config that the user's file extends brings the plugin, for all the files of the block.
static bool is_brought(const Filler *f, const Plugin *plugin) {
    const ConfigArray *array = f->section->array;
    for (size_t i = 0; i < array->entries.count && !f->paper->w->is_snapshot; i++) {
        const Entry *other = array->entries.items[i];
        for (size_t j = 0; j < other->plugins.count; j++)
            if (other->plugins.items[j].plugin->in_use == plugin->in_use &&
                other->origin->node != f->entry->origin->node &&
                is_below(other->origin, f->entry->origin) &&
                is_within(f->entry->selector, other->selector))
                return true;
    }
    return false;
}

static void add_plugins(Filler *f, Piece *object) {
    Piece *plugins = piece_object(f->arena);
    Strings ids = {0};
    for (size_t i = 0; i < f->entry->plugins.count; i++) {
        const Plugin *plugin = f->entry->plugins.items[i].plugin->in_use;
        if (!plugin || !plugin->install || strings_have(ids, plugin->id) || is_brought(f, plugin))
            continue;
        PUSH(f->arena, ids, plugin->id);
        add_word(f, plugins, plugin->id, writer_plugin(f->paper->w, f->section, plugin), NULL);
    }
    // ESLint would split such an ID at the wrong slash.
    for (size_t i = 0; i < ids.count && str_eq(plugins->open, "{"); i++) {
        if (*ids.items[i] != '@' && strchr(ids.items[i], '/')) {
            generator_use_helper(f->paper->w->e, "withScopes");
            plugins->open = "withScopes({";
            plugins->close = "})";
        }
    }
    if (ids.count)
        paper_add(f->paper, object, "plugins", plugins, NULL);
}

// An environment's edition counts only where no config names one.
static const Value *edition_of_environments(const Filler *f) {
    int year = 0;
    for (size_t i = 0; i < value_count(f->entry->env); i++)
        if (value_truthy(f->entry->env->items[i].value) &&
            language_environment_year(f->entry->env->items[i].key) > year)
            year = language_environment_year(f->entry->env->items[i].key);
    const ConfigArray *array = f->section->array;
    for (size_t i = 0; i < array->entries.count && year; i++) {
        const Entry *other = array->entries.items[i];
        if (value_get(other->parser_options, "ecmaVersion") &&
            is_within(f->entry->selector, other->selector))
            return NULL;
    }
    return year ? value_number(f->arena, year) : NULL;
}

// {ecmaVersion, sourceType, parserOptions}: flat config has the first two outside the third.
static const Value *written_language(const Filler *f) {
    const Value *written = f->entry->parser_options;
    Value *language = value_new(f->arena, VALUE_OBJECT);
    Value *options = value_add(f->arena, language, "parserOptions", VALUE_OBJECT);
    const Value *edition = edition_of_environments(f);
    if (edition)
        value_set(f->arena, language, "ecmaVersion", edition);
    for (size_t i = 0; i < value_count(written); i++) {
        const Member *member = &written->items[i];
        Value *value = member->value;
        if (str_eq(member->key, "ecmaVersion")) {
            if (es_edition(value))
                value = value_number(f->arena, es_edition(value));
            else
                value = value_string(f->arena, "latest");
            value->span = member->value->span;
        }
        bool moves = str_among(member->key, WORDS("ecmaVersion", "sourceType"));
        value_set(f->arena, moves ? language : options, member->key, value)->key_span =
            member->key_span;
    }
    return language;
}

static void add_spread(Filler *f, Piece *globals, const char *code, const Member *written) {
    paper_add(f->paper, globals, NULL, piece_word(f->arena, str_concat(f->arena, "...", code, "")),
              written);
}

static void add_environments(Filler *f, Piece *globals) {
    Writer *w = f->paper->w;
    const Correction *correction = f->correction;
    for (size_t i = 0; i < correction->off.count; i++) {
        const char *code = writer_environment(w, f->section, correction->off.items[i]);
        add_spread(f, globals, generator_call(w->e, "off", code), NULL);
    }
    Strings spread = {0};
    for (size_t i = 0; i < value_count(f->entry->env); i++) {
        const Member *member = &f->entry->env->items[i];
        if (!value_truthy(member->value) || language_environment_year(member->key) ||
            str_eq(member->key, "builtin") ||
            (f->section->array->core->install &&
             !installed_globals(f->section->array, member->key)))
            continue;
        PUSH(f->arena, spread, member->key);
        const Member *written = value_member(layer_of(f->entry)->body->env, member->key);
        add_spread(f, globals, writer_environment(w, f->section, member->key), written);
    }
    for (size_t i = 0; i < correction->on.count; i++)
        if (!strings_have(spread, correction->on.items[i]))
            add_spread(f, globals, writer_environment(w, f->section, correction->on.items[i]),
                       NULL);
}

static Piece *globals_piece(Filler *f) {
    Piece *globals = piece_object(f->arena);
    add_environments(f, globals);
    const Value *named = corrected(f->arena, f->entry->globals, f->correction->globals);
    for (size_t i = 0; i < value_count(named); i++) {
        const Member *member = &named->items[i];
        Value *access = value_string(f->arena, global_access(member->value));
        access->span = member->value->span;
        paper_add(f->paper, globals, member->key, paper_value(f->paper, access), member);
    }
    globals->is_dense = value_count(f->correction->globals) > 0;
    if (globals->items.count == 1 && !named && !globals->items.items[0]->above.count &&
        !globals->items.items[0]->beside)
        return piece_word(f->arena, globals->items.items[0]->open + strlen("..."));
    return globals;
}

static void add_parser(Filler *f, Piece *language) {
    const Entry *from = f->correction->parser_from ? f->correction->parser_from : f->entry;
    const Diagnostic *problem = from->parser.problem;
    if (from->parser.file) {
        const Value *written = NULL;
        if (from == f->entry && f->paper->source)
            written = layer_of(from)->body->parser;
        add_word(f, language, "parser", writer_parser(f->paper->w, f->section, from), written);
    } else if (problem) {
        PUSH(f->arena, language->below,
             generator_leave_out(f->paper->w->e, problem->site, problem->message,
                                 "install it, and migrate again"));
    }
}

static void add_language(Filler *f, Piece *object) {
    Piece *language = piece_object(f->arena);
    const Value *values = corrected(f->arena, written_language(f), f->correction->language);
    add_value(f, language, "ecmaVersion", value_get(values, "ecmaVersion"));
    add_value(f, language, "sourceType", value_get(values, "sourceType"));
    add_parser(f, language);
    add_value(f, language, "parserOptions", value_get(values, "parserOptions"));
    Piece *globals = globals_piece(f);
    if (globals->items.count || !globals->close)
        paper_add(f->paper, language, "globals", globals, NULL);
    if (language->items.count || language->below.count)
        paper_add(f->paper, object, "languageOptions", language, NULL);
}

static void add_linter_options(Filler *f, Piece *object) {
    Value *options = value_new(f->arena, VALUE_OBJECT);
    if (f->entry->no_inline_config)
        value_set(f->arena, options, "noInlineConfig", f->entry->no_inline_config);
    if (f->entry->report_unused)
        value_set(f->arena, options, "reportUnusedDisableDirectives", f->entry->report_unused);
    add_value(f, object, "linterOptions",
              corrected(f->arena, options, f->correction->linter_options));
}

// ESLint 9 takes a severity in lower case only.
static const Value *setting_value(Arena *arena, const Setting *setting) {
    const Value *value = setting->member->value;
    bool is_list = value->kind == VALUE_ARRAY;
    const char *severity = value_text(is_list ? value->items[0].value : value);
    if (!severity || str_eq(severity, severity_name(setting->severity)))
        return value;
    Value *plain = value_string(arena, severity_name(setting->severity));
    if (!is_list)
        return plain;
    Value *list = value_new(arena, VALUE_ARRAY);
    value_push(arena, list, plain);
    for (size_t i = 1; i < value->count; i++)
        value_push(arena, list, value->items[i].value);
    return list;
}

static const Value *rules_of(const Filler *f) {
    if (f->correction->rules)
        return f->correction->rules;
    Value *rules = value_new(f->arena, VALUE_OBJECT);
    if (f->entry->origin && layer_of(f->entry)->body->rules)
        rules->span = layer_of(f->entry)->body->rules->span;
    for (size_t i = 0; i < f->entry->rules.count; i++) {
        const Setting *setting = f->entry->rules.items[i];
        value_set(f->arena, rules, setting->rule->id, setting_value(f->arena, setting))->key_span =
            setting->member->key_span;
    }
    return rules;
}

// The comment goes above the outermost of the block, its languageOptions and its globals that holds
// nothing else, so that a small block still fits in one line.
static void explain_globals(Filler *f, Piece *piece) {
    if (!f->correction->off.count && !value_count(f->correction->globals))
        return;
    Piece *subject = piece;
    for (const char *const *key = WORDS("languageOptions: ", "globals: "); *key; key++) {
        Piece *parent = piece;
        for (size_t i = 0; i < parent->items.count; i++)
            if (str_eq(parent->items.items[i]->key, *key))
                piece = parent->items.items[i];
        if (parent->items.count > 1)
            subject = piece;
    }
    PUSH(f->arena, subject->above,
         "Only the globals that eslintrc defined, whatever the ecmaVersion.");
}

void block_fill(Paper *paper, Piece *object, const Layer *layer, const Correction *correction) {
    Filler f = {.paper = paper,
                .arena = paper->arena,
                .section = paper->scope.region->section,
                .entry = layer ? &layer->entry : &(Entry){0},
                .correction = correction ? correction : &(Correction){0}};
    if (layer && layer->implicit && is_brought(&f, layer->implicit))
        return;
    add_plugins(&f, object);
    add_language(&f, object);
    add_linter_options(&f, object);
    const Entry *from = f.correction->processor_from ? f.correction->processor_from : f.entry;
    if (from->processor.name)
        add_word(&f, object, "processor",
                 json_quote(f.arena, processor_id(f.arena, from->processor)), NULL);
    add_value(&f, object, "settings",
              corrected(f.arena, f.entry->settings, f.correction->settings));
    add_value(&f, object, "rules", rules_of(&f));
    explain_globals(&f, object);
}
