// Writes a flat config that does what an eslintrc does, or that mends another flat config.
#pragma once

#include "project/session.h"

// Adds "config" (null after errors), "output" and "install" to the document. False when the output
// file could not be written.
bool export_config(Session *session, Value *document);
