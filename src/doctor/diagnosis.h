// The parts that the trial's errors have in common: the files affected, and a block to add.
#pragma once

#include "doctor/findings.h"

// A finding that is being turned into an error.
typedef struct {
    Arena *arena;
    Host *host;
    const Samples *samples;
    const TrialFinding *finding;
    const FileConfig *config; // of its first file
    bool is_flat;
    AffectedFiles affected;
    const char *files;   // "a.js", or "a.js and 2 more files"
    const char *eslint;  // "ESLint 9.39.5"
    const char *message; // the first line of what ESLint, the rule or the parser said
    Cause cause;         // set by diagnosis_begin
} Diagnosis;

Diagnosis diagnosis_of(const Samples *samples, const TrialFinding *finding);
// Reports the error at the cause, or at the first file if the cause has no place.
Diagnostic *diagnosis_begin(Diagnosis *diagnosis, Cause cause, const char *format, ...)
    PRINTF_LIKE(3);
// Adds a note that names the package that has the cause, if that is not the user's own config.
// `verb` is what that package does: "turns the rule on".
void diagnosis_note_origin(const Diagnosis *diagnosis, Diagnostic *error, const char *verb);
void diagnosis_note_files(const Diagnosis *diagnosis, Diagnostic *error);
// Patterns for the affected files, as a list to paste. With `whole_batches` they also match the
// files that have the same config and extension. They match no other file of the project.
const char *diagnosis_patterns(const Diagnosis *diagnosis, bool whole_batches);
// "add this block at the end of eslint.config.js: { files: PATTERNS, MEMBERS }", or the same for an
// eslintrc. Without `patterns`, the block has only the members.
const char *diagnosis_block(const Diagnosis *diagnosis, const char *patterns, const char *members);
// `key: value` as the config's format is written. `value` is text.
const char *diagnosis_member(const Diagnosis *diagnosis, const char *key, const char *value);
// The member that sets these parser options, which are members too.
const char *diagnosis_parser_options(const Diagnosis *diagnosis, const char *members);
// The member that takes type information, and typescript-eslint's rules that need it, from files.
const char *diagnosis_without_types(const Diagnosis *diagnosis);
