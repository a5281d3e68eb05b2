#include "model/unreadable.h"

#include "base/bounds.h"
#include "base/file.h"

#include <errno.h>

Diagnostic *refuse_unreadable(const Host *host, Diagnostics *diagnostics, Site site,
                              const char *path, int error) {
    const char *shown = host_show(host, path);
    if (!site.source)
        site.source = source_new(diagnostics->arena, str_copy(diagnostics->arena, path), NULL, 0);
    bool missing = error == ENOENT || error == ENOTDIR;
    Code code = error == EFBIG ? CODE_LIMIT_EXCEEDED
                : missing      ? CODE_FILE_NOT_FOUND
                               : CODE_UNREADABLE_FILE;
    Diagnostic *problem =
        DIAG_ERROR(diagnostics, code, site, "%s %s", shown, file_failure(host->arena, error));
    if (error == EFBIG)
        diag_help(problem, "keep a config under %d MiB", LIMIT_FILE_BYTES >> 20);
    else
        diag_help(problem, missing           ? "check the path"
                           : error == EACCES ? "give yourself permission to read it"
                                             : "replace it with a regular file");
    return problem;
}
