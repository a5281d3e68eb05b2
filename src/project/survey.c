#include "project/survey.h"

#include "base/path.h"
#include "packages/below.h"
#include "project/groups.h"

#include <stdlib.h>

// How many directories a search for packages lists: from the top, and in each ignored directory.
enum { MOST_FROM_TOP = 2000, MOST_IN_IGNORED = 200, MOST_IGNORED_SEARCHES = 10 };

typedef struct {
    FileSurvey survey;
    size_t sources;  // the files that are not configs themselves
    size_t searches; // of ignored directories
} Surveyor;

static void widen_directory(Arena *arena, SurveySet *set, const char *path) {
    while (!path_below(set->directory, path) && !path_is_root(set->directory))
        set->directory = path_parent(arena, set->directory);
}

static void add_kind(Arena *arena, SurveySet *set, const char *path) {
    const char *extension = path_extension(path);
    for (size_t i = 0; *extension && i < set->kinds.count; i++)
        if (set->kinds.items[i][0] == '*' && str_eq(set->kinds.items[i] + 1, extension))
            return;
    if (*extension)
        PUSH(arena, set->kinds, str_concat(arena, "*", extension, ""));
    else
        strings_add_once(arena, &set->kinds, str_copy(arena, path_name(path)));
}

static SurveySet *file_set_new(Arena *arena, const FileConfig *config) {
    SurveySet *set = NEW(arena, SurveySet);
    *set = (SurveySet){
        .config = config, .example = config->file, .directory = path_parent(arena, config->file)};
    add_kind(arena, set, config->file);
    return set;
}

void file_set_add(Arena *arena, SurveySet *set, const SurveySet *more) {
    if (!set->config)
        *set = (SurveySet){
            .config = more->config, .example = more->example, .directory = more->directory};
    set->files += more->files;
    widen_directory(arena, set, more->directory);
    for (size_t i = 0; i < more->kinds.count; i++)
        strings_add_once(arena, &set->kinds, more->kinds.items[i]);
}

static int largest_first(const void *left, const void *right) {
    const SurveySet *a = *(SurveySet *const *)left, *b = *(SurveySet *const *)right;
    if (a->files != b->files)
        return a->files > b->files ? -1 : 1;
    size_t a_on = merge_count_rules_on(a->config), b_on = merge_count_rules_on(b->config);
    if (a_on != b_on)
        return a_on > b_on ? -1 : 1;
    size_t a_length = strlen(a->example), b_length = strlen(b->example);
    if (a_length != b_length)
        return a_length < b_length ? -1 : 1;
    return strcmp(a->example, b->example);
}

static SurveySets sorted(SurveySets sets) {
    if (sets.count)
        qsort((void *)sets.items, sets.count, sizeof(SurveySet *), largest_first);
    return sets;
}

SurveySets survey_made_up_files(Session *session, ConfigArray *array) {
    Arena *arena = session->arena;
    Strings paths = array->format->make_up_files(array, arena, session->directory);
    bool *matched = NEW_ARRAY(arena, bool, array->selectors.count);
    SurveySets sets = {0};
    Map seen = {0};
    for (size_t i = 0; i < paths.count; i++) {
        const char *path = paths.items[i];
        if (!path_below(session->directory, path))
            continue;
        FileSearch search = {.top = session->directory};
        array->format->match(array, arena, path, matched);
        // The first search tests the file's extension, and the second the directories above it.
        if (array->format->status(array, arena, path, matched, &search) == FILE_LINTED &&
            array->format->status(array, arena, path, matched,
                                  &(FileSearch){.any_extension = true}) == FILE_LINTED &&
            map_add_bytes(arena, &seen, matched, array->selectors.count))
            PUSH(arena, sets, file_set_new(arena, merge_with_copies(arena, array, path, matched)));
    }
    return sorted(sets);
}

// Whether the file is a config. If so, its directory is recorded.
static bool notice_config(Surveyor *surveyor, const Subtree *subtree, const char *path) {
    if (!subtree->array->format->is_config_name(path_name(path)))
        return false;
    own_configs_add(&surveyor->survey.packages, path_parent(subtree->arena, path), false);
    return true;
}

// A reader would not think of a tool's settings, or of declarations, as one of their files.
static bool is_poor_example(const Session *session, const char *path) {
    const char *name = path_name(path), *relative = path_below(session->directory, path);
    return name[0] == '.' || (relative && relative[0] == '.') || strstr(name, ".config.") ||
           strstr(name, ".d.");
}

// Of files that are otherwise as good, the one with the shorter path reads better.
static bool is_better_example(const Session *session, const char *path, const char *example) {
    bool is_poor = is_poor_example(session, path);
    if (is_poor != is_poor_example(session, example))
        return !is_poor;
    return strlen(path) < strlen(example);
}

