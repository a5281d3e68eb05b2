#include "script/memory.h"

#include "base/hash.h"
#include "base/path.h"
#include "script/gather.h"

#include <stdlib.h>
#include <unistd.h>

// Shorter values, such as "1" or "test", turn up in any result by chance.
enum { SHORTEST_SECRET = 8 };

static const char *find_node(Arena *arena, Fs *fs, const char *cwd) {
    const char *path = getenv("PATH");
    Strings directories = str_split(arena, path ? path : "/usr/local/bin:/usr/bin:/bin", ':');
    for (size_t i = 0; i < directories.count; i++) {
        const char *node = path_join(arena, path_resolve(arena, cwd, directories.items[i]), "node");
        if (access(node, X_OK) == 0 && fs_kind(fs, node) == FS_FILE)
            return node;
    }
    return NULL;
}

void memory_open(Memory *memory, Arena *arena, Finder *finder, const EvaluatorSettings *settings) {
    static const char *const read_by_node[] = {"NODE_OPTIONS",           "NODE_PATH",
                                               "NODE_PRESERVE_SYMLINKS", "HOME",
                                               "ASDF_NODEJS_VERSION",    "NODENV_VERSION"};
    *memory = (Memory){.world = {arena, finder, settings->cwd, settings->plug_and_play != NULL},
                       .enabled = !settings->no_cache,
                       .node = find_node(arena, finder->fs, settings->cwd)};
    if (!memory->enabled || !memory->node)
        return;
    Buffer context = {.arena = arena};
    buffer_add(&context, fs_real_path(finder->fs, memory->node));
    for (size_t i = 0; i < COUNT_OF(read_by_node); i++)
        buffer_format(&context, "\n%s", getenv(read_by_node[i]) ? getenv(read_by_node[i]) : "");
    for (size_t i = 0; i < finder->global_directories.count; i++)
        buffer_format(&context, "\n%s", finder->global_directories.items[i]);
    PUSH(arena, memory->also_read, fs_real_path(finder->fs, memory->node));
    if (settings->plug_and_play) {
        buffer_format(&context, "\n%s", settings->plug_and_play);
        PUSH(arena, memory->also_read, settings->plug_and_play);
        PUSH(arena, memory->also_read,
             path_resolve(arena, settings->plug_and_play, "../.pnp.data.json"));
    }
    cache_open(&memory->cache, arena, context.data);
}

void memory_close(Memory *memory) {
    cache_trim(&memory->cache);
    if (memory->auditor)
        auditor_finish(memory->auditor);
}

const char *memory_recall(Memory *memory, Evaluation *evaluation, Audit **audit) {
    Cursor facts;
    if (!memory->enabled)
        return "the cache is off";
    if (!cache_load(&memory->cache, evaluation, &facts))
        return "it is not in the cache";
    const char *reason = facts_check_process(&memory->world, &facts);
    if (!reason) {
        memory->auditor = memory->auditor ? memory->auditor : auditor_new(memory->world.arena);
        *audit = audit_start(memory->auditor, facts);
    }
    return reason;
}

const char *memory_confirm(Memory *memory, Audit *audit) {
    const World *world = &memory->world;
    const char *changed = audit_finish(memory->auditor, audit);
    if (!changed || !*changed)
        return changed ? "its cache entry is damaged" : NULL;
    return str_concat(world->arena, path_display(world->arena, world->cwd, changed), " changed",
                      "");
}

static const char *variable_in_result(const World *world, const Evaluation *evaluation) {
    Strings names = value_texts(world->arena, value_get(evaluation->traits, "variables"));
    for (size_t i = 0; i < names.count; i++) {
        const char *value = getenv(names.items[i]);
        if (value && strlen(value) >= SHORTEST_SECRET && !strstr(evaluation->subject, value) &&
            str_search(evaluation->result, evaluation->result_length, value))
            return str_format(world->arena, "it holds the value of %s", names.items[i]);
    }
    return NULL;
}

// When `node` is a version manager's shim, these files choose the Node that it runs.
static Strings with_version_files(const Memory *memory, const Value *reply) {
    static const char *const names[] = {".node-version", ".nvmrc", ".tool-versions", "mise.toml"};
    Arena *arena = memory->world.arena;
    Strings files = memory->also_read;
    files.capacity = files.count;
    if (str_eq(value_get_text(value_get(reply, "runtime"), "executable"), files.items[0]))
        return files;
    for (const char *at = memory->world.cwd; at; at = path_up(arena, at))
        for (size_t i = 0; i < COUNT_OF(names); i++)
            PUSH(arena, files, path_join(arena, at, names[i]));
    return files;
}

const char *memory_keep(Memory *memory, Evaluation *evaluation, const Value *reply) {
    evaluation->identity = hash_text(evaluation->key, evaluation->influence);
    if (!memory->enabled)
        return NULL;
    if (evaluation->failure)
        evaluation->untracked = "it failed";
    if (!evaluation->untracked)
        evaluation->untracked = variable_in_result(&memory->world, evaluation);
    Buffer facts = {.arena = memory->world.arena};
    if (!evaluation->untracked)
        facts_gather(&memory->world, evaluation, reply, with_version_files(memory, reply), &facts);
    if (evaluation->untracked) {
        evaluation->identity = hash_text("untracked", evaluation->identity);
        return evaluation->untracked;
    }
    int error = cache_store(&memory->cache, evaluation, &facts);
    return error ? str_format(facts.arena, "the cache cannot be written: %s", strerror(error))
                 : NULL;
}
