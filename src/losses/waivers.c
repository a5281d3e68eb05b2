#include "losses/waivers.h"

#include "base/spelling.h"
#include "losses/config_text.h"

#define KEYWORD "eslint-resolve-ignore"

typedef struct {
    Site site;        // of the comment
    Span target;      // the setting or block that starts on the next line
    const char *code; // as it is written; "" if the comment names none
    bool has_reason, is_used;
} Waiver;

typedef LIST(Waiver) Waivers;

static size_t next_line(const Source *source, size_t offset) {
    const char *end = memchr(source->text + offset, '\n', source->length - offset);
    return end ? (size_t)(end - source->text) + 1 : source->length;
}

// Further comments may stand between a waiver and its setting. A line such as `}, {` ends one block
// before it starts the next.
static Span target_in_code(Losses *losses, Source *source, size_t after) {
    Tokens tokens = config_text_tokens(losses, source);
    size_t first = tokens_from(tokens, next_line(source, after));
    if (first == tokens.count)
        return (Span){0};
    size_t line_end = next_line(source, tokens.items[first].span.start);
    while (first < tokens.count && tokens_end_of_item(source, tokens, first) == first)
        first++;
    if (first == tokens.count || tokens.items[first].span.start >= line_end)
        return (Span){0};
    size_t end = tokens_end_of_item(source, tokens, first);
    return (Span){tokens.items[first].span.start, tokens.items[end - 1].span.end};
}

// The next line that is not a comment, and the lines that belong to it by their indentation.
static Span target_in_yaml(const Source *source, size_t after) {
    Span target = {0};
    size_t indent = 0;
    bool is_item = false;
    for (size_t at = next_line(source, after); at < source->length; at = next_line(source, at)) {
        size_t spaces = strspn(source->text + at, " ");
        char first = source->text[at + spaces];
        if (str_has_char("#\r\n", first))
            continue;
        if (!target.end) {
            target.start = (uint32_t)at;
            indent = spaces;
            is_item = first == '-';
        } else if (spaces < indent || (spaces == indent && (is_item || first != '-'))) {
            break;
        }
        target.end = (uint32_t)next_line(source, at);
    }
    return target;
}

// `span` is that of a comment, with its delimiters.
static void add_waiver(Losses *losses, Source *source, Span span, Waivers *waivers) {
    Arena *arena = losses->arena;
    size_t length = span.end - span.start;
    const char *text = str_slice(arena, source->text + span.start, length);
    if (str_starts(text, "/*") && str_ends(text, "*/"))
        text = str_slice(arena, text, length - strlen("*/"));
    text += strspn(text, "/*# \t\r\n");
    if (!str_starts(text, KEYWORD))
        return;
    text += strlen(KEYWORD);
    if (*text && !str_has_char(" \t\r\n", *text))
        return;
    const char *dashes = strstr(text, "--");
    Waiver waiver = {.site = site_at(source, span.start, span.end),
                     .code = str_trim(arena, text, dashes ? (size_t)(dashes - text) : strlen(text)),
                     .has_reason = dashes && dashes[strspn(dashes, "- \t\r\n")]};
    if (config_text_is_yaml(source))
        waiver.target = target_in_yaml(source, span.end);
    else
        waiver.target = target_in_code(losses, source, span.end);
    PUSH(arena, *waivers, waiver);
}

static void read_source(Losses *losses, Source *source, Waivers *waivers) {
    host_locate(losses->host, source);
    if (!source->text || !str_search(source->text, source->length, KEYWORD))
        return;
    if (!config_text_is_yaml(source)) {
        Tokens comments = {0};
        js_scan(losses->arena, source->text, 0, source->length, SCAN_COMMENTS, &comments);
        for (size_t i = 0; i < comments.count; i++)
            add_waiver(losses, source, comments.items[i].span, waivers);
        return;
    }
    for (size_t at = 0; at < source->length; at = next_line(source, at)) {
        size_t start = at + strspn(source->text + at, " \t");
        size_t end = start + strcspn(source->text + start, "\r\n");
        if (source->text[start] == '#')
            add_waiver(losses, source, (Span){(uint32_t)start, (uint32_t)end}, waivers);
    }
}

static void add_own_sources(Arena *arena, Map *sources, const Origin *origin) {
    for (; origin; origin = origin->parent)
        if (origin->own && origin->source && origin->source->path &&
            !map_get(sources, origin->source->path))
            map_put(arena, sources, origin->source->path, origin->source);
}

static Waivers read_all(Losses *losses) {
    Map sources = {0};
    for (size_t i = 0; i < losses->survey->arrays.count; i++) {
        const ConfigArray *array = losses->survey->arrays.items[i]->array;
        for (size_t j = 0; j < array->top_files.count; j++)
            add_own_sources(losses->arena, &sources, array->top_files.items[j]);
        for (size_t j = 0; j < array->entries.count; j++) {
            const Entry *entry = array->entries.items[j];
            add_own_sources(losses->arena, &sources, entry->origin);
            for (size_t k = 0; k < entry->rules.count; k++)
                if (entry->rules.items[k]->origin != entry->origin)
                    add_own_sources(losses->arena, &sources, entry->rules.items[k]->origin);
        }
    }
    Waivers waivers = {0};
    for (size_t i = 0; i < sources.count; i++)
        read_source(losses, sources.items[i].value, &waivers);
    return waivers;
}

