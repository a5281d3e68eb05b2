// Questions to the Node process that has loaded a config.
#include "flat/load.h"

#include "host/failure.h"
#include "syntax/json_write.h"

static const char *question_text(const FlatArray *flat, Arena *scratch, Value *question) {
    if (flat->draft)
        value_set_text(scratch, question, "draft", flat->draft);
    Buffer text = {.arena = scratch};
    json_write(&text, question);
    return text.data;
}

bool question_is_cached(FlatArray *flat, Arena *scratch, Value *question) {
    return evaluator_has_answer(flat->array.run->host->evaluator, JOB_FLAT_QUESTION, flat->subject,
                                question_text(flat, scratch, question));
}

const Value *question_ask(FlatArray *flat, Arena *scratch, Value *question) {
    Run *run = flat->array.run;
    const Evaluation *evaluation =
        evaluator_ask(run->host->evaluator, JOB_FLAT_QUESTION, flat->subject,
                      question_text(flat, scratch, question));
    if (evaluation->failure)
        diag_add(run->diagnostics,
                 failure_explain(run->host, evaluation->failure, flat->subject, (Site){0}));
    return evaluation->value;
}
