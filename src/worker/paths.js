// Paths as Node spells them, and as the C side does: with forward slashes on every system.
"use strict";

const path = require("path");
const { fileURLToPath } = require("url");

// The made-up file from which the worker imports.
const IMPORTER = path.resolve("/eslint-resolve");

/** @type {(file: string) => string} */
const portable = path.sep === "/" ? (file) => file : (file) => file.replaceAll("\\", "/");

/** @type {(file: string) => string} */
const native = path.sep === "/" ? (file) => file : (file) => path.normalize(file);

/** @type {Map<string, string>} each import and each look at the stack asks again */
const filesByUrl = new Map();

/**
 * @param {string} url
 * @returns {string} "" if it cannot be a file's
 */
function fileAt(url) {
    try {
        return fileURLToPath(url);
    } catch {
        return "";
    }
}

/**
 * @param {string} name what a stack frame or the ES loader calls a script
 * @returns {string} its file; "" for Node's own scripts, the worker's, and code made from text
 */
function fileNamed(name) {
    if (!name.startsWith("file:")) return path.isAbsolute(name) && name !== IMPORTER ? name : "";
    let file = filesByUrl.get(name);
    if (file === undefined) filesByUrl.set(name, (file = fileAt(name)));
    return file;
}

module.exports = { IMPORTER, fileNamed, native, portable };
