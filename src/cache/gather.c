#include "cache/gather.h"

#include "base/hash.h"
#include "base/path.h"

#include <limits.h>
#include <stdlib.h>

// A file's ctime comes from a clock that ticks at least every 10 ms (16 ms on Windows), or every 2
// s on file systems that keep whole seconds. Within a tick, a second change would leave the stamp
// as it was.
static const int64_t FINE_TICK_NS = OS_WINDOWS ? 17000000 : 11000000, COARSE_TICK_NS = 2000000000;

typedef struct {
    const Surroundings *around;
    Arena *arena;
    Fs *fs;
    Evaluation *evaluation;
    bool plug_and_play; // packages are found by .pnp.cjs, which is a fact itself
    int64_t started_ns; // no file was read before this
    Buffer *out;
    const char *last_directory; // that was written
    Map scopes;                 // directories whose package.json has been looked for
} Gatherer;

static void distrust(Gatherer *g, const char *path, const char *what) {
    if (!g->evaluation->untracked)
        g->evaluation->untracked = str_format(g->around->arena, "%s %s",
                                              path_display(g->arena, g->around->cwd, path), what);
}

static bool is_too_new(const Gatherer *g, const FsNode *node) {
    int64_t tick = node->changed_ns % 1000000000 ? FINE_TICK_NS : COARSE_TICK_NS;
    return node->changed_ns > g->started_ns - tick;
}

static void put(Gatherer *g, FactTag tag, const char *name, uint64_t number) {
    buffer_char(g->out, (char)tag);
    record_put_text(g->out, name);
    if (tag == FACT_KIND)
        buffer_char(g->out, (char)number);
    else
        record_put_number(g->out, number);
    g->evaluation->identity += hash_text(name, number + tag);
}

static void put_observed(Gatherer *g, FactTag tag, const char *name) {
    put(g, tag, name, fact_observe(g->around, tag, name));
}

// Plug'n'Play spells one package many ways: BASE/__virtual__/NAME/N/REST is REST, N levels above
// BASE.
static const char *physical(Gatherer *g, const char *path) {
    path = path_resolve(g->arena, g->around->cwd, path);
    const char *virtual = g->plug_and_play ? strstr(path, "/__virtual__/") : NULL;
    const char *levels = virtual ? strchr(virtual + strlen("/__virtual__/"), '/') : NULL;
    if (!levels)
        return path;
    char *rest;
    const char *base = str_slice(g->arena, path, (size_t)(virtual - path));
    for (long up = strtol(levels + 1, &rest, 10); up > 0 && !path_is_root(base); up--)
        base = path_parent(g->arena, base);
    return path_resolve(g->arena, base, rest + (*rest == '/'));
}

static const FsNode *touch(Gatherer *g, const char *path) {
    return fs_node(g->fs, physical(g, path));
}

// The nearest package.json decides whether a .js file is CommonJS.
static void touch_module(Gatherer *g, const char *file) {
    const char *directory = path_parent(g->arena, touch(g, file)->path);
    if (map_add(g->arena, &g->scopes, directory))
        finder_scope(g->around->finder, str_copy(g->around->arena, directory));
}

// A lookup is its kind, a directory, a request, what was found or "", and any places to start from.
enum { LOOKUP_DIRECTORY = 1, LOOKUP_REQUEST, LOOKUP_ANSWER, LOOKUP_PLACES };

static Lookup look_up(Gatherer *g, Strings fact, const char *directory) {
    Finder *finder = g->around->finder;
    const char *kind = fact.items[0], *request = fact.items[LOOKUP_REQUEST];
    Strings places = {0};
    for (size_t i = LOOKUP_PLACES; i < fact.count; i++)
        PUSH(g->arena, places, physical(g, fact.items[i]));
    if (str_eq(kind, "import"))
        return finder_import(finder, directory, request);
    if (str_ends(kind, " in"))
        return finder_search_folders(finder, places, request);
    Lookup found = places.count ? (Lookup){.status = LOOKUP_MISSING}
                                : finder_resolve(finder, directory, request);
    for (size_t i = 0; i < places.count && found.status == LOOKUP_MISSING; i++)
        found = finder_search(finder, places.items[i], request);
    return found;
}

