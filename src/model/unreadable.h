// The error for a file that cannot be read.
#pragma once

#include "host/host.h"

// `error` is an errno value. `site` is the place that names the file; it may be empty.
Diagnostic *refuse_unreadable(const Host *host, Diagnostics *diagnostics, Site site,
                              const char *path, int error);
