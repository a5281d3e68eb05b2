#include "unit.h"

#include "syntax/json_read.h"
#include "syntax/json_write.h"
#include "syntax/loose.h"
#include "syntax/number.h"
#include "syntax/wire.h"

static const char *reread(Arena *arena, const char *json) {
    const Value *value = json_read_text(arena, json);
    return value ? json_describe(arena, value) : "refused";
}

static void json_avoids_the_traps_of_cjson(void **state) {
    assert_string_equal(reread(*state, "{\"a\": 1, \"A\": 2, \"a\": 3}"), "{\"a\": 3, \"A\": 2}");
    assert_string_equal(reread(*state, "[\"x\\\\\", \"src/**/*.js\"]"),
                        "[\"x\\\\\", \"src/**/*.js\"]");
    assert_string_equal(reread(*state, "\"a\\u0000b\\ud800\""), "\"a\\u0000b\\ud800\"");
    assert_string_equal(reread(*state, "9007199254740991"), "9007199254740991");
    assert_string_equal(reread(*state, "01"), "refused");
    assert_string_equal(reread(*state, "\"\\uZZZZ\""), "refused");
    assert_string_equal(reread(*state, "{} x"), "refused");
}

static void a_large_object_finds_every_key(void **state) {
    Value *object = value_new(*state, VALUE_OBJECT);
    for (int i = 0; i < 10000; i++)
        value_set_number(*state, object, str_format(*state, "k%d", i), i);
    for (int i = 0; i < 10000; i += 37)
        assert_true(value_get(object, str_format(*state, "k%d", i))->number == i);
    assert_null(value_get(object, "K1"));
}

static void numbers_print_as_in_javascript(void **state) {
    const struct {
        double number;
        const char *text;
    } cases[] = {{0.1, "0.1"},       {-0.0, "0"},
                 {1e21, "1e+21"},    {1e20, "100000000000000000000"},
                 {1.5e-7, "1.5e-7"}, {0.000001, "0.000001"},
                 {-12.25, "-12.25"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        assert_string_equal(number_format(*state, cases[i].number), cases[i].text);
}

static void loose_keys_can_be_scoped(void **state) {
    const char *text = "foo::react/x: off, plugin:p/c::q/r: [2, {a: b}], ::d/e: 1 f: 2";
    LooseError error;
    assert_string_equal(json_describe(*state, loose_read(*state, text, 0, strlen(text), &error)),
                        "{\"foo::react/x\": \"off\", \"plugin:p/c::q/r\": [2, {\"a\": \"b\"}], "
                        "\"::d/e\": 1, \"f\": 2}");
}

static void wire_references_share_and_cannot_loop(void **state) {
    const char shared[] = "[2\0[1\0nInfinity\0@1", looping[] = "[1\0@1";
    const Value *value = wire_read(*state, shared, sizeof shared);
    assert_string_equal(json_describe(*state, value), "[[Infinity], [Infinity]]");
    assert_ptr_equal(value->items[0].value, value->items[1].value);
    assert_null(wire_read(*state, looping, sizeof looping));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        UNIT(json_avoids_the_traps_of_cjson),        UNIT(a_large_object_finds_every_key),
        UNIT(numbers_print_as_in_javascript),        UNIT(loose_keys_can_be_scoped),
        UNIT(wire_references_share_and_cannot_loop),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
