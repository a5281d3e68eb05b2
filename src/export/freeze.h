// The export of an eslintrc: a flat config that has every setting written out.
#pragma once

#include "export/exporter.h"

// The file's text, which is empty after errors.
Buffer freeze_config(Exporter *e);
