#include "syntax/js_places.h"

#include "base/bounds.h"

static uint32_t next_number(const char **at) {
    uint32_t number = 0;
    for (; **at >= '0' && **at <= '9'; ++*at) {
        if (number >= UINT32_MAX / 10)
            number = 0;
        number = number * 10 + (uint32_t)(**at - '0');
    }
    if (**at)
        ++*at;
    return number;
}

static Span next_span(const char **at) {
    uint32_t start = next_number(at);
    uint32_t end = next_number(at);
    return start < end ? (Span){start, end} : (Span){0};
}

// `member` is NULL for places that belong to nothing, which are passed over.
static uint32_t apply(Member *member, const char **at, const OriginListener *listener, int depth) {
    uint32_t origin = next_number(at);
    uint32_t fit = next_number(at);
    Span key_span = next_span(at);
    Span span = next_span(at);
    size_t count = next_number(at);
    if (member) {
        member->key_span = key_span;
        member->value->span = span;
        member->value->span_fit = fit < SPAN_NEAR ? (uint8_t)fit : SPAN_NEAR;
        if (origin && depth > 0 && listener)
            listener->note(listener->context, member, origin);
    }
    bool has_members = member && count == value_count(member->value);
    for (size_t i = 0; i < count && **at && depth < LIMIT_VALUE_DEPTH; i++)
        apply(has_members ? &member->value->items[i] : NULL, at, listener, depth + 1);
    return origin;
}

uint32_t js_places_apply(Value *value, const char *places, const OriginListener *listener) {
    if (!places)
        return 0;
    return apply(&(Member){.value = value}, &places, listener, 0);
}
