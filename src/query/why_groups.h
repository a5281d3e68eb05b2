// What the files of a survey get for one rule.
#pragma once

#include "project/survey.h"

// The rule with this ID that some file of the survey gets, or NULL. `*config` is set to that
// file's.
const Rule *why_find_in_survey(const FileSurvey *survey, const char *id, const FileConfig **config);
// A candidate's "groups": the files that get the same value, with what most files get first.
Value *describe_value_groups(Session *session, const FileSurvey *survey, const Rule *rule);
