// Moves a project from eslintrc to a short flat config, and proves that the two do the same.
#pragma once

#include "project/session.h"

typedef enum { MIGRATION_PROVEN, MIGRATION_UNPROVEN, MIGRATION_NOT_WRITTEN } MigrationOutcome;

// Adds the keys that docs/reference/json.md describes to the document. The session must not take
// cached answers on trust.
MigrationOutcome migrate_project(Session *session, Value *document);
