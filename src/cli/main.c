#include "cli/run.h"
#include "platform/console.h"

#include <stdio.h>

int main(int argc, char **argv) {
    argv = os_console_start(&argc, argv);
    if (!argv) {
        fputs("eslint-resolve: out of memory\n", stderr);
        return EXIT_TROUBLE;
    }
    Arguments arguments;
    int code = arguments_read(&arguments, argc, argv) ? run_command(&arguments) : EXIT_TROUBLE;
    eslr_options_free(arguments.options[0]);
    eslr_options_free(arguments.options[1]);
    return code;
}
