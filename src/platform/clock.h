// The two clocks.
#pragma once

#include "platform/system.h"

// Seconds since some fixed moment. It never goes back.
double os_seconds(void);
// Nanoseconds since 1970, to compare with the times of files.
int64_t os_time_ns(void);
