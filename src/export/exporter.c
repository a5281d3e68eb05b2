#include "export/exporter.h"

#include "base/path.h"

#include <assert.h>

Exporter *exporter_new(Session *s, const char *home) {
    assert(path_is_absolute(home));
    int target = s->request->target;
    Exporter *e = NEW(s->arena, Exporter);
    *e = (Exporter){.arena = s->arena,
                    .session = s,
                    .host = s->host,
                    .diagnostics = s->diagnostics,
                    .home = home,
                    .base = path_below(home, s->directory) ? home : s->directory,
                    .oldest = target ? target : OLDEST_ESLINT,
                    .newest = target ? target : NEWEST_ESLINT,
                    .declarations = {.arena = s->arena}};
    return e;
}

const char *exporter_call(Exporter *e, const char *helper, const char *arguments) {
    strings_add_once(e->arena, &e->helpers, helper);
    return str_format(e->arena, "%s(%s)", helper, arguments);
}

const char *exporter_leave_out(Exporter *e, Site site, const char *message, const char *help) {
    diag_help(DIAG_WARNING(e->diagnostics, CODE_NOT_EXPORTED, site, "%s", message), "%s", help);
    return str_concat(e->arena, "Not exported: ", message, ".");
}

size_t section_first_own(const Section *section, Track track) {
    assert(section->parent || !section->inherits[track]);
    if (section->inherits[track])
        return section->parent->blocks[track].count;
    return 0;
}
