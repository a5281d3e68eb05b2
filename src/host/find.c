// Finds modules: by the search in src/packages, or by asking Node where only it can know.
#include "host/host.h"

#include "base/path.h"
#include "packages/naming.h"

static Lookup ask_node(Host *host, JobKind kind, const char *directory, const char *request) {
    const Evaluation *answer = evaluator_ask(host->evaluator, kind, directory, request);
    const char *path = value_get_text(answer->value, "path");
    if (path && path_is_absolute(path))
        return (Lookup){.status = LOOKUP_FOUND, .path = path_from_native(host->arena, path)};
    if (answer->failure)
        return (Lookup){.status = LOOKUP_FAILED, .failure = answer->failure};
    const char *code = value_get_text(answer->value, "code");
    if (code && !str_eq(code, "MODULE_NOT_FOUND"))
        return (Lookup){.status = LOOKUP_BAD_EXPORTS,
                        .reason = value_get_text(answer->value, "message")};
    if (!host->plug_and_play) {
        // The search in src/packages says more than Node does about where it looked.
        Lookup plain = finder_resolve(&host->finder, directory, request);
        if (!plain.path)
            return plain;
    }
    return (Lookup){.status = LOOKUP_MISSING};
}

// Whether "module-sync" applies depends on Node's version, which is asked only when it matters.
static Lookup search(Host *host, const char *directory, const char *request) {
    host->finder.conditions.met_module_sync = false;
    Lookup assumed = finder_resolve(&host->finder, directory, request);
    if (!host->finder.conditions.met_module_sync)
        return assumed;
    Lookup answer = ask_node(host, JOB_LOOKUP, directory, request);
    if (answer.status == LOOKUP_FAILED)
        return assumed;
    return answer;
}

const Lookup *host_find(Host *host, const char *directory, const char *request, bool hooked) {
    char key[8192];
    size_t directory_size = strlen(directory) + 1, request_size = strlen(request);
    Lookup *lookup = NULL;
    if (directory_size + request_size >= sizeof key) {
        lookup = NEW(host->arena, Lookup);
        lookup->status = LOOKUP_MISSING; // no path is that long
        return lookup;
    }
    hooked = hooked && !naming_is_path(request);
    memcpy(key, directory, directory_size);
    memcpy(key + directory_size, request, request_size + 1);
    size_t size = directory_size + request_size;
    if (hooked) // the key of a hooked lookup differs by including the terminator
        size++;
    lookup = map_get_bytes(&host->lookups, key, size);
    if (lookup)
        return lookup;
    lookup = NEW(host->arena, Lookup);
    directory = str_copy(host->arena, directory);
    bool needs_yarn = host->plug_and_play &&
                      (!naming_is_path(request) || host_is_archived(host, request) ||
                       host_is_archived(host, str_concat(host->arena, directory, "/", "")));
    const char *other_eslint = evaluator_replaced_eslint(host->evaluator);
    if (other_eslint && str_eq(request, "eslint"))
        *lookup = finder_resolve(&host->finder, other_eslint, "./");
    else if (hooked)
        *lookup = ask_node(host, JOB_HOOKED_LOOKUP, directory, request);
    else if (needs_yarn)
        *lookup = ask_node(host, JOB_LOOKUP, directory, request);
    else
        *lookup = search(host, directory, request);
    *map_slot_bytes(host->arena, &host->lookups, key, size) = lookup;
    return lookup;
}
