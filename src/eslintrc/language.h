// What `env`, `globals` and `parserOptions` come to once ESLint 8 has combined them.
#pragma once

#include "model/file_config.h"

// The year of an environment such as es6 or es2021; 0 for any other.
int language_environment_year(const char *id);
// The file's parser options. Those that its environments set fill in what the configs leave out.
Value *language_parser_options(Arena *arena, const FileConfig *config);
// {ecmaVersion, sourceType} for the flat config that parses the same with those options.
Value *language_flat_options(Arena *arena, const FileConfig *config, const Value *parser_options);
// The format's `convert_language_to_flat`.
void language_restate(Arena *arena, FileConfig *config);
