#include "syntax/yaml_events.h"

#include "syntax/refusal.h"

#include <assert.h>

static bool continues_character(char byte) {
    return (byte & 0xC0) == 0x80;
}

// Events come nearly in order, so each place is found by walking from the one before.
static void seek(YamlEvents *e, size_t character) {
    const Respelling *spelling = &e->spelling;
    const char *text = buffer_text(&spelling->text);
    for (; e->character > character && e->offset; e->character--)
        while (--e->offset && continues_character(text[e->offset])) {
        }
    for (; e->character < character && e->offset < spelling->text.length; e->character++)
        while (continues_character(text[++e->offset])) {
        }
    const YamlToken *tokens = spelling->tokens.items;
    while (e->tokens && tokens[e->tokens - 1].spelled.start >= e->offset)
        e->tokens--;
    while (e->tokens < spelling->tokens.count && tokens[e->tokens].spelled.start < e->offset)
        e->tokens++;
}

// Where the token that starts at the mark was written, or else the end of the one before.
static uint32_t start_of(YamlEvents *e, yaml_mark_t mark) {
    seek(e, mark.index);
    const YamlToken *tokens = e->spelling.tokens.items;
    if (e->tokens < e->spelling.tokens.count && tokens[e->tokens].spelled.start == e->offset)
        return tokens[e->tokens].written.start;
    return e->tokens ? tokens[e->tokens - 1].written.end : 0;
}

static uint32_t end_of(YamlEvents *e, yaml_mark_t mark) {
    seek(e, mark.index);
    return e->tokens ? e->spelling.tokens.items[e->tokens - 1].written.end : 0;
}

const YamlToken *yaml_events_token(const YamlEvents *e) {
    assert(e->tokens > 0);
    return &e->spelling.tokens.items[e->tokens - 1];
}

// libyaml reads what came before the respelling's problem, so that the first mistake in the file
// is the one reported. Past the last token, it would only trip over the missing rest.
static bool report_respelling(YamlEvents *e) {
    if (!e->spelling.problem->list.count || e->tokens < e->spelling.tokens.count)
        return false;
    const Diagnostic *problem = e->spelling.problem->list.items[0];
    Arena *arena = e->diagnostics->arena;
    diag_help(DIAG_ERROR(e->diagnostics, problem->code, problem->site, "%s", problem->message),
              "%s", str_copy(arena, problem->help));
    e->tab_indented = e->spelling.tab_indented;
    return true;
}

static bool report_no_break_space(YamlEvents *e) {
    const char *text = e->source->text, *space = str_search(text, e->source->length, ":\xC2\xA0");
    space = space ? space : str_search(text, e->source->length, "\n\xC2\xA0");
    if (space)
        syntax_error(e->diagnostics,
                     site_at(e->source, (size_t)(space - text) + 1, (size_t)(space - text) + 3),
                     "YAML does not take this no-break space (U+00A0) for a space",
                     "replace it with a plain space");
    return space != NULL;
}

static void explain(YamlEvents *e) {
    const yaml_parser_t *parser = &e->parser;
    Arena *arena = e->diagnostics->arena;
    if (parser->error == YAML_MEMORY_ERROR || !parser->problem)
        arena_abort(arena, ABORT_NO_MEMORY);
    uint32_t at = start_of(e, parser->problem_mark);
    if (report_respelling(e) || report_no_break_space(e))
        return;
    const char *context = parser->context ? parser->context : "";
    // A key without its colon shows only on the next line, and the context is the key.
    if (parser->error == YAML_SCANNER_ERROR && *context)
        at = start_of(e, parser->context_mark);
    syntax_error(e->diagnostics, site_at(e->source, at, at),
                 str_format(arena, "this is not valid YAML: %s%s%s", parser->problem,
                            *context ? " " : "", context),
                 str_has_char("*&!", e->source->text[at])
                     ? "put a key or value that starts with *, & or ! in quotes"
                     : "check the indentation, colons and quotes here and on the line before");
}

bool yaml_events_next(YamlEvents *e) {
    yaml_event_delete(&e->event);
    if (!yaml_parser_parse(&e->parser, &e->event)) {
        explain(e);
        return false;
    }
    uint32_t start = start_of(e, e->event.start_mark);
    if (report_respelling(e))
        return false;
    uint32_t end = end_of(e, e->event.end_mark);
    e->span = (Span){start, end > start ? end : start};
    return true;
}

static void release(void *resource) {
    YamlEvents *e = resource;
    yaml_event_delete(&e->event);
    yaml_parser_delete(&e->parser);
}

YamlEvents *yaml_events_open(Arena *scratch, Source *source, const char *text,
                             Diagnostics *diagnostics) {
    YamlEvents *e = NEW(scratch, YamlEvents);
    e->source = source;
    e->diagnostics = diagnostics;
    e->spelling = yaml_respell(scratch, source, text);
    Deferred *closing = arena_defer(scratch, release);
    if (!yaml_parser_initialize(&e->parser))
        arena_abort(scratch, ABORT_NO_MEMORY);
    deferred_hold(closing, e);
    yaml_parser_set_input_string(&e->parser, (const unsigned char *)buffer_text(&e->spelling.text),
                                 e->spelling.text.length);
    yaml_parser_set_encoding(&e->parser, YAML_UTF8_ENCODING);
    return e;
}
