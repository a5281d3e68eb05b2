// The parts of a survey that the rule map and `why` both give.
#pragma once

#include "project/survey.h"

// Adds "files", "example", "madeUp", "directory" and "kinds".
void describe_file_set(Session *session, const SurveySet *set, Value *object);
// Adds "files" if the files were grouped, "packages" if there can be any, and "hasConfig" if it is
// false.
void describe_survey(Session *session, const FileSurvey *survey, const ConfigArray *array,
                     Value *document);
