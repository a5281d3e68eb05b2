// Words for the files of a project, which the rule map and `why` share.
#pragma once

#include "report/printer.h"

// How many files a group has: "520 of 525 files", "all 5 files", or the only one by its name.
const char *group_size_text(Arena *arena, const Value *group, size_t all_files);
// The same with which they are: "3 of 5 files (*.ts in src/), such as src/a.ts".
const char *group_files_text(Arena *arena, const Value *group, size_t all_files);
// A block's "name" without the parts that defineConfig() makes up for unnamed blocks. May be NULL.
const char *block_name(const Value *block);
// A block by its name, or else by its place: `the block "web/react"`, `the block at a.js:4`.
const char *block_text(Arena *arena, const Value *block);
// A paragraph that names the document's "packages", if it has any. `command` is what to run with
// the directory of one of them.
void print_packages(Printer *printer, const Value *document, const char *command);
// Whether the question was asked in a directory that no config applies to.
bool lacks_config(const Value *document);
