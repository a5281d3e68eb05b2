#include "losses/file_search.h"

#include "base/path.h"
#include "glob/minimatch.h"

typedef LIST(Minimatch *) Minimatches;

bool is_certain_output_name(const char *name) {
    return str_among(name,
                     WORDS("dist", "dist-ssr", "storybook-static", "playwright-report", ".next",
                           ".nuxt", ".output", ".svelte-kit", ".astro", ".angular", ".docusaurus",
                           ".expo", ".nyc_output", ".turbo", ".vercel", ".wrangler"));
}

bool is_output_name(const char *name) {
    return is_certain_output_name(name) ||
           str_among(name, WORDS("build", "builds", "bundle", "cache", "cjs", "coverage", "es",
                                 "esm", "generated", "lib", "logs", "node_modules", "out", "output",
                                 "release", "report", "reports", "target", "temp", "test-results",
                                 "tmp", "umd", "_site"));
}

// `parts` are those of a file. A directory is tested both as "a/b" and as "a/b/".
static bool hits_folder_above(Arena *scratch, Minimatch *glob, PathParts parts) {
    PathPart *copy = NEW_ARRAY(scratch, PathPart, parts.count);
    for (size_t depth = 1; depth < parts.count; depth++) {
        copy[depth - 1] = parts.items[depth - 1];
        copy[depth] = (PathPart){.text = ""};
        if (minimatch_hits(glob, (PathParts){.items = copy, .count = depth + 1}))
            return true;
    }
    return false;
}

static bool any_hits(Minimatches globs, PathParts parts) {
    for (size_t i = 0; i < globs.count; i++)
        if (minimatch_hits(globs.items[i], parts))
            return true;
    return false;
}

typedef struct {
    Arena *arena, *scratch;
    FileQuery query;
    Minimatch *glob;
    Minimatches except;
    FileHits hits;
} FileSearcher;

static void count_file(FileSearcher *searcher, const SurveyedFolder *folder,
                       const SurveyedFile *file) {
    const ConfigArray *array = searcher->query.array;
    FileCount *count = NULL;
    if (file->set && (!array || file->set->config->array == array))
        count = &searcher->hits.linted;
    else if (file->status == FILE_UNMATCHED)
        count = &searcher->hits.unmatched;
    if (count && !count->files++)
        count->example = path_join(searcher->arena, folder->path, file->name);
}

static void search_folder(FileSearcher *searcher, const SurveyedFolder *folder,
                          const char *relative) {
    Arena *scratch = searcher->scratch;
    PathParts parts =
        minimatch_split(scratch, str_concat(scratch, relative, *relative ? "/" : "", "a"));
    bool is_inside = false, is_excepted = false;
    if (searcher->query.hits_folders) {
        is_inside = hits_folder_above(scratch, searcher->glob, parts);
        for (size_t i = 0; i < searcher->except.count && !is_excepted; i++)
            is_excepted = hits_folder_above(scratch, searcher->except.items[i], parts);
    }
    if (!is_inside && !minimatch_may_hit_beside(searcher->glob, parts))
        return;
    if (!folder->files.count && (is_inside || minimatch_hits(searcher->glob, parts)))
        searcher->hits.is_any = true;
    PathPart *name = (PathPart *)&parts.items[parts.count - 1];
    for (size_t i = 0; i < folder->files.count; i++) {
        const SurveyedFile *file = &folder->files.items[i];
        *name = (PathPart){.text = file->name, .length = strlen(file->name)};
        if (!is_inside && !minimatch_hits(searcher->glob, parts))
            continue;
        searcher->hits.is_any = true;
        if (!is_excepted && !any_hits(searcher->except, parts))
            count_file(searcher, folder, file);
    }
}

FileHits file_search(const Losses *losses, FileQuery query) {
    Arena *compiled = arena_child(losses->arena);
    FileSearcher searcher = {.arena = losses->arena,
                             .scratch = arena_child(compiled),
                             .query = query,
                             .glob = minimatch_compile(compiled, query.pattern, MINIMATCH_3)};
    for (size_t i = 0; i < query.except.count; i++) {
        Minimatch *glob = minimatch_compile(compiled, query.except.items[i], MINIMATCH_3);
        if (glob)
            PUSH(compiled, searcher.except, glob);
    }
    const Map *folders = &losses->survey->folders;
    for (size_t i = 0; searcher.glob && i < folders->count; i++) {
        const SurveyedFolder *folder = folders->items[i].value;
        const char *relative = path_below(query.base, folder->path);
        if (relative)
            search_folder(&searcher, folder, relative);
        arena_reset(searcher.scratch);
    }
    arena_free(compiled);
    return searcher.hits;
}
