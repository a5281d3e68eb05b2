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

static void warn_of_splits(Exporter *exporter, const ConfigSection *section) {
    // With no file to go by, the entries for every file are all that is known to apply.
    if (!section->configs.count && !section->is_ignored)
        eslintrc_warn_of_splits(exporter->arena, merge_file(exporter->arena, section->array, NULL));
    for (size_t i = 0; i < section->configs.count; i++) {
        const FileConfig *config = section->configs.items[i];
        eslintrc_warn_of_splits(exporter->arena, config);
        if (exporter->session->request->choices.mode != MODE_ESLINT)
            copies_warn_of_shadows(exporter->arena, config);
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

static void warn_of_rest(Exporter *exporter) {
    Session *session = exporter->session;
    bool lands_above = !path_equal(exporter->generator->base, session->directory);
    const char *project = session->run.named ? NULL : project_above(exporter);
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
        warn_of_splits(exporter, exporter->sections.items[i]);
    warn_of_rest(exporter);
    warn_if_nothing_is_linted(exporter);
}
