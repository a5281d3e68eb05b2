#include "export/export.h"

#include "base/path.h"
#include "export/hazards.h"
#include "export/ignores.h"
#include "export/js.h"
#include "export/output.h"
#include "export/review.h"
#include "export/sections.h"
#include "packages/manager.h"

enum { INDENT = 4 };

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
            for (size_t j = section_first_own(section, track); j < section->blocks[track].count;
                 j++)
                output_block(e, &out, section, track, &section->blocks[track].items[j]);
    }
    buffer_add(&out, "];\n");
    return out.data;
}

static Strings note_packages(Exporter *e) {
    Strings missing = output_missing_packages(e);
    if (missing.count)
        diag_help(DIAG(e->diagnostics, LEVEL_NOTE, CODE_INSTALL_PACKAGES, (Site){0},
                       "the exported config needs %s", strings_list(e->arena, missing, "and", 2)),
                  "%s",
                  manager_add_command(&e->host->fs, e->home, strings_join(e->arena, missing, " ")));
    return missing;
}

static const char *heading(Exporter *e) {
    const char *versions =
        e->oldest == e->newest ? str_format(e->arena, "%d", e->oldest) : "8.57, 9 and 10";
    return str_format(e->arena,
                      "Exported from eslintrc by eslint-resolve (%s mode) for ESLint %s. It is "
                      "yours to edit.",
                      mode_name(e->session->request->choices.mode), versions);
}

bool export_config(Session *s, Value *document) {
    const Request *request = s->request;
    Arena *arena = s->arena;
    const char *output =
        request->output ? path_resolve(arena, s->host->cwd, request->output) : NULL;
    Exporter *e = exporter_new(s, output ? path_parent(arena, output) : s->directory);
    value_set_text(arena, document, "config", NULL);
    value_set_text(arena, document, "output", NULL);
    value_add(arena, document, "install", VALUE_ARRAY);
    e->visit = review_file;
    sections_find(e);
    if (s->diagnostics->counts[LEVEL_ERROR])
        return true;
    review_sections(e);
    Strings hazards = hazards_warn(e);
    for (size_t i = 0; i < hazards.count; i++)
        js_comment(&e->declarations, 0, hazards.items[i]);
    sections_plan(e);
    if (s->diagnostics->counts[LEVEL_ERROR])
        return true;
    if (!path_equal(e->base, e->home))
        diag_help(DIAG(s->diagnostics, LEVEL_NOTE, CODE_NOT_EXPORTED, (Site){0},
                       "the exported patterns are relative to %s, not to the file",
                       host_show(s->host, e->base)),
                  "run ESLint there, with -c and the path of the file");
    Buffer contents = output_module(e, heading(e), (Strings){0}, write_array(e));
    value_set(arena, document, "install", value_strings(arena, note_packages(e)));
    progress_report(&request->progress, arena, NULL);
    if (output && !output_save(e, output, &contents))
        return false;
    value_set_text(arena, document, "config", contents.data);
    value_set_text(arena, document, "output", output ? host_show(s->host, output) : NULL);
    return true;
}
