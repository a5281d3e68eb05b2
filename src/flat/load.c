#include "flat/load.h"

#include "base/bounds.h"
#include "base/path.h"
#include "flat/bind.h"
#include "flat/language.h"
#include "flat/narrow.h"
#include "flat/origins.h"
#include "flat/scopes.h"
#include "flat/select.h"
#include "flat/shape.h"
#include "host/failure.h"
#include "model/unreadable.h"
#include "packages/manager.h"
#include "packages/naming.h"
#include "syntax/json_read.h"
#include "syntax/json_write.h"
#include "syntax/wire.h"

#include <errno.h>

static const char default_blocks[] =
    "[{\"ignores\": [\"**/node_modules/\", \".git/\"]}, {\"files\": [\"**/*.js\", \"**/*.mjs\"]},"
    " {\"files\": [\"**/*.cjs\"],"
    "  \"languageOptions\": {\"sourceType\": \"commonjs\", \"ecmaVersion\": \"latest\"}}]";

// The `Request` of src/worker/flat/jobs.js. It is part of the key in the cache.
static const char *request_of(const FlatArray *flat, const ConfigLocation *location,
                              const Value *flags) {
    Arena *arena = flat->array.arena;
    Value *request = value_new(arena, VALUE_OBJECT);
    const Core *core = location->core;
    value_set_text(arena, request, "eslint", core->entry ? core->package->directory : NULL);
    if (core_version(core))
        value_set_number(arena, request, "major", flat->policy.major);
    value_set_boolean(arena, request, "wantsTraits", flat->policy.is_earlier_release);
    value_set_boolean(arena, request, "hasFile", location->file != NULL);
    value_set_boolean(arena, request, "usesJiti", location->uses_jiti);
    value_set_text(arena, request, "parser", value_get_text(flags, "parser"));
    Strings names = value_texts(arena, value_get(flags, "plugins")), plugins = {0};
    for (size_t i = 0; i < names.count; i++) {
        PUSH(arena, plugins, naming_canonical(arena, names.items[i], PLUGIN_PREFIX));
        PUSH(arena, plugins, naming_long(arena, names.items[i], PLUGIN_PREFIX));
    }
    value_set(arena, request, "plugins", value_strings(arena, plugins));
    if (flat->draft) {
        value_set(arena, request, "drafts", flat->array.run->drafts);
        value_set_text(arena, request, "draft", flat->draft);
    }
    Buffer text = {.arena = arena};
    json_write(&text, request);
    return text.data;
}

static Diagnostic *explain_failure(const FlatArray *flat) {
    Host *host = flat->array.run->host;
    bool is_old = evaluation_failed_by(flat->evaluation, "old-jiti");
    if (!is_old && !evaluation_failed_by(flat->evaluation, "no-jiti"))
        return failure_explain(host, flat->evaluation->failure, flat->subject, (Site){0});
    const char *oldest = value_get_text(flat->evaluation->failure, "message");
    Diagnostic *error = diag_new(
        host->arena, LEVEL_ERROR, CODE_PACKAGE_NOT_FOUND, site_of_file(host->arena, flat->file),
        "a config in TypeScript needs jiti %s or later, and %s", oldest ? oldest : "2",
        is_old ? "an older one is installed" : "it is not installed");
    diag_help(error, "run: %s", manager_add_command(&host->finder, flat->base, "jiti@latest"));
    return error;
}

static void give_up(FlatArray *flat, Diagnostic *error) {
    diag_add(flat->array.run->diagnostics, error);
    flat->array.incomplete = true;
    if (flat->file)
        node_add_file(flat->array.arena, flat->array.root,
                      (NodeFile){.path = flat->file, .broken = code_name(error->code)});
}

// Reports a config that is saved as UTF-16, and returns whether it is one. Node cannot load such a
// file. The worker decodes it if it is CommonJS, but an ES module fails to evaluate.
static bool refuse_utf16(FlatArray *flat) {
    Run *run = flat->array.run;
    const Evaluation *evaluation = flat->evaluation;
    if (!evaluation->failure && !value_truthy(value_get(evaluation->traits, "utf16")))
        return false;
    int error;
    Diagnostics *problems = diagnostics_new(run->arena);
    host_read(run->host, flat->file, problems, &error);
    if (!problems->list.count)
        return false;
    Diagnostic *refusal = problems->list.items[0];
    if (evaluation->failure || run->choices.as_command) {
        refusal->level = LEVEL_ERROR;
        give_up(flat, refusal);
    } else {
        diag_add(run->diagnostics, refusal);
    }
    return true;
}

