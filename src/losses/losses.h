// Finds what a config loses without a word from ESLint. docs/reference/silent-losses.md lists it.
#pragma once

#include "losses/loss.h"
#include "query/check.h"

// `paths` are those that will be walked, as they were given. None means the working directory.
Losses *losses_new(Session *session, Strings paths);
// The hooks that the walk must call. It must also keep its subtrees.
CheckObserver losses_observer(Losses *losses);
// Call it after the walk. It adds a diagnostic for each loss, and with the request's `redundant`,
// one for each setting that changes nothing.
void losses_report(Losses *losses);
// Call it last. It takes the warnings that comments waive out of the session's diagnostics, whoever
// reported them, and warns of the comments that waive nothing. Returns the losses that are left.
LossList losses_waive(Losses *losses);
