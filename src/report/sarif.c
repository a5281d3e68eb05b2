// SARIF 2.1.0, within what GitHub's code scanning takes: it refuses a log in which a result has no
// location, and shows only files that are named from the repository's root.
#include "report/report.h"

#include "base/path.h"
#include "diag/codes.h"
#include "syntax/json_write.h"

typedef struct {
    Arena *arena;
    const char *cwd;      // where the document's paths start
    const char *root;     // of the repository; the working directory if there is none
    const char *root_url; // with a slash at its end
    bool in_repository;
    const char *anchor; // the file that stands in when a result has none in the repository
} Places;

// The resolved path, if it is inside the root. `shown` may be NULL.
static const char *inside(const Places *places, const char *shown) {
    if (!shown)
        return NULL;
    const char *path = path_resolve(places->arena, places->cwd, shown);
    return path_below(places->root, path) ? path : NULL;
}

// NULL when the diagnostic is about a flag, about nothing, or about a path that is not there.
static const char *file_of(const Value *diagnostic) {
    bool missing = str_eq(value_get_text(diagnostic, "code"), code_name(CODE_FILE_NOT_FOUND)) &&
                   !count_at(diagnostic, "line");
    if (missing || !value_truthy(value_get(diagnostic, "inFile")))
        return NULL;
    return value_get_text(diagnostic, "file");
}

// The anchor is the project's config. If that is missing or above the repository, another file of
// the document will do.
static const char *choose_anchor(const Places *places, const Value *document) {
    const char *anchor = inside(places, value_get_text(document, "anchor"));
    const Value *diagnostics = value_get(document, "diagnostics");
    for (size_t i = 0; !anchor && i < value_count(diagnostics); i++)
        anchor = inside(places, file_of(diagnostics->items[i].value));
    const Value *configs = value_get(document, "configs");
    for (size_t i = 0; !anchor && i < value_count(configs); i++)
        anchor = inside(places, value_get_text(configs->items[i].value, "example"));
    return anchor ? anchor : path_join(places->arena, places->cwd, "package.json");
}

static Places find_places(Arena *arena, const Value *document, const char *cwd) {
    const char *repository = value_get_text(document, "repository");
    Places places = {.arena = arena,
                     .cwd = cwd,
                     .root = repository ? path_resolve(arena, cwd, repository) : cwd,
                     .in_repository = repository != NULL};
    places.root_url = path_to_url(arena, path_join(arena, places.root, ""));
    places.anchor = choose_anchor(&places, document);
    return places;
}

// In a SARIF message, "{0}" is a placeholder and "[text](target)" is a link. So braces are doubled,
// and brackets that could form a link are escaped.
static void set_message(Arena *arena, Value *object, const char *key, const char *text) {
    Buffer out = {.arena = arena};
    for (bool link = strstr(text, "](") != NULL; *text; text++) {
        if (link && str_has_char("[]\\", *text))
            buffer_char(&out, '\\');
        if (str_has_char("{}", *text))
            buffer_char(&out, *text);
        buffer_char(&out, *text);
    }
    value_set_text(arena, value_add(arena, object, key, VALUE_OBJECT), "text", buffer_text(&out));
}

static void add_suggestions(Buffer *out, const Value *diagnostic) {
    const Value *texts = value_get(diagnostic, "suggestions");
    const Value *details = value_get(diagnostic, "suggestionDetails");
    if (value_count(texts))
        buffer_format(out, "\n%s:", value_get_text(diagnostic, "suggestionsHeading"));
    for (size_t i = 0; i < value_count(texts); i++) {
        buffer_format(out, "\n  %s", value_text(texts->items[i].value));
        if (value_text(details->items[i].value))
            buffer_format(out, " (%s)", value_text(details->items[i].value));
    }
}

// `elsewhere` says that the result's location is a stand-in, so the text must name the real place.
static const char *whole_message(Arena *arena, const Value *diagnostic, bool elsewhere) {
    Buffer out = {.arena = arena};
    buffer_add(&out, value_get_text(diagnostic, "message"));
    if (elsewhere && value_get_text(diagnostic, "file")) {
        buffer_format(&out, "\nAt %s", value_get_text(diagnostic, "file"));
        if (count_at(diagnostic, "line"))
            buffer_format(&out, ":%zu:%zu", count_at(diagnostic, "line"),
                          count_at(diagnostic, "column"));
    }
    Strings notes = value_texts(arena, value_get(diagnostic, "notes"));
    for (size_t i = 0; i < notes.count; i++)
        buffer_format(&out, "\n%s", notes.items[i]);
    add_suggestions(&out, diagnostic);
    if (value_get_text(diagnostic, "help"))
        buffer_format(&out, "\nhelp: %s", value_get_text(diagnostic, "help"));
    return buffer_text(&out);
}

