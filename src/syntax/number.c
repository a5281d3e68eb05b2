#include "syntax/number.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>

static const char DIGITS[] = "0123456789";

// strtod wants the locale's decimal point, and asking for that is not safe on several threads. So
// the point is moved into the exponent: 1.25e3 is read as 125e1.
double number_parse(Arena *arena, const char *text, size_t length) {
    char *copy = str_slice(arena, text, length), *point = strchr(copy, '.');
    if (!point)
        return strtod(copy, NULL);
    size_t fraction = strspn(point + 1, DIGITS);
    const char *mark = point + 1 + fraction;
    double exponent = -(double)fraction;
    if (*mark)
        exponent += strtod(mark + 1, NULL);
    if (exponent > 1e9)
        exponent = 1e9;
    else if (exponent < -1e9)
        exponent = -1e9;
    *point = '\0';
    return strtod(str_format(arena, "%s%.*se%ld", copy, (int)fraction, point + 1, (long)exponent),
                  NULL);
}

const char *number_format(Arena *arena, double number) {
    if (isnan(number))
        return "NaN";
    if (number < 0)
        return str_concat(arena, "-", number_format(arena, -number), "");
    if (isinf(number))
        return "Infinity";
    if (number < 1e15 && number == (double)(long long)number)
        return str_format(arena, "%lld", (long long)number);

    char scientific[40];
    for (int precision = 0; precision <= 16; precision++) {
        snprintf(scientific, sizeof scientific, "%.*e", precision, number);
        if (strtod(scientific, NULL) == number)
            break;
    }
    char digits[sizeof scientific] = {0};
    int count = 0;
    const char *at = scientific;
    for (; *at != 'e'; at++)
        if (str_has_char(DIGITS, *at))
            digits[count++] = *at;
    int point = (int)strtol(at + 1, NULL, 10) + 1; // digits before the decimal point
    const char *zeros = "000000000000000000000";
    if (point > 21 || point < -5)
        return str_format(arena, "%c%s%se%+d", digits[0], count > 1 ? "." : "", digits + 1,
                          point - 1);
    if (point >= count)
        return str_format(arena, "%s%.*s", digits, point - count, zeros);
    if (point > 0)
        return str_format(arena, "%.*s.%s", point, digits, digits + point);
    return str_format(arena, "0.%.*s%s", -point, zeros, digits);
}

const char *number_skip_sign(const char *text) {
    if (str_has_char("+-", *text))
        return text + 1;
    return text;
}

size_t number_length(const char *text) {
    const char *at = number_skip_sign(text);
    size_t whole = strspn(at, DIGITS), fraction = 0;
    at += whole;
    if (*at == '.') {
        fraction = strspn(at + 1, DIGITS);
        at += 1 + fraction;
    }
    if (!whole && !fraction)
        return 0;
    if (str_has_char("eE", *at)) {
        const char *exponent = number_skip_sign(at + 1);
        if (strspn(exponent, DIGITS))
            at = exponent + strspn(exponent, DIGITS);
    }
    return (size_t)(at - text);
}