static void evaluate(FlatArray *flat, const ConfigLocation *location, const Value *flags) {
    Run *run = flat->array.run;
    bool is_on_disk = flat->file && !flat->draft;
    const FsNode *node = NULL;
    if (is_on_disk)
        node = fs_node(&run->host->fs, flat->file);
    if (node && (!node->real || node->real->kind != FS_FILE)) {
        int error = EINVAL;
        if (!node->real)
            error = node->error;
        else if (node->real->kind == FS_DIRECTORY)
            error = EISDIR;
        give_up(flat, refuse_unreadable(run->host, run->diagnostics, (Site){0}, flat->file, error));
        return;
    }
    flat->evaluation = evaluator_ask(run->host->evaluator, JOB_FLAT_CONFIG, flat->subject,
                                     request_of(flat, location, flags));
    flat->answer = flat->evaluation->value;
    bool is_utf16 = is_on_disk && refuse_utf16(flat);
    if (flat->evaluation->failure && !is_utf16)
        give_up(flat, explain_failure(flat));
    policy_adjust(&flat->policy, value_get(flat->answer, "traits"));
    origins_read(flat);
}

// Node's first answer describes only the rules that blocks name, which is all that --print-config
// needs. This asks for the other rules of each plugin.
static void define_other_rules(FlatArray *flat) {
    Arena *arena = flat->array.arena;
    const Choices *choices = &flat->array.run->choices;
    const Value *plugins = value_get(flat->answer, "plugins");
    if (!value_count(plugins) || (choices->as_command && !choices->flags.rules.count))
        return;
    Value *question = value_new(arena, VALUE_OBJECT);
    value_set_boolean(arena, question, "otherRules", true);
    const Value *answer = question_ask(flat, arena, question);
    for (size_t i = 0; i < value_count(answer) && i < plugins->count; i++) {
        Value *rules = value_get(plugins->items[i].value, "rules");
        const Value *others = answer->items[i].value;
        for (size_t j = 0;
             value_is(rules, VALUE_OBJECT) && value_is(others, VALUE_OBJECT) && j < others->count;
             j++)
            value_set(arena, rules, others->items[j].key, others->items[j].value);
    }
}

static void describe_entry(FlatArray *flat, Block *block) {
    Entry *entry = &block->entry;
    entry->site = block_site(block, NULL);
    entry->assembly = origins_assembly(flat, block->position);
    const Value *linter = value_get(block->value, "linterOptions");
    entry->no_inline_config = value_get(linter, "noInlineConfig");
    entry->report_unused = value_get(linter, "reportUnusedDisableDirectives");
    entry->report_unused_inline = value_get(linter, "reportUnusedInlineConfigs");
    if (block->ignores_globally) {
        entry->global_ignores = &block->selector;
        entry->ignore_patterns = value_strings(
            flat->array.arena, patterns_texts(flat->array.arena, block->selector.excluded));
    }
    language_describe(flat, block);
}

static void add_block(FlatArray *flat, Value *value, const Origin *origin, size_t position) {
    Arena *arena = flat->array.arena;
    Block *block = NEW(arena, Block);
    *block = (Block){.entry = {.origin = origin, .name = value_get_text(value, "name")},
                     .position = position,
                     .value = value};
    if (!shape_check_outline(flat, block)) {
        flat->array.incomplete = true;
        return;
    }
    select_read(flat, block);
    bool is_default = block_is_default(block);
    if (block->ignores_globally && flat->array.run->choices.no_ignore && !is_default)
        return;
    PUSH(arena, flat->blocks, block);
    if (block->ignores_globally)
        PUSH(arena, flat->global_ignores, block);
    if (!is_default)
        PUSH(arena, flat->array.entries, &block->entry);
}

static void add_defaults(FlatArray *flat) {
    Arena *arena = flat->array.arena;
    const Value *blocks = json_read_text(arena, default_blocks);
    const Origin *origin =
        origin_labelled(flat, source_labelled(arena, "ESLint's defaults", NULL, 0), false);
    for (size_t i = 0; i < blocks->count; i++)
        add_block(flat, blocks->items[i].value, origin, NO_POSITION);
}

// ESLint 8 takes these two names for the configs of @eslint/js.
static bool add_named_preset(FlatArray *flat, const Value *value, size_t position) {
    const char *name = value_text(value);
    Core *core = flat->array.core;
    if (flat->policy.major > 8 || !str_among(name, WORDS("eslint:recommended", "eslint:all")))
        return false;
    core_load(core, flat->array.run->diagnostics);
    if (!core->install)
        return false;
    const Value *preset = install_member(core->install, "configs", name + strlen("eslint:"));
    if (!preset)
        return false;
    Source *source = source_labelled(flat->array.arena, name, NULL, 0);
    add_block(flat, value_get(preset, "value"), origin_labelled(flat, source, false), position);
    return true;
}

