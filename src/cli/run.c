#include "cli/run.h"

#include "cli/help.h"
#include "cli/terminal.h"
#include "platform/console.h"
#include "platform/process.h"
#include "platform/system.h"

#include <errno.h>
#include <stdio.h>
#include <string.h>

// Says why a write failed, unless the reader closed the pipe, as `head` does.
static bool print(const char *text, size_t length) {
    if (os_console_write(STREAM_OUTPUT, text, length))
        return true;
    if (errno != EPIPE && !(OS_WINDOWS && errno == EINVAL))
        fprintf(stderr, "eslint-resolve: cannot write to standard output: %s\n", strerror(errno));
    return false;
}

static eslr_result *ask(const Arguments *arguments) {
    const eslr_options *options = arguments->options[0];
    switch (arguments->command) {
    case COMMAND_TREE: return eslr_tree(options);
    case COMMAND_WHY:
        if (arguments->asks_about_file)
            return eslr_why_file(options, arguments->file);
        return eslr_why(options, arguments->words[0]);
    case COMMAND_DIFF: return eslr_diff(options, arguments->options[1]);
    case COMMAND_CHECK: return eslr_check(options, arguments->words, arguments->word_count);
    case COMMAND_DOCTOR: return eslr_doctor(options, arguments->words, arguments->word_count);
    case COMMAND_EXPORT: return eslr_export(options);
    case COMMAND_MIGRATE: return eslr_migrate(options);
    case COMMAND_PRINT_CONFIG: return eslr_print_config(options, arguments->print_config);
    default:
        if (arguments->format == ESLR_FORMAT_HTML)
            return eslr_browse(options);
        return eslr_resolve(options);
    }
}

static const char *render(const Arguments *arguments, eslr_result *result, eslr_format format,
                          int descriptor) {
    return eslr_result_render(result, format, terminal_has_colour(descriptor, arguments->colour),
                              terminal_width(descriptor));
}

static void say_about(const char *before, const char *path, const char *between,
                      const char *after) {
    fputs(before, stderr);
    terminal_put_safely(path);
    fprintf(stderr, "%s%s\n", between, after);
}

// The file to write the HTML page to, or NULL. Nobody reads HTML on a terminal, so there it goes to
// a file too.
static const char *page_file(const Arguments *arguments) {
    if (arguments->format != ESLR_FORMAT_HTML)
        return NULL;
    if (arguments->output)
        return arguments->output;
    if (arguments->open || os_is_terminal(STREAM_OUTPUT))
        return "eslint-resolve.html";
    return NULL;
}

static bool save_page(const Arguments *arguments, eslr_result *result, const char *path) {
    const char *failure = eslr_result_save_page(result, path, arguments->force);
    if (failure) {
        say_about("eslint-resolve: ", path, " was not written: ", failure);
        return false;
    }
    say_about("Wrote ", path, "", "");
    if (!arguments->open)
        return true;
    // The program that opens the page would take a leading dash for an option.
    char document[OS_PATH_MAX];
    snprintf(document, sizeof document, "%s%s", *path == '-' ? "./" : "", path);
    int error = os_open_document(document);
    if (error)
        say_about("eslint-resolve: open ", path, " in a browser yourself: ",
                  error == ENOENT ? "this system has no command that does" : strerror(error));
    return true;
}

static int exit_status(const Arguments *arguments, eslr_status status) {
    if (status == ESLR_STATUS_OK)
        return EXIT_RESOLVED;
    // ESLint's own --print-config exits with 2 when the config has errors.
    if (status == ESLR_STATUS_FAILED || arguments->command == COMMAND_PRINT_CONFIG)
        return EXIT_TROUBLE;
    return EXIT_FINDINGS;
}

static int report(const Arguments *arguments, eslr_result *result) {
    eslr_format format = arguments->format;
    // --print-config always prints ESLint's JSON, which has no room for diagnostics.
    if (arguments->command == COMMAND_PRINT_CONFIG)
        format = ESLR_FORMAT_TEXT;
    bool includes_diagnostics = format == ESLR_FORMAT_JSON || format == ESLR_FORMAT_SARIF;
    const char *page = page_file(arguments);

    // Text has a part before the diagnostics and a part after them. Other formats come after.
    const char *before = "", *diagnostics = "", *after = "";
    if (!includes_diagnostics)
        diagnostics = render(arguments, result, ESLR_FORMAT_DIAGNOSTICS, STREAM_ERROR);
    if (format == ESLR_FORMAT_TEXT) {
        before = render(arguments, result, ESLR_FORMAT_TEXT_BEFORE, STREAM_OUTPUT);
        after = render(arguments, result, ESLR_FORMAT_TEXT_AFTER, STREAM_OUTPUT);
    } else if (!page) {
        after = render(arguments, result, format, STREAM_OUTPUT);
    }
    if (!diagnostics || !before || !after) {
        fputs("eslint-resolve: out of memory\n", stderr);
        return EXIT_TROUBLE;
    }

    eslr_status status = eslr_result_status(result);
    bool written = print(before, strlen(before));
    os_console_write(STREAM_ERROR, diagnostics, strlen(diagnostics));
    if (!written || !print(after, strlen(after)))
        return EXIT_TROUBLE;
    if (page) {
        if (!save_page(arguments, result, page))
            return EXIT_TROUBLE;
    } else if (arguments->output && status == ESLR_STATUS_OK && !includes_diagnostics) {
        say_about("Wrote ", arguments->output, "", "");
    }
    return exit_status(arguments, status);
}

static int ask_and_report(const Arguments *arguments) {
    StatusLine status = status_line_new();
    for (size_t i = 0; i < 2; i++) {
        eslr_options_on_status(arguments->options[i], status_line_update, &status);
        if (arguments->verbose)
            eslr_options_on_log(arguments->options[i], status_line_log, &status);
    }
    // While the library works, a signal such as Ctrl-C is only noted, so that the work can stop
    // cleanly. Releasing the signals then ends the process by the one that was noted.
    os_signals_catch();
    eslr_result *result = ask(arguments);
    status_line_clear(&status);
    os_signals_release();
    int code = report(arguments, result);
    eslr_result_free(result);
    return code;
}

int run_command(const Arguments *arguments) {
    switch (arguments->action) {
    case ACTION_RUN: return ask_and_report(arguments);
    case ACTION_SHOW_OVERVIEW: help_print_overview(); break;
    case ACTION_SHOW_COMMAND_HELP: help_print_command(arguments->command); break;
    case ACTION_SHOW_VERSION: printf("eslint-resolve %s\n", eslr_version()); break;
    }
    // Printing nothing flushes the output, and reports a failure to write it.
    return print("", 0) ? EXIT_RESOLVED : EXIT_TROUBLE;
}
