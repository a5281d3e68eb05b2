#include "migrate/config/draft.h"

#include "base/path.h"
#include "generate/globs.h"
#include "generate/js.h"
#include "migrate/config/block.h"
#include "migrate/config/flat_compat.h"
#include "migrate/config/ignores.h"
#include "migrate/config/parts.h"
#include "migrate/installed.h"
#include "migrate/outline.h"
#include "syntax/json_write.h"

enum { MOST_NAMED = 3 };

// The nested configs of one parent that say the same.
typedef struct {
    Piece *directories;
    Pieces pieces;
    const Region *first;
    bool is_plain; // its blocks can name the directory themselves
} Family;

// "packages/a", as a pattern.
static const char *directory_pattern(Writer *w, const char *base, const Region *region) {
    const char *pattern = globs_directory(w->arena, base, region->section->directory);
    return str_slice(w->arena, pattern, strlen(pattern) - 1);
}

static void add_roots(Writer *w, const char *base, const Region *region, Piece *list) {
    for (size_t i = 0; i < region->children.count; i++) {
        const Region *child = region->children.items[i];
        const char *pattern = str_concat(w->arena, directory_pattern(w, base, child), "/**", "");
        if (child->is_root)
            PUSH(w->arena, list->items, piece_word(w->arena, json_quote(w->arena, pattern)));
        else
            add_roots(w, base, child, list);
    }
}

static Pieces without_roots(Author *author, Scope scope, Pieces pieces) {
    Writer *w = author->w;
    Piece *roots = piece_array(w->arena), *selection = piece_object(w->arena);
    add_roots(w, scope.base, scope.region, roots);
    if (!roots->items.count || !pieces.count)
        return pieces;
    roots->key = "ignores: ";
    PUSH(w->arena, selection->items, roots);
    generator_use_helper(w->e, "only");
    Pieces wrapped = {0};
    PUSH(w->arena, wrapped, piece_spread_call(w->arena, "only", selection, pieces));
    PUSH(w->arena, wrapped.items[0]->above, "Not for the directories that had \"root\": true.");
    return wrapped;
}

// Nx's root config lints nothing by itself. It is written only for the projects that extend it.
static bool serves_only_others(const Migration *m, const Region *region) {
    for (size_t i = 0; i < m->samples.count; i++)
        if (m->samples.items[i]->region == region && m->samples.items[i]->config)
            return false;
    for (size_t i = 0; i < region->children.count; i++)
        if (!region->children.items[i]->is_root)
            return false;
    return region->files.count == 1 && outline_applications(m, region->files.items[0]) > 1;
}

static Pieces region_pieces(Author *author, Scope scope) {
    const Region *region = scope.region;
    Pieces pieces = {0};
    if (region->children.count && serves_only_others(author->w->m, region))
        return pieces;
    for (size_t i = 0; i < region->files.count; i++)
        parts_add_file(author, scope, region->files.items[i], NULL, &pieces);
    Paper *paper = paper_open(author->w, scope, NULL);
    for (size_t i = 0; i < region->patches.count; i++) {
        const Patch *patch = region->patches.items[i];
        Piece *piece = selection_piece(paper, patch->selectors, NULL);
        block_fill(paper, piece, NULL, &patch->correction);
        if (!i)
            PUSH(paper->arena, piece->above,
                 "What eslintrc made of the above, where flat config differs.");
        PUSH(paper->arena, pieces, piece);
    }
    return without_roots(author, scope, pieces);
}

