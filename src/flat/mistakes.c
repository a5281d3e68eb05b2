#include "flat/mistakes.h"

#include "base/path.h"
#include "flat/origins.h"
#include "flat/samples.h"
#include "syntax/json_write.h"

enum { MOST_SEARCHES = 8 };

typedef enum { IN_FILES, IN_LOCAL_IGNORES, IN_GLOBAL_IGNORES } PatternRole;

typedef struct {
    Arena *arena;
    FlatArray *flat;
    const Block *block;
    PatternRole role;
    const Pattern *pattern;
    const char *body; // the pattern without its "!"
    bool is_negated;  // the pattern starts with "!"
    size_t searches;  // how often the project's files have been searched, which is limited
} PatternChecker;

static Diagnostic *warn(const PatternChecker *checker, const char *complaint, const char *better) {
    Arena *arena = checker->flat->array.arena;
    Diagnostic *warning = DIAG_WARNING(checker->flat->array.run->diagnostics,
                                       CODE_INEFFECTIVE_PATTERN, checker->pattern->site, "%s %s",
                                       json_quote(arena, checker->pattern->text), complaint);
    if (better) {
        if (checker->is_negated)
            better = str_concat(arena, "!", better, "");
        diag_suggest(warning, json_quote(arena, better), NULL);
        diag_help(warning, "write %s", json_quote(arena, better));
    }
    return warning;
}

static const char *replace_all(Arena *arena, const char *text, const char *old, const char *new) {
    Buffer out = {.arena = arena};
    for (const char *at; (at = strstr(text, old)); text = at + strlen(old))
        buffer_format(&out, "%.*s%s", (int)(at - text), text, new);
    buffer_add(&out, text);
    return buffer_text(&out);
}

// The pattern without the braces that hold one choice, or NULL if it has none.
static const char *without_lone_braces(Arena *arena, const char *text) {
    const char *open = strstr(text, ".{");
    if (!open)
        return NULL;
    size_t length = strcspn(open + 2, ",.{}");
    if (!length || open[2 + length] != '}')
        return NULL;
    return str_format(arena, "%.*s%.*s%s", (int)(open + 1 - text), text, (int)length, open + 2,
                      open + 3 + length);
}

static const char *made_relative(Arena *arena, const char *base, const char *absolute) {
    const char *inside = path_below(base, path_from_native(arena, absolute));
    if (inside)
        return inside;
    return absolute + strspn(absolute, "/");
}

static bool warn_of_spelling(const PatternChecker *checker) {
    Arena *arena = checker->arena;
    const char *body = checker->body, *base = checker->block->selector.base;
    const char *braces = strchr(body, '{'), *lone = without_lone_braces(arena, body);
    if (path_is_absolute(body))
        warn(checker, "matches nothing, because patterns are relative to the config",
             made_relative(arena, base, body));
    else if (str_starts(body, "./") && !checker->flat->policy.strips_dot_slash)
        warn(checker, "matches nothing in this version of ESLint, because it starts with \"./\"",
             body + 2);
    else if (str_starts(body, "../"))
        diag_help(
            warn(checker, "matches nothing, because it leads out of the config's directory", NULL),
            "move the config up to a directory that holds those files");
    else if (lone)
        warn(checker, "takes its braces literally, because they hold no comma", lone);
    else if (braces && strstr(braces, ", ") && strchr(strstr(braces, ", "), '}'))
        warn(checker, "takes the space after its comma literally",
             replace_all(arena, body, ", ", ","));
    else if (strstr(body, "\\*") && !strchr(body, '/') &&
             !checker->flat->policy.backslash_separates)
        warn(checker, "has backslashes, which escape and never separate",
             replace_all(arena, body, "\\", "/"));
    else
        return false;
    return true;
}

static bool is_directory(const PatternChecker *checker, const char *relative) {
    const char *path = path_resolve(checker->arena, checker->block->selector.base, relative);
    return fs_kind(&checker->flat->array.run->host->fs, path) == FS_DIRECTORY;
}

static bool is_linted(const PatternChecker *checker, const char *path) {
    CandidatePath sample = {
        .flat = checker->flat, .scratch = checker->arena, .path = path, .is_sample = true};
    return select_file(&sample, NULL).status == FILE_LINTED;
}

// Whether a file would be linted that lies below what the pattern names.
static bool leaves_linted(const PatternChecker *checker) {
    Strings examples = matcher_examples(checker->arena, checker->flat, checker->pattern);
    if (!examples.count)
        return false;
    const char *path = examples.items[0];
    if (str_eq(path_name(path), "a"))
        path = path_parent(checker->arena, path);
    return path && is_linted(checker, path_join(checker->arena, path, "a.js"));
}

static const char *without_ending(Arena *arena, const char *text, const char *ending) {
    if (!str_ends(text, ending))
        return text;
    return str_slice(arena, text, strlen(text) - strlen(ending));
}

static const char *without_leading_globstar(const char *text) {
    if (str_starts(text, "**/"))
        return text + strlen("**/");
    return text;
}

