#include "browse/browse.h"

#include "base/hash.h"
#include "base/path.h"
#include "browse/views.h"
#include "losses/losses.h"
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
    CheckObserver losses; // is told of all that the walk meets
} Browser;

// Adds a file or a directory to the row of the directory that it is in. `outcome` is the position
// of its view, or a negative number from reason_outcome.
static void list_path(Browser *browser, const char *path, const char *suffix, long outcome) {
    Arena *arena = browser->session->arena;
    const char *name = path_name(path);
    uint64_t key = hash_bytes(path, (size_t)(name - path), 0);
    long position = table_find(&browser->directories, key);
    if (position == NO_ROW) {
        const char *shown = host_show(browser->session->host, path_parent(arena, path));
        Value *row = value_new(arena, VALUE_ARRAY);
        value_push(arena, row, value_string(arena, str_eq(shown, ".") ? "" : shown));
        position = table_add(arena, &browser->directories, key, row);
    }
    Value *row = browser->directories.rows->items[position].value;
    value_push(arena, row, value_string(arena, str_concat(arena, name, suffix, "")));
    row_push_number(arena, row, outcome);
}

static Value *describe_decision(Session *session, const Decision *decision) {
    Value *row = value_new(session->arena, VALUE_OBJECT);
    value_set_text(session->arena, row, "status", status_name(decision->status));
    row_set_text(session->arena, row, "pattern", decision->pattern);
    row_set_text(session->arena, row, "reason", decision->reason);
    describe_site(session, row, decision->site);
    return value_copy(session->arena, row);
}

static long find_reason(Browser *browser, const Decision *decision) {
    const Span *span = site_span(decision->site);
    uint64_t key = hash_text(source_name(decision->site.source), span ? span->start : 0);
    key = hash_text(decision->pattern, hash_text(decision->reason, key + decision->status));
    long position = table_find(&browser->reasons, key);
    if (position != NO_ROW)
        return position;
    return table_add(browser->session->arena, &browser->reasons, key,
                     describe_decision(browser->session, decision));
}

static long reason_outcome(long reason) {
    return -1 - reason;
}

// Only files are linted, so a directory is explained by a file that it might hold.
static long explain_path(Browser *browser, Subtree *subtree, const char *path, FileStatus status,
                         bool is_directory) {
    ConfigArray *array = subtree->array;
    const char *file = path;
    bool *matched = subtree->matched;
    if (is_directory) {
        file = path_join(browser->scratch, path, "x.js");
        matched = NEW_ARRAY(browser->scratch, bool, array->selectors.count);
        array->format->match(array, browser->scratch, file, matched);
    }
    Decision decision = array->format->explain(array, browser->scratch, file, matched);
    if (decision.status == FILE_LINTED) // as under a config that ignores its own directory
        decision = (Decision){.status = status, .reason = "ESLint does not enter its directory."};
    return reason_outcome(find_reason(browser, &decision));
}

// ESLint 8 ignores each package in a node_modules, and not that directory itself. The page lists
// the directory once in their place.
static void skip(Walk *walk, Subtree *subtree, const char *path, FileStatus status,
                 bool is_directory) {
    Browser *browser = walk->data;
    browser->losses.skip(browser->losses.data, subtree, path, status, is_directory);
    const char *parent = path_parent(browser->scratch, path);
    bool is_package =
        str_eq(path_name(parent), "node_modules") && !path_equal(parent, browser->start);
    if (!is_package)
        list_path(browser, path, is_directory ? "/" : "",
                  explain_path(browser, subtree, path, status, is_directory));
    else if (map_add(browser->session->arena, &browser->package_directories, parent))
        list_path(
            browser, parent, "/",
            explain_path(browser, subtree, path_join(browser->scratch, parent, "x"), status, true));
    arena_reset(browser->scratch);
}

// Returns the position of the view. The first view of a group also stands for that group.
static long add_view(Browser *browser, Subtree *subtree, const SharedConfig *shared) {
    Arena *arena = browser->session->arena;
    long view = views_add(&browser->views, subtree->data, shared->config);
    value_set_number(arena, LAST(*browser->views.rows).value, "config",
                     (double)shared->group->position);
    if (shared->group->files == 1) {
        Value *row = value_add(arena, browser->configs, NULL, VALUE_OBJECT);
        value_set_number(arena, row, "view", (double)view);
        value_set_number(arena, row, "rulesOn", (double)merge_count_rules_on(shared->config));
    }
    return view;
}

