// Why a file is linted or not, and the change that would make it linted.
#include "flat/select.h"

#include "base/path.h"
#include "flat/origins.h"
#include "glob/escape.h"
#include "syntax/json_write.h"

static const char *quoted(Arena *arena, const char *before, const char *path, const char *after) {
    return json_quote(arena, str_concat(arena, before, escape_path(arena, path), after));
}

// The block that takes an ignored file back. ESLint never looks into an ignored directory, so each
// directory on the way to the file is taken back first, and its other contents are ignored again.
static const char *exception_for(const CandidatePath *file, const char *ignored_directory) {
    Arena *arena = file->scratch;
    const char *relative = path_below(file->flat->base, file->path);
    Strings patterns = {0};
    size_t from = strlen(relative);
    if (ignored_directory)
        from = strlen(path_below(file->flat->base, ignored_directory));
    for (const char *slash = relative + from; (slash = strchr(slash, '/')); slash++) {
        const char *directory = str_slice(arena, relative, (size_t)(slash - relative));
        PUSH(arena, patterns, quoted(arena, "!", directory, "/"));
        PUSH(arena, patterns, quoted(arena, "", directory, "/*"));
    }
    PUSH(arena, patterns, quoted(arena, "!", relative, ""));
    return str_format(arena, "{ ignores: [%s] }", strings_join(arena, patterns, ", "));
}

static const char *selection_for(const CandidatePath *file) {
    const char *name = path_name(file->path), *extension = path_extension(name);
    const char *pattern;
    if (*extension)
        pattern = quoted(file->scratch, "**/*", extension, "");
    else
        pattern = quoted(file->scratch, "**/", name, "");
    return str_format(file->scratch, "{ files: [%s] }", pattern);
}

// Whether some pattern would select the file if nothing ignored it.
static bool is_selected(const CandidatePath *file, const bool *matched) {
    return select_pattern(file, matched).status == FILE_LINTED;
}

static void explain_ignored(const CandidatePath *file, const bool *matched, SelectResult result,
                            Decision *decision) {
    Arena *arena = file->scratch;
    const char *by = "ESLint's default ignores";
    if (!block_is_default(result.block))
        by = block_label(file->flat, result.block);
    if (result.directory)
        decision->reason =
            str_format(arena,
                       "The directory %s/ is ignored by %s, and nothing in an ignored directory "
                       "can be taken back.",
                       host_show(file->flat->array.run->host, result.directory), by);
    else
        decision->reason = str_format(arena, "It is ignored by %s.", by);
    const char *more = "";
    if (!is_selected(file, matched))
        more = str_concat(arena, ", ", selection_for(file), "");
    decision->remedy =
        str_format(arena, "end the config with %s%s", exception_for(file, result.directory), more);
}

// If some block's `files` match the file without making it lintable, the reason names the last.
static void explain_unmatched(const CandidatePath *file, const bool *matched, Decision *decision) {
    Arena *arena = file->scratch;
    const FlatArray *flat = file->flat;
    bool is_script = str_among(path_extension(file->path), WORDS(".jsx", ""));
    decision->reason =
        "ESLint lints .js, .mjs and .cjs files, and others only if some \"files\" names them.";
    decision->remedy = str_format(arena, "add %s to the config%s", selection_for(file),
                                  is_script ? "" : ", with a parser or a language for such files");
    matcher_begin(file);
    for (size_t i = 0; i < flat->blocks.count; i++) {
        const Block *block = flat->blocks.items[i];
        const Selector *selector = &block->selector;
        for (size_t j = 0; j < selector->files.count; j++) {
            const Pattern *pattern = &selector->files.items[j];
            if (!select_alternative(file, pattern))
                continue;
            const Pattern *excluding = select_ignoring(file, selector->excluded, NULL);
            if (matched[selector->index])
                decision->reason = str_format(arena,
                                              "\"%s\" in %s matches it, but a pattern that names "
                                              "no kind of file selects none by itself.",
                                              pattern->text, block_label(flat, block));
            else if (excluding)
                decision->reason =
                    str_format(arena,
                               "\"%s\" in %s would select it, but \"%s\" in that block's "
                               "\"ignores\" excludes it.",
                               pattern->text, block_label(flat, block), excluding->text);
        }
    }
}

Decision explain_file(ConfigArray *array, Arena *arena, const char *path, const bool *matched) {
    CandidatePath file = {.flat = flat_array(array), .scratch = arena, .path = path};
    SelectResult result = select_outcome(&file, matched, NULL);
    Decision decision = {.status = result.status};
    if (result.pattern) {
        Patterns one = {.items = (Pattern *)result.pattern, .count = 1};
        decision.pattern = patterns_texts(arena, one).items[0];
        decision.site = result.pattern->site;
    }
    switch (result.status) {
    case FILE_LINTED:
        if (block_is_default(result.block))
            decision.reason = "ESLint lints .js, .mjs and .cjs files by default.";
        else
            decision.reason =
                str_format(arena, "It is selected by %s.", block_label(file.flat, result.block));
        break;
    case FILE_IGNORED: explain_ignored(&file, matched, result, &decision); break;
    case FILE_UNMATCHED: explain_unmatched(&file, matched, &decision); break;
    case FILE_OUTSIDE:
        decision.reason = str_format(
            arena, "It is outside %s, the directory that the config's patterns start from.",
            path_to_native(arena, file.flat->base));
        decision.remedy = "run ESLint in a directory above both, and name the config with -c";
        break;
    }
    return decision;
}
