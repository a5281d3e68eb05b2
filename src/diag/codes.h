// The catalogue of diagnostic codes. A released code keeps its meaning; docs/diagnostics.md has an
// example of each.
#pragma once

#define DIAGNOSTIC_CODES(X)                                                                        \
    X(AMBIGUOUS_REFERENCE, "ambiguous-reference", "A name could mean more than one plugin.")       \
    X(UNKNOWN_SCOPE, "unknown-scope", "A scope names no config that is extended there.")           \
    X(UNKNOWN_PLUGIN, "unknown-plugin", "A reference names a plugin that is not in reach.")        \
    X(UNKNOWN_RULE, "unknown-rule", "A plugin, or ESLint, has no rule of this name.")              \
    X(UNKNOWN_ENVIRONMENT, "unknown-environment", "No environment has this name.")                 \
    X(UNKNOWN_PROCESSOR, "unknown-processor", "No processor has this name.")                       \
    X(UNKNOWN_PLUGIN_CONFIG, "unknown-plugin-config", "A plugin has no config of this name.")      \
    X(UNDECLARED_PLUGIN, "undeclared-plugin", "A plugin's config is used without the plugin.")     \
    X(PACKAGE_NOT_FOUND, "package-not-found", "A config, plugin or parser is not installed.")      \
    X(FILE_NOT_FOUND, "file-not-found", "A file is missing, or no config applies.")                \
    X(UNREADABLE_FILE, "unreadable-file", "A file or directory cannot be read.")                   \
    X(INVALID_EXPORTS, "invalid-exports", "A package's exports do not allow this request.")        \
    X(EXTENDS_CYCLE, "extends-cycle", "A config extends itself.")                                  \
    X(SYNTAX_ERROR, "syntax-error", "A file is not valid JSON or YAML.")                           \
    X(INVALID_CONFIG, "invalid-config", "A config has a key or value that ESLint refuses.")        \
    X(INVALID_OPTIONS, "invalid-options", "A rule's options do not fit its schema.")               \
    X(INVALID_COMMENT, "invalid-comment", "ESLint cannot read an inline config comment.")          \
    X(FLAT_CONFIG, "flat-config", "A flat config stands where an eslintrc config must.")           \
    X(EVALUATION_FAILED, "evaluation-failed", "A JavaScript config or plugin did not load.")       \
    X(PLUGIN_CONFLICT, "plugin-conflict", "ESLint 8 finds two installs of one plugin.")            \
    X(LIMIT_EXCEEDED, "limit-exceeded", "The input is past a limit of size or time.")              \
    X(WRITE_FAILED, "write-failed", "The output file was not written.")                            \
    X(SIBLING_PLUGIN, "sibling-plugin", "A config sets rules of another config's plugin.")         \
    X(SECOND_INSTALL, "second-install", "A file would have found another install of a package.")   \
    X(SHADOWED_RULE, "shadowed-rule", "Another copy of a rule stays on.")                          \
    X(SCOPED_REFERENCE, "scoped-reference", "ESLint 8 does not understand a scoped name.")         \
    X(ESLINT_REFUSES, "eslint-refuses", "The file was read, but ESLint would refuse it.")          \
    X(LOST_TEXT, "lost-text", "Part of a file has no effect, or not the one it seems to have.")    \
    X(NOT_EXPORTED, "not-exported", "Something cannot be carried into the flat config.")           \
    X(ANCESTOR_CONFIG, "ancestor-config", "ESLint would also apply a config further up.")          \
    X(IGNORED_FILE, "ignored-file", "A path that was named holds nothing that ESLint would lint.") \
    X(BUILT_IN_RULES, "built-in-rules", "Core rules come from the built-in list of names.")        \
    X(SEVERAL_COPIES, "several-copies", "The map holds copies that ESLint 8 would merge.")         \
    X(INSTALL_PACKAGES, "install-packages", "The exported config needs more packages.")

#define CODE_ENUMERATOR(id, name, meaning) CODE_##id,
typedef enum { DIAGNOSTIC_CODES(CODE_ENUMERATOR) CODE_COUNT } Code;
#undef CODE_ENUMERATOR

const char *code_name(Code code);
const char *code_meaning(Code code);
