// Where an ignore pattern is written.
#pragma once

#include "eslintrc/select.h"

// The place of the pattern that has this index among the list's patterns.
Site ignore_site(const IgnoreList *list, size_t index);