// Adds the blocks that the config exports. Node's list ends with one more, which add_flag_block
// reads.
static void add_exported(FlatArray *flat) {
    const Value *blocks = value_get(flat->answer, "blocks"),
                *places = value_get(flat->answer, "places");
    bool is_array = value_truthy(value_get(flat->answer, "isArray"));
    size_t settings = 0;
    for (size_t i = 0; i + 1 < value_count(blocks) && i < value_count(places); i++) {
        Value *value = wire_unpack(flat->array.arena, blocks->items[i].value);
        const Origin *origin = origins_place(flat, value, value_text(places->items[i].value));
        settings += value_count(value_get(value, "rules"));
        if (settings > LIMIT_SETTINGS) {
            diag_help(DIAG_ERROR(flat->array.run->diagnostics, CODE_LIMIT_EXCEEDED,
                                 site_of_file(flat->array.arena, flat->subject),
                                 "the blocks set rules more than %d times", LIMIT_SETTINGS),
                      "set the rules that blocks share once, in a block of their own");
            flat->array.abandoned = flat->array.incomplete = true;
            return;
        }
        bool is_absent =
            !is_array && value->kind == VALUE_UNDEFINED && flat->policy.allows_no_export;
        if (!is_absent && !add_named_preset(flat, value, i))
            add_block(flat, value, origin, i);
    }
}

static void add_flag_block(FlatArray *flat, const FlagConfig *flags) {
    Arena *arena = flat->array.arena;
    const Value *blocks = value_get(flat->answer, "blocks");
    if (!value_count(blocks))
        return;
    Value *block = wire_unpack(arena, LAST(*blocks).value);
    if (!flags->source || !value_is(block, VALUE_OBJECT))
        return;
    static const char *const keys[] = {"globals", "parserOptions"};
    for (size_t i = 0; i < COUNT_OF(keys); i++) {
        const Value *given = value_get(flags->value, keys[i]);
        if (!given)
            continue;
        Value *options = value_get(block, "languageOptions");
        if (!options)
            options = value_add(arena, block, "languageOptions", VALUE_OBJECT);
        value_set(arena, options, keys[i], given);
    }
    if (value_get(flags->value, "rules"))
        value_set(arena, block, "rules", value_get(flags->value, "rules"));
    add_block(flat, block, origin_labelled(flat, flags->source, true), NO_POSITION);
}

// Each pattern is a block of its own, whose source shows the flag.
static void add_pattern_blocks(FlatArray *flat, const char *flag, const char *key, Strings values) {
    Arena *arena = flat->array.arena;
    bool ignores = str_eq(key, "ignores");
    for (size_t i = 0; i < values.count; i++) {
        Site site = flags_site(arena, flag, values.items[i]);
        Value *block = value_new(arena, VALUE_OBJECT);
        Value *pattern =
            value_string(arena, str_concat(arena, ignores ? "" : "**/*", values.items[i], ""));
        block->span = pattern->span = *site.span;
        value_push(arena, value_add(arena, block, key, VALUE_ARRAY), pattern);
        if (ignores)
            value_set_text(arena, block, "basePath", flat->array.run->host->cwd);
        add_block(flat, block, origin_labelled(flat, site.source, true), NO_POSITION);
    }
}

FlatArray *load_array(Run *run, const Format *format, const ConfigLocation *location) {
    FlatArray *flat = NEW(run->arena, FlatArray);
    *flat = (FlatArray){.array = {.format = format,
                                  .run = run,
                                  .arena = run->arena,
                                  .core = location->core,
                                  .found = location->found,
                                  .core_title = "ESLint",
                                  .shows_setting_lines = true},
                        .policy = location->policy,
                        .file = location->file,
                        .base = location->base,
                        .subject = location->base};
    // Node follows a link to a config, and jiti does not.
    if (location->uses_jiti)
        flat->subject = location->file;
    else if (location->file)
        flat->subject = host_real_path(run->host, location->file);
    if (flat->file && value_get(value_get(run->drafts, "files"), flat->file))
        flat->draft = str_format(run->arena, "%llx", (unsigned long long)value_hash(run->drafts));
    flat->matcher = matcher_new(flat);
    origins_start(flat);
    FlagConfig flags = flags_read(run->arena, &run->choices.flags, run->diagnostics);
    lookup_check_choices(run, location);
    if (location->found)
        evaluate(flat, location, flags.value);
    define_other_rules(flat);
    add_defaults(flat);
    add_exported(flat);
    add_pattern_blocks(flat, "--ignore-pattern ", "ignores", run->choices.ignore_patterns);
    add_flag_block(flat, &flags);
    add_pattern_blocks(flat, "--ext ", "files", run->choices.extensions);
    flat->narrower = narrower_new(flat);
    bind_all(flat);
    scopes_apply(flat);
    for (size_t i = 0; i < flat->blocks.count; i++)
        describe_entry(flat, flat->blocks.items[i]);
    return flat;
}
