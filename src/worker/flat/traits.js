// What an earlier release of ESLint 9 or 10 does. Its features came one minor version at a time, some
// through its dependencies, so they are read off the code that is installed.
"use strict";

const { readFileSync } = require("fs");
const path = require("path");
const { resolveFrom } = require("../modules.js");

/** @type {(find: () => string) => string} "" for a file that this release lacks */
function textOf(find) {
    try {
        return readFileSync(find(), "utf8");
    } catch {
        return "";
    }
}

/**
 * @param {string} eslint its directory
 * @returns {Record<string, boolean>} by the names in src/flat/policy.c
 */
function traitsOf(eslint) {
    /** @type {(...names: string[]) => string} */
    const own = (...names) => names.map((n) => textOf(() => path.join(eslint, "lib", n))).join("");
    const config = own(
        "config/config.js",
        "config/flat-config-schema.js",
        "config/config-loader.js",
    );
    const javascript = own("languages/js/index.js");
    const array = textOf(() => resolveFrom(eslint, "@eslint/config-array"));
    const command = own("cli.js", "shared/translate-cli-options.js");
    const hasLanguages = config.includes("languageSchema");
    return {
        hasMinimatch10: /"minimatch": "\^10\./u.test(own("../package.json")),
        stripsDotSlash: array.includes("function normalizePattern"),
        escapesOnWindows: array.includes("allowWindowsEscape"),
        loneStarSelects: !array.includes("/^\\*$|"),
        negationSelects: !array.includes("|^!|"),
        joinsAlternatives: !array.includes("element.every("),
        hasBasePath: array.includes("config.basePath"),
        keepsKeyOrder: array.includes("...matchingConfigIndices.map("),
        hasLanguages,
        allowsNoExport: config.includes("emptyConfig"),
        hasInlineReports: config.includes("reportUnusedInlineConfigs"),
        mergesRuleDefaults: config.includes("defaultOptions"),
        checksRuleLanguages: config.includes("doesRuleSupportLanguage"),
        printsArrays: !hasLanguages || config.includes("isArray(languageOptions)"),
        printsYear: javascript.includes("normalizeLanguageOptions"),
        addsGlobals: !command.includes("Object.keys(languageOptions).length"),
    };
}

module.exports = { traitsOf };
