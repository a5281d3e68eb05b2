// The steps of the trial of `doctor`, which src/doctor/trial.c asks for one at a time.
"use strict";

const { explainRuleCrashes, explainStop, isTimeout, ruleIn } = require("./trial-crashes.js");
const { tryCures } = require("./trial-cures.js");
const { Runner } = require("./trial-eslint.js");
const { explainParseError, parserOptionsOf } = require("./trial-parsing.js");
const { areIncluded } = require("./trial-tsconfig.js");
const { native } = require("../paths.js");
const wire = require("../wire.js");

/**
 * @typedef {object} Step
 * @property {import("./trial-eslint.js").Setup} [setup] in the first step of a process
 * @property {number} deadline in milliseconds from when the step was sent
 * @property {string} [file] to lint
 * @property {boolean} [parsesOnly] no rule is to be run on it
 * @property {string} parser the package or the name of its parser; "" if the config sets none
 * @property {string[]} [files] to say of each whether a tsconfig includes it
 * @property {string} [parserFile]
 * @property {Record<string, string[]>} [crashed] the rules to try cures on, by file
 */

/** @type {Runner} */
let runner;

/**
 * Some crashes of a rule happen in ESLint's own code. The file is then linted without that rule.
 * @param {string} file
 * @param {string[] | undefined} only
 * @returns {Promise<import("./trial-eslint.js").Outcome>}
 */
async function lintPastCrashes(file, only) {
    let outcome = await runner.lint(file, { only });
    const crashes = new Map(outcome.crashes);
    /** @type {Record<string, string>} */
    const rules = {};
    while (outcome.stop && outcome.hasBegun && !isTimeout(outcome.stop.error)) {
        const { error } = outcome.stop;
        const rule = ruleIn(error);
        if (!rule || rule in rules) break;
        rules[rule] = "off";
        crashes.set(rule, { error, isAtStart: false, lacksTypes: false });
        outcome = await runner.lint(file, { only, change: { rules: { ...rules } } });
        for (const [id, crash] of outcome.crashes) crashes.set(id, crash);
    }
    return { ...outcome, crashes };
}

/**
 * @param {string} file
 * @param {Step} step
 * @returns {Promise<object>} whether ESLint parsed it, what failed, and its own syntax error
 */
async function tryFile(file, { parsesOnly, parser }) {
    const outcome = await lintPastCrashes(file, parsesOnly ? [] : undefined);
    const { stop, fatal, hasBegun } = outcome;
    const failures = await explainRuleCrashes(runner, file, outcome);
    if (stop) failures.push(explainStop(outcome, stop.error));
    if (!fatal) return { isParsed: Boolean(hasBegun), failures };
    const config = await runner.configOf(file);
    const failure = await explainParseError({ runner, file, parser, config, fatal });
    if (failure) return { failures: [...failures, failure] };
    const [message] = fatal.message.replace(/^Parsing error: /u, "").split("\n");
    return { failures, syntaxError: { message, line: fatal.line } };
}

const jobs = {
    /** @type {(directory: string, detail: string) => Promise<string>} */
    async trial(_directory, detail) {
        /** @type {Step} */
        const step = JSON.parse(detail);
        // The first step was sent when the process started, which is where this clock starts.
        const sentAt = step.setup ? 0 : performance.now();
        if (step.setup) {
            runner = new Runner(step.setup);
            await runner.loadConfigs();
        }
        runner.deadline = sentAt + step.deadline;
        if (step.crashed) return wire.encode(await tryCures(runner, step.crashed));
        if (!step.files) return wire.encode(await tryFile(native(String(step.file)), step));
        const files = step.files.map(native);
        const options = parserOptionsOf(await runner.configOf(files[0]));
        return wire.encode(areIncluded(files, options, native(step.parserFile ?? "")));
    },
};

module.exports = { jobs };
