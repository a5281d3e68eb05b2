// The parts that several documents have in common.
#pragma once

#include "query/session.h"

// Adds "package", "version" and "path".
void describe_package(Session *session, Value *object, const Package *package, const char *file);
// [severity, ...options]
Value *describe_setting(Arena *arena, Severity severity, const Setting *options_from);
// [{files, excludedFiles}], outermost first.
Value *describe_selector(Arena *arena, const Selector *selector);
// The plugins of a config, by ID.
Value *describe_plugins(Session *session, const FileConfig *config);
// Adds "file", "line" and "column".
void describe_site(Session *session, Value *object, Site site);

// Adds "config", "file", "package" and "inferred".
void describe_origin(Session *session, Value *object, const Origin *origin);
