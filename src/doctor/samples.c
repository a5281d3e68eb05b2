#include "doctor/samples.h"

#include "base/path.h"

// A longer file takes longer to lint, and seldom has another kind of syntax.
enum { HANDY_BYTES = 16384 };

// Syntax that some parsers or options refuse, or that only some rules act on. The marks are rough,
// since a mistake only changes which file is tried.
static unsigned traits_of(const Buffer *text) {
    static const char *const marks[][2] = {
        {"</", "/>"},     {"import ", "export "}, {"require(", "exports"},
        {"class ", NULL}, {"await ", "async "},   {"?.", "??"},
        {"=>", "const "}, {"this.#", "static "},  {"/* eslint ", "/*eslint "},
        {"@flow", NULL},  {"```", "<script"},
    };
    unsigned traits = 0;
    for (size_t i = 0; i < COUNT_OF(marks); i++)
        for (size_t j = 0; j < 2 && marks[i][j] && !(traits & 1U << i); j++)
            if (str_search(buffer_text(text), text->length, marks[i][j]))
                traits |= 1U << i;
    return traits;
}

static bool is_component_with_typescript(const char *extension, const Buffer *text) {
    if (!str_among(extension, WORDS(".vue", ".svelte")))
        return false;
    for (const char *const *mark = WORDS("lang=\"ts", "lang='ts", "lang=ts", "lang=\"typescript");
         *mark; mark++)
        if (str_search(buffer_text(text), text->length, *mark))
            return true;
    return false;
}

static unsigned count_bits(unsigned bits) {
    unsigned count = 0;
    for (; bits; bits &= bits - 1)
        count++;
    return count;
}

// Whether `file` is a better sample than `other`, which may be NULL.
static bool is_better(const TrialFile *file, const TrialFile *other) {
    if (!other)
        return true;
    if (file->size > HANDY_BYTES || other->size > HANDY_BYTES)
        return file->size < other->size;
    if (count_bits(file->traits) != count_bits(other->traits))
        return count_bits(file->traits) > count_bits(other->traits);
    return file->size > other->size;
}

// The length of the path of the file's top-level folder, or of its package if it is at the top.
static size_t folder_length(Host *host, const Subtree *subtree, const char *path) {
    const char *top = host_package(host, path)->directory;
    if (!top || path_below(top, subtree->directory))
        top = subtree->directory;
    const char *below = path_below(top, path);
    if (!below)
        return 0;
    const char *slash = strchr(below, '/');
    return (size_t)((slash ? slash : below) - path);
}

static Batch *add_batch(Samples *samples, const FileConfig *config) {
    Batch *batch = NEW(samples->session->arena, Batch);
    batch->config = config;
    PUSH(samples->session->arena, samples->batches, batch);
    return batch;
}

static void visit(void *data, Subtree *subtree, SharedConfig *shared, const char *path,
                  const Buffer *text) {
    Samples *samples = data;
    Arena *arena = samples->session->arena;
    const char *extension = path_extension(path);
    const char *key = str_format(arena, "%p %d %s", (void *)shared,
                                 is_component_with_typescript(extension, text), extension);
    void **batch = map_slot(arena, &samples->batches_by_key, key);
    if (!*batch)
        *batch = add_batch(samples, shared->config);
    TrialFile *file = NEW(arena, TrialFile);
    *file = (TrialFile){.path = str_copy(arena, path),
                        .batch = *batch,
                        .size = text->length,
                        .traits = traits_of(text)};
    PUSH(arena, file->batch->files, file);
    PUSH(arena, samples->files, file);
    int length = (int)folder_length(samples->session->host, subtree, path);
    void **best =
        map_slot(arena, &samples->best_by_folder, str_format(arena, "%s %.*s", key, length, path));
    if (is_better(file, *best))
        *best = file;
}

static void skip(void *data, Subtree *subtree, const char *path, FileStatus status,
                 bool is_directory) {
    (void)subtree;
    Samples *samples = data;
    Arena *arena = samples->session->arena;
    if (status == FILE_UNMATCHED && !is_directory)
        PUSH(arena, samples->unmatched, str_copy(arena, path));
}

CheckObserver samples_observer(Samples *samples) {
    return (CheckObserver){.data = samples, .visit = visit, .skip = skip};
}

// The best of the files that are not chosen. With `traits`, it must have one of those.
static TrialFile *best_left(const Batch *batch, unsigned traits) {
    TrialFile *best = NULL;
    for (size_t i = 0; i < batch->files.count; i++) {
        TrialFile *file = batch->files.items[i];
        if (!file->is_chosen && (!traits || file->traits & traits) && is_better(file, best))
            best = file;
    }
    return best;
}

// False if there is no file, or no room for it.
static bool choose(Arena *arena, TrialFiles *chosen, TrialFile *file) {
    if (!file || file->is_chosen || chosen->count == MOST_SAMPLES)
        return false;
    file->is_chosen = true;
    PUSH(arena, *chosen, file);
    return true;
}

static unsigned traits_not_chosen(const Batch *batch) {
    unsigned traits = ~0U;
    for (size_t i = 0; i < batch->files.count; i++)
        if (batch->files.items[i]->is_chosen)
            traits &= ~batch->files.items[i]->traits;
    return traits;
}

TrialFiles samples_choose(Samples *samples) {
    Arena *arena = samples->session->arena;
    Batches batches = samples->batches;
    TrialFiles chosen = {0};
    for (size_t i = 0; i < batches.count; i++)
        choose(arena, &chosen, best_left(batches.items[i], 0));
    for (size_t i = 0; i < samples->best_by_folder.count; i++)
        choose(arena, &chosen, samples->best_by_folder.items[i].value);
    for (size_t i = 0; i < batches.count; i++) {
        bool has_more = true;
        while (has_more)
            has_more = choose(arena, &chosen,
                              best_left(batches.items[i], traits_not_chosen(batches.items[i])));
    }
    for (size_t turn = 0; turn < LEAST_SAMPLES; turn++)
        for (size_t i = 0; i < batches.count && chosen.count < LEAST_SAMPLES; i++)
            choose(arena, &chosen, best_left(batches.items[i], 0));
    return chosen;
}

TrialFile *samples_choose_another(Batch *batch) {
    TrialFile *file = best_left(batch, 0);
    if (file)
        file->is_chosen = true;
    return file;
}

Batch *samples_split(Samples *samples, TrialFiles files) {
    Batch *old = files.items[0]->batch, *batch = add_batch(samples, old->config);
    batch->files = files;
    batch->run = old->run;
    for (size_t i = 0; i < files.count; i++)
        files.items[i]->batch = batch;
    size_t kept = 0;
    for (size_t i = 0; i < old->files.count; i++)
        if (old->files.items[i]->batch == old)
            old->files.items[kept++] = old->files.items[i];
    old->files.count = kept;
    return batch;
}
