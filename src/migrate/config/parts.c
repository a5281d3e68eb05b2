#include "migrate/config/parts.h"

#include "base/path.h"
#include "generate/provenance.h"
#include "migrate/config/block.h"
#include "migrate/config/flat_compat.h"
#include "migrate/config/ignores.h"
#include "migrate/outline.h"

#include <assert.h>

// The items of one array.
typedef struct {
    Author *author;
    Paper *paper;
    const Selector *outer; // that a call around the array stands for
    Pieces pieces;
    Piece *call;              // the last of FlatCompat, if another config can join it
    const char *call_summary; // what such a config must have in common with it
} Row;

// NULL when the block would do nothing.
static Piece *block_piece(Paper *paper, const Layer *layer, const Correction *correction,
                          const Selector *outer) {
    const Selector *selector = layer->entry.selector;
    Piece *piece = selection_piece(paper, (Selectors){.items = &selector, .count = 1}, outer);
    size_t selecting = piece->items.count;
    block_fill(paper, piece, layer, correction);
    bool adds_files = selector != outer && layer->entry.selects && !layer->implicit &&
                      selection_adds_files(paper, selector);
    if (piece->items.count > selecting || adds_files)
        return piece;
    return NULL;
}

static const char *snapshot_of(Author *author, const Extended *extended) {
    Writer *w = author->snapshot;
    void **slot =
        map_slot_bytes(w->arena, &author->snapshots, (const void *)&extended, sizeof(void *));
    if (*slot)
        return *slot;
    const Region *region = outline_region_of(w->m, extended->section->directory);
    Paper *paper = paper_open(w, (Scope){region, region->section->directory}, NULL);
    Piece *array = piece_array(w->arena);
    for (size_t i = 0; i < extended->layers.count; i++) {
        const Layer *layer = extended->layers.items[i];
        Piece *piece = block_piece(paper, layer, NULL, extended->outer);
        if (!piece)
            continue;
        PUSH(w->arena, piece->above, provenance_chain(w->e, &layer->entry));
        provenance_note_frozen(w->e, &layer->entry, &piece->above);
        PUSH(w->arena, array->items, piece);
    }
    const char *name = writer_new_variable(w, extended->name, "");
    array->key = str_concat(w->arena, name, ": ", "");
    PUSH(w->arena, author->frozen, array);
    return *slot = str_concat(w->arena, writer_use(author->w, "snapshot"), ".", name);
}

static Piece *renamings(Paper *paper, const Extended *extended) {
    Value *names = value_new(paper->arena, VALUE_OBJECT);
    for (size_t i = 0; i < extended->compat.renamed.count; i++) {
        const Plugin *plugin = extended->compat.renamed.items[i];
        value_set_text(paper->arena, names, plugin->name, plugin->id);
    }
    return paper_value(paper, names);
}

static Piece *call_of(Arena *arena, const char *open, Piece *argument) {
    Piece *call = piece_word(arena, open);
    call->close = ")";
    PUSH(arena, call->items, argument);
    return call;
}

// Gives a piece without comments, or NULL if the config could join the call before it.
static Piece *compat_piece(Row *row, const Extended *extended, bool has_comments,
                           const char **code) {
    Writer *w = row->author->w;
    const char *open = str_concat(w->arena, flat_compat_variable(w, extended), ".extends(", "");
    Piece *request = piece_word(w->arena, flat_compat_request(w, extended));
    *code = str_concat(w->arena, open, request->open, ")");
    Pieces names = {0};
    PUSH(w->arena, names, renamings(row->paper, extended));
    const char *summary = str_concat(w->arena, open, layout_text(w->arena, names), "");
    if (row->call && !has_comments && str_eq(summary, row->call_summary)) {
        PUSH(w->arena, row->call->items, request);
        return NULL;
    }
    row->call_summary = summary;
    if (!extended->compat.renamed.count)
        return row->call = call_of(w->arena, str_concat(w->arena, "...", open, ""), request);
    generator_use_helper(w->e, "renamed");
    Piece *piece = call_of(w->arena, "...renamed(", names.items[0]);
    row->call = call_of(w->arena, open, request);
    PUSH(w->arena, piece->items, row->call);
    return piece;
}

static void add_extends(Row *row, const Part *part) {
    Author *author = row->author;
    Arena *arena = row->paper->arena;
    const Extended *extended = part->extended;
    Piece list = {0}, comments = {0}, *piece = NULL;
    Member written = paper_member(row->paper, part->written);
    paper_add(row->paper, &list, NULL, &comments, &written);
    const char *code = NULL;
    if (extended->form == FORM_COMPAT) {
        piece = compat_piece(row, extended, comments.above.count || comments.beside, &code);
    } else {
        bool is_array = true;
        if (extended->form == FORM_PRESET) {
            code = writer_preset(author->w, extended);
            is_array = extended->preset.is_array;
        } else {
            code = snapshot_of(author, extended);
        }
        piece = piece_word(arena, str_concat(arena, is_array ? "..." : "", code, ""));
    }
    *map_slot_bytes(arena, &author->codes, (const void *)&extended, sizeof(void *)) = (void *)code;
    author->references++;
    if (extended->form != FORM_COMPAT || comments.beside)
        row->call = NULL;
    if (piece) {
        piece->above = comments.above;
        piece->beside = comments.beside;
        PUSH(arena, row->pieces, piece);
    }
    assert(row->pieces.count);
    paper_anchor(row->paper, part->written, LAST(row->pieces));
}

