#include "losses/losses.h"

#include "losses/finders.h"
#include "losses/waivers.h"

Losses *losses_new(Session *session, Strings paths) {
    Losses *losses = NEW(session->arena, Losses);
    *losses = (Losses){.session = session,
                       .arena = session->arena,
                       .host = session->host,
                       .survey = survey_new(session, paths)};
    return losses;
}

static void enter(void *data, Subtree *subtree) {
    survey_add_array(data, subtree);
}

static void visit(void *data, Subtree *subtree, SharedConfig *shared, const char *path,
                  const Buffer *text) {
    (void)subtree;
    Survey *survey = data;
    survey_add_linted(survey, shared, path);
    if (survey->session->request->redundant)
        survey_add_comments(survey, text);
}

static void skip(void *data, Subtree *subtree, const char *path, FileStatus status,
                 bool is_directory) {
    (void)subtree;
    survey_add_skipped(data, path, status, is_directory);
}

CheckObserver losses_observer(Losses *losses) {
    return (CheckObserver){.data = losses->survey, .enter = enter, .visit = visit, .skip = skip};
}

void losses_report(Losses *losses) {
    SurveyedArrays arrays = losses->survey->arrays;
    for (size_t i = 0; i < arrays.count; i++) {
        const SurveyedArray *surveyed = arrays.items[i];
        if (surveyed->array->incomplete)
            continue;
        find_replaced_keys(losses, surveyed);
        find_disjoint_extends(losses, surveyed);
        find_missed_by_prettier(losses, surveyed);
        find_missed_ignores(losses, surveyed);
        find_unread_ignore_files(losses, surveyed);
    }
    // These see all the arrays at once, since one line can serve several. The order matters: a
    // setting that one of them has reported is not reported again by the next.
    find_misspelt_patterns(losses);
    find_dropped_bans(losses);
    find_overridden_settings(losses);
    if (losses->session->request->redundant) {
        find_redundant_settings(losses);
        find_unused_plugins(losses);
    }
}

LossList losses_waive(Losses *losses) {
    waivers_apply(losses);
    LossList left = {0};
    for (size_t i = 0; i < losses->list.count; i++)
        if (!losses->list.items[i]->is_waived)
            PUSH(losses->arena, left, losses->list.items[i]);
    return left;
}
