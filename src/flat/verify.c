// What ESLint refuses once it has merged the blocks for a file.
#include "flat/file_config.h"

#include "flat/bind.h"
#include "flat/conflict.h"
#include "flat/language.h"
#include "flat/mistakes.h"
#include "flat/names.h"
#include "flat/options.h"
#include "flat/origins.h"
#include "flat/samples.h"
#include "flat/shape.h"
#include "host/failure.h"
#include "syntax/wire.h"

typedef struct {
    Arena *arena;
    FlatArray *flat;
    const FileConfig *config;
    bool linting;
    bool is_sample;       // the path is made up
    bool depends_on_file; // something would fail, but only if there is such a file
    const char *language;
    Map missing_plugins; // MissingPlugin by block and key
} Verifier;

// The rules of one block that lack the same plugin. They are reported together, as one error.
typedef struct {
    const MergedRule *first;
    size_t others;
} MissingPlugin;

static void count_missing_plugin(Verifier *verifier, const MergedRule *merged) {
    const char *key =
        str_format(verifier->arena, "%p %s", (const void *)merged->severity_from->entry,
                   reference_of_rule(verifier->arena, merged->rule->id).key);
    MissingPlugin *missing =
        MAP_ENSURE(verifier->arena, &verifier->missing_plugins, key, MissingPlugin);
    if (missing->first)
        missing->others++;
    else
        missing->first = merged;
}

// A language's plugin is known by its key, and by the namespace that it gives itself.
static bool is_language_plugin(const Verifier *verifier, const char *name) {
    const char *key = reference_of_member(verifier->arena, verifier->language).key;
    if (!key)
        key = "js";
    PluginCopies copies = bind_copies_for(verifier->arena, bind_find_key(verifier->flat, key),
                                          verifier->config->matched);
    return str_eq(name, key) ||
           (name && copies.count &&
            str_eq(name, value_get_text(copies.items[0]->install->members, "namespace")));
}

static bool supports_language(const Verifier *verifier, Strings languages) {
    const char *own = reference_of_member(verifier->arena, verifier->language).name;
    for (size_t i = 0; i < languages.count; i++) {
        PluginReference wanted = reference_of_member(verifier->arena, languages.items[i]);
        if (str_eq(languages.items[i], "*") ||
            (str_among(wanted.name, WORDS("*", own)) && is_language_plugin(verifier, wanted.key)))
            return true;
    }
    return false;
}

static void check_language(Verifier *verifier, const MergedRule *merged) {
    Arena *arena = verifier->flat->array.arena;
    const Value *listed = wire_unpack(arena, value_get(merged->rule->definition, "languages"));
    if (!verifier->flat->policy.checks_rule_languages || !listed ||
        supports_language(verifier, value_texts(verifier->arena, listed)))
        return;
    verifier->depends_on_file = true;
    if (verifier->is_sample)
        return;
    const Block *block = (const Block *)merged->severity_from->entry;
    const char *language = str_eq(verifier->language, JAVASCRIPT) ? "js/js" : verifier->language;
    Diagnostic *error =
        DIAG_ERROR(verifier->flat->array.run->diagnostics, CODE_INVALID_CONFIG,
                   origin_own_site(block->entry.origin, block_site(block, "rules")),
                   "rules are on for \"%s\", a language that they do not support", language);
    diag_note(error, "ESLint fails on %s.",
              host_show(verifier->flat->array.run->host, verifier->config->file));
    diag_note(error, "One is \"%s\" in %s, which is for %s.", merged->rule->id,
              block_label(verifier->flat, block),
              strings_list(arena, value_texts(arena, listed), "and", 4));
    const char *how = "";
    if (!block->entry.origin->own)
        how = ": { files: [...], extends: [it] } in defineConfig()";
    diag_help(error, "give that block \"files\" of its own language%s", how);
}

