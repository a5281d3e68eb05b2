// Names files and places as people are shown them.
#include "host/host.h"

#include "base/path.h"

const char *host_show(const Host *host, const char *path) {
    return path_display(host->arena, host->cwd, path);
}

void host_locate(Host *host, Source *source) {
    if (!source || !source->evaluated || source->located)
        return;
    source->located = true;
    const Source *script = host_read_script(host, source->path);
    if (!script)
        return;
    source->text = script->text;
    source->length = script->length;
}

Place host_place(Host *host, Site site) {
    host_locate(host, site.source);
    return site_place(site);
}

const char *host_show_source(const Host *host, const Source *source) {
    return source->path ? host_show(host, source->path) : source->label;
}

const char *host_show_site(Host *host, Site site) {
    if (!site.source)
        return "the command line";
    Place place = host_place(host, site);
    const char *name = host_show_source(host, site.source);
    if (!place.line || !place.path)
        return name;
    return str_format(host->arena, "%s:%u", name, place.line);
}