static void add_nested(Author *author, const Region *parent, Pieces *out) {
    Writer *w = author->w;
    Map families = {0};
    for (size_t i = 0; i < parent->children.count; i++) {
        const Region *region = parent->children.items[i];
        size_t references = author->references;
        Pieces pieces = region_pieces(author, (Scope){region, region->section->directory});
        if (!pieces.count)
            continue;
        Family *family = MAP_ENSURE(w->arena, &families, layout_text(w->arena, pieces), Family);
        if (!family->first)
            *family = (Family){.directories = piece_array(w->arena),
                               .pieces = pieces,
                               .first = region,
                               .is_plain = references == author->references};
        const char *pattern = directory_pattern(w, w->m->home, region);
        PUSH(w->arena, family->directories->items,
             piece_word(w->arena, json_quote(w->arena, pattern)));
    }
    for (size_t i = 0; i < families.count; i++) {
        const Family *family = families.items[i].value;
        if (family->is_plain && family->directories->items.count == 1) {
            Pieces pieces = region_pieces(author, (Scope){family->first, w->m->home});
            for (size_t j = 0; j < pieces.count; j++)
                PUSH(w->arena, *out, pieces.items[j]);
            continue;
        }
        generator_use_helper(w->e, "within");
        PUSH(w->arena, *out,
             piece_spread_call(w->arena, "within", family->directories, family->pieces));
    }
    for (size_t i = 0; i < parent->children.count; i++)
        add_nested(author, parent->children.items[i], out);
}

static bool always_sets_unused(const Migration *m) {
    for (size_t i = 0; i < m->samples.count; i++)
        if (m->samples.items[i]->config && !m->samples.items[i]->config->report_unused)
            return false;
    return true;
}

static Pieces opening_pieces(Author *author) {
    Writer *w = author->w;
    Migration *m = w->m;
    Paper *paper = paper_open(w, (Scope){m->regions.items[0], m->home}, NULL);
    Pieces pieces = {0};
    PUSH(m->arena, pieces, ignoring_piece(paper, &author->ignore_notes));
    Strings extensions = m->session->request->choices.extensions, patterns = {0};
    for (size_t i = 0; i < extensions.count; i++)
        if (!str_among(extensions.items[i], WORDS(".js", ".mjs", ".cjs")))
            PUSH(m->arena, patterns, str_concat(m->arena, "**/*", extensions.items[i], ""));
    if (patterns.count) {
        PUSH(m->arena, pieces, piece_object(m->arena));
        paper_add(paper, LAST(pieces), "files",
                  paper_value(paper, value_strings(m->arena, patterns)), NULL);
        LAST(pieces)->beside = "in place of --ext";
    }
    if (w->e->newest > OLDEST_ESLINT && !always_sets_unused(m)) {
        PUSH(m->arena, pieces,
             piece_word(m->arena, "{ linterOptions: { reportUnusedDisableDirectives: \"off\" } }"));
        LAST(pieces)->beside = "as before ESLint 9";
    }
    return pieces;
}

static Piece *retired_piece(Writer *w) {
    Value *rules = value_new(w->arena, VALUE_OBJECT);
    for (size_t i = 0; i < w->m->drafting->retired.count; i++)
        value_set_text(w->arena, rules, w->m->drafting->retired.items[i], "off");
    Paper *paper = paper_open(w, (Scope){w->m->regions.items[0], w->m->home}, NULL);
    Piece *piece = piece_object(w->arena), *off = paper_value(paper, rules);
    paper_add(paper, piece, "rules", off, NULL);
    if (w->e->oldest == OLDEST_ESLINT)
        off->key = str_format(
            w->arena, "rules: %s.version.startsWith(\"8.\") ? {} : ", writer_use(w, "ESLint"));
    PUSH(w->arena, piece->above, "ESLint 9 removed these. eslint-plugin-jsdoc has their like.");
    return piece;
}

static const char *export_statement(Writer *w, Pieces pieces, Omissions omissions) {
    Migration *m = w->m;
    const char *array = layout_text(m->arena, pieces);
    if (!m->drafting->old_plugins.count || omissions.omits_fixup)
        return str_concat(m->arena, "export default ", array, ";\n");
    array = str_format(m->arena, "%s(%s)", writer_use(w, "fixupConfigRules"), array);
    Buffer out = {.arena = m->arena};
    js_comment(&out, 0,
               str_format(m->arena, "Adapts the older plugins to ESLint %d: %s.", w->e->newest,
                          strings_list(m->arena, m->drafting->old_plugins, "and", MOST_NAMED)));
    if (m->drafting->needs_schemas)
        array = generator_call(w->e, "allowingOptions", array);
    buffer_format(&out, "export default %s;\n", array);
    return out.data;
}

