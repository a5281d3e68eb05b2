#include "export/exporter.h"

#include "generate/js.h"

Exporter *exporter_new(Session *session, const char *home) {
    Exporter *exporter = NEW(session->arena, Exporter);
    *exporter =
        (Exporter){.arena = session->arena,
                   .session = session,
                   .host = session->host,
                   .diagnostics = session->diagnostics,
                   .generator = generator_new(session, home, STYLE_FULL, session->diagnostics),
                   .declarations = {.arena = session->arena}};
    return exporter;
}

Buffer exporter_finish(Exporter *exporter, const char *heading, const char *body) {
    ModuleText text = generator_finish(exporter->generator);
    Buffer out = {.arena = exporter->arena};
    js_comment(&out, 0, heading);
    for (size_t i = 0; i < text.imports.count; i++)
        buffer_format(&out, "%s\n", text.imports.items[i]);
    buffer_char(&out, '\n');
    if (exporter->declarations.length)
        buffer_format(&out, "%s\n", exporter->declarations.data);
    buffer_add(&out, body);
    buffer_add(&out, text.functions);
    return out;
}
