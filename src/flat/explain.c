#include "flat/explain.h"

#include "base/path.h"
#include "flat/origins.h"
#include "flat/select.h"
#include "glob/escape.h"
#include "syntax/json_write.h"

static const char *quoted(Arena *arena, const char *before, const char *path, const char *after) {
    return json_quote(arena, str_concat(arena, before, escape_path(arena, path), after));
}

// The block that takes an ignored file back. ESLint never looks into an ignored directory, so each
// directory on the way to the file is taken back first, and its other contents are ignored again.
static const char *exception_for(const Candidate *file, const char *ignored_directory) {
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

static const char *selection_for(const Candidate *file) {
    const char *name = path_name(file->path), *extension = path_extension(name);
    const char *pattern;
    if (*extension)
        pattern = quoted(file->scratch, "**/*", extension, "");
    else
        pattern = quoted(file->scratch, "**/", name, "");
    return str_format(file->scratch, "{ files: [%s] }", pattern);
}

// Whether some pattern would select the file if nothing ignored it.
static bool is_selected(const Candidate *file, const bool *matched) {
    return select_pattern(file, matched).status == FILE_LINTED;
}

static void explain_ignored(const Candidate *file, const bool *matched, Selection selection,
                            Decision *decision) {
    Arena *arena = file->scratch;
    const char *by = "ESLint's default ignores";
    if (!block_is_default(selection.block))
        by = block_label(file->flat, selection.block);
    if (selection.directory)
        decision->reason =
            str_format(arena,
                       "The directory %s/ is ignored by %s, and nothing in an ignored directory "
                       "can be taken back.",
                       host_show(file->flat->array.run->host, selection.directory), by);
    else
        decision->reason = str_format(arena, "It is ignored by %s.", by);
    const char *more = "";
    if (!is_selected(file, matched))
        more = str_concat(arena, ", ", selection_for(file), "");
    decision->remedy = str_format(arena, "end the config with %s%s",
                                  exception_for(file, selection.directory), more);
}

// If some block's `files` match the file without making it lintable, the reason names the last.
static void explain_unmatched(const Candidate *file, const bool *matched, Decision *decision) {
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
    Candidate file = {.flat = flat_array(array), .scratch = arena, .path = path};
    Selection selection = select_outcome(&file, matched, NULL);
    Decision decision = {.status = selection.status};
    if (selection.pattern) {
        Patterns one = {.items = (Pattern *)selection.pattern, .count = 1};
        decision.pattern = patterns_texts(arena, one).items[0];
        decision.site = selection.pattern->site;
    }
    switch (selection.status) {
    case FILE_LINTED:
        if (block_is_default(selection.block))
            decision.reason = "ESLint lints .js, .mjs and .cjs files by default.";
        else
            decision.reason =
                str_format(arena, "It is selected by %s.", block_label(file.flat, selection.block));
        break;
    case FILE_IGNORED: explain_ignored(&file, matched, selection, &decision); break;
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
