// The questions that can be asked. Each adds its answer to `document`, in the form that
// docs/reference/json.md describes; src/report draws the other formats from that.
#pragma once

#include "project/session.h"

void query_map(Session *session, Value *document);
// The same for a config that is loaded already, as `diff` compares it. Rules that are off, of
// plugins that are not loaded, are left out, since only `eslint` mode lists those.
void query_map_of(Session *session, FileConfig *config, Value *document);

// Exactly what `eslint --print-config` prints, under "config".
void query_print_config(Session *session, Value *document);
void query_tree(Session *session, Value *document);
// What query_tree puts under "tree".
Value *describe_tree(Session *session, const ConfigArray *array);
// Whether the file in view is linted, and which configs apply to it.
void query_why_file(Session *session, Value *document);
void query_why(Session *session, const char *rule, Value *document);
