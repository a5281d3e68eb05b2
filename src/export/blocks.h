// The blocks of plugins and of rules.
#pragma once

#include "export/exporter.h"

Blocks plugin_blocks(Exporter *e, const Section *section);
// An entry's rules, processor and linter options. The body is NULL when it needs no block.
Block entry_block(Exporter *e, const Section *section, const Entry *entry);
// Those of all the section's entries.
Blocks rule_blocks(Exporter *e, const Section *section);
