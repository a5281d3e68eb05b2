#include "eslintrc/eslintrc.h"

#include "base/environment.h"
#include "base/path.h"
#include "eslintrc/cascade.h"
#include "eslintrc/copies.h"
#include "eslintrc/language.h"
#include "eslintrc/merge.h"
#include "eslintrc/names.h"
#include "eslintrc/near_misses.h"
#include "eslintrc/samples.h"
#include "eslintrc/select.h"
#include "eslintrc/verify.h"

typedef struct {
    ConfigReader reader;
    Store store;
    Cascade cascade;
} EslintrcReader;

static EslintrcReader *eslintrc_of(ConfigReader *reader) {
    return (EslintrcReader *)reader;
}

static const ConfigFile *read_flags(Store *store) {
    Diagnostics *problems = diagnostics_new(store->arena);
    Flags typed = store->run->choices.flags;
    typed.ignore_patterns = store->run->choices.ignore_patterns;
    FlagConfig flags = flags_read(store->arena, &typed, problems);
    if (!flags.source)
        return NULL;
    ConfigFile *file = store_config_from_value(store, store->host->cwd, flags.source, flags.value);
    diag_add_all(file->problems, problems);
    return file;
}

static TreeInputs common_inputs(Store *store) {
    const Choices *choices = &store->run->choices;
    const char *cwd = store->host->cwd;
    TreeInputs inputs = {.ignore_file = ignore_file_read(store, cwd, store->run->diagnostics)};
    if (choices->plugins_directory)
        inputs.plugins_directory = path_resolve(store->arena, cwd, choices->plugins_directory);
    for (size_t i = 0; i < choices->rule_directories.count; i++)
        PUSH(store->arena, inputs.rule_directories,
             path_resolve(store->arena, cwd, choices->rule_directories.items[i]));
    return inputs;
}

static ConfigReader *open_reader(Run *run) {
    EslintrcReader *self = NEW(run->arena, EslintrcReader);
    self->reader = (ConfigReader){.format = &eslintrc_format, .run = run};
    self->store = (Store){
        .run = run, .arena = run->arena, .host = run->host, .policy = policy_of(run->choices.mode)};
    return &self->reader;
}

// The cascade is set up on first use. For a project that uses flat config, this reader is only
// asked which config files exist, and must not read them.
static Cascade *cascade_of(ConfigReader *reader) {
    Run *run = reader->run;
    Store *store = &eslintrc_of(reader)->store;
    Cascade *cascade = &eslintrc_of(reader)->cascade;
    if (cascade->store)
        return cascade;
    *cascade = (Cascade){.store = store,
                         .common = common_inputs(store),
                         .home = environment_home(run->arena),
                         .no_eslintrc = run->choices.no_eslintrc};
    const char *extra = run->choices.extra_config, *cwd = run->host->cwd;
    if (run->named || extra) // they may be scripts that need ESLint loaded
        core_of_config(run, run->directory);
    if (extra)
        cascade->extra = store_config(store, path_resolve(run->arena, cwd, extra), (Site){0});
    if (run->named)
        cascade->named = store_config(store, run->named, (Site){0});
    cascade->flags = read_flags(store);
    return cascade;
}

static const char *config_in(ConfigReader *reader, const char *directory) {
    return store_config_path_in(&eslintrc_of(reader)->store, directory);
}

static bool needs_own_array(ConfigReader *reader, const char *directory) {
    EslintrcReader *self = eslintrc_of(reader);
    return !cascade_of(reader)->named && !cascade_of(reader)->no_eslintrc &&
           store_config_in(&self->store, directory);
}

static ConfigArray *load(ConfigReader *reader, Arena *arena, const char *directory) {
    EslintrcReader *self = eslintrc_of(reader);
    Diagnostics *diagnostics = reader->run->diagnostics;
    TreeInputs inputs;
    bool found = cascade_inputs(cascade_of(reader), arena, directory, &inputs, diagnostics);
    Tree *tree = tree_load(arena, &self->store, &inputs, diagnostics);
    tree->array.format = &eslintrc_format;
    tree->array.found = found;
    tree->reader = reader;
    bind_entries(tree);
    cascade_note_ancestors(cascade_of(reader), tree, diagnostics);
    if (reader->run->choices.with_defaults)
        verify_options_and_fill_defaults(tree);
    else
        verify_options(tree);
    return &tree->array;
}

