#include "cache/facts.h"

#include "base/environment.h"
#include "base/fs.h"
#include "base/hash.h"
#include "base/path.h"
#include "platform/clock.h"

#include <stdlib.h>

// Yarn names a new directory in PATH and other variables on each run. It holds the same each time.
static uint64_t hash_variable(const FactContext *context, const char *name) {
    const char *value = environment_get(context->arena, name),
               *temporary = context->launch->temporary;
    uint64_t hash = hash_text(name, 0);
    while (value && temporary && strstr(value, temporary)) {
        size_t before = (size_t)(strstr(value, temporary) - value);
        hash = hash_bytes(value, before, hash);
        value += before + strlen(temporary);
    }
    return hash_text(value, hash);
}

static uint64_t hash_variable_names(Arena *arena, const char *prefix) {
    Strings entries = environment_list(arena);
    uint64_t sum = 0;
    for (size_t i = 0; i < entries.count; i++)
        if (str_starts_any_case(entries.items[i], prefix))
            sum += hash_bytes(entries.items[i], strcspn(entries.items[i], "="), 0);
    return sum;
}

static bool is_now(const char *period) {
    char *end;
    int64_t now = os_time_ns() / 1000000;
    return now >= strtoll(period, &end, 10) && now < strtoll(end, NULL, 10);
}

static uint64_t hash_listing(Arena *arena, const char *directory) {
    DirectoryEntries entries = {0};
    uint64_t hash = (uint64_t)fs_list(FS_DISK, arena, directory, &entries);
    for (size_t i = 0; i < entries.count; i++)
        hash = hash_text(entries.items[i].name, hash + entries.items[i].kind);
    return hash;
}

uint64_t fact_observe(const FactContext *context, FactTag tag, const char *name) {
    switch (tag) {
    case FACT_VARIABLE: return hash_variable(context, name);
    case FACT_DEFINED: return environment_get(context->arena, name) != NULL;
    case FACT_NAMES: return hash_variable_names(context->arena, name);
    case FACT_CWD: return hash_text(context->cwd, 0);
    case FACT_PERIOD: return is_now(name);
    case FACT_VERSION: return fact_version_choice(context->finder, context->cwd);
    case FACT_LISTING: return hash_listing(context->arena, name);
    default:
        return fs_node(context->finder->fs, path_resolve(context->arena, context->cwd, name))
            ->stamp;
    }
}

static const char *describe_change(const FactContext *context, FactTag tag, const char *name) {
    switch (tag) {
    case FACT_VARIABLE:
    case FACT_DEFINED: return str_format(context->arena, "the variable %s changed", name);
    case FACT_NAMES: return "it lists the environment, which changed";
    case FACT_CWD: return "it reads the working directory, which changed";
    case FACT_PERIOD: return "it reads the date, which changed";
    case FACT_VERSION: return "the version manager may choose another Node";
    default:
        return str_concat(context->arena, path_display(context->arena, context->cwd, name),
                          " changed", "");
    }
}

const char *facts_check_process(const FactContext *context, RecordReader *facts) {
    while (facts->at < facts->end && *facts->at != FACT_GROUP) {
        FactTag tag = (FactTag)(unsigned char)*facts->at++;
        const char *name = record_text(facts);
        if (record_number(facts) != fact_observe(context, tag, name) || facts->broken)
            return describe_change(context, tag, name);
    }
    return NULL;
}
