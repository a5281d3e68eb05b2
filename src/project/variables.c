#include "project/variables.h"

void variables_note(VariablesRead *variables, const Evaluator *evaluator) {
    Evaluations evaluations = evaluator_evaluations(evaluator);
    for (size_t i = 0; i < evaluations.count; i++) {
        const Evaluation *evaluation = evaluations.items[i];
        if (evaluation->failure || evaluation->untracked)
            variables->incomplete = true;
        const Value *readers = value_get(evaluation->traits, "variableReaders");
        for (size_t j = 0; j < value_count(readers); j++) {
            const Value *reader = readers->items[j].value;
            const char *name = value_get_text(reader, "name");
            if (!name)
                continue;
            if (value_get_text(reader, "package"))
                map_add(variables->arena, &variables->by_packages, name);
            else
                map_add(variables->arena, &variables->by_user, name);
        }
    }
}