static const char *snapshot_text(Author *author) {
    Arena *arena = author->w->arena;
    Buffer body = {.arena = arena};
    buffer_add(&body, "export default ");
    layout_write(&body,
                 &(Piece){.open = "{", .close = "}", .items = author->frozen, .is_tall = true}, 0);
    buffer_add(&body, ";\n");
    return str_concat(arena,
                      "/* eslint-disable */\n// Generated by eslint-resolve for " CONFIG_NAME
                      ": configs that flat config cannot load,\n// as they were at the time. They "
                      "do not follow upgrades of their packages.\n",
                      writer_finish(author->snapshot, body.data), "");
}

Draft draft_write(Migration *m, Omissions omissions) {
    Draft draft = {.diagnostics = diagnostics_new(m->arena)};
    Author author = {.w = writer_new(m, draft.diagnostics, false),
                     .snapshot = writer_new(m, draft.diagnostics, true),
                     .constants = {.arena = m->arena}};
    Pieces own = region_pieces(&author, (Scope){m->regions.items[0], m->home});
    add_nested(&author, m->regions.items[0], &own);
    Pieces pieces = opening_pieces(&author); // only now are the comments on ignores at hand
    for (size_t i = 0; i < own.count; i++)
        PUSH(m->arena, pieces, own.items[i]);
    if (m->drafting->retired.count && !omissions.omits_retired)
        PUSH(m->arena, pieces, retired_piece(author.w));
    const char *statement = export_statement(author.w, pieces, omissions);
    flat_compat_declare(author.w);
    draft.config = writer_finish(
        author.w, str_concat(m->arena, buffer_text(&author.constants), statement, ""));
    draft.snapshot = author.frozen.count ? snapshot_text(&author) : NULL;
    draft.packages = author.w->e->packages;
    Strings more = author.snapshot->e->packages;
    for (size_t i = 0; i < more.count; i++)
        strings_add_once(m->arena, &draft.packages, more.items[i]);
    draft.codes = author.codes;
    return draft;
}

Value *draft_files(Migration *m, const Draft *draft) {
    Value *drafts = value_new(m->arena, VALUE_OBJECT);
    Value *files = value_add(m->arena, drafts, "files", VALUE_OBJECT),
          *borrowed = value_add(m->arena, drafts, "borrowed", VALUE_OBJECT);
    value_set_text(m->arena, files, path_join(m->arena, m->home, CONFIG_NAME), draft->config);
    if (draft->snapshot)
        value_set_text(m->arena, files, path_join(m->arena, m->home, SNAPSHOT_NAME),
                       draft->snapshot);
    for (size_t i = 0; i < draft->packages.count; i++) {
        const char *name = draft->packages.items[i];
        const char *directory = installed_lender(m, name).directory;
        if (directory && !installed_has(m, name))
            value_set_text(m->arena, borrowed, name, directory);
    }
    return drafts;
}

Session *draft_open_session(Migration *m, const Draft *draft) {
    Arena *arena = m->arena;
    const char *path = path_join(arena, m->home, CONFIG_NAME);
    Request *request = NEW(arena, Request);
    *request = *m->session->request;
    // The draft has to say all that the flags said.
    request->choices = (Choices){.config = path, .mode = request->choices.mode};
    Session *s = NEW(arena, Session);
    *s = (Session){.arena = arena,
                   .request = request,
                   .diagnostics = diagnostics_new(arena),
                   .host = m->host,
                   .directory = m->home};
    s->run = (Run){.arena = arena,
                   .host = m->host,
                   .diagnostics = s->diagnostics,
                   .choices = request->choices,
                   .named = path,
                   .directory = m->home,
                   .drafts = draft_files(m, draft),
                   .patterns = {.arena = arena},
                   .scratch = m->session->run.scratch};
    s->project = (Project){.run = &s->run, .ignores_variable = true};
    return s;
}
