// Writes a flat config that does what an eslintrc config does.
#pragma once

#include "query/session.h"

// Adds "config" (null after errors), "output" and "install" to the document. False when the output
// file could not be written.
bool export_config(Session *session, Value *document);
