// Checks the names and options in inline config comments.
#pragma once

#include "model/format.h"
#include "rules/directives.h"

// The source must outlive the diagnostics if any is reported.
void comments_check(Arena *arena, const FileConfig *config, Source *source, Directives directives);
