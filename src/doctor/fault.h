// The rules and the package that are at fault for a crash, in words.
#pragma once

#include "doctor/diagnosis.h"

enum { MOST_RULES_NAMED = 6 };

// `the rule "a"`, or `3 rules`, followed by their package if it is installed.
const char *fault_rules_phrase(const Diagnosis *diagnosis, const Package *package);
// Notes which rules they are, and what turns the first of them on.
void fault_note_rules(const Diagnosis *diagnosis, Diagnostic *error);
// The member "rules" that turns off those at fault.
const char *fault_rules_off(const Diagnosis *diagnosis);
// The installed package whose code failed. NULL for the user's own code, and for ESLint's.
const Package *fault_package(const Diagnosis *diagnosis);
// Notes what was thrown, and where.
void fault_note_thrown(const Diagnosis *diagnosis, Diagnostic *error);
