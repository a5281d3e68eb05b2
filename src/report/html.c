#include "report/html.h"

#include "base/embedded.h"
#include "base/file.h"
#include "base/hash.h"

#include <assert.h>
#include <errno.h>
#include <inttypes.h>

// src/report/html. The last row's name is NULL.
extern const EmbeddedScript html_assets[];

enum { MOST_PAGE_BYTES = 1 << 28, SIGNATURE_WITHIN = 1024 };

static const char signature[] = "<meta name=\"generator\" content=\"eslint-resolve\"",
                  entry_point[] = "main.mjs";

static const char *asset(const char *name) {
    const EmbeddedScript *found = html_assets;
    while (found->name && !str_eq(found->name, name))
        found++;
    assert(found->name);
    return found->text;
}

// The modules are joined into one script, so their import statements are left out. Each of those
// starts a line.
static void add_module(Buffer *out, const char *text) {
    for (const char *start; (start = strstr(text, "\nimport ")); text = strchr(start, ';') + 1)
        buffer_write(out, text, (size_t)(start - text));
    buffer_add(out, text);
}

// Only the entry point does anything as it loads, so the order of the others does not matter.
static void add_script(Buffer *out) {
    for (const EmbeddedScript *at = html_assets; at->name; at++)
        if (str_ends(at->name, ".mjs") && !str_eq(at->name, entry_point))
            add_module(out, at->text);
    add_module(out, asset(entry_point));
}

static void add_style(Buffer *out) {
    for (const EmbeddedScript *at = html_assets; at->name; at++)
        if (str_ends(at->name, ".css"))
            buffer_add(out, at->text);
}

// The nonce comes from the data, so that equal input gives an equal page.
static void fill_slot(Buffer *out, const char *slot, const Buffer *data, uint64_t nonce) {
    if (str_starts(slot, "nonce@"))
        buffer_format(out, "%016" PRIx64, nonce);
    else if (str_starts(slot, "style@"))
        add_style(out);
    else if (str_starts(slot, "script@"))
        add_script(out);
    else
        buffer_write(out, data->data, data->length);
}

void report_html(Buffer *out, const HtmlSubject *subject) {
    Buffer data = {.arena = out->arena};
    buffer_format(&data, "{\"kind\":\"%s\",\"document\":", subject->kind);
    html_write_data(&data, subject->document, subject->cwd, subject->variables);
    buffer_char(&data, '}');
    uint64_t nonce = hash_bytes(data.data, data.length, 0);
    const char *text = asset("page.html");
    for (const char *slot; (slot = strchr(text, '@')); text = strchr(slot + 1, '@') + 1) {
        buffer_write(out, text, (size_t)(slot - text));
        fill_slot(out, slot + 1, &data, nonce);
    }
    buffer_add(out, text);
}

static bool is_replaceable(Arena *arena, const char *path) {
    Buffer old = {.arena = arena};
    if (fs_read(FS_DISK, path, MOST_PAGE_BYTES, &old))
        return false;
    if (old.length > SIGNATURE_WITHIN)
        buffer_truncate(&old, SIGNATURE_WITHIN);
    return !old.length || str_search(old.data, old.length, signature);
}

const char *html_save(const Buffer *page, const char *path, bool force) {
    Arena *arena = page->arena;
    const FsNode *real = fs_node(&(Fs){.arena = arena}, path)->real;
    if (real && real->kind != FS_FILE)
        return "it is not a regular file";
    if (real)
        path = real->path;
    int error =
        file_write_atomically(arena, path, page, 0666, force || is_replaceable(arena, path));
    switch (error) {
    case 0: return NULL;
    case EEXIST: return "it exists, and is no earlier page; pass --force to replace it";
    case EILSEQ: return "this system does not allow the name; choose another";
    case ENOENT: return "its directory does not exist";
    default: return str_copy(arena, strerror(error));
    }
}
