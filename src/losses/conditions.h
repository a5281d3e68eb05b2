// Whether a config could come out otherwise in another environment. Only the outcome for this one
// is known, so a finder that asks must stay quiet in doubt.
#pragma once

#include "losses/loss.h"

// Whether a condition may have chosen the setting or its value.
bool setting_may_be_conditional(const SurveyedArray *surveyed, const Setting *setting);
// Whether another value of a variable could give the array settings that it does not have now.
bool array_depends_on_variables(const ConfigArray *array);
// Whether code in the setting's package read a variable. It is false for the user's own settings.
bool setting_depends_on_package_variables(const Setting *setting);
