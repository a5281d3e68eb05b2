// ESLint's rules for the names of shareable configs and plugins.
#pragma once

#include "base/str.h"

#define CONFIG_PREFIX "eslint-config"
#define PLUGIN_PREFIX "eslint-plugin"

// "foo" is eslint-config-foo, "@acme" is @acme/eslint-config, "@acme/web" is
// @acme/eslint-config-web. A long name stays as it is.
const char *naming_long(Arena *arena, const char *name, const char *prefix);
// The reverse. A name without the prefix stays as it is.
const char *naming_short(Arena *arena, const char *name, const char *prefix);
// The short name, from either spelling.
const char *naming_canonical(Arena *arena, const char *name, const char *prefix);
// Whether ESLint takes the name for a path: it starts with "/", "./" or "../".
bool naming_is_path(const char *name);
// The package that a request goes into: "a" for "a/b", "@s/a" for "@s/a/b".
const char *naming_package(Arena *arena, const char *request);
