#include "generate/sections.h"

#include "base/path.h"
#include "eslintrc/eslintrc.h"
#include "project/groups.h"

typedef struct {
    Generator *e;
    SectionVisitor *visit;
    void *data; // the visitor's
    Sections sections;
} SectionSearch;

static void enter(Walk *walk, Subtree *subtree) {
    SectionSearch *search = walk->data;
    Generator *e = search->e;
    Section *section = subtree->data = NEW(e->arena, Section);
    *section = (Section){.directory = subtree->directory,
                         .index = search->sections.count,
                         .array = subtree->array,
                         .ignores = eslintrc_ignores(e->arena, subtree->array),
                         .is_ignored = subtree->is_ignored || !subtree->array->found,
                         .parent = subtree->parent ? subtree->parent->data : NULL};
    if (section->parent)
        PUSH(e->arena, section->parent->children, section);
    PUSH(e->arena, search->sections, section);
    subtree->array->format->verify(e->arena, merge_file(e->arena, subtree->array, NULL), false);
    // Flat config has one plugin of each name for a file, so a conflict for any override is one for
    // the export. A plugin that does not load gets a comment instead.
    eslintrc_report_conflicts(subtree->array);
}

static void visit_file(Walk *walk, Subtree *subtree, const char *path, const Buffer *text) {
    const SectionSearch *search = walk->data;
    Section *section = subtree->data;
    const SharedConfig *shared = subtree_add_file(subtree, path);
    if (shared->files == 1)
        PUSH(search->e->arena, section->configs, shared->config);
    search->visit(search->data, shared->config, path, text);
}

static void pass_over(Walk *walk, const char *config) {
    const SectionSearch *search = walk->data;
    Generator *e = search->e;
    const char *named = e->session->run.named;
    Site site = site_of_file(e->arena, str_copy(e->arena, config));
    if (!named)
        generator_leave_out(e, site, "this config is in a directory that is ignored",
                            "export that directory by itself, or stop ignoring it");
    else if (!path_equal(path_parent(e->arena, config), e->session->directory))
        generator_leave_out(e, site, "this nested config is not part of the export of one file",
                            "export the directory instead");
}

Sections sections_find(Generator *e, SectionVisitor *visit, void *data) {
    SectionSearch search = {.e = e, .visit = visit, .data = data};
    Session *s = e->session;
    s->project.only = &eslintrc_format;
    s->project.ignores_variable = true;
    // The ignore file that counts is that of the directory where ESLint will be run.
    eslintrc_run_in(project_reader(&s->project, &eslintrc_format), s->directory);
    Walk walk = {.session = s,
                 .keeps_subtrees = true,
                 .enter = enter,
                 .visit = visit_file,
                 .pass_over = pass_over,
                 .data = &search,
                 .reported_missing = true};
    if (fs_kind(&e->host->fs, s->directory) == FS_DIRECTORY)
        walk_start_at(&walk, s->directory);
    bool has_config = false;
    for (size_t i = 0; i < search.sections.count; i++)
        has_config |= search.sections.items[i]->array->top_files.count > 0;
    if (!has_config)
        eslintrc_format.refuse_missing(project_reader(&s->project, &eslintrc_format), s->directory);
    return search.sections;
}

static void cut_out(Arena *arena, const Section *section, const bool *inherits, Strings *out) {
    for (size_t i = 0; i < section->children.count; i++) {
        const Section *child = section->children.items[i];
        if (inherits && inherits[child->index])
            cut_out(arena, child, inherits, out);
        else
            PUSH(arena, *out, child->directory);
    }
}

Strings sections_cut_out(Arena *arena, const Section *section, const bool *inherits) {
    Strings directories = {0};
    cut_out(arena, section, inherits, &directories);
    return directories;
}
