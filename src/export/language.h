// The blocks of language options and settings.
#pragma once

#include "export/exporter.h"

Blocks language_blocks(Exporter *e, const Section *section);
