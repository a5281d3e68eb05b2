// Flat configs, eslint.config.*, as a format of the model.
#pragma once

#include "model/format.h"

extern const Format flat_format;

// Whether this ESLint's command reads a flat config, leaving ESLINT_USE_FLAT_CONFIG aside.
bool flat_is_default(const Core *core, bool config_found);
// Whether this ESLint reads only flat configs, whatever ESLINT_USE_FLAT_CONFIG says.
bool flat_is_only_format(const Core *core);
