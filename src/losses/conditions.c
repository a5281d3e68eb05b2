#include "losses/conditions.h"

#include "model/assembly.h"

// Whether a package read a variable while this ran. For NULL, whether the user's code did.
static bool has_reader(const Evaluation *evaluation, const char *package) {
    const Value *readers = evaluation ? value_get(evaluation->traits, "variableReaders") : NULL;
    for (size_t i = 0; i < value_count(readers); i++)
        if (str_eq(value_get_text(readers->items[i].value, "package"), package))
            return true;
    return false;
}

static bool user_reads_variables(const Evaluation *evaluation) {
    return has_reader(evaluation, NULL) ||
           (evaluation && value_truthy(value_get(evaluation->traits, "readsArguments")));
}

bool setting_may_be_conditional(const SurveyedArray *surveyed, const Setting *setting) {
    if (surveyed->is_flat)
        return assembly_is_conditional(setting->entry->assembly, setting->member->key);
    // The code of an eslintrc is not followed, so any variable that it reads may have chosen.
    for (const Origin *origin = setting->origin; origin; origin = origin->parent)
        if (origin->own && user_reads_variables(origin->evaluation))
            return true;
    return false;
}

bool setting_depends_on_package_variables(const Setting *setting) {
    for (const Origin *origin = setting->origin; origin && !origin->own; origin = origin->parent)
        if (origin->package && origin->package->name &&
            has_reader(origin->evaluation, origin->package->name))
            return true;
    return false;
}

// Nearly every plugin reads variables such as DEBUG, so of the packages only shareable configs
// count. eslint-config-prettier does not, because it can only turn rules off.
static bool is_shareable_config(const Package *package) {
    return package && package->name && strstr(package->name, "eslint-config") &&
           !str_eq(package->name, "eslint-config-prettier");
}

bool array_depends_on_variables(const ConfigArray *array) {
    for (size_t i = 0; i < array->entries.count; i++) {
        for (const Origin *origin = array->entries.items[i]->origin; origin;
             origin = origin->parent) {
            if (origin->own && user_reads_variables(origin->evaluation))
                return true;
            if (is_shareable_config(origin->package) &&
                has_reader(origin->evaluation, origin->package->name))
                return true;
        }
    }
    return false;
}
