#include "cache/cache.h"

#include "base/environment.h"
#include "base/hash.h"
#include "base/path.h"
#include "platform/environment.h"

// Shorter values, such as "1" or "test", turn up in any result by chance.
enum { SHORTEST_SECRET = 8 };

// All that changes how Node behaves, whatever the job. Each setup has its own entries.
static const char *describe_node_setup(const FactContext *context) {
    // Node's own code reads these where nothing can watch it. The last five set its locale and
    // zone.
    static const char *const read_by_node[] = {"NODE_PRESERVE_SYMLINKS",
                                               "NODE_ICU_DATA",
                                               "LANG",
                                               "LANGUAGE",
                                               "LC_ALL",
                                               "LC_MESSAGES",
                                               "TZ"};
    const Launch *launch = context->launch;
    Arena *arena = context->arena;
    const char *project = launch->eslint.plug_and_play;
    if (!project)
        project = launch->eslint.directory;
    Buffer description = {.arena = arena};
    buffer_format(&description, "%s\n%s\n%s\n%s\n%s",
                  fs_real_path(context->finder->fs, launch->program), project ? project : "",
                  launch->options, strings_join(arena, launch->preloads, "\t"),
                  strings_join(arena, context->finder->global_directories, "\t"));
    for (size_t i = 0; i < COUNT_OF(read_by_node); i++) {
        const char *value = environment_get(arena, read_by_node[i]);
        buffer_char(&description, '\n');
        if (value)
            buffer_format(&description, "=%s", value);
    }
    char regional[OS_PATH_MAX] = "";
    os_regional_settings(regional);
    buffer_format(&description, "\n%s", regional);
    return description.data;
}

void cache_open(Cache *cache, FactContext context, bool enabled) {
    Arena *arena = context.arena;
    const char *plug_and_play = context.launch->eslint.plug_and_play;
    context.hashes = NEW(arena, Map);
    *cache = (Cache){.context = context, .enabled = enabled};
    if (!enabled || !context.launch->program)
        return;
    PUSH(arena, cache->also_read, fs_real_path(context.finder->fs, context.launch->program));
    if (!OS_WINDOWS)
        PUSH(arena, cache->also_read, "/etc/localtime");
    if (plug_and_play) {
        PUSH(arena, cache->also_read, plug_and_play);
        for (const char *const *name = WORDS("../.pnp.data.json", "../.pnp.loader.mjs"); *name;
             name++)
            PUSH(arena, cache->also_read, path_resolve(arena, plug_and_play, *name));
    }
    cache_store_open(&cache->store, arena, describe_node_setup(&context));
}

void cache_close(Cache *cache) {
    cache_store_trim(&cache->store);
    if (cache->checker)
        file_checker_finish(cache->checker);
}

const char *cache_recall(Cache *cache, Evaluation *evaluation, FileCheck **check) {
    if (!cache->enabled)
        return "the cache is off";
    StoredEntry *entry = cache_store_load(&cache->store, evaluation);
    if (!entry)
        return "it is not in the cache";
    const char *reason = facts_check_process(&cache->context, &entry->facts);
    if (reason) {
        facts_learn_hashes(&cache->context, entry->facts);
        return reason;
    }
    if (!cache->checker)
        cache->checker = file_checker_new(cache->context.arena);
    *check = file_check_start(cache->checker, entry);
    return NULL;
}

const char *cache_confirm(Cache *cache, FileCheck *check) {
    const FactContext *context = &cache->context;
    FileCheckResult result = file_check_finish(cache->checker, check);
    const char *changed = result.changed;
    if (!changed) {
        if (result.has_new_stamps)
            cache_store_refresh(&cache->store, result.entry);
        return NULL;
    }
    facts_learn_hashes(context, result.entry->facts);
    if (!*changed)
        return "its cache entry is damaged";
    return str_concat(context->arena, path_display(context->arena, context->cwd, changed),
                      " changed", "");
}

const char *cache_code_directory(Cache *cache) {
    if (!cache->enabled)
        return NULL;
    return cache_store_code_directory(&cache->store);
}

static const char *variable_in_result(const FactContext *context, const Evaluation *evaluation) {
    Strings names = value_texts(context->arena, value_get(evaluation->traits, "variables"));
    for (size_t i = 0; i < names.count; i++) {
        const char *value = environment_get(context->arena, names.items[i]);
        if (value && strlen(value) >= SHORTEST_SECRET && !strstr(evaluation->subject, value) &&
            str_search(evaluation->result, evaluation->result_length, value))
            return str_format(context->arena, "it holds the value of %s", names.items[i]);
    }
    return NULL;
}

// Why the evaluation must not be stored, or NULL.
static const char *reason_to_forget(const FactContext *context, const Evaluation *evaluation) {
    const Launch *launch = context->launch;
    if (evaluation->failure)
        return "it failed";
    if (evaluation->untracked)
        return evaluation->untracked;
    if (launch->unseen_option)
        return str_format(context->arena, "NODE_OPTIONS has %s, whose code cannot be watched",
                          launch->unseen_option);
    // Facts about variables leave this directory's name out.
    if (launch->temporary &&
        str_search(evaluation->result, evaluation->result_length, launch->temporary))
        return "it holds the name of a temporary directory";
    return variable_in_result(context, evaluation);
}

const char *cache_keep(Cache *cache, Evaluation *evaluation, const Value *reply) {
    evaluation->identity = hash_text(evaluation->key, evaluation->influence);
    if (!cache->enabled)
        return NULL;
    evaluation->untracked = reason_to_forget(&cache->context, evaluation);
    Buffer facts = {.arena = cache->context.arena};
    if (!evaluation->untracked)
        facts_gather(&cache->context, evaluation, reply, cache->also_read, &facts);
    if (evaluation->untracked) {
        evaluation->identity = hash_text("untracked", evaluation->identity);
        return evaluation->untracked;
    }
    int error = cache_store_save(&cache->store, evaluation, &facts);
    if (error)
        return str_format(facts.arena, "the cache cannot be written: %s", strerror(error));
    return NULL;
}
