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
// The document as the JSON that a page holds. It is compact, has no "<" that could end its element,
// and holds neither an absolute path nor the value of a variable. What JSON lacks, such as a regex,
// is written as {"<js>": "/a/u"}.
void html_write_data(Buffer *out, const Value *document, const char *cwd,
                     const VariablesRead *variables);
// Writes a page atomically. Without `force`, it replaces only an earlier page or an empty file.
// Returns NULL, or why it was not written.
const char *html_save(const Buffer *page, const char *path, bool force);
