// Checks cached facts about paths on a second thread. Half of a warm run is these lstat calls.
#pragma once

#include "cache/facts.h"

typedef struct Auditor Auditor;
typedef struct Audit Audit;

// The thread, if one starts, ends when the arena is freed or auditor_finish is called.
Auditor *auditor_new(Arena *arena);
// Queues the facts. The thread starts once there are enough of them to be worth it.
Audit *audit_start(Auditor *auditor, Cursor facts);
// NULL when the facts hold. Otherwise the path that changed, or "" if they are malformed.
const char *audit_finish(Auditor *auditor, Audit *audit);
void auditor_finish(Auditor *auditor);
