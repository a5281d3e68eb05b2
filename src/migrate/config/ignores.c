#include "migrate/config/ignores.h"

#include "base/path.h"
#include "generate/files.h"
#include "generate/globs.h"
#include "migrate/outline.h"

// A pattern without the parts that differ between the two formats: "dist" for both "!/dist/" and
// "**/dist/". It is the key under which the pattern's comments are kept.
static const char *core_of(Arena *arena, const char *pattern) {
    pattern += strspn(pattern, "!/*");
    size_t length = strlen(pattern);
    while (length && str_has_char("/* \t\r", pattern[length - 1]))
        length--;
    return str_slice(arena, pattern, length);
}

static void note(Arena *arena, Map *notes, const char *pattern, const Piece *comments) {
    if (comments->above.count || comments->beside)
        *MAP_ENSURE(arena, notes, core_of(arena, pattern), Piece) = *comments;
}

void ignoring_take_comments(Paper *paper, const Value *patterns, Map *notes) {
    Member whole = paper_member(paper, patterns);
    Strings heading = remarks_above(paper->remarks, whole.key_span);
    bool is_single = value_text(patterns) != NULL;
    size_t count = is_single ? 1 : patterns->count;
    for (size_t i = 0; i < count; i++) {
        const Member *item = is_single ? &whole : &patterns->items[i];
        Piece list = {0}, comments = {0};
        if (i == 0)
            comments.above = heading;
        paper_add(paper, &list, NULL, &comments, item);
        if (!comments.beside && i + 1 == count)
            comments.beside = remarks_beside(paper->remarks, patterns->span);
        note(paper->arena, notes, item->value->text, &comments);
    }
}

static void take_ignore_file(Paper *paper, Map *notes) {
    Migration *m = paper->w->m;
    int error;
    const Source *source =
        host_read(m->host, path_join(m->arena, m->home, ".eslintignore"), NULL, &error);
    Strings lines = str_split(m->arena, source ? source->text : "", '\n');
    Piece comments = {0};
    for (size_t i = 0; i < lines.count; i++) {
        const char *line = lines.items[i];
        if (*line == '#') {
            PUSH(m->arena, comments.above, str_trim(m->arena, line + 1, strlen(line + 1)));
        } else if (line[strspn(line, " \t\r")]) {
            note(m->arena, notes, line, &comments);
            comments = (Piece){0};
        }
    }
}

// A nested config's pattern has gained its directory in front, so ever shorter ends of the pattern
// are looked up. Each comment is given out once.
static void give_notes(Arena *arena, Map *notes, const char *pattern, Piece *piece) {
    const char *tail = core_of(arena, pattern);
    while (!map_get(notes, tail)) {
        const char *slash = strchr(tail, '/');
        if (!slash)
            return;
        tail = slash + 1;
    }
    Piece *comments = map_get(notes, tail);
    piece->above = comments->above;
    piece->beside = comments->beside;
    *comments = (Piece){0};
}

// The .mjs and .cjs files, which flat config lints unasked, and ESLint 8 only where an override
// named them.
typedef struct {
    Strings patterns;   // for the extensions
    Strings exceptions; // for the overrides
    bool is_exact;      // the exceptions say no more than the overrides did
} Unlinted;

static bool has_root_inside(const Region *region) {
    for (size_t i = 0; i < region->children.count; i++)
        if (region->children.items[i]->is_root || has_root_inside(region->children.items[i]))
            return true;
    return false;
}

static void add_exceptions(const Migration *m, const Region *region, const Selector *selector,
                           const char *extension, Unlinted *out) {
    const char *directory = region->section->directory;
    if (!files_are_added(m->exporter, selector) ||
        (region->parent && !path_equal(selector->base, directory)))
        return;
    for (size_t i = 0; i < selector->files.count; i++) {
        Selector one = {.files = {.items = &selector->files.items[i], .count = 1},
                        .outer = selector->outer};
        Glob *glob = one.files.items->glob;
        if (!globs_may_match_extension(m->arena, &one, extension + 1))
            continue;
        out->is_exact &= !glob->negated && !selector->outer && !selector->excluded.count &&
                         !has_root_inside(region);
        Strings patterns = globs_rebase(m->arena, m->home, glob, selector->base, directory);
        for (size_t j = 0; j < patterns.count; j++)
            strings_add_once(m->arena, &out->exceptions,
                             str_concat(m->arena, "!", patterns.items[j], ""));
    }
}

