#include "generate/sections.h"

#include "base/path.h"
#include "eslintrc/eslintrc.h"
#include "export/blocks.h"
#include "export/configs.h"
#include "export/language.h"
#include "generate/provenance.h"

static void enter(Walk *walk, Subtree *subtree) {
    Exporter *e = walk->data;
    Section *section = subtree->data = NEW(e->arena, Section);
    *section = (Section){.directory = subtree->directory,
                         .array = subtree->array,
                         .ignores = eslintrc_ignores(e->arena, subtree->array),
                         .is_ignored = subtree->is_ignored || !subtree->array->found,
                         .parent = subtree->parent ? subtree->parent->data : NULL};
    if (section->parent)
        PUSH(e->arena, section->parent->children, section);
    PUSH(e->arena, e->sections, section);
    subtree->array->format->verify(e->arena, merge_file(e->arena, subtree->array, NULL), false);
    // Flat config has one plugin of each name for a file, so a conflict for any override is one for
    // the export. A plugin that does not load gets a comment instead.
    eslintrc_report_conflicts(subtree->array);
}

static void visit(Walk *walk, Subtree *subtree, const char *path, const Buffer *text) {
    Exporter *e = walk->data;
    Section *section = subtree->data;
    const FileConfig *config = configs_share(e->arena, &section->configs, subtree, path);
    if (e->visit)
        e->visit(e, config, path, text);
}

static void pass_over(Walk *walk, const char *config) {
    Exporter *e = walk->data;
    const char *named = e->session->run.named;
    Site site = site_of_file(e->arena, str_copy(e->arena, config));
    if (!named)
        exporter_leave_out(e, site, "this config is in a directory that is ignored",
                           "export that directory by itself, or stop ignoring it");
    else if (!path_equal(path_parent(e->arena, config), e->session->directory))
        exporter_leave_out(e, site, "this nested config is not part of the export of one file",
                           "export the directory instead");
}

void sections_find(Exporter *e) {
    Session *s = e->session;
    s->project.only = &eslintrc_format;
    s->project.ignores_variable = true;
    // The ignore file that counts is that of the directory where ESLint will be run.
    eslintrc_run_in(project_reader(&s->project, &eslintrc_format), s->directory);
    Walk walk = {.session = s,
                 .keeps_subtrees = true,
                 .enter = enter,
                 .visit = visit,
                 .pass_over = pass_over,
                 .data = e,
                 .names_only = !e->visit,
                 .reported_missing = true};
    if (fs_kind(&e->host->fs, s->directory) == FS_DIRECTORY)
        walk_start_at(&walk, s->directory);
    bool has_config = false;
    for (size_t i = 0; i < e->sections.count; i++)
        has_config |= e->sections.items[i]->array->top_files.count > 0;
    if (!has_config)
        eslintrc_format.refuse_missing(project_reader(&s->project, &eslintrc_format), s->directory);
}

static bool same_selectors(Selectors a, Selectors b) {
    for (size_t i = 0; i < a.count && a.count == b.count; i++)
        if (!str_eq(a.items[i]->base, b.items[i]->base))
            return false;
    return a.count == b.count;
}

// Blocks with one name have the same patterns, since the name has them in it.
static bool starts_with(const Blocks *blocks, const Blocks *start) {
    for (size_t i = 0; i < start->count && start->count <= blocks->count; i++) {
        const Block *a = &blocks->items[i], *b = &start->items[i];
        if (!str_eq(a->name, b->name) || !str_eq(a->body, b->body) ||
            !same_selectors(a->selectors, b->selectors))
            return false;
    }
    return start->count <= blocks->count;
}

void sections_plan(Exporter *e) {
    for (size_t i = 0; i < e->sections.count; i++) {
        Section *section = e->sections.items[i];
        section->blocks[TRACK_PLUGINS] = plugin_blocks(e, section);
        section->blocks[TRACK_LANGUAGE] = language_blocks(e, section);
        section->blocks[TRACK_RULES] = rule_blocks(e, section);
        // A config that needs no block may still have chosen its ignore patterns or its `extends`.
        for (size_t j = 0; j < section->array->entries.count; j++)
            provenance_note_frozen(e, section->array->entries.items[j], &(Block){0});
        for (Track track = 0; section->parent && track < TRACK_COUNT; track++)
            section->inherits[track] =
                starts_with(&section->blocks[track], &section->parent->blocks[track]);
    }
}
