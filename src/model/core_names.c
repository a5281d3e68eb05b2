#include "model/core_names.h"

// Every name has a space on each side. tests/published/core.test.js compares these with ESLint.
static const char recommended[] =
    " constructor-super for-direction getter-return no-async-promise-executor "
    "no-case-declarations no-class-assign no-compare-neg-zero no-cond-assign no-const-assign "
    "no-constant-condition no-control-regex no-debugger no-delete-var no-dupe-args "
    "no-dupe-class-members no-dupe-else-if no-dupe-keys no-duplicate-case no-empty "
    "no-empty-character-class no-empty-pattern no-ex-assign no-extra-boolean-cast no-extra-semi "
    "no-fallthrough no-func-assign no-global-assign no-import-assign no-inner-declarations "
    "no-invalid-regexp no-irregular-whitespace no-loss-of-precision "
    "no-misleading-character-class no-mixed-spaces-and-tabs no-new-symbol "
    "no-nonoctal-decimal-escape no-obj-calls no-octal no-prototype-builtins no-redeclare "
    "no-regex-spaces no-self-assign no-setter-return no-shadow-restricted-names "
    "no-sparse-arrays no-this-before-super no-undef no-unexpected-multiline no-unreachable "
    "no-unsafe-finally no-unsafe-negation no-unsafe-optional-chaining no-unused-labels "
    "no-unused-vars no-useless-backreference no-useless-catch no-useless-escape no-with "
    "require-yield use-isnan valid-typeof ";

static const char current[] =
    " accessor-pairs array-callback-return arrow-body-style block-scoped-var camelcase "
    "capitalized-comments class-methods-use-this complexity consistent-return consistent-this "
    "constructor-super curly default-case default-case-last default-param-last dot-notation "
    "eqeqeq for-direction func-name-matching func-names func-style getter-return "
    "grouped-accessor-pairs guard-for-in id-denylist id-length id-match init-declarations "
    "line-comment-position logical-assignment-operators max-classes-per-file max-depth "
    "max-lines max-lines-per-function max-nested-callbacks max-params max-statements "
    "multiline-comment-style new-cap no-alert no-array-constructor no-async-promise-executor "
    "no-await-in-loop no-bitwise no-caller no-case-declarations no-class-assign "
    "no-compare-neg-zero no-cond-assign no-console no-const-assign "
    "no-constant-binary-expression no-constant-condition no-constructor-return no-continue "
    "no-control-regex no-debugger no-delete-var no-div-regex no-dupe-args no-dupe-class-members "
    "no-dupe-else-if no-dupe-keys no-duplicate-case no-duplicate-imports no-else-return "
    "no-empty no-empty-character-class no-empty-function no-empty-pattern no-empty-static-block "
    "no-eq-null no-eval no-ex-assign no-extend-native no-extra-bind no-extra-boolean-cast "
    "no-extra-label no-fallthrough no-func-assign no-global-assign no-implicit-coercion "
    "no-implicit-globals no-implied-eval no-import-assign no-inline-comments "
    "no-inner-declarations no-invalid-regexp no-invalid-this no-irregular-whitespace "
    "no-iterator no-label-var no-labels no-lone-blocks no-lonely-if no-loop-func "
    "no-loss-of-precision no-magic-numbers no-misleading-character-class no-multi-assign "
    "no-multi-str no-negated-condition no-nested-ternary no-new no-new-func "
    "no-new-native-nonconstructor no-new-symbol no-new-wrappers no-nonoctal-decimal-escape "
    "no-obj-calls no-object-constructor no-octal no-octal-escape no-param-reassign no-plusplus "
    "no-promise-executor-return no-proto no-prototype-builtins no-redeclare no-regex-spaces "
    "no-restricted-exports no-restricted-globals no-restricted-imports no-restricted-properties "
    "no-restricted-syntax no-return-assign no-script-url no-self-assign no-self-compare "
    "no-sequences no-setter-return no-shadow no-shadow-restricted-names no-sparse-arrays "
    "no-template-curly-in-string no-ternary no-this-before-super no-throw-literal no-undef "
    "no-undef-init no-undefined no-underscore-dangle no-unexpected-multiline "
    "no-unmodified-loop-condition no-unneeded-ternary no-unreachable no-unreachable-loop "
    "no-unsafe-finally no-unsafe-negation no-unsafe-optional-chaining no-unused-expressions "
    "no-unused-labels no-unused-private-class-members no-unused-vars no-use-before-define "
    "no-useless-backreference no-useless-call no-useless-catch no-useless-computed-key "
    "no-useless-concat no-useless-constructor no-useless-escape no-useless-rename "
    "no-useless-return no-var no-void no-warning-comments no-with object-shorthand one-var "
    "operator-assignment prefer-arrow-callback prefer-const prefer-destructuring "
    "prefer-exponentiation-operator prefer-named-capture-group prefer-numeric-literals "
    "prefer-object-has-own prefer-object-spread prefer-promise-reject-errors "
    "prefer-regex-literals prefer-rest-params prefer-spread prefer-template radix "
    "require-atomic-updates require-await require-unicode-regexp require-yield sort-imports "
    "sort-keys sort-vars strict symbol-description unicode-bom use-isnan valid-typeof "
    "vars-on-top yoda ";

