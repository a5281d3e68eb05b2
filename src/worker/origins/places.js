// Encodes where a block, and each thing in it, was written.
"use strict";

const { isObject } = require("../objects.js");
const { stringsOf } = require("./blocks.js");
const { settingFinder } = require("./settings.js");

const MOST_STRAYS = 1000;

/**
 * @typedef {import("./origins.js").Attribution} Attribution
 * @typedef {import("./origins.js").Home} Home
 * @typedef {import("./literals.js").Literal} Literal
 * @typedef {import("./literals.js").Member} Member
 */

/**
 * The form that src/flat/origins.h describes.
 * @param {number} origin
 * @param {Partial<Member> | undefined} member
 * @param {string[]} [inner]
 * @returns {string}
 */
function place(origin, { key, value } = {}, inner = []) {
    const spans = [key ?? value, value].map((at) => (at ? `${at.start} ${at.end}` : "0 0"));
    return [origin, ...spans, inner.length, ...inner].join(" ");
}

/** @type {(value: any, literal: Literal | undefined, depth?: number) => string[]} */
function placesWithin(value, literal, depth = 0) {
    if (!isObject(value) || depth > 8 || (!literal?.members?.size && !literal?.items)) return [];
    if (Boolean(literal.items) !== Array.isArray(value) || (literal.items && literal.spreads))
        return [];
    return Object.keys(value).map((key, i) => {
        const member = literal.items ? { value: literal.items[i] } : literal.members?.get(key);
        return place(0, member, member ? placesWithin(value[key], member.value, depth + 1) : []);
    });
}

/** @type {(attribution: Attribution, home: Home, rules: any) => string[]} */
function placesOfSettings(attribution, home, rules) {
    const find = settingFinder(attribution, home, rules);
    return Object.keys(rules).map((id) => {
        const found = find(id);
        const member = found.literal?.members?.get(id);
        const inner = attribution.exports.isOwn(found.node)
            ? placesWithin(rules[id], member?.value)
            : [];
        return place(attribution.originOf(home, found), member, inner);
    });
}

/**
 * `extends` mixes the patterns of a block with those of the block that extends it.
 * @param {Attribution} attribution
 * @param {Home} home
 * @param {unknown[]} patterns
 * @param {Map<string, Literal>} written
 * @returns {string[]}
 */
function placesOfPatterns(attribution, home, patterns, written) {
    return Array.from(patterns, (pattern) => {
        if (Array.isArray(pattern))
            return place(0, {}, placesOfPatterns(attribution, home, pattern.map(String), written));
        if (typeof pattern !== "string") return place(0, {});
        if (written.has(pattern)) return place(0, { value: written.get(pattern) });
        for (const node of [home.node, ...attribution.own]) {
            const value = attribution.script(node).read().strings.get(pattern);
            if (value) return place(attribution.originOf(home, { node }), { value });
        }
        return place(0, {});
    });
}

/**
 * What is no block has no literal, so it is found by its position in the exported array.
 * @param {Attribution} attribution
 * @param {number} index
 * @returns {Literal | undefined}
 */
function elementAt(attribution, index) {
    const count = attribution.blocks.length - 1;
    const { arrays } = attribution.script(attribution.exports.root).read();
    const { items = [] } = arrays.at(-1) ?? {};
    const first = items.findIndex((item) => item.isSpread);
    const last = items.findLastIndex((item) => item.isSpread);
    if (first < 0) return items.length === count ? items[index] : undefined;
    const fromEnd = items.length - (count - index);
    return index < first ? items[index] : fromEnd > last ? items[fromEnd] : undefined;
}

/** @type {(attribution: Attribution, index: number) => string} */
function placesOf(attribution, index) {
    const block = attribution.blocks[index];
    const home = attribution.homes[index];
    const keys = isObject(block) && !Array.isArray(block) ? Object.keys(block) : [];
    const inner = keys.map((key) => {
        const value = block[key];
        const member = home.literal?.members?.get(key);
        if (key === "rules" && isObject(value))
            return place(0, member, placesOfSettings(attribution, home, value));
        if ((key !== "files" && key !== "ignores") || !Array.isArray(value))
            return place(0, member, placesWithin(value, member?.value));
        const written = new Map(stringsOf(member?.value).map((item) => [item.text, item]));
        return place(0, member, placesOfPatterns(attribution, home, value, written));
    });
    const isStray = !keys.length && home.node === attribution.exports.root && index < MOST_STRAYS;
    const value = home.literal ?? (isStray ? elementAt(attribution, index) : undefined);
    return place(attribution.originOf(home, home), { value }, inner);
}

module.exports = { placesOf };
