// paths FILE: reads a JSON array of [directory, path] and prints what base/path.h makes of each. It
// is compiled with Windows's rules on every system.
#include "base/fs.h"
#include "base/path.h"
#include "syntax/json_read.h"
#include "syntax/json_write.h"

#include <stdio.h>

static Value *describe(Arena *arena, const char *written_directory, const char *written) {
    const char *directory = path_from_native(arena, written_directory);
    const char *path = path_resolve(arena, directory, written);
    Value *out = value_new(arena, VALUE_OBJECT);
    value_set_boolean(arena, out, "isAbsolute", path_is_absolute(written));
    value_set_text(arena, out, "resolved", path);
    value_set_text(arena, out, "native", path_to_native(arena, path));
    value_set_text(arena, out, "root", str_slice(arena, path, path_root_length(path)));
    value_set_boolean(arena, out, "isRoot", path_is_root(path));
    value_set_text(arena, out, "parent", path_parent(arena, path));
    value_set_text(arena, out, "name", path_name(path));
    value_set_text(arena, out, "extension", path_extension(path));
    value_set_text(arena, out, "joined", path_join(arena, path, "x"));
    value_set_text(arena, out, "relative", path_relative(arena, directory, path));
    value_set_text(arena, out, "request", path_request(arena, directory, path));
    value_set_text(arena, out, "below", path_below(directory, path));
    value_set_boolean(arena, out, "isEqual", path_equal(directory, path));
    value_set_text(arena, out, "shown", path_display(arena, directory, path));
    value_set_text(arena, out, "url", path_to_url(arena, path));
    return out;
}

int main(int argc, char **argv) {
    Escape escape;
    if (argc != 2 || setjmp(escape.target))
        return 2;
    Arena *arena = arena_new(&escape);
    Buffer input = {.arena = arena}, output = {.arena = arena};
    fs_read(FS_DISK, argv[1], SIZE_MAX, &input);
    const Value *pairs = json_read_text(arena, buffer_text(&input));
    Value *answers = value_new(arena, VALUE_ARRAY);
    for (size_t i = 0; i < value_count(pairs); i++) {
        const Member *pair = pairs->items[i].value->items;
        value_push(arena, answers, describe(arena, pair[0].value->text, pair[1].value->text));
    }
    json_write(&output, answers);
    puts(output.data);
    arena_free(arena);
    return 0;
}
