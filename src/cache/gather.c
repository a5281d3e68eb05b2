// Turns what Node reported of an evaluation into facts.
#include "cache/facts.h"

#include "base/hash.h"
#include "base/path.h"
#include "cache/contents.h"

#include <limits.h>
#include <stdlib.h>

typedef struct {
    const FactContext *context;
    Arena *arena;
    Fs *fs;
    Evaluation *evaluation;
    bool plug_and_play; // packages are found by .pnp.cjs, which is a fact itself
    int64_t started_ns; // no file was read before this
    Buffer *out;
    const char *last_directory; // the path of the group that was written last
    Map scopes;                 // directories whose package.json has been looked for
} Gatherer;

static void forbid_caching(Gatherer *gatherer, const char *path, const char *what) {
    if (!gatherer->evaluation->untracked)
        gatherer->evaluation->untracked =
            str_format(gatherer->context->arena, "%s %s",
                       path_display(gatherer->arena, gatherer->context->cwd, path), what);
}

static bool is_too_new(const Gatherer *gatherer, const FsNode *node) {
    return contents_are_too_new(node->changed_ns, gatherer->started_ns);
}

static void put(Gatherer *gatherer, FactTag tag, const char *name, uint64_t number) {
    buffer_char(gatherer->out, (char)tag);
    record_put_text(gatherer->out, name);
    if (tag == FACT_KIND)
        buffer_char(gatherer->out, (char)number);
    else
        record_put_number(gatherer->out, number);
    gatherer->evaluation->identity += hash_text(name, number + tag);
}

// The identity has the hash and not the stamp, so that it too outlives a reinstall.
static void put_contents(Gatherer *gatherer, const FsNode *file) {
    const char *name = path_name(file->path);
    uint64_t hash = facts_hash_of(gatherer->context, file);
    buffer_char(gatherer->out, FACT_CONTENTS);
    record_put_text(gatherer->out, name);
    record_put_number(gatherer->out, file->stamp);
    record_put_number(gatherer->out, hash);
    gatherer->evaluation->identity += hash_text(name, hash ? hash : file->stamp);
}

static void put_observed(Gatherer *gatherer, FactTag tag, const char *name) {
    put(gatherer, tag, name, fact_observe(gatherer->context, tag, name));
}

// Plug'n'Play spells one package many ways: BASE/__virtual__/NAME/N/REST is REST, N levels above
// BASE.
static const char *physical_path(Gatherer *gatherer, const char *path) {
    path = path_resolve(gatherer->arena, gatherer->context->cwd, path);
    if (!gatherer->plug_and_play)
        return path;
    const char *virtual = strstr(path, "/__virtual__/");
    if (!virtual)
        return path;
    const char *levels = strchr(virtual + strlen("/__virtual__/"), '/');
    if (!levels)
        return path;
    char *rest;
    const char *base = str_slice(gatherer->arena, path, (size_t)(virtual - path));
    for (long up = strtol(levels + 1, &rest, 10); up > 0 && !path_is_root(base); up--)
        base = path_parent(gatherer->arena, base);
    if (*rest == '/')
        rest++;
    return path_resolve(gatherer->arena, base, rest);
}

// The file system is being traced, so asking about a path is what makes it a fact.
static const FsNode *depend_on(Gatherer *gatherer, const char *path) {
    return fs_node(gatherer->fs, physical_path(gatherer, path));
}

// The nearest package.json decides whether a .js file is CommonJS.
static void depend_on_module(Gatherer *gatherer, const char *file) {
    const char *directory = path_parent(gatherer->arena, depend_on(gatherer, file)->path);
    if (map_add(gatherer->arena, &gatherer->scopes, directory))
        finder_scope(gatherer->context->finder, str_copy(gatherer->context->arena, directory));
}

// A lookup is its kind, a directory, a request, what was found or "", and any places to start from.
enum { LOOKUP_DIRECTORY = 1, LOOKUP_REQUEST, LOOKUP_ANSWER, LOOKUP_PLACES };

static Lookup look_up(Gatherer *gatherer, Strings fact, const char *directory) {
    Finder *finder = gatherer->context->finder;
    const char *kind = fact.items[0], *request = fact.items[LOOKUP_REQUEST];
    Strings places = {0};
    for (size_t i = LOOKUP_PLACES; i < fact.count; i++)
        PUSH(gatherer->arena, places, physical_path(gatherer, fact.items[i]));
    if (str_eq(kind, "import"))
        return finder_import(finder, directory, request);
    if (str_ends(kind, " in"))
        return finder_search_folders(finder, places, request);
    if (!places.count)
        return finder_resolve(finder, directory, request);
    Lookup found = {.status = LOOKUP_MISSING};
    for (size_t i = 0; i < places.count && found.status == LOOKUP_MISSING; i++)
        found = finder_search(finder, places.items[i], request);
    return found;
}

