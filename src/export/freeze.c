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
static bool starts_with(const ExportBlocks *blocks, const ExportBlocks *start) {
    if (start->count > blocks->count)
        return false;
    for (size_t i = 0; i < start->count; i++) {
        const ExportBlock *a = &blocks->items[i], *b = &start->items[i];
        if (!str_eq(a->name, b->name) || !str_eq(a->body, b->body) ||
            !same_selectors(a->selectors, b->selectors))
            return false;
    }
    return true;
}

// Makes each section's blocks, and works out which lists of them it inherits.
static void plan_blocks(Exporter *exporter) {
    for (BlockKind kind = 0; kind < BLOCK_KIND_COUNT; kind++) {
        exporter->blocks[kind] = NEW_ARRAY(exporter->arena, ExportBlocks, exporter->sections.count);
        exporter->inherits[kind] = NEW_ARRAY(exporter->arena, bool, exporter->sections.count);
    }
    for (size_t i = 0; i < exporter->sections.count; i++) {
        const ConfigSection *section = exporter->sections.items[i];
        exporter->blocks[BLOCK_PLUGINS][i] = plugin_blocks(exporter, section);
        exporter->blocks[BLOCK_LANGUAGE][i] = language_blocks(exporter, section);
        exporter->blocks[BLOCK_RULES][i] = rule_blocks(exporter, section);
        // A config that needs no block may still have chosen its ignore patterns or its `extends`.
        for (size_t j = 0; j < section->array->entries.count; j++)
            provenance_note_frozen(exporter->generator, section->array->entries.items[j],
                                   &(Strings){0});
        for (BlockKind kind = 0; section->parent && kind < BLOCK_KIND_COUNT; kind++)
            exporter->inherits[kind][i] = starts_with(
                &exporter->blocks[kind][i], &exporter->blocks[kind][section->parent->index]);
    }
}

// Writes a block's `files` and `ignores`, less the directories that do not inherit it.
static void write_files(Exporter *exporter, Buffer *out, const ConfigSection *section,
                        BlockKind kind, Selectors selectors) {
    Arena *arena = exporter->arena;
    FileChoice choice =
        files_choose(exporter->generator, exporter->generator->base, section, selectors);
    for (size_t i = 0; i < choice.comments.count; i++)
        js_comment(out, INDENT, choice.comments.items[i]);
    Strings cut = sections_cut_out(arena, section, exporter->inherits[kind]);
    for (size_t i = 0; i < cut.count; i++) {
        const char *directory = globs_directory(arena, exporter->generator->base, cut.items[i]);
        value_push(arena, choice.ignores,
                   value_string(arena, str_concat(arena, directory, "**", "")));
    }
    if (choice.files->count)
        js_write_member(exporter->generator, out, "files", choice.files, INDENT, NULL);
    if (choice.ignores->count)
        js_write_member(exporter->generator, out, "ignores", choice.ignores, INDENT, NULL);
}

static void write_block(Exporter *exporter, Buffer *out, const ConfigSection *section,
                        BlockKind kind, const ExportBlock *block) {
    for (size_t i = 0; i < block->comments.count; i++)
        js_comment(out, BLOCK_INDENT, block->comments.items[i]);
    const char *name = block->name;
    if (section->parent) {
        const char *directory =
            path_relative(exporter->arena, exporter->generator->base, section->directory);
        if (!str_starts(name, directory))
            name = str_concat(exporter->arena, directory, ": ", name);
    }
    buffer_format(out, "  {\n    name: %s,\n", json_quote(exporter->arena, name));
    write_files(exporter, out, section, kind, block->selectors);
    // A block with only `ignores` would ignore those files for all blocks.
    buffer_add(out, *block->body ? block->body : "    rules: {},\n");
    buffer_add(out, "  },\n");
}

static void write_defaults(Exporter *exporter, Buffer *out) {
    buffer_add(out, "  {\n    name: \"eslintrc's ignored files: its defaults, ignorePatterns and "
                    ".eslintignore\",\n");
    const Value *ignores = ignores_for_project(exporter->generator, exporter->sections,
                                               exporter->inherits[BLOCK_RULES]);
    js_write_member(exporter->generator, out, "ignores", ignores, INDENT, NULL);
    buffer_add(out, "  },\n  {\n    name: \"eslintrc's defaults\",\n"
                    "    linterOptions: { reportUnusedDisableDirectives: \"off\" },\n  },\n");
    Strings extensions = exporter->session->request->choices.extensions, patterns = {0};
    for (size_t i = 0; i < extensions.count; i++)
        PUSH(exporter->arena, patterns,
             str_concat(exporter->arena, "**/*", extensions.items[i], ""));
    if (patterns.count) {
        buffer_add(out, "  {\n    name: \"--ext\",\n");
        js_write_member(exporter->generator, out, "files", value_strings(exporter->arena, patterns),
                        INDENT, NULL);
        buffer_add(out, "  },\n");
    }
}

static const char *write_array(Exporter *exporter) {
    Buffer out = {.arena = exporter->arena};
    buffer_add(&out, "export default [\n");
    write_defaults(exporter, &out);
    for (size_t i = 0; i < exporter->sections.count; i++) {
        const ConfigSection *section = exporter->sections.items[i];
        for (BlockKind kind = 0; kind < BLOCK_KIND_COUNT; kind++) {
            size_t inherited = 0;
            if (exporter->inherits[kind][i])
                inherited = exporter->blocks[kind][section->parent->index].count;
            for (size_t j = inherited; j < exporter->blocks[kind][i].count; j++)
                write_block(exporter, &out, section, kind, &exporter->blocks[kind][i].items[j]);
        }
    }
    buffer_add(&out, "];\n");
    return out.data;
}

static const char *heading(Exporter *exporter) {
    const char *versions = "8.57, 9 and 10";
    if (exporter->generator->oldest == exporter->generator->newest)
        versions = str_format(exporter->arena, "%d", exporter->generator->oldest);
    return str_format(exporter->arena,
                      "Exported from eslintrc by eslint-resolve (%s mode) for ESLint %s. It is "
                      "yours to edit.",
                      mode_name(exporter->session->request->choices.mode), versions);
}

Buffer freeze_config(Exporter *exporter) {
    exporter->sections = sections_find(exporter->generator, review_file, exporter);
    if (exporter->diagnostics->counts[LEVEL_ERROR])
        return (Buffer){.arena = exporter->arena};
    review_sections(exporter);
    Strings hazards = hazards_warn(exporter->generator, exporter->sections);
    for (size_t i = 0; i < hazards.count; i++)
        js_comment(&exporter->declarations, 0, hazards.items[i]);
    plan_blocks(exporter);
    if (exporter->diagnostics->counts[LEVEL_ERROR])
        return (Buffer){.arena = exporter->arena};
    if (!path_equal(exporter->generator->base, exporter->generator->home))
        diag_help(DIAG(exporter->diagnostics, LEVEL_NOTE, CODE_NOT_EXPORTED, (Site){0},
                       "the exported patterns are relative to %s, not to the file",
                       host_show(exporter->host, exporter->generator->base)),
                  "run ESLint there, with -c and the path of the file");
    return exporter_finish(exporter, heading(exporter), write_array(exporter));
}
