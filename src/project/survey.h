// What the files of the directory in question get, for a question that names no file.
#pragma once

#include "project/own_configs.h"

// Some files that are alike in a way that the holder of the set decides.
typedef struct {
    const FileConfig *config; // that of the example
    const char *example;
    size_t files;          // 0 if the example is made up
    const char *directory; // the deepest one that holds them all
    Strings kinds;         // "*.ts" for each extension, and the name of each file that has none
} SurveySet;

typedef LIST(SurveySet *) SurveySets;

typedef struct {
    // Whether the files were grouped. They are not for an eslintrc unless the request asks for it,
    // nor when there is no config.
    bool is_grouped;
    // The files that match the same blocks of one config, the largest set first. If nothing but
    // configs is linted, these are the made-up sets.
    SurveySets sets;
    size_t files; // in all the sets
    OwnConfigs packages;
} FileSurvey;

// `config` is the session's own. With a file in view, the survey is empty. What is wrong with the
// configs that it meets is for `check` to report, so it adds only a note that counts the errors.
FileSurvey survey_files(Session *session, const FileConfig *config);
// A set for each way in which made-up files match the blocks, with the most rules on first.
SurveySets survey_made_up_files(Session *session, ConfigArray *array);
// Adds the files of `more` to a set, which keeps its example. An empty set takes that of `more`.
void file_set_add(Arena *arena, SurveySet *set, const SurveySet *more);
