#include "project/variables.h"

void variables_note(VariablesRead *variables, const Evaluator *evaluator) {
    Evaluations evaluations = evaluator_evaluations(evaluator);
    for (size_t i = 0; i < evaluations.count; i++) {
        const Evaluation *evaluation = evaluations.items[i];
        variables->incomplete |= evaluation->failure || evaluation->untracked;
        const Value *readers = value_get(evaluation->traits, "variableReaders");
        for (size_t j = 0; j < value_count(readers); j++) {
            const Value *reader = readers->items[j].value;
            const char *name = value_get_text(reader, "name");
            bool by_package = value_get_text(reader, "package") != NULL;
            if (name)
                map_add(variables->arena,
                        by_package ? &variables->by_packages : &variables->by_user, name);
        }
    }
}
