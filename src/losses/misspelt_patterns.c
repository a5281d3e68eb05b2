// A pattern of the user's that matches nothing, where a near spelling would.
#include "base/path.h"
#include "losses/config_text.h"
#include "losses/file_search.h"
#include "losses/finders.h"
#include "losses/near_patterns.h"
#include "syntax/json_write.h"

typedef enum { SELECTS_FILES, EXCLUDES_FILES, IGNORES_FILES } PatternPurpose;

// A list of patterns, and how to read them.
typedef struct {
    Patterns patterns;
    PatternPurpose purpose;
    const char *base;
    bool is_flat;
    const Entry *entry;
    const ConfigArray *array; // set for a flat config, which does not reach below a nested one
} PatternList;

// What was found for one pattern, from all the directories that it is used in.
typedef struct {
    const Pattern *pattern;
    PatternList list;
    NearPattern near; // its text is NULL until one is found
    FileCount count;  // the files that it would add
    bool has_match;
} PatternVerdict;

typedef struct {
    Losses *losses;
    ProjectNames names;
    Map verdicts; // each PatternVerdict by site_key
    Map checked;  // the set of the places and directories that have been tried together
} SpellingFinder;

// In an eslintrc a name without a slash matches at any depth. In its ignorePatterns, so does one
// with a slash only at its end.
static bool is_anchored(const PatternList *list, const char *text) {
    const char *slash = strchr(text, '/');
    return list->is_flat || (slash && slash[1]);
}

static const char *as_flat(Arena *arena, const PatternList *list, const char *text) {
    if (!is_anchored(list, text))
        return str_concat(arena, "**/", text, "");
    if (str_starts(text, "./"))
        return text + strlen("./");
    if (!list->is_flat && list->purpose == IGNORES_FILES && text[0] == '/')
        return text + 1;
    return text;
}

// Whether Git is told to ignore a part of the pattern, which is then made by some tool.
static bool names_what_git_ignores(const Losses *losses, const PatternList *list,
                                   const char *text) {
    Arena *arena = losses->arena;
    int error;
    const char *path = path_join(arena, list->base, ".gitignore");
    const Source *source = fs_kind(&losses->host->fs, path) == FS_FILE
                               ? host_read(losses->host, path, NULL, &error)
                               : NULL;
    if (!source)
        return false;
    IgnoreSource patterns = {.patterns = str_split(arena, source->text, '\n'), .base = list->base};
    Ignores ignores = ignores_combine(arena, (IgnoreSources){.items = &patterns, .count = 1});
    return ignores_path(&ignores, as_flat(arena, list, text), true, true);
}

// The files that the near pattern would add to those that the rest of its list matches.
static FileCount files_added(const Losses *losses, const PatternList *list, const Pattern *pattern,
                             const char *near) {
    Arena *arena = losses->arena;
    FileQuery query = {.base = list->base,
                       .pattern = as_flat(arena, list, near),
                       .array = list->array,
                       .hits_folders = list->purpose == IGNORES_FILES};
    for (size_t i = 0; i < list->patterns.count; i++) {
        const Pattern *other = &list->patterns.items[i];
        if (other->is_function)
            return (FileCount){0};
        if (other != pattern && other->text[0] != '!')
            PUSH(arena, query.except, as_flat(arena, list, other->text));
    }
    FileHits hits = file_search(losses, query);
    // A pattern that ends in an extension would also have ESLint lint files that it skips now.
    bool adds_files = list->purpose == SELECTS_FILES && !str_ends(near, "*");
    if (adds_files && !hits.linted.files)
        return hits.unmatched;
    if (adds_files)
        hits.linted.files += hits.unmatched.files;
    return hits.linted;
}

