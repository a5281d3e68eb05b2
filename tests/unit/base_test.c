#include "unit.h"

#include "base/map.h"
#include "base/path.h"
#include "base/regex.h"
#include "base/source.h"
#include "base/spelling.h"
#include "base/utf8.h"

static void append_letter(void *text) {
    assert_non_null(text); // a step that holds nothing must not run
    ((char *)text)[strlen(text)] = 'x';
}

static void deferred_steps_run_once_and_with_the_parent(void **state) {
    char early[4] = "", late[4] = "";
    Arena *parent = arena_child(*state), *child = arena_child(parent);
    Deferred *step = arena_defer(child, append_letter);
    deferred_hold(step, early);
    deferred_run(step);
    deferred_hold(arena_defer(child, append_letter), late);
    arena_defer(child, append_letter);
    arena_free(parent);
    assert_string_equal(early, "x");
    assert_string_equal(late, "x");
}

static void a_map_keeps_order_as_it_grows(void **state) {
    Map map = {0};
    for (int i = 0; i < 1000; i++) {
        const char *key = str_format(*state, "k%d", i);
        map_put(*state, &map, key, key);
    }
    assert_int_equal(map.count, 1000);
    assert_string_equal(map.items[777].key, "k777");
    assert_string_equal(map_get(&map, "k999"), "k999");
    assert_null(map_get(&map, "k1000"));
    assert_false(map_add(*state, &map, "k5"));
}

static void a_search_finds_the_first_match_at_any_offset(void **state) {
    for (size_t length = 0; length < 70; length++)
        for (size_t at = 0; at <= length; at++) {
            char *bytes = memset(arena_alloc(*state, length), 'e', length);
            memcpy(bytes + at, "este", length - at < 4 ? length - at : 4);
            assert_ptr_equal(str_search(bytes, length, "este"),
                             length - at < 4 ? NULL : bytes + at);
            assert_ptr_equal(str_search(bytes, length, "s"),
                             length - at < 2 ? NULL : bytes + at + 1);
        }
}

static void paths_resolve_and_relate(void **state) {
    assert_string_equal(path_resolve(*state, "/a/b", "../c/./d//"), "/a/c/d");
    assert_string_equal(path_resolve(*state, "/a", "../../.."), "/");
    assert_string_equal(path_relative(*state, "/a/b", "/a/bc/d"), "../bc/d");
    assert_string_equal(path_relative(*state, "/a/b", "/"), "../..");
    assert_null(path_below("/a/b", "/a/bc"));
    assert_string_equal(path_display(*state, "/home/u", "/opt/x"), "/opt/x");
    assert_string_equal(path_display(*state, "/home/u", "/home/v"), "../v");
    assert_string_equal(path_extension("/a.b/.eslintrc"), "");
}

static void control_characters_are_spelled_out(void **state) {
    assert_string_equal(utf8_printable(*state, "a\033[2J\xC2\x9B\xE2\x80\xAE\xC0\x80é\xFF"),
                        "a\\u001b[2J\\u009b\\u202e\\u0000é\xEF\xBF\xBD");
    assert_int_equal(utf8_width("é日本"), 5);
    assert_string_equal(utf8_clip(*state, "ééééééé", 6), "ééé...");
}

static void columns_count_characters_after_any_line_end(void **state) {
    const char *text = "a\rb\r\né😀x\n";
    Place place = site_place(site_at(source_new(*state, "f", text, strlen(text)),
                                     (size_t)(strchr(text, 'x') - text), 0));
    assert_int_equal(place.line, 3);
    assert_int_equal(place.column, 3);
}

static void spelling_suggests_only_what_is_near(void **state) {
    Strings near =
        spelling_suggest_among(*state, "extneds", WORDS("env", "extends", "excludedFiles"));
    assert_int_equal(near.count, 1);
    assert_string_equal(near.items[0], "extends");
    assert_int_equal(spelling_suggest_among(*state, "zzz", WORDS("env", "root")).count, 0);
}

static void a_pattern_that_backtracks_exponentially_is_still_answered(void **state) {
    const char *text = "aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaab";
    assert_int_equal(regex_test(regex_compile(*state, "^(a+)+$"), text, strlen(text)), REGEX_NO);
    assert_int_equal(regex_test(regex_compile(*state, "^(a|aa)+\\1$"), text, strlen(text)),
                     REGEX_TOO_COSTLY);
    assert_null(regex_compile(*state, "("));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        UNIT(deferred_steps_run_once_and_with_the_parent),
        UNIT(a_map_keeps_order_as_it_grows),
        UNIT(a_search_finds_the_first_match_at_any_offset),
        UNIT(paths_resolve_and_relate),
        UNIT(control_characters_are_spelled_out),
        UNIT(columns_count_characters_after_any_line_end),
        UNIT(spelling_suggests_only_what_is_near),
        UNIT(a_pattern_that_backtracks_exponentially_is_still_answered),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
