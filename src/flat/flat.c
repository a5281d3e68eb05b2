#include "flat/flat.h"

#include "base/path.h"
#include "flat/file_config.h"
#include "flat/load.h"
#include "flat/mistakes.h"
#include "flat/names.h"
#include "flat/near_misses.h"
#include "flat/options.h"
#include "flat/samples.h"
#include "flat/select.h"

typedef struct {
    ConfigReader reader;
    Map arrays; // FlatArray by its config, its base and its ESLint
} FlatReader;

bool flat_is_default(const Core *core, const char *directory) {
    FlatPolicy policy = policy_of(core);
    return policy.major > 8 || lookup_config_above(core->run, directory, policy.config_names);
}

const char *flat_config_for(Run *run, const char *directory) {
    return lookup_locate(run, directory).file;
}

bool flat_takes_ext(const Core *core) {
    return policy_of(core).takes_ext;
}

bool flat_refuses_options(const Core *core) {
    const Choices *choices = &core->run->choices;
    return choices->flags.envs.count || choices->rule_directories.count ||
           choices->plugins_directory || (choices->extensions.count && !flat_takes_ext(core));
}

bool flat_is_only_format(const Core *core) {
    return policy_of(core).major > 9;
}

static ConfigReader *open_reader(Run *run) {
    FlatReader *own = NEW(run->arena, FlatReader);
    own->reader = (ConfigReader){.format = &flat_format, .run = run};
    return &own->reader;
}

// An array is kept for the whole run, because diagnostics point into its values. Every directory
// with the same config shares it.
static ConfigArray *load(ConfigReader *reader, Arena *arena, const char *directory) {
    Run *run = reader->run;
    ConfigLocation location = lookup_locate(run, directory);
    const char *key = str_format(arena, "%p %s\n%s", (const void *)location.core, location.base,
                                 location.file ? location.file : "");
    Map *arrays = &((FlatReader *)reader)->arrays;
    FlatArray *flat = map_get(arrays, key);
    if (!flat) {
        flat = load_array(run, &flat_format, &location);
        map_put(run->arena, arrays, str_copy(run->arena, key), flat);
    }
    return &flat->array;
}

static void match(ConfigArray *array, Arena *scratch, const char *file, bool *matched) {
    select_blocks(&(CandidatePath){.flat = flat_array(array), .scratch = scratch, .path = file},
                  matched);
}

// Whether the way from the working directory to this one passes a link.
static bool is_behind_link(Host *host, Arena *scratch, const char *directory) {
    for (const char *at = directory; path_below(host->cwd, at) && !path_equal(at, host->cwd);
         at = path_parent(scratch, at))
        if (fs_node(&host->fs, at)->kind == FS_LINK)
            return true;
    return false;
}

static bool ignores_directory(ConfigArray *array, Arena *scratch, const char *directory,
                              const FileSearch *search) {
    // An early release walks to a named directory from the working directory, and stops at a link.
    if (!search->top && !flat_array(array)->policy.enters_named_link &&
        is_behind_link(array->run->host, scratch, directory))
        return true;
    CandidatePath candidate = {
        .flat = flat_array(array), .scratch = scratch, .path = directory, .is_directory = true};
    return select_directory(&candidate, search->top).status == FILE_IGNORED;
}

static FileStatus status(ConfigArray *array, Arena *scratch, const char *path, const bool *matched,
                         const FileSearch *search) {
    CandidatePath file = {.flat = flat_array(array), .scratch = scratch, .path = path};
    FileStatus found = select_outcome(&file, matched, search->top).status;
    if (found == FILE_UNMATCHED && search->top)
        mistakes_notice_unmatched(&file);
    return found;
}

static void check_options(const FileConfig *config, const Rule *rule, Source *source,
                          const Member *setting) {
    // A comment with only a severity keeps the config's options, which have been checked.
    if (value_count(setting->value) > 1 || !rule_merge(rule, config->matched).options_from)
        flat_options_check(flat_array(config->array), rule, source, setting);
}

const Format flat_format = {
    .name = "flat",
    .open = open_reader,
    .is_config_name = lookup_is_config_name,
    .config_in = lookup_config_in,
    .needs_own_array = lookup_needs_own_array,
    .load = load,
    .refuse_missing = lookup_refuse_missing,
    .expect = matcher_expect,
    .match = match,
    .ignores_directory = ignores_directory,
    .status = status,
    .explain = explain_file,
    .find_near_misses = flat_find_near_misses,
    .make_up_files = flat_make_up_files,
    .complete = complete_config,
    .verify = verify_flat,
    .print = print_config,
    .find_rules = names_find,
    .refuse_rule = names_refuse,
    .check_options = check_options,
    .check_environment = names_refuse_environment,
};
