// Asks the library what the arguments ask, and prints the answer.
#pragma once

#include "cli/arguments.h"

enum { EXIT_RESOLVED, EXIT_FINDINGS, EXIT_TROUBLE };

// Returns the exit status.
int run_command(const Arguments *arguments);
