#include "model/choices.h"

const char *mode_name(Mode mode) {
    static const char *const names[MODE_COUNT] = {[MODE_SCOPED] = "scoped",
                                                  [MODE_STRICT] = "strict",
                                                  [MODE_ESLINT] = "eslint",
                                                  [MODE_UNIFIED] = "unified"};
    return names[mode];
}
