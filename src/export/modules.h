// The variables that hold plugins and parsers. Each is declared when it is first asked for.
#pragma once

#include "export/exporter.h"

const char *modules_plugin(Exporter *e, const Section *section, const Plugin *plugin);
const char *modules_parser(Exporter *e, const Section *section, const Entry *entry);
// "@acme/web-ui" and "Plugin" give acmeWebUiPlugin. A second of that name gets its major version,
// if `version` is not NULL.
const char *modules_new_variable(Exporter *e, const char *name, const char *kind,
                                 const char *version);