// Node does not say which paths it tried, so the same search is made here. If that ends elsewhere,
// the two do not agree on what matters. A "search" does not say where it ended.
static void repeat_lookup(Gatherer *g, Strings fact) {
    const char *request = fact.items[LOOKUP_REQUEST];
    const char *answer = fact.count > LOOKUP_ANSWER ? fact.items[LOOKUP_ANSWER] : "";
    if (*answer)
        answer = touch(g, answer)->path;
    if (g->plug_and_play && request[0] != '.')
        return;
    Lookup found = look_up(g, fact, physical(g, fact.items[LOOKUP_DIRECTORY]));
    bool agrees = found.path ? *answer && path_equal(found.path, answer) : !*answer;
    if (!agrees && !g->plug_and_play && !str_starts(fact.items[0], "search"))
        distrust(g, request, "is found in a way that cannot be repeated");
}

static void note_file(Gatherer *g, Strings fact) {
    const char *kind = fact.items[0];
    const FsNode *node = touch(g, fact.items[1]), *real = node->real;
    bool archived = g->plug_and_play && strstr(node->path, ".zip/");
    if (fact.count > 2 && !archived &&
        (str_eq(fact.items[2], "found") ? node->kind == FS_MISSING : real != NULL) &&
        !str_eq(kind, "real"))
        distrust(g, node->path, "came or went while it ran");
    if (str_eq(kind, "real") && real && real != node)
        distrust(g, node->path, "is a link that it steps out of with ..");
    if (real && real->kind == FS_OTHER && str_eq(kind, "read"))
        distrust(g, node->path, "is not a regular file");
    if (!real || real->kind != FS_DIRECTORY || !(str_eq(kind, "list") || str_eq(kind, "times")))
        return;
    if (is_too_new(g, real))
        distrust(g, real->path, "changed too recently to trust");
    put_observed(g, str_eq(kind, "list") ? FACT_LISTING : FACT_TIMES, real->path);
}

static void note_fact(Gatherer *g, Strings fact) {
    const char *kind = fact.items[0], *name = fact.count > 1 ? fact.items[1] : "";
    if (str_eq(kind, "variable"))
        put_observed(g, FACT_VARIABLE, name);
    else if (str_eq(kind, "defined"))
        put_observed(g, FACT_DEFINED, name);
    else if (str_eq(kind, "names"))
        put_observed(g, FACT_NAMES, name);
    else if (str_eq(kind, "directory"))
        put_observed(g, FACT_CWD, "");
    else if (str_eq(kind, "period"))
        put(g, FACT_PERIOD, name, true);
    else if (str_among(kind, WORDS("import", "lookup", "lookup in", "search", "search in")) &&
             fact.count > LOOKUP_REQUEST)
        repeat_lookup(g, fact);
    else if (fact.count > 1)
        note_file(g, fact);
}

static void note_facts(Gatherer *g, const Value *facts, bool probes) {
    for (size_t i = 0; i < value_count(facts); i++) {
        Strings fact = value_texts(g->arena, facts->items[i].value);
        if (fact.count && str_eq(fact.items[0], "probe") == probes)
            note_fact(g, fact);
    }
}

typedef struct {
    const FsNode *node;
    bool contents; // they were read, not only probed
} Touched;

typedef LIST(Touched) Group;

// Checking the directory's stamp takes one system call, and spares one for each name that was only
// probed. So it is recorded when there are at least two of those.
static void put_directory(Gatherer *g, const Group *group) {
    const FsNode *directory = group->items[0].node->parent;
    const char *path = directory->parent
                           ? directory->path
                           : str_slice(g->arena, directory->path, strlen(directory->path) - 1);
    size_t shared = 0, names = 0;
    while (shared < UCHAR_MAX && path[shared] && path[shared] == g->last_directory[shared])
        shared++;
    for (size_t i = 0; i < group->count; i++)
        names += !group->items[i].contents;
    buffer_write(g->out, (char[]){FACT_GROUP, (char)shared}, 2);
    record_put_text(g->out, path + shared);
    record_put_number(
        g->out, names < 2 || !directory->parent || is_too_new(g, directory) ? 0 : directory->stamp);
    g->last_directory = path;
}

