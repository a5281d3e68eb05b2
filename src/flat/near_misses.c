#include "flat/near_misses.h"

#include "base/path.h"
#include "flat/lookup.h"
#include "flat/select.h"
#include "glob/escape.h"
#include "syntax/json_write.h"

typedef struct {
    Arena *arena;
    FlatArray *flat;
    const char *file;
    NearMisses near_misses;
} NearMissSearch;

static const char *in_lower_case(Arena *arena, const char *text) {
    char *lower = str_copy(arena, text);
    for (char *at = lower; *at; at++)
        if (*at >= 'A' && *at <= 'Z')
            *at = (char)(*at - 'A' + 'a');
    return lower;
}

// Whether a glob, as a global ignore, would match this file or a directory that holds it.
static bool would_ignore(const NearMissSearch *search, const char *text, const char *relative) {
    Arena *arena = search->arena;
    Minimatch *glob = minimatch_compile(arena, text, search->flat->policy.minimatch);
    for (const char *slash = relative; glob && (slash = strchr(slash, '/')); slash++) {
        const char *directory = str_slice(arena, relative, (size_t)(slash + 1 - relative));
        if (minimatch_hits(glob, minimatch_split(arena, directory)))
            return true;
    }
    return glob && minimatch_hits(glob, minimatch_split(arena, relative));
}

static void add(NearMissSearch *search, const Pattern *pattern, const char *reason,
                const char *remedy) {
    PUSH(search->arena, search->near_misses,
         (NearMiss){
             .pattern = pattern->text, .site = pattern->site, .reason = reason, .remedy = remedy});
}

static const char *to_write(Arena *arena, const char *text) {
    return str_concat(arena, "write ", json_quote(arena, text), "");
}

static const char *to_ignore(Arena *arena, const char *text) {
    return str_format(arena, "end the config with { ignores: [%s] }", json_quote(arena, text));
}

static const char *without_leading_slash(const char *text) {
    if (str_starts(text, "./"))
        return text + strlen("./");
    return text + strspn(text, "/");
}

// The pattern is a global ignore that does not match as it is spelled.
static void try_spellings(NearMissSearch *search, const Pattern *pattern, const char *relative) {
    Arena *arena = search->arena;
    const char *bare = without_leading_slash(pattern->text);
    const char *at_any_depth = str_concat(arena, "**/", bare, "");
    if (bare != pattern->text && would_ignore(search, bare, relative))
        add(search, pattern, "It matches nothing, because of how it starts.",
            to_write(arena, bare));
    else if (would_ignore(search, at_any_depth, relative))
        add(search, pattern,
            "It matches only from the config's directory, and not at any depth as in .gitignore.",
            to_write(arena, at_any_depth));
    else if (would_ignore(search, in_lower_case(arena, bare), in_lower_case(arena, relative)))
        add(search, pattern, "It differs from the path in upper and lower case.",
            "spell it as the path is spelled");
}

static bool is_users(const NearMissSearch *search, const Pattern *pattern) {
    const Source *source = pattern->site.source;
    return source &&
           (!source->path || !host_package(search->flat->array.run->host, source->path)->installed);
}

static void try_block(NearMissSearch *search, const Block *block) {
    Arena *arena = search->arena;
    const char *relative = path_below(block->selector.base, search->file);
    for (size_t i = 0; relative && i < block->selector.excluded.count; i++) {
        const Pattern *pattern = &block->selector.excluded.items[i];
        if (!matcher_is_glob(search->flat, pattern) || pattern->text[0] == '!' ||
            !is_users(search, pattern))
            continue;
        const char *text = pattern->text;
        if (search->flat->policy.strips_dot_slash && str_starts(text, "./"))
            text = without_leading_slash(text);
        bool matches = would_ignore(search, text, relative);
        if (matches && block->ignores_globally)
            add(search, pattern,
                "It matches, but a later pattern that starts with \"!\" undoes it.", NULL);
        else if (matches)
            add(search, pattern,
                "Its block has other keys, so it can keep files only from that block.",
                path_equal(block->selector.base, search->flat->base) ? to_ignore(arena, text)
                                                                     : NULL);
        else if (block->ignores_globally)
            try_spellings(search, pattern, relative);
    }
}

static void try_ignore_files(NearMissSearch *search) {
    UnreadIgnore unread = near_misses_find_unread_ignore(search->flat->array.run,
                                                         search->flat->base, search->file, NULL);
    if (!unread.path)
        return;
    unread.near_miss.remedy = to_ignore(search->arena, escape_path(search->arena, unread.path));
    PUSH(search->arena, search->near_misses, unread.near_miss);
}

static void try_nested_config(NearMissSearch *search) {
    Arena *arena = search->arena;
    const FlatArray *flat = search->flat;
    Run *run = flat->array.run;
    const char *nested = lookup_passed_over(run, path_parent(arena, search->file));
    if (!nested)
        return;
    NearMiss near_miss = {
        .site = site_of_file(arena, nested),
        .reason = str_format(arena,
                             "It is nearer to the file, but %s looks for a config only from the "
                             "directory where it runs.",
                             core_label(flat->array.core)),
        .remedy = str_concat(arena, "run ESLint in ",
                             host_show(run->host, path_parent(arena, nested)), "")};
    if (flat->policy.lookup_flag)
        near_miss.remedy =
            str_concat(arena, near_miss.remedy, ", or give it --flag ", flat->policy.lookup_flag);
    PUSH(arena, search->near_misses, near_miss);
}

static void try_links(NearMissSearch *search) {
    Arena *arena = search->arena;
    Host *host = search->flat->array.run->host;
    const char *base = search->flat->base;
    for (const char *at = path_parent(arena, search->file);
         path_below(base, at) && !path_equal(base, at); at = path_parent(arena, at)) {
        if (fs_node(&host->fs, at)->kind != FS_LINK)
            continue;
        PUSH(arena, search->near_misses,
             (NearMiss){.site = site_of_file(arena, at),
                        .reason =
                            "It is a link to a directory, and `eslint .` follows none. So this "
                            "file is linted only when you name it, or that link."});
        return;
    }
}

NearMisses flat_find_near_misses(ConfigArray *array, Arena *arena, const char *file,
                                 FileStatus status) {
    NearMissSearch search = {.arena = arena, .flat = flat_array(array), .file = file};
    try_nested_config(&search);
    if (status == FILE_LINTED)
        try_links(&search);
    if (status != FILE_LINTED || array->run->choices.no_ignore)
        return search.near_misses;
    for (size_t i = 0; i < search.flat->blocks.count; i++)
        try_block(&search, search.flat->blocks.items[i]);
    try_ignore_files(&search);
    return search.near_misses;
}
