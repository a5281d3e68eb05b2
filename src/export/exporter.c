#include "export/exporter.h"

#include "generate/js.h"

Exporter *exporter_new(Session *s, const char *home) {
    Exporter *e = NEW(s->arena, Exporter);
    *e = (Exporter){.arena = s->arena,
                    .session = s,
                    .host = s->host,
                    .diagnostics = s->diagnostics,
                    .generator = generator_new(s, home, STYLE_FULL, s->diagnostics),
                    .declarations = {.arena = s->arena}};
    return e;
}

Buffer exporter_finish(Exporter *e, const char *heading, const char *body) {
    ModuleText text = generator_finish(e->generator);
    Buffer out = {.arena = e->arena};
    js_comment(&out, 0, heading);
    for (size_t i = 0; i < text.imports.count; i++)
        buffer_format(&out, "%s\n", text.imports.items[i]);
    buffer_char(&out, '\n');
    if (e->declarations.length)
        buffer_format(&out, "%s\n", e->declarations.data);
    buffer_add(&out, body);
    buffer_add(&out, text.functions);
    return out;
}
