#include "model/install.h"

#include "base/path.h"
#include "syntax/wire.h"

Install *store_install(Store *store, JobKind kind, const char *entry) {
    Install *install = map_get(&store->installs, entry);
    if (install)
        return install;
    install = NEW(store->arena, Install);
    install->entry = str_copy(store->arena, entry);
    install->evaluation = evaluator_ask(store->host->evaluator, kind, entry, "");
    install->package =
        host_package(store->host, kind == JOB_PLUGIN ? install->entry
                                                     : path_join(store->arena, entry, "index.js"));
    map_put(store->arena, &store->installs, install->entry, install);
    return install;
}

Value *install_member(Store *store, const Install *install, const char *part, const char *name) {
    return wire_unpack(store->arena, value_get(value_get(install->evaluation->value, part), name));
}

Strings install_names(Arena *arena, const Install *install, const char *part) {
    const Value *members = value_get(install->evaluation->value, part);
    return value_is(members, VALUE_ARRAY) ? value_texts(arena, members)
                                          : value_keys(arena, members);
}

const ConfigFile *install_config(Store *store, Install *install, const char *name, Site asked_at) {
    ConfigFile *file = map_get(&install->configs, name);
    const Value *answer = file ? NULL : install_member(store, install, "configs", name);
    if (answer) {
        const char *label = str_format(store->arena, "\"%s\" of %s", name,
                                       package_label(store->arena, install->package));
        file = store_wrap_evaluated(store, install->evaluation, answer, label, asked_at);
        map_put(store->arena, &install->configs, str_copy(store->arena, name), file);
    }
    return file && !file->declined ? file : NULL;
}
