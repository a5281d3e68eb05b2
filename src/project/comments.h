// Checks the names and options in inline config comments.
#pragma once

#include "model/format.h"

// `bytes` are those of the file at `path`. Returns the number of such comments.
size_t comments_check(const FileConfig *config, const char *path, const Buffer *bytes);
