// Has Node evaluate a flat config, and makes the config array of it.
#pragma once

#include "flat/array.h"
#include "flat/lookup.h"

// The array lives in the run's arena. Problems that do not depend on a file are reported.
FlatArray *load_array(Run *run, const Format *format, const Location *location);
