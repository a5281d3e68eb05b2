// probe FILE: reads a JSON array of questions, each [kind, ...arguments], and prints the answers.
#include "base/fs.h"
#include "glob/glob.h"
#include "glob/ignore.h"
#include "glob/minimatch.h"
#include "packages/lookup.h"
#include "packages/naming.h"
#include "schema/schema.h"
#include "syntax/document.h"
#include "syntax/js_scan.h"
#include "syntax/json_read.h"
#include "syntax/json_write.h"
#include "syntax/loose.h"

#include <stdio.h>

typedef struct {
    Arena *arena;
    const Member *arguments;
    PatternCache *patterns;
    Finder *finder;
} Question;

static const char *text(const Question *q, size_t index) {
    return q->arguments[index].value->text;
}

// Anything that was read comes back in a list, so that null can stand for an error.
static Value *listed(Arena *arena, const Value *value) {
    Value *list = value_new(arena, value ? VALUE_ARRAY : VALUE_NULL);
    if (value)
        value_push(arena, list, value);
    return list;
}

static Value *ask_lookup(const Question *q) {
    Lookup lookup = finder_resolve(q->finder, text(q, 0), text(q, 1));
    return value_string(q->arena, lookup.path                       ? lookup.path
                                  : lookup.status == LOOKUP_MISSING ? "missing"
                                                                    : "refused");
}

static Value *ask_name(const Question *q) {
    const char *full = naming_long(q->arena, text(q, 0), text(q, 1));
    return value_string(q->arena,
                        str_concat(q->arena, full, " ", naming_short(q->arena, full, text(q, 1))));
}

static Value *ask_glob(const Question *q) {
    return value_boolean(q->arena,
                         glob_match(glob_compile(q->arena, text(q, 0), true), text(q, 1)));
}

static Value *ask_minimatch(const Question *q) {
    MinimatchVersion version = q->arguments[2].value->number > 3 ? MINIMATCH_11 : MINIMATCH_3;
    Minimatch *pattern = minimatch_compile(q->arena, text(q, 0), version);
    bool hits = minimatch_hits(pattern, minimatch_split(q->arena, text(q, 1)));
    return value_boolean(q->arena, hits != minimatch_is_negated(pattern));
}

static Value *ask_ignore(const Question *q) {
    IgnoreSource source = {value_texts(q->arena, q->arguments[0].value), "/", false};
    Ignores ignores = ignores_combine(q->arena, (IgnoreSources){&source, 1, 1});
    return value_boolean(q->arena, ignores_path(&ignores, text(q, 1), false, true));
}

static Value *ask_schema(const Question *q) {
    Value *data = q->arguments[1].value;
    return listed(q->arena,
                  schema_validate(q->arena, q->patterns, q->arguments[0].value, data, q->arena)
                      ? NULL
                      : data);
}

static Value *ask_document(const Question *q) {
    DocumentFormat format = str_eq(text(q, 0), "json")   ? DOCUMENT_JSON
                            : str_eq(text(q, 0), "yaml") ? DOCUMENT_YAML
                                                         : DOCUMENT_EITHER;
    Diagnostics *diagnostics = diagnostics_new(q->arena);
    const Value *value = document_read(
        q->arena, source_new(q->arena, "", text(q, 1), strlen(text(q, 1))), format, diagnostics);
    for (size_t i = 0; i < diagnostics->list.count; i++)
        if (diagnostics->list.items[i]->code == CODE_ESLINT_REFUSES)
            value = NULL;
    return listed(q->arena, value);
}

static Value *ask_loose(const Question *q) {
    LooseError error;
    return listed(q->arena, loose_read(q->arena, text(q, 0), 0, strlen(text(q, 0)), &error));
}

// The byte offset at which each comment of a file starts.
static Value *ask_comments(const Question *q) {
    Arena *scratch = arena_child(q->arena);
    Buffer bytes = {.arena = scratch};
    Tokens comments = {0};
    fs_read(FS_DISK, text(q, 0), SIZE_MAX, &bytes);
    js_scan(scratch, buffer_text(&bytes), 0, bytes.length,
            SCAN_COMMENTS | (str_ends(text(q, 0), ".ts") ? 0 : SCAN_JSX), &comments);
    Value *starts = value_new(q->arena, VALUE_ARRAY);
    for (size_t i = 0; i < comments.count; i++)
        value_push(q->arena, starts, value_number(q->arena, comments.items[i].span.start));
    arena_free(scratch);
    return starts;
}

static void answer_all(Arena *arena, const char *path) {
    static const struct {
        const char *kind;
        Value *(*ask)(const Question *);
    } kinds[] = {{"lookup", ask_lookup}, {"name", ask_name},         {"glob", ask_glob},
                 {"ignore", ask_ignore}, {"schema", ask_schema},     {"document", ask_document},
                 {"loose", ask_loose},   {"comments", ask_comments}, {"minimatch", ask_minimatch}};
    Buffer input = {.arena = arena}, output = {.arena = arena};
    Fs fs = {.arena = arena};
    Finder finder;
    finder_init(&finder, arena, &fs, "/");
    PatternCache patterns = {.arena = arena};
    fs_read(FS_DISK, path, SIZE_MAX, &input);
    const Value *questions = json_read_text(arena, buffer_text(&input));
    Value *answers = value_new(arena, VALUE_ARRAY);
    for (size_t i = 0; i < value_count(questions); i++) {
        const Member *items = questions->items[i].value->items;
        for (size_t k = 0; k < COUNT_OF(kinds); k++)
            if (str_eq(items[0].value->text, kinds[k].kind))
                value_push(arena, answers,
                           kinds[k].ask(&(Question){arena, items + 1, &patterns, &finder}));
    }
    json_write(&output, answers);
    puts(output.data);
}

int main(int argc, char **argv) {
    Escape escape;
    if (argc != 2 || setjmp(escape.target))
        return 2;
    Arena *arena = arena_new(&escape);
    answer_all(arena, argv[1]);
    arena_free(arena);
    return 0;
}
