// Asks Node now what later questions would have to start it for.
#pragma once

#include "project/session.h"

// Some answers about a file come only from the process that loaded its flat config: the options of
// a language such as Markdown, and what a function in `files` or `ignores` says. If that process is
// running, this asks it about all the config's files, so that the answers are in the cache. It
// reports nothing.
void prefetch_for_project(Session *session);
