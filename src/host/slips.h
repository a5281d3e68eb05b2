// The words for the common slips in a config, which src/worker/slips recognises by what they throw.
#pragma once

#include "host/host.h"

// Adds the cause and the remedy of a failure's `slip`, which may be NULL. Returns whether it is one
// that is known.
bool slip_explain(Diagnostic *error, const Value *slip);
