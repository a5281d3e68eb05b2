// The three lists of blocks that a section has in the export of an eslintrc.
#pragma once

#include "export/exporter.h"

ExportBlocks plugin_blocks(Exporter *exporter, const ConfigSection *section);
// Language options and settings.
ExportBlocks language_blocks(Exporter *exporter, const ConfigSection *section);
// Rules, processors and linter options: a block for each entry that needs one.
ExportBlocks rule_blocks(Exporter *exporter, const ConfigSection *section);
