#include "flat/presets.h"

#include "flat/load.h"

const Value *preset_behind_block(FlatArray *flat, const Block *block) {
    Arena *arena = flat->array.arena;
    if (block->position == NO_POSITION)
        return NULL;
    Value *question = value_new(arena, VALUE_OBJECT);
    Value *preset = value_add(arena, question, "preset", VALUE_OBJECT);
    value_set_number(arena, preset, "block", (double)block->position);
    return question_ask(flat, arena, question);
}

const char *preset_access(FlatArray *flat, const PluginCopy *copy, const char *name) {
    Arena *arena = flat->array.arena;
    Value *question = value_new(arena, VALUE_OBJECT);
    Value *preset = value_add(arena, question, "preset", VALUE_OBJECT);
    value_set_number(arena, preset, "plugin", (double)copy->object);
    value_set_text(arena, preset, "name", name);
    return value_get_text(question_ask(flat, arena, question), "access");
}
