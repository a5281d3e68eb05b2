#include "export/modules.h"

#include "base/path.h"
#include "generate/compat.h"
#include "generate/js.h"
#include "generate/provenance.h"
#include "generate/routes.h"
#include "packages/naming.h"

#include <assert.h>

// `expression`, which gives the plugin, wrapped in whatever the plugin needs on the targets.
static const char *adapted(Exporter *e, const Install *install, const char *expression) {
    if (compat_needs_fixup(e->generator, install))
        expression = str_format(
            e->arena, "%s(%s)",
            generator_import_named(e->generator, "fixupPluginRules", "@eslint/compat"), expression);
    if (compat_needs_any_options(e->generator, e->sections, install))
        expression = generator_call(e->generator, "withAnyOptions", expression);
    return expression;
}

// Parsers for ESLint 8 run on 9. ESLint 10 asks more of the scopes that they supply.
static void check_parser(Exporter *e, const Entry *entry) {
    const Package *package = host_package(e->host, entry->parser.file);
    if (e->generator->newest < 10 || !package->installed ||
        compat_declared_support(package, e->generator->newest) != SUPPORT_NO)
        return;
    diag_help(
        DIAG(e->diagnostics,
             e->generator->oldest == e->generator->newest ? LEVEL_WARNING : LEVEL_NOTE,
             CODE_INSTALL_PACKAGES, provenance_site(entry->origin, entry->parser.site),
             "the parser in %s does not support ESLint 10, and @eslint/compat adapts only rules",
             package_label(e->arena, package)),
        "upgrade it before you move to ESLint 10");
}

static const char *declare(Exporter *e, const char *file, const char *variable,
                           const char *expression) {
    const char *gap = " ";
    if (strlen(variable) + strlen(expression) > 90)
        gap = "\n  ";
    buffer_format(&e->declarations, "const %s =%s%s;\n", variable, gap, expression);
    map_put(e->arena, &e->variables, file, variable);
    return variable;
}

// A config of the user's that requires a plugin usually does so to set it up
// (eslint-plugin-rulesdir).
static void note_set_up(Exporter *e, const ConfigArray *array, const Plugin *plugin) {
    for (size_t i = 0; i < array->entries.count; i++) {
        const Origin *origin = array->entries.items[i]->origin;
        const Evaluation *evaluation = origin->evaluation;
        if (!origin->own || !evaluation || evaluation->kind != JOB_CONFIG ||
            !evaluation_required(evaluation, plugin->entry))
            continue;
        const char *message = str_format(
            e->arena, "%s requires the plugin \"%s\", and whatever it does to set it up is code",
            provenance_chain(e->generator, array->entries.items[i]), plugin->name);
        js_comment(&e->declarations, 0,
                   generator_leave_out(e->generator, plugin->site, message,
                                       "repeat that set-up in the exported file, if there is any"));
        return;
    }
}

const char *modules_plugin(Exporter *e, const Section *section, const Plugin *plugin) {
    assert(plugin->install);
    const char *variable = map_get(&e->variables, plugin->entry);
    if (variable)
        return variable;
    const char *request = naming_long(e->arena, plugin->name, PLUGIN_PREFIX);
    const Origin *from = routes_plugin_origin(e->generator, plugin);
    const char *expression =
        generator_call(e->generator, "load",
                       routes_arguments(e->generator, section, from, request, plugin->entry));
    note_set_up(e, section->array, plugin);
    variable = generator_new_variable(e->generator, plugin->name, "Plugin",
                                      plugin->install->package->version);
    return declare(e, plugin->entry, variable, adapted(e, plugin->install, expression));
}

const char *modules_parser(Exporter *e, const Section *section, const Entry *entry) {
    assert(entry->parser.file);
    const char *request = entry->parser.name;
    const char *key = str_concat(e->arena, "parser ", entry->parser.file, ""),
               *variable = map_get(&e->variables, key);
    if (variable)
        return variable;
    if (str_eq(request, "espree")) // that of whichever ESLint runs the file
        return declare(e, key, generator_new_variable(e->generator, "espree", "Parser", NULL),
                       generator_call(e->generator, "load", "\"eslint\", \"espree\""));
    const Package *package = host_package(e->host, entry->parser.file);
    const char *name = "own";
    if (package->installed)
        name = naming_short(e->arena, package->name, CONFIG_PREFIX);
    check_parser(e, entry);
    return declare(e, key, generator_new_variable(e->generator, name, "Parser", package->version),
                   generator_call(e->generator, "load",
                                  routes_arguments(e->generator, section, entry->origin, request,
                                                   entry->parser.file)));
}
