// The instances of FlatCompat in a module, and what they need around them.
#pragma once

#include "migrate/config/writer.h"

// The one that can load a config, and the argument that names the config to it.
const char *flat_compat_variable(ModuleWriter *writer, const Extended *extended);
const char *flat_compat_request(ModuleWriter *writer, const Extended *extended);
// Adds the statements for all that have been asked for.
void flat_compat_declare(ModuleWriter *writer);
