#include "migrate/helpers.h"

#include "base/embedded.h"

#include <assert.h>

extern const EmbeddedScript migrate_scripts[]; // NOLINT(readability-redundant-declaration)

static const EmbeddedScript *const tables[] = {migrate_scripts, export_scripts};

static const char *name_of(Arena *arena, const char *file) {
    return str_slice(arena, file, strcspn(file, "."));
}

Strings helpers_names(Arena *arena) {
    Strings names = {0};
    for (size_t i = 0; i < COUNT_OF(tables); i++)
        for (const EmbeddedScript *script = tables[i]; script->name; script++)
            PUSH(arena, names, name_of(arena, script->name));
    return names;
}

static const char *text_of(Arena *arena, const char *name) {
    const char *text = NULL;
    for (size_t i = COUNT_OF(tables); i-- > 0;)
        for (const EmbeddedScript *script = tables[i]; script->name; script++)
            if (str_eq(name_of(arena, script->name), name))
                text = script->text;
    assert(text);
    return text;
}

// NULL for a line of a JSDoc comment that is no part of its description.
static const char *without_types(Arena *arena, const char *line) {
    const char *text = line + strspn(line, " ");
    if (str_starts(text, "/**") || str_starts(text, "*/") || str_starts(text, "* @"))
        return NULL;
    if (str_starts(text, "* "))
        return str_concat(arena, "//", text + 1, "");
    return line + (str_starts(line, "export ") ? strlen("export ") : 0);
}

Helpers helpers_write(Arena *arena, Strings names) {
    Helpers helpers = {0};
    Buffer functions = {.arena = arena};
    for (size_t i = 0; i < names.count; i++) {
        Strings lines = str_split(arena, text_of(arena, names.items[i]), '\n'), code = {0};
        for (size_t j = 0; j < lines.count; j++) {
            const char *line = without_types(arena, lines.items[j]);
            if (line && !str_starts(line, "import "))
                PUSH(arena, code, line);
            else if (line && strstr(line, "\"./"))
                strings_add_once(arena, &names, name_of(arena, strstr(line, "\"./") + 3));
            else if (line)
                strings_add_once(arena, &helpers.imports, line);
        }
        const char *text = strings_join(arena, code, "\n");
        if (code.count && str_starts(LAST(code), "const "))
            PUSH(arena, helpers.constants, text);
        else
            buffer_format(&functions, "\n%s\n", text);
    }
    helpers.functions = buffer_text(&functions);
    return helpers;
}
