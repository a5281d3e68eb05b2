// A config array holds everything that configures the files of one directory, in the order in which
// it applies. It is not yet about any one file; see file_config.h for that. Each format builds one,
// and the code that reads it does not need to know which format that was.
#pragma once

#include "glob/ignore.h"
#include "model/core.h"
#include "model/selector.h"
#include "model/severity.h"
#include "model/tree.h"

typedef struct Entry Entry;
typedef struct Format Format;
typedef struct Rule Rule;

// One key of a "rules" object, such as "semi": ["error", "never"], as it applies to one rule. A key
// that means the rule in several copies of a plugin has one setting for each copy.
typedef struct {
    Rule *rule;
    const Entry *entry; // the entry that holds the setting
    // The config that wrote the setting. It differs from the entry's origin when the entry took the
    // setting from another config, as in `rules: { ...preset.rules }`.
    const Origin *origin;
    const Member *member; // the key and its value, as written in the origin's source
    Severity severity;
    bool spread; // the same key also applies to other copies of the plugin
    // The options with the defaults that ESLint fills in. NULL if the format did not work them out.
    const Value *options;
} Setting;

typedef LIST(Setting *) Settings;

typedef enum {
    RULE_KNOWN,
    RULE_UNKNOWN,   // its plugin, or ESLint itself, has no rule of this name
    RULE_NO_PLUGIN, // no config declares its plugin
    RULE_UNCHECKED, // its plugin did not load, so the rule may or may not exist
} RuleStatus;

struct Rule {
    const char *id;         // the full name, with any scope: "foo::react/no-typos"
    const char *name;       // the name within its plugin: "no-typos"
    const Plugin *plugin;   // NULL for a core rule, and when the plugin is missing
    const Install *install; // the install that defines the rule; NULL when that is not known
    RuleStatus status;
    Value *definition; // {schema, about}; NULL when that is not known
    Settings settings; // every setting of the rule in the array, in the order in which they apply
};

typedef LIST(const Rule *) Rules;

// A plugin, and a place where a config names it.
typedef struct {
    Plugin *plugin;
    Site site;
} PluginUse;

typedef struct {
    // The name that an eslintrc gives, or that the parser object gives itself. NULL if none is set.
    const char *name;
    const char *file;    // NULL when the parser was not found, or is an object without a file
    Diagnostic *problem; // why it was not found; reported only if some file would use this parser
    Site site;
} Parser;

typedef struct {
    // The name within its plugin, or the one that the object gives itself. NULL if none is set.
    const char *name;
    const Plugin *plugin; // NULL when the processor belongs to no plugin
    bool implicit;        // no config asks for it: it applies because it is named like ".vue"
} Processor;

// One element of the array: an eslintrc's top level, one of its overrides, or a flat config's
// block. A field that the element does not set is NULL or empty.
struct Entry {
    const Origin *origin;
    const char *name;         // the "name" of a flat block
    Site site;                // where the entry is written; may be empty
    const Selector *selector; // which files it is for; NULL when it applies to every file
    bool selects; // the entry wrote the selector itself, and did not inherit it from an override
    Settings rules;
    LIST(PluginUse) plugins;
    Parser parser;
    Processor processor;
    const Value *env;                              // an object whose keys are environments' IDs
    const Value *globals, *parser_options;         // objects
    const Value *language;                         // "language" and the other language options
    const Value *settings;                         // the "settings" object that plugins read
    const Value *no_inline_config, *report_unused; // the linter's options, as they are written
    const Value *report_unused_inline;             // "reportUnusedInlineConfigs", as it is written
    const Value *ignore_patterns; // patterns that keep files from being linted at all
    // In flat config, the same patterns with their places, as its `excluded`. Otherwise NULL.
    const Selector *global_ignores;
    const struct Assembly *assembly; // described in assembly.h; may be NULL
};

// An environment that a plugin defines.
typedef struct {
    const Plugin *plugin;
    const char *name;        // the name within the plugin
    const Value *definition; // {globals, parserOptions}
} Environment;

// A format that needs more fields defines a struct whose first member is this one.
typedef struct {
    const Format *format;
    Run *run;
    Arena *arena;
    Core *core;
    // What messages call ESLint when it is not installed. If this is NULL, they use core_label.
    const char *core_title;
    TreeNode *root;
    LIST(const Origin *)
    top_files; // the user's config files that the array starts from, outermost first
    LIST(Entry *) entries;
    LIST(const Selector *) selectors;
    Plugins plugins;                 // every declaration of a plugin, in the order of loading
    Map rules;                       // each Rule by its ID, in the order they were first set
    Map environments;                // each Environment by its ID
    const IgnoreSource *ignore_file; // the patterns of .eslintignore; may be NULL
    bool found;                      // there is a config, so ESLint would not stop for lack of one
    // The rule map also lists rules that nothing defines, as ESLint's own --print-config does.
    bool lists_every_rule;
    // One file holds many entries, so the rule map gives each setting's line as well as its file.
    bool shows_setting_lines;
    bool incomplete; // some config did not load, so a name may be unknown only because of that
    bool abandoned;  // loading stopped at a limit, and nothing in the array may be used
} ConfigArray;

// Whether the entry applies to a file. `matched` says for each of the array's selectors whether the
// file matches it. With NULL there is no file, and only entries that are for every file apply.
static inline bool entry_applies(const Entry *entry, const bool *matched) {
    return !entry->selector || (matched && matched[entry->selector->index]);
}

// The plugins that loaded, without the declarations that were merged into another.
Plugins array_plugins_in_use(Arena *arena, const ConfigArray *array);
// The processor's full name, "plugin/name", or NULL when none is set.
const char *processor_id(Arena *arena, Processor processor);
// What the rule says about itself, or NULL when its definition is not known:
// {description, url, deprecated, replacedBy, fixable, isFunction, lacksSchema}.
const Value *rule_about(const Rule *rule);
// Who defines the rule: "eslint-plugin-react 7.1.0, from eslint-config-foo", or "ESLint 8.57.1".
const char *rule_provider(Arena *arena, const ConfigArray *array, const Rule *rule);
// The place where the setting names its rule.
Site setting_site(const Setting *setting);
bool setting_has_options(const Setting *setting);
// What follows the severity in a rule's value, as an array.
Value *options_of(Arena *arena, const Value *rule_value);
// Compares the options as they are written. NULL means no setting, and equals only NULL.
bool settings_have_same_options(Arena *arena, const Setting *a, const Setting *b);
