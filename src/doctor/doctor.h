// The command `doctor`: all that `check` does, the silent losses, and the trial.
#pragma once

#include "project/session.h"

void doctor_examine(Session *session, Strings paths, Value *document);