static void put_group(Gatherer *g, const Group *group) {
    put_directory(g, group);
    for (size_t i = 0; i < group->count; i++) {
        const FsNode *node = group->items[i].node;
        const char *name = path_name(node->path);
        if ((group->items[i].contents || node->kind == FS_LINK) && is_too_new(g, node))
            distrust(g, node->path, "changed too recently to trust");
        if (group->items[i].contents)
            put(g, FACT_CONTENTS, name, node->stamp);
        else if (node->kind == FS_LINK)
            put(g, FACT_LINK, name, hash_text(node->link, 0));
        else
            put(g, FACT_KIND, name, node->kind);
    }
}

static void put_paths(Gatherer *g, FsNodes nodes, size_t read_count) {
    Map groups = {0};
    for (size_t i = 0; i < nodes.count; i++) {
        const FsNode *node = nodes.items[i], *parent = node->parent;
        // Below a link, a path is another spelling of one that is in the list too. Below what is no
        // directory, it is missing for as long as the fact about that holds.
        if (!parent || parent->real != parent || parent->kind != FS_DIRECTORY)
            continue;
        Group *group = MAP_ENSURE(g->arena, &groups, parent->path, Group);
        PUSH(g->arena, *group, (Touched){node, i < read_count && node->kind == FS_FILE});
    }
    for (size_t i = 0; i < groups.count; i++)
        put_group(g, groups.items[i].value);
}

// A question is covered by its config's entry, which has all of this.
static void note_runtime(Gatherer *g, const Value *runtime, Strings also_read) {
    const char *executable = value_get_text(runtime, "executable");
    if (g->evaluation->kind == JOB_FLAT_QUESTION || !executable)
        return;
    for (size_t i = 0; i < also_read.count; i++)
        touch(g, also_read.items[i]);
    if (touch(g, executable)->real != fs_node(g->fs, g->around->launch->program)->real)
        put_observed(g, FACT_VERSION, "");
}

// Lookups are repeated as the Node that ran the job makes them.
static void imitate(Finder *finder, const char *cwd, const Value *runtime) {
    Strings folders = value_texts(finder->arena, value_get(runtime, "globalFolders"));
    for (size_t i = 0; i < folders.count; i++)
        folders.items[i] = path_resolve(finder->arena, cwd, folders.items[i]);
    finder->global_directories = folders;
    finder->conditions.module_sync = value_truthy(value_get(runtime, "requiresModules"));
}

void facts_gather(const Surroundings *around, Evaluation *evaluation, const Value *reply,
                  Strings also_read, Buffer *out) {
    const Value *runtime = value_get(reply, "runtime"), *facts = value_get(reply, "facts");
    const Value *started = value_get(runtime, "started");
    Finder *finder = around->finder, before = *finder;
    Gatherer g = {.around = around,
                  .arena = around->arena,
                  .fs = finder->fs,
                  .evaluation = evaluation,
                  .plug_and_play = around->launch->eslint.plug_and_play != NULL,
                  .out = out,
                  .last_directory = ""};
    if (value_is(started, VALUE_NUMBER) && started->number > 0 && started->number < 9e12)
        g.started_ns = (int64_t)started->number * 1000000;

    FsNodes nodes = {0};
    imitate(finder, around->cwd, runtime);
    fs_trace(g.fs, &nodes);
    note_runtime(&g, runtime, also_read);
    Strings modules = evaluation_modules(g.arena, evaluation);
    for (size_t i = 0; i < modules.count; i++)
        touch_module(&g, modules.items[i]);
    // The nodes that come first are those whose contents count, so the probes are noted last.
    note_facts(&g, facts, false);
    size_t read_count = nodes.count;
    note_facts(&g, facts, true);
    fs_trace(g.fs, NULL);
    finder->global_directories = before.global_directories;
    finder->conditions = before.conditions;
    put_paths(&g, nodes, read_count);
}
