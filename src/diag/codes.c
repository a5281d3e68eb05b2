#include "diag/codes.h"

#define CODE_ROW(id, name, meaning) {name, meaning},
static const struct { const char *name, *meaning; } codes[] = {DIAGNOSTIC_CODES(CODE_ROW)};

const char *code_name(Code code) {
    return codes[code].name;
}

const char *code_meaning(Code code) {
    return codes[code].meaning;
}