static void check_definition(Verifier *verifier, const MergedRule *merged) {
    Run *run = verifier->flat->array.run;
    const Rule *rule = merged->rule;
    const Setting *from = merged->severity_from;
    const Value *failure = value_get(rule->definition, "failure");
    Site site = origin_own_site(from->origin, setting_site(from));
    if (failure) {
        const char *file = rule->install->entry ? rule->install->entry : verifier->flat->subject;
        diag_add(run->diagnostics, failure_explain(run->host, failure, file, site));
    } else if (verifier->linting && verifier->flat->policy.major > 8 && rule->plugin &&
               value_truthy(value_get(rule_about(rule), "isFunction"))) {
        Diagnostic *error = DIAG_ERROR(
            run->diagnostics, CODE_INVALID_CONFIG, site,
            "\"%s\" is a function, and from ESLint 9 on a rule must be an object", rule->id);
        diag_note(error, "It is a rule of %s.",
                  rule_provider(run->arena, &verifier->flat->array, rule));
        diag_help(error,
                  "upgrade the plugin, or wrap it in fixupPluginRules() from @eslint/compat");
    }
}

static void check_merged_rule(Verifier *verifier, const MergedRule *merged) {
    const Rule *rule = merged->rule;
    const Setting *from = merged->severity_from;
    const PluginKey *key = ((const FlatRule *)rule)->key;
    if (!merged_rule_is_on(merged)) {
        // ESLint accepts an unknown rule that is off. It gets a warning here, because the user
        // meant to
        // turn some rule off, and that rule is still on.
        if (rule->status == RULE_UNKNOWN && rule->settings.items[0] == from && from->origin->own &&
            from->member->key_span.end && !verifier->flat->array.run->choices.as_command &&
            bind_written(verifier->flat, from->member->key)->rule.status == RULE_UNKNOWN)
            names_refuse_setting(verifier->config, LEVEL_WARNING, rule, from, 0);
    } else if (rule->status == RULE_NO_PLUGIN && key && verifier->is_sample) {
        verifier->depends_on_file = true;
    } else if (rule->status == RULE_NO_PLUGIN) {
        count_missing_plugin(verifier, merged);
    } else if (rule->status == RULE_UNKNOWN) {
        names_refuse_setting(verifier->config, LEVEL_ERROR, rule, from, 0);
    } else {
        const Setting *options = merged->options_from ? merged->options_from : from;
        check_definition(verifier, merged);
        check_language(verifier, merged);
        flat_options_check(verifier->flat, rule, options->origin->source, options->member);
    }
}

// Whether this set of language options has not been checked before. Many files differ only in their
// rules, and merging a thousand globals again for each would be slow.
static bool has_new_language(const Verifier *verifier) {
    Buffer key = {.arena = verifier->arena};
    for (size_t i = 0; i < verifier->flat->blocks.count; i++) {
        const Block *block = verifier->flat->blocks.items[i];
        if (block_applies(block, verifier->config->matched) &&
            (block->plugins.count || value_get(block->value, "language") ||
             value_get(block->value, "languageOptions")))
            buffer_write(&key, &i, sizeof i);
    }
    return map_add_bytes(verifier->flat->array.arena, &verifier->flat->checked_languages,
                         buffer_text(&key), key.length);
}

static void check_language_options(const Verifier *verifier) {
    // Only Node can check the options of a plugin's language. That is too slow for a made-up path,
    // so there it is only checked that the language exists.
    if (verifier->is_sample && !str_eq(verifier->language, JAVASCRIPT))
        language_find_member(verifier->arena, verifier->config,
                             language_last_with(verifier->config, "language"), "language",
                             "languages");
    else if (has_new_language(verifier))
        language_options(verifier->arena, verifier->config);
}

