// A block's selector in the form that reads best.
#pragma once

#include "flat/array.h"

// It has the same index and means the same. `basePath`, and the patterns that `extends` joins to
// each of a preset's, become selectors around it.
const Selector *shown_selector(FlatArray *flat, const Selector *selector);
