// @rushstack/eslint-patch changes the running ESLint, and throws when it finds none. No ESLint runs
// here, so the patch is left out wherever it would have worked.
"use strict";

const { readFileSync } = require("fs");
const path = require("path");
const { portable } = require("../paths.js");

const PATCH_FILE = /\/@rushstack\/eslint-patch\/(?:.*\/)?([\w-]+)\.js$/u;
const FLAT_CONFIG = /eslint\.config\.[cm]?js$/iu;
const FLAT_COMPAT = /[\\/]@eslint[\\/]eslintrc[\\/]/u;

/** @type {{ major: number | undefined } | undefined} set while a flat config loads */
let flat;

/**
 * @template T
 * @param {number | undefined} major the version of the project's ESLint, if it has one
 * @param {() => Promise<T>} load
 * @returns {Promise<T>}
 */
async function whileLoadingFlatConfig(major, load) {
    flat = { major };
    try {
        return await load();
    } finally {
        flat = undefined;
    }
}

/** @type {(file: string) => string} the part of the patch that looks for ESLint */
function searchCodeOf(file) {
    for (const name of ["_patch-base.js", "lib/_patch-base.js", path.basename(file)]) {
        try {
            return readFileSync(path.join(path.dirname(file), name), "utf8");
        } catch {
            // Each version of the patch keeps it in one of these.
        }
    }
    return "";
}

/** @returns {boolean} */
function isInsideFlatCompat() {
    const { stackTraceLimit } = Error;
    Error.stackTraceLimit = Infinity;
    const { stack } = new Error();
    Error.stackTraceLimit = stackTraceLimit;
    return FLAT_COMPAT.test(String(stack));
}

/** @type {(module: any) => boolean} whether a chain of `require` leads to it from a flat config */
function isRequiredByConfig(module) {
    for (let at = module; at; at = at.parent) if (FLAT_CONFIG.test(at.filename)) return true;
    return false;
}

/**
 * @param {any} module one that is about to load
 * @param {string} file
 * @returns {string | undefined} the patch's name, if the module is one that must not run
 */
function patchToSkip(module, file) {
    const name = PATCH_FILE.exec(portable(file))?.[1];
    if (!name || !flat) return name;
    const code = searchCodeOf(file);
    const findsEslint =
        isInsideFlatCompat() || (code.includes("FLAT_CONFIG_REGEX") && isRequiredByConfig(module));
    if (!findsEslint) return undefined;
    const newest = Number(/(?:MAJOR_VERSION|MajorVersion) <= (\d+)/u.exec(code)?.[1]);
    if (Number(flat.major) > newest)
        throw new Error(`@rushstack/eslint-patch refuses every ESLint after version ${newest}.`);
    return name;
}

module.exports = { patchToSkip, whileLoadingFlatConfig };
