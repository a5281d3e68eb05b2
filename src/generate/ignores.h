// The files that ESLint 8 does not lint, as flat config's global `ignores`.
#pragma once

#include "export/exporter.h"

// Its patterns and functions. Sections that have not been planned inherit nothing.
Value *ignores_export(Exporter *e);
