#include "model/install.h"

#include "base/path.h"
#include "syntax/wire.h"

Install *install_load(Run *run, JobKind kind, const char *entry) {
    Install *install = map_get(&run->installs, entry);
    if (install)
        return install;
    install = NEW(run->arena, Install);
    install->arena = run->arena;
    install->entry = str_copy(run->arena, entry);
    install->evaluation = evaluator_ask(run->host->evaluator, kind, entry, "");
    install->members = install->evaluation->value;
    install->package = host_package(
        run->host, kind == JOB_PLUGIN ? install->entry : path_join(run->arena, entry, "index.js"));
    map_put(run->arena, &run->installs, install->entry, install);
    return install;
}

Value *install_member(const Install *install, const char *part, const char *name) {
    return wire_unpack(install->arena, value_get(value_get(install->members, part), name));
}

Strings install_names(Arena *arena, const Install *install, const char *part) {
    const Value *members = value_get(install->members, part);
    return value_is(members, VALUE_ARRAY) ? value_texts(arena, members)
                                          : value_keys(arena, members);
}

bool install_is_twin(Host *host, const char *entry, const char *other) {
    if (!entry || !other || str_eq(entry, other))
        return entry && other;
    const Package *a = host_package(host, entry), *b = host_package(host, other);
    return a->installed && b->installed && a->name && a->version && str_eq(a->name, b->name) &&
           str_eq(a->version, b->version) &&
           str_eq(path_below(a->directory, entry), path_below(b->directory, other));
}