static void anchor_body(Paper *paper, const Body *body, Piece *piece) {
    const Value *values[] = {body->env,       body->globals,
                             body->parser,    body->rules,
                             body->settings,  body->parser_options,
                             body->processor, body->plugins.count ? body->plugins.items[0] : NULL};
    for (size_t i = 0; i < COUNT_OF(values); i++)
        paper_anchor(paper, values[i], piece);
    const Span *files = NULL;
    if (body->override)
        files = site_span(body->override->site);
    if (files)
        paper_anchor(paper, &(Value){.span = *files}, piece);
}

static void add_block(Row *row, const Part *part) {
    const Layer *layer = part->layer;
    if (layer->entry.ignore_patterns)
        ignoring_take_comments(row->paper, layer->entry.ignore_patterns,
                               &row->author->ignore_notes);
    Piece *piece = block_piece(row->paper, layer, part->correction, row->outer);
    if (!piece)
        return;
    PUSH(row->paper->arena, row->pieces, piece);
    if (!layer->implicit)
        anchor_body(row->paper, layer->body, piece);
}

static void add_parts(Row *row, const Part *whole);

static void add_override(Row *row, const Part *override) {
    Paper *paper = row->paper;
    const Body *body = override->layer->body;
    if (!body->extends.count && !body->overrides.count) {
        add_parts(row, override);
        return;
    }
    const Selector *selector = override->layer->entry.selector;
    Piece *selection =
        selection_piece(paper, (Selectors){.items = &selector, .count = 1}, row->outer);
    Row inner = {.author = row->author, .paper = paper, .outer = selector};
    size_t anchors = paper->anchors.count;
    add_parts(&inner, override);
    Piece *piece = selection;
    const Extended *single = override->parts.items[0]->extended;
    if (inner.pieces.count == 1 && single && single->form == FORM_PRESET &&
        !single->preset.is_array && !single->preset.selects) {
        // One plain block needs no helper: it can be given the patterns.
        const Piece *preset = inner.pieces.items[0];
        PUSH(paper->arena, piece->items,
             piece_word(paper->arena, str_concat(paper->arena, "...", preset->open, "")));
        piece->above = preset->above;
        piece->beside = preset->beside;
        paper->anchors.count = anchors;
    } else if (inner.pieces.count) {
        generator_use_helper(paper->w->e, "only");
        piece = piece_spread_call(paper->arena, "only", selection, inner.pieces);
    }
    if (!inner.pieces.count && !selection_adds_files(paper, selector))
        return;
    PUSH(paper->arena, row->pieces, piece);
    anchor_body(paper, &(Body){.override = body->override}, piece);
}

static void add_parts(Row *row, const Part *whole) {
    for (size_t i = 0; i < whole->parts.count; i++) {
        const Part *part = whole->parts.items[i];
        size_t before = row->pieces.count;
        switch (part->kind) {
        case PART_EXTENDS: add_extends(row, part); continue;
        case PART_BLOCK: add_block(row, part); break;
        case PART_OVERRIDE: add_override(row, part); break;
        case PART_FILE:
            parts_add_file(row->author, row->paper->scope, part, row->outer, &row->pieces);
            if (row->pieces.count > before)
                paper_anchor(row->paper, part->written, row->pieces.items[before]);
            break;
        }
        row->call = NULL;
    }
}

// "baseConfig" for an eslintrc, and "reactConfig" for react.js.
static const char *new_constant(Writer *w, const Origin *origin) {
    const char *name = origin->file ? path_name(origin->file) : "flags";
    name = str_slice(w->arena, name, strlen(name) - strlen(path_extension(name)));
    for (const char *const *prefix = WORDS(".", "eslintrc", "eslint", "package", "index"); *prefix;
         prefix++)
        if (str_starts(name, *prefix))
            name += strlen(*prefix);
    return writer_new_variable(w, *name ? name : "base", "Config");
}

static Piece *shared_piece(Author *author, const Part *file, Pieces pieces) {
    Writer *w = author->w;
    const char *text = layout_text(w->arena, pieces), *name = map_get(&author->shared, text);
    if (!name) {
        name = new_constant(w, file->layer->entry.origin);
        map_put(w->arena, &author->shared, text, name);
        buffer_format(&author->constants, "const %s = %s;\n\n", name, text);
    }
    author->references++;
    return piece_word(w->arena, str_concat(w->arena, "...", name, ""));
}

void parts_add_file(Author *author, Scope scope, const Part *file, const Selector *outer,
                    Pieces *out) {
    Writer *w = author->w;
    bool is_shared = outline_applications(w->m, file) > 1;
    scope.is_shared |= is_shared;
    Row row = {
        .author = author, .paper = paper_open(w, scope, file->layer->body->source), .outer = outer};
    add_parts(&row, file);
    paper_close(row.paper, row.pieces, &file->layer->entry);
    if (is_shared && row.pieces.count)
        PUSH(w->arena, *out, shared_piece(author, file, row.pieces));
    for (size_t i = 0; i < row.pieces.count && !is_shared; i++)
        PUSH(w->arena, *out, row.pieces.items[i]);
}
