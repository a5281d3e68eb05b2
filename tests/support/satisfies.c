// Prints, for each pair of arguments, whether the version meets the range: y, n, or ? if unknown.
#include "packages/semver.h"

#include <stdio.h>

int main(int argc, char **argv) {
    for (int i = 1; i + 1 < argc; i += 2) {
        RangeAnswer answer = semver_satisfies(argv[i], argv[i + 1]);
        putchar(answer == RANGE_MET ? 'y' : answer == RANGE_UNMET ? 'n' : '?');
    }
    return 0;
}
