#include "script/host.h"

#include "base/bounds.h"
#include "base/file.h"
#include "base/path.h"
#include "packages/naming.h"
#include "syntax/encoding.h"
#include "syntax/js_locate.h"
#include "syntax/json_read.h"

#include <errno.h>

Host *host_new(Arena *arena, const char *start, EvaluatorSettings settings) {
    Host *host = NEW(arena, Host);
    *host = (Host){arena, settings.cwd, {.arena = arena}, .progress = settings.progress};
    finder_init(&host->finder, arena, &host->fs, settings.cwd);
    for (const char *at = start; at && !host->plug_and_play; at = path_up(arena, at)) {
        const char *file = path_join(arena, at, ".pnp.cjs");
        if (fs_kind(&host->fs, file) == FS_FILE)
            host->plug_and_play = fs_real_path(&host->fs, file);
        // A project that another package manager installed may stand inside such a project.
        else if (fs_kind(&host->fs, path_join(arena, at, "package-lock.json")) == FS_FILE ||
                 fs_kind(&host->fs, path_join(arena, at, "pnpm-lock.yaml")) == FS_FILE)
            break;
    }
    settings.plug_and_play = host->plug_and_play;
    host->evaluator = evaluator_new(arena, &host->finder, &settings);
    return host;
}

bool host_is_archived(const Host *host, const char *path) {
    return host->plug_and_play && (strstr(path, ".zip/") || strstr(path, "/__virtual__/"));
}

static Lookup ask_node(Host *host, JobKind kind, const char *directory, const char *request) {
    const Evaluation *answer = evaluator_ask(host->evaluator, kind, directory, request);
    const char *path = value_get_text(answer->value, "path");
    if (path && path[0] == '/')
        return (Lookup){.status = LOOKUP_FOUND, .path = path};
    if (answer->failure)
        return (Lookup){.status = LOOKUP_FAILED, .failure = answer->failure};
    const char *code = value_get_text(answer->value, "code");
    bool missing = !code || str_eq(code, "MODULE_NOT_FOUND");
    if (missing && !host->plug_and_play) { // the search here says more about where it looked
        Lookup plain = finder_resolve(&host->finder, directory, request);
        return plain.path ? (Lookup){.status = LOOKUP_MISSING} : plain;
    }
    return (Lookup){.status = missing ? LOOKUP_MISSING : LOOKUP_BAD_EXPORTS,
                    .reason = missing ? NULL : value_get_text(answer->value, "message")};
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
    size_t size = directory_size + request_size + hooked;
    if ((lookup = map_get_bytes(&host->lookups, key, size)))
        return lookup;
    lookup = NEW(host->arena, Lookup);
    directory = str_copy(host->arena, directory);
    bool needs_yarn = host->plug_and_play &&
                      (!naming_is_path(request) || host_is_archived(host, request) ||
                       host_is_archived(host, str_concat(host->arena, directory, "/", "")));
    if (hooked || needs_yarn)
        *lookup = ask_node(host, hooked ? JOB_HOOKED_LOOKUP : JOB_LOOKUP, directory, request);
    else
        *lookup = finder_resolve(&host->finder, directory, request);
    *map_slot_bytes(host->arena, &host->lookups, key, size) = lookup;
    return lookup;
}

Source *host_read(Host *host, const char *path, Diagnostics *diagnostics, int *error) {
    Buffer bytes = {.arena = host->arena};
    if (host_is_archived(host, path)) {
        const char *text = value_text(evaluator_ask(host->evaluator, JOB_TEXT, path, "")->value);
        *error = text ? 0 : ENOENT;
        buffer_add(&bytes, text ? text : "");
    } else {
        *error = file_read(path, LIMIT_FILE_BYTES, &bytes);
    }
    if (*error)
        return NULL;
    return encoding_decode(host->arena, str_copy(host->arena, path), &bytes,
                           diagnostics ? diagnostics : diagnostics_new(host->arena));
}

static const Value *read_manifest(Host *host, const char *directory) {
    const char *path = path_join(host->arena, directory, "package.json");
    if (!host_is_archived(host, path)) {
        const Manifest *manifest = finder_manifest(&host->finder, directory);
        return manifest ? manifest->value : NULL;
    }
    int error;
    const Source *source = host_read(host, path, NULL, &error);
    return source ? json_read_text(host->arena, source->text) : NULL;
}

// The name under which the directory is installed, if it is the top of an installed package.
static const char *installed_name(const char *directory) {
    const char *name = NULL;
    for (const char *at = directory; (at = strstr(at, "/node_modules/")); at++)
        name = at + strlen("/node_modules/");
    const char *slash = name ? strchr(name, '/') : NULL;
    if (name && name[0] == '@')
        return slash && !strchr(slash + 1, '/') ? name : NULL;
    return slash ? NULL : name;
}

static const Package *package_of(Host *host, const char *directory) {
    Package *package = map_get(&host->packages, directory);
    if (package)
        return package;
    bool installed = strstr(directory, "/node_modules/") != NULL;
    const char *name = installed_name(directory);
    const Value *manifest = name || !installed ? read_manifest(host, directory) : NULL;
    name = name ? name : value_get_text(manifest, "name");
    if (name) {
        package = NEW(host->arena, Package);
        *package =
            (Package){directory, name, value_get_text(manifest, "version"), manifest, installed};
    } else if (str_eq(directory, "/")) {
        package = NEW(host->arena, Package);
    } else {
        package = (Package *)package_of(host, path_parent(host->arena, directory));
    }
    map_put(host->arena, &host->packages, directory, package);
    return package;
}

const Package *host_package(Host *host, const char *file) {
    const char *directory = path_parent(host->arena, file);
    // A package can be a single file: node_modules/name.js.
    if (!str_eq(path_name(directory), "node_modules"))
        return package_of(host, directory);
    Package *package = NEW(host->arena, Package);
    const char *name = path_name(file);
    name = str_slice(host->arena, name, strlen(name) - strlen(path_extension(name)));
    *package = (Package){str_copy(host->arena, file), name, .installed = true};
    return package;
}

const char *host_real_path(Host *host, const char *path) {
    const char *real = fs_real_path(&host->fs, path);
    return real ? real : path;
}

const char *host_show(const Host *host, const char *path) {
    return path_display(host->arena, host->cwd, path);
}

void host_locate(Host *host, Source *source) {
    if (!source || !source->evaluated || source->located)
        return;
    source->located = true;
    int error;
    const Source *script = host_read(host, source->path, NULL, &error);
    if (!script)
        return;
    source->text = script->text;
    source->length = script->length;
    js_locate(source->arena, source, source->evaluated);
}

Place host_place(Host *host, Site site) {
    host_locate(host, site.source);
    return site_place(site);
}

const char *host_show_source(const Host *host, const Source *source) {
    return source->path ? host_show(host, source->path) : source->label;
}

const char *host_show_site(Host *host, Site site) {
    Place place = host_place(host, site);
    const char *name = site.source ? host_show_source(host, site.source) : "the command line";
    return place.line && place.path ? str_format(host->arena, "%s:%u", name, place.line) : name;
}

const char *package_label(Arena *arena, const Package *package) {
    const char *name = package->name ? package->name : "(no package)";
    return package->version ? str_concat(arena, name, " ", package->version) : name;
}
