// Which flat config ESLint would use.
#pragma once

#include "flat/policy.h"
#include "model/format.h"

typedef struct {
    Core *core;
    FlatPolicy policy; // with what --flag changes
    const char *file;  // NULL when there is none
    const char *base;
    bool found; // there is a config file, or the flags say to use none
    bool uses_jiti;
} ConfigLocation;

bool lookup_is_config_name(const char *name);
const char *lookup_config_in(ConfigReader *reader, const char *directory);
bool lookup_has_config(Run *run, const char *directory);
// The nearest config in or above a directory that has one of these names, or NULL.
const char *lookup_config_above(Run *run, const char *directory, ConfigNames names);
// The config for the files of a directory.
ConfigLocation lookup_locate(Run *run, const char *directory);
// The config nearest to a directory, if ESLint reads another for the files there because it looks
// from the working directory; or else NULL. The policy's `lookup_flag` would make it read this one.
const char *lookup_passed_over(Run *run, const char *directory);
// These two are the Format's `needs_own_array` and `refuse_missing`.
bool lookup_needs_own_array(ConfigReader *reader, const char *directory);
Diagnostic *lookup_refuse_missing(ConfigReader *reader, const char *directory);
// Reports the options that this ESLint does not take beside a flat config.
void lookup_check_choices(Run *run, const ConfigLocation *location);
