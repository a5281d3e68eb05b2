#include "cli/heap.h"
#include "cli/run.h"

#include <fcntl.h>
#include <stdlib.h>
#include <unistd.h>

// Otherwise a file that we open would take a closed stream's number, and receive its output.
static void occupy_closed_streams(void) {
    for (int descriptor = 0; descriptor <= STDERR_FILENO; descriptor++)
        if (fcntl(descriptor, F_GETFD) < 0)
            open("/dev/null", O_RDONLY);
}

int main(int argc, char **argv) {
    void *padding = heap_prepare();
    occupy_closed_streams();
    Arguments arguments;
    int code = arguments_read(&arguments, argc, argv) ? run_command(&arguments) : EXIT_TROUBLE;
    eslr_options_free(arguments.options[0]);
    eslr_options_free(arguments.options[1]);
    free(padding);
    return code;
}
