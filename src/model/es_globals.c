#include "model/es_globals.h"

#include <stdlib.h>

enum { YEAR_OF_EDITION_0 = 2009, LATEST_IN_ESLINT_8 = 2024 };

// What each edition added, for projects whose ESLint cannot be asked.
static const struct {
    int edition;
    const char *names;
} built_in[] = {
    {ES3, "Array Boolean Date Error EvalError Function Infinity Math NaN Number Object RangeError "
          "ReferenceError RegExp String SyntaxError TypeError URIError constructor decodeURI "
          "decodeURIComponent encodeURI encodeURIComponent escape eval hasOwnProperty isFinite "
          "isNaN isPrototypeOf parseFloat parseInt propertyIsEnumerable toLocaleString toString "
          "undefined unescape valueOf"},
    {ES5, "JSON"},
    {2015, "ArrayBuffer DataView Float32Array Float64Array Int16Array Int32Array Int8Array Map "
           "Promise Proxy Reflect Set Symbol Uint16Array Uint32Array Uint8Array Uint8ClampedArray "
           "WeakMap WeakSet"},
    {2017, "Atomics SharedArrayBuffer"},
    {2020, "BigInt BigInt64Array BigUint64Array globalThis"},
    {2021, "AggregateError FinalizationRegistry WeakRef"},
};

int es_edition(const Value *version) {
    double number = 0;
    if (value_is(version, VALUE_NUMBER))
        number = version->number;
    else if (value_text(version))
        number = (double)strtol(version->text, NULL, 10);
    if (!(number > 0 && number < ES_EVERY))
        return 0;
    if (number > ES5 && number < YEAR_OF_EDITION_0)
        number += YEAR_OF_EDITION_0;
    return (int)number;
}

// The newest edition, up to `most`, that the installed ESLint lists. 0 if it has no such lists.
static int newest_listed(Core *core, Arena *arena, int most) {
    core_load(core, core->run->diagnostics);
    if (!core->install)
        return 0;
    Strings lists = install_names(arena, core->install, "languageGlobals");
    int newest = 0;
    for (size_t i = 0; i < lists.count; i++) {
        if (!str_starts(lists.items[i], "es"))
            continue;
        int edition = (int)strtol(lists.items[i] + strlen("es"), NULL, 10);
        if (edition > newest && edition <= most)
            newest = edition;
    }
    return newest;
}

int es_latest(Core *core, Arena *arena) {
    int listed = newest_listed(core, arena, ES_EVERY);
    return listed ? listed : LATEST_IN_ESLINT_8;
}

Strings es_globals(Core *core, Arena *arena, int edition) {
    int listed = newest_listed(core, arena, edition);
    if (listed)
        return value_keys(arena, install_member(core->install, "languageGlobals",
                                                str_format(arena, "es%d", listed)));
    Buffer names = {.arena = arena};
    for (size_t i = 0; i < COUNT_OF(built_in) && built_in[i].edition <= edition; i++)
        buffer_format(&names, "%s ", built_in[i].names);
    return str_split(arena, buffer_text(&names), ' ');
}
