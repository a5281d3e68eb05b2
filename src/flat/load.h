// Has Node evaluate a flat config, and makes the config array of it.
#pragma once

#include "flat/array.h"
#include "flat/lookup.h"

// The array lives in the run's arena. Problems that do not depend on a file are reported.
FlatArray *load_array(Run *run, const Format *format, const ConfigLocation *location);
// Puts a question to the Node process that has loaded the config; src/worker/flat/jobs.js lists the
// questions. Answers are cached. NULL after a failure, which is reported.
const Value *question_ask(FlatArray *flat, Arena *scratch, Value *question);
// Whether question_ask could answer without Node.
bool question_is_cached(FlatArray *flat, Arena *scratch, Value *question);
