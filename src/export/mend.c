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
static void import_config(Exporter *exporter, const char *file) {
    const char *path = path_request(exporter->arena, exporter->generator->home, file);
    if (!str_among(path_extension(file), WORDS(".ts", ".mts", ".cts"))) {
        generator_import_default(exporter->generator, "config", as_url(exporter->arena, path));
        return;
    }
    buffer_format(&exporter->declarations,
                  "const config = await %s(import.meta.url).import(%s, { default: true });\n",
                  generator_import_named(exporter->generator, "createJiti", "jiti"),
                  json_quote(exporter->arena, path));
}

static void write_unifying(Exporter *exporter, Buffer *out, const Conflict *conflict) {
    Strings origins = {0};
    for (size_t i = 0; i < conflict->plugins.count; i++)
        strings_add_once(exporter->arena, &origins, conflict->plugins.items[i].origin);
    js_comment(out, 0,
               str_concat(exporter->arena, "One plugin in several objects: ",
                          strings_join(exporter->arena, origins, "; "), "."));
    const char *arguments =
        str_concat(exporter->arena, "blocks, ", json_quote(exporter->arena, conflict->key), "");
    buffer_format(out, "blocks = %s;\n", generator_call(exporter->generator, "unify", arguments));
}

static void write_scopes(Exporter *exporter, Buffer *out, const Conflict *conflict) {
    buffer_repeat(out, ' ', KEY_INDENT);
    buffer_format(out, "%s[\n", js_key(exporter->generator, conflict->key, NULL));
    for (size_t i = 0; i < conflict->plugins.count; i++) {
        const ConflictingPlugin *plugin = &conflict->plugins.items[i];
        Value *plan = value_new(exporter->arena, VALUE_OBJECT);
        value_set_text(exporter->arena, plan, "name", plugin->name);
        if (plugin->also->count)
            value_set(exporter->arena, plan, "also", plugin->also);
        js_comment(out, PLUGIN_INDENT, plugin->origin);
        js_write_member(exporter->generator, out, NULL, plan, PLUGIN_INDENT, NULL);
    }
    buffer_repeat(out, ' ', KEY_INDENT);
    buffer_add(out, "],\n");
}

static const char *write_body(Exporter *exporter, const Conflicts *found) {
    if (!found->conflicts.count)
        return "export default config;\n";
    Buffer out = {.arena = exporter->arena}, scopes = {.arena = exporter->arena};
    buffer_add(&out, "let blocks = await Promise.all([await config].flat());\n\n");
    for (size_t i = 0; i < found->conflicts.count; i++) {
        const Conflict *conflict = &found->conflicts.items[i];
        if (conflict->needs_scopes)
            write_scopes(exporter, &scopes, conflict);
        else
            write_unifying(exporter, &out, conflict);
    }
    if (scopes.length)
        buffer_format(&out, "blocks = %s;\n",
                      generator_call(exporter->generator, "separate",
                                     str_concat(exporter->arena, "blocks, {\n", scopes.data, "}")));
    buffer_add(&out, "\nexport default blocks;\n");
    return out.data;
}

Buffer mend_config(Exporter *exporter, Strings *inputs) {
    Conflicts *found = conflicts_find(exporter->session);
    if (!found->file && !exporter->diagnostics->counts[LEVEL_ERROR])
        diag_help(DIAG_ERROR(exporter->diagnostics, CODE_FILE_NOT_FOUND, (Site){0},
                             "there is no config file to export"),
                  "name one, or leave out --no-config-lookup");
    if (exporter->diagnostics->counts[LEVEL_ERROR])
        return (Buffer){.arena = exporter->arena};
    *inputs = found->sources;
    PUSH(exporter->arena, *inputs, found->file);
    review_conflicts(exporter, found);
    import_config(exporter, found->file);
    const char *heading = str_format(
        exporter->arena,
        "%s with its plugin conflicts mended, by eslint-resolve. Go on editing that file, "
        "and give this one to ESLint with -c.",
        path_name(found->file));
    return exporter_finish(exporter, heading, write_body(exporter, found));
}