static void set_artifact(const Places *places, Value *artifact, const char *path) {
    Arena *arena = places->arena;
    const char *below = path_below(places->root, path);
    if (!below) {
        value_set_text(arena, artifact, "uri", path_to_url(arena, path));
        return;
    }
    const char *url = path_to_url(arena, path_join(arena, places->root, below));
    value_set_text(arena, artifact, "uri", *below ? url + strlen(places->root_url) : ".");
    value_set_text(arena, artifact, "uriBaseId", "SRCROOT");
}

// `placed` is the diagnostic that gives the region. If it is NULL or has no line, the region is the
// start of the file.
static void add_location(const Places *places, Value *result, const char *path,
                         const Value *placed) {
    static const char *const keys[][2] = {{"line", "startLine"},
                                          {"column", "startColumn"},
                                          {"endLine", "endLine"},
                                          {"endColumn", "endColumn"}};
    Arena *arena = places->arena;
    Value *location =
        value_add(arena, value_add(arena, result, "locations", VALUE_ARRAY), NULL, VALUE_OBJECT);
    Value *physical = value_add(arena, location, "physicalLocation", VALUE_OBJECT);
    set_artifact(places, value_add(arena, physical, "artifactLocation", VALUE_OBJECT), path);
    Value *region = value_add(arena, physical, "region", VALUE_OBJECT);
    for (size_t i = 0; i < COUNT_OF(keys); i++) {
        size_t number = count_at(placed, keys[i][0]);
        value_set_number(arena, region, keys[i][1], number ? (double)number : 1);
    }
}

static void add_result(const Places *places, Value *results, const Value *diagnostic) {
    Arena *arena = places->arena;
    const char *shown = file_of(diagnostic);
    const char *path = inside(places, shown);
    if (shown && !places->in_repository)
        path = path_resolve(arena, places->cwd, shown);
    Value *result = value_add(arena, results, NULL, VALUE_OBJECT);
    value_set(arena, result, "ruleId", value_get(diagnostic, "code"));
    value_set(arena, result, "level", value_get(diagnostic, "level"));
    set_message(arena, result, "message", whole_message(arena, diagnostic, !path));
    if (path)
        add_location(places, result, path, diagnostic);
    else
        add_location(places, result, places->anchor, NULL);
}

static void add_driver(Arena *arena, Value *run) {
    Value *driver =
        value_add(arena, value_add(arena, run, "tool", VALUE_OBJECT), "driver", VALUE_OBJECT);
    value_set_text(arena, driver, "name", "eslint-resolve");
    value_set_text(arena, driver, "version", ESLR_VERSION);
    Value *rules = value_add(arena, driver, "rules", VALUE_ARRAY);
    for (Code code = 0; code < CODE_COUNT; code++) {
        Value *rule = value_add(arena, rules, NULL, VALUE_OBJECT);
        value_set_text(arena, rule, "id", code_name(code));
        set_message(arena, rule, "shortDescription", code_meaning(code));
        set_message(arena, rule, "fullDescription",
                    str_concat(arena, code_meaning(code), " ", code_help(code)));
        set_message(arena, rule, "help", code_help(code));
    }
}

void report_sarif(Buffer *out, const Value *document, const char *cwd) {
    Arena *arena = out->arena;
    Places places = find_places(arena, document, cwd);
    Value *log = value_new(arena, VALUE_OBJECT);
    value_set_text(arena, log, "$schema", "https://json.schemastore.org/sarif-2.1.0.json");
    value_set_text(arena, log, "version", "2.1.0");
    Value *run = value_add(arena, value_add(arena, log, "runs", VALUE_ARRAY), NULL, VALUE_OBJECT);
    add_driver(arena, run);
    Value *base = value_add(arena, value_add(arena, run, "originalUriBaseIds", VALUE_OBJECT),
                            "SRCROOT", VALUE_OBJECT);
    value_set_text(arena, base, "uri", places.root_url);
    value_set_text(arena, run, "columnKind", "unicodeCodePoints");
    Value *results = value_add(arena, run, "results", VALUE_ARRAY);
    const Value *diagnostics = value_get(document, "diagnostics");
    for (size_t i = 0; i < diagnostics->count; i++)
        add_result(&places, results, diagnostics->items[i].value);
    json_write(out, log);
    buffer_char(out, '\n');
}
