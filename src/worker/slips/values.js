// The user's own code spreads what is no array, or reads a config that a package does not have.
"use strict";

const { isObject } = require("../objects.js");
const { accessOf, read } = require("./presets.js");
const { importsOf, textOf } = require("./scene.js");

/** @typedef {import("./scene.js").Scene} Scene */
/** @typedef {import("./scene.js").Slip} Slip */
/** @typedef {{ expression: string, isSpread: boolean, value: any, slip?: Slip }} Reading */

const NOT_ITERABLE = /is not iterable|Spread syntax requires|non-callable @@iterator/u;
const UNDEFINED = /^Cannot read properties of undefined|\bundefined\b|non-object/u;
// A variable and its members, unless they are called: `...a.b["c"]`.
const CHAIN = /(\.\.\.\s*)?(?<![\w$"'/-])([\w$]+)((?:\.[\w$]+|\[["'][^"']+["']\])*)(?![\w$(.[?])/gu;

/**
 * @param {string} variable
 * @param {any} start its value
 * @param {string[]} keys
 * @returns {{ value: any, slip?: Slip }} with a slip if one of the keys is missing
 */
function follow(variable, start, keys) {
    let value = start;
    for (const [i, name] of keys.entries()) {
        if (!isObject(value) && typeof value !== "function") return { value: undefined };
        if (read(value, name) === undefined) {
            const owner = variable + accessOf(keys.slice(0, i));
            const isInDefault = read(read(value, "default"), name) !== undefined;
            const kind = isInDefault ? "member-of-default" : "no-such-member";
            const names = Object.keys(value).map((key) => `"${key}"`);
            return { value: undefined, slip: { kind, owner, name, names } };
        }
        value = read(value, name);
    }
    return { value };
}

/**
 * @param {Scene} scene
 * @param {import("../failure.js").Place} place
 * @param {number} lines how many to look at
 * @returns {Reading[]} what the code from that line on reads of its imports
 */
function readingsAt(scene, { file, line }, lines) {
    const imports = importsOf(scene, file);
    const code = textOf(file)
        .split("\n")
        .slice(line - 1, line - 1 + lines)
        .filter((text) => !/^\s*(?:\/[/*]|\*)/u.test(text));
    return [...code.join("\n").matchAll(CHAIN)].flatMap(([, dots, variable, members]) => {
        if (imports.get(variable) === undefined) return [];
        const keys = [...members.matchAll(/\.([\w$]+)|["']([^"']+)["']/gu)].map(
            (m) => m[1] ?? m[2],
        );
        const found = follow(variable, imports.get(variable), keys);
        return [{ expression: variable + members, isSpread: Boolean(dots), ...found }];
    });
}

/**
 * Node blames a spread among a call's arguments on the call, and does not say which it was.
 * @param {Scene} scene
 * @param {import("../failure.js").Place} place
 * @returns {Slip | undefined}
 */
function spreadSlip(scene, place) {
    const named = /^(.+) is not iterable$/u.exec(scene.message)?.[1];
    /** @type {(text: string) => string} Node writes a["b"] as a.b */
    const dotted = (text) => text.replace(/\[["']([^"']+)["']\]/gu, ".$1");
    const spreads = readingsAt(scene, place, named ? 1 : Infinity).filter(
        ({ expression, isSpread, value }) =>
            isSpread &&
            !value?.[Symbol.iterator] &&
            (named
                ? dotted(expression) === named
                : !/\.(?:rules|globals)$|^globals\./u.test(expression)),
    );
    if (spreads.length === 0) {
        const isSpread = !named || textOf(place.file).split("\n")[place.line - 1].includes("...");
        return isSpread ? { kind: "unknown-spread" } : undefined;
    }
    const [{ expression, value, slip }] = spreads;
    if (slip) return slip;
    if (typeof value === "function") return { kind: "function-spread", expression };
    if (typeof value?.then === "function") return { kind: "promise-spread", expression };
    return { kind: "object-spread", expression };
}

/**
 * @param {Scene} scene
 * @param {boolean} isFromHelper whether defineConfig() or the like refused what the user gave it
 * @returns {Slip | undefined}
 */
function valueSlip(scene, isFromHelper) {
    const { own, places, message } = scene;
    if (!own || (own !== places[0] && !isFromHelper)) return undefined;
    if (NOT_ITERABLE.test(message)) return spreadSlip(scene, own);
    if (!UNDEFINED.test(message)) return undefined;
    const readings = readingsAt(scene, own, isFromHelper ? Infinity : 1);
    return readings.find(({ slip, isSpread }) => slip && !(isFromHelper && isSpread))?.slip;
}

module.exports = { valueSlip };
