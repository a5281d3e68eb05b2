#include "export/exporter.h"

#include "base/path.h"
#include "export/blocks.h"
#include "export/review.h"
#include "generate/compat.h"
#include "generate/files.h"
#include "generate/globs.h"
#include "generate/js.h"
#include "generate/provenance.h"
#include "syntax/json_write.h"

enum { BLOCK_INDENT = 2, INDENT = 4 };

static bool same_selectors(Selectors a, Selectors b) {
    if (a.count != b.count)
        return false;
    for (size_t i = 0; i < a.count; i++)
        if (!str_eq(a.items[i]->base, b.items[i]->base))
            return false;
    return true;
}

// Blocks with one name have the same patterns, since the name has them in it.
static bool starts_with(const Blocks *blocks, const Blocks *start) {
    if (start->count > blocks->count)
        return false;
    for (size_t i = 0; i < start->count; i++) {
        const Block *a = &blocks->items[i], *b = &start->items[i];
        if (!str_eq(a->name, b->name) || !str_eq(a->body, b->body) ||
            !same_selectors(a->selectors, b->selectors))
            return false;
    }
    return true;
}

// Makes each section's blocks, and works out which lists of them it inherits.
static void plan_blocks(Exporter *e) {
    for (Track track = 0; track < TRACK_COUNT; track++) {
        e->blocks[track] = NEW_ARRAY(e->arena, Blocks, e->sections.count);
        e->inherits[track] = NEW_ARRAY(e->arena, bool, e->sections.count);
    }
    for (size_t i = 0; i < e->sections.count; i++) {
        const Section *section = e->sections.items[i];
        e->blocks[TRACK_PLUGINS][i] = plugin_blocks(e, section);
        e->blocks[TRACK_LANGUAGE][i] = language_blocks(e, section);
        e->blocks[TRACK_RULES][i] = rule_blocks(e, section);
        // A config that needs no block may still have chosen its ignore patterns or its `extends`.
        for (size_t j = 0; j < section->array->entries.count; j++)
            provenance_note_frozen(e->generator, section->array->entries.items[j], &(Strings){0});
        for (Track track = 0; section->parent && track < TRACK_COUNT; track++)
            e->inherits[track][i] =
                starts_with(&e->blocks[track][i], &e->blocks[track][section->parent->index]);
    }
}

// Writes a block's `files` and `ignores`, less the directories that do not inherit it.
static void write_files(Exporter *e, Buffer *out, const Section *section, Track track,
                        Selectors selectors) {
    Arena *arena = e->arena;
    FileChoice choice = files_choose(e->generator, e->generator->base, section, selectors);
    for (size_t i = 0; i < choice.comments.count; i++)
        js_comment(out, INDENT, choice.comments.items[i]);
    Strings cut = sections_cut_out(arena, section, e->inherits[track]);
    for (size_t i = 0; i < cut.count; i++) {
        const char *directory = globs_directory(arena, e->generator->base, cut.items[i]);
        value_push(arena, choice.ignores,
                   value_string(arena, str_concat(arena, directory, "**", "")));
    }
    if (choice.files->count)
        js_write_member(e->generator, out, "files", choice.files, INDENT, NULL);
    if (choice.ignores->count)
        js_write_member(e->generator, out, "ignores", choice.ignores, INDENT, NULL);
}

static void write_block(Exporter *e, Buffer *out, const Section *section, Track track,
                        const Block *block) {
    for (size_t i = 0; i < block->comments.count; i++)
        js_comment(out, BLOCK_INDENT, block->comments.items[i]);
    const char *name = block->name;
    if (section->parent) {
        const char *directory = path_relative(e->arena, e->generator->base, section->directory);
        if (!str_starts(name, directory))
            name = str_concat(e->arena, directory, ": ", name);
    }
    buffer_format(out, "  {\n    name: %s,\n", json_quote(e->arena, name));
    write_files(e, out, section, track, block->selectors);
    // A block with only `ignores` would ignore those files for all blocks.
    buffer_add(out, *block->body ? block->body : "    rules: {},\n");
    buffer_add(out, "  },\n");
}

static void write_defaults(Exporter *e, Buffer *out) {
    buffer_add(out, "  {\n    name: \"eslintrc's ignored files: its defaults, ignorePatterns and "
                    ".eslintignore\",\n");
    const Value *ignores = ignores_for_project(e->generator, e->sections, e->inherits[TRACK_RULES]);
    js_write_member(e->generator, out, "ignores", ignores, INDENT, NULL);
    buffer_add(out, "  },\n  {\n    name: \"eslintrc's defaults\",\n"
                    "    linterOptions: { reportUnusedDisableDirectives: \"off\" },\n  },\n");
    Strings extensions = e->session->request->choices.extensions, patterns = {0};
    for (size_t i = 0; i < extensions.count; i++)
        PUSH(e->arena, patterns, str_concat(e->arena, "**/*", extensions.items[i], ""));
    if (patterns.count) {
        buffer_add(out, "  {\n    name: \"--ext\",\n");
        js_write_member(e->generator, out, "files", value_strings(e->arena, patterns), INDENT,
                        NULL);
        buffer_add(out, "  },\n");
    }
}

static const char *write_array(Exporter *e) {
    Buffer out = {.arena = e->arena};
    buffer_add(&out, "export default [\n");
    write_defaults(e, &out);
    for (size_t i = 0; i < e->sections.count; i++) {
        const Section *section = e->sections.items[i];
        for (Track track = 0; track < TRACK_COUNT; track++) {
            size_t inherited = 0;
            if (e->inherits[track][i])
                inherited = e->blocks[track][section->parent->index].count;
            for (size_t j = inherited; j < e->blocks[track][i].count; j++)
                write_block(e, &out, section, track, &e->blocks[track][i].items[j]);
        }
    }
    buffer_add(&out, "];\n");
    return out.data;
}

static const char *heading(Exporter *e) {
    const char *versions = "8.57, 9 and 10";
    if (e->generator->oldest == e->generator->newest)
        versions = str_format(e->arena, "%d", e->generator->oldest);
    return str_format(e->arena,
                      "Exported from eslintrc by eslint-resolve (%s mode) for ESLint %s. It is "
                      "yours to edit.",
                      mode_name(e->session->request->choices.mode), versions);
}

Buffer freeze_config(Exporter *e) {
    e->sections = sections_find(e->generator, review_file, e);
    if (e->diagnostics->counts[LEVEL_ERROR])
        return (Buffer){.arena = e->arena};
    review_sections(e);
    Strings hazards = hazards_warn(e->generator, e->sections);
    for (size_t i = 0; i < hazards.count; i++)
        js_comment(&e->declarations, 0, hazards.items[i]);
    plan_blocks(e);
    if (e->diagnostics->counts[LEVEL_ERROR])
        return (Buffer){.arena = e->arena};
    if (!path_equal(e->generator->base, e->generator->home))
        diag_help(DIAG(e->diagnostics, LEVEL_NOTE, CODE_NOT_EXPORTED, (Site){0},
                       "the exported patterns are relative to %s, not to the file",
                       host_show(e->host, e->generator->base)),
                  "run ESLint there, with -c and the path of the file");
    return exporter_finish(e, heading(e), write_array(e));
}
