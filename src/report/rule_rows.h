// Tables with a row for each rule.
#pragma once

#include "report/printer.h"

// A row for each of `rules`: its severity, its options and, unless `origins` is NULL, who set it.
// `origins` has the same keys in the same order.
void print_rule_rows(Printer *printer, const Value *rules, const Value *origins, size_t indent);
// A titled list of rules, with a few words about each.
void print_rule_list(Printer *printer, const char *title, const Value *rules,
                     const char *(*about)(Arena *, const Value *));
// The short name of an origin's config, which says so if it is a guess.
const char *origin_text(Arena *arena, const Value *origin);
// The first item of [severity, ...options].
const char *severity_text(const Value *setting);
