#include "syntax/yaml_scalar.h"

#include "syntax/number.h"

#include <math.h>
#include <stdlib.h>
#include <time.h>

static bool read_radix(const char *text, double *number) {
    static const char marks[] = "box", digits[] = "0123456789abcdefABCDEF";
    static const int bases[] = {2, 8, 16};
    if (text[0] != '0' || !str_has_char(marks, text[1]) || !text[2])
        return false;
    int base = bases[strchr(marks, text[1]) - marks];
    *number = 0;
    for (text += 2; *text; text++) {
        const char *found = strchr(digits, *text);
        int digit = !found                ? base
                    : found - digits > 15 ? (int)(found - digits) - 6
                                          : (int)(found - digits);
        if (digit >= base)
            return false;
        *number = *number * base + digit;
    }
    return true;
}

static Value *read_number(Arena *arena, const char *text) {
    const char *bare = text + str_has_char("+-", *text);
    double sign = *text == '-' ? -1 : 1, number;
    if (str_among(bare, WORDS(".inf", ".Inf", ".INF")))
        return value_number(arena, sign * INFINITY);
    if (str_among(text, WORDS(".nan", ".NaN", ".NAN")))
        return value_number(arena, NAN);
    if (!read_radix(bare, &number)) {
        size_t length = number_length(text);
        if (!length || text[length] || (bare != text && *bare == '.'))
            return NULL;
        number = number_parse(arena, bare, strlen(bare));
    }
    return isfinite(number) ? value_number(arena, sign * number) : NULL;
}

// Reads from `least` to `most` digits after `separator` (0 for none).
static bool field(const char **at, char separator, size_t least, size_t most, int *number) {
    if (separator && **at != separator)
        return false;
    const char *start = *at + (separator != 0);
    size_t length = strspn(start, "0123456789");
    if (length < least || length > most)
        return false;
    *number = (int)strtol(start, NULL, 10);
    *at = start + length;
    return true;
}

static bool read_time(const char *at, struct tm *time, int *milliseconds) {
    size_t gap = str_has_char("Tt", *at) ? 1 : strspn(at, " \t");
    at += gap;
    if (!gap || !field(&at, 0, 1, 2, &time->tm_hour) || !field(&at, ':', 2, 2, &time->tm_min) ||
        !field(&at, ':', 2, 2, &time->tm_sec))
        return false;
    if (*at == '.')
        for (int scale = 100; str_has_char("0123456789", *++at); scale /= 10)
            *milliseconds += (*at - '0') * scale;
    at += strspn(at, " \t");
    if (!*at || str_eq(at, "Z"))
        return true;
    int sign = *at == '-' ? -1 : 1, hours = 0, minutes = 0;
    if (!str_has_char("+-", *at) || !field(&at, *at, 1, 2, &hours))
        return false;
    field(&at, ':', 2, 2, &minutes);
    time->tm_min -= sign * (hours * 60 + minutes);
    return !*at;
}

static Value *read_date(Arena *arena, const char *text) {
    struct tm time = {0};
    int milliseconds = 0;
    const char *at = text;
    if (!field(&at, 0, 4, 4, &time.tm_year) || !field(&at, '-', 1, 2, &time.tm_mon) ||
        !field(&at, '-', 1, 2, &time.tm_mday))
        return NULL;
    if (*at ? !read_time(at, &time, &milliseconds) : at - text != 10)
        return NULL;
    time.tm_year -= time.tm_year < 100 ? 0 : 1900;
    time.tm_mon--;
    timegm(&time); // carries fields that are out of range
    Value *date = value_new(arena, VALUE_DATE);
    date->text = str_format(arena, "%04d-%02d-%02dT%02d:%02d:%02d.%03dZ", time.tm_year + 1900,
                            time.tm_mon + 1, time.tm_mday, time.tm_hour, time.tm_min, time.tm_sec,
                            milliseconds);
    return date;
}

Value *yaml_plain_scalar(Arena *arena, const char *text) {
    if (str_among(text, WORDS("", "~", "null", "Null", "NULL")))
        return value_new(arena, VALUE_NULL);
    if (str_among(text, WORDS("true", "True", "TRUE", "false", "False", "FALSE")))
        return value_boolean(arena, str_has_char("tT", *text));
    Value *value = read_number(arena, text);
    value = value ? value : read_date(arena, text);
    return value ? value : value_string(arena, text);
}

Value *yaml_tagged_scalar(Arena *arena, const char *tag, const char *text) {
    static const char core[] = "tag:yaml.org,2002:";
    static const struct {
        const char *name;
        ValueKind kind;
    } tags[] = {{"null", VALUE_NULL},
                {"bool", VALUE_BOOLEAN},
                {"int", VALUE_NUMBER},
                {"float", VALUE_NUMBER},
                {"timestamp", VALUE_DATE}};
    const char *name = str_starts(tag, core) ? tag + strlen(core) : "";
    if (str_eq(tag, "!") || str_eq(name, "str"))
        return value_string(arena, text);
    if (str_eq(name, "int") && strchr(text, '.'))
        return NULL;
    Value *value = yaml_plain_scalar(arena, text);
    for (size_t i = 0; i < COUNT_OF(tags); i++)
        if (str_eq(name, tags[i].name) && value->kind == tags[i].kind)
            return value;
    return NULL;
}
