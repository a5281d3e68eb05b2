#include "migrate/config/global_corrections.h"

#include "eslintrc/language.h"
#include "migrate/config/drafting.h"
#include "migrate/installed.h"
#include "model/es_globals.h"

// From this many names on, a whole environment reads better than a list.
enum { MANY_GLOBALS = 5, MANY_OWN_GLOBALS = 10 };

typedef struct {
    Arena *arena;
    const ConfigArray *array; // that knows the environments
    const Mismatch *mismatch; // NULL for the first block
    Correction *correction;
    size_t corrected;
} GlobalsCorrector;

static void set_global(GlobalsCorrector *corrector, const char *name, const char *access) {
    if (!corrector->correction->globals)
        corrector->correction->globals = value_new(corrector->arena, VALUE_OBJECT);
    value_set_text(corrector->arena, corrector->correction->globals, name, access);
    corrector->corrected++;
}

// The globals as they are wanted, and as the draft and the correction so far define them.
typedef struct {
    const Value *wanted;
    Value *present; // "off" for one that has been turned off
} GlobalsState;

static const char *access_in(const Value *globals, const char *name) {
    const char *access = value_get_text(globals, name);
    return access ? access : "off";
}

// How many more globals are right once an environment's are all given, or all turned off.
static long gain(const GlobalsState *globals, const Value *environment, bool turns_off) {
    long gained = 0;
    for (size_t i = 0; i < value_count(environment); i++) {
        const char *name = environment->items[i].key, *wanted = access_in(globals->wanted, name);
        const char *given = "off";
        if (!turns_off)
            given = global_access(environment->items[i].value);
        if (str_eq(given, wanted) && !str_eq(access_in(globals->present, name), wanted))
            gained++;
    }
    return gained;
}

static void spread(GlobalsCorrector *corrector, GlobalsState *globals, const char *id,
                   bool turns_off) {
    const Value *environment = installed_globals(corrector->array, id);
    for (size_t i = 0; i < value_count(environment); i++)
        value_set_text(corrector->arena, globals->present, environment->items[i].key,
                       turns_off ? "off" : global_access(environment->items[i].value));
    strings_add_once(corrector->arena,
                     turns_off ? &corrector->correction->off : &corrector->correction->on, id);
    corrector->corrected++;
}

// The editions up to 2021 are those that add globals, and that the package `globals` has.
static const char *edition_with_most_gain(const GlobalsCorrector *corrector,
                                          const GlobalsState *globals, bool turns_off) {
    const char *best = NULL;
    long most = turns_off ? MANY_OWN_GLOBALS - 1 : MANY_GLOBALS - 1;
    for (const char *const *id = WORDS("es6", "es2017", "es2020", "es2021"); *id; id++) {
        long gained = gain(globals, installed_globals(corrector->array, *id), turns_off);
        if (gained > most) {
            best = *id;
            most = gained;
        }
    }
    return best;
}

// Goes through the environments that the eslintrc turns off, or through those that it turns on.
static void spread_named_environments(GlobalsCorrector *corrector, GlobalsState *globals,
                                      bool turns_off) {
    const Value *env = corrector->mismatch->sample->config->env;
    for (size_t i = 0; i < env->count; i++) {
        const char *id = env->items[i].key;
        if (value_truthy(env->items[i].value) != turns_off && !language_environment_year(id) &&
            gain(globals, installed_globals(corrector->array, id), turns_off) >= MANY_GLOBALS)
            spread(corrector, globals, id, turns_off);
    }
}

static void switch_off_edition(GlobalsCorrector *corrector, GlobalsState *globals) {
    const char *edition = edition_with_most_gain(corrector, globals, true);
    if (edition) {
        spread(corrector, globals, edition, true);
        spread(corrector, globals, "builtin", false); // that package's editions include ES5
    }
}

static void spread_environments(GlobalsCorrector *corrector, GlobalsState *globals) {
    switch_off_edition(corrector, globals);
    spread_named_environments(corrector, globals, true);
    const char *edition = edition_with_most_gain(corrector, globals, false);
    if (edition)
        spread(corrector, globals, edition, false);
    spread_named_environments(corrector, globals, false);
}

static void correct_globals(GlobalsCorrector *corrector) {
    GlobalsState globals = {
        .wanted = value_get(corrector->mismatch->sample->effect->language, "globals"),
        .present = value_copy(corrector->arena,
                              value_get(corrector->mismatch->effect->language, "globals"))};
    spread_environments(corrector, &globals);
    const Value *sides[] = {globals.present, globals.wanted};
    for (size_t side = 0; side < COUNT_OF(sides); side++) {
        for (size_t i = 0; i < sides[side]->count; i++) {
            const char *name = sides[side]->items[i].key, *wanted = access_in(globals.wanted, name);
            if (!str_eq(wanted, access_in(globals.present, name)))
                set_global(corrector, name, wanted);
        }
    }
}

// Whether the globals of all its environments are known. ESLint 10 has no table of them.
static bool knows_environments(const FileConfig *config) {
    for (size_t i = 0; i < config->env->count; i++) {
        const char *id = config->env->items[i].key;
        if (!language_environment_year(id) && !map_get(&config->array->environments, id) &&
            !installed_globals(config->array, id))
            return false;
    }
    return true;
}

bool global_corrections_must_wait(const Value *changes) {
    return value_get(value_get(value_get(changes, "languageOptions"), "changed"), "ecmaVersion");
}

bool global_corrections_switch_off(Migration *migration, const Mismatch *mismatch) {
    const Value *added = value_get(value_get(mismatch->changes, "globals"), "added");
    if (!value_count(added) || global_corrections_must_wait(mismatch->changes))
        return false;
    Strings built_in = es_globals(migration->core, migration->arena, ES_EVERY);
    Strings *names = &migration->drafting->switched_off;
    size_t before = names->count;
    for (size_t i = 0; i < built_in.count; i++)
        if (value_get(added, built_in.items[i]) &&
            !value_get(mismatch->config->globals, built_in.items[i]))
            strings_add_once(migration->arena, names, built_in.items[i]);
    return names->count > before;
}

Correction global_corrections_first_block(const Migration *migration) {
    Correction correction = {0};
    GlobalsCorrector corrector = {.arena = migration->arena,
                                  .array = migration->sections.items[0]->array,
                                  .correction = &correction};
    Strings names = migration->drafting->switched_off;
    GlobalsState globals = {.present = value_new(migration->arena, VALUE_OBJECT)};
    for (size_t i = 0; i < names.count; i++)
        value_set_text(migration->arena, globals.present, names.items[i], "readonly");
    switch_off_edition(&corrector, &globals);
    for (size_t i = 0; i < names.count; i++)
        if (!str_eq(access_in(globals.present, names.items[i]), "off"))
            set_global(&corrector, names.items[i], "off");
    return correction;
}

size_t global_corrections_add(Arena *arena, const Mismatch *mismatch, Correction *correction) {
    const FileConfig *config = mismatch->sample->config;
    GlobalsCorrector corrector = {
        .arena = arena, .array = config->array, .mismatch = mismatch, .correction = correction};
    if (knows_environments(config) && !global_corrections_must_wait(mismatch->changes))
        correct_globals(&corrector);
    return corrector.corrected;
}
