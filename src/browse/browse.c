#include "browse/browse.h"

#include "base/hash.h"
#include "base/path.h"
#include "browse/views.h"
#include "project/comments.h"
#include "project/groups.h"
#include "query/describe.h"

typedef struct {
    Session *session;
    Catalogue catalogue;
    Views views;
    Table reasons, directories;
    Value *configs;          // a row for each FileGroup, at its position
    Map package_directories; // the set of those that have been listed
    Arena *scratch;          // emptied after each path
    const char *start;       // where the walk starts
    Value *document;
} Browser;

// Adds a file or a directory to the row of the directory that it is in. `outcome` is the position
// of its view, or a negative number from reason_outcome.
static void list_path(Browser *b, const char *path, const char *suffix, long outcome) {
    Arena *arena = b->session->arena;
    const char *name = path_name(path);
    uint64_t key = hash_bytes(path, (size_t)(name - path), 0);
    long position = table_find(&b->directories, key);
    if (position == NO_ROW) {
        const char *shown = host_show(b->session->host, path_parent(arena, path));
        Value *row = value_new(arena, VALUE_ARRAY);
        value_push(arena, row, value_string(arena, str_eq(shown, ".") ? "" : shown));
        position = table_add(arena, &b->directories, key, row);
    }
    Value *row = b->directories.rows->items[position].value;
    value_push(arena, row, value_string(arena, str_concat(arena, name, suffix, "")));
    row_push_number(arena, row, outcome);
}

static Value *describe_decision(Session *s, const Decision *decision) {
    Value *row = value_new(s->arena, VALUE_OBJECT);
    value_set_text(s->arena, row, "status", status_name(decision->status));
    row_set_text(s->arena, row, "pattern", decision->pattern);
    row_set_text(s->arena, row, "reason", decision->reason);
    describe_site(s, row, decision->site);
    return value_copy(s->arena, row);
}

static long find_reason(Browser *b, const Decision *decision) {
    const Span *span = site_span(decision->site);
    uint64_t key = hash_text(source_name(decision->site.source), span ? span->start : 0);
    key = hash_text(decision->pattern, hash_text(decision->reason, key + decision->status));
    long position = table_find(&b->reasons, key);
    if (position != NO_ROW)
        return position;
    return table_add(b->session->arena, &b->reasons, key, describe_decision(b->session, decision));
}

static long reason_outcome(long reason) {
    return -1 - reason;
}

// Only files are linted, so a directory is explained by a file that it might hold.
static long explain_path(Browser *b, Subtree *subtree, const char *path, FileStatus status,
                         bool is_directory) {
    ConfigArray *array = subtree->array;
    const char *file = path;
    bool *matched = subtree->matched;
    if (is_directory) {
        file = path_join(b->scratch, path, "x.js");
        matched = NEW_ARRAY(b->scratch, bool, array->selectors.count);
        array->format->match(array, b->scratch, file, matched);
    }
    Decision decision = array->format->explain(array, b->scratch, file, matched);
    if (decision.status == FILE_LINTED) // as under a config that ignores its own directory
        decision = (Decision){.status = status, .reason = "ESLint does not enter its directory."};
    return reason_outcome(find_reason(b, &decision));
}

// ESLint 8 ignores each package in a node_modules, and not that directory itself. The page lists
// the directory once in their place.
static void skip(Walk *w, Subtree *subtree, const char *path, FileStatus status,
                 bool is_directory) {
    Browser *b = w->data;
    const char *parent = path_parent(b->scratch, path);
    bool is_package = str_eq(path_name(parent), "node_modules") && !path_equal(parent, b->start);
    if (!is_package)
        list_path(b, path, is_directory ? "/" : "",
                  explain_path(b, subtree, path, status, is_directory));
    else if (map_add(b->session->arena, &b->package_directories, parent))
        list_path(b, parent, "/",
                  explain_path(b, subtree, path_join(b->scratch, parent, "x"), status, true));
    arena_reset(b->scratch);
}

