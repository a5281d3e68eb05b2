// The public header, on fixtures/rfc-example.
#include "unit.h"

#include "eslint_resolve.h"

#include <errno.h>
#include <sys/wait.h>

static eslr_options *options_for(const char *config) {
    eslr_options *options = eslr_options_new();
    assert_null(eslr_options_set(options, ESLR_OPTION_CONFIG, config));
    assert_null(eslr_options_set(options, ESLR_OPTION_NO_CACHE, NULL));
    return options;
}

static const eslr_value *part(const eslr_result *result, const char *key) {
    return eslr_value_get(eslr_result_value(result), key);
}

static void a_result_outlives_its_options(void **state) {
    (void)state;
    eslr_options *options = options_for(".eslintrc.json");
    eslr_options_set(options, ESLR_OPTION_PARSER_OPTIONS, "project: ./a.json");
    eslr_options_set(options, ESLR_OPTION_GLOBAL, "mine");
    eslr_result *result = eslr_resolve(options);
    eslr_options_free(options);
    const eslr_value *setting = eslr_value_get(part(result, "rules"), "foo::react/no-typos");
    assert_int_equal(eslr_result_status(result), ESLR_STATUS_OK);
    assert_string_equal(eslr_value_text(eslr_value_at(setting, 0)), "error");
    assert_int_equal(eslr_value_kind(eslr_value_at(setting, 1)), ESLR_KIND_OBJECT);
    assert_true(eslr_value_number(eslr_value_get(eslr_value_at(setting, 1), "strict")) == 1);
    assert_null(eslr_value_at(setting, 2));
    assert_non_null(strstr(eslr_result_render(result, ESLR_FORMAT_JSON, 0, 0), "./a.json"));
    assert_null(eslr_result_render(result, ESLR_FORMAT_DOT, 0, 0));
    eslr_result_free(result);
}

static void each_question_is_in_the_library(void **state) {
    (void)state;
    eslr_options *good = options_for(".eslintrc.json"), *other = options_for(".eslintrc.json");
    eslr_options_set(other, ESLR_OPTION_RULE, "semi: off");
    eslr_options_set(good, ESLR_OPTION_MODE, "scoped");
    eslr_result *results[] = {eslr_tree(good),        eslr_why(good, "react/no-typos"),
                              eslr_diff(good, other), eslr_check(good, (const char *[]){"src"}, 1),
                              eslr_export(good),      eslr_print_config(good, "a.js")};
    assert_int_equal(eslr_value_count(eslr_value_get(part(results[0], "tree"), "children")), 2);
    assert_int_equal(eslr_value_count(part(results[1], "candidates")), 2);
    assert_int_equal(eslr_result_status(results[2]), ESLR_STATUS_DIFFERENT);
    assert_string_equal(eslr_value_key(eslr_value_get(part(results[2], "rules"), "changed"), 0),
                        "semi");
    assert_true(eslr_value_number(part(results[3], "files")) == 1);
    assert_non_null(strstr(eslr_value_text(part(results[4], "config")), "export default ["));
    assert_non_null(eslr_value_get(eslr_value_get(part(results[5], "config"), "rules"), "semi"));
    for (size_t i = 0; i < COUNT_OF(results); i++)
        eslr_result_free(results[i]);
    eslr_options_free(good);
    eslr_options_free(other);
}

static int cancel_when_loading(void *data, const char *status) {
    return *(bool *)data = status && strstr(status, "Loading");
}

static void cancelling_leaves_no_child(void **state) {
    (void)state;
    bool cancelled = false;
    eslr_options *options = options_for(".eslintrc.json");
    eslr_options_on_status(options, cancel_when_loading, &cancelled);
    eslr_result *result = eslr_resolve(options);
    assert_true(cancelled);
    assert_int_equal(eslr_result_status(result), ESLR_STATUS_CANCELLED);
    assert_null(eslr_result_value(result));
    assert_true(waitpid(-1, NULL, WNOHANG) == -1 && errno == ECHILD);
    eslr_result_free(result);
    eslr_options_free(options);
}

static void bad_values_and_null_are_refused_gently(void **state) {
    (void)state;
    eslr_options *options = eslr_options_new();
    assert_non_null(eslr_options_set(options, ESLR_OPTION_MODE, "loose"));
    assert_non_null(eslr_options_set(options, ESLR_OPTION_FILE, NULL));
    assert_non_null(eslr_options_set(options, (eslr_option)999, "x"));
    eslr_options_free(options);
    assert_null(eslr_resolve(NULL));
    assert_int_equal(eslr_result_status(NULL), ESLR_STATUS_NO_MEMORY);
    assert_int_equal(eslr_value_count(eslr_value_get(NULL, "rules")), 0);
}

