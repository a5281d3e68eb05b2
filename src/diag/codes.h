// The catalogue of diagnostic codes. A released code keeps its meaning;
// docs/reference/diagnostics.md has an example of each.
#pragma once

// Each row has the name, what it means, and what to do about it in general.
#define DIAGNOSTIC_CODES(X)                                                                        \
    X(AMBIGUOUS_REFERENCE, "ambiguous-reference", "A name could mean more than one plugin.",       \
      "Write one of the scoped names that are listed. If the copies are one install, use --mode "  \
      "unified.")                                                                                  \
    X(UNKNOWN_SCOPE, "unknown-scope", "A scope names no config that is extended there.",           \
      "Correct the scope, or add that config to extends.")                                         \
    X(UNKNOWN_PLUGIN, "unknown-plugin", "A reference names a plugin that is not in reach.",        \
      "Declare the plugin for every file that the rule applies to.")                               \
    X(UNKNOWN_RULE, "unknown-rule", "A plugin, or ESLint, has no rule of this name.",              \
      "Correct the name, or install a version that has the rule.")                                 \
    X(UNKNOWN_ENVIRONMENT, "unknown-environment", "No environment has this name.",                 \
      "Correct the name, or load the plugin that defines it.")                                     \
    X(UNKNOWN_PROCESSOR, "unknown-processor", "No processor has this name.",                       \
      "Correct the name, or load the plugin that defines it.")                                     \
    X(UNKNOWN_PLUGIN_CONFIG, "unknown-plugin-config", "A plugin has no config of this name.",      \
      "Use one of the configs that the plugin has.")                                               \
    X(UNDECLARED_PLUGIN, "undeclared-plugin", "A plugin's config is used without the plugin.",     \
      "Add the plugin to plugins.")                                                                \
    X(PACKAGE_NOT_FOUND, "package-not-found", "A config, plugin or parser is not installed.",      \
      "Install the package where the config can reach it, or correct its name.")                   \
    X(FILE_NOT_FOUND, "file-not-found", "A file is missing, or no config applies.",                \
      "Correct the path, or create the file.")                                                     \
    X(UNREADABLE_FILE, "unreadable-file", "A file or directory cannot be read.",                   \
      "Make it a regular file that you may read, or ignore it.")                                   \
    X(INVALID_EXPORTS, "invalid-exports", "A package's exports do not allow this request.",        \
      "Use a name that the package exports.")                                                      \
    X(EXTENDS_CYCLE, "extends-cycle", "A config extends itself.",                                  \
      "Move what the configs share into a third.")                                                 \
    X(SYNTAX_ERROR, "syntax-error", "A file is not valid JSON or YAML.",                           \
      "Correct the text at the place that is shown.")                                              \
    X(INVALID_CONFIG, "invalid-config", "A config has a key or value that ESLint refuses.",        \
      "Correct or remove the key or value that is shown.")                                         \
    X(INVALID_OPTIONS, "invalid-options", "A rule's options do not fit its schema.",               \
      "Write the options as the rule's documentation describes them.")                             \
    X(INVALID_COMMENT, "invalid-comment", "ESLint cannot read an inline config comment.",          \
      "Rewrite the comment in the form that is shown.")                                            \
    X(FLAT_CONFIG, "flat-config", "A flat config stands where an eslintrc config must.",           \
      "Extend the package's legacy config, or move to flat config.")                               \
    X(EVALUATION_FAILED, "evaluation-failed", "A JavaScript config or plugin did not load.",       \
      "Install what it needs, correct it if it is yours, or stop loading it.")                     \
    X(PLUGIN_CONFLICT, "plugin-conflict", "ESLint finds two plugins under one name.",              \
      "Keep one copy of the plugin, or keep both apart with eslint-resolve export.")               \
    X(LIMIT_EXCEEDED, "limit-exceeded", "The input is past a limit of size or time.",              \
      "Make the input smaller or simpler.")                                                        \
    X(WRITE_FAILED, "write-failed", "The output file was not written.",                            \
      "Choose a path that you can write, or pass --force to replace a file.")                      \
    X(SIBLING_PLUGIN, "sibling-plugin", "A config sets rules of another config's plugin.",         \
      "Set the scoped name of each copy that should differ, or use --mode unified.")               \
    X(SECOND_INSTALL, "second-install", "A file would have found another install of a package.",   \
      "Remove one install, or make the file the root of its own project.")                         \
    X(SHADOWED_RULE, "shadowed-rule", "Another copy of a rule stays on.",                          \
      "Set the other copies too, or use --mode unified.")                                          \
    X(SCOPED_REFERENCE, "scoped-reference", "ESLint 8 does not understand a scoped name.",         \
      "Run ESLint on the config that eslint-resolve export writes.")                               \
    X(ESLINT_REFUSES, "eslint-refuses", "The file was read, but ESLint would refuse it.",          \
      "Save the file in the form that ESLint reads.")                                              \
    X(LOST_TEXT, "lost-text", "Part of a file has no effect, or not the one it seems to have.",    \
      "Remove the text, or rewrite it so that it takes effect.")                                   \
    X(NOT_EXPORTED, "not-exported", "Something cannot be carried into the flat config.",           \
      "Carry it over by hand, as the message describes.")                                          \
    X(ANCESTOR_CONFIG, "ancestor-config", "ESLint would also apply a config further up.",          \
      "Name the directory instead of the file, or set root to true.")                              \
    X(IGNORED_FILE, "ignored-file", "A path that was named holds nothing that ESLint would lint.", \
      "Run eslint-resolve why --file on it to see what would make it linted.")                     \
    X(BUILT_IN_RULES, "built-in-rules", "Core rules come from the built-in list of names.",        \
      "Install eslint in the project.")                                                            \
    X(SEVERAL_COPIES, "several-copies", "The map holds copies that ESLint 8 would merge.",         \
      "Compare with --mode eslint, or run eslint-resolve export.")                                 \
    X(INSTALL_PACKAGES, "install-packages", "The exported config needs more packages.",            \
      "Run the command that is shown.")                                                            \
    X(INEFFECTIVE_PATTERN, "ineffective-pattern", "A pattern cannot do what it seems to.",         \
      "Rewrite the pattern, or move it, as the message describes.")                                \
    X(OTHER_FORMAT, "other-format", "A config of the other format is in play.",                    \
      "Name the config that you mean, or delete the one that is not used.")                        \
    X(LINT_CRASH, "lint-crash", "ESLint crashes, hangs or exits while it lints a file.",           \
      "Upgrade or adapt the package at fault, or keep it away from these files.")                  \
    X(UNPARSABLE_FILE, "unparsable-file", "The config keeps ESLint from parsing a file.",          \
      "Give these files a parser and options that fit them, or ignore them.")                      \
    X(LOST_SETTING, "lost-setting", "Something later in the config undoes a setting.",             \
      "Keep both, as the message shows, or delete the setting.")                                   \
    X(REDUNDANT_SETTING, "redundant-setting", "A setting or a plugin changes nothing.",            \
      "Delete it.")                                                                                \
    X(UNUSED_WAIVER, "unused-waiver", "An eslint-resolve-ignore comment waives nothing.",          \
      "Delete the comment, or move it above the setting that it is for.")

#define CODE_ENUMERATOR(id, name, meaning, help) CODE_##id,
typedef enum { DIAGNOSTIC_CODES(CODE_ENUMERATOR) CODE_COUNT } Code;
#undef CODE_ENUMERATOR

const char *code_name(Code code);
const char *code_meaning(Code code);
const char *code_help(Code code);
