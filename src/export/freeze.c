#include "export/freeze.h"

#include "base/path.h"
#include "export/output.h"
#include "export/review.h"
#include "generate/hazards.h"
#include "generate/ignores.h"
#include "generate/js.h"
#include "generate/sections.h"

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

static const char *heading(Exporter *e) {
    const char *versions = "8.57, 9 and 10";
    if (e->oldest == e->newest)
        versions = str_format(e->arena, "%d", e->oldest);
    return str_format(e->arena,
                      "Exported from eslintrc by eslint-resolve (%s mode) for ESLint %s. It is "
                      "yours to edit.",
                      mode_name(e->session->request->choices.mode), versions);
}

Buffer freeze_config(Exporter *e) {
    e->visit = review_file;
    sections_find(e);
    if (e->diagnostics->counts[LEVEL_ERROR])
        return (Buffer){.arena = e->arena};
    review_sections(e);
    Strings hazards = hazards_warn(e);
    for (size_t i = 0; i < hazards.count; i++)
        js_comment(&e->declarations, 0, hazards.items[i]);
    sections_plan(e);
    if (e->diagnostics->counts[LEVEL_ERROR])
        return (Buffer){.arena = e->arena};
    if (!path_equal(e->base, e->home))
        diag_help(DIAG(e->diagnostics, LEVEL_NOTE, CODE_NOT_EXPORTED, (Site){0},
                       "the exported patterns are relative to %s, not to the file",
                       host_show(e->host, e->base)),
                  "run ESLint there, with -c and the path of the file");
    return output_module(e, heading(e), (Strings){0}, write_array(e));
}