static void visit(Walk *walk, Subtree *subtree, SharedConfig *shared, const char *path,
                  const Buffer *text) {
    Browser *browser = walk->data;
    browser->losses.visit(browser->losses.data, subtree, shared, path, text);
    long *view = shared->data;
    if (!view) {
        view = shared->data = NEW(subtree->arena, long);
        *view = add_view(browser, subtree, shared);
    }
    list_path(browser, path, "", *view);
    comments_check(shared->config, path, text);
}

// Adds the view of what the array sets for every file, as the rule map shows it without --file. It
// also stands for a config that no file uses.
static void add_common_view(Browser *browser, Subtree *subtree, bool linting) {
    const Format *format = subtree->array->format;
    const FileConfig *config = merge_file(subtree->arena, subtree->array, NULL);
    format->verify(subtree->arena, config, linting);
    if (!subtree->parent && format->note_copies)
        format->note_copies(subtree->arena, config);
    long view = views_add(&browser->views, subtree->data, config);
    row_push_number(browser->session->arena, value_get(browser->document, "common"), view);
}

static void enter(Walk *walk, Subtree *subtree) {
    Browser *browser = walk->data;
    browser->losses.enter(browser->losses.data, subtree);
    subtree->data = catalogue_add_array(&browser->catalogue, subtree->arena, subtree->array);
    if (!subtree->parent && subtree->array->found)
        add_common_view(browser, subtree, false);
}

static void leave(Walk *walk, Subtree *subtree) {
    Browser *browser = walk->data;
    if (subtree->parent && !subtree->files)
        add_common_view(browser, subtree, true);
    if (!subtree->parent && !browser->views.rows->count)
        project_refuse_missing(&walk->session->project, subtree->array, browser->start);
}

// The file of --file need not exist, nor be one that the walk comes to.
static void add_focus(Browser *browser) {
    Session *session = browser->session;
    FileConfig *config = session_config(session);
    ConfigArray *array = config->array;
    if (!array->found)
        return;
    ArrayRows *array_rows = catalogue_add_array(&browser->catalogue, session->arena, array);
    Decision decision =
        array->format->explain(array, session->arena, session->file, config->matched);
    Value *focus = value_add(session->arena, browser->document, "focus", VALUE_OBJECT);
    value_set_text(session->arena, focus, "file", host_show(session->host, session->file));
    value_set_number(session->arena, focus, "view",
                     (double)views_add(&browser->views, array_rows, config));
    if (decision.status != FILE_LINTED)
        value_set_number(session->arena, focus, "reason", (double)find_reason(browser, &decision));
}

static const char *project_name(Session *session, const char *directory) {
    const Package *package =
        host_package(session->host, path_join(session->arena, directory, "package.json"));
    bool is_here = package->name && path_equal(package->directory, directory);
    return is_here ? package->name : path_name(directory);
}

// With --file alone, the session's directory is the file's, but the page is the whole project's.
static const char *walk_start(const Session *session) {
    bool by_file = session->file && !session->request->choices.config &&
                   path_below(session->host->cwd, session->file);
    if (by_file || fs_kind(&session->host->fs, session->directory) != FS_DIRECTORY)
        return session->host->cwd;
    return session->directory;
}

void query_browse(Session *session, Value *document) {
    Arena *arena = session->arena;
    Browser browser = {.session = session,
                       .scratch = arena_child(arena),
                       .start = walk_start(session),
                       .document = document};
    value_set_text(arena, document, "project", project_name(session, browser.start));
    browser.catalogue = catalogue_new(session, document);
    browser.views = (Views){.catalogue = &browser.catalogue,
                            .rows = value_add(arena, document, "views", VALUE_ARRAY)};
    value_add(arena, document, "common", VALUE_ARRAY);
    browser.configs = value_add(arena, document, "configs", VALUE_ARRAY);
    browser.reasons = table_new(arena, document, "reasons");
    browser.directories = table_new(arena, document, "directories");
    if (session->file)
        add_focus(&browser);
    Losses *losses = losses_new(session, (Strings){.items = &browser.start, .count = 1});
    browser.losses = losses_observer(losses);
    group_files(&(Grouping){.walk = {.session = session,
                                     .keeps_subtrees = true,
                                     .enter = enter,
                                     .leave = leave,
                                     .skip = skip,
                                     .data = &browser},
                            .directory = browser.start,
                            .visit = visit});
    losses_report(losses);
    losses_waive(losses);
}
