// The variables that hold plugins and parsers. Each is declared when it is first asked for.
#pragma once

#include "export/exporter.h"

const char *modules_plugin(Exporter *exporter, const ConfigSection *section, const Plugin *plugin);
const char *modules_parser(Exporter *exporter, const ConfigSection *section, const Entry *entry);
