// The document of `migrate`, as text.
#pragma once

#include "report/page.h"

// What is missing, the config, and the plan.
void report_migrate(Page *page, const Value *document);
// What follows the diagnostics on a terminal: the proofs and the outcome.
void report_migrate_proof(Page *page, const Value *document);
