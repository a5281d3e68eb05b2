#include "base/source.h"

#include "base/utf8.h"

Source *source_new(Arena *arena, const char *path, const char *text, size_t length) {
    Source *source = NEW(arena, Source);
    *source = (Source){.arena = arena, .path = path, .text = text, .length = length};
    return source;
}

Source *source_labelled(Arena *arena, const char *label, const char *text, size_t length) {
    Source *source = source_new(arena, NULL, text, length);
    source->label = label;
    return source;
}

const char *source_name(const Source *source) {
    if (!source)
        return "";
    return source->path ? source->path : source->label;
}

Site site_of_file(Arena *arena, const char *path) {
    return (Site){source_new(arena, path, NULL, 0), NULL};
}

Site site_at(Source *source, size_t start, size_t end) {
    Span *span = NEW(source->arena, Span);
    if (end <= start)
        end = start + 1;
    *span = (Span){(uint32_t)start, (uint32_t)end};
    return (Site){source, span};
}

// A plugin's bundle has megabytes, and memchr is many times faster than a loop.
static void find_lines(Source *source) {
    const char *text = source->text, *end = text + source->length;
    const char *lone = memchr(text, '\r', source->length);
    PUSH(source->arena, source->line_starts, 0);
    for (const char *at = text; at < end;) {
        const char *feed = memchr(at, '\n', (size_t)(end - at)), *stop = feed ? feed : end;
        for (; lone && lone < stop; lone = memchr(lone + 1, '\r', (size_t)(end - lone - 1)))
            if (lone + 1 != feed)
                PUSH(source->arena, source->line_starts, (uint32_t)(lone + 1 - text));
        if (!feed)
            break;
        at = feed + 1;
        PUSH(source->arena, source->line_starts, (uint32_t)(at - text));
    }
}

static bool prepare(Source *source) {
    if (source->text && !source->line_starts.count)
        find_lines(source);
    return source->text != NULL;
}

static size_t line_index(const Source *source, size_t offset) {
    size_t low = 0, high = source->line_starts.count;
    while (high - low > 1) {
        size_t middle = low + (high - low) / 2;
        if (source->line_starts.items[middle] <= offset)
            low = middle;
        else
            high = middle;
    }
    return low;
}

static size_t line_end(const Source *source, size_t line) {
    size_t start = source->line_starts.items[line];
    size_t end = source->length;
    if (line + 1 < source->line_starts.count)
        end = source->line_starts.items[line + 1];
    while (end > start && (source->text[end - 1] == '\n' || source->text[end - 1] == '\r'))
        end--;
    return end;
}

Site site_at_line(Source *source, size_t line, size_t column) {
    if (!prepare(source) || line < 1 || line > source->line_starts.count)
        return (Site){source, NULL};
    const char *at = source->text + source->line_starts.items[line - 1];
    const char *end = source->text + line_end(source, line - 1);
    for (; column > 1 && at < end; column--)
        utf8_next(&at, end);
    return site_at(source, (size_t)(at - source->text), 0);
}

static unsigned column_of(Source *source, size_t line, size_t offset) {
    size_t start = source->line_starts.items[line];
    if (source->known_offset <= start || source->known_offset > offset) {
        source->known_offset = start;
        source->known_column = 1;
    }
    source->known_column +=
        utf8_length(source->text + source->known_offset, offset - source->known_offset);
    source->known_offset = offset;
    return (unsigned)source->known_column;
}

const Span *site_span(Site site) {
    if (site.span && site.span->end)
        return site.span;
    if (site.otherwise && site.otherwise->end)
        return site.otherwise;
    return NULL;
}

Place site_place(Site site) {
    Source *source = site.source;
    const Span *span = site_span(site);
    if (!source)
        return (Place){0};
    Place place = {.path = source->path, .label = source->label};
    if (!span || !prepare(source))
        return place;
    size_t start = span->start < source->length ? span->start : source->length;
    size_t end = span->end < source->length ? span->end : source->length;
    size_t line = line_index(source, start), last = line_index(source, end);
    size_t line_start = source->line_starts.items[line];
    place.line = (unsigned)line + 1;
    place.column = column_of(source, line, start);
    place.end_line = (unsigned)last + 1;
    place.end_column = column_of(source, last, end);
    place.line_text = source->text + line_start;
    place.line_length = line_end(source, line) - line_start;
    place.mark_start = start - line_start;
    place.mark_end = end - line_start;
    return place;
}