static void check_pattern(SpellingFinder *finder, const PatternList *list, const Pattern *pattern) {
    Losses *losses = finder->losses;
    Arena *arena = losses->arena;
    const char *text = pattern->text;
    if (pattern->is_function || !*text || text[0] == '!' ||
        !config_text_spells(losses, pattern->site, text))
        return;
    const char *key = site_key(losses, pattern->site);
    if (!map_add(arena, &finder->checked, str_concat(arena, key, "\n", list->base)))
        return;
    PatternVerdict *verdict = MAP_ENSURE(arena, &finder->verdicts, key, PatternVerdict);
    size_t lead = text[0] == '/' ? 1 : 0;
    NearPatterns near =
        near_patterns(losses, &finder->names, list->base, text + lead, is_anchored(list, text));
    // A pattern that several configs share must be tried for each, once one of them has a proposal.
    if (verdict->has_match || (!near.count && !verdict->pattern)) {
        verdict->pattern = pattern;
        verdict->has_match = true;
        return;
    }
    verdict->pattern = pattern;
    FileQuery query = {.base = list->base,
                       .pattern = as_flat(arena, list, text),
                       .hits_folders = list->purpose != SELECTS_FILES};
    verdict->has_match = !survey_covers(losses->survey, list->base) ||
                         file_search(losses, query).is_any ||
                         names_what_git_ignores(losses, list, text);
    for (size_t i = 0; i < near.count && !verdict->has_match && !verdict->near.text; i++) {
        const char *whole = str_concat(arena, lead ? "/" : "", near.items[i].text, "");
        verdict->count = files_added(losses, list, pattern, whole);
        verdict->list = *list;
        if (verdict->count.files)
            verdict->near = (NearPattern){.text = whole, .cause = near.items[i].cause};
    }
}

static void check_list(SpellingFinder *finder, const PatternList *list) {
    for (size_t i = 0; i < list->patterns.count; i++)
        check_pattern(finder, list, &list->patterns.items[i]);
}

static Patterns ignore_patterns_of(Arena *arena, const Entry *entry) {
    Patterns patterns = {0};
    for (size_t i = 0; i < value_count(entry->ignore_patterns); i++) {
        const Value *item = entry->ignore_patterns->items[i].value;
        if (value_text(item))
            PUSH(arena, patterns,
                 (Pattern){.text = item->text,
                           .site = {.source = entry->origin->source, .span = &item->span}});
    }
    return patterns;
}

static void check_entry(SpellingFinder *finder, const SurveyedArray *surveyed, const Entry *entry) {
    PatternList list = {.is_flat = surveyed->is_flat, .entry = entry};
    if (surveyed->is_flat)
        list.array = surveyed->array;
    for (const Selector *selector = entry->selector; selector; selector = selector->outer) {
        list.base = selector->base;
        list.purpose = SELECTS_FILES;
        list.patterns = selector->files;
        check_list(finder, &list);
        list.purpose = EXCLUDES_FILES;
        list.patterns = selector->excluded;
        check_list(finder, &list);
    }
    list.purpose = IGNORES_FILES;
    if (entry->global_ignores) {
        list.base = entry->global_ignores->base;
        list.patterns = entry->global_ignores->excluded;
        check_list(finder, &list);
    } else if (!surveyed->is_flat && entry->origin->own && origin_top(entry->origin)->directory) {
        list.base = origin_top(entry->origin)->directory;
        list.patterns = ignore_patterns_of(finder->losses->arena, entry);
        check_list(finder, &list);
    }
}

static void report(Losses *losses, const PatternVerdict *verdict) {
    static const char *const effects[] = {[SELECTS_FILES] = "This block misses",
                                          [EXCLUDES_FILES] = "This block still applies to",
                                          [IGNORES_FILES] = "ESLint still lints"};
    Arena *arena = losses->arena;
    const char *better = json_quote(arena, verdict->near.text);
    Loss *loss = loss_add(losses, CODE_INEFFECTIVE_PATTERN, verdict->pattern->site,
                          "%s matches nothing, but %s would",
                          json_quote(arena, verdict->pattern->text), better);
    loss->block = entry_user_site(verdict->list.entry);
    diag_note(loss->diagnostic, "%s %s %s.", verdict->near.cause, effects[verdict->list.purpose],
              loss_files_label(losses, verdict->count));
    loss_replace(losses, loss, better);
    diag_help(loss->diagnostic, "correct the pattern, or delete it");
}

void find_misspelt_patterns(Losses *losses) {
    SpellingFinder finder = {.losses = losses};
    for (size_t i = 0; i < losses->survey->arrays.count; i++) {
        const SurveyedArray *surveyed = losses->survey->arrays.items[i];
        for (size_t j = 0; !surveyed->array->incomplete && j < surveyed->array->entries.count; j++)
            check_entry(&finder, surveyed, surveyed->array->entries.items[j]);
    }
    for (size_t i = 0; i < finder.verdicts.count; i++) {
        const PatternVerdict *verdict = finder.verdicts.items[i].value;
        if (verdict->near.text && !verdict->has_match &&
            !loss_is_reported_at(losses, verdict->pattern->site))
            report(losses, verdict);
    }
}
