// The document of `diff --all-files`, as text.
#pragma once

#include "report/printer.h"

// The groups of files that change, then the files that only one side lints.
void report_compare(Printer *printer, const Value *document);
// What follows the diagnostics on a terminal.
void report_compare_summary(Printer *printer, const Value *document);
