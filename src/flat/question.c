// Questions to the Node process that has loaded a config.
#include "flat/load.h"

#include "host/failure.h"
#include "syntax/json_write.h"

const Value *question_ask(FlatArray *flat, Arena *scratch, Value *question) {
    Run *run = flat->array.run;
    if (flat->draft)
        value_set_text(scratch, question, "draft", flat->draft);
    Buffer detail = {.arena = scratch};
    json_write(&detail, question);
    const Evaluation *evaluation =
        evaluator_ask(run->host->evaluator, JOB_FLAT_QUESTION, flat->subject, detail.data);
    if (evaluation->failure)
        diag_add(run->diagnostics,
                 failure_explain(run->host, evaluation->failure, flat->subject, (Site){0}));
    return evaluation->value;
}
