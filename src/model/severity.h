// The spellings that ESLint takes for a rule's severity and for a global's access.
#pragma once

#include "diag/diag.h"
#include "syntax/value.h"

typedef enum { SEVERITY_INVALID = -1, SEVERITY_OFF, SEVERITY_WARN, SEVERITY_ERROR } Severity;

// The severity of a rule's setting: "warn", 1, ["WARN", options...].
Severity severity_of(const Value *setting);
const char *severity_name(Severity severity);
// Reports a setting whose severity is invalid.
void severity_refuse(Diagnostics *diagnostics, Source *source, const Member *setting);
// "readonly", "writable" or "off" for each spelling of these; otherwise NULL.
const char *global_access(const Value *value);

// The place of a member's value, or that of its key when the value's place is not known.
static inline Site member_site(Source *source, const Member *member) {
    return (Site){.source = source, .span = &member->value->span, .otherwise = &member->key_span};
}
