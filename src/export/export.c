#include "export/export.h"

#include "base/path.h"
#include "export/exporter.h"
#include "flat/flat.h"
#include "packages/known.h"
#include "packages/manager.h"

#include <stdlib.h>

// Whether the project declares the package, and has a version that the exported file can use.
static bool is_ready(Exporter *exporter, const char *name) {
    const char *file = host_find(exporter->host, exporter->generator->home, name, false)->path;
    const char *version = file ? host_package(exporter->host, file)->version : NULL;
    const Manifest *own = finder_scope(&exporter->host->finder, exporter->generator->home);
    if (!version || !own)
        return false;
    bool declared = value_get(value_get(own->value, "devDependencies"), name) ||
                    value_get(value_get(own->value, "dependencies"), name);
    return declared &&
           strtol(version, NULL, 10) >= generator_least_major(exporter->generator, name);
}

// What the file imports and the project lacks, as a package manager takes it.
static Strings missing_packages(Exporter *exporter) {
    Strings imported = exporter->generator->packages, missing = {0};
    if (strings_have(imported, "@eslint/compat") && !is_ready(exporter, "@eslint/compat"))
        PUSH(exporter->arena, missing, "@eslint/compat");
    if (strings_have(imported, "globals") && !is_ready(exporter, "globals"))
        PUSH(exporter->arena, missing, "globals@" ESLINT_8_GLOBALS);
    return missing;
}

static Strings note_packages(Exporter *exporter) {
    Strings missing = missing_packages(exporter);
    if (missing.count)
        diag_help(DIAG(exporter->diagnostics, LEVEL_NOTE, CODE_INSTALL_PACKAGES, (Site){0},
                       "the exported config needs %s",
                       strings_list(exporter->arena, missing, "and", 2)),
                  "%s",
                  manager_add_command(&exporter->host->finder, exporter->generator->home,
                                      strings_join(exporter->arena, missing, " ")));
    return missing;
}

static bool refuse_input(Exporter *exporter, const char *output, Strings inputs) {
    const char *real = host_real_path(exporter->host, output);
    bool is_input = false;
    for (size_t i = 0; i < inputs.count && fs_kind(&exporter->host->fs, output) == FS_FILE; i++)
        is_input |= path_equal(real, host_real_path(exporter->host, inputs.items[i]));
    if (is_input)
        diag_help(DIAG_ERROR(exporter->diagnostics, CODE_WRITE_FAILED, (Site){0},
                             "%s was not written: the export imports it",
                             host_show(exporter->host, output)),
                  "choose another name, such as eslint.mended.mjs");
    return is_input;
}

static void warn_of_commonjs(Exporter *exporter, const char *output) {
    const Manifest *own = finder_scope(&exporter->host->finder, exporter->generator->home);
    bool is_module = own && str_eq(value_get_text(own->value, "type"), "module");
    const char *extension = path_extension(output);
    if (str_eq(extension, ".cjs") || (str_eq(extension, ".js") && !is_module))
        diag_help(DIAG_WARNING(exporter->diagnostics, CODE_NOT_EXPORTED, (Site){0},
                               "%s is an ES module under a name that Node takes for CommonJS",
                               host_show(exporter->host, output)),
                  "end its name with .mjs");
}

bool export_config(Session *session, Value *document) {
    const Request *request = session->request;
    Arena *arena = session->arena;
    const char *output = NULL;
    if (request->output)
        output = path_resolve(arena, session->host->cwd, request->output);
    Exporter *exporter =
        exporter_new(session, output ? path_parent(arena, output) : session->directory);
    value_set_text(arena, document, "config", NULL);
    value_set_text(arena, document, "output", NULL);
    value_add(arena, document, "install", VALUE_ARRAY);
    session->project.ignores_variable = true;
    session->project.only = project_format(&session->project, session->directory);
    Strings inputs = {0};
    Buffer contents;
    if (session->project.only == &flat_format)
        contents = mend_config(exporter, &inputs);
    else
        contents = freeze_config(exporter);
    if (!contents.length)
        return true;
    value_set(arena, document, "install", value_strings(arena, note_packages(exporter)));
    progress_report(&request->progress, arena, NULL);
    if (output && (refuse_input(exporter, output, inputs) ||
                   !generator_save(exporter->generator, output, &contents)))
        return false;
    if (output)
        warn_of_commonjs(exporter, output);
    value_set_text(arena, document, "config", contents.data);
    value_set_text(arena, document, "output", output ? host_show(session->host, output) : NULL);
    return true;
}
