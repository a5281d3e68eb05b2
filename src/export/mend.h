// The export of a flat config: a small one that imports it, and mends its plugin conflicts.
#pragma once

#include "export/exporter.h"

// The file's text, which is empty after errors. `inputs` gets the files that must not be written.
Buffer mend_config(Exporter *e, Strings *inputs);
