// The rule map's "deprecated" and "unused". Each covers the session's own config, and any other
// that the files of the survey get.
#pragma once

#include "project/survey.h"
#include "query/filter.h"

Value *describe_deprecated(Session *session, const FileConfig *config, const FileSurvey *survey,
                           const RuleFilter *filter);
Value *describe_unused(Session *session, const FileConfig *config, const FileSurvey *survey,
                       const RuleFilter *filter);
