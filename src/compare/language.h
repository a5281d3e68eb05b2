// The language options, globals and settings of a file's config, as they are compared.
#pragma once

#include "compare/values.h"

// {languageOptions, globals, parserOptions, settings, noInlineConfig,
// reportUnusedDisableDirectives}, in flat config's terms. "commonjs" is spelled as a script with
// `globalReturn` and its globals.
const Value *comparable_language(const Side *side, const FileConfig *config);
