#include "export/export.h"

#include "base/path.h"
#include "export/exporter.h"
#include "flat/flat.h"
#include "packages/known.h"
#include "packages/manager.h"

#include <stdlib.h>

// Whether the project declares the package, and has a version that the exported file can use.
static bool is_ready(Exporter *e, const char *name) {
    const char *file = host_find(e->host, e->generator->home, name, false)->path;
    const char *version = file ? host_package(e->host, file)->version : NULL;
    const Manifest *own = finder_scope(&e->host->finder, e->generator->home);
    if (!version || !own)
        return false;
    bool declared = value_get(value_get(own->value, "devDependencies"), name) ||
                    value_get(value_get(own->value, "dependencies"), name);
    return declared && strtol(version, NULL, 10) >= generator_least_major(e->generator, name);
}

// What the file imports and the project lacks, as a package manager takes it.
static Strings missing_packages(Exporter *e) {
    Strings imported = e->generator->packages, missing = {0};
    if (strings_have(imported, "@eslint/compat") && !is_ready(e, "@eslint/compat"))
        PUSH(e->arena, missing, "@eslint/compat");
    if (strings_have(imported, "globals") && !is_ready(e, "globals"))
        PUSH(e->arena, missing, "globals@" ESLINT_8_GLOBALS);
    return missing;
}

static Strings note_packages(Exporter *e) {
    Strings missing = missing_packages(e);
    if (missing.count)
        diag_help(DIAG(e->diagnostics, LEVEL_NOTE, CODE_INSTALL_PACKAGES, (Site){0},
                       "the exported config needs %s", strings_list(e->arena, missing, "and", 2)),
                  "%s",
                  manager_add_command(&e->host->finder, e->generator->home,
                                      strings_join(e->arena, missing, " ")));
    return missing;
}

static bool refuse_input(Exporter *e, const char *output, Strings inputs) {
    const char *real = host_real_path(e->host, output);
    bool is_input = false;
    for (size_t i = 0; i < inputs.count && fs_kind(&e->host->fs, output) == FS_FILE; i++)
        is_input |= path_equal(real, host_real_path(e->host, inputs.items[i]));
    if (is_input)
        diag_help(DIAG_ERROR(e->diagnostics, CODE_WRITE_FAILED, (Site){0},
                             "%s was not written: the export imports it",
                             host_show(e->host, output)),
                  "choose another name, such as eslint.mended.mjs");
    return is_input;
}

static void warn_of_commonjs(Exporter *e, const char *output) {
    const Manifest *own = finder_scope(&e->host->finder, e->generator->home);
    bool is_module = own && str_eq(value_get_text(own->value, "type"), "module");
    const char *extension = path_extension(output);
    if (str_eq(extension, ".cjs") || (str_eq(extension, ".js") && !is_module))
        diag_help(DIAG_WARNING(e->diagnostics, CODE_NOT_EXPORTED, (Site){0},
                               "%s is an ES module under a name that Node takes for CommonJS",
                               host_show(e->host, output)),
                  "end its name with .mjs");
}

bool export_config(Session *s, Value *document) {
    const Request *request = s->request;
    Arena *arena = s->arena;
    const char *output = NULL;
    if (request->output)
        output = path_resolve(arena, s->host->cwd, request->output);
    Exporter *e = exporter_new(s, output ? path_parent(arena, output) : s->directory);
    value_set_text(arena, document, "config", NULL);
    value_set_text(arena, document, "output", NULL);
    value_add(arena, document, "install", VALUE_ARRAY);
    s->project.ignores_variable = true;
    s->project.only = project_format(&s->project, s->directory);
    Strings inputs = {0};
    Buffer contents = s->project.only == &flat_format ? mend_config(e, &inputs) : freeze_config(e);
    if (!contents.length)
        return true;
    value_set(arena, document, "install", value_strings(arena, note_packages(e)));
    progress_report(&request->progress, arena, NULL);
    if (output &&
        (refuse_input(e, output, inputs) || !generator_save(e->generator, output, &contents)))
        return false;
    if (output)
        warn_of_commonjs(e, output);
    value_set_text(arena, document, "config", contents.data);
    value_set_text(arena, document, "output", output ? host_show(s->host, output) : NULL);
    return true;
}