static bool is_in_directory(const CandidatePath *file, const void *glob) {
    const char *directory = path_parent(file->scratch, file->path);
    for (const char *relative; (relative = path_below(file->flat->base, directory)) && *relative;
         directory = path_parent(file->scratch, directory))
        if (minimatch_hits((Minimatch *)glob, minimatch_split(file->scratch, relative)))
            return true;
    return false;
}

// Whether the project has a directory that this pattern names, so that some file is affected.
static bool names_real_directory(PatternChecker *checker, const char *name) {
    if (!strpbrk(name, "*?[{("))
        return is_directory(checker, name);
    const Minimatch *glob =
        minimatch_compile(checker->arena, name, checker->flat->policy.minimatch);
    return glob && checker->searches++ < MOST_SEARCHES &&
           samples_find_real(checker->arena, checker->flat, is_in_directory, glob);
}

static void advise_global(const PatternChecker *checker, Diagnostic *warning) {
    diag_note(warning,
              "\"ignores\" keeps files from being linted only in a block that has no other key.");
    diag_help(warning, "put it in a block of its own: { ignores: [%s] }",
              json_quote(warning->arena, checker->pattern->text));
}

// Only global ignores are tested against directories.
static bool warn_of_directory(PatternChecker *checker) {
    const char *name = without_ending(checker->arena, checker->body, "/");
    const char *bare = without_leading_globstar(name);
    bool is_literal = !strpbrk(bare, "*?[{(");
    if (checker->role == IN_GLOBAL_IGNORES ||
        (name == checker->body && !(is_literal && is_directory(checker, bare))))
        return false;
    const char *all = str_concat(checker->arena, name, "/**", "");
    if (checker->role == IN_FILES) {
        warn(checker, "matches no file, because it names a directory", all);
    } else if (!checker->is_negated && leaves_linted(checker) &&
               names_real_directory(checker, name)) {
        Diagnostic *warning =
            warn(checker, "excludes nothing here, because it names a directory", NULL);
        advise_global(checker, warning);
        diag_note(warning, "To keep only this block from those files, write \"%s\".", all);
    }
    return true;
}

// A block that ignores build output was almost surely meant to keep it from being linted at all.
static bool warn_of_local_output(PatternChecker *checker) {
    const char *name =
        without_ending(checker->arena, without_ending(checker->arena, checker->body, "/*"), "/**");
    bool is_output = str_among(without_leading_globstar(name),
                               WORDS("dist", "build", "out", "coverage", ".next", ".nuxt",
                                     ".output", ".svelte-kit", "storybook-static"));
    if (checker->role != IN_LOCAL_IGNORES || checker->is_negated || !is_output ||
        !leaves_linted(checker) || !names_real_directory(checker, name))
        return false;
    advise_global(
        checker,
        warn(checker, "is excluded only from this block, so those files are still linted", NULL));
    return true;
}

static bool warn_of_lost_exception(const PatternChecker *checker) {
    if (checker->role != IN_GLOBAL_IGNORES || !checker->is_negated)
        return false;
    Strings examples = matcher_examples(checker->arena, checker->flat, checker->pattern);
    if (examples.count != 1 || strchr(checker->body, '*') == checker->body)
        return false;
    CandidatePath kept = {.flat = checker->flat,
                          .scratch = checker->arena,
                          .path = examples.items[0],
                          .is_sample = true};
    SelectResult result = select_directory(&kept, NULL);
    if (!result.directory)
        return false;
    const char *directory =
        path_relative(checker->arena, checker->block->selector.base, result.directory);
    Diagnostic *warning =
        warn(checker, "takes nothing back, because a directory above it is ignored", NULL);
    diag_note(warning, "\"%s\" ignores %s/ as a whole, so ESLint never looks inside.",
              result.pattern->text, directory);
    diag_help(warning,
              "ignore what is in it instead: put \"!%s/\" and \"%s/*\" before this pattern",
              directory, directory);
    return true;
}

static bool is_hit(const CandidatePath *file, const void *pattern) {
    matcher_begin(file);
    return matcher_hits(file, pattern);
}

static bool is_hit_by_name(const CandidatePath *file, const void *glob) {
    return minimatch_hits((Minimatch *)glob, minimatch_split(file->scratch, path_name(file->path)));
}

// In an eslintrc "*.ts" meant any depth. It is a mistake here if it misses every file of that kind.
static void warn_of_top_level(PatternChecker *checker) {
    bool is_extension =
        checker->body[0] == '.' && !strpbrk(checker->body + 1, "./*") && checker->role == IN_FILES;
    if (strchr(checker->body, '/') || (checker->body[0] != '*' && !is_extension) ||
        !strchr(checker->body, '.') || checker->is_negated || checker->searches++ >= MOST_SEARCHES)
        return;
    const char *name =
        str_concat(checker->arena, "*", checker->body + strspn(checker->body, "*"), "");
    const Minimatch *glob =
        minimatch_compile(checker->arena, name, checker->flat->policy.minimatch);
    if (!glob)
        return;
    const char *nearest = samples_find_real(checker->arena, checker->flat, is_hit_by_name, glob);
    CandidatePath file = {.flat = checker->flat, .scratch = checker->arena, .path = nearest};
    if (!nearest || !matcher_is_inside(&file, checker->block->selector.base) ||
        is_hit(&file, checker->pattern) ||
        (checker->role != IN_FILES && !is_linted(checker, nearest)))
        return;
    diag_note(warn(checker, "matches only beside the config, where there is no such file",
                   str_concat(checker->arena, "**/", name, "")),
              "It misses %s.", host_show(checker->flat->array.run->host, nearest));
}