static void visit(Walk *walk, Subtree *subtree, const char *path, const Buffer *text) {
    (void)text;
    Surveyor *surveyor = walk->data;
    Session *session = walk->session;
    SharedConfig *shared = subtree_add_file(subtree, path);
    if (!shared->data) {
        subtree->array->format->verify(subtree->arena, shared->config, false);
        shared->data = file_set_new(session->arena, shared->config);
        PUSH(session->arena, surveyor->survey.sets, shared->data);
    }
    SurveySet *set = shared->data;
    set->files++;
    widen_directory(session->arena, set, path);
    add_kind(session->arena, set, path);
    if (is_better_example(session, path, set->example))
        set->example = str_copy(session->arena, path);
    if (!notice_config(surveyor, subtree, path) && !str_eq(path, session->run.named))
        surveyor->sources++;
}

static void skip(Walk *walk, Subtree *subtree, const char *path, FileStatus status,
                 bool is_directory) {
    (void)status;
    Surveyor *surveyor = walk->data;
    const char *name = path_name(path);
    if (!is_directory)
        notice_config(surveyor, subtree, path);
    else if (!subtree->parent && below_enters(name) &&
             !str_among(name, WORDS("dist", "build", "coverage")) &&
             surveyor->searches++ < MOST_IGNORED_SEARCHES)
        own_configs_search(&surveyor->survey.packages, path, MOST_IN_IGNORED);
}

static void enter(Walk *walk, Subtree *subtree) {
    OwnConfigs *packages = &((Surveyor *)walk->data)->survey.packages;
    own_configs_add(packages, subtree->directory, true);
    OwnConfig *own = map_get(&packages->by_directory, subtree->directory);
    if (own) // a search of an ignored directory may have found it first
        own->is_read = true;
}

static void note_errors(Session *session, size_t errors) {
    Diagnostic *note = DIAG(session->diagnostics, LEVEL_NOTE, CODE_INVALID_CONFIG, (Site){0},
                            "the configs of some files here have %s, so rules may be missing",
                            str_count(session->arena, errors, "error"));
    const char *directory = host_show(session->host, session->directory);
    if (path_equal(session->directory, session->host->cwd))
        diag_help(note, "run `eslint-resolve check` for the details");
    else
        diag_help(note, "run `eslint-resolve check %s` for the details", directory);
}

static void walk_files(Session *session, Surveyor *surveyor) {
    Diagnostics *reported = session->diagnostics, *aside = diagnostics_new(session->arena);
    diag_add_all(aside, reported); // so that what is found again does not count
    size_t errors_before = aside->counts[LEVEL_ERROR];
    Walk walk = {.session = session,
                 .keeps_subtrees = true,
                 .names_only = true,
                 .reported_missing = true,
                 .enter = enter,
                 .visit = visit,
                 .skip = skip,
                 .data = surveyor};
    session->diagnostics = session->run.diagnostics = aside;
    walk_start_at(&walk, session->directory);
    session->diagnostics = session->run.diagnostics = reported;
    surveyor->survey.files = walk.files;
    if (aside->counts[LEVEL_ERROR] > errors_before && !reported->counts[LEVEL_ERROR])
        note_errors(session, aside->counts[LEVEL_ERROR] - errors_before);
}

// The root config of an Nx workspace does, and leaves all the files to its projects' configs.
static bool ignores_everything(Session *session, ConfigArray *array) {
    const char *path = path_join(session->arena, session->directory, "a.js");
    const FileConfig *config = merge_file(session->arena, array, path);
    FileSearch search = {.top = session->directory};
    return array->format->status(array, session->arena, path, config->matched, &search) ==
           FILE_IGNORED;
}

FileSurvey survey_files(Session *session, const FileConfig *config) {
    ConfigArray *array = config->array;
    Surveyor surveyor = {.survey = {.packages = {.session = session}}};
    FileSurvey *survey = &surveyor.survey;
    if (session->file || array->abandoned ||
        fs_kind(&session->host->fs, session->directory) != FS_DIRECTORY)
        return *survey;
    survey->is_grouped =
        array->found && (session->request->all_files || str_eq(array->format->name, "flat"));
    if (!survey->is_grouped) {
        if (!array->found || ignores_everything(session, array))
            own_configs_search(&survey->packages, session->directory, MOST_FROM_TOP);
        return *survey;
    }
    if (array->incomplete && !array->rules.count) // the config did not load at all
        return *survey;
    walk_files(session, &surveyor);
    survey->sets = sorted(survey->sets);
    if (!surveyor.sources) {
        survey->sets = survey_made_up_files(session, array);
        survey->files = 0;
    }
    return *survey;
}
