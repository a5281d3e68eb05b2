// A config array: all that configures the files of a directory, in the order in which it applies.
// No file is in view yet. Each format makes one, and nothing above knows which format it was.
#pragma once

#include "glob/ignore.h"
#include "model/core.h"
#include "model/selector.h"
#include "model/severity.h"
#include "model/tree.h"

typedef struct Entry Entry;
typedef struct Format Format;
typedef struct Rule Rule;

// One member of some "rules", for one of the rules that it names.
typedef struct {
    Rule *rule;
    const Entry *entry;
    const Origin *origin; // the entry's, unless the setting was spread into it from elsewhere
    const Member *member; // as it is written in the origin's source
    Severity severity;
    bool spread;          // the member applies to several copies of a plugin
    const Value *options; // with the defaults that ESLint wrote in, where the format keeps those
} Setting;

typedef LIST(Setting *) Settings;

typedef enum {
    RULE_KNOWN,
    RULE_UNKNOWN, // its plugin, or ESLint, lacks it
    RULE_NO_PLUGIN,
    RULE_UNCHECKED, // its plugin did not load
} RuleStatus;

struct Rule {
    const char *id;         // "foo::react/no-typos"
    const char *name;       // within its plugin
    const Plugin *plugin;   // NULL for ESLint's own
    const Install *install; // that holds its definition; NULL when that is not known
    RuleStatus status;
    Value *definition; // {schema, about}; NULL when that is not known
    Settings settings; // in the order they apply
};

typedef LIST(const Rule *) Rules;

typedef struct {
    Plugin *plugin;
    Site site;
} PluginUse;

typedef struct {
    const char *name;    // as it is written, or what it calls itself; NULL if none is set
    const char *file;    // NULL when it was not found, or has none
    Diagnostic *problem; // why it was not found; reported only if it would be used
    Site site;
} Parser;

typedef struct {
    const char *name;     // within its plugin, or what it calls itself; NULL if none is set
    const Plugin *plugin; // NULL when it belongs to none
    bool implicit;        // it applies only because its name is a file's extension
} Processor;

// One config, override or block. What it does not set is NULL or empty.
struct Entry {
    const Origin *origin;
    const char *name;         // that a flat block gives itself
    Site site;                // where it is written; may be empty
    const Selector *selector; // NULL when it applies to every file
    bool selects;             // the selector is its own, not that of an override around it
    Settings rules;
    LIST(PluginUse) plugins;
    Parser parser;
    Processor processor;
    const Value *env;                              // by ID
    const Value *globals, *parser_options;         // objects
    const Value *language;                         // "language" and the other language options
    const Value *settings;                         // the data that plugins share
    const Value *no_inline_config, *report_unused; // as they are written
    const Value *ignore_patterns;                  // that keep files from being linted at all
};

// An environment that a plugin defines.
typedef struct {
    const Plugin *plugin;
    const char *name;        // within the plugin
    const Value *definition; // {globals, parserOptions}
} Environment;

// A format keeps what else it needs in a struct that starts with this one.
typedef struct {
    const Format *format;
    Run *run;
    Arena *arena;
    Core *core;
    const char *core_title; // what to call ESLint when it is not installed; NULL for core_label
    TreeNode *root;
    LIST(const Origin *) tops; // the user's files that it starts from, outermost first
    LIST(Entry *) entries;
    LIST(const Selector *) selectors;
    Plugins plugins;                 // every declaration, in the order they were met
    Map rules;                       // Rule by ID, in the order they were first set
    Map environments;                // Environment by ID
    const IgnoreSource *ignore_file; // .eslintignore; may be NULL
    bool found;                      // there is a config, so ESLint would not stop for lack of one
    bool lists_every_rule;           // ESLint's own view: also rules that nothing defines
    bool places_settings; // one file holds many entries, so the map gives each setting's line
    bool incomplete;      // some config did not load, so a name may be unknown only because of that
    bool abandoned;       // a limit was passed, and nothing in the array is to be used
} ConfigArray;

// `matched` has an answer for each of the array's selectors. NULL means that no file is in view.
static inline bool entry_applies(const Entry *entry, const bool *matched) {
    return !entry->selector || (matched && matched[entry->selector->index]);
}

// The plugins that loaded and that no other stands for.
Plugins array_plugins_in_use(Arena *arena, const ConfigArray *array);
// "plugin/name", or NULL when none is set.
const char *processor_id(Arena *arena, Processor processor);
// {description, url, deprecated, replacedBy, fixable, isFunction, lacksSchema}, or NULL.
const Value *rule_about(const Rule *rule);
// "eslint-plugin-react 7.1.0, from eslint-config-foo", or "ESLint 8.57.1".
const char *rule_provider(Arena *arena, const ConfigArray *array, const Rule *rule);
// The place of the rule's name.
Site setting_site(const Setting *setting);
bool setting_has_options(const Setting *setting);
// What follows the severity in a rule's value, as an array.
Value *options_of(Arena *arena, const Value *rule_value);
// NULL stands for no setting, and equals only itself.
bool settings_have_same_options(Arena *arena, const Setting *a, const Setting *b);
