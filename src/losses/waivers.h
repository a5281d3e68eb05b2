// Comments of the form `eslint-resolve-ignore [CODE] -- REASON` in the user's configs.
#pragma once

#include "losses/loss.h"

// Takes the warnings that they waive out of the session's diagnostics, marks those losses as
// waived, and warns of each comment that waives nothing.
void waivers_apply(Losses *losses);
