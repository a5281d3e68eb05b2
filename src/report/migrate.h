// The document of `migrate`, as text.
#pragma once

#include "report/printer.h"

// The config and the plan.
void report_migrate(Printer *printer, const Value *document);
// What follows the diagnostics on a terminal: the proofs and the outcome.
void report_migrate_proof(Printer *printer, const Value *document);
