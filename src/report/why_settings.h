// The lists of settings in the answer of `why RULE`.
#pragma once

#include "report/printer.h"

// Draws the "settings", "lost" and "otherFiles" of a candidate, or of one of its groups. `file` is
// the file that they are about, or NULL.
void print_rule_settings(Printer *printer, const Value *lists, const char *id, const char *file);
// A severity in its colour and the options after it, wrapped with this indent, to the line's end.
void print_rule_value(Printer *printer, const Value *setting, size_t indent);
