// The three lists of blocks that a section has in the export of an eslintrc.
#pragma once

#include "export/exporter.h"

Blocks plugin_blocks(Exporter *e, const Section *section);
// Language options and settings.
Blocks language_blocks(Exporter *e, const Section *section);
// Rules, processors and linter options: a block for each entry that needs one.
Blocks rule_blocks(Exporter *e, const Section *section);
