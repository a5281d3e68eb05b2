// Rows that are written once and referred to by position.
#pragma once

#include "syntax/value.h"

enum { NO_ROW = -1 };

typedef struct {
    Value *rows;
    Map positions; // by the hash of what makes a row differ from the others
} Table;

Table table_new(Arena *arena, Value *document, const char *name);
// The position of the row with that key, or NO_ROW.
long table_find(const Table *table, uint64_t key);
long table_add(Arena *arena, Table *table, uint64_t key, const Value *row);

// A map from the addresses of the model's objects to their rows.
long row_of(const Map *rows, const void *address);
long row_remember(Arena *arena, Map *rows, const void *address, long position);

void row_push_number(Arena *arena, Value *array, long number);
// These two leave out what is NULL or false, since there are thousands of rows. The text is copied.
void row_set_text(Arena *arena, Value *row, const char *key, const char *text);
void row_set_flag(Arena *arena, Value *row, const char *key, bool boolean);
