#include "script/cache_gather.h"

#include "base/hash.h"
#include "base/path.h"

#include <stdlib.h>

// A file's ctime comes from a clock that ticks at least every 10 ms, or every 2 s on file systems
// that keep whole seconds. Within a tick, a second change would leave the stamp as it was.
static const int64_t FINE_TICK_NS = 11000000, COARSE_TICK_NS = 2000000000;

typedef struct {
    const Surroundings *around;
    Arena *arena;
    Fs *fs;
    Evaluation *evaluation;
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
    const char *virtual = g->around->plug_and_play ? strstr(path, "/__virtual__/") : NULL;
    const char *levels = virtual ? strchr(virtual + strlen("/__virtual__/"), '/') : NULL;
    if (!levels)
        return path;
    char *rest;
    const char *base = str_slice(g->arena, path, (size_t)(virtual - path));
    for (long up = strtol(levels + 1, &rest, 10); up > 0 && !str_eq(base, "/"); up--)
        base = path_parent(g->arena, base);
    return path_resolve(g->arena, base, rest + (*rest == '/'));
}

static const FsNode *touch(Gatherer *g, const char *path) {
    return fs_node(g->fs, physical(g, path[0] == '/' ? path : "/"));
}

// The nearest package.json decides whether a .js file is CommonJS.
static void touch_module(Gatherer *g, const char *file) {
    const char *directory = path_parent(g->arena, touch(g, file)->path);
    if (map_add(g->arena, &g->scopes, directory))
        finder_scope(g->around->finder, str_copy(g->around->arena, directory));
}

// Node does not say which paths it tried, so the same search is made here. If that ends elsewhere,
// the two do not agree on what matters.
static void repeat_lookup(Gatherer *g, Strings fact) {
    Finder *finder = g->around->finder;
    const char *directory = physical(g, fact.items[1]), *request = fact.items[2];
    bool has_answer = fact.count > 3;
    if (has_answer && *fact.items[3])
        touch(g, fact.items[3]);
    if (directory[0] != '/' || (g->around->plug_and_play && request[0] != '.'))
        return;
    Lookup found = fact.count > 4 ? (Lookup){.status = LOOKUP_MISSING}
                                  : finder_resolve(finder, directory, request);
    for (size_t i = 4; i < fact.count && found.status == LOOKUP_MISSING; i++)
        found = finder_search(finder, fact.items[i], request);
    if (has_answer && !g->around->plug_and_play &&
        !str_eq(found.path ? found.path : "", fact.items[3]))
        distrust(g, request, "is found in a way that cannot be repeated");
}

static void note_file(Gatherer *g, Strings fact) {
    const char *kind = fact.items[0];
    const FsNode *node = touch(g, fact.items[1]), *real = node->real;
    bool archived = g->around->plug_and_play && strstr(node->path, ".zip/");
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
    else if ((str_eq(kind, "lookup") || str_eq(kind, "search")) && fact.count > 2)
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

// The directory's stamp is worth its own lstat only if it can spare more than one.
static void put_directory(Gatherer *g, const Group *group) {
    const FsNode *directory = group->items[0].node->parent;
    const char *path = directory->parent ? directory->path : "";
    size_t shared = 0, names = 0;
    while (shared < UCHAR_MAX && path[shared] && path[shared] == g->last_directory[shared])
        shared++;
    for (size_t i = 0; i < group->count; i++)
        names += !group->items[i].contents;
    buffer_write(g->out, (char[]){FACT_GROUP, (char)shared}, 2);
    record_put_text(g->out, path + shared);
    record_put_number(g->out, names < 2 || is_too_new(g, directory) ? 0 : directory->stamp);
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
            put(g, FACT_LINK, name, hash_bytes(node->link, strlen(node->link), 0));
        else
            put(g, FACT_KIND, name, node->kind);
    }
}

static void put_paths(Gatherer *g, FsNodes nodes, size_t read_count) {
    Map groups = {0};
    for (size_t i = 0; i < nodes.count; i++) {
        const FsNode *node = nodes.items[i], *parent = node->parent;
        if (!parent || parent->real != parent || parent->kind != FS_DIRECTORY)
            continue; // what is said of its parent settles it
        Group *group = MAP_ENSURE(g->arena, &groups, parent->path, Group);
        PUSH(g->arena, *group, (Touched){node, i < read_count && node->kind == FS_FILE});
    }
    for (size_t i = 0; i < groups.count; i++)
        put_group(g, groups.items[i].value);
}

void facts_gather(const Surroundings *around, Evaluation *evaluation, const Value *reply,
                  Strings also_read, Buffer *out) {
    const Value *runtime = value_get(reply, "runtime"), *facts = value_get(reply, "facts");
    const Value *started = value_get(runtime, "started");
    Arena *arena = around->arena;
    Gatherer g = {around, arena, around->finder->fs, evaluation, .out = out, .last_directory = ""};
    if (value_is(started, VALUE_NUMBER) && started->number > 0 && started->number < 9e12)
        g.started_ns = (int64_t)started->number * 1000000;

    FsNodes nodes = {0};
    bool module_sync = around->finder->module_sync;
    around->finder->module_sync = value_truthy(value_get(runtime, "requiresModules"));
    fs_trace(g.fs, &nodes);
    Strings lists[] = {also_read, value_texts(arena, value_get(runtime, "executable")),
                       value_texts(arena, value_get(runtime, "preloaded"))};
    for (size_t i = 0; i < COUNT_OF(lists); i++)
        for (size_t j = 0; j < lists[i].count; j++)
            touch(&g, lists[i].items[j]);
    Strings modules = evaluation_modules(arena, evaluation);
    for (size_t i = 0; i < modules.count; i++)
        touch_module(&g, modules.items[i]);
    note_facts(&g, facts, false);
    size_t read_count = nodes.count;
    note_facts(&g, facts, true);
    fs_trace(g.fs, NULL);
    around->finder->module_sync = module_sync;
    put_paths(&g, nodes, read_count);
}
