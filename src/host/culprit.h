// Whose fault an error in JavaScript is, and what the user can do about a package that is at fault.
#pragma once

#include "host/host.h"

// `files` are those of a stack, innermost first. Gives the position of the one at fault, or
// `files.count` if none is. ESLint and the helpers that build configs only refuse what they are
// given, and so does a general library that a plugin calls.
size_t culprit_among(Host *host, Strings files);
// Notes the packages through which the project has this installed one, if it does not list it
// itself. Returns the one that it lists, which is the one to upgrade.
const Package *culprit_note_route(Host *host, Diagnostic *diagnostic, const Package *culprit);
// Notes that route and any peer range that is not met, and sets the remedy. `eslint` is the ESLint
// that ran, or NULL for the one that the package finds. `otherwise` is what else the user can do,
// such as "turn the rule off"; it may be NULL.
void culprit_advise(Host *host, Diagnostic *diagnostic, const Package *culprit,
                    const Package *eslint, const char *otherwise);
// Does the same only if a peer range is not met, and returns whether it was so.
bool culprit_advise_on_peers(Host *host, Diagnostic *diagnostic, const Package *culprit,
                             const Package *eslint, const char *otherwise);
