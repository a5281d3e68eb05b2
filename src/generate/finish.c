// Copies the helpers that a module uses into it, and puts its imports in order.
//
// Each file in helpers/ is a module that exports one function. Its imports of other helpers bring
// those along, and its imports of Node's modules become the generated module's own.
#include "generate/generator.h"

#include "base/embedded.h"
#include "packages/naming.h"

#include <assert.h>

static const char *up_to(Arena *arena, const char *text, const char *characters) {
    return str_slice(arena, text, strcspn(text, characters));
}

void generator_reserve_helper_names(Generator *generator) {
    for (const EmbeddedScript *script = helper_scripts; script->name; script++)
        generator_reserve_name(generator, up_to(generator->arena, script->name, "."));
}

// NULL if there is no such file.
static const char *find_script(Arena *arena, const char *helper, const char *ending) {
    const char *name = str_concat(arena, helper, ending, "");
    const EmbeddedScript *script = helper_scripts;
    while (script->name && !str_eq(script->name, name))
        script++;
    return script->text;
}

static const char *helper_text(const Generator *generator, const char *helper) {
    const char *text = NULL;
    if (generator->style == STYLE_BRIEF)
        text = find_script(generator->arena, helper, ".brief.mjs");
    if (!text)
        text = find_script(generator->arena, helper, ".mjs");
    assert(text);
    return text;
}

// Turns the description in a JSDoc comment into line comments. NULL for its other lines.
static const char *without_types(Arena *arena, const char *line) {
    const char *text = line + strspn(line, " ");
    if (str_starts(text, "/**") || str_starts(text, "*/") || str_starts(text, "* @"))
        return NULL;
    if (str_starts(text, "* "))
        return str_concat(arena, "//", text + 1, "");
    return line;
}

static void take_import(Generator *generator, const char *statement) {
    Arena *arena = generator->arena;
    const char *module = up_to(arena, strchr(statement, '"') + 1, "\"");
    if (str_starts(module, "./"))
        generator_use_helper(generator, up_to(arena, module + strlen("./"), "."));
    else
        map_put(arena, &generator->imports, statement, module);
}

// The lines of a helper without its imports, which go to the generator.
static Strings helper_lines(Generator *generator, const char *helper) {
    Arena *arena = generator->arena;
    Strings lines = str_split(arena, helper_text(generator, helper), '\n'), code = {0};
    for (size_t i = 0; i < lines.count; i++) {
        const char *line = lines.items[i];
        if (generator->style == STYLE_BRIEF)
            line = without_types(arena, line);
        if (!line)
            continue;
        if (str_starts(line, "import "))
            take_import(generator, line);
        else if (str_starts(line, "export "))
            PUSH(arena, code, line + strlen("export "));
        else
            PUSH(arena, code, line);
    }
    return code;
}

// Node's own modules come first, then packages, then files.
static const char *sort_key(const Generator *generator, const char *module) {
    if (naming_is_path(module))
        return str_concat(generator->arena, "2", module, "");
    if (!str_starts(module, "node:"))
        return str_concat(generator->arena, "1", module, "");
    if (generator->style == STYLE_BRIEF)
        return str_concat(generator->arena, "0", module, "");
    return "0";
}

static Strings sorted_imports(const Generator *generator) {
    Strings lines = {0};
    for (size_t i = 0; i < generator->imports.count; i++) {
        const MapEntry *import = &generator->imports.items[i];
        PUSH(generator->arena, lines,
             str_concat(generator->arena, sort_key(generator, import->value), "\n", import->key));
    }
    strings_sort(lines);
    for (size_t i = 0; i < lines.count; i++)
        lines.items[i] = strrchr(lines.items[i], '\n') + 1;
    return lines;
}

// Neighbours that import names from one module become one statement.
static Strings joined_imports(Arena *arena, Strings lines) {
    Strings joined = {0};
    for (size_t i = 0; i < lines.count; i++) {
        const char *line = lines.items[i], *end = strstr(line, " } from ");
        if (!end || !joined.count || !str_ends(LAST(joined), end)) {
            PUSH(arena, joined, line);
            continue;
        }
        const char *start = str_slice(arena, LAST(joined), strlen(LAST(joined)) - strlen(end));
        LAST(joined) = str_concat(arena, start, ",", line + strlen("import {"));
    }
    return joined;
}

ModuleText generator_finish(Generator *generator) {
    Arena *arena = generator->arena;
    ModuleText text = {0};
    Buffer functions = {.arena = arena};
    // The list grows as helpers import others.
    for (size_t i = 0; i < generator->helpers.count; i++) {
        Strings lines = helper_lines(generator, generator->helpers.items[i]);
        const char *code = strings_join(arena, lines, "\n");
        if (lines.count && str_starts(LAST(lines), "const "))
            PUSH(arena, text.constants, code);
        else
            buffer_format(&functions, "\n%s\n", code);
    }
    text.functions = buffer_text(&functions);
    text.imports = sorted_imports(generator);
    if (generator->style == STYLE_BRIEF)
        text.imports = joined_imports(arena, text.imports);
    return text;
}
