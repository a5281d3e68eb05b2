#include "export/review.h"

#include "base/path.h"
#include "export/comments.h"
#include "project/groups.h"

enum { MOST_NAMED = 6 };

static void review_comments(Walk *walk, Subtree *subtree, const char *path, const Buffer *text) {
    Conflicts *found = walk->data;
    if (subtree->array != found->array)
        return;
    Renaming renaming = {.config = subtree_add_file(subtree, path)->config,
                         .prefix_of = conflicts_new_key,
                         .data = found};
    comments_review(&renaming, path, text);
}

// The rules that some file has on under two of the conflict's names.
static Strings rules_on_twice(Exporter *exporter, const Conflicts *found,
                              const Conflict *conflict) {
    Strings twice = {0};
    for (size_t i = 0; i < found->configs.count; i++) {
        const FileConfig *config = found->configs.items[i];
        Map keys = {0}; // the first that has each rule on
        for (size_t j = 0; j < config->rules.count; j++) {
            const Rule *rule = config->rules.items[j].rule;
            if (!rule->plugin || !str_eq(rule->plugin->name, conflict->key) ||
                !merged_rule_is_on(&config->rules.items[j]))
                continue;
            const char *key = conflicts_new_key(found, rule->plugin),
                       *first = map_get(&keys, rule->name);
            if (first && !str_eq(first, key))
                strings_add_once(exporter->arena, &twice, rule->name);
            if (!first)
                map_put(exporter->arena, &keys, rule->name, key);
        }
    }
    strings_sort(twice);
    return twice;
}

static void warn_of_doubles(Exporter *exporter, const Conflicts *found, const Conflict *conflict) {
    Strings twice = rules_on_twice(exporter, found, conflict);
    if (!twice.count)
        return;
    Diagnostic *warning =
        DIAG_WARNING(exporter->diagnostics, CODE_SHADOWED_RULE, conflict->site,
                     "%s will report twice, once from each plugin that was \"%s\"",
                     str_count(exporter->arena, twice.count, "rule"), conflict->key);
    diag_note(warning, "That is so for %s.",
              strings_list(exporter->arena, twice, "and", MOST_NAMED));
    diag_help(warning, "turn one of each off; or, if the newer plugin takes all the settings, give "
                       "both one name in the exported file");
}

void review_conflicts(Exporter *exporter, Conflicts *found) {
    bool has_scopes = false;
    for (size_t i = 0; i < found->conflicts.count; i++) {
        has_scopes |= found->conflicts.items[i].needs_scopes;
        warn_of_doubles(exporter, found, &found->conflicts.items[i]);
    }
    if (has_scopes)
        walk_start_at(
            &(Walk){.session = exporter->session, .visit = review_comments, .data = found},
            found->base);
    const char *shown = host_show(exporter->host, found->file);
    if (!found->conflicts.count)
        diag_help(DIAG(exporter->diagnostics, LEVEL_NOTE, CODE_NOT_EXPORTED, (Site){0},
                       "%s is a flat config with no plugin conflict, so the export only imports it",
                       shown),
                  "go on using it as it is");
    if (!path_equal(exporter->generator->home, found->base))
        diag_help(DIAG(exporter->diagnostics, LEVEL_NOTE, CODE_NOT_EXPORTED, (Site){0},
                       "the patterns are relative to the directory of %s, not to the exported file",
                       shown),
                  "run ESLint there, with -c and the path of the file");
}
