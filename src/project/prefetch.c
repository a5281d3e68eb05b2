#include "project/prefetch.h"

#include "project/groups.h"

// The config may be at the top of a user's whole home.
enum { MOST_FILES = 200000 };

static bool has_function(Patterns patterns) {
    for (size_t i = 0; i < patterns.count; i++)
        for (const Pattern *part = &patterns.items[i]; part; part = part->also)
            if (part->is_function)
                return true;
    return false;
}

static bool may_ask_node(const ConfigArray *array) {
    for (size_t i = 0; i < array->entries.count; i++) {
        const Entry *entry = array->entries.items[i];
        if (value_get(entry->language, "language") ||
            (entry->global_ignores && has_function(entry->global_ignores->excluded)))
            return true;
    }
    for (size_t i = 0; i < array->selectors.count; i++) {
        const Selector *selector = array->selectors.items[i];
        if (has_function(selector->files) || has_function(selector->excluded))
            return true;
    }
    return false;
}

static void enter(Walk *walk, Subtree *subtree) {
    (void)walk;
    if (!may_ask_node(subtree->array))
        subtree->is_ignored = true;
}

// Another config would have to be run, which the question did not ask for.
static bool leaves_out(const Walk *walk, bool has_own_config) {
    return has_own_config || walk->files > MOST_FILES;
}

void prefetch_for_project(Session *session) {
    if (!evaluator_can_cache_questions(session->host->evaluator))
        return;
    Diagnostics *reported = session->diagnostics;
    session->diagnostics = session->run.diagnostics = diagnostics_new(session->arena);
    Grouping grouping = {
        .walk = {.session = session, .enter = enter, .leaves_out = leaves_out, .names_only = true},
        .directory = project_config_directory(&session->project, session->directory)};
    group_files(&grouping);
    session->diagnostics = session->run.diagnostics = reported;
}
