#include "host/other_eslint.h"

#include "base/path.h"

// NULL if the directory is not that of a package called "eslint".
static const Package *eslint_in(Host *host, const char *directory) {
    directory = fs_real_path(&host->fs, directory);
    if (!directory)
        return NULL;
    const Value *manifest = host_manifest(host, directory);
    const char *version = value_get_text(manifest, "version");
    if (!version || !str_eq(value_get_text(manifest, "name"), "eslint"))
        return NULL;
    Package *package = NEW(host->arena, Package);
    *package = (Package){directory, "eslint", version, manifest, .installed = true};
    return package;
}

const Package *other_eslint_find(Host *host, const char *given, Diagnostics *diagnostics) {
    Arena *arena = host->arena;
    const char *directory = path_resolve(arena, host->cwd, given);
    const Package *package = eslint_in(host, directory);
    if (!package)
        package = eslint_in(host, path_resolve(arena, directory, "node_modules/eslint"));
    if (package)
        return package;
    const char *problem = "has no ESLint installed in it";
    if (fs_kind(&host->fs, directory) != FS_DIRECTORY)
        problem = "is not a directory";
    Diagnostic *error = DIAG_ERROR(diagnostics, CODE_FILE_NOT_FOUND, (Site){0},
                                   "--eslint names %s, which %s", given, problem);
    diag_note(
        error,
        "It takes the folder of the package eslint, or a folder that has it in its node_modules.");
    diag_help(error, "install one with `npm install --prefix DIR eslint@10`, and pass that DIR");
    return NULL;
}
