// What old plugins and parsers need under new versions of ESLint.
#pragma once

#include "export/exporter.h"

typedef enum { SUPPORT_UNKNOWN, SUPPORT_YES, SUPPORT_NO } Support;

// What the package's `peerDependencies` say about a major version of ESLint.
Support compat_declared_support(const Package *package, int major);
// Whether an installed plugin loads code of the user's, as eslint-plugin-local-rules does. What its
// package says about ESLint's versions then proves nothing.
bool compat_hands_on_rules(Exporter *e, const Install *install);
// Whether the plugin's rules need `fixupPluginRules` on the newest target.
bool compat_needs_fixup(Exporter *e, const Install *install);
// Whether some section gives options to a rule of the plugin that has no schema.
bool compat_needs_any_options(const Exporter *e, const Install *install);
// `expression`, which gives the plugin, wrapped in whatever that needs.
const char *compat_wrap(Exporter *e, const Install *install, const char *expression);
// Warns when a parser's package says that it does not run on a target.
void compat_check_parser(Exporter *e, const Entry *entry);
