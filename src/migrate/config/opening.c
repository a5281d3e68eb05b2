#include "migrate/config/opening.h"

#include "migrate/config/block.h"
#include "migrate/config/global_corrections.h"
#include "migrate/config/ignores.h"
#include "migrate/config/rule_directories.h"

// NULL if flat config lints all that the project did without being told.
static JsNode *files_block(FileTranslator *translator) {
    const Migration *migration = translator->writer->migration;
    Arena *arena = translator->arena;
    Strings extensions = migration->session->request->choices.extensions, patterns = {0};
    for (size_t i = 0; i < extensions.count; i++)
        if (!str_among(extensions.items[i], WORDS(".js", ".mjs", ".cjs")))
            PUSH(arena, patterns, str_concat(arena, "**/*", extensions.items[i], ""));
    for (size_t i = 0; i < migration->more_files.count; i++)
        strings_add_once(arena, &patterns, migration->more_files.items[i]);
    if (!patterns.count)
        return NULL;
    JsNode *block = js_node_object(arena);
    translator_add(translator, block, "files",
                   translator_value(translator, value_strings(arena, patterns)), NULL);
    block->beside = migration->more_files.count ? "as the lint commands do" : "in place of --ext";
    return block;
}

static JsNode *built_ins_block(FileTranslator *translator) {
    const Migration *migration = translator->writer->migration;
    if (!migration->drafting->switched_off.count)
        return NULL;
    Correction correction = global_corrections_first_block(migration);
    JsNode *block = js_node_object(translator->arena);
    block_fill(translator, block, NULL, &correction);
    return block;
}

static bool always_sets_unused(const Migration *migration) {
    for (size_t i = 0; i < migration->samples.count; i++)
        if (migration->samples.items[i]->config &&
            !migration->samples.items[i]->config->report_unused)
            return false;
    return true;
}

static JsNode *linter_options_block(ModuleWriter *writer) {
    if (writer->generator->newest == OLDEST_ESLINT || always_sets_unused(writer->migration))
        return NULL;
    JsNode *block = js_node_word(writer->arena,
                                 "{ linterOptions: { reportUnusedDisableDirectives: \"off\" } }");
    block->beside = "as before ESLint 9";
    return block;
}

static void add(Arena *arena, JsNodes *nodes, JsNode *node) {
    if (node)
        PUSH(arena, *nodes, node);
}

JsNodes opening_nodes(ModuleWriter *writer, Map *ignore_notes) {
    Migration *migration = writer->migration;
    FileTranslator *translator = translator_open(
        writer, (BlockLocation){migration->regions.items[0], migration->home}, NULL);
    JsNodes nodes = {0};
    add(writer->arena, &nodes, ignores_block(translator, ignore_notes));
    add(writer->arena, &nodes, ignores_live_file(writer));
    add(writer->arena, &nodes, files_block(translator));
    add(writer->arena, &nodes, rule_directories_block(writer));
    add(writer->arena, &nodes, built_ins_block(translator));
    add(writer->arena, &nodes, linter_options_block(writer));
    return nodes;
}
