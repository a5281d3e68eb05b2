#include "query/short_paths.h"

#include "base/fs.h"
#include "base/path.h"
#include "syntax/json_read.h"

#define PACKAGES "node_modules/"
#define AROUND_A_PATH " \t\n\"'`()<>,:"

enum { LARGEST_MANIFEST = 1 << 20 };

// A package's directory in a store: node_modules/.pnpm/react@19.0.0/node_modules/react.
typedef struct {
    const char *path;  // as the document has it
    const char *store; // its first part: "node_modules/.pnpm"
    const char *name;  // its last part: "react"
    const char *shown; // NULL if it has no shorter name
    bool opens;        // `shown` is a path to the same directory
} StoredPackage;

typedef struct {
    Arena *arena;
    const char *cwd;
    Fs fs;
    Map packages; // StoredPackage by its path
} StoreSearch;

// What follows the first directory of a path, or NULL if it has none.
static const char *after_directory(const char *path) {
    size_t length = strcspn(path, "/ \n");
    return length && path[length] == '/' ? path + length + 1 : NULL;
}

// `at` is at a "node_modules/." in the text. pnpm, Bun, Deno and Yarn give their stores one shape.
static void add_package(StoreSearch *search, const char *text, const char *at) {
    const char *entry = after_directory(at + strlen(PACKAGES));
    const char *inner = entry ? after_directory(entry) : NULL;
    if (!inner || !str_starts(inner, PACKAGES))
        return;
    const char *name = inner + strlen(PACKAGES);
    const char *end = *name == '@' ? after_directory(name) : name;
    if (!end)
        return;
    end += strcspn(end, "/" AROUND_A_PATH);
    while (at > text && !str_has_char(AROUND_A_PATH, at[-1]))
        at--;
    if (map_get_bytes(&search->packages, at, (size_t)(end - at)))
        return;
    Arena *arena = search->arena;
    StoredPackage *package = NEW(arena, StoredPackage);
    *package = (StoredPackage){.path = str_slice(arena, at, (size_t)(end - at)),
                               .store = str_slice(arena, at, (size_t)(entry - 1 - at)),
                               .name = str_slice(arena, name, (size_t)(end - name))};
    map_put(arena, &search->packages, package->path, package);
}

static void add_packages(StoreSearch *search, const Value *value) {
    const char *text = value_text(value);
    for (const char *at = text; at && (at = strstr(at, PACKAGES ".")); at++)
        add_package(search, text, at);
    for (size_t i = 0; i < value_count(value); i++)
        add_packages(search, value->items[i].value);
}

// The nearest link to the package: the project's own, or the one that the store keeps for all.
static const char *find_link(StoreSearch *search, const StoredPackage *package, const char *real) {
    Arena *arena = search->arena;
    const char *store = path_resolve(arena, search->cwd, package->store);
    Strings directories = {0};
    for (const char *at = search->cwd; at; at = path_up(arena, at))
        PUSH(arena, directories, at);
    PUSH(arena, directories, path_parent(arena, path_parent(arena, store)));
    PUSH(arena, directories, store);
    for (size_t i = 0; i < directories.count; i++) {
        const char *link =
            path_join(arena, directories.items[i], str_concat(arena, PACKAGES, package->name, ""));
        if (str_eq(fs_real_path(&search->fs, link), real))
            return path_display(arena, search->cwd, link);
    }
    return NULL;
}

// "react@19.0.0", or NULL if the package does not give its version.
static const char *name_with_version(StoreSearch *search, const char *name, const char *directory) {
    Buffer text = {.arena = search->arena};
    if (fs_read(&search->fs, path_join(search->arena, directory, "package.json"), LARGEST_MANIFEST,
                &text))
        return NULL;
    const char *version =
        value_get_text(json_read_text(search->arena, buffer_text(&text)), "version");
    return version ? str_concat(search->arena, name, "@", version) : NULL;
}

static void shorten(StoreSearch *search, StoredPackage *package) {
    const char *real =
        fs_real_path(&search->fs, path_resolve(search->arena, search->cwd, package->path));
    if (!real)
        return;
    package->shown = find_link(search, package, real);
    package->opens = package->shown != NULL;
    if (!package->opens)
        package->shown = name_with_version(search, package->name, real);
}

void describe_short_paths(Arena *arena, const char *cwd, Value *document) {
    StoreSearch search = {.arena = arena, .cwd = cwd, .fs = {.arena = arena}};
    add_packages(&search, document);
    Map uses = {0}; // how many packages would be shown by each name
    for (size_t i = 0; i < search.packages.count; i++) {
        StoredPackage *package = search.packages.items[i].value;
        shorten(&search, package);
        if (package->shown)
            ++*MAP_ENSURE(arena, &uses, package->shown, size_t);
    }
    Value *list = value_new(arena, VALUE_ARRAY);
    for (size_t i = 0; i < search.packages.count; i++) {
        const StoredPackage *package = search.packages.items[i].value;
        // Two installs of one version differ only in their paths, so those stay whole.
        if (!package->shown ||
            (!package->opens && *MAP_ENSURE(arena, &uses, package->shown, size_t) > 1))
            continue;
        Value *out = value_add(arena, list, NULL, VALUE_OBJECT);
        value_set_text(arena, out, "path", package->path);
        value_set_text(arena, out, "shown", package->shown);
        value_set_boolean(arena, out, "opens", package->opens);
    }
    if (list->count)
        value_set(arena, document, "shortPaths", list);
}
