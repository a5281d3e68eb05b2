// A file's config: the entries that apply to it, merged, with the origin of each value.
#pragma once

#include "model/array.h"

// A rule's final state, and the settings that it came from.
typedef struct {
    const Rule *rule;
    const Setting *severity_from; // NULL when nothing sets the rule
    const Setting *options_from;  // NULL when no setting has options
    const Value *options;         // with ESLint's defaults, if the choices ask for them; else NULL
} MergedRule;

typedef struct {
    ConfigArray *array;
    const char *file;       // NULL when no file is in view; then only entries for every file apply
    const bool *matched;    // for each of the array's selectors; NULL likewise
    LIST(MergedRule) rules; // in the order they were first set

    // The format fills in the rest. The objects are never NULL, except for `language`.
    Plugins plugins;                               // whose rules the file can name
    Value *env, *globals, *parser_options;         // as they are written, merged
    Value *language;                               // "language" and the other language options
    Value *settings;                               // the data that plugins share
    const Entry *parser_from, *processor_from;     // NULL when none is set
    const Value *no_inline_config, *report_unused; // NULL when they are not set
    Strings ignore_patterns;                       // less ESLint's defaults
} FileConfig;

// The last of the rule's settings that apply.
MergedRule rule_merge(const Rule *rule, const bool *matched);
bool merged_rule_is_on(const MergedRule *merged);
// Whether the rule belongs in the rule map: what is an error, or has no plugin, is left out.
bool merged_rule_is_listed(const ConfigArray *array, const MergedRule *merged);
// Sets the parser, the processor and the linter's options: of each, the last one wins.
void file_config_take_last(FileConfig *config);
// Whether a config asks for reports of unused `eslint-disable` comments, in either format's terms.
bool reports_unused(const Value *report_unused);
