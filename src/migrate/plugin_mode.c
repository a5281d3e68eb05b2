#include "migrate/plugin_mode.h"

#include "eslintrc/eslintrc.h"
#include "project/walk.h"

// The plugins that the project's configs come to in one mode.
typedef struct {
    Strings plugins; // a line for each directory, ID and file
    bool loads;
} LoadedPlugins;

static void set_mode(Session *session, Mode mode) {
    Request *request = NEW(session->arena, Request);
    *request = *session->request;
    request->choices.mode = session->run.choices.mode = mode;
    session->request = request;
}

static void note_plugins(Walk *walk, Subtree *subtree) {
    LoadedPlugins *loaded = walk->data;
    Arena *arena = walk->session->arena;
    ConfigArray *array = subtree->array;
    array->format->verify(subtree->arena, merge_file(subtree->arena, array, NULL), false);
    eslintrc_report_conflicts(array);
    for (size_t i = 0; i < array->plugins.count; i++) {
        const Plugin *plugin = array->plugins.items[i];
        if (plugin->in_use)
            plugin = plugin->in_use;
        if (!plugin->install)
            loaded->loads = false;
    }
    Plugins plugins = array_plugins_in_use(subtree->arena, array);
    for (size_t i = 0; i < plugins.count; i++)
        PUSH(arena, loaded->plugins,
             str_format(arena, "%s %s %s", subtree->directory, plugins.items[i]->id,
                        plugins.items[i]->entry));
}

// It is a session of its own, so that nothing which it loads or reports stays in the migration's.
static LoadedPlugins load_in(const Migration *migration, Mode mode) {
    Session *session = NEW(migration->arena, Session);
    *session = *migration->session;
    session->diagnostics = session->run.diagnostics = diagnostics_new(migration->arena);
    session->run.installs = session->run.cores = (Map){0};
    session->run.valid_options = session->run.installed_configs = (Map){0};
    session->run.patterns = (PatternCache){.arena = migration->arena};
    session->project =
        (Project){.run = &session->run, .only = &eslintrc_format, .ignores_variable = true};
    set_mode(session, mode);
    eslintrc_run_in(project_reader(&session->project, &eslintrc_format), session->directory);
    LoadedPlugins loaded = {.loads = true};
    Walk walk = {.session = session,
                 .names_only = true,
                 .enter = note_plugins,
                 .data = &loaded,
                 .reported_missing = true};
    walk_start_at(&walk, session->directory);
    loaded.loads &= !session->diagnostics->counts[LEVEL_ERROR];
    strings_sort(loaded.plugins);
    return loaded;
}

void plugin_mode_choose(Migration *migration, Value *document) {
    Arena *arena = migration->arena;
    if (migration->session->request->choices.is_mode_given ||
        fs_kind(&migration->host->fs, migration->home) != FS_DIRECTORY)
        return;
    LoadedPlugins by_eslint = load_in(migration, MODE_ESLINT);
    if (!by_eslint.loads || !by_eslint.plugins.count)
        return;
    LoadedPlugins unified = load_in(migration, MODE_UNIFIED);
    if (str_eq(strings_join(arena, by_eslint.plugins, "\n"),
               strings_join(arena, unified.plugins, "\n")))
        return;
    set_mode(migration->session, MODE_ESLINT);
    value_set_text(arena, document, "mode", mode_name(MODE_ESLINT));
}
