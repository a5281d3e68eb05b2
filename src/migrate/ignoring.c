#include "migrate/ignoring.h"

#include "base/path.h"
#include "export/files.h"
#include "export/globs.h"
#include "export/ignores.h"
#include "migrate/loops.h"

// What is left of a pattern in either format: "dist" of "!/dist/" and of "**/dist/".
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
    size_t count = value_text(patterns) ? 1 : patterns->count;
    for (size_t i = 0; i < count; i++) {
        const Member *item = value_text(patterns) ? &whole : &patterns->items[i];
        Piece list = {0}, comments = {.above = i ? (Strings){0} : heading};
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

// Each note goes to the first pattern that ends as its own did.
static void give_notes(Arena *arena, Map *notes, const char *pattern, Piece *piece) {
    const char *core = core_of(arena, pattern);
    for (const char *tail = core; tail; tail = strchr(tail, '/') ? strchr(tail, '/') + 1 : NULL) {
        Piece *comments = map_get(notes, tail);
        if (!comments)
            continue;
        piece->above = comments->above;
        piece->beside = comments->beside;
        *comments = (Piece){0};
        return;
    }
}

// Flat config lints this extension unasked, and ESLint 8 only where an override named it.
static void add_unlinted(Paper *paper, const char *extension, Strings *out, bool *has_exceptions) {
    Migration *m = paper->w->m;
    Strings exceptions = {0};
    bool is_everywhere = true;
    for (size_t i = 0; i < m->regions.count; i++) {
        const Section *section = m->regions.items[i]->section;
        is_everywhere &= strings_have(m->regions.items[i]->extensions, extension);
        for (size_t j = 0; j < section->array->selectors.count; j++) {
            const Selector *selector = section->array->selectors.items[j];
            for (size_t k = 0; k < selector->files.count; k++) {
                Selector one = {.files = {.items = &selector->files.items[k], .count = 1},
                                .outer = selector->outer};
                if (!files_are_added(m->exporter, selector) ||
                    !globs_may_match_extension(m->exporter, &one, extension + 1))
                    continue;
                Strings patterns = globs_rebase(m->exporter, one.files.items->glob, selector->base,
                                                section->directory);
                for (size_t n = 0; n < patterns.count; n++)
                    strings_add_once(m->arena, &exceptions,
                                     str_concat(m->arena, "!", patterns.items[n], ""));
            }
        }
    }
    if (is_everywhere)
        return;
    // All the extensions go before all the exceptions, since one of those may cover several.
    Strings all = {0};
    PUSH(m->arena, all, str_concat(m->arena, "**/*", extension, ""));
    piece_add_comments(m->arena, &all, *out);
    for (size_t i = 0; i < exceptions.count; i++)
        strings_add_once(m->arena, &all, exceptions.items[i]);
    *out = all;
    *has_exceptions |= exceptions.count > 0;
}

static void add_patterns(Paper *paper, Piece *list, Strings patterns) {
    for (size_t i = 0; i < patterns.count; i++)
        paper_add(paper, list, NULL,
                  paper_value(paper, value_string(paper->arena, patterns.items[i])), NULL);
}

// The export ends its list with an item for each of these that --ext does not name. Those would
// spell out every override in a function.
static size_t exported_for_extensions(const Migration *m) {
    Strings listed = m->session->request->choices.extensions;
    return (size_t)!strings_have(listed, ".mjs") + (size_t)!strings_have(listed, ".cjs");
}

static bool is_needed(const Migration *m, const char *pattern) {
    return m->lints_eslintrc || *pattern != '!' || !str_ends(pattern, "**/.eslintrc.*");
}

Piece *ignoring_piece(Paper *paper, Map *notes) {
    Migration *m = paper->w->m;
    take_ignore_file(paper, notes);
    const Value *exported = ignores_export(m->exporter);
    Strings unlinted = {0};
    bool has_exceptions = false, takes_back = false;
    add_unlinted(paper, ".cjs", &unlinted, &has_exceptions);
    add_unlinted(paper, ".mjs", &unlinted, &has_exceptions);
    Piece *own = piece_array(m->arena);
    for (size_t i = 0; i + exported_for_extensions(m) < exported->count; i++) {
        const char *pattern = value_text(exported->items[i].value);
        if (pattern && !is_needed(m, pattern))
            continue;
        paper_add(paper, own, NULL, paper_value(paper, exported->items[i].value), NULL);
        if (pattern)
            give_notes(m->arena, notes, pattern, LAST(own->items));
        takes_back |= pattern && *pattern == '!' && !str_ends(pattern, ".eslintrc.*");
    }
    own->items = loops_shorten(m, own->items);
    // The last pattern that matches decides, so an exception must not follow what it could undo.
    Piece *list = piece_array(m->arena), *block = piece_object(m->arena);
    add_patterns(paper, list, has_exceptions && !takes_back ? unlinted : (Strings){0});
    for (size_t i = 0; i < own->items.count; i++)
        PUSH(m->arena, list->items, own->items.items[i]);
    add_patterns(paper, list, has_exceptions && !takes_back ? (Strings){0} : unlinted);
    add_patterns(paper, list, m->strays);
    paper_add(paper, block, "ignores", list, NULL);
    PUSH(m->arena, block->above,
         unlinted.count ? "Unlike eslintrc, flat config would lint dot files, .mjs and .cjs."
                        : "Unlike eslintrc, flat config would lint dot files.");
    return block;
}
