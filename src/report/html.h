// A document as one self-contained page. The scripts in html/ draw it in the browser.
#pragma once

#include "project/variables.h"

typedef struct {
    const char *kind; // "browse", "diff" or "migrate"
    const Value *document;
    const char *cwd;
    const VariablesRead *variables;
} HtmlSubject;

void report_html(Buffer *out, const HtmlSubject *subject);
// Writes a page atomically. Without `force`, it replaces only an earlier page or an empty file.
// Returns NULL, or why it was not written.
const char *html_save(const Buffer *page, const char *path, bool force);
