// Which copies of plugins a migration takes for the project's own.
#pragma once

#include "migrate/migration.h"

// A migration must keep the reports that the project gets. So if no mode was given, and ESLint 8
// can load the eslintrc but takes other copies of plugins than `unified` mode does, this puts the
// session into `eslint` mode, and says so in the document. Call it before the session loads
// anything.
void plugin_mode_choose(Migration *migration, Value *document);
