// The parts that several documents have in common.
#pragma once

#include "query/session.h"

// Adds "package", "version" and "path".
void describe_package(Session *session, Value *object, const Package *package, const char *file);
// [severity, ...options]
Value *describe_setting(Arena *arena, Severity severity, const Setting *options_from);
// [{files, excludedFiles}], outermost first.
Value *describe_condition(Arena *arena, const Condition *condition);
// "*.ts, *.tsx except *.d.ts, within src/**"
const char *condition_label(Arena *arena, const Condition *condition);
// The config that a layer is part of, in a word: "airbnb-base", ".eslintrc.json".
const char *layer_label(Session *session, const Layer *layer);
// The plugins of a tree that loaded, by ID.
Value *describe_plugins(Session *session, const Tree *tree);
// The patterns of `ignores` as ESLint prints them.
Value *describe_ignores(Arena *arena, const Tree *tree, const bool *matched);
Value *describe_diagnostics(Arena *arena, const char *cwd, const Diagnostics *diagnostics);
