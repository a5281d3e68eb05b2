#include "model/severity.h"

#include "base/spelling.h"
#include "syntax/json_write.h"

static bool spells(const Value *value, Severity severity) {
    if (value->kind == VALUE_NUMBER)
        return value->number == (double)severity;
    return value_text(value) && str_eq_any_case(value->text, severity_name(severity));
}

Severity severity_of(const Value *setting) {
    if (setting->kind == VALUE_ARRAY) {
        if (!setting->count)
            return SEVERITY_INVALID;
        setting = setting->items[0].value;
    }
    for (Severity severity = SEVERITY_OFF; severity <= SEVERITY_ERROR; severity++)
        if (spells(setting, severity))
            return severity;
    return SEVERITY_INVALID;
}

const char *severity_name(Severity severity) {
    switch (severity) {
    case SEVERITY_ERROR: return "error";
    case SEVERITY_WARN: return "warn";
    default: return "off";
    }
}

void severity_refuse(Diagnostics *diagnostics, Source *source, const Member *setting) {
    const Member *first = setting;
    if (value_is(setting->value, VALUE_ARRAY) && setting->value->count)
        first = &setting->value->items[0];
    Diagnostic *error = DIAG_ERROR(diagnostics, CODE_INVALID_CONFIG, member_site(source, first),
                                   "the severity of \"%s\" cannot be %s", setting->key,
                                   json_brief(diagnostics->arena, first->value));
    const char *word = value_text(first->value);
    if (word && str_starts(word, "warn"))
        diag_suggest(error, "warn", NULL);
    else if (word)
        diag_suggest_all(error, "",
                         spelling_suggest_among(error->arena, word, WORDS("off", "warn", "error")));
    diag_help(error,
              "use \"off\", \"warn\" or \"error\" (or 0, 1 or 2), or [severity, ...options]");
}

const char *global_access(const Value *value) {
    const char *word = value_text(value);
    if (value->kind == VALUE_NULL || value->kind == VALUE_BOOLEAN)
        return value_truthy(value) ? "writable" : "readonly";
    if (str_among(word, WORDS("true", "writable", "writeable")))
        return "writable";
    if (str_among(word, WORDS("false", "readonly", "readable")))
        return "readonly";
    return str_eq(word, "off") ? "off" : NULL;
}
