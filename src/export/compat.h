// What old plugins and parsers need under new versions of ESLint.
#pragma once

#include "export/exporter.h"

// `expression`, which gives the plugin, wrapped in whatever that needs.
const char *compat_wrap(Exporter *e, const Install *install, const char *expression);
// Warns when a parser's package says that it does not run on a target.
void compat_check_parser(Exporter *e, const Entry *entry);
