// The JSON documents of the questions, drawn as text, DOT and SARIF.
#pragma once

#include "diag/diag.h"
#include "report/printer.h"

void report_map(Printer *printer, const Value *document);
// What follows the diagnostics on a terminal.
void report_map_summary(Printer *printer, const Value *document);
void report_diff_summary(Printer *printer, const Value *document);
void report_tree(Printer *printer, const Value *document);
void report_why(Printer *printer, const Value *document);
void report_why_file(Printer *printer, const Value *document);
void report_diff(Printer *printer, const Value *document);
void report_check(Printer *printer, const Value *document);
// The part of that which `doctor` prints too.
void report_check_counts(Printer *printer, const Value *document);
void report_doctor(Printer *printer, const Value *document);
void report_dot(Buffer *out, const Value *document);
void report_sarif(Buffer *out, const Value *document, const char *cwd);
// Each with its excerpt, as a compiler would.
void report_diagnostics(Printer *printer, const Value *diagnostics);
// "same copy, reached 2 times", for a plugin of a tree's document. NULL if it occurs once.
const char *report_duplication(Arena *arena, const Value *plugin);
// "eslint-plugin-react 7.1.0", from an object's "package" and "version". "" if it has neither.
const char *report_package(Arena *arena, const Value *object);
