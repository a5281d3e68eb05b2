#include "migrate/config/translator.h"

#include "generate/js.h"
#include "generate/provenance.h"

#include <stdlib.h>

Paper *paper_open(Writer *w, Scope scope, Source *source) {
    Paper *paper = NEW(w->arena, Paper);
    *paper = (Paper){.w = w, .arena = w->arena, .scope = scope, .source = source};
    paper->remarks = remarks_read(w->arena, w->m->host, source);
    paper->conditions = conditions_read(w->arena, source, &w->e->names, &w->statements);
    return paper;
}

static Subject subject_of(const Paper *paper, const Value *value) {
    return (Subject){.section = paper->scope.region->section,
                     .site = {.source = paper->source, .span = value ? &value->span : NULL},
                     .what = "the config"};
}

void paper_add(Paper *paper, Piece *list, const char *key, Piece *piece, const Member *written) {
    Subject subject = subject_of(paper, NULL);
    piece->key = key ? js_key(paper->w->e, key, &subject) : NULL;
    PUSH(paper->arena, list->items, piece);
    if (!written)
        return;
    Span span = written->value->span, start = written->key_span.end ? written->key_span : span;
    piece_add_comments(paper->arena, &piece->above, remarks_above(paper->remarks, start));
    piece->beside = remarks_beside(paper->remarks, span);
    if (!piece->beside)
        piece->beside = remarks_beside(paper->remarks, start);
}

Member paper_member(const Paper *paper, const Value *value) {
    return (Member){.value = (Value *)value, .key_span = remarks_key_of(paper->remarks, value)};
}

static Piece *container(Paper *paper, const Value *value) {
    Piece *piece = piece_array(paper->arena);
    if (value->kind == VALUE_OBJECT)
        piece = piece_object(paper->arena);
    // The comment after the opening bracket is taken first, or the first item would get it.
    const char *beside = NULL;
    uint32_t start = value->span.start;
    if (value->span.end && str_has_char("[{", paper->remarks->text[start]))
        beside = remarks_beside(paper->remarks, (Span){.start = start, .end = start + 1});
    for (size_t i = 0; i < value->count; i++) {
        const Member *member = &value->items[i];
        if (!member->key || member->value->kind != VALUE_UNDEFINED)
            paper_add(paper, piece, member->key, paper_value(paper, member->value), member);
    }
    piece->below = remarks_inside(paper->remarks, value);
    if (beside)
        PUSH(paper->arena, piece->above, beside);
    return piece;
}

Piece *paper_value(Paper *paper, const Value *value) {
    const char *condition = conditions_copy(paper->conditions, value->span);
    if (condition) {
        // The copied code has its comments in it, so they must not be given out again.
        remarks_between(paper->remarks, value->span.start, value->span.end);
        return piece_word(paper->arena, condition);
    }
    Subject subject = subject_of(paper, value);
    const char *code = js_scalar(paper->w->e, value, &subject);
    if (code)
        return piece_word(paper->arena, code);
    return container(paper, value);
}

void paper_anchor(Paper *paper, const Value *value, Piece *piece) {
    if (value && value->span.end)
        PUSH(paper->arena, paper->anchors,
             (Anchor){.offset = value->span.start, .order = paper->anchors.count, .piece = piece});
}

static int by_offset(const void *left, const void *right) {
    const Anchor *a = left, *b = right;
    if (a->offset != b->offset)
        return a->offset < b->offset ? -1 : 1;
    // Of two at one place, the later is the override around the earlier, and comes first.
    if (a->order == b->order)
        return 0;
    return a->order > b->order ? -1 : 1;
}

// Each comment that no value has taken goes above the next anchor's node. Those before the first
// anchor are the file's heading, and those after the last go to the end.
static void place_remaining_comments(Paper *paper, Pieces pieces) {
    if (paper->anchors.count)
        qsort(paper->anchors.items, paper->anchors.count, sizeof(Anchor), by_offset);
    // The anchors are visited from the last to the first. Several may share a node, and each puts
    // its comments above those that the node has, so this keeps the order of the file.
    Piece *last = LAST(pieces);
    size_t end = paper->anchors.count ? LAST(paper->anchors).offset : 0;
    piece_add_comments(paper->arena, last->close ? &last->below : &last->above,
                       remarks_between(paper->remarks, end, paper->remarks->length));
    for (size_t i = paper->anchors.count; i-- > 0;) {
        const Anchor *anchor = &paper->anchors.items[i];
        Piece *piece = pieces.items[0];
        size_t start = 0;
        if (i > 0) {
            piece = anchor->piece;
            start = anchor[-1].offset;
        }
        Strings lines = remarks_between(paper->remarks, start, anchor->offset);
        piece_add_comments(paper->arena, &lines, piece->above);
        piece->above = lines;
    }
}

void paper_close(Paper *paper, Pieces pieces, const Entry *entry) {
    Generator *e = paper->w->e;
    Span lost = conditions_first_lost(paper->conditions);
    Strings comments = {0};
    if (lost.end) {
        generator_leave_out(e, site_at(paper->source, lost.start, lost.end),
                            "this condition cannot be carried over, so the config is written as it "
                            "came out this time",
                            "put it back in " CONFIG_NAME);
        PUSH(paper->arena, comments,
             str_concat(paper->arena, "To do: ", provenance_name(e, entry),
                        " had a condition on the environment that is not here."));
    } else if (!paper->conditions->is_used) {
        provenance_note_frozen(e, entry, &comments);
    }
    if (!pieces.count)
        return;
    place_remaining_comments(paper, pieces);
    piece_add_comments(paper->arena, &pieces.items[0]->above, comments);
}