// Returns the position of the view. The first view of a group also stands for that group.
static long add_view(Browser *b, Subtree *subtree, const SharedConfig *shared) {
    Arena *arena = b->session->arena;
    long view = views_add(&b->views, subtree->data, shared->config);
    value_set_number(arena, LAST(*b->views.rows).value, "config", (double)shared->group->position);
    if (shared->group->files == 1) {
        Value *row = value_add(arena, b->configs, NULL, VALUE_OBJECT);
        value_set_number(arena, row, "view", (double)view);
        value_set_number(arena, row, "rulesOn", (double)merge_count_rules_on(shared->config));
    }
    return view;
}

static void visit(Walk *w, Subtree *subtree, SharedConfig *shared, const char *path,
                  const Buffer *text) {
    long *view = shared->data;
    if (!view) {
        view = shared->data = NEW(subtree->arena, long);
        *view = add_view(w->data, subtree, shared);
    }
    list_path(w->data, path, "", *view);
    comments_check(shared->config, path, text);
}

// Adds the view of what the array sets for every file, as the rule map shows it without --file. It
// also stands for a config that no file uses.
static void add_common_view(Browser *b, Subtree *subtree, bool linting) {
    const Format *format = subtree->array->format;
    const FileConfig *config = merge_file(subtree->arena, subtree->array, NULL);
    format->verify(subtree->arena, config, linting);
    if (!subtree->parent && format->note_copies)
        format->note_copies(subtree->arena, config);
    long view = views_add(&b->views, subtree->data, config);
    row_push_number(b->session->arena, value_get(b->document, "common"), view);
}

static void enter(Walk *w, Subtree *subtree) {
    Browser *b = w->data;
    subtree->data = catalogue_add_array(&b->catalogue, subtree->arena, subtree->array);
    if (!subtree->parent && subtree->array->found)
        add_common_view(b, subtree, false);
}

static void leave(Walk *w, Subtree *subtree) {
    Browser *b = w->data;
    if (subtree->parent && !subtree->files)
        add_common_view(b, subtree, true);
    if (!subtree->parent && !b->views.rows->count)
        project_refuse_missing(&w->session->project, subtree->array, b->start);
}

// The file of --file need not exist, nor be one that the walk comes to.
static void add_focus(Browser *b) {
    Session *s = b->session;
    FileConfig *config = session_config(s);
    ConfigArray *array = config->array;
    if (!array->found)
        return;
    Shelf *shelf = catalogue_add_array(&b->catalogue, s->arena, array);
    Decision decision = array->format->explain(array, s->arena, s->file, config->matched);
    Value *focus = value_add(s->arena, b->document, "focus", VALUE_OBJECT);
    value_set_text(s->arena, focus, "file", host_show(s->host, s->file));
    value_set_number(s->arena, focus, "view", (double)views_add(&b->views, shelf, config));
    if (decision.status != FILE_LINTED)
        value_set_number(s->arena, focus, "reason", (double)find_reason(b, &decision));
}

static const char *project_name(Session *s, const char *directory) {
    const Package *package = host_package(s->host, path_join(s->arena, directory, "package.json"));
    bool is_here = package->name && path_equal(package->directory, directory);
    return is_here ? package->name : path_name(directory);
}

// With --file alone, the session's directory is the file's, but the page is the whole project's.
static const char *walk_start(const Session *s) {
    bool by_file = s->file && !s->request->choices.config && path_below(s->host->cwd, s->file);
    if (by_file || fs_kind(&s->host->fs, s->directory) != FS_DIRECTORY)
        return s->host->cwd;
    return s->directory;
}

void query_browse(Session *s, Value *document) {
    Arena *arena = s->arena;
    Browser b = {
        .session = s, .scratch = arena_child(arena), .start = walk_start(s), .document = document};
    value_set_text(arena, document, "project", project_name(s, b.start));
    b.catalogue = catalogue_new(s, document);
    b.views = (Views){.catalogue = &b.catalogue,
                      .rows = value_add(arena, document, "views", VALUE_ARRAY)};
    value_add(arena, document, "common", VALUE_ARRAY);
    b.configs = value_add(arena, document, "configs", VALUE_ARRAY);
    b.reasons = table_new(arena, document, "reasons");
    b.directories = table_new(arena, document, "directories");
    if (s->file)
        add_focus(&b);
    group_files(&(Grouping){
        .walk = {.session = s, .enter = enter, .leave = leave, .skip = skip, .data = &b},
        .directory = b.start,
        .visit = visit});
}