// Whether a config's text suggests that it may undo an ignore pattern. Other configs in an ignored
// directory are not loaded, because that could run code that the user told ESLint to leave alone.
static bool mentions_ignores(Run *run, const char *path) {
    int error;
    const Source *source = host_read(run->host, path, NULL, &error);
    return source && str_search(source->text, source->length, "ignorePatterns");
}

static bool is_unignored_by_own_config(ConfigArray *outer, const char *directory) {
    ConfigReader *reader = tree_of(outer)->reader;
    Run *run = reader->run;
    if (run->named || run->choices.no_eslintrc)
        return false;
    const char *config = config_in(reader, directory);
    if (!config ||
        !(select_ignores_everything(outer) || strings_have(run->lint_directories, directory) ||
          mentions_ignores(run, config)))
        return false;
    Arena *scratch = arena_child(run->arena);
    Diagnostics *discarded = diagnostics_new(scratch);
    TreeInputs inputs;
    cascade_inputs(cascade_of(reader), scratch, directory, &inputs, discarded);
    Tree *inner = tree_load(scratch, &eslintrc_of(reader)->store, &inputs, discarded);
    bool is_unignored = select_unignores_directory(&inner->array, directory);
    arena_free(scratch);
    return is_unignored;
}

static Diagnostic *refuse_missing(ConfigReader *reader, const char *directory) {
    return cascade_refuse_missing(cascade_of(reader), directory, reader->run->diagnostics);
}

const Format eslintrc_format = {
    .name = "eslintrc",
    .follows_links = true,
    .open = open_reader,
    .is_config_name = store_is_config_name,
    .config_in = config_in,
    .needs_own_array = needs_own_array,
    .load = load,
    .refuse_missing = refuse_missing,
    .match = select_match,
    .ignores_directory = select_ignores_directory,
    .status = select_status,
    .explain = select_explain,
    .find_near_misses = eslintrc_find_near_misses,
    .make_up_files = eslintrc_make_up_files,
    .is_unignored_by_own_config = is_unignored_by_own_config,
    .complete = eslintrc_complete,
    .convert_language_to_flat = language_restate,
    .verify = verify_config,
    .note_copies = copies_note,
    .print = eslintrc_print,
    .find_rules = names_find_rules,
    .refuse_rule = names_refuse_rule,
    .check_options = names_check_options,
    .check_environment = names_check_environment,
};

void eslintrc_run_in(ConfigReader *reader, const char *directory) {
    EslintrcReader *self = eslintrc_of(reader);
    const char *cwd = reader->run->host->cwd;
    if (str_eq(directory, cwd))
        return;
    const IgnoreSource *own = ignore_file_read(&self->store, directory, reader->run->diagnostics);
    if (own || !path_below(cwd, directory))
        cascade_of(reader)->common.ignore_file = own;
}

Ignores eslintrc_ignores(Arena *arena, const ConfigArray *array) {
    return select_combine(arena, select_lists_in_force(arena, array, NULL));
}

void eslintrc_report_conflicts(const ConfigArray *array) {
    if (!tree_of(array)->policy->as_eslint)
        return;
    bool *matched = NEW_ARRAY(array->arena, bool, array->selectors.count);
    Diagnostics *found = diagnostics_new(array->run->arena);
    for (size_t i = 0; i < array->entries.count; i++) {
        const Entry *entry = array->entries.items[i];
        for (const Selector *s = entry->selector; s && entry->plugins.count; s = s->outer)
            matched[s->index] = true;
    }
    verify_plugin_conflicts(tree_of(array), matched, found);
    for (size_t i = 0; i < found->list.count; i++)
        if (found->list.items[i]->code == CODE_PLUGIN_CONFLICT)
            diag_add(array->run->diagnostics, found->list.items[i]);
}

void eslintrc_warn_of_splits(Arena *arena, const FileConfig *config) {
    copies_warn_of_splits(arena, config);
}

bool eslintrc_finds_flat(ConfigReader *reader, const char *path) {
    Run *run = reader->run;
    core_of_config(run, run->directory); // the script may need ESLint loaded
    return store_config(&eslintrc_of(reader)->store, path, (Site){0})->may_be_flat;
}
