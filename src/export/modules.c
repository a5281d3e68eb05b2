#include "export/modules.h"

#include "generate/ascii.h"
#include "generate/compat.h"
#include "generate/js.h"
#include "generate/provenance.h"
#include "generate/routes.h"
#include "packages/naming.h"

#include <assert.h>

const char *modules_new_variable(Exporter *e, const char *name, const char *kind,
                                 const char *version) {
    Buffer out = {.arena = e->arena};
    for (bool capital = false; *name; name++) {
        bool usable = out.length ? is_letter_or_digit(*name) : is_letter(*name);
        if (usable)
            buffer_char(&out, (char)(capital && out.length ? to_capital(*name) : *name));
        capital = !usable;
    }
    if (!out.length)
        buffer_add(&out, "some");
    if (!str_ends(out.data, kind))
        buffer_add(&out, kind);
    const char *variable = out.data;
    if (map_get(&e->taken, variable) && version && is_digit(*version))
        variable = str_concat(e->arena, out.data,
                              str_slice(e->arena, version, strspn(version, "0123456789")), "");
    for (size_t number = 2; !map_add(e->arena, &e->taken, variable); number++)
        variable = str_format(e->arena, "%s_%zu", out.data, number);
    return variable;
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
            provenance_chain(e, array->entries.items[i]), plugin->name);
        js_comment(&e->declarations, 0,
                   exporter_leave_out(e, plugin->site, message,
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
    const Origin *from = routes_lead_from(e, plugin->found_from, request, plugin->entry)
                             ? plugin->found_from
                             : plugin->origin;
    const char *expression =
        exporter_call(e, "load", routes_arguments(e, section, from, request, plugin->entry));
    note_set_up(e, section->array, plugin);
    return declare(
        e, plugin->entry,
        modules_new_variable(e, plugin->name, "Plugin", plugin->install->package->version),
        compat_wrap(e, plugin->install, expression));
}

const char *modules_parser(Exporter *e, const Section *section, const Entry *entry) {
    assert(entry->parser.file);
    const char *request = entry->parser.name;
    const char *key = str_concat(e->arena, "parser ", entry->parser.file, ""),
               *variable = map_get(&e->variables, key);
    if (variable)
        return variable;
    if (str_eq(request, "espree")) // that of whichever ESLint runs the file
        return declare(e, key, modules_new_variable(e, "espree", "Parser", NULL),
                       exporter_call(e, "load", "\"eslint\", \"espree\""));
    const Package *package = host_package(e->host, entry->parser.file);
    const char *name = "own";
    if (package->installed)
        name = naming_short(e->arena, package->name, CONFIG_PREFIX);
    compat_check_parser(e, entry);
    return declare(
        e, key, modules_new_variable(e, name, "Parser", package->version),
        exporter_call(e, "load",
                      routes_arguments(e, section, entry->origin, request, entry->parser.file)));
}
