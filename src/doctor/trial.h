// The trial: lints the samples with the project's ESLint, and reports what fails.
#pragma once

#include "doctor/samples.h"

// Returns what the document has under "trial".
Value *trial_lint(Samples *samples);
// The same for a trial that does not take place. `reason` is a value of "skipped" in that object.
Value *trial_skipped(Arena *arena, const char *reason);
