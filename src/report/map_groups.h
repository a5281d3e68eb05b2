// The rule map by groups of files: the largest group in full, and the others by how they differ.
#pragma once

#include "report/printer.h"

void print_rule_groups(Printer *printer, const Value *document);