static const char *json_of(eslr_result *result) {
    return eslr_result_render(result, ESLR_FORMAT_JSON, 0, 0);
}

static const char *severity_of(const eslr_result *result, const char *rule) {
    return eslr_value_text(eslr_value_at(eslr_value_get(part(result, "rules"), rule), 0));
}

static void lay(eslr_options *options, const char *path, const char *text) {
    assert_null(eslr_options_overlay(options, path, text, text ? strlen(text) : 0));
}

static void a_question_can_be_asked_in_another_directory(void **state) {
    (void)state;
    eslr_options *options = options_for("eslint.config.mjs");
    assert_null(eslr_options_set(options, ESLR_OPTION_CWD, "../flat-example"));
    eslr_result *result = eslr_why_file(options, "dist/app.js");
    assert_int_equal(eslr_result_status(result), ESLR_STATUS_OK);
    assert_string_equal(eslr_value_text(part(result, "file")), "dist/app.js");
    assert_non_null(strstr(json_of(result), "at eslint.config.mjs:4"));
    eslr_result_free(result);

    const char *wrong[][2] = {{"nowhere", "nowhere does not exist"},
                              {"ambiguous.json", "ambiguous.json is not a directory"}};
    for (size_t i = 0; i < COUNT_OF(wrong); i++) {
        eslr_options_set(options, ESLR_OPTION_CWD, wrong[i][0]);
        result = eslr_resolve(options);
        assert_int_equal(eslr_result_status(result), ESLR_STATUS_FAILED);
        assert_non_null(strstr(json_of(result), wrong[i][1]));
        eslr_result_free(result);
    }
    eslr_options_free(options);
}

static void text_is_laid_over_a_config_and_taken_away(void **state) {
    (void)state;
    eslr_options *options = options_for(".eslintrc.json");
    const char *steps[][2] = {{"{\"rules\": {\"semi\": 1}}", "warn"},
                              {"{\"rules\": {\"semi\": 0}}", "off"},
                              {NULL, "error"}};
    for (size_t i = 0; i < COUNT_OF(steps); i++) {
        lay(options, ".eslintrc.json", steps[i][0]);
        eslr_result *result = eslr_resolve(options);
        assert_string_equal(severity_of(result, "semi"), steps[i][1]);
        eslr_result_free(result);
    }
    assert_non_null(eslr_options_overlay(options, NULL, "", 0));
    eslr_options_free(options);
}

static void a_walk_finds_files_that_are_only_overlays(void **state) {
    (void)state;
    eslr_options *options = options_for(".");
    lay(options, "new/deep/.eslintrc.yml", "root: true\nrules: {semmi: 2}");
    lay(options, "new/deep/a.js", "\n// eslint-disable-line quotez");
    eslr_result *result = eslr_check(options, (const char *[]){"new"}, 1);
    eslr_options_free(options);
    const char *text = eslr_result_render(result, ESLR_FORMAT_DIAGNOSTICS, 0, 0);
    assert_true(eslr_value_number(part(result, "files")) == 1);
    assert_non_null(strstr(text, "new/deep/.eslintrc.yml:2:9"));
    assert_non_null(strstr(text, "new/deep/a.js:2:24"));
    eslr_result_free(result);
}

static void text_over_a_script_is_not_run(void **state) {
    (void)state;
    eslr_options *options = options_for("eslint.config.mjs");
    eslr_options_set(options, ESLR_OPTION_CWD, "../flat-example");
    eslr_options_set(options, ESLR_OPTION_FILE, "src/button.js");
    lay(options, "eslint.config.mjs", "throw new Error();");
    eslr_result *result = eslr_resolve(options);
    assert_int_equal(eslr_result_status(result), ESLR_STATUS_OK);
    assert_string_equal(severity_of(result, "quotes"), "warn");
    assert_non_null(strstr(json_of(result), "the unsaved text of eslint.config.mjs was not run"));
    eslr_result_free(result);
    eslr_options_free(options);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        UNIT(a_result_outlives_its_options),
        UNIT(each_question_is_in_the_library),
        UNIT(a_question_can_be_asked_in_another_directory),
        UNIT(text_is_laid_over_a_config_and_taken_away),
        UNIT(a_walk_finds_files_that_are_only_overlays),
        UNIT(text_over_a_script_is_not_run),
        UNIT(cancelling_leaves_no_child),
        UNIT(bad_values_and_null_are_refused_gently),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
