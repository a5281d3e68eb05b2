#include "export/review.h"

#include "base/environment.h"
#include "base/path.h"
#include "eslintrc/copies.h"
#include "eslintrc/eslintrc.h"
#include "export/comments.h"

static const char *id_of(const void *data, const Plugin *plugin) {
    (void)data;
    return plugin->id;
}

void review_file(void *data, const FileConfig *config, const char *path, const Buffer *text) {
    const Exporter *exporter = data;
    Mode mode = exporter->session->request->choices.mode;
    Renaming renaming = {.config = config,
                         .prefix_of = id_of,
                         .may_unify = mode == MODE_SCOPED || mode == MODE_STRICT,
                         .had_environments = true};
    comments_review(&renaming, path, text);
}

static void warn_of_copies(Exporter *exporter, Arena *arena, const FileConfig *config) {
    eslintrc_warn_of_splits(arena, config);
    if (exporter->session->request->choices.mode != MODE_ESLINT)
        copies_warn_of_shadows(arena, config);
}

static bool has_file_for(const ConfigSection *section, const Selector *selector) {
    for (size_t i = 0; i < section->configs.count; i++)
        if (section->configs.items[i]->matched[selector->index])
            return true;
    return false;
}

static bool have_same_patterns(Arena *arena, const Selector *a, const Selector *b) {
    return str_eq(a->base, b->base) && str_eq(selector_label(arena, a), selector_label(arena, b));
}

// The config of a file that the override applies to, though there is no such file yet. It also gets
// the overrides around that one, and those with the same patterns.
static const FileConfig *config_within(Arena *arena, ConfigArray *array, const Selector *selector) {
    bool *matched = NEW_ARRAY(arena, bool, array->selectors.count);
    for (; selector; selector = selector->outer)
        for (size_t i = 0; i < array->selectors.count; i++)
            matched[i] |= have_same_patterns(arena, selector, array->selectors.items[i]);
    return merge_for(arena, array, NULL, matched);
}

static bool has_copies(Arena *arena, const ConfigArray *array) {
    Plugins plugins = array_plugins_in_use(arena, array);
    Map names = {0};
    for (size_t i = 0; i < plugins.count; i++)
        if (!map_add(arena, &names, plugins.items[i]->name))
            return true;
    return false;
}

// The export is also for the files that will be written, so every override counts.
static void review_copies(Exporter *exporter, const ConfigSection *section) {
    enum { MOST_OVERRIDES = 500 }; // each is compared with all the others
    ConfigArray *array = section->array;
    for (size_t i = 0; i < section->configs.count; i++)
        warn_of_copies(exporter, exporter->arena, section->configs.items[i]);
    if (section->is_ignored || !has_copies(exporter->arena, array))
        return;
    if (!section->configs.count)
        warn_of_copies(exporter, exporter->arena, merge_file(exporter->arena, array, NULL));
    for (size_t i = 0; i < array->selectors.count && i < MOST_OVERRIDES; i++) {
        if (has_file_for(section, array->selectors.items[i]))
            continue;
        Arena *scratch = arena_child(exporter->arena);
        warn_of_copies(exporter, scratch, config_within(scratch, array, array->selectors.items[i]));
        arena_free(scratch);
    }
}

// The highest directory with a config above the one that is exported, within its repository.
static const char *project_above(Exporter *exporter) {
    Session *session = exporter->session;
    const char *home = environment_home(exporter->arena), *found = NULL;
    const char *at = session->directory;
    while (fs_kind(&exporter->host->fs, path_join(exporter->arena, at, ".git")) == FS_MISSING) {
        at = path_up(exporter->arena, at);
        if (!at || (home && path_equal(at, home)))
            break;
        if (project_config_in(&session->project, at))
            found = at;
    }
    return found;
}

// `eslint -c` applies a config to every file below the working directory, but the export takes it
// for the config of its own folder. Returns whether that leaves anything out.
static bool warn_of_named_folder(Exporter *exporter) {
    Session *session = exporter->session;
    Host *host = exporter->host;
    const char *above = exporter->generator->base;
    if (path_equal(above, session->directory))
        above = host->cwd;
    const char *folder = path_below(above, session->directory);
    if (!session->run.named || !folder || !*folder)
        return false;
    // ESLint finds such a file by itself, and then it is meant for its folder alone.
    if (str_eq(project_config_in(&session->project, session->directory), session->run.named) &&
        (path_equal(exporter->generator->base, session->directory) || project_above(exporter)))
        return false;
    Diagnostic *warning = DIAG_WARNING(
        exporter->diagnostics, CODE_NOT_EXPORTED, site_of_file(exporter->arena, session->run.named),
        "the export covers only %s, the folder of this config", folder);
    diag_note(warning, "`eslint -c` applies a config to every file, wherever the config is.");
    diag_help(warning,
              "to cover the whole project, save { \"extends\": \"%s\" } as %s, and export that",
              path_request(exporter->arena, above, session->run.named),
              host_show(host, path_join(exporter->arena, above, ".eslintrc.json")));
    return true;
}

static void warn_of_rest(Exporter *exporter) {
    Session *session = exporter->session;
    if (warn_of_named_folder(exporter))
        return;
    bool lands_above = !path_equal(exporter->generator->base, session->directory);
    const char *project = project_above(exporter);
    if (!project)
        return;
    // A file that is written higher up is the config of everything there.
    diag_help(DIAG(exporter->diagnostics, lands_above ? LEVEL_WARNING : LEVEL_NOTE,
                   CODE_NOT_EXPORTED,
                   site_of_file(exporter->arena, project_config_in(&session->project, project)),
                   "the export covers only %s, and this config is for more than that",
                   path_relative(exporter->arena, project, session->directory)),
              "to cover the whole project, run `eslint-resolve export %s`",
              host_show(exporter->host, project));
}

static void warn_if_nothing_is_linted(Exporter *exporter) {
    for (size_t i = 0; i < exporter->sections.count; i++)
        if (exporter->sections.items[i]->configs.count)
            return;
    const ConfigSection *root = exporter->sections.items[0];
    const char *probe = path_relative(exporter->arena, root->ignores.base,
                                      path_join(exporter->arena, root->directory, "a.js"));
    if (!ignores_entry(&root->ignores, probe, strlen(probe), false, false))
        return;
    const char *help = "`eslint-resolve why --file PATH` names the pattern; remove that";
    if (exporter->session->run.named)
        help = "export the directory instead, if configs in it take their files back";
    generator_leave_out(exporter->generator, (Site){0},
                        "the exported config lints no file, since its patterns ignore them all",
                        help);
}

void review_sections(Exporter *exporter) {
    for (size_t i = 0; i < exporter->sections.count; i++)
        review_copies(exporter, exporter->sections.items[i]);
    warn_of_rest(exporter);
    warn_if_nothing_is_linted(exporter);
}