// Node does not say which paths it tried, so the same search is made here to learn them. If that
// finds another file than Node did, it may have tried other paths too, and nothing is cached. A
// fact of the kind "search" has no answer to compare with.
static void repeat_lookup(Gatherer *gatherer, Strings fact) {
    const char *request = fact.items[LOOKUP_REQUEST];
    const char *answer = fact.count > LOOKUP_ANSWER ? fact.items[LOOKUP_ANSWER] : "";
    if (*answer)
        answer = depend_on(gatherer, answer)->path;
    if (gatherer->plug_and_play && request[0] != '.')
        return;
    Lookup found = look_up(gatherer, fact, physical_path(gatherer, fact.items[LOOKUP_DIRECTORY]));
    bool agrees = !*answer;
    if (found.path)
        agrees = *answer && path_equal(found.path, answer);
    if (!agrees && !gatherer->plug_and_play && !str_starts(fact.items[0], "search"))
        forbid_caching(gatherer, request, "is found in a way that cannot be repeated");
}

// `seen` is "found" or "missing": what Node saw at the path.
static bool came_or_went(const FsNode *node, const char *seen) {
    if (str_eq(seen, "found"))
        return node->kind == FS_MISSING;
    return node->real != NULL;
}

static void note_file(Gatherer *gatherer, Strings fact) {
    const char *kind = fact.items[0];
    const FsNode *node = depend_on(gatherer, fact.items[1]), *real = node->real;
    bool archived = gatherer->plug_and_play && strstr(node->path, ".zip/");
    if (fact.count > 2 && !archived && !str_eq(kind, "real") && came_or_went(node, fact.items[2]))
        forbid_caching(gatherer, node->path, "came or went while it ran");
    if (str_eq(kind, "real") && real && real != node)
        forbid_caching(gatherer, node->path, "is a link that it steps out of with ..");
    if (real && real->kind == FS_OTHER && str_eq(kind, "read"))
        forbid_caching(gatherer, node->path, "is not a regular file");
    bool is_listed = real && real->kind == FS_DIRECTORY && str_eq(kind, "list");
    if (!real || !(is_listed || str_eq(kind, "times")))
        return;
    if (is_too_new(gatherer, real))
        forbid_caching(gatherer, real->path, "changed too recently to trust");
    put_observed(gatherer, is_listed ? FACT_LISTING : FACT_TIMES, real->path);
}

static void note_fact(Gatherer *gatherer, Strings fact) {
    const char *kind = fact.items[0], *name = fact.count > 1 ? fact.items[1] : "";
    if (str_eq(kind, "variable"))
        put_observed(gatherer, FACT_VARIABLE, name);
    else if (str_eq(kind, "defined"))
        put_observed(gatherer, FACT_DEFINED, name);
    else if (str_eq(kind, "names"))
        put_observed(gatherer, FACT_NAMES, name);
    else if (str_eq(kind, "directory"))
        put_observed(gatherer, FACT_CWD, "");
    else if (str_eq(kind, "period"))
        put(gatherer, FACT_PERIOD, name, true);
    else if (str_among(kind, WORDS("import", "lookup", "lookup in", "search", "search in")) &&
             fact.count > LOOKUP_REQUEST)
        repeat_lookup(gatherer, fact);
    else if (fact.count > 1)
        note_file(gatherer, fact);
}

static void note_facts(Gatherer *gatherer, const Value *facts, bool probes) {
    for (size_t i = 0; i < value_count(facts); i++) {
        Strings fact = value_texts(gatherer->arena, facts->items[i].value);
        if (fact.count && str_eq(fact.items[0], "probe") == probes)
            note_fact(gatherer, fact);
    }
}

typedef struct {
    const FsNode *node;
    bool contents; // they were read, not only probed
} UsedPath;

typedef LIST(UsedPath) UsedPaths;

// Checking the directory's stamp takes one system call, and spares one for each name that was only
// probed. So it is recorded when there are at least two of those.
static void put_directory(Gatherer *gatherer, const UsedPaths *group) {
    const FsNode *directory = group->items[0].node->parent;
    const char *path = directory->path;
    if (!directory->parent) // a root is written without its slash
        path = str_slice(gatherer->arena, path, strlen(path) - 1);
    size_t shared = 0, names = 0;
    while (shared < UCHAR_MAX && path[shared] && path[shared] == gatherer->last_directory[shared])
        shared++;
    for (size_t i = 0; i < group->count; i++)
        if (!group->items[i].contents)
            names++;
    uint64_t stamp = 0;
    if (names >= 2 && directory->parent && !is_too_new(gatherer, directory))
        stamp = directory->stamp;
    buffer_write(gatherer->out, (char[]){FACT_GROUP, (char)shared}, 2);
    record_put_text(gatherer->out, path + shared);
    record_put_number(gatherer->out, stamp);
    gatherer->last_directory = path;
}

