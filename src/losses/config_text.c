#include "losses/config_text.h"

#include "base/path.h"

bool config_text_is_yaml(const Source *source) {
    if (!source->path || !source->text)
        return false;
    if (str_among(path_extension(source->path), WORDS(".yaml", ".yml")))
        return true;
    char first = source->text[strspn(source->text, " \t\r\n")];
    return str_eq(path_name(source->path), ".eslintrc") && !str_has_char("{/", first);
}

Tokens config_text_tokens(Losses *losses, Source *source) {
    host_locate(losses->host, source);
    if (!source || !source->text || config_text_is_yaml(source))
        return (Tokens){0};
    Tokens *tokens = MAP_ENSURE(losses->arena, &losses->texts, source_name(source), Tokens);
    if (!tokens->count)
        js_scan(losses->arena, source->text, 0, source->length, SCAN_CODE, tokens);
    return *tokens;
}

bool token_is(const Source *source, Token token, const char *text) {
    size_t length = token.span.end - token.span.start;
    return length == strlen(text) && memcmp(source->text + token.span.start, text, length) == 0;
}

static bool is_punctuation(const Source *source, Token token, const char *characters) {
    return token.kind == TOKEN_PUNCTUATION &&
           str_has_char(characters, source->text[token.span.start]);
}

size_t tokens_from(Tokens tokens, size_t offset) {
    size_t low = 0, high = tokens.count;
    while (low < high) {
        size_t middle = low + (high - low) / 2;
        if (tokens.items[middle].span.start < offset)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

// A statement need not end with a semicolon: a word on a new line after a value starts the next.
static bool starts_statement(const Source *source, Token before, Token token) {
    bool ends_value = before.kind != TOKEN_PUNCTUATION || is_punctuation(source, before, ")]}");
    return ends_value && token.kind == TOKEN_WORD &&
           memchr(source->text + before.span.end, '\n', token.span.start - before.span.end);
}

size_t tokens_end_of_item(const Source *source, Tokens tokens, size_t first) {
    size_t depth = 0, at = first;
    for (; at < tokens.count; at++) {
        Token token = tokens.items[at];
        if (!depth && is_punctuation(source, token, ",;)]}"))
            break;
        if (!depth && at > first && starts_statement(source, tokens.items[at - 1], token))
            break;
        if (is_punctuation(source, token, "([{"))
            depth++;
        else if (is_punctuation(source, token, ")]}"))
            depth--;
    }
    return at;
}

size_t tokens_enclosing(const Source *source, Tokens tokens, size_t position) {
    size_t depth = 0;
    for (size_t at = position; at-- > 0;) {
        if (is_punctuation(source, tokens.items[at], ")]}"))
            depth++;
        else if (is_punctuation(source, tokens.items[at], "([{") && depth-- == 0)
            return at;
    }
    return tokens.count;
}

const char *config_text_at(Losses *losses, Site site) {
    host_locate(losses->host, site.source);
    if (!site.source || !site.source->text || !site.span || !site.span->end ||
        site.span->end > site.source->length)
        return NULL;
    return str_slice(losses->arena, site.source->text + site.span->start,
                     site.span->end - site.span->start);
}

bool config_text_spells(Losses *losses, Site site, const char *text) {
    if (!site.source || !site.source->path ||
        host_package(losses->host, site.source->path)->installed)
        return false;
    const char *written = config_text_at(losses, site);
    if (!written || !str_has_char("\"'`", written[0]))
        return str_eq(written, text);
    size_t length = strlen(text);
    return strlen(written) == length + 2 && memcmp(written + 1, text, length) == 0;
}

// The position of the token at which a site starts, or `tokens.count` if there is none.
static size_t token_at(Tokens tokens, Site site) {
    if (!site.span)
        return tokens.count;
    size_t at = tokens_from(tokens, site.span->start);
    if (at < tokens.count && tokens.items[at].span.start == site.span->start)
        return at;
    return tokens.count;
}

// The position of the brace around a key. It is `tokens.count` if the key is in no object literal,
// as in `rules.semi = 2`.
static size_t object_around(Tokens tokens, Site key) {
    size_t at = token_at(tokens, key);
    if (at == tokens.count || !at || !is_punctuation(key.source, tokens.items[at - 1], "{,"))
        return tokens.count;
    size_t open = tokens_enclosing(key.source, tokens, at);
    if (open < tokens.count && token_is(key.source, tokens.items[open], "{"))
        return open;
    return tokens.count;
}

Site config_text_member(Losses *losses, Site key) {
    Tokens tokens = config_text_tokens(losses, key.source);
    if (object_around(tokens, key) == tokens.count)
        return (Site){0};
    size_t first = token_at(tokens, key), end = tokens_end_of_item(key.source, tokens, first);
    if (end == tokens.count)
        return (Site){0};
    if (token_is(key.source, tokens.items[end], ","))
        end++;
    else if (!key.source->evaluated && token_is(key.source, tokens.items[first - 1], ","))
        first--; // JSON allows no comma after the last member
    return site_at(key.source, tokens.items[first].span.start, tokens.items[end - 1].span.end);
}

bool config_text_share_object(Losses *losses, Site a, Site b) {
    if (!sites_share_file(a, b))
        return false;
    Tokens tokens = config_text_tokens(losses, a.source);
    host_locate(losses->host, b.source);
    size_t open = object_around(tokens, a);
    return open < tokens.count && open == object_around(tokens, b);
}

static const char *key_name(Arena *arena, const Source *source, Token token) {
    Span span = token.span;
    if (token.kind == TOKEN_STRING && span.end - span.start >= 2)
        span = (Span){span.start + 1, span.end - 1};
    return str_slice(arena, source->text + span.start, span.end - span.start);
}

// Whether an object is the value of a key, and is in no call that could merge it over another.
static bool stands_alone(const Source *source, Tokens tokens, size_t open) {
    if (!open || !token_is(source, tokens.items[open - 1], ":"))
        return false;
    for (; open < tokens.count; open = tokens_enclosing(source, tokens, open))
        if (token_is(source, tokens.items[open], "("))
            return false;
    return true;
}

bool config_text_may_replace(Losses *losses, Site key) {
    const Source *source = key.source;
    Tokens tokens = config_text_tokens(losses, key.source);
    if (!tokens.count)
        return strstr(source->text, "<<") != NULL; // YAML's key for merging
    size_t open = object_around(tokens, key), own = token_at(tokens, key);
    if (open == tokens.count || !stands_alone(source, tokens, open))
        return true;
    Arena *scratch = arena_child(losses->arena);
    const char *name = key_name(scratch, source, tokens.items[own]);
    bool may_replace = false;
    for (size_t at = open + 1; at < own && !may_replace;
         at = tokens_end_of_item(source, tokens, at) + 1)
        may_replace = is_punctuation(source, tokens.items[at], ".[") ||
                      str_eq(name, key_name(scratch, source, tokens.items[at]));
    arena_free(scratch);
    return may_replace;
}

bool setting_is_written_by_user(Losses *losses, const Setting *setting) {
    const Origin *origin = setting->origin;
    return origin->own && !origin->inferred && !origin->computed &&
           config_text_spells(losses, setting_site(setting), setting->member->key);
}
