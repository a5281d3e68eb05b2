#include "generate/sections.h"

#include "base/path.h"
#include "eslintrc/eslintrc.h"
#include "project/groups.h"

typedef struct {
    Generator *generator;
    SectionVisitor *visit;
    void *data; // the visitor's
    ConfigSections sections;
} SectionSearch;

static void enter(Walk *walk, Subtree *subtree) {
    SectionSearch *search = walk->data;
    Generator *generator = search->generator;
    ConfigSection *section = subtree->data = NEW(generator->arena, ConfigSection);
    *section = (ConfigSection){.directory = subtree->directory,
                               .index = search->sections.count,
                               .array = subtree->array,
                               .ignores = eslintrc_ignores(generator->arena, subtree->array),
                               .is_ignored = subtree->is_ignored || !subtree->array->found,
                               .parent = subtree->parent ? subtree->parent->data : NULL};
    if (section->parent)
        PUSH(generator->arena, section->parent->children, section);
    PUSH(generator->arena, search->sections, section);
    subtree->array->format->verify(generator->arena,
                                   merge_file(generator->arena, subtree->array, NULL), false);
    // Flat config has one plugin of each name for a file, so a conflict for any override is one for
    // the new config. A plugin that does not load gets a comment instead.
    eslintrc_report_conflicts(subtree->array);
}

static void visit_file(Walk *walk, Subtree *subtree, const char *path, const Buffer *text) {
    const SectionSearch *search = walk->data;
    ConfigSection *section = subtree->data;
    const SharedConfig *shared = subtree_add_file(subtree, path);
    if (shared->files == 1)
        PUSH(search->generator->arena, section->configs, shared->config);
    search->visit(search->data, shared->config, path, text);
}

static void pass_over(Walk *walk, const char *config) {
    const SectionSearch *search = walk->data;
    Generator *generator = search->generator;
    const char *named = generator->session->run.named;
    Site site = site_of_file(generator->arena, str_copy(generator->arena, config));
    if (!named)
        generator_leave_out(generator, site, "this config is in a directory that is ignored",
                            "export that directory by itself, or stop ignoring it");
    else if (!path_equal(path_parent(generator->arena, config), generator->session->directory))
        generator_leave_out(generator, site,
                            "this nested config is not part of the export of one file",
                            "export the directory instead");
}

ConfigSections sections_find(Generator *generator, SectionVisitor *visit, void *data) {
    SectionSearch search = {.generator = generator, .visit = visit, .data = data};
    Session *session = generator->session;
    session->project.only = &eslintrc_format;
    session->project.ignores_variable = true;
    // The ignore file that counts is that of the directory where ESLint will be run.
    eslintrc_run_in(project_reader(&session->project, &eslintrc_format), session->directory);
    Walk walk = {.session = session,
                 .keeps_subtrees = true,
                 .enter = enter,
                 .visit = visit_file,
                 .pass_over = pass_over,
                 .data = &search,
                 .reported_missing = true};
    if (fs_kind(&generator->host->fs, session->directory) == FS_DIRECTORY)
        walk_start_at(&walk, session->directory);
    bool has_config = false;
    for (size_t i = 0; i < search.sections.count; i++)
        has_config |= search.sections.items[i]->array->top_files.count > 0;
    if (!has_config)
        eslintrc_format.refuse_missing(project_reader(&session->project, &eslintrc_format),
                                       session->directory);
    return search.sections;
}

static void cut_out(Arena *arena, const ConfigSection *section, const bool *inherits,
                    Strings *out) {
    for (size_t i = 0; i < section->children.count; i++) {
        const ConfigSection *child = section->children.items[i];
        if (inherits && inherits[child->index])
            cut_out(arena, child, inherits, out);
        else
            PUSH(arena, *out, child->directory);
    }
}

Strings sections_cut_out(Arena *arena, const ConfigSection *section, const bool *inherits) {
    Strings directories = {0};
    cut_out(arena, section, inherits, &directories);
    return directories;
}
