#include "export/exporter.h"

#include "base/path.h"
#include "export/review.h"
#include "generate/js.h"
#include "syntax/json_write.h"

enum { KEY_INDENT = 2, PLUGIN_INDENT = 4 };

// An import's path is a URL, so the characters that mean something in one are escaped.
static const char *as_url(Arena *arena, const char *path) {
    if (path_is_absolute(path)) // on another drive
        return path_to_url(arena, path);
    Buffer out = {.arena = arena};
    for (; *path; path++)
        if (str_has_char("%#?\\", *path) || (unsigned char)*path < ' ')
            buffer_format(&out, "%%%02X", (unsigned)*path);
        else
            buffer_char(&out, *path);
    return out.data;
}

// Gives the name `config` to what the file exports.
static void import_config(Exporter *e, const char *file) {
    const char *path = path_request(e->arena, e->generator->home, file);
    if (!str_among(path_extension(file), WORDS(".ts", ".mts", ".cts"))) {
        generator_import_default(e->generator, "config", as_url(e->arena, path));
        return;
    }
    buffer_format(&e->declarations,
                  "const config = await %s(import.meta.url).import(%s, { default: true });\n",
                  generator_import_named(e->generator, "createJiti", "jiti"),
                  json_quote(e->arena, path));
}

static void write_unifying(Exporter *e, Buffer *out, const Conflict *conflict) {
    Strings origins = {0};
    for (size_t i = 0; i < conflict->contenders.count; i++)
        strings_add_once(e->arena, &origins, conflict->contenders.items[i].origin);
    js_comment(out, 0,
               str_concat(e->arena, "One plugin in several objects: ",
                          strings_join(e->arena, origins, "; "), "."));
    const char *arguments =
        str_concat(e->arena, "blocks, ", json_quote(e->arena, conflict->key), "");
    buffer_format(out, "blocks = %s;\n", generator_call(e->generator, "unify", arguments));
}

static void write_scopes(Exporter *e, Buffer *out, const Conflict *conflict) {
    buffer_repeat(out, ' ', KEY_INDENT);
    buffer_format(out, "%s[\n", js_key(e->generator, conflict->key, NULL));
    for (size_t i = 0; i < conflict->contenders.count; i++) {
        const Contender *contender = &conflict->contenders.items[i];
        Value *plan = value_new(e->arena, VALUE_OBJECT);
        value_set_text(e->arena, plan, "name", contender->name);
        if (contender->also->count)
            value_set(e->arena, plan, "also", contender->also);
        js_comment(out, PLUGIN_INDENT, contender->origin);
        js_write_member(e->generator, out, NULL, plan, PLUGIN_INDENT, NULL);
    }
    buffer_repeat(out, ' ', KEY_INDENT);
    buffer_add(out, "],\n");
}

static const char *write_body(Exporter *e, const Conflicts *found) {
    if (!found->conflicts.count)
        return "export default config;\n";
    Buffer out = {.arena = e->arena}, scopes = {.arena = e->arena};
    buffer_add(&out, "let blocks = await Promise.all([await config].flat());\n\n");
    for (size_t i = 0; i < found->conflicts.count; i++) {
        const Conflict *conflict = &found->conflicts.items[i];
        if (conflict->needs_scopes)
            write_scopes(e, &scopes, conflict);
        else
            write_unifying(e, &out, conflict);
    }
    if (scopes.length)
        buffer_format(&out, "blocks = %s;\n",
                      generator_call(e->generator, "separate",
                                     str_concat(e->arena, "blocks, {\n", scopes.data, "}")));
    buffer_add(&out, "\nexport default blocks;\n");
    return out.data;
}

Buffer mend_config(Exporter *e, Strings *inputs) {
    Conflicts *found = conflicts_find(e->session);
    if (!found->file && !e->diagnostics->counts[LEVEL_ERROR])
        diag_help(DIAG_ERROR(e->diagnostics, CODE_FILE_NOT_FOUND, (Site){0},
                             "there is no config file to export"),
                  "name one, or leave out --no-config-lookup");
    if (e->diagnostics->counts[LEVEL_ERROR])
        return (Buffer){.arena = e->arena};
    *inputs = found->sources;
    PUSH(e->arena, *inputs, found->file);
    review_conflicts(e, found);
    import_config(e, found->file);
    const char *heading = str_format(
        e->arena,
        "%s with its plugin conflicts mended, by eslint-resolve. Go on editing that file, "
        "and give this one to ESLint with -c.",
        path_name(found->file));
    return exporter_finish(e, heading, write_body(e, found));
}
