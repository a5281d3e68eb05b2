#include "diag/codes.h"

#define CODE_ROW(id, name, meaning, help) {name, meaning, help},
static const struct { const char *name, *meaning, *help; } codes[] = {DIAGNOSTIC_CODES(CODE_ROW)};

const char *code_name(Code code) {
    return codes[code].name;
}

const char *code_meaning(Code code) {
    return codes[code].meaning;
}

const char *code_help(Code code) {
    return codes[code].help;
}
