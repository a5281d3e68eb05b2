// Paths as Node spells them, and as the C side does: with forward slashes on every system.
"use strict";

const path = require("path");
const { fileURLToPath } = require("url");

/** @type {(file: string) => string} */
const portable = path.sep === "/" ? (file) => file : (file) => file.replaceAll("\\", "/");

/** @type {(file: string) => string} */
const native = path.sep === "/" ? (file) => file : (file) => path.normalize(file);

/**
 * @param {string} name what a stack frame or the ES loader calls a script
 * @returns {string} its file; "" for Node's own scripts, the worker's, and code made from text
 */
function fileNamed(name) {
    if (!name.startsWith("file:")) return path.isAbsolute(name) ? name : "";
    try {
        return fileURLToPath(name);
    } catch {
        return "";
    }
}

module.exports = { fileNamed, native, portable };
