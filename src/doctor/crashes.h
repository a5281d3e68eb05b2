// The errors for rules and parsers that crash, hang or exit.
#pragma once

#include "doctor/diagnosis.h"

void crashes_report(Diagnosis *diagnosis);
