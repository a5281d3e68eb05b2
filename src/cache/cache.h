// Decides what the cache may give and take: the step between the evaluator and the files.
#pragma once

#include "cache/facts.h"
#include "cache/file_check.h"
#include "cache/store.h"

typedef struct {
    FactContext context;
    CacheStore store;
    FileChecker *checker; // made for the first entry that is found
    bool enabled;
    Strings also_read; // files that every evaluation depends on
} Cache;

void cache_open(Cache *cache, FactContext context, bool enabled);
void cache_close(Cache *cache);
// Fills in the evaluation from its entry, if there is one. Returns a reason to evaluate, or else
// NULL after starting a check of the files that it saw, which cache_confirm must finish.
const char *cache_recall(Cache *cache, Evaluation *evaluation, FileCheck **check);
// NULL when those files are unchanged, and otherwise the reason to evaluate.
const char *cache_confirm(Cache *cache, FileCheck *check);
// See cache_store_code_directory. It is NULL too when the cache is off.
const char *cache_code_directory(Cache *cache);
// Sets the identity of a new evaluation, and stores it. Returns NULL, or the reason it was not.
const char *cache_keep(Cache *cache, Evaluation *evaluation, const Value *reply);
