// What the process was started with. base/environment.h is the convenient way to use it.
#pragma once

#include "platform/system.h"

// Each of these two returns how many bytes it needs, and fills `out` if they fit in `room`.

// The terminated value. It needs 0 bytes when the variable is not set. Windows ignores case.
size_t os_variable(const char *name, char *out, size_t room);
// Every "NAME=value", each terminated.
size_t os_variables(char *out, size_t room);

// Text that changes with the locale and the time zone, as far as the system and not a variable sets
// them.
void os_regional_settings(char text[OS_PATH_MAX]);

int os_working_directory(char path[OS_PATH_MAX]);
unsigned long os_process_id(void);
