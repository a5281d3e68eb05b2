#include "syntax/yaml_scalar.h"

#include "syntax/number.h"

#include <math.h>
#include <stdlib.h>

static const long long DAY = 24LL * 60 * 60 * 1000;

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

// Reads what follows the day, as milliseconds from that day's midnight in UTC.
static bool read_time(const char *at, long long *milliseconds) {
    size_t gap = str_has_char("Tt", *at) ? 1 : strspn(at, " \t");
    int hour = 0, minute = 0, second = 0;
    at += gap;
    if (!gap || !field(&at, 0, 1, 2, &hour) || !field(&at, ':', 2, 2, &minute) ||
        !field(&at, ':', 2, 2, &second))
        return false;
    *milliseconds = ((hour * 60LL + minute) * 60 + second) * 1000;
    if (*at == '.')
        for (long long scale = 100; str_has_char("0123456789", *++at); scale /= 10)
            *milliseconds += (*at - '0') * scale;
    const char *zone = at + strspn(at, " \t");
    if (!*at || str_eq(zone, "Z"))
        return true;
    int sign = *zone == '-' ? -1 : 1, hours = 0, minutes = 0;
    if (!str_has_char("+-", *zone) || !field(&zone, *zone, 1, 2, &hours))
        return false;
    field(&zone, ':', 2, 2, &minutes);
    *milliseconds -= sign * (hours * 60LL + minutes) * 60000;
    return !*zone;
}

// A month is counted from January of the year 0.
static long long month_length(int month) {
    static const int days[] = {31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31};
    int year = month / 12;
    bool leap = year % 4 == 0 && (year % 100 != 0 || year % 400 == 0);
    return (days[month % 12] + (month % 12 == 1 && leap)) * DAY;
}

// As in JavaScript's Date.UTC, a field that is out of range carries into the next.
static const char *format_date(Arena *arena, int month, long long milliseconds) {
    while (milliseconds < 0)
        milliseconds += month_length(--month);
    while (milliseconds >= month_length(month))
        milliseconds -= month_length(month++);
    int year = month / 12, day = (int)(milliseconds / DAY), time = (int)(milliseconds % DAY);
    return str_format(arena, "%s%04d-%02d-%02dT%02d:%02d:%02d.%03dZ", year > 9999 ? "+0" : "", year,
                      month % 12 + 1, day + 1, time / 3600000, time / 60000 % 60, time / 1000 % 60,
                      time % 1000);
}

static Value *read_date(Arena *arena, const char *text) {
    int year = 0, month = 0, day = 0;
    long long time = 0;
    const char *at = text;
    if (!field(&at, 0, 4, 4, &year) || !field(&at, '-', 1, 2, &month) ||
        !field(&at, '-', 1, 2, &day))
        return NULL;
    if (*at ? !read_time(at, &time) : at - text != 10)
        return NULL;
    year += year < 100 ? 1900 : 0;
    Value *date = value_new(arena, VALUE_DATE);
    date->text = format_date(arena, year * 12 + month - 1, (day - 1) * DAY + time);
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
