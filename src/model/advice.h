// Advice for problems inside installed packages. Nobody can keep an edit in node_modules, so the
// remedy is another version, or a change at the user's own line.
#pragma once

#include "model/array.h"

// If the config is in an installed package, remembers which of the user's lines leads to it.
void advice_note_origin(Run *run, const Origin *origin);
// Checks whether a config in the chain that leads to `origin` asks for another version of the
// package `used`. If one does, this says so in the diagnostic, sets its remedy and returns true.
bool advice_check_peers(Run *run, Diagnostic *diagnostic, const Origin *origin,
                        const Package *used);
// The same check for the config in `source` that sets a rule, and the package that has the rule.
bool advice_check_rule_peers(const ConfigArray *array, Diagnostic *diagnostic, const Rule *rule,
                             const Source *source);
// For each reported problem whose remedy would be to edit an installed config, names the user's
// line that brings that config in.
void advice_point_at_user_lines(Run *run);
