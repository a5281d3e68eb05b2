// The parts that several documents have in common.
#pragma once

#include "project/session.h"

// The way from the working directory to an absolute path: "." for itself, and NULL for NULL.
const char *describe_path(Session *session, const char *path);
// A line or a column, which is null unless the place has a line.
Value *describe_position(Arena *arena, const Place *place, unsigned number);
// Adds "file": the source file that the question is about, or null.
void describe_file(Session *session, Value *document);
// The patterns of an entry as one text, or NULL when it applies to every file.
const char *describe_label(Arena *arena, const Entry *entry);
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

// Adds "config", "file", "package", "version", "chain" and "inferred", and "computed" if it is
// true.
void describe_origin(Session *session, Value *object, const Origin *origin);

// The origin of a setting in the rule map, with its line where the array shows those. `described`
// keeps what has been made, for the next call; it starts empty.
const Value *describe_setting_origin(Session *session, const ConfigArray *array,
                                     const Setting *setting, Map *described);
// Where an entry is written, or else its file.
Site describe_entry_site(const Entry *entry);

// With a file in view, adds "status", and returns the reasons for it.
Decision describe_status(Session *session, const FileConfig *config, Value *document);
// With a file in view, adds "nearMisses" if there are any. Those about ignore patterns are left out
// unless `with_ignores`.
void describe_near_misses(Session *session, const FileConfig *config, FileStatus status,
                          bool with_ignores, Value *document);
const char *status_name(FileStatus status);
// Adds "description", "url", "deprecated", "replacedBy" and "replacements".
void describe_rule(Arena *arena, const Rule *rule, Value *object);
// What replaces a deprecated rule, each as an ID where it is in the same plugin. It is never
// the rule itself.
Strings describe_replacements(Arena *arena, const Rule *rule);

// All that an entry sets but its rules and plugins.
Value *describe_entry_extras(Arena *arena, const Entry *entry);
