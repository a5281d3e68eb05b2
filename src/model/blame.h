// Advice for problems inside installed packages. Nobody can keep an edit in node_modules, so the
// remedy is another version, or a change at the user's own line.
#pragma once

#include "model/array.h"

// Remembers which of the user's lines leads to this config, if it is an installed one.
void blame_note(Run *run, const Origin *origin);
// If a config on the way to `origin` needs another version of `used` than this one, says so, makes
// that the remedy and returns true.
bool blame_peers(Run *run, Diagnostic *diagnostic, const Origin *origin, const Package *used);
// The same for a rule's setting in `source`, and the package that has the rule.
bool blame_rule(const ConfigArray *array, Diagnostic *diagnostic, const Rule *rule,
                const Source *source);
// Points each of the run's problems in a config that was noted at the user's line.
void blame_installed(Run *run);
