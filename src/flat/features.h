// ESLint's feature flags, which --flag and ESLINT_FLAGS turn on.
#pragma once

#include "flat/policy.h"

// The flags that a release with this policy would be given.
Strings features_of(Run *run, const FlatPolicy *policy);
// Reports each of those that the installed release refuses.
void features_check(const Core *core, const FlatPolicy *policy);
