// Paths as Node spells them, and as the C side does: with forward slashes on every system.
"use strict";

const path = require("path");
const { fileURLToPath } = require("url");

// The made-up file from which the worker imports.
const IMPORTER = path.resolve("/eslint-resolve");

/** @type {(file: string) => string} */
function portable(file) {
    if (path.sep === "/") return file;
    return file.replaceAll("\\", "/");
}

/** @type {(file: string) => string} */
function native(file) {
    if (path.sep === "/") return file;
    return path.normalize(file);
}

/** @type {Map<string, string>} kept because each import and each look at the stack asks again */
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
    if (name === IMPORTER) return "";
    if (!name.startsWith("file:")) return path.isAbsolute(name) ? name : "";
    let file = filesByUrl.get(name);
    if (file === undefined) {
        file = fileAt(name);
        filesByUrl.set(name, file);
    }
    return file;
}

module.exports = { IMPORTER, fileNamed, native, portable };
