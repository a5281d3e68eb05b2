#include "cli/run.h"

#include "cli/terminal.h"
#include "platform/console.h"
#include "platform/process.h"
#include "platform/system.h"

#include <errno.h>
#include <stdio.h>
#include <string.h>

// A reader that has gone, as `head` does, needs no message.
static bool print(const char *text, size_t length) {
    if (os_console_write(STREAM_OUTPUT, text, length))
        return true;
    if (errno != EPIPE && !(OS_WINDOWS && errno == EINVAL))
        fprintf(stderr, "eslint-resolve: cannot write to standard output: %s\n", strerror(errno));
    return false;
}

static eslr_result *ask(const Arguments *a) {
    const eslr_options *options = a->options[0];
    switch (a->command) {
    case COMMAND_TREE: return eslr_tree(options);
    case COMMAND_WHY:
        return a->asks_about_file ? eslr_why_file(options, a->file)
                                  : eslr_why(options, a->words[0]);
    case COMMAND_DIFF: return eslr_diff(options, a->options[1]);
    case COMMAND_CHECK: return eslr_check(options, a->words, a->word_count);
    case COMMAND_EXPORT: return eslr_export(options);
    case COMMAND_MIGRATE: return eslr_migrate(options);
    case COMMAND_PRINT_CONFIG: return eslr_print_config(options, a->print_config);
    default: return a->format == ESLR_FORMAT_HTML ? eslr_browse(options) : eslr_resolve(options);
    }
}

static const char *render(const Arguments *a, eslr_result *result, eslr_format format,
                          int descriptor) {
    return eslr_result_render(result, format, terminal_has_colour(descriptor, a->colour),
                              terminal_width(descriptor));
}

static void say_about(const char *before, const char *path, const char *between,
                      const char *after) {
    fputs(before, stderr);
    terminal_put_safely(path);
    fprintf(stderr, "%s%s\n", between, after);
}

// Nobody reads a page's source on a terminal, so there it goes to a file, as it does for --open.
static const char *page_file(const Arguments *a) {
    if (a->format != ESLR_FORMAT_HTML)
        return NULL;
    bool needs_one = a->opens || os_is_terminal(STREAM_OUTPUT);
    return a->output ? a->output : needs_one ? "eslint-resolve.html" : NULL;
}

static bool save_page(const Arguments *a, eslr_result *result, const char *path) {
    const char *failure = eslr_result_save_page(result, path, a->force);
    if (failure) {
        say_about("eslint-resolve: ", path, " was not written: ", failure);
        return false;
    }
    say_about("Wrote ", path, "", "");
    char document[OS_PATH_MAX]; // the opener would take a leading dash for an option
    snprintf(document, sizeof document, "%s%s", *path == '-' ? "./" : "", path);
    int error = a->opens ? os_open_document(document) : 0;
    if (error)
        say_about("eslint-resolve: open ", path, " in a browser yourself: ",
                  error == ENOENT ? "this system has no command that does" : strerror(error));
    return true;
}

static int report(const Arguments *a, eslr_result *result) {
    // ESLint's JSON has no room for diagnostics, whatever the format.
    eslr_format format = a->command == COMMAND_PRINT_CONFIG ? ESLR_FORMAT_TEXT : a->format;
    bool self_contained = format == ESLR_FORMAT_JSON || format == ESLR_FORMAT_SARIF;
    const char *diagnostics =
        self_contained ? "" : render(a, result, ESLR_FORMAT_DIAGNOSTICS, STREAM_ERROR);
    bool is_text = format == ESLR_FORMAT_TEXT;
    const char *opening = is_text ? render(a, result, ESLR_FORMAT_TEXT_BEFORE, STREAM_OUTPUT) : "";
    const char *page = page_file(a);
    const char *closing =
        page ? "" : render(a, result, is_text ? ESLR_FORMAT_TEXT_AFTER : format, STREAM_OUTPUT);
    if (!diagnostics || !opening || !closing) {
        fputs("eslint-resolve: out of memory\n", stderr);
        return EXIT_TROUBLE;
    }
    eslr_status status = eslr_result_status(result);
    bool trouble = status == ESLR_STATUS_FAILED ||
                   (status != ESLR_STATUS_OK && a->command == COMMAND_PRINT_CONFIG);
    int code = trouble ? EXIT_TROUBLE : status == ESLR_STATUS_OK ? EXIT_RESOLVED : EXIT_FINDINGS;
    bool written = print(opening, strlen(opening));
    os_console_write(STREAM_ERROR, diagnostics, strlen(diagnostics));
    if (!written || !print(closing, strlen(closing)))
        return EXIT_TROUBLE;
    if (page)
        return save_page(a, result, page) ? code : EXIT_TROUBLE;
    if (a->output && status == ESLR_STATUS_OK && !self_contained)
        say_about("Wrote ", a->output, "", "");
    return code;
}

int run_command(const Arguments *a) {
    if (a->command == COMMAND_HELP)
        return print(arguments_help(), strlen(arguments_help())) ? EXIT_RESOLVED : EXIT_TROUBLE;
    if (a->command == COMMAND_VERSION) {
        printf("eslint-resolve %s", eslr_version());
        return print("\n", 1) ? EXIT_RESOLVED : EXIT_TROUBLE;
    }
    StatusLine status = status_line_new();
    for (size_t i = 0; i < 2; i++) {
        eslr_options_on_status(a->options[i], status_line_update, &status);
        eslr_options_on_log(a->options[i], a->verbose ? status_line_log : NULL, &status);
    }
    terminal_catch_signals();
    eslr_result *result = ask(a);
    status_line_clear(&status);
    terminal_release_signals();
    int code = report(a, result);
    eslr_result_free(result);
    return code;
}
