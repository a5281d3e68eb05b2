// What can still be seen after a config has thrown: the text of its files, and their imports.
"use strict";

const { readFileSync } = require("fs");
const path = require("path");
const { moduleGraph } = require("../modules.js");
const tracker = require("../watch/tracker.js");
const { defaultOf } = require("./presets.js");

/**
 * @typedef {import("../failure.js").Place} Place
 *
 * @typedef {object} Scene
 * @property {any} error
 * @property {string} message
 * @property {Place[]} places those of the stack, innermost first
 * @property {Place | undefined} own the innermost that is in a file of the user's
 * @property {import("../modules.js").GraphNode[]} graph
 *
 * @typedef {{ kind: string } & Record<string, unknown>} Slip as src/host/slips.c words it
 */

/** @type {(file: string) => string} */
const textOf = (file) => tracker.quietly(() => readFileSync(file, "utf8"));

/**
 * @param {string} file
 * @param {RegExp} parts matches the parts of it to look in
 * @returns {string[]} the one-word strings that are written there
 */
function stringsIn(file, parts = /.+/gsu) {
    const text = (textOf(file).match(parts) ?? []).join("\n");
    return [...text.matchAll(/(["'`])([\w@:./-]+)\1/gu)].map((match) => match[2]);
}

/**
 * @param {any} error
 * @param {Place[]} places
 * @returns {Scene}
 */
const sceneOf = (error, places) => ({
    error,
    message: String(error?.message),
    places,
    own: places.find(({ file }) => !tracker.packageOf(file)),
    graph: moduleGraph(),
});

const IMPORT = /\bimport\s+(\*\s*as\s+)?([\w$]+)\s*(?:,\s*\{[^}]*\}\s*)?from\s*["']([^"']+)["']/gu;
const REQUIRE = /\b(?:const|let|var)\s+([\w$]+)\s*=\s*require\(["']([^"']+)["']\)\s*(?:;|$)/gmu;

/**
 * @param {Scene} scene
 * @param {string} file
 * @returns {Map<string, any>} the value of each variable that stands for a module in that file
 */
function importsOf({ graph }, file) {
    const requests = graph.find((node) => node.file === file)?.requests;
    const text = textOf(file);
    const values = new Map();
    for (const [, isWhole, name, request] of text.matchAll(IMPORT)) {
        const node = requests?.get(request);
        const isEsModule = node?.exports?.[Symbol.toStringTag] === "Module";
        if (node && isEsModule && !isWhole) values.set(name, defaultOf(node.exports));
        else if (node && (isEsModule || !isWhole)) values.set(name, node.exports);
    }
    for (const [, name, request] of text.matchAll(REQUIRE))
        if (requests?.has(request)) values.set(name, requests.get(request)?.exports);
    return values;
}

/** @type {(file: string) => { name: string, label: string }} */
function packageAt(file) {
    const home = tracker.packageOf(file);
    if (!home) return { name: path.basename(file), label: "this project" };
    const { name, version } = JSON.parse(textOf(path.join(home, "package.json")));
    return { name, label: `${name} ${version}` };
}

module.exports = { importsOf, packageAt, sceneOf, stringsIn, textOf };
