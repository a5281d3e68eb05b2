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
    const char *file = install->entry;
    if (kind != JOB_PLUGIN) // the entry is a directory, and packages are found from a file in them
        file = path_join(run->arena, entry, "index.js");
    install->package = host_package(run->host, file);
    map_put(run->arena, &run->installs, install->entry, install);
    return install;
}

Value *install_member(const Install *install, const char *part, const char *name) {
    return wire_unpack(install->arena, value_get(value_get(install->members, part), name));
}

Strings install_names(Arena *arena, const Install *install, const char *part) {
    const Value *members = value_get(install->members, part);
    if (value_is(members, VALUE_ARRAY))
        return value_texts(arena, members);
    return value_keys(arena, members);
}

bool install_is_same(Host *host, const char *entry, const char *other) {
    if (!entry || !other)
        return false;
    if (str_eq(entry, other))
        return true;
    const Package *a = host_package(host, entry), *b = host_package(host, other);
    return a->installed && b->installed && a->name && a->version && str_eq(a->name, b->name) &&
           str_eq(a->version, b->version) &&
           str_eq(path_below(a->directory, entry), path_below(b->directory, other));
}
