#include "export/modules.h"

#include "base/path.h"
#include "generate/compat.h"
#include "generate/js.h"
#include "generate/provenance.h"
#include "generate/routes.h"
#include "packages/naming.h"

#include <assert.h>

// `expression`, which gives the plugin, wrapped in whatever the plugin needs on the targets.
static const char *adapted(Exporter *exporter, const Install *install, const char *expression) {
    if (compat_needs_fixup(exporter->generator, install))
        expression = str_format(
            exporter->arena, "%s(%s)",
            generator_import_named(exporter->generator, "fixupPluginRules", "@eslint/compat"),
            expression);
    if (compat_needs_any_options(exporter->generator, exporter->sections, install))
        expression = generator_call(exporter->generator, "withAnyOptions", expression);
    return expression;
}

// Parsers for ESLint 8 run on 9. ESLint 10 asks more of the scopes that they supply.
static void check_parser(Exporter *exporter, const Entry *entry) {
    const Package *package = host_package(exporter->host, entry->parser.file);
    if (exporter->generator->newest < 10 || !package->installed ||
        compat_declared_support(package, exporter->generator->newest) != SUPPORT_NO)
        return;
    Level level = exporter->generator->oldest >= 10 ? LEVEL_WARNING : LEVEL_NOTE;
    diag_help(
        DIAG(exporter->diagnostics, level, CODE_INSTALL_PACKAGES,
             provenance_site(entry->origin, entry->parser.site),
             "the parser in %s does not support ESLint 10, and @eslint/compat adapts only rules",
             package_label(exporter->arena, package)),
        "upgrade it before you move to ESLint 10");
}

static const char *declare(Exporter *exporter, const char *file, const char *variable,
                           const char *expression) {
    const char *gap = " ";
    if (strlen(variable) + strlen(expression) > 90)
        gap = "\n  ";
    buffer_format(&exporter->declarations, "const %s =%s%s;\n", variable, gap, expression);
    map_put(exporter->arena, &exporter->variables, file, variable);
    return variable;
}

// A config of the user's that requires a plugin usually does so to set it up
// (eslint-plugin-rulesdir).
static void note_set_up(Exporter *exporter, const ConfigArray *array, const Plugin *plugin) {
    for (size_t i = 0; i < array->entries.count; i++) {
        const Origin *origin = array->entries.items[i]->origin;
        const Evaluation *evaluation = origin->evaluation;
        if (!origin->own || !evaluation || evaluation->kind != JOB_CONFIG ||
            !evaluation_required(evaluation, plugin->entry))
            continue;
        const char *message = str_format(
            exporter->arena,
            "%s requires the plugin \"%s\", and whatever it does to set it up is code",
            provenance_chain(exporter->generator, array->entries.items[i]), plugin->name);
        js_comment(&exporter->declarations, 0,
                   generator_leave_out(exporter->generator, plugin->site, message,
                                       "repeat that set-up in the exported file, if there is any"));
        return;
    }
}

const char *modules_plugin(Exporter *exporter, const ConfigSection *section, const Plugin *plugin) {
    assert(plugin->install);
    const char *variable = map_get(&exporter->variables, plugin->entry);
    if (variable)
        return variable;
    const char *request = naming_long(exporter->arena, plugin->name, PLUGIN_PREFIX);
    const Origin *from = routes_plugin_origin(exporter->generator, plugin);
    const char *expression = generator_call(
        exporter->generator, "load",
        routes_arguments(exporter->generator, section, from, request, plugin->entry));
    note_set_up(exporter, section->array, plugin);
    variable = generator_new_variable(exporter->generator, plugin->name, "Plugin",
                                      plugin->install->package->version);
    return declare(exporter, plugin->entry, variable,
                   adapted(exporter, plugin->install, expression));
}

const char *modules_parser(Exporter *exporter, const ConfigSection *section, const Entry *entry) {
    assert(entry->parser.file);
    const char *request = entry->parser.name;
    const char *key = str_concat(exporter->arena, "parser ", entry->parser.file, ""),
               *variable = map_get(&exporter->variables, key);
    if (variable)
        return variable;
    if (str_eq(request, "espree")) // that of whichever ESLint runs the file
        return declare(exporter, key,
                       generator_new_variable(exporter->generator, "espree", "Parser", NULL),
                       generator_call(exporter->generator, "load", "\"eslint\", \"espree\""));
    const Package *package = host_package(exporter->host, entry->parser.file);
    const char *name = "own";
    if (package->installed)
        name = naming_short(exporter->arena, package->name, CONFIG_PREFIX);
    check_parser(exporter, entry);
    return declare(exporter, key,
                   generator_new_variable(exporter->generator, name, "Parser", package->version),
                   generator_call(exporter->generator, "load",
                                  routes_arguments(exporter->generator, section, entry->origin,
                                                   request, entry->parser.file)));
}
