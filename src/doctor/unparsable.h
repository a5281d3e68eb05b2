// The errors for files that the config keeps ESLint from parsing.
#pragma once

#include "doctor/diagnosis.h"

void unparsable_report(Diagnosis *diagnosis);
