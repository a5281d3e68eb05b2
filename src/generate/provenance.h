// Where an entry's settings came from, for the names and comments of blocks.
#pragma once

#include "generate/generator.h"

// The configs that lead to an entry: "airbnb > airbnb-base > ./rules/style.js".
const char *provenance_chain(Generator *generator, const Entry *entry);
// The last of those alone.
const char *provenance_name(Generator *generator, const Entry *entry);
// `site` if the config is the user's, and otherwise the line of theirs that leads to it.
Site provenance_site(const Origin *origin, Site site);
// Warns, and adds to `comments`, if the entry's config varies with how ESLint is run.
void provenance_note_frozen(Generator *generator, const Entry *entry, Strings *comments);
