// The sizes past which input is refused with `limit-exceeded`. docs/reference/limits.md lists them.
#pragma once

enum {
    LIMIT_FILE_BYTES = 16 * 1024 * 1024,
    LIMIT_VALUE_DEPTH = 200,
    LIMIT_VALUES = 1000000,
    LIMIT_EXTENDS_DEPTH = 200,
    LIMIT_APPLICATIONS = 100000,
    LIMIT_SETTINGS = 2000000,
    LIMIT_SCRIPT_SECONDS = 60,
    LIMIT_GLOB_BYTES = 65536,
    LIMIT_GLOB_ALTERNATIVES = 4096,
    LIMIT_SCHEMA_STEPS = 5000000,
};
