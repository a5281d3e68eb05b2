// Names in inline comments and on the command line. They resolve as they would in the user's own
// config. These are the Format's functions of the same names.
#pragma once

#include "model/format.h"

Rules names_find_rules(Arena *arena, const FileConfig *config, const Name *name);
void names_refuse_rule(const FileConfig *config, const Rule *rule, const Name *name);
void names_check_options(const FileConfig *config, const Rule *rule, Source *source,
                         const Member *setting);
void names_check_environment(const FileConfig *config, const Name *name);
