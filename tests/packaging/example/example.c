#include <eslint_resolve.h>
#include <stdio.h>

int main(int argc, char **argv) {
    eslr_options *options = eslr_options_new();
    eslr_options_set(options, ESLR_OPTION_CONFIG, argc > 1 ? argv[1] : ".");
    eslr_result *result = eslr_resolve(options);

    const eslr_value *rules = eslr_value_get(eslr_result_value(result), "rules");
    for (size_t i = 0; i < eslr_value_count(rules); i++) {
        const eslr_value *severity = eslr_value_at(eslr_value_at(rules, i), 0);
        printf("%s: %s\n", eslr_value_key(rules, i), eslr_value_text(severity));
    }

    int failed = eslr_result_status(result) != ESLR_STATUS_OK;
    const char *diagnostics = eslr_result_render(result, ESLR_FORMAT_DIAGNOSTICS, 0, 0);
    if (failed)
        fputs(diagnostics ? diagnostics : "out of memory\n", stderr);
    eslr_result_free(result);
    eslr_options_free(options);
    return failed;
}
