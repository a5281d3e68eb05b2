#include "host/culprit.h"

#include "base/path.h"
#include "host/peers.h"
#include "packages/manager.h"
#include "packages/semver.h"

#include <stdlib.h>

// Whether the file is part of ESLint, or of something that only loads or combines configs.
static bool is_go_between(const Package *package, const char *file) {
    if (str_eq(package->name, "typescript-eslint"))
        return str_eq(path_name(file), "config-helper.js");
    return str_among(package->name,
                     WORDS("eslint", "@eslint/compat", "@eslint/config-array",
                           "@eslint/config-helpers", "@eslint/eslintrc", "@eslint/object-schema",
                           "@eslint/plugin-kit", "@humanwhocodes/config-array",
                           "@eslint-community/eslint-utils", "eslint-utils", "eslint-scope",
                           "@typescript-eslint/utils", "eslint-flat-config-utils", "jiti"));
}

static bool is_about_eslint(const char *name) {
    return name && strstr(name, "eslint");
}

size_t culprit_among(Host *host, Strings files) {
    size_t library = files.count; // the outermost so far that no go-between called
    for (size_t i = 0; i < files.count; i++) {
        const Package *package = host_package(host, files.items[i]);
        if (!package->installed)
            return library < i ? library : i;
        if (is_go_between(package, files.items[i]))
            library = files.count;
        else if (is_about_eslint(package->name))
            return i;
        else
            library = i;
    }
    return library;
}

// A package, and the one that depends on it.
typedef struct RouteStep {
    const Package *package;
    const struct RouteStep *from; // NULL for the project itself
} RouteStep;

typedef struct {
    Host *host;
    const Package *culprit;
    LIST(const RouteStep *) queue;
    Map seen; // the directories of the packages in it
} RouteSearch;

// Plugins come with the packages that the project lists, and from there on with others that are
// about ESLint. So the rest of node_modules need not be read.
static void queue_dependencies(RouteSearch *search, const RouteStep *step, const char *key) {
    Arena *arena = search->host->arena;
    Strings names = value_keys(arena, value_get(step->package->manifest, key));
    for (size_t i = 0; i < names.count; i++) {
        const char *name = names.items[i];
        if (step->from && !is_about_eslint(name) && !str_eq(name, search->culprit->name))
            continue;
        const Package *found = peers_find(search->host, step->package, name);
        if (!found || !found->directory || !map_add(arena, &search->seen, found->directory))
            continue;
        RouteStep *next = NEW(arena, RouteStep);
        *next = (RouteStep){.package = found, .from = step};
        PUSH(arena, search->queue, next);
    }
}

// The shortest route from the project in `directory`, by its last step; or NULL.
static const RouteStep *find_route(Host *host, const char *directory, const Package *culprit) {
    RouteSearch search = {.host = host, .culprit = culprit};
    Package *project = NEW(host->arena, Package);
    project->directory = manager_directory(&host->finder, directory);
    project->manifest = host_manifest(host, project->directory);
    RouteStep *start = NEW(host->arena, RouteStep);
    start->package = project;
    queue_dependencies(&search, start, "devDependencies");
    queue_dependencies(&search, start, "dependencies");
    for (size_t i = 0; i < search.queue.count; i++) {
        const RouteStep *step = search.queue.items[i];
        if (path_equal(step->package->directory, culprit->directory))
            return step;
        queue_dependencies(&search, step, "dependencies");
    }
    return NULL;
}

const Package *culprit_note_route(Host *host, Diagnostic *diagnostic, const Package *culprit) {
    Arena *arena = host->arena;
    const RouteStep *step = find_route(host, host->cwd, culprit);
    if (!step)
        step = find_route(host, culprit->directory, culprit);
    const Package *listed = culprit;
    const char *route = NULL;
    // A package of the user's own workspace is theirs to edit, so the route starts after it.
    for (; step && step->from->package->installed; step = step->from) {
        listed = step->from->package;
        const char *label = package_label(arena, listed);
        route = route ? str_concat(arena, label, " > ", route) : label;
    }
    if (route)
        diag_note(diagnostic, "%s comes with %s.", package_label(arena, culprit), route);
    return listed;
}

static const char *upgrade_command(Host *host, const Package *package) {
    const char *directory = peers_project_of(host, package);
    const char *command = peers_command_in(
        host, directory,
        manager_add_range_command(&host->finder, directory, package->name, "latest"));
    return command ? str_concat(host->arena, " (", command, ")") : "";
}

static const char *alternative(Host *host, const char *otherwise) {
    return otherwise ? str_concat(host->arena, "; or ", otherwise, "") : "";
}

// Whether the range ends before this version, so that no later ESLint would meet it.
static bool is_left_behind(Arena *arena, const char *range, const char *version) {
    enum { MAJORS_AHEAD = 4 };
    if (!range || !version || semver_satisfies(version, range) != RANGE_UNMET)
        return false;
    long major = strtol(version, NULL, 10);
    for (long later = major; later <= major + MAJORS_AHEAD; later++)
        if (semver_satisfies(str_format(arena, "%ld.999.0", later), range) == RANGE_MET)
            return false;
    return true;
}

bool culprit_advise_on_peers(Host *host, Diagnostic *diagnostic, const Package *culprit,
                             const Package *eslint, const char *otherwise) {
    const char *range = value_get_text(value_get(culprit->manifest, "peerDependencies"), "eslint");
    if (range && !eslint)
        eslint = peers_find(host, culprit, "eslint");
    if (!eslint || !is_left_behind(host->arena, range, eslint->version)) {
        if (!peers_explain_version(host, diagnostic, culprit, eslint) &&
            !peers_explain_all(host, diagnostic, culprit))
            return false;
        culprit_note_route(host, diagnostic, culprit);
        return true;
    }
    diag_note(diagnostic, "Cause: %s needs eslint %s, and this is ESLint %s.",
              package_label(host->arena, culprit), range, eslint->version);
    const Package *listed = culprit_note_route(host, diagnostic, culprit);
    diag_help(diagnostic, "upgrade %s to a version for ESLint %ld%s%s; or stay on ESLint %s",
              listed->name, strtol(eslint->version, NULL, 10), upgrade_command(host, listed),
              alternative(host, otherwise), range);
    diagnostic->help_is_outside = true;
    return true;
}

void culprit_advise(Host *host, Diagnostic *diagnostic, const Package *culprit,
                    const Package *eslint, const char *otherwise) {
    if (culprit_advise_on_peers(host, diagnostic, culprit, eslint, otherwise))
        return;
    const Package *listed = culprit_note_route(host, diagnostic, culprit);
    diag_help(diagnostic, "try a newer version of %s%s%s", listed->name,
              upgrade_command(host, listed), alternative(host, otherwise));
    diagnostic->help_is_outside = true;
}
