// Finds the part of a file's config that a failure of the trial is about.
#pragma once

#include "model/file_config.h"

// A part of a config, and the user's line that brought it.
typedef struct {
    const Origin *origin; // NULL when no config has that part
    Site site;
} Cause;

// The setting that turns on the rule that ESLint calls `id`. NULL if only a comment does.
const Setting *settings_rule(const FileConfig *config, const char *id);
Cause settings_of_rule(const Setting *setting);
// `entry` may be NULL.
Cause settings_of_parser(const Entry *entry);
// The last entry that turns one of these parser options, or language options, on.
Cause settings_of_parser_option(const FileConfig *config, const char *const *keys);
// The last entry whose patterns select the file, or else the config as a whole.
Cause settings_of_selection(const FileConfig *config);
// A flat config's block for this file in which "parser" is there, but `undefined`.
Cause settings_of_undefined_parser(const FileConfig *config);

// The package of an entry's parser. NULL if it is ESLint's own, or in no package.
const Package *settings_parser_package(Host *host, const Entry *entry);
// That package's name, or else the parser's own. "" for ESLint's own parser.
const char *settings_parser_name(Host *host, const Entry *entry);