static bool is_written_by_user(const PatternChecker *checker) {
    const Source *source = checker->pattern->site.source;
    if (!source || !source->path || !checker->pattern->site.span->end ||
        !matcher_is_glob(checker->flat, checker->pattern))
        return false;
    const Package *package = host_package(checker->flat->array.run->host, source->path);
    return !package->installed || str_eq(source->path, checker->flat->file);
}

static void check_patterns(PatternChecker *checker, Patterns patterns, PatternRole role) {
    checker->role = role;
    for (size_t i = 0; i < patterns.count; i++) {
        for (checker->pattern = &patterns.items[i]; checker->pattern;
             checker->pattern = checker->pattern->also) {
            checker->body = checker->pattern->text;
            checker->is_negated = checker->body[0] == '!';
            if (checker->is_negated)
                checker->body++;
            if (is_written_by_user(checker) && !warn_of_spelling(checker) &&
                !warn_of_directory(checker) && !warn_of_local_output(checker) &&
                !warn_of_lost_exception(checker))
                warn_of_top_level(checker);
        }
    }
}

void mistakes_warn(Arena *arena, FlatArray *flat) {
    // Checking one block tries sample paths on all the blocks, so this limits the product of the
    // two.
    enum { MOST_TESTS = 2000000 };
    if (flat->has_checked_patterns)
        return;
    PatternChecker checker = {.arena = arena, .flat = flat};
    size_t count = flat->blocks.count;
    flat->has_checked_patterns = true;
    for (size_t i = 0; i < count && i * count < MOST_TESTS; i++) {
        checker.block = flat->blocks.items[i];
        check_patterns(&checker, checker.block->selector.files, IN_FILES);
        check_patterns(&checker, checker.block->selector.excluded,
                       checker.block->ignores_globally ? IN_GLOBAL_IGNORES : IN_LOCAL_IGNORES);
    }
}

// Whether any pattern could select TypeScript files. A function is assumed to.
static bool selects_typescript(const CandidatePath *file) {
    for (size_t i = 0; i < file->flat->blocks.count; i++) {
        Patterns files = file->flat->blocks.items[i]->selector.files;
        for (size_t j = 0; j < files.count; j++) {
            for (const Pattern *pattern = &files.items[j]; pattern; pattern = pattern->also) {
                const char *name = path_name(pattern->text), *dot = strchr(name, '.');
                if (!matcher_is_glob(file->flat, pattern) ||
                    (dot && (strstr(dot, "ts") || strpbrk(dot, "[*?"))))
                    return true;
            }
        }
    }
    return false;
}

// A project in JavaScript can have a few TypeScript files to test with.
static bool is_test_data(const CandidatePath *file) {
    const char *relative = path_below(file->flat->base, file->path);
    Strings parts = str_split(file->scratch, relative ? relative : "", '/');
    for (size_t i = 0; i < parts.count; i++)
        if (str_among(parts.items[i], WORDS("test", "tests", "fixtures", "__fixtures__")))
            return true;
    return false;
}

void mistakes_notice_unmatched(const CandidatePath *file) {
    FlatArray *flat = file->flat;
    const char *name = path_name(file->path), *extension = path_extension(name);
    if (flat->has_warned_of_typescript || !flat->file || flat->array.incomplete ||
        !str_among(extension, WORDS(".ts", ".tsx")) || strstr(name, ".d.") ||
        strstr(name, ".config.") || is_test_data(file))
        return;
    flat->has_warned_of_typescript = true;
    if (selects_typescript(file))
        return;
    Site site = site_of_file(flat->array.arena, flat->file);
    bool *matched;
    select_file(file, &matched);
    for (size_t i = 0; i < flat->blocks.count; i++) {
        const Block *block = flat->blocks.items[i];
        if (block->selector.files.count && block->entry.origin->own &&
            matched[block->selector.index])
            site = block->selector.site;
    }
    Diagnostic *warning =
        DIAG_WARNING(flat->array.run->diagnostics, CODE_INEFFECTIVE_PATTERN, site,
                     "no pattern selects %s files, so they are not linted", extension);
    diag_note(warning,
              "One is %s. A block without \"files\", or with a pattern that ends in \"/*\" or "
              "\"/**\", applies only to files that another selects.",
              host_show(flat->array.run->host, file->path));
    diag_help(warning,
              "add a block with files: [\"**/*%s\"] and a parser for TypeScript, or ignore them",
              extension);
}
