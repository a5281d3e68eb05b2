#include "browse/table.h"

static long find(const Map *positions, const void *key, size_t length) {
    const long *position = map_get_bytes(positions, key, length);
    return position ? *position : NO_ROW;
}

static long remember(Arena *arena, Map *positions, const void *key, size_t length, long position) {
    long *kept = NEW(arena, long);
    *kept = position;
    *map_slot_bytes(arena, positions, key, length) = kept;
    return position;
}

Table table_new(Arena *arena, Value *document, const char *name) {
    return (Table){.rows = value_add(arena, document, name, VALUE_ARRAY)};
}

long table_find(const Table *table, uint64_t key) {
    return find(&table->positions, &key, sizeof key);
}

long table_add(Arena *arena, Table *table, uint64_t key, const Value *row) {
    value_push(arena, table->rows, row);
    return remember(arena, &table->positions, &key, sizeof key, (long)table->rows->count - 1);
}

long row_of(const Map *rows, const void *address) {
    return find(rows, (const void *)&address, sizeof address);
}

long row_remember(Arena *arena, Map *rows, const void *address, long position) {
    return remember(arena, rows, (const void *)&address, sizeof address, position);
}

void row_push_number(Arena *arena, Value *array, long number) {
    value_push(arena, array, value_number(arena, (double)number));
}

void row_set_text(Arena *arena, Value *row, const char *key, const char *text) {
    if (text)
        value_set_text(arena, row, key, str_copy(arena, text));
}

void row_set_flag(Arena *arena, Value *row, const char *key, bool boolean) {
    if (boolean)
        value_set_boolean(arena, row, key, true);
}
