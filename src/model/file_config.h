// A file's config: the entries of a config array that apply to the file, merged, with a record of
// where each value came from.
#pragma once

#include "model/array.h"

// A rule's final state. A setting that gives only a severity keeps the options of an earlier one,
// so the severity and the options can come from two settings.
typedef struct {
    const Rule *rule;
    const Setting *severity_from; // NULL when nothing sets the rule
    const Setting *options_from;  // NULL when no setting has options
    const Value *options; // the `options` of that setting, with ESLint's defaults; may be NULL
} MergedRule;

typedef struct {
    ConfigArray *array;
    // NULL when the question is about no particular file. Then only entries for every file apply.
    const char *file;
    const bool *matched;    // whether the file matches each selector; NULL when there is no file
    LIST(MergedRule) rules; // in the order in which they were first set

    // The format's `complete` fills in the rest. Of the objects, only `language` can stay NULL.
    Plugins plugins;                               // the plugins whose rules the file can name
    Value *env, *globals, *parser_options;         // the objects as they are written, merged
    Value *language;                               // "language" and the other language options
    Value *settings;                               // the "settings" object that plugins read
    const Entry *parser_from, *processor_from;     // the last entry that sets each; may be NULL
    const Value *no_inline_config, *report_unused; // NULL when they are not set
    const Value *report_unused_inline;             // "reportUnusedInlineConfigs"; NULL likewise
    Strings ignore_patterns;                       // without ESLint's default patterns
} FileConfig;

// Takes the severity from the last setting that applies, and the options from the last that has
// any.
MergedRule rule_merge(const Rule *rule, const bool *matched);
bool merged_rule_is_on(const MergedRule *merged);
// Whether the rule belongs in the rule map. Unless the array lists every rule, the map leaves out
// an unknown rule that is on, and any rule whose plugin is missing or did not load.
bool merged_rule_is_listed(const ConfigArray *array, const MergedRule *merged);
// Sets the parser, the processor and the linter's options, each from the last entry that has it.
void file_config_take_last(FileConfig *config);
// Whether a config asks for reports of unused `eslint-disable` comments, in either format's terms.
bool reports_unused(const Value *report_unused);
