// What old plugins need under flat config and under new versions of ESLint, and what cannot be
// cured.
#pragma once

#include "generate/sections.h"

typedef enum { SUPPORT_UNKNOWN, SUPPORT_YES, SUPPORT_NO } Support;

// What the package's `peerDependencies` say about a major version of ESLint.
Support compat_declared_support(const Package *package, int major);
// Whether an installed plugin loads code of the user's, as eslint-plugin-local-rules does. What its
// package says about ESLint's versions then proves nothing.
bool compat_hands_on_rules(Generator *generator, const Install *install);
// Whether the plugin's rules need `fixupPluginRules` on the newest target.
bool compat_needs_fixup(Generator *generator, const Install *install);
// Whether some section gives options to a rule of the plugin that has no schema.
bool compat_needs_any_options(const Generator *generator, ConfigSections sections,
                              const Install *install);

// Warns of each plugin and rule that will fail however right the config is, as far as that shows
// without linting. Returns the warnings, with their cures, as the texts of comments.
Strings hazards_warn(Generator *generator, ConfigSections sections);
