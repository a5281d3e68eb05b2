// What a walk has seen: the config arrays, the files that each configures, and the folders.
#pragma once

#include "project/groups.h"

// The linted files that match the same blocks of one array.
typedef struct {
    const FileConfig *config; // its `file` is the first of them
    size_t files;
} FileSet;

typedef struct {
    const ConfigArray *array;
    const char *directory; // of its innermost config file
    bool is_flat;
    bool is_whole; // the walk covered all of that directory, so a file that it missed is not there
    LIST(FileSet *) sets;
} SurveyedArray;

typedef LIST(SurveyedArray *) SurveyedArrays;

typedef struct {
    const char *name;
    FileStatus status;
    const FileSet *set; // NULL unless the file is linted
} SurveyedFile;

// A directory with the files that are directly in it. An ignored directory is listed with none.
typedef struct {
    const char *path;
    size_t length; // of the path
    LIST(SurveyedFile) files;
} SurveyedFolder;

typedef struct {
    Session *session;
    Strings roots; // the directories that were walked
    SurveyedArrays arrays;
    Map folders;           // each SurveyedFolder by its path
    Strings ignore_files;  // the paths of the files whose names end in "ignore"
    Map names_in_comments; // the set of plugins that inline config comments may name

    // The rest is private.
    Map arrays_by_address, sets_by_address;
    SurveyedFolder *last_folder;
} Survey;

// Some linted files, for a message.
typedef struct {
    size_t files;
    const char *example; // an absolute path
} FileCount;

Survey *survey_new(Session *session, Strings paths);
void survey_add_array(Survey *survey, const Subtree *subtree);
void survey_add_linted(Survey *survey, const SharedConfig *shared, const char *path);
void survey_add_skipped(Survey *survey, const char *path, FileStatus status, bool is_directory);
// Adds to `names_in_comments` from the text of a linted file.
void survey_add_comments(Survey *survey, const Buffer *text);

// Whether the walk covered all of this directory, or this file.
bool survey_covers(const Survey *survey, const char *path);
// The linted files that an entry applies to.
FileCount survey_files_of(const SurveyedArray *surveyed, const Entry *entry);
void file_count_add(FileCount *count, const FileSet *set);
