// Where an entry's settings came from, for the names and comments of blocks.
#pragma once

#include "export/exporter.h"

// The configs that lead to an entry: "airbnb > airbnb-base > ./rules/style.js".
const char *provenance_chain(Exporter *e, const Entry *entry);
// The last of those alone.
const char *provenance_name(Exporter *e, const Entry *entry);
// `site` if the config is the user's, and otherwise the line of theirs that leads to it.
Site provenance_site(const Origin *origin, Site site);
// Warns, and adds a comment to the block, if the entry's config varies with how ESLint is run.
void provenance_note_frozen(Exporter *e, const Entry *entry, Block *block);
