// Prints the help from the tables of commands and options. The caller flushes standard output.
#pragma once

#include "cli/commands.h"

void help_print_overview(void);
void help_print_command(Command command);
