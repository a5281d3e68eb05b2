#include "doctor/doctor.h"

#include "doctor/trial.h"
#include "host/other_eslint.h"
#include "losses/losses.h"

// Why the options rule the trial out, as a value of "skipped"; or NULL.
static const char *why_no_trial(const Request *request) {
    if (request->no_lint)
        return "no-lint";
    return request->no_exec ? "no-exec" : NULL;
}

// False after an error, which is reported.
static bool use_other_eslint(Session *session) {
    const Package *other =
        other_eslint_find(session->host, session->request->eslint, session->diagnostics);
    if (other)
        evaluator_replace_eslint(session->host->evaluator, other->directory);
    return other != NULL;
}

void doctor_examine(Session *session, Strings paths, Value *document) {
    Arena *arena = session->arena;
    const char *skipped = why_no_trial(session->request);
    if (session->request->eslint && !use_other_eslint(session))
        skipped = "no-eslint";
    Samples samples = {.session = session};
    Losses *losses = losses_new(session, paths);
    CheckObservers observers = {0};
    PUSH(arena, observers, losses_observer(losses));
    if (!skipped)
        PUSH(arena, observers, samples_observer(&samples));
    query_check(session, paths, observers, document);
    losses_report(losses);
    value_set(arena, document, "trial",
              skipped ? trial_skipped(arena, skipped) : trial_lint(&samples));
    losses_waive(losses);
}