static const char deprecated[] =
    " array-bracket-newline array-bracket-spacing array-element-newline arrow-parens "
    "arrow-spacing block-spacing brace-style callback-return comma-dangle comma-spacing "
    "comma-style computed-property-spacing dot-location eol-last func-call-spacing "
    "function-call-argument-newline function-paren-newline generator-star-spacing "
    "global-require handle-callback-err id-blacklist implicit-arrow-linebreak indent "
    "indent-legacy jsx-quotes key-spacing keyword-spacing linebreak-style lines-around-comment "
    "lines-around-directive lines-between-class-members max-len max-statements-per-line "
    "multiline-ternary new-parens newline-after-var newline-before-return "
    "newline-per-chained-call no-buffer-constructor no-catch-shadow no-confusing-arrow "
    "no-extra-parens no-extra-semi no-floating-decimal no-mixed-operators no-mixed-requires "
    "no-mixed-spaces-and-tabs no-multi-spaces no-multiple-empty-lines no-native-reassign "
    "no-negated-in-lhs no-new-object no-new-require no-path-concat no-process-env "
    "no-process-exit no-restricted-modules no-return-await no-spaced-func no-sync no-tabs "
    "no-trailing-spaces no-whitespace-before-property nonblock-statement-body-position "
    "object-curly-newline object-curly-spacing object-property-newline "
    "one-var-declaration-per-line operator-linebreak padded-blocks "
    "padding-line-between-statements prefer-reflect quote-props quotes require-jsdoc "
    "rest-spread-spacing semi semi-spacing semi-style space-before-blocks "
    "space-before-function-paren space-in-parens space-infix-ops space-unary-ops spaced-comment "
    "switch-colon-spacing template-curly-spacing template-tag-spacing valid-jsdoc wrap-iife "
    "wrap-regex yield-star-spacing ";

Strings core_names(Arena *arena, CoreSet set) {
    if (set == CORE_RECOMMENDED)
        return str_split(arena, recommended, ' ');
    if (set == CORE_CURRENT)
        return str_split(arena, current, ' ');
    return str_split(arena, str_concat(arena, current, deprecated, ""), ' ');
}

static bool lists(const char *list, const char *name) {
    for (const char *at = list; *name && (at = strstr(at + 1, name));)
        if (at[-1] == ' ' && at[strlen(name)] == ' ')
            return true;
    return false;
}

bool core_names_have(const char *name) {
    return !strchr(name, ' ') && (lists(current, name) || lists(deprecated, name));
}

bool core_name_removed_in_9(const char *name) {
    return str_eq(name, "require-jsdoc") || str_eq(name, "valid-jsdoc");
}