static bool holds(const Losses *losses, const Waiver *waiver, Site site) {
    if (!sites_share_file(waiver->site, site))
        return false;
    host_locate(losses->host, site.source);
    const Span *span = site_span(site);
    return span && span->start >= waiver->target.start && span->start < waiver->target.end;
}

// A note is waived only by a comment that names its code. An error is never waived.
static bool waives(const Losses *losses, const Waiver *waiver, const Diagnostic *diagnostic,
                   const Loss *loss) {
    bool is_named = str_eq(waiver->code, code_name(diagnostic->code));
    if (!waiver->has_reason || diagnostic->level == LEVEL_ERROR ||
        (!is_named && (*waiver->code || diagnostic->level != LEVEL_WARNING)))
        return false;
    return holds(losses, waiver, diagnostic->site) || (loss && holds(losses, waiver, loss->block));
}

static void remove_waived(Losses *losses, Waivers waivers) {
    Diagnostics *diagnostics = losses->session->diagnostics;
    Map by_diagnostic = {0};
    for (size_t i = 0; i < losses->list.count; i++)
        *map_slot_bytes(losses->arena, &by_diagnostic,
                        (const void *)&losses->list.items[i]->diagnostic, sizeof(Diagnostic *)) =
            losses->list.items[i];
    size_t kept = 0;
    for (size_t i = 0; i < diagnostics->list.count; i++) {
        Diagnostic *diagnostic = diagnostics->list.items[i];
        Loss *loss = map_get_bytes(&by_diagnostic, (const void *)&diagnostic, sizeof(Diagnostic *));
        bool is_waived = false;
        for (size_t j = 0; j < waivers.count; j++)
            if (waives(losses, &waivers.items[j], diagnostic, loss))
                is_waived = waivers.items[j].is_used = true;
        if (loss)
            loss->is_waived = is_waived;
        if (is_waived)
            diagnostics->counts[diagnostic->level]--;
        else
            diagnostics->list.items[kept++] = diagnostic;
    }
    diagnostics->list.count = kept;
}

// Whether this run looked for everything that the waiver could be about.
static bool can_judge(const Losses *losses, const Waiver *waiver) {
    for (size_t i = 0; i < losses->survey->arrays.count; i++)
        if (losses->survey->arrays.items[i]->array->incomplete)
            return false;
    if (str_eq(waiver->code, code_name(CODE_REDUNDANT_SETTING)) &&
        !losses->session->request->redundant)
        return false;
    return survey_covers(losses->survey, waiver->site.source->path);
}

static void report_unused(Losses *losses, const Waiver *waiver) {
    Arena *arena = losses->arena;
    Strings codes = {0};
    for (Code code = 0; code < CODE_COUNT; code++)
        PUSH(arena, codes, code_name(code));
    if (!waiver->has_reason) {
        Loss *loss = loss_add(losses, CODE_UNUSED_WAIVER, waiver->site,
                              "this comment waives nothing, because it gives no reason");
        diag_help(loss->diagnostic, "write it as: " KEYWORD " %s%s-- REASON",
                  strings_have(codes, waiver->code) ? waiver->code : "",
                  strings_have(codes, waiver->code) ? " " : "");
    } else if (*waiver->code && !strings_have(codes, waiver->code)) {
        Loss *loss =
            loss_add(losses, CODE_UNUSED_WAIVER, waiver->site,
                     "this comment waives nothing, because \"%s\" is not the code of a warning",
                     waiver->code);
        Strings near = spelling_suggest(arena, waiver->code, codes);
        diag_help(loss->diagnostic, "write %s, or no code to waive any warning there",
                  near.count ? near.items[0] : "the code that the warning shows in brackets");
    } else if (can_judge(losses, waiver)) {
        Loss *loss =
            loss_add(losses, CODE_UNUSED_WAIVER, waiver->site, "this comment waives nothing");
        diag_note(loss->diagnostic,
                  "There is no %s%swarning in the setting or block that starts on the next line.",
                  waiver->code, *waiver->code ? " " : "");
        diag_help(loss->diagnostic, "delete it, or move it above the setting that it is for");
        PUSH(arena, loss->fix, (TextEdit){.site = waiver->site, .text = ""});
    }
}

void waivers_apply(Losses *losses) {
    Waivers waivers = read_all(losses);
    if (!waivers.count)
        return;
    remove_waived(losses, waivers);
    for (size_t i = 0; i < waivers.count; i++)
        if (!waivers.items[i].is_used)
            report_unused(losses, &waivers.items[i]);
}
