// The install of ESLint that --eslint names.
#pragma once

#include "diag/diag.h"
#include "host/host.h"

// The package that is in `given`, or in the node_modules there. NULL after an error, which is
// reported. To give it to the whole of a run, pass its directory to evaluator_replace_eslint.
const Package *other_eslint_find(Host *host, const char *given, Diagnostics *diagnostics);
