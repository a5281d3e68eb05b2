#include "generate/compat.h"

#include "base/regex.h"
#include "generate/provenance.h"
#include "packages/known.h"

#define UNUSED_DISABLE_RULE "no-unused-disable"

typedef struct {
    Generator *generator;
    Map seen; // the files of the plugins that have been looked at
    Strings comments;
} Inspection;

static void warn(Inspection *inspection, Site site, const char *message, const char *cure) {
    Generator *generator = inspection->generator;
    generator_leave_out(generator, site, message, cure);
    strings_add_once(generator->arena, &inspection->comments,
                     str_format(generator->arena, "Beware: %s. To mend that, %s.", message, cure));
}

// What the code of a plugin's own package mentions.
typedef struct {
    bool patches_eslintrc_linter, patches_flat_linter;
    bool filters_disable_reports; // its patch only passes on ESLint's reports of unused comments
    bool requires_internals;      // of ESLint, and is not ready for that to fail
} Mentions;

static Mentions read_mentions(Generator *generator, const Install *install) {
    Arena *scratch = arena_child(generator->arena);
    Regex *internals = regex_compile(scratch, "\\brequire\\(\\s*['\"`]eslint/lib/");
    Strings files = evaluation_modules(scratch, install->evaluation);
    Mentions mentions = {0};
    for (size_t i = 0; i < files.count; i++) {
        int error;
        if (host_package(generator->host, files.items[i]) != install->package)
            continue;
        const Source *source = host_read(generator->host, files.items[i], NULL, &error);
        if (!source)
            continue;
        const char *text = source->text;
        size_t length = source->length;
        if (str_search(text, length, "prototype._verifyWithoutProcessors")) {
            if (str_search(text, length, UNUSED_DISABLE_RULE))
                mentions.filters_disable_reports = true;
            else
                mentions.patches_eslintrc_linter = true;
        }
        mentions.patches_flat_linter |= str_search(text, length, "_verifyWithFlatConfig") != NULL;
        mentions.requires_internals |= str_search(text, length, "eslint/lib/") &&
                                       regex_test(internals, text, length) == REGEX_YES &&
                                       !str_search(text, length, "catch");
    }
    arena_free(scratch);
    return mentions;
}

static const char *label_of(Generator *generator, const Plugin *plugin) {
    const Package *package = plugin->install->package;
    if (package->installed)
        return package_label(generator->arena, package);
    return str_concat(generator->arena, "the plugin \"", plugin->name, "\"");
}

// The rule of eslint-plugin-eslint-comments and its forks works by that patch alone. Losing it
// breaks nothing, so this is no hazard, and gets no comment in the config.
static void warn_of_idle_rule(Generator *generator, const Rule *rule, Site site) {
    generator_leave_out(
        generator, site,
        str_format(generator->arena,
                   "the rule \"%s\" works by patching a part of the linter that flat config does "
                   "not use, so it will report nothing",
                   rule->id),
        "set linterOptions.reportUnusedDisableDirectives in the flat config, and turn the rule "
        "off");
}

static void inspect_plugin(Inspection *inspection, const Plugin *plugin) {
    Generator *generator = inspection->generator;
    const Package *package = plugin->install->package;
    const char *label = label_of(generator, plugin);
    Site site = provenance_site(plugin->origin, plugin->site);
    Mentions mentions = read_mentions(generator, plugin->install);
    if (mentions.patches_eslintrc_linter && !mentions.patches_flat_linter) {
        const char *version = known_package(package->name)->flat_config_version;
        const char *upgrade =
            "upgrade it to a version that supports flat config, or use a processor";
        if (version)
            upgrade = str_format(generator->arena, "upgrade %s to version %s or later",
                                 package->name, version);
        warn(inspection, site,
             str_format(generator->arena,
                        "%s works by patching a part of the linter that flat config does not use, "
                        "so the files that it handles will fail to parse",
                        label),
             upgrade);
    }
    if (!mentions.requires_internals ||
        compat_declared_support(package, OLDEST_ESLINT) == SUPPORT_YES)
        return;
    const char *cure = "take what it needs from \"eslint/use-at-your-own-risk\"";
    if (package->installed)
        cure = str_format(generator->arena,
                          "upgrade %s to a version for ESLint %d, and run this again",
                          package->name, generator->newest);
    warn(inspection, site,
         str_format(generator->arena,
                    "%s requires files in eslint/lib, which ESLint 8 and later refuse, and "
                    "@eslint/compat cannot mend that",
                    label),
         cure);
}

