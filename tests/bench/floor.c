// floor FILE: calls lstat on each path that FILE lists, and does nothing else. A warm run has to do
// as much to know that its cache entries still hold.
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>

int main(int argc, char **argv) {
    FILE *list = argc == 2 ? fopen(argv[1], "r") : NULL;
    if (!list)
        return 2;
    char path[4096];
    struct stat status;
    while (fgets(path, sizeof path, list)) {
        path[strcspn(path, "\n")] = '\0';
        lstat(path, &status);
    }
    return fclose(list);
}
