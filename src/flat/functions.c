#include "flat/functions.h"

#include "base/path.h"
#include "flat/load.h"
#include "host/failure.h"

// What all the functions returned for one path.
typedef struct {
    // One character for each function: "1" for a match and "!" for an exception. It is empty when
    // Node did not answer.
    const char *digits;
    const Value *failures; // the exceptions, by the function's number
} FunctionResults;

void functions_add(Functions *functions, const char *number) {
    Arena *arena = functions->flat->array.arena;
    size_t position = functions->numbers.count;
    *MAP_ENSURE(arena, &functions->numbers, number, size_t) = position;
}

static Value *question_about(const Functions *functions, Arena *scratch, Strings paths) {
    Value *question = value_new(scratch, VALUE_OBJECT);
    value_set(scratch, question, "matchers",
              value_strings(scratch, map_keys(scratch, &functions->numbers)));
    value_set(scratch, question, "paths", value_strings(scratch, paths));
    return question;
}

static void ask(Functions *functions, Strings paths) {
    Arena *arena = functions->flat->array.arena, *scratch = arena_child(arena);
    const Value *reply =
        question_ask(functions->flat, scratch, question_about(functions, scratch, paths));
    const Value *answers = value_get(reply, "answers");
    for (size_t i = 0; i < paths.count; i++) {
        const char *digits = NULL;
        if (i < value_count(answers))
            digits = value_text(answers->items[i].value);
        if (!digits || strlen(digits) != functions->numbers.count)
            digits = "";
        FunctionResults *answer = NEW(arena, FunctionResults);
        *answer = (FunctionResults){.digits = digits, .failures = value_get(reply, "failures")};
        *map_slot_bytes(arena, &functions->answers, paths.items[i], strlen(paths.items[i])) =
            answer;
    }
    arena_free(scratch);
}

// Those that have an answer already are among them, so that the question is the same in every run.
static Strings paths_of(Arena *scratch, const char *directory, DirectoryEntries entries) {
    Strings paths = {0};
    for (size_t i = 0; i < entries.count; i++) {
        const char *path = path_join(scratch, directory, entries.items[i].name);
        if (entries.items[i].kind == FS_DIRECTORY)
            path = str_concat(scratch, path, "/", "");
        PUSH(scratch, paths, path);
    }
    return paths;
}

void functions_expect(Functions *functions, const char *directory, DirectoryEntries entries) {
    if (!functions->numbers.count || !entries.count)
        return;
    Arena *scratch = arena_child(functions->flat->array.arena);
    Strings paths = paths_of(scratch, directory, entries);
    bool lacks_one = false;
    for (size_t i = 0; i < paths.count && !lacks_one; i++)
        lacks_one = !map_get(&functions->answers, paths.items[i]);
    if (lacks_one)
        ask(functions, paths);
    arena_free(scratch);
}

// An earlier walk may have asked about the whole of the path's directory.
static const FunctionResults *recall_with_directory(Functions *functions, const char *key,
                                                    const char *path) {
    FlatArray *flat = functions->flat;
    Arena *scratch = arena_child(flat->array.arena);
    const char *directory = path_parent(scratch, path);
    DirectoryEntries entries = {0};
    fs_list(&flat->array.run->host->fs, scratch, directory, &entries);
    Strings paths = paths_of(scratch, directory, entries);
    if (strings_have(paths, key) &&
        question_is_cached(flat, scratch, question_about(functions, scratch, paths)))
        ask(functions, paths);
    arena_free(scratch);
    return map_get(&functions->answers, key);
}

// The directories above a path will be asked about too, so they go in the same question.
static const FunctionResults *ask_with_parents(Functions *functions, const char *key,
                                               const char *path) {
    Arena *arena = functions->flat->array.arena;
    Strings paths = {0};
    const char *base = functions->flat->base;
    PUSH(arena, paths, key);
    for (const char *at = path_up(arena, path), *below;
         at && (below = path_below(base, at)) && *below; at = path_up(arena, at))
        PUSH(arena, paths, str_concat(arena, at, "/", ""));
    ask(functions, paths);
    return map_get(&functions->answers, key);
}

static void refuse_throw(const FlatArray *flat, const Value *failure, Site site, const char *path) {
    Host *host = flat->array.run->host;
    Site thrown = failure_explain(host, failure, flat->subject, site)->site;
    if (site_span(thrown))
        site = thrown;
    Diagnostic *error = DIAG_ERROR(flat->array.run->diagnostics, CODE_EVALUATION_FAILED, site,
                                   "a function that selects files threw an error");
    const char *message = value_get_text(failure, "message");
    diag_note(error, "It threw: %s", message ? message : "");
    diag_note(error, "It was given the absolute path of %s.", host_show(host, path));
    diag_help(error, "make it return true or false for every path, or write it as a glob");
}

bool functions_answer(Functions *functions, const char *number, Site site, const char *path,
                      bool is_directory) {
    const char *key = path;
    if (is_directory)
        key = str_concat(functions->flat->array.arena, path, "/", "");
    const FunctionResults *answer = map_get(&functions->answers, key);
    if (!answer)
        answer = recall_with_directory(functions, key, path);
    if (!answer)
        answer = ask_with_parents(functions, key, path);
    if (!*answer->digits)
        return false;
    const size_t *position = map_get(&functions->numbers, number);
    char digit = answer->digits[*position];
    if (digit == '!')
        refuse_throw(functions->flat, value_get(answer->failures, number), site, path);
    return digit == '1';
}