// The last setting that turns the rule on, if no later one turns it off for every file.
static const Setting *turned_on_by(const Rule *rule) {
    for (size_t i = rule->settings.count; i-- > 0;) {
        const Setting *setting = rule->settings.items[i];
        if (setting->severity != SEVERITY_OFF)
            return setting;
        if (!setting->entry->selector)
            break;
    }
    return NULL;
}

// Only with this option does the rule list the project's files.
static bool reads_eslintrc(Generator *generator, const Rule *rule) {
    const KnownPackage *known = known_package(rule->plugin->install->package->name);
    if (!str_eq(rule->name, known->eslintrc_rule))
        return false;
    for (size_t i = 0; i < rule->settings.count; i++) {
        const Value *options = options_of(generator->arena, rule->settings.items[i]->member->value);
        if (options->count &&
            value_truthy(value_get(options->items[0].value, known->eslintrc_option)))
            return true;
    }
    return false;
}

static void warn_of_eslintrc_reader(Inspection *inspection, const Rule *rule, Site site) {
    Generator *generator = inspection->generator;
    const char *versions = "ESLint unless an .eslintrc remains";
    const char *cure = "keep an .eslintrc.json that holds your \"ignorePatterns\" (or just {}), "
                       "or turn the rule off";
    if (generator->oldest >= 10) {
        versions = "ESLint 10";
        cure = "turn the rule off";
    } else if (generator->newest >= 10) {
        versions = "ESLint 8 and 9 unless an .eslintrc remains, and ESLint 10 always";
    }
    warn(inspection, site,
         str_format(generator->arena,
                    "the rule \"%s\" finds files with eslintrc's machinery, so it crashes %s",
                    rule->id, versions),
         cure);
}

static void warn_of_undeclared_fix(Inspection *inspection, const Rule *rule, Site site) {
    Generator *generator = inspection->generator;
    const Install *install = rule->plugin->install;
    const char *cure = "give the rule `meta: { fixable: \"code\" }`";
    if (install->package->installed && !compat_hands_on_rules(generator, install))
        cure = "upgrade the plugin, or turn the rule off";
    warn(inspection, site,
         str_format(generator->arena,
                    "the rule \"%s\" of %s makes fixes without `meta.fixable`, which crashes "
                    "ESLint 8 and later",
                    rule->id, label_of(generator, rule->plugin)),
         cure);
}

static void inspect_rule(Inspection *inspection, const Rule *rule, const Setting *setting) {
    Site site = provenance_site(setting->origin, setting_site(setting));
    if (reads_eslintrc(inspection->generator, rule))
        warn_of_eslintrc_reader(inspection, rule, site);
    if (value_truthy(value_get(rule_about(rule), "undeclaredFix")))
        warn_of_undeclared_fix(inspection, rule, site);
    if (!str_eq(rule->name, UNUSED_DISABLE_RULE))
        return;
    Mentions mentions = read_mentions(inspection->generator, rule->plugin->install);
    if (mentions.filters_disable_reports && !mentions.patches_flat_linter)
        warn_of_idle_rule(inspection->generator, rule, site);
}

static void inspect_array(Inspection *inspection, const ConfigArray *array) {
    Arena *arena = inspection->generator->arena;
    Plugins plugins = array_plugins_in_use(arena, array);
    for (size_t i = 0; i < plugins.count; i++)
        if (map_add(arena, &inspection->seen, plugins.items[i]->entry))
            inspect_plugin(inspection, plugins.items[i]);
    for (size_t i = 0; i < array->rules.count; i++) {
        const Rule *rule = array->rules.items[i].value;
        if (!rule->plugin || !rule->definition)
            continue;
        const Setting *setting = turned_on_by(rule);
        if (setting)
            inspect_rule(inspection, rule, setting);
    }
}

Strings hazards_warn(Generator *generator, ConfigSections sections) {
    Inspection inspection = {.generator = generator};
    for (size_t i = 0; i < sections.count; i++)
        inspect_array(&inspection, sections.items[i]->array);
    return inspection.comments;
}
