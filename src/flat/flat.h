// Flat configs, eslint.config.*, as a format of the model.
#pragma once

#include "model/format.h"

extern const Format flat_format;

// Whether this ESLint's command reads a flat config when it runs in `directory`, leaving
// ESLINT_USE_FLAT_CONFIG aside.
bool flat_is_default(const Core *core, const char *directory);
// The config file that is read for the files of a directory, or NULL. Nothing is run.
const char *flat_config_for(Run *run, const char *directory);
// Whether this ESLint takes --ext beside a flat config.
bool flat_takes_ext(const Core *core);
// Whether the options have one that this ESLint takes only beside an eslintrc.
bool flat_refuses_options(const Core *core);
// Whether this ESLint reads only flat configs, whatever ESLINT_USE_FLAT_CONFIG says.
bool flat_is_only_format(const Core *core);
