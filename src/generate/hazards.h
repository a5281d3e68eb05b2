// Plugins and rules that fail under a flat config or a newer ESLint, however right the config is.
#pragma once

#include "export/exporter.h"

// Warns of each that shows without linting, with its cure. The sections must have been found.
// Returns the warnings as the texts of comments.
Strings hazards_warn(Exporter *e);
