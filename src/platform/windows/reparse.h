// Reading where a symbolic link or a junction leads, out of the data that Windows keeps for it.
#pragma once

#include "platform/system.h"

// EINVAL means that it is something else: a mounted volume, or a file that a cloud service keeps.
int reparse_target(const void *data, size_t size, char text[OS_PATH_MAX]);
