// Tries the known cures on rules that crashed. This comes after all the samples, because a cured
// rule can fill a cache in its plugin, and then no longer crashes on other files.
"use strict";

const path = require("path");
const { findFromAny } = require("./trial-eslint.js");
const { requireFile } = require("../modules.js");
const { native, portable } = require("../paths.js");

/** @typedef {import("./trial-eslint.js").Runner} Runner */

/**
 * @typedef {object} Cures what was learnt about one rule
 * @property {"cures" | "fails" | "missing"} [fixup] what `fixupPluginRules` did
 * @property {string} [compat] the entry file of the package that it came from
 * @property {string} [reactVersion] a value of that setting with which the rule runs
 */

/**
 * eslint-plugin-react looks for React only when its version is "detect", and that code crashes.
 * @param {Runner} runner
 * @param {string} file
 * @param {string[]} only the rules
 * @param {Record<string, Cures>} results by rule
 */
async function tryReactVersion(runner, file, only, results) {
    if ((await runner.configOf(file))?.settings?.react?.version !== "detect") return;
    const manifest = findFromAny([path.dirname(file)], "react/package.json");
    const version = manifest ? String(requireFile(manifest).version) : "19.0";
    const change = { settings: { react: { version } } };
    const { crashes, stop, fatal } = await runner.lint(file, { only, change });
    for (const rule of only)
        if (!stop && !fatal && !crashes.has(rule)) results[rule].reactVersion = version;
}

/**
 * @param {Runner} runner
 * @param {string} file
 * @param {string[]} only the rules
 * @param {Record<string, Cures>} results by rule
 */
async function tryFixup(runner, file, only, results) {
    if (!runner.setup.isFlat) return;
    // A copy beside the ESLint of --eslint is the one that was installed for it.
    const entry = findFromAny(
        [runner.directory, process.cwd(), path.dirname(file)],
        "@eslint/compat",
    );
    if (!entry) {
        for (const rule of only) results[rule].fixup = "missing";
        return;
    }
    /** @type {(rule: any) => any} */
    const adapt = (rule) => requireFile(entry).fixupPluginRules({ rules: { rule } }).rules.rule;
    const { crashes, stop, fatal } = await runner.lint(file, { only, adapt });
    if (stop || fatal) return;
    for (const rule of only) {
        results[rule].compat = portable(entry);
        results[rule].fixup = crashes.has(rule) ? "fails" : "cures";
    }
}

/**
 * @param {Runner} runner
 * @param {Record<string, string[]>} crashed the rules that crashed on each file
 * @returns {Promise<Record<string, Cures>>} by rule
 */
async function tryCures(runner, crashed) {
    const results = Object.fromEntries(
        Object.values(crashed)
            .flat()
            .map((rule) => [rule, {}]),
    );
    for (const attempt of [tryReactVersion, tryFixup])
        for (const [file, rules] of Object.entries(crashed))
            await attempt(runner, native(file), rules, results);
    return results;
}

module.exports = { tryCures };
