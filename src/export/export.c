#include "export/export.h"

#include "base/file.h"
#include "base/path.h"
#include "export/sections.h"
#include "packages/manager.h"
#include "script/embedded.h"
#include "syntax/json_write.h"

#include <errno.h>
#include <stdlib.h>

enum { BLOCK_INDENT = 2, INDENT = 4, OLDEST_ESLINT = 8, NEWEST_ESLINT = 10 };

static void write_block(Exporter *e, Buffer *out, const Section *section, Track track,
                        const Block *block) {
    for (size_t i = 0; i < block->comments.count; i++)
        js_comment(out, BLOCK_INDENT, block->comments.items[i]);
    const char *directory =
        section->parent ? path_relative(e->arena, e->base, section->directory) : NULL;
    bool says_where = !directory || str_starts(block->name, directory);
    buffer_format(out, "  {\n    name: %s,\n",
                  json_quote(e->arena, says_where
                                           ? block->name
                                           : str_concat(e->arena, directory, ": ", block->name)));
    files_write(e, out, section, track, block->selectors);
    // A block with only `ignores` would ignore those files for all blocks.
    buffer_add(out, *block->body ? block->body : "    rules: {},\n");
    buffer_add(out, "  },\n");
}

static void write_defaults(Exporter *e, Buffer *out) {
    buffer_add(out, "  {\n    name: \"eslintrc's ignored files: its defaults, ignorePatterns and "
                    ".eslintignore\",\n");
    js_write_member(e, out, "ignores", ignores_export(e), INDENT, NULL);
    buffer_add(out, "  },\n  {\n    name: \"eslintrc's defaults\",\n"
                    "    linterOptions: { reportUnusedDisableDirectives: \"off\" },\n  },\n");
    Strings extensions = e->session->request->choices.extensions, patterns = {0};
    for (size_t i = 0; i < extensions.count; i++)
        PUSH(e->arena, patterns, str_concat(e->arena, "**/*", extensions.items[i], ""));
    if (patterns.count) {
        buffer_add(out, "  {\n    name: \"--ext\",\n");
        js_write_member(e, out, "files", value_strings(e->arena, patterns), INDENT, NULL);
        buffer_add(out, "  },\n");
    }
}

static const char *write_array(Exporter *e) {
    Buffer out = {.arena = e->arena};
    buffer_add(&out, "export default [\n");
    write_defaults(e, &out);
    for (size_t i = 0; i < e->sections.count; i++) {
        const Section *section = e->sections.items[i];
        for (Track track = 0; track < TRACK_COUNT; track++)
            for (size_t j = section->inherits[track] ? section->parent->blocks[track].count : 0;
                 j < section->blocks[track].count; j++)
                write_block(e, &out, section, track, &section->blocks[track].items[j]);
    }
    buffer_add(&out, "];\n");
    return out.data;
}

// Each helper is a module with one function. Its imports of other helpers bring those along.
static const char *write_helpers(Exporter *e, Strings *imports) {
    Buffer out = {.arena = e->arena};
    for (size_t i = 0; i < e->helpers.count; i++) {
        const EmbeddedScript *script = export_scripts;
        while (script->name &&
               !str_eq(script->name, str_concat(e->arena, e->helpers.items[i], ".mjs", "")))
            script++;
        Strings lines = str_split(e->arena, script->name ? script->text : "", '\n');
        buffer_char(&out, '\n');
        for (size_t j = 0; j < lines.count; j++) {
            const char *line = lines.items[j],
                       *local = str_starts(line, "import ") ? strstr(line, "\"./") : NULL;
            if (local)
                strings_add_once(e->arena, &e->helpers,
                                 str_slice(e->arena, local + 3, strcspn(local + 3, ".")));
            else if (str_starts(line, "import "))
                strings_add_once(e->arena, imports, line);
            else
                buffer_format(&out, "%s\n",
                              line + (str_starts(line, "export ") ? strlen("export ") : 0));
        }
    }
    return buffer_text(&out);
}

static bool is_ready(Exporter *e, const char *name, long least, long most) {
    const char *file = host_find(e->host, e->home, name, false)->path;
    const char *version = file ? host_package(e->host, file)->version : NULL;
    long major = version ? strtol(version, NULL, 10) : 0;
    const Manifest *own = finder_scope(&e->host->finder, e->home);
    bool declared = own && (value_get(value_get(own->value, "devDependencies"), name) ||
                            value_get(value_get(own->value, "dependencies"), name));
    return declared && major >= least && major <= most;
}

