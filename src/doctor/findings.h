// The failures of the trial, gathered by their cause, and the files that each affects.
#pragma once

#include "doctor/samples.h"
#include "doctor/settings.h"

// src/worker/lint/trial-crashes.js and trial-parsing.js tell these apart.
typedef enum {
    FAILURE_REFUSED,    // ESLint did not accept the config
    FAILURE_CRASH,      // of a rule or of ESLint, for no reason below
    FAILURE_REMOVED,    // a rule calls a method that this ESLint no longer has
    FAILURE_OLD_PARSER, // the parser lacks what this ESLint needs
    FAILURE_TYPES,      // a rule needs type information
    FAILURE_LANGUAGE,   // a rule for JavaScript got another language
    FAILURE_EXIT,
    FAILURE_HANG,
    // With these, the file cannot be parsed.
    FAILURE_TSCONFIG,      // no tsconfig includes it
    FAILURE_TSCONFIG_ROOT, // the parser cannot tell where to look for tsconfigs
    FAILURE_EXTENSION,     // TypeScript is not told of its extension
    FAILURE_WRONG_PARSER,
    FAILURE_INNER_PARSER, // it is a component with TypeScript in it
    FAILURE_OPTIONS,      // other options parse it
    FAILURE_PARSER_FAILS, // the parser stops, and names no place in it
} FailureKind;

// The first failure of one rule.
typedef struct {
    const TrialFile *file;
    const Value *cures; // `Cures` of src/worker/lint/trial-cures.js; NULL if none was tried
} RuleFailure;

typedef struct {
    FailureKind kind;
    const TrialFile *first;
    const Value *failure; // what Node said of it on the first file
    const Setting
        *setting; // of the first rule; NULL if no rule is at fault, or a comment turns it on
    Map rules;    // the RuleFailure of each rule at fault
    Map files;    // each TrialFile on which it happened, by its path
    // The paths of those files on which it would have happened whatever they had in them.
    Map general;
} TrialFinding;

typedef struct {
    Samples *samples;
    Map by_key; // each TrialFinding
} TrialFindings;

void findings_record(TrialFindings *findings, TrialFile *file, const Value *failure);
bool failure_is_parse_error(FailureKind kind);

typedef struct {
    TrialFiles failed; // in the order in which they were tried
    TrialFiles alike;  // not tried, but sure to fail for the same reason
    size_t unknown;    // how many more have the same config, and were not tried
} AffectedFiles;

AffectedFiles findings_affected(Arena *arena, const TrialFinding *finding);
