// Reaching a package's file without an absolute path: through the packages that depend on it.
#pragma once

#include "export/exporter.h"

// The arguments of `locate` for a file that `origin` (which may be NULL) asked for as `request`.
// One alone means that the exported file can import it by that name.
const char *routes_arguments(Exporter *e, const Section *section, const Origin *origin,
                             const char *request, const char *target);
// Whether the file can be named from that config, or from one that extends it.
bool routes_lead_from(Exporter *e, const Origin *origin, const char *request, const char *target);
