// What nearly decided a file's config, in the answers of `why`.
#pragma once

#include "report/printer.h"

// A paragraph for each of the document's "nearMisses", with an empty line before it.
void print_near_misses(Printer *printer, const Value *document);
