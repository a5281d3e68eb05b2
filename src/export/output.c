#include "export/output.h"

#include "base/embedded.h"
#include "base/file.h"
#include "base/path.h"
#include "generate/files.h"
#include "generate/js.h"
#include "syntax/json_write.h"

#include <assert.h>
#include <errno.h>
#include <stdlib.h>

enum { BLOCK_INDENT = 2 };

void output_block(Exporter *e, Buffer *out, const Section *section, Track track,
                  const Block *block) {
    for (size_t i = 0; i < block->comments.count; i++)
        js_comment(out, BLOCK_INDENT, block->comments.items[i]);
    const char *directory = NULL;
    if (section->parent)
        directory = path_relative(e->arena, e->base, section->directory);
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

// Each helper is a module with one function. Its imports of other helpers bring those along.
const char *output_helpers(Exporter *e, Strings *imports) {
    Buffer out = {.arena = e->arena};
    for (size_t i = 0; i < e->helpers.count; i++) {
        const EmbeddedScript *script = export_scripts;
        while (script->name &&
               !str_eq(script->name, str_concat(e->arena, e->helpers.items[i], ".mjs", "")))
            script++;
        assert(script->name);
        Strings lines = str_split(e->arena, script->text, '\n');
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
Strings output_missing_packages(Exporter *e) {
    Strings missing = {0};
    if (e->uses_compat && !is_ready(e, "@eslint/compat", e->newest >= NEWEST_ESLINT ? 2 : 1, 99))
        PUSH(e->arena, missing, "@eslint/compat");
    if (e->uses_globals && !is_ready(e, "globals", 13, 99))
        PUSH(e->arena, missing, "globals@13");
    return missing;
}

Buffer output_module(Exporter *e, const char *heading, Strings own_imports, const char *body) {
    Strings imports = {0};
    const char *helpers = output_helpers(e, &imports);
    strings_sort(imports);
    if (e->uses_compat)
        PUSH(e->arena, imports, "import { fixupPluginRules } from \"@eslint/compat\";");
    if (e->uses_globals)
        PUSH(e->arena, imports, "import globals from \"globals\";");
    for (size_t i = 0; i < own_imports.count; i++)
        strings_add_once(e->arena, &imports, own_imports.items[i]);
    Buffer out = {.arena = e->arena};
    js_comment(&out, 0, heading);
    buffer_format(&out, "%s%s\n%s%s", strings_join(e->arena, imports, "\n"),
                  imports.count ? "\n" : "", buffer_text(&e->declarations),
                  e->declarations.length ? "\n" : "");
    buffer_add(&out, body);
    buffer_add(&out, helpers);
    return out;
}

bool output_save(Exporter *e, const char *path, const Buffer *contents) {
    int error = file_write_atomically(e->arena, host_real_path(e->host, path), contents, 0666,
                                      e->session->request->force);
    if (!error)
        return true;
    Diagnostic *problem = DIAG_ERROR(e->diagnostics, CODE_WRITE_FAILED, (Site){0},
                                     "%s was not written: %s", host_show(e->host, path),
                                     error == EEXIST   ? "it exists already"
                                     : error == EILSEQ ? "this system does not allow the name"
                                                       : strerror(error));
    diag_help(problem, error == EEXIST ? "pass --force to replace it"
                       : error == EILSEQ
                           ? "choose another name, such as eslint.config.mjs"
                           : "check that its directory exists, is yours to write, and has room");
    return false;
}
