// Names in inline comments and on the command line, which belong to the root. These are the
// format's functions of the same names.
#pragma once

#include "model/format.h"

Rules names_find_rules(Arena *arena, const FileConfig *config, const Name *name);
void names_refuse_rule(const FileConfig *config, const Rule *rule, const Name *name);
void names_check_options(const FileConfig *config, const Rule *rule, Source *source,
                         const Member *setting);
void names_check_environment(const FileConfig *config, const Name *name);