static void verify_file(Verifier *verifier) {
    const FileConfig *config = verifier->config;
    bool is_valid = true;
    for (size_t i = 0; i < verifier->flat->blocks.count; i++)
        if (block_applies(verifier->flat->blocks.items[i], config->matched))
            is_valid &= shape_check(verifier->flat, verifier->flat->blocks.items[i]);
    // After a conflict, or a block that is invalid or missing, further errors would follow from it.
    if (conflicts_refuse(verifier->arena, config) || !is_valid || verifier->flat->array.incomplete)
        return;
    verifier->language = language_name(config);
    check_language_options(verifier);
    const Block *processing = language_last_with(config, "processor");
    if (processing && value_get_text(processing->value, "processor"))
        language_find_member(verifier->arena, config, processing, "processor", "processors");
    for (size_t i = 0; i < config->rules.count; i++)
        check_merged_rule(verifier, &config->rules.items[i]);
    for (size_t i = 0; i < verifier->missing_plugins.count; i++) {
        const MissingPlugin *missing = verifier->missing_plugins.items[i].value;
        names_refuse_setting(config, LEVEL_ERROR, missing->first->rule,
                             missing->first->severity_from, missing->others);
    }
}

// Says whether something would fail if the file were real.
static bool verify_path(FlatArray *flat, MadeUpFile sample, bool is_sample, bool linting) {
    Arena *arena = arena_child(flat->array.arena);
    FileConfig config = {.array = &flat->array, .file = sample.path, .matched = sample.matched};
    Verifier verifier = {.arena = arena,
                         .flat = flat,
                         .config = &config,
                         .linting = linting,
                         .is_sample = is_sample};
    complete_rules(arena, &config);
    verify_file(&verifier);
    arena_free(arena);
    return verifier.depends_on_file;
}

static bool is_matched_like(const CandidatePath *file, const void *doubtful) {
    bool *matched;
    return select_file(file, &matched).status == FILE_LINTED &&
           map_get_bytes(doubtful, matched, file->flat->array.selectors.count);
}

// Verifies made-up paths. An error that depends on the file, such as a rule that lacks its plugin,
// is reported only if a real file gets the same blocks. Most configs would fail for some kind of
// file that their project does not have.
static void verify_samples(Arena *arena, FlatArray *flat, bool linting) {
    SampleFiles samples = samples_make(arena, flat, flat->blocks, false);
    Map doubtful = {0};
    PluginKeys clashing = conflicts_of(arena, &flat->array);
    for (size_t i = 0; i < clashing.count; i++) {
        CandidatePath file = {
            .flat = flat, .scratch = arena, .path = clashing.items[i]->clash, .is_sample = true};
        bool *matched;
        select_file(&file, &matched);
        PUSH(arena, samples, (MadeUpFile){.path = file.path, .matched = matched});
    }
    for (size_t i = 0; i < samples.count; i++)
        if (verify_path(flat, samples.items[i], true, linting))
            map_add_bytes(arena, &doubtful, samples.items[i].matched, flat->array.selectors.count);
    for (size_t i = 0; i < flat->blocks.count; i++)
        if (!flat->blocks.items[i]->ignores_globally)
            shape_check(flat, flat->blocks.items[i]);
    const char *real =
        doubtful.count ? samples_find_real(arena, flat, is_matched_like, &doubtful) : NULL;
    if (real) {
        bool *matched;
        select_file(&(CandidatePath){.flat = flat, .scratch = arena, .path = real}, &matched);
        verify_path(flat, (MadeUpFile){.path = real, .matched = matched}, false, linting);
    }
}

void verify_flat(Arena *arena, const FileConfig *config, bool linting) {
    FlatArray *flat = flat_array(config->array);
    if (flat->array.abandoned || !flat->array.found)
        return;
    Arena *scratch = arena_child(arena);
    if (!flat->array.run->choices.as_command)
        mistakes_warn(scratch, flat);
    if (!config->file)
        verify_samples(scratch, flat, linting);
    else if (select_status_of(scratch, config) == FILE_LINTED)
        verify_file(
            &(Verifier){.arena = scratch, .flat = flat, .config = config, .linting = linting});
    arena_free(scratch);
}