static Unlinted find_unlinted(const Migration *m) {
    Unlinted unlinted = {.is_exact = true};
    for (const char *const *extension = WORDS(".mjs", ".cjs"); *extension; extension++) {
        bool is_everywhere = true;
        for (size_t i = 0; i < m->regions.count; i++)
            is_everywhere &= strings_have(m->regions.items[i]->extensions, *extension);
        if (is_everywhere)
            continue;
        PUSH(m->arena, unlinted.patterns, str_concat(m->arena, "**/*", *extension, ""));
        for (size_t i = 0; i < m->regions.count; i++) {
            const ConfigArray *array = m->regions.items[i]->section->array;
            for (size_t j = 0; j < array->selectors.count; j++)
                add_exceptions(m, m->regions.items[i], array->selectors.items[j], *extension,
                               &unlinted);
        }
    }
    return unlinted;
}

static void add_patterns(Paper *paper, Piece *list, Strings patterns) {
    for (size_t i = 0; i < patterns.count; i++)
        paper_add(paper, list, NULL,
                  paper_value(paper, value_string(paper->arena, patterns.items[i])), NULL);
}

static bool is_needed(const Migration *m, const char *pattern) {
    return m->lints_eslintrc || *pattern != '!' || !str_ends(pattern, "**/.eslintrc.*");
}

static bool takes_files_back(const Value *patterns) {
    for (size_t i = 0; i < patterns->count; i++) {
        const char *pattern = value_text(patterns->items[i].value);
        if (pattern && *pattern == '!' && !str_ends(pattern, ".eslintrc.*"))
            return true;
    }
    return false;
}

// The generator ends its list with an item for each of those two extensions that --ext does not
// name. Such an item is exact, but spells out the overrides in a function, so patterns are
// preferred. The list is made by a generator of its own, in case its helpers are not needed.
static const Value *exported_ignores(Writer *w, Unlinted *unlinted) {
    const Migration *m = w->m;
    Generator *trial = generator_new(m->session, m->home, STYLE_BRIEF, m->exporter->diagnostics);
    Value *exported = ignores_for_project(trial, m->sections, NULL);
    if (unlinted->exceptions.count && (!unlinted->is_exact || takes_files_back(exported))) {
        for (size_t i = 0; i < trial->helpers.count; i++)
            generator_use_helper(w->e, trial->helpers.items[i]);
        *unlinted = (Unlinted){0};
        return exported;
    }
    for (const char *const *extension = WORDS(".mjs", ".cjs"); *extension; extension++)
        if (!strings_have(m->session->request->choices.extensions, *extension))
            exported->count--;
    return exported;
}

Piece *ignoring_piece(Paper *paper, Map *notes) {
    Migration *m = paper->w->m;
    take_ignore_file(paper, notes);
    Unlinted unlinted = find_unlinted(m);
    Piece *list = piece_array(m->arena), *block = piece_object(m->arena);
    if (unlinted.patterns.count)
        PUSH(m->arena, block->above,
             "Unlike eslintrc, flat config would lint dot files, .mjs and .cjs.");
    else
        PUSH(m->arena, block->above, "Unlike eslintrc, flat config would lint dot files.");
    const Value *exported = exported_ignores(paper->w, &unlinted);
    // The last pattern that matches decides, so an exception must not follow what it could undo.
    if (unlinted.exceptions.count) {
        add_patterns(paper, list, unlinted.patterns);
        add_patterns(paper, list, unlinted.exceptions);
    }
    for (size_t i = 0; i < exported->count; i++) {
        const char *pattern = value_text(exported->items[i].value);
        if (pattern && !is_needed(m, pattern))
            continue;
        paper_add(paper, list, NULL, paper_value(paper, exported->items[i].value), NULL);
        if (pattern)
            give_notes(m->arena, notes, pattern, LAST(list->items));
    }
    list->items = loops_shorten(m, list->items);
    if (!unlinted.exceptions.count)
        add_patterns(paper, list, unlinted.patterns);
    add_patterns(paper, list, m->drafting->strays);
    if (outline_may_lint(m, ".mjs")) // it is not written in the project's own style
        add_patterns(paper, list, (Strings){.items = (const char *[]){CONFIG_NAME}, .count = 1});
    paper_add(paper, block, "ignores", list, NULL);
    return block;
}
