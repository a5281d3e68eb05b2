// Advice when a package's "peerDependencies" explain a problem.
#pragma once

#include "host/host.h"

// If `dependent` asks for a range of `used` that its version does not meet, says so, makes
// installing one that does the remedy, and returns true.
bool peers_explain_version(Host *host, Diagnostic *diagnostic, const Package *dependent,
                           const Package *used);
// The same for each of its peers, found from its own directory, and for those that are missing.
bool peers_explain_all(Host *host, Diagnostic *diagnostic, const Package *dependent);
// The package of this name that `dependent` gets, or NULL.
const Package *peers_find(Host *host, const Package *dependent, const char *name);
// The directory in which to change the version of this package, or of one that it needs.
const char *peers_project_of(const Host *host, const Package *dependent);
// A command, with the directory to run it in if that is not the working one. NULL gives NULL.
const char *peers_command_in(Host *host, const char *directory, const char *command);
