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
        hasLanguageDefaults: config.includes("defaultLanguageOptions"),
        normalisesLanguages: config.includes("normalizeLanguageOptions"),
        allowsNoExport: config.includes("emptyConfig"),
        hasInlineReports: config.includes("reportUnusedInlineConfigs"),
        mergesRuleDefaults: config.includes("defaultOptions"),
        checksRuleLanguages: config.includes("doesRuleSupportLanguage"),
        printsArrays: !hasLanguages || config.includes("isArray(languageOptions)"),
        callsToJson: !hasLanguages || config.includes("value.toJSON"),
        printsRulesEarly: config.includes("...otherKeys"),
        printsYear: javascript.includes("normalizeLanguageOptions"),
        addsGlobals: !command.includes("Object.keys(languageOptions).length"),
    };
}

/**
 * How a release loads a config in TypeScript.
 * @param {string} eslint its directory
 * @returns {{ oldest: number[], unwrapsDefault: (version: string) => boolean }} the major and minor
 *     version of the oldest jiti that it takes, and whether it leaves jiti's `interopDefault` on
 */
function jitiTraitsOf(eslint) {
    const loader =
        textOf(() => path.join(eslint, "lib/config/config-loader.js")) ||
        textOf(() => path.join(eslint, "lib/eslint/eslint.js"));
    let oldest = [2, 0];
    if (loader.includes("jitiModule.default")) oldest = [1, 21];
    if (loader.includes("jitiMinor < 2")) oldest = [2, 2];
    /** @type {(version: string) => boolean} */
    const unwrapsDefault = (version) =>
        !loader.includes("interopDefault: false") &&
        !(loader.includes("interopDefault = false") && version.startsWith("2.1."));
    return { oldest, unwrapsDefault };
}

module.exports = { jitiTraitsOf, traitsOf };
