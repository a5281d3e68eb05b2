#include "syntax/errors.h"

#include "base/bounds.h"

void syntax_too_deep(Diagnostics *diagnostics, Site site) {
    diag_help(DIAG_ERROR(diagnostics, CODE_LIMIT_EXCEEDED, site,
                         "values are nested more than %d deep", LIMIT_VALUE_DEPTH),
              "flatten the value");
}

void syntax_too_many(Diagnostics *diagnostics, Site site) {
    diag_help(DIAG_ERROR(diagnostics, CODE_LIMIT_EXCEEDED, site,
                         "this file expands to more than %d values or %d MiB", LIMIT_VALUES,
                         LIMIT_FILE_BYTES >> 20),
              "make the config smaller; in YAML, each alias counts as all that it repeats");
}

static bool report_fence_or_conflict(Source *source, Diagnostics *diagnostics) {
    for (size_t at = 0; at < source->length; at += strcspn(source->text + at, "\r\n") + 1) {
        const char *line = source->text + at;
        if (str_starts(line, "```")) {
            diag_help(DIAG_ERROR(diagnostics, CODE_SYNTAX_ERROR, site_at(source, at, at + 3),
                                 "this file has a Markdown code fence"),
                      "remove the ``` lines that were pasted with the config");
            return true;
        }
        if (str_starts(line, "<<<<<<<") || str_starts(line, ">>>>>>>")) {
            diag_help(DIAG_ERROR(diagnostics, CODE_SYNTAX_ERROR, site_at(source, at, at + 7),
                                 "this file has a merge-conflict marker"),
                      "resolve the conflict, and remove the <<<<<<<, ======= and >>>>>>> lines");
            return true;
        }
    }
    return false;
}

void syntax_error(Diagnostics *diagnostics, Site site, const char *message, const char *help) {
    if (!report_fence_or_conflict(site.source, diagnostics))
        diag_help(DIAG_ERROR(diagnostics, CODE_SYNTAX_ERROR, site, "%s", message), "%s", help);
}

void syntax_bad_escape(Diagnostics *diagnostics, Source *source, size_t at, const char *language,
                       const char *help) {
    size_t start = at;
    while (start && (unsigned char)source->text[start - 1] >= 0x80)
        start--;
    if (start < at && str_search(source->text, source->length, "\xEF\xBF\xBD"))
        syntax_error(diagnostics, site_at(source, start, at + 1),
                     "this text is not UTF-8, and part of a letter reads as a backslash",
                     "save the file as UTF-8, not in a legacy code page");
    else
        syntax_error(diagnostics, site_at(source, at, at + 1),
                     str_format(diagnostics->arena, "this is not an escape that %s has", language),
                     help);
}
