// The JavaScript API: each function runs the binary once, and gives its JSON document.
"use strict";

const { execFile } = require("node:child_process");
const { binaryPath } = require("./binary.js");

/** @typedef {typeof import("./index")} Api */
/** @typedef {import("./index").ProcessOptions & { config?: string }} Options */

/**
 * `maxWarnings: 0` is --max-warnings=0. True is a switch, a list repeats the flag, and an object is
 * passed as JSON.
 * @param {[string, unknown]} option
 * @returns {string[]}
 */
function flagsOf([key, value]) {
    if (Array.isArray(value)) return value.flatMap((item) => flagsOf([key, item]));
    if (value === undefined || value === false) return [];
    const words = key.replace(/[A-Z]/gu, (letter) => `-${letter.toLowerCase()}`);
    const flag = key === "extraConfig" ? "--config" : `--${words}`;
    if (value === true) return [flag];
    return [`${flag}=${typeof value === "object" ? JSON.stringify(value) : value}`];
}

/**
 * @param {string[]} command
 * @param {(string | undefined)[]} words What follows the options, so that no word is taken for one.
 * @param {Options} options
 * @returns {Promise<{ stdout: string, failure: Error | null }>}
 */
function run(command, words, { cwd, processEnv: env, signal, config, ...flags }) {
    const args = [...command, ...Object.entries(flags).flatMap(flagsOf), "--format=json", "--"];
    for (const word of [...words, config]) if (word !== undefined) args.push(word);
    const options = { cwd, env, signal, maxBuffer: Infinity, windowsHide: true };
    return new Promise((resolve, reject) => {
        execFile(binaryPath(), args, options, (error, stdout, stderr) => {
            // Without an exit status it did not start, was killed, or was aborted.
            const status = error ? error.code : 0;
            if (typeof status !== "number") return reject(error);
            const failure = error && new Error(stderr.trim() || error.message);
            resolve({
                stdout,
                failure: failure && Object.assign(failure, { code: "ESLR_FAILED", status }),
            });
        });
    });
}

/**
 * A document comes with any exit status, and says itself what went wrong.
 * @param {string[]} command
 * @param {(string | undefined)[]} words
 * @param {Options} [options]
 */
async function ask(command, words, options = {}) {
    const { stdout, failure } = await run(command, words, options);
    if (failure && !stdout) throw failure;
    return stdout.trim() === "undefined" ? undefined : JSON.parse(stdout);
}

/** @type {Api["resolve"]} */
const resolve = (options) => ask([], [], options);

/** @type {Api["printConfig"]} */
const printConfig = (file, options) => ask([`--print-config=${file}`], [], options);

/** @type {Api["tree"]} */
const tree = (options) => ask(["tree"], [], options);

/** @type {Api["why"]} */
const why = (rule, options) => ask(["why"], [rule], options);

/** @type {Api["whyFile"]} */
const whyFile = (file, options) => ask(["why", `--file=${file}`], [], options);

/** @type {Api["diff"]} */
const diff = (before, after, options) => ask(["diff"], [before, after], options);

/** @type {Api["diffFiles"]} */
const diffFiles = (before, after, options) =>
    ask(["diff", "--all-files"], [before, after], options);

/** @type {Api["check"]} */
const check = (paths = [], options = {}) => ask(["check"], [paths].flat(), options);

/** @type {Api["doctor"]} */
const doctor = (paths = [], options = {}) => {
    // The word `doctor` alone would mean a folder of that name, if one holds a config.
    const words = [paths].flat();
    return ask(["doctor"], words.length ? words : ["."], options);
};

/** @type {Api["exportConfig"]} */
const exportConfig = (options) => ask(["export"], [], options);

/** @type {Api["migrate"]} */
const migrate = (directory = ".", options = {}) => ask(["migrate"], [directory], options);

module.exports = {
    binaryPath,
    check,
    diff,
    diffFiles,
    doctor,
    exportConfig,
    migrate,
    printConfig,
    resolve,
    tree,
    why,
    whyFile,
};
