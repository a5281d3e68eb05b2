// One merged config for all the files of an area that match the same selectors.
#pragma once

#include "project/walk.h"

// That of the file being visited. `configs` keeps them, so the area's array must last as long.
const FileConfig *configs_share(Arena *arena, Map *configs, const Subtree *subtree,
                                const char *path);
