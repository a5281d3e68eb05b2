// Reaching a package's file without an absolute path: through the packages that depend on it.
#pragma once

#include "generate/sections.h"

// The arguments of `locate` for a file that `origin` (which may be NULL) asked for as `request`.
// One alone means that the exported file can import it by that name.
const char *routes_arguments(Generator *generator, const ConfigSection *section,
                             const Origin *origin, const char *request, const char *target);
// The config to start from for a route to a plugin: the one that it was found from, if the plugin
// can be named from there, and otherwise the one that asked for it.
const Origin *routes_plugin_origin(Generator *generator, const Plugin *plugin);