static void put_group(Gatherer *gatherer, const UsedPaths *group) {
    put_directory(gatherer, group);
    for (size_t i = 0; i < group->count; i++) {
        const FsNode *node = group->items[i].node;
        const char *name = path_name(node->path);
        if ((group->items[i].contents || node->kind == FS_LINK) && is_too_new(gatherer, node))
            forbid_caching(gatherer, node->path, "changed too recently to trust");
        if (group->items[i].contents)
            put_contents(gatherer, node);
        else if (node->kind == FS_LINK)
            put(gatherer, FACT_LINK, name, hash_text(node->link, 0));
        else
            put(gatherer, FACT_KIND, name, node->kind);
    }
}

static void put_paths(Gatherer *gatherer, FsNodes nodes, size_t read_count) {
    Map groups = {0};
    for (size_t i = 0; i < nodes.count; i++) {
        const FsNode *node = nodes.items[i], *parent = node->parent;
        // A path below a link is another spelling of one that is in the list too. A path below
        // something that is no directory stays missing for as long as the fact about that holds.
        if (!parent || parent->real != parent || parent->kind != FS_DIRECTORY)
            continue;
        UsedPaths *group = MAP_ENSURE(gatherer->arena, &groups, parent->path, UsedPaths);
        PUSH(gatherer->arena, *group, (UsedPath){node, i < read_count && node->kind == FS_FILE});
    }
    for (size_t i = 0; i < groups.count; i++)
        put_group(gatherer, groups.items[i].value);
}

// Records which Node ran the job. A question about a flat config needs none of this, because it is
// asked only after the config, whose entry has it.
static void note_runtime(Gatherer *gatherer, const Value *runtime, Strings also_read) {
    const char *executable = value_get_text(runtime, "executable");
    if (gatherer->evaluation->kind == JOB_FLAT_QUESTION || !executable)
        return;
    for (size_t i = 0; i < also_read.count; i++)
        depend_on(gatherer, also_read.items[i]);
    if (depend_on(gatherer, executable)->real !=
        fs_node(gatherer->fs, gatherer->context->launch->program)->real)
        put_observed(gatherer, FACT_VERSION, "");
}

// Lookups are repeated as the Node that ran the job makes them.
static void adopt_node_settings(Finder *finder, const char *cwd, const Value *runtime) {
    Strings folders = value_texts(finder->arena, value_get(runtime, "globalFolders"));
    for (size_t i = 0; i < folders.count; i++)
        folders.items[i] = path_resolve(finder->arena, cwd, folders.items[i]);
    finder->global_directories = folders;
    finder->conditions.module_sync = value_truthy(value_get(runtime, "requiresModules"));
}

void facts_gather(const FactContext *context, Evaluation *evaluation, const Value *reply,
                  Strings also_read, Buffer *out) {
    const Value *runtime = value_get(reply, "runtime"), *facts = value_get(reply, "facts");
    const Value *started = value_get(runtime, "started");
    Finder *finder = context->finder, before = *finder;
    Gatherer gatherer = {.context = context,
                         .arena = context->arena,
                         .fs = finder->fs,
                         .evaluation = evaluation,
                         .plug_and_play = context->launch->eslint.plug_and_play != NULL,
                         .out = out,
                         .last_directory = ""};
    if (value_is(started, VALUE_NUMBER) && started->number > 0 && started->number < 9e12)
        gatherer.started_ns = (int64_t)started->number * 1000000;

    FsNodes nodes = {0};
    adopt_node_settings(finder, context->cwd, runtime);
    fs_trace(gatherer.fs, &nodes);
    note_runtime(&gatherer, runtime, also_read);
    Strings modules = evaluation_modules(gatherer.arena, evaluation);
    for (size_t i = 0; i < modules.count; i++)
        depend_on_module(&gatherer, modules.items[i]);
    // The nodes that come first are those whose contents count, so the probes are noted last.
    note_facts(&gatherer, facts, false);
    size_t read_count = nodes.count;
    note_facts(&gatherer, facts, true);
    fs_trace(gatherer.fs, NULL);
    finder->global_directories = before.global_directories;
    finder->conditions = before.conditions;
    put_paths(&gatherer, nodes, read_count);
}