// Version 13 of globals is the one whose lists ESLint 8 uses.
static Strings note_packages(Exporter *e) {
    Strings missing = {0};
    if (e->uses_compat && !is_ready(e, "@eslint/compat", e->newest >= NEWEST_ESLINT ? 2 : 1, 99))
        PUSH(e->arena, missing, "@eslint/compat");
    if (e->uses_globals && !is_ready(e, "globals", 13, 99))
        PUSH(e->arena, missing, "globals@13");
    if (missing.count)
        diag_help(DIAG(e->diagnostics, LEVEL_NOTE, CODE_INSTALL_PACKAGES, (Site){0},
                       "the exported config needs %s", strings_list(e->arena, missing, "and", 2)),
                  "%s",
                  manager_add_command(&e->host->fs, e->home, strings_join(e->arena, missing, " ")));
    return missing;
}

static Buffer write_file(Exporter *e) {
    Strings imports = {0};
    const char *array = write_array(e), *helpers = write_helpers(e, &imports);
    strings_sort(imports);
    if (e->uses_compat)
        PUSH(e->arena, imports, "import { fixupPluginRules } from \"@eslint/compat\";");
    if (e->uses_globals)
        PUSH(e->arena, imports, "import globals from \"globals\";");
    Buffer out = {.arena = e->arena};
    const char *versions =
        e->oldest == e->newest ? str_format(e->arena, "%d", e->oldest) : "8.57, 9 and 10";
    js_comment(&out, 0,
               str_format(e->arena,
                          "Exported from eslintrc by eslint-resolve (%s mode) for ESLint %s. It is "
                          "yours to edit.",
                          mode_name(e->session->request->choices.mode), versions));
    buffer_format(&out, "%s%s\n%s%s", strings_join(e->arena, imports, "\n"),
                  imports.count ? "\n" : "", buffer_text(&e->declarations),
                  e->declarations.length ? "\n" : "");
    buffer_add(&out, array);
    buffer_add(&out, helpers);
    return out;
}

static bool save(Exporter *e, const char *path, const Buffer *contents) {
    int error = file_write_atomically(e->arena, host_real_path(e->host, path), contents, 0666,
                                      e->session->request->force);
    if (!error)
        return true;
    Diagnostic *problem = DIAG_ERROR(e->diagnostics, CODE_WRITE_FAILED, (Site){0},
                                     "%s was not written: %s", host_show(e->host, path),
                                     error == EEXIST ? "it exists already" : strerror(error));
    diag_help(problem, error == EEXIST
                           ? "pass --force to replace it"
                           : "check that its directory exists, is yours to write, and has room");
    return false;
}

bool export_config(Session *s, Value *document) {
    const Request *request = s->request;
    Arena *arena = s->arena;
    const char *output =
        request->output ? path_resolve(arena, s->host->cwd, request->output) : NULL;
    Exporter e = {arena,
                  s,
                  s->host,
                  s->diagnostics,
                  .home = output ? path_parent(arena, output) : s->directory,
                  .oldest = request->target ? request->target : OLDEST_ESLINT,
                  .newest = request->target ? request->target : NEWEST_ESLINT,
                  .declarations = {.arena = arena}};
    e.base = path_below(e.home, s->directory) ? e.home : s->directory;
    value_set_text(arena, document, "config", NULL);
    value_set_text(arena, document, "output", NULL);
    value_add(arena, document, "install", VALUE_ARRAY);
    sections_find(&e);
    if (!s->diagnostics->counts[LEVEL_ERROR])
        sections_plan(&e);
    if (s->diagnostics->counts[LEVEL_ERROR])
        return true;
    if (!str_eq(e.base, e.home))
        diag_help(DIAG(s->diagnostics, LEVEL_NOTE, CODE_NOT_EXPORTED, (Site){0},
                       "the exported patterns are relative to %s, not to the file",
                       host_show(s->host, e.base)),
                  "run ESLint there, with -c and the path of the file");
    Buffer contents = write_file(&e);
    value_set(arena, document, "install", value_strings(arena, note_packages(&e)));
    progress_report(&request->progress, arena, NULL);
    if (output && !save(&e, output, &contents))
        return false;
    value_set_text(arena, document, "config", contents.data);
    value_set_text(arena, document, "output", output ? host_show(s->host, output) : NULL);
    return true;
}
