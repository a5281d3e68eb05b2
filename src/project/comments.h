// Checks a file's inline config comments, and reports what ESLint would.
#pragma once

#include "project/comment_names.h"

// Checks the comments of the file at `path`, whose contents are `bytes`. Returns how many of them
// start with "eslint".
size_t comments_check(const FileConfig *config, const char *path, const Buffer *bytes);
