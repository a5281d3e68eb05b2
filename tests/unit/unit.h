// Each unit test gets a fresh arena as its state.
#pragma once

#include "base/str.h"

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

static inline int unit_setup(void **state) {
    static Escape escape; // never jumped to: these tests do not run out of memory
    *state = arena_new(&escape);
    return *state == NULL;
}

static inline int unit_teardown(void **state) {
    arena_free(*state);
    return 0;
}

#define UNIT(test) cmocka_unit_test_setup_teardown(test, unit_setup, unit_teardown)
