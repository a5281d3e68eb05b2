// The first blocks of a draft, which stand for eslintrc's defaults and for the flags of its
// command.
#pragma once

#include "migrate/config/writer.h"

// `ignore_notes` has the user's comments on ignore patterns.
JsNodes opening_nodes(ModuleWriter *writer, Map *ignore_notes);
