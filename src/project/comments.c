#include "project/comments.h"

#include "base/path.h"
#include "flat/flat.h"
#include "packages/semver.h"
#include "project/comment_hint.h"
#include "project/comment_silence.h"
#include "project/markdown.h"
#include "project/merge.h"

typedef struct {
    Arena *arena;   // lasts as long as the diagnostics do
    Arena *scratch; // for the tokens
    Source *source;
    CommentProblems problems;
    size_t count;
} FileComments;

// A plugin's language decides what a comment is. Its key differs between configs, but its own name
// does not.
static CommentSyntax syntax_of(const FileConfig *config, const char *path) {
    const char *language = value_get_text(config->language, "language");
    if (!language || str_eq(language, "js"))
        return directives_syntax_of(path);
    const char *name = path_name(language);
    if (str_among(name, WORDS("json", "jsonc", "json5")))
        return COMMENTS_JSON;
    if (str_among(name, WORDS("commonmark", "gfm")))
        return COMMENTS_MARKDOWN;
    if (str_eq(name, "css"))
        return COMMENTS_CSS;
    if (str_among(path_extension(path), WORDS(".json", ".jsonc", ".json5")))
        return COMMENTS_JSON;
    return COMMENTS_NONE;
}

// `above` are the HTML comments that a processor puts before the part.
static void check_part(FileComments *file, const FileConfig *config, const char *path, Span part,
                       Spans above) {
    LintedText text = {.config = config, .source = file->source, .start = part.start};
    CommentSyntax syntax = syntax_of(config, path);
    bool takes_block_comments =
        syntax != COMMENTS_NONE && syntax != COMMENTS_SCRIPTS && syntax != COMMENTS_MARKDOWN;
    for (size_t i = 0; takes_block_comments && i < above.count; i++) {
        Directive directive;
        if (directive_read(syntax, file->source->text, above.items[i], &directive))
            PUSH(file->scratch, text.directives, directive);
    }
    directives_scan(file->scratch, syntax, file->source->text, part, &text.directives);
    for (size_t i = 0; i < text.directives.count; i++)
        if (!directive_is_global(&text.directives.items[i]))
            file->count++;
    silence_by_comments(file->scratch, &text, comment_problems(file->arena, &text),
                        &file->problems);
}

// Whether the processor is from a release of ESLint's Markdown plugin in this range.
static bool is_processor_of(const FileConfig *config, const char *range) {
    const Plugin *plugin = merged_processor(config).plugin;
    const Package *package = plugin && plugin->install ? plugin->install->package : NULL;
    return package && package->version &&
           str_among(package->name, WORDS("eslint-plugin-markdown", "@eslint/markdown")) &&
           semver_satisfies(package->version, range) == RANGE_MET;
}

// ESLint puts the block's position before the name that the processor gives it: README.md/2_2.js.
static const char *path_of_block(Arena *arena, const FileConfig *config, const char *path,
                                 const CodeBlock *block, size_t position) {
    static const char *const aliases[][2] = {
        {"javascript", "js"}, {"ecmascript", "js"}, {"typescript", "ts"}, {"markdown", "md"}};
    const char *extension = block->language;
    for (size_t i = 0; i < COUNT_OF(aliases); i++)
        if (str_eq(extension, aliases[i][0]) && !is_processor_of(config, "<5.0.0"))
            extension = aliases[i][1];
    const char *name = str_format(arena, "%zu.%s", position, extension);
    if (block->file_name && !is_processor_of(config, "<6.3.0"))
        name = block->file_name;
    return path_resolve(arena, path, str_format(arena, "%zu_%s", position, name));
}

static void check_code_blocks(FileComments *file, const FileConfig *config) {
    const char *text = file->source->text;
    ConfigArray *array = config->array;
    Span whole = {0, (uint32_t)file->source->length};
    CodeBlocks blocks = markdown_read(file->scratch, text, whole).blocks;
    Map configs = {0}; // by the selectors that match
    bool *matched = NEW_ARRAY(file->scratch, bool, array->selectors.count);
    for (size_t i = 0; i < blocks.count; i++) {
        const CodeBlock *block = &blocks.items[i];
        if (!block->comments.count &&
            !may_have_directive(text + block->code.start, block->code.end - block->code.start))
            continue;
        const char *path = path_of_block(file->arena, config, file->source->path, block, i);
        array->format->match(array, file->scratch, path, matched);
        FileStatus status =
            array->format->status(array, file->scratch, path, matched, &(FileSearch){0});
        // An eslintrc's ignore patterns are not tried on the blocks.
        if (status == FILE_UNMATCHED || (status != FILE_LINTED && array->format == &flat_format))
            continue;
        void **slot = map_slot_bytes(file->scratch, &configs, matched, array->selectors.count);
        if (!*slot)
            *slot = merge_with_copies(file->arena, array, path, matched);
        FileConfig *own = *slot;
        own->file = path;
        check_part(file, own, path, block->code, block->comments);
    }
}

// Whether the file's fenced blocks are linted. An eslintrc with neither a processor nor a parser
// cannot read Markdown at all, so a file that is named all the same is taken to be for them.
static bool lints_code_blocks(const FileConfig *config) {
    if (!config->processor_from)
        return config->array->format != &flat_format && !config->parser_from;
    const char *name = merged_processor(config).name;
    bool is_of_mdx = name && str_eq(path_name(name), "remark");
    return !is_of_mdx || value_truthy(value_get(config->settings, "mdx/code-blocks"));
}

// A processor replaces the file with its blocks, unless it is merged with the one of
// eslint-merge-processors that hands on the whole file.
static bool lints_markdown_itself(const FileConfig *config) {
    const char *name = merged_processor(config).name;
    return !config->processor_from || (name && strstr(name, "pass-through"));
}

size_t comments_check(const FileConfig *config, const char *path, const Buffer *bytes) {
    if (!bytes->length || !may_have_directive(bytes->data, bytes->length))
        return 0;
    Run *run = config->array->run;
    Arena *arena = arena_child(run->arena);
    size_t mark = str_starts(bytes->data, "\xEF\xBB\xBF") ? 3 : 0; // a byte order mark
    Source *source =
        source_new(arena, str_copy(arena, path), bytes->data + mark, bytes->length - mark);
    FileComments file = {.arena = arena, .scratch = arena_child(arena), .source = source};
    bool is_markdown = markdown_is_file(path);
    if (!is_markdown || lints_markdown_itself(config))
        check_part(&file, config, path, (Span){0, (uint32_t)source->length}, (Spans){0});
    if (is_markdown && lints_code_blocks(config))
        check_code_blocks(&file, config);
    CommentProblems problems =
        silence_by_suppressions(file.scratch, config->array, path, file.problems);
    for (size_t i = 0; i < problems.count; i++)
        diag_add(run->diagnostics, problems.items[i].diagnostic);
    arena_free(file.scratch);
    if (!problems.count)
        arena_free(arena);
    else // the diagnostics show its lines, and the caller is about to reuse the bytes
        source->text = str_slice(arena, source->text, source->length);
    return file.count;
}
