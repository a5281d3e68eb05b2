// Says why a rule or ESLint crashed.
"use strict";

const { inspect } = require("util");
const { ExitCall } = require("./trial-hooks.js");
const { fileNamed, portable } = require("../paths.js");

/** @typedef {import("./trial-eslint.js").Runner} Runner */
/** @typedef {import("./trial-eslint.js").Outcome} Outcome */
/** @typedef {{ cause: string, message: string, [detail: string]: unknown }} Failure */

// The methods that ESLint removed, from its guides to versions 9 and 10.
const REMOVED_METHODS = [
    "getAllComments getAncestors getComments getCommentsAfter getCommentsBefore getCommentsInside",
    "getDeclaredVariables getFirstToken getFirstTokens getJSDocComment getLastToken getLastTokens",
    "getNodeByRangeIndex getScope getSource getSourceLines getTokenAfter getTokenBefore getTokens",
    "getTokenByRangeStart getTokensAfter getTokensBefore getTokensBetween markVariableAsUsed",
    "getCwd getFilename getPhysicalFilename getSourceCode getTokenOrCommentAfter",
    "getTokenOrCommentBefore isSpaceBetweenTokens",
].flatMap((line) => line.split(" "));

const DATA_FILE = /\.(?:json[c5]?|md|markdown|s?css|less|ya?ml|toml|html?|graphql|gql)$/iu;

/** @type {(error: any) => string} without what ESLint adds, which the report says better */
function messageOf(error) {
    if (typeof error?.message !== "string") return inspect(error);
    const text = error.message
        .replace(/^Error while loading rule '.*?': /u, "")
        .split(/\nOccurred while linting|\nRequire stack|\n +at /u)[0];
    const kind = ["TypeError", "RangeError", "ReferenceError"].includes(error.name);
    return `${kind ? `${error.name}: ` : ""}${text.trim()}`.slice(0, 1000);
}

/** @type {(error: any) => { file: string, line: number }[]} innermost first */
function framesOf(error) {
    const frames = String(error?.stack).matchAll(
        /^ +at (?:async )?(?:.*? \()?(.+):(\d+):\d+\)?$/gmu,
    );
    return [...frames]
        .map(([, name, line]) => ({ file: portable(fileNamed(name)), line: Number(line) }))
        .filter(({ file }) => file);
}

/** @type {(cause: string, error: unknown) => Failure} */
const describe = (cause, error) => ({ cause, message: messageOf(error), stack: framesOf(error) });

/** @type {(config: any) => string | undefined} the language, unless it is JavaScript */
function otherLanguage(config) {
    for (const [key, plugin] of Object.entries(config?.plugins ?? {}))
        for (const [name, language] of Object.entries(Object(plugin).languages ?? {}))
            if (language === config.language && key !== "@") return `${key}/${name}`;
    return undefined;
}

/**
 * @param {string} rule
 * @param {import("./trial-hooks.js").RuleCrash} crash
 * @param {string} file
 * @param {any} config the file's
 * @returns {Failure}
 */
function describeRuleCrash(rule, { error, isAtStart, lacksTypes }, file, config) {
    const failure = { ...describe("crash", error), rule, isAtStart };
    if (error instanceof ExitCall) return { ...failure, cause: "exit" };
    const language = otherLanguage(config);
    if (language && rule.slice(0, rule.lastIndexOf("/")) !== language.replace(/\/[^/]*$/u, ""))
        return { ...failure, cause: "language", language };
    if (lacksTypes) return { ...failure, cause: "types" };
    if (!language && !config?.processor && DATA_FILE.test(file) && !rule.includes("/"))
        return { ...failure, cause: "language" };
    const method = /\b(\w+) is not a function/u.exec(failure.message)?.[1] ?? "";
    if (REMOVED_METHODS.includes(method)) return { ...failure, cause: "removed", method };
    return failure;
}

/**
 * @param {Runner} runner
 * @param {string} file
 * @param {Outcome} outcome
 * @returns {Promise<Failure[]>} one for each rule that crashed
 */
async function explainRuleCrashes(runner, file, { crashes }) {
    if (crashes.size === 0) return [];
    const config = await runner.configOf(file);
    return [...crashes].map(([rule, crash]) => describeRuleCrash(rule, crash, file, config));
}

/** @type {(error: any) => string | undefined} the rule that ESLint itself blames */
const ruleIn = (error) =>
    error?.ruleId ?? /(?:loading|for) rule '([^']+)'/u.exec(error?.message)?.[1];

/** @type {(error: any) => boolean} */
const isTimeout = (error) => error?.code === "ERR_SCRIPT_EXECUTION_TIMEOUT";

/**
 * @param {Outcome} outcome
 * @param {any} error what ESLint threw, outside any rule that the hooks guard
 * @returns {Failure}
 */
function explainStop({ hasBegun, running }, error) {
    if (isTimeout(error)) return { cause: "hang", message: "", rule: running };
    if (!hasBegun) return describe("refused", error);
    if (error instanceof ExitCall) return describe("exit", error);
    if (/\baddGlobals is not a function/u.test(error?.message))
        return describe("old-parser", error);
    return describe("crash", error);
}

module.exports = { DATA_FILE, explainRuleCrashes, explainStop, isTimeout, otherLanguage, ruleIn };
