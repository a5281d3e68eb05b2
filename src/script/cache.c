#include "script/cache.h"

#include "base/hash.h"
#include "base/path.h"
#include "script/cache_gather.h"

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

void cache_open(Cache *cache, Arena *arena, Finder *finder, const EvaluatorSettings *settings) {
    static const char *const read_by_node[] = {"NODE_OPTIONS",           "NODE_PATH",
                                               "NODE_PRESERVE_SYMLINKS", "HOME",
                                               "ASDF_NODEJS_VERSION",    "NODENV_VERSION"};
    *cache = (Cache){.around = {arena, finder, settings->cwd, settings->plug_and_play != NULL},
                     .enabled = !settings->no_cache,
                     .node = find_node(arena, finder->fs, settings->cwd)};
    if (!cache->enabled || !cache->node)
        return;
    Buffer context = {.arena = arena};
    buffer_add(&context, fs_real_path(finder->fs, cache->node));
    for (size_t i = 0; i < COUNT_OF(read_by_node); i++)
        buffer_format(&context, "\n%s", getenv(read_by_node[i]) ? getenv(read_by_node[i]) : "");
    for (size_t i = 0; i < finder->global_directories.count; i++)
        buffer_format(&context, "\n%s", finder->global_directories.items[i]);
    PUSH(arena, cache->also_read, fs_real_path(finder->fs, cache->node));
    if (settings->plug_and_play) {
        buffer_format(&context, "\n%s", settings->plug_and_play);
        PUSH(arena, cache->also_read, settings->plug_and_play);
        PUSH(arena, cache->also_read,
             path_resolve(arena, settings->plug_and_play, "../.pnp.data.json"));
    }
    cache_store_open(&cache->store, arena, context.data);
}

void cache_close(Cache *cache) {
    cache_store_trim(&cache->store);
    if (cache->auditor)
        auditor_finish(cache->auditor);
}

const char *cache_recall(Cache *cache, Evaluation *evaluation, Audit **audit) {
    Cursor facts;
    if (!cache->enabled)
        return "the cache is off";
    if (!cache_store_load(&cache->store, evaluation, &facts))
        return "it is not in the cache";
    const char *reason = facts_check_process(&cache->around, &facts);
    if (!reason) {
        cache->auditor = cache->auditor ? cache->auditor : auditor_new(cache->around.arena);
        *audit = audit_start(cache->auditor, facts);
    }
    return reason;
}

const char *cache_confirm(Cache *cache, Audit *audit) {
    const Surroundings *around = &cache->around;
    const char *changed = audit_finish(cache->auditor, audit);
    if (!changed || !*changed)
        return changed ? "its cache entry is damaged" : NULL;
    return str_concat(around->arena, path_display(around->arena, around->cwd, changed), " changed",
                      "");
}

static const char *variable_in_result(const Surroundings *around, const Evaluation *evaluation) {
    Strings names = value_texts(around->arena, value_get(evaluation->traits, "variables"));
    for (size_t i = 0; i < names.count; i++) {
        const char *value = getenv(names.items[i]);
        if (value && strlen(value) >= SHORTEST_SECRET && !strstr(evaluation->subject, value) &&
            str_search(evaluation->result, evaluation->result_length, value))
            return str_format(around->arena, "it holds the value of %s", names.items[i]);
    }
    return NULL;
}

// When `node` is a version manager's shim, these files choose the Node that it runs.
static Strings with_version_files(const Cache *cache, const Value *reply) {
    static const char *const names[] = {".node-version", ".nvmrc", ".tool-versions", "mise.toml"};
    Arena *arena = cache->around.arena;
    Strings files = cache->also_read;
    files.capacity = files.count;
    if (str_eq(value_get_text(value_get(reply, "runtime"), "executable"), files.items[0]))
        return files;
    for (const char *at = cache->around.cwd; at; at = path_up(arena, at))
        for (size_t i = 0; i < COUNT_OF(names); i++)
            PUSH(arena, files, path_join(arena, at, names[i]));
    return files;
}

const char *cache_keep(Cache *cache, Evaluation *evaluation, const Value *reply) {
    evaluation->identity = hash_text(evaluation->key, evaluation->influence);
    if (!cache->enabled)
        return NULL;
    if (evaluation->failure)
        evaluation->untracked = "it failed";
    if (!evaluation->untracked)
        evaluation->untracked = variable_in_result(&cache->around, evaluation);
    Buffer facts = {.arena = cache->around.arena};
    if (!evaluation->untracked)
        facts_gather(&cache->around, evaluation, reply, with_version_files(cache, reply), &facts);
    if (evaluation->untracked) {
        evaluation->identity = hash_text("untracked", evaluation->identity);
        return evaluation->untracked;
    }
    int error = cache_store_save(&cache->store, evaluation, &facts);
    return error ? str_format(facts.arena, "the cache cannot be written: %s", strerror(error))
                 : NULL;
}
