#include "model/unreadable.h"

#include "base/bounds.h"
#include "base/file.h"

#include <errno.h>

Diagnostic *refuse_unreadable(const Host *host, Diagnostics *diagnostics, Site site,
                              const char *path, int error) {
    const char *shown = host_show(host, path);
    if (!site.source)
        site.source = source_new(diagnostics->arena, str_copy(diagnostics->arena, path), NULL, 0);
    Code code = CODE_UNREADABLE_FILE;
    const char *remedy = "replace it with a regular file";
    if (error == EFBIG) {
        code = CODE_LIMIT_EXCEEDED;
        remedy = str_format(host->arena, "keep a config under %d MiB", LIMIT_FILE_BYTES >> 20);
    } else if (error == ENOENT || error == ENOTDIR) {
        code = CODE_FILE_NOT_FOUND;
        remedy = "check the path";
    } else if (error == EACCES) {
        remedy = "give yourself permission to read it";
    }
    Diagnostic *problem =
        DIAG_ERROR(diagnostics, code, site, "%s %s", shown, file_failure(host->arena, error));
    diag_help(problem, "%s", remedy);
    return problem;
}
