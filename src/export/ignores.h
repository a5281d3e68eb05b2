// The files that ESLint 8 does not lint, as flat config's global `ignores`.
#pragma once

#include "export/exporter.h"

// Its patterns and functions. The sections must have been planned.
Value *ignores_export(Exporter *e);
