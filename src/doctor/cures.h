// The remedy for rules that crash: a cure that was tried, an upgrade, or turning them off.
#pragma once

#include "doctor/diagnosis.h"

// Notes what was tried, and sets the help. `package` is the one at fault, and may be NULL.
void cures_advise(const Diagnosis *diagnosis, Diagnostic *error, const Package *package);
// Notes a peer range that covers this ESLint. One that does not is noted by culprit_advise.
void cures_note_met_range(const Diagnosis *diagnosis, Diagnostic *error, const Package *package);
