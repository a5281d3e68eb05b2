// What a YAML scalar means to js-yaml 4: null, a boolean, a number, a date or text.
#include "syntax/yaml_read.h"

#include "syntax/number.h"

#include <math.h>
#include <stdlib.h>

static const long long DAY = 24LL * 60 * 60 * 1000;

// Reads 0b101, 0o17 or 0x1F. Digits past a double's precision count only for the rounding.
static bool read_radix(const char *text, double *number) {
    static const char marks[] = "box";
    static const char *const digits[] = {"01", "01234567", "0123456789abcdefABCDEF"};
    static const unsigned bases[] = {2, 8, 16};
    if (text[0] != '0' || !str_has_char(marks, text[1]) || !text[2])
        return false;
    size_t kind = (size_t)(strchr(marks, text[1]) - marks);
    if (text[2 + strspn(text + 2, digits[kind])])
        return false;
    uint64_t leading = 0;
    double scale = 1;
    for (text += 2; *text; text++) {
        unsigned digit = (unsigned)strtoul((char[]){*text, '\0'}, NULL, 16);
        if (leading >> 60) {
            scale *= bases[kind];
            if (digit != 0)
                leading |= 1;
        } else {
            leading = leading * bases[kind] + digit;
        }
    }
    *number = (double)leading * scale;
    return true;
}

static Value *finite_number(Arena *arena, const char *text, double magnitude) {
    if (!isfinite(magnitude))
        return NULL;
    return value_number(arena, *text == '-' ? -magnitude : magnitude);
}

static Value *read_float(Arena *arena, const char *text) {
    const char *bare = number_skip_sign(text);
    if (str_among(bare, WORDS(".inf", ".Inf", ".INF")))
        return value_number(arena, *text == '-' ? -INFINITY : INFINITY);
    if (str_among(text, WORDS(".nan", ".NaN", ".NAN")))
        return value_number(arena, NAN);
    size_t length = number_length(text);
    if (!length || text[length] || (bare != text && *bare == '.'))
        return NULL;
    return finite_number(arena, text, number_parse(arena, bare, strlen(bare)));
}

static Value *read_integer(Arena *arena, const char *text) {
    const char *bare = number_skip_sign(text);
    double magnitude;
    if (read_radix(bare, &magnitude))
        return finite_number(arena, text, magnitude);
    if (bare[strspn(bare, "0123456789")])
        return NULL;
    return read_float(arena, text);
}

// Reads from `least` to `most` digits after `separator` (0 for none).
static bool read_digits(const char **at, char separator, size_t least, size_t most, int *number) {
    if (separator && **at != separator)
        return false;
    const char *start = *at;
    if (separator)
        start++;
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
    if (!gap || !read_digits(&at, 0, 1, 2, &hour) || !read_digits(&at, ':', 2, 2, &minute) ||
        !read_digits(&at, ':', 2, 2, &second))
        return false;
    *milliseconds = ((hour * 60LL + minute) * 60 + second) * 1000;
    if (*at == '.')
        for (long long scale = 100; str_has_char("0123456789", *++at); scale /= 10)
            *milliseconds += (*at - '0') * scale;
    const char *zone = at + strspn(at, " \t");
    if (!*at || str_eq(zone, "Z"))
        return true;
    int sign = *zone == '-' ? -1 : 1, hours = 0, minutes = 0;
    if (!str_has_char("+-", *zone) || !read_digits(&zone, *zone, 1, 2, &hours))
        return false;
    read_digits(&zone, ':', 2, 2, &minutes);
    *milliseconds -= sign * (hours * 60LL + minutes) * 60000;
    return !*zone;
}

// A month is counted from January of the year 0.
static long long month_length(int month) {
    static const int days[] = {31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31};
    int year = month / 12;
    bool leap = year % 4 == 0 && (year % 100 != 0 || year % 400 == 0);
    if (month % 12 == 1 && leap)
        return 29 * DAY;
    return days[month % 12] * DAY;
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
    if (!read_digits(&at, 0, 4, 4, &year) || !read_digits(&at, '-', 1, 2, &month) ||
        !read_digits(&at, '-', 1, 2, &day))
        return NULL;
    if (*at && !read_time(at, &time))
        return NULL;
    if (!*at && strlen(text) != strlen("YYYY-MM-DD")) // a date alone needs all its digits
        return NULL;
    if (year < 100)
        year += 1900;
    Value *date = value_new(arena, VALUE_DATE);
    date->text = format_date(arena, year * 12 + month - 1, (day - 1) * DAY + time);
    return date;
}

static Value *read_null(Arena *arena, const char *text) {
    if (str_among(text, WORDS("~", "null", "Null", "NULL")))
        return value_new(arena, VALUE_NULL);
    return NULL;
}

static Value *read_boolean(Arena *arena, const char *text) {
    if (str_among(text, WORDS("true", "True", "TRUE")))
        return value_boolean(arena, true);
    if (str_among(text, WORDS("false", "False", "FALSE")))
        return value_boolean(arena, false);
    return NULL;
}

// In the order in which a scalar without a tag tries them. The last takes any text.
static const struct {
    const char *name;
    Value *(*read)(Arena *arena, const char *text); // NULL when the text does not fit
} TYPES[] = {{"null", read_null},   {"bool", read_boolean},   {"int", read_integer},
             {"float", read_float}, {"timestamp", read_date}, {"str", value_string}};

Value *yaml_plain_scalar(Arena *arena, const char *text) {
    if (!*text)
        return value_new(arena, VALUE_NULL);
    Value *value = NULL;
    for (size_t i = 0; !value; i++)
        value = TYPES[i].read(arena, text);
    return value;
}

static Value *tagged_nothing(Arena *arena, const char *name) {
    if (str_eq(name, "str"))
        return value_string(arena, "");
    if (str_eq(name, "null"))
        return value_new(arena, VALUE_NULL);
    if (str_eq(name, "seq"))
        return value_new(arena, VALUE_ARRAY);
    if (str_eq(name, "map"))
        return value_new(arena, VALUE_OBJECT);
    return NULL;
}

Value *yaml_tagged_scalar(Arena *arena, const char *tag, const char *text) {
    static const char core[] = "tag:yaml.org,2002:";
    if (str_eq(tag, "!"))
        return value_string(arena, text);
    if (!str_starts(tag, core))
        return NULL;
    const char *name = tag + strlen(core);
    if (!text)
        return tagged_nothing(arena, name);
    for (size_t i = 0; i < COUNT_OF(TYPES); i++)
        if (str_eq(name, TYPES[i].name))
            return TYPES[i].read(arena, text);
    return NULL;
}
