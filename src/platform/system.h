// What differs between systems and is known when compiling.
//
// The headers of this folder are all that the rest of the source knows of the operating system.
// They share these habits. Text is UTF-8, and paths have forward slashes. A function that can fail
// returns 0 or an errno value. Nothing here uses an arena, so any thread may call any of it.
#pragma once

#include <errno.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

// The tests of base/path.c set this themselves, to try Windows's paths on any system.
#ifndef OS_WINDOWS
#ifdef _WIN32
#define OS_WINDOWS 1
#else
#define OS_WINDOWS 0
#endif
#endif

enum {
    OS_PATH_MAX = 4096,                         // bytes in a path, with its terminator
    OS_LIST_DELIMITER = OS_WINDOWS ? ';' : ':', // between the directories of PATH
};

// The letter that stands for all cases of this one where Windows compares the names of files.
uint32_t os_fold_case(uint32_t code_point);
