#include "syntax/yaml_events.h"

#include "syntax/errors.h"

#include <assert.h>

static bool continues_character(char byte) {
    return (byte & 0xC0) == 0x80;
}

// Events come nearly in order, so each place is found by walking from the one before.
static void seek(YamlEvents *events, size_t character) {
    const Respelling *spelling = &events->spelling;
    const char *text = buffer_text(&spelling->text);
    for (; events->character > character && events->offset; events->character--)
        while (--events->offset && continues_character(text[events->offset])) {
        }
    for (; events->character < character && events->offset < spelling->text.length;
         events->character++)
        while (continues_character(text[++events->offset])) {
        }
    const YamlToken *tokens = spelling->tokens.items;
    while (events->tokens && tokens[events->tokens - 1].spelled.start >= events->offset)
        events->tokens--;
    while (events->tokens < spelling->tokens.count &&
           tokens[events->tokens].spelled.start < events->offset)
        events->tokens++;
}

// Where the last token before the present offset ends in the source.
static uint32_t end_of_previous(const YamlEvents *events) {
    if (!events->tokens)
        return 0;
    return events->spelling.tokens.items[events->tokens - 1].written.end;
}

// Where the token that starts at the mark was written, or else the end of the one before.
static uint32_t start_of(YamlEvents *events, yaml_mark_t mark) {
    seek(events, mark.index);
    const YamlToken *tokens = events->spelling.tokens.items;
    if (events->tokens < events->spelling.tokens.count &&
        tokens[events->tokens].spelled.start == events->offset)
        return tokens[events->tokens].written.start;
    return end_of_previous(events);
}

static uint32_t end_of(YamlEvents *events, yaml_mark_t mark) {
    seek(events, mark.index);
    return end_of_previous(events);
}

const YamlToken *yaml_events_token(const YamlEvents *events) {
    assert(events->tokens > 0);
    return &events->spelling.tokens.items[events->tokens - 1];
}

// libyaml reads what came before the respelling's problem, so that the first mistake in the file
// is the one reported. Past the last token, it would only trip over the missing rest.
static bool report_respelling(YamlEvents *events) {
    if (!events->spelling.problem->list.count || events->tokens < events->spelling.tokens.count)
        return false;
    const Diagnostic *problem = events->spelling.problem->list.items[0];
    Arena *arena = events->diagnostics->arena;
    diag_help(DIAG_ERROR(events->diagnostics, problem->code, problem->site, "%s", problem->message),
              "%s", str_copy(arena, problem->help));
    events->tab_indented = events->spelling.tab_indented;
    return true;
}

static bool report_no_break_space(YamlEvents *events) {
    const char *text = events->source->text,
               *space = str_search(text, events->source->length, ":\xC2\xA0");
    if (!space)
        space = str_search(text, events->source->length, "\n\xC2\xA0");
    if (space)
        syntax_error(
            events->diagnostics,
            site_at(events->source, (size_t)(space - text) + 1, (size_t)(space - text) + 3),
            "YAML does not take this no-break space (U+00A0) for a space",
            "replace it with a plain space");
    return space != NULL;
}

static void explain(YamlEvents *events) {
    const yaml_parser_t *parser = &events->parser;
    Arena *arena = events->diagnostics->arena;
    if (parser->error == YAML_MEMORY_ERROR || !parser->problem)
        arena_abort(arena, ABORT_NO_MEMORY);
    uint32_t at = start_of(events, parser->problem_mark);
    if (report_respelling(events) || report_no_break_space(events))
        return;
    const char *message = str_format(arena, "this is not valid YAML: %s", parser->problem);
    if (parser->context && *parser->context) {
        message = str_concat(arena, message, " ", parser->context);
        // A key without its colon shows only on the next line, and the context is the key.
        if (parser->error == YAML_SCANNER_ERROR)
            at = start_of(events, parser->context_mark);
    }
    const char *help = "check the indentation, colons and quotes here and on the line before";
    if (str_has_char("*&!", events->source->text[at]))
        help = "put a key or value that starts with *, & or ! in quotes";
    syntax_error(events->diagnostics, site_at(events->source, at, at), message, help);
}

bool yaml_events_next(YamlEvents *events) {
    yaml_event_delete(&events->event);
    if (!yaml_parser_parse(&events->parser, &events->event)) {
        explain(events);
        return false;
    }
    uint32_t start = start_of(events, events->event.start_mark);
    if (report_respelling(events))
        return false;
    uint32_t end = end_of(events, events->event.end_mark);
    if (end < start)
        end = start;
    events->span = (Span){start, end};
    return true;
}

static void release(void *resource) {
    YamlEvents *events = resource;
    yaml_event_delete(&events->event);
    yaml_parser_delete(&events->parser);
}

YamlEvents *yaml_events_open(Arena *scratch, Source *source, const char *text,
                             Diagnostics *diagnostics) {
    YamlEvents *events = NEW(scratch, YamlEvents);
    events->source = source;
    events->diagnostics = diagnostics;
    events->spelling = yaml_respell(scratch, source, text);
    Deferred *closing = arena_defer(scratch, release);
    if (!yaml_parser_initialize(&events->parser))
        arena_abort(scratch, ABORT_NO_MEMORY);
    deferred_hold(closing, events);
    yaml_parser_set_input_string(&events->parser,
                                 (const unsigned char *)buffer_text(&events->spelling.text),
                                 events->spelling.text.length);
    yaml_parser_set_encoding(&events->parser, YAML_UTF8_ENCODING);
    return events;
}
