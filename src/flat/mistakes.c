#include "flat/mistakes.h"

#include "base/path.h"
#include "flat/origins.h"
#include "flat/samples.h"
#include "syntax/json_write.h"

typedef enum { IN_FILES, IN_LOCAL_IGNORES, IN_GLOBAL_IGNORES } Role;

typedef struct {
    Arena *arena;
    FlatArray *flat;
    const Block *block;
    Role role;
    const Pattern *pattern;
    const char *body; // the pattern without its "!"
    bool is_negated;  // the pattern starts with "!"
    size_t searches;  // how often the project's files have been searched, which is limited
} Inspector;

static Diagnostic *warn(const Inspector *in, const char *complaint, const char *better) {
    Arena *arena = in->flat->array.arena;
    Diagnostic *warning =
        DIAG_WARNING(in->flat->array.run->diagnostics, CODE_INEFFECTIVE_PATTERN, in->pattern->site,
                     "%s %s", json_quote(arena, in->pattern->text), complaint);
    if (better) {
        if (in->is_negated)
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

static bool warn_of_spelling(const Inspector *in) {
    Arena *arena = in->arena;
    const char *body = in->body, *base = in->block->selector.base;
    const char *braces = strchr(body, '{'), *lone = without_lone_braces(arena, body);
    if (path_is_absolute(body))
        warn(in, "matches nothing, because patterns are relative to the config",
             made_relative(arena, base, body));
    else if (str_starts(body, "./") && !in->flat->policy.strips_dot_slash)
        warn(in, "matches nothing in this version of ESLint, because it starts with \"./\"",
             body + 2);
    else if (str_starts(body, "../"))
        diag_help(warn(in, "matches nothing, because it leads out of the config's directory", NULL),
                  "move the config up to a directory that holds those files");
    else if (lone)
        warn(in, "takes its braces literally, because they hold no comma", lone);
    else if (braces && strstr(braces, ", ") && strchr(strstr(braces, ", "), '}'))
        warn(in, "takes the space after its comma literally", replace_all(arena, body, ", ", ","));
    else if (strstr(body, "\\*") && !strchr(body, '/') && !in->flat->policy.backslash_separates)
        warn(in, "has backslashes, which escape and never separate",
             replace_all(arena, body, "\\", "/"));
    else
        return false;
    return true;
}

static bool is_directory(const Inspector *in, const char *relative) {
    const char *path = path_resolve(in->arena, in->block->selector.base, relative);
    return fs_kind(&in->flat->array.run->host->fs, path) == FS_DIRECTORY;
}

static bool is_linted(const Inspector *in, const char *path) {
    Candidate sample = {.flat = in->flat, .scratch = in->arena, .path = path, .is_sample = true};
    return select_file(&sample, NULL).status == FILE_LINTED;
}

// Whether a file would be linted that lies below what the pattern names.
static bool leaves_linted(const Inspector *in) {
    Strings examples = matcher_examples(in->arena, in->flat, in->pattern);
    if (!examples.count)
        return false;
    const char *path = examples.items[0];
    if (str_eq(path_name(path), "a"))
        path = path_parent(in->arena, path);
    return path && is_linted(in, path_join(in->arena, path, "a.js"));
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

static void advise_global(const Inspector *in, Diagnostic *warning) {
    diag_note(warning,
              "\"ignores\" keeps files from being linted only in a block that has no other key.");
    diag_help(warning, "put it in a block of its own: { ignores: [%s] }",
              json_quote(warning->arena, in->pattern->text));
}

// Only global ignores are tested against directories.
static bool warn_of_directory(const Inspector *in) {
    const char *name = without_ending(in->arena, in->body, "/");
    const char *bare = without_leading_globstar(name);
    bool is_literal = !strpbrk(bare, "*?[{(");
    if (in->role == IN_GLOBAL_IGNORES ||
        (name == in->body && !(is_literal && is_directory(in, bare))))
        return false;
    const char *all = str_concat(in->arena, name, "/**", "");
    if (in->role == IN_FILES) {
        warn(in, "matches no file, because it names a directory", all);
    } else if (!in->is_negated && leaves_linted(in)) {
        Diagnostic *warning = warn(in, "excludes nothing here, because it names a directory", NULL);
        advise_global(in, warning);
        diag_note(warning, "To keep only this block from those files, write \"%s\".", all);
    }
    return true;
}

// A block that ignores build output was almost surely meant to keep it from being linted at all.
static bool warn_of_local_output(const Inspector *in) {
    const char *name = without_ending(in->arena, without_ending(in->arena, in->body, "/*"), "/**");
    name = without_leading_globstar(name);
    bool is_output = str_among(name, WORDS("dist", "build", "out", "coverage", ".next", ".nuxt",
                                           ".output", ".svelte-kit", "storybook-static"));
    if (in->role != IN_LOCAL_IGNORES || in->is_negated || !is_output || !leaves_linted(in))
        return false;
    advise_global(
        in, warn(in, "is excluded only from this block, so those files are still linted", NULL));
    return true;
}

static bool warn_of_lost_exception(const Inspector *in) {
    if (in->role != IN_GLOBAL_IGNORES || !in->is_negated)
        return false;
    Strings examples = matcher_examples(in->arena, in->flat, in->pattern);
    if (examples.count != 1 || strchr(in->body, '*') == in->body)
        return false;
    Candidate kept = {
        .flat = in->flat, .scratch = in->arena, .path = examples.items[0], .is_sample = true};
    Selection selection = select_directory(&kept, NULL);
    if (!selection.directory)
        return false;
    const char *directory = path_relative(in->arena, in->block->selector.base, selection.directory);
    Diagnostic *warning =
        warn(in, "takes nothing back, because a directory above it is ignored", NULL);
    diag_note(warning, "\"%s\" ignores %s/ as a whole, so ESLint never looks inside.",
              selection.pattern->text, directory);
    diag_help(warning,
              "ignore what is in it instead: put \"!%s/\" and \"%s/*\" before this pattern",
              directory, directory);
    return true;
}

static bool is_hit(const Candidate *file, const void *pattern) {
    matcher_begin(file);
    return matcher_hits(file, pattern);
}

static bool is_hit_by_name(const Candidate *file, const void *glob) {
    return minimatch_hits((Minimatch *)glob, minimatch_split(file->scratch, path_name(file->path)));
}

// In an eslintrc "*.ts" meant any depth. It is a mistake here if it misses every file of that kind.
static void warn_of_top_level(Inspector *in) {
    enum { MOST_SEARCHES = 8 };
    bool is_extension = in->body[0] == '.' && !strpbrk(in->body + 1, "./*") && in->role == IN_FILES;
    if (strchr(in->body, '/') || (in->body[0] != '*' && !is_extension) || !strchr(in->body, '.') ||
        in->is_negated || in->searches++ >= MOST_SEARCHES)
        return;
    const char *name = str_concat(in->arena, "*", in->body + strspn(in->body, "*"), "");
    const Minimatch *glob = minimatch_compile(in->arena, name, in->flat->policy.minimatch);
    if (!glob)
        return;
    const char *nearest = samples_find_real(in->arena, in->flat, is_hit_by_name, glob);
    Candidate file = {.flat = in->flat, .scratch = in->arena, .path = nearest};
    if (!nearest || !matcher_is_inside(&file, in->block->selector.base) ||
        is_hit(&file, in->pattern) || (in->role != IN_FILES && !is_linted(in, nearest)))
        return;
    diag_note(warn(in, "matches only beside the config, where there is no such file",
                   str_concat(in->arena, "**/", name, "")),
              "It misses %s.", host_show(in->flat->array.run->host, nearest));
}

static bool is_written_by_user(const Inspector *in) {
    const Source *source = in->pattern->site.source;
    if (!source || !source->path || !in->pattern->site.span->end ||
        !matcher_is_glob(in->flat, in->pattern))
        return false;
    const Package *package = host_package(in->flat->array.run->host, source->path);
    return !package->installed || str_eq(source->path, in->flat->file);
}

static void inspect(Inspector *in, Patterns patterns, Role role) {
    in->role = role;
    for (size_t i = 0; i < patterns.count; i++) {
        for (in->pattern = &patterns.items[i]; in->pattern; in->pattern = in->pattern->also) {
            in->body = in->pattern->text;
            in->is_negated = in->body[0] == '!';
            if (in->is_negated)
                in->body++;
            if (is_written_by_user(in) && !warn_of_spelling(in) && !warn_of_directory(in) &&
                !warn_of_local_output(in) && !warn_of_lost_exception(in))
                warn_of_top_level(in);
        }
    }
}

void mistakes_warn(Arena *arena, FlatArray *flat) {
    // Checking one block tries sample paths on all the blocks, so this limits the product of the
    // two.
    enum { MOST_TESTS = 2000000 };
    if (flat->has_checked_patterns)
        return;
    Inspector in = {.arena = arena, .flat = flat};
    size_t count = flat->blocks.count;
    flat->has_checked_patterns = true;
    for (size_t i = 0; i < count && i * count < MOST_TESTS; i++) {
        in.block = flat->blocks.items[i];
        inspect(&in, in.block->selector.files, IN_FILES);
        inspect(&in, in.block->selector.excluded,
                in.block->ignores_globally ? IN_GLOBAL_IGNORES : IN_LOCAL_IGNORES);
    }
}

// Whether any pattern could select TypeScript files. A function is assumed to.
static bool selects_typescript(const Candidate *file) {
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

void mistakes_notice_unmatched(const Candidate *file) {
    FlatArray *flat = file->flat;
    const char *name = path_name(file->path), *extension = path_extension(name);
    if (flat->has_warned_of_typescript || !flat->file || flat->array.incomplete ||
        !str_among(extension, WORDS(".ts", ".tsx")) || strstr(name, ".d.") ||
        strstr(name, ".config."))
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
