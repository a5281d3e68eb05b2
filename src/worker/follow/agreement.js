// Holds what the code seems to say against the values that it really made.
"use strict";

const { isObject } = require("../objects.js");
const { itemsOf, lastParts, partsOf, valueAmong } = require("./members.js");
const { isList, isRecord } = require("./outcome.js");

const MOST_DEPTH = 6;
const MOST_COMPARED = 100;

const AGREES = 1;
const UNSEEN = 0;
const DIFFERS = -1;

/**
 * @typedef {import("./follower.js").Follower} Follower
 * @typedef {import("./outcome.js").Outcome} Outcome
 */

/** @type {(answers: number[]) => number} for a whole, given those for its members */
const together = (answers) => (answers.includes(DIFFERS) ? DIFFERS : AGREES);

/** @type {(a: any, b: any, depth: number) => number} a copy counts as the same */
function compareValues(a, b, depth) {
    if (Object.is(a, b)) return AGREES;
    if (!isObject(a) || !isObject(b) || Array.isArray(a) !== Array.isArray(b)) return DIFFERS;
    const keys = Object.keys(a);
    if (keys.length !== Object.keys(b).length) return DIFFERS;
    // A plugin's rules may load when they are read.
    if (depth >= MOST_DEPTH || keys.length > MOST_COMPARED || keys.includes("rules")) return UNSEEN;
    return together(keys.map((key) => compareValues(a[key], b[key], depth + 1)));
}

/** @type {(follower: Follower, value: any, outcome: Outcome, depth: number) => number} */
function compare(follower, value, outcome, depth) {
    if (outcome.kind === "unknown" || outcome.kind === "module") return UNSEEN;
    if (outcome.kind === "value") return compareValues(value, outcome.value, depth);
    if (isList(outcome)) {
        if (!Array.isArray(value)) return DIFFERS;
        const items = itemsOf(follower, outcome);
        if (depth >= MOST_DEPTH || items.some((item) => item.isUncertain)) return UNSEEN;
        if (items.length !== value.length) return DIFFERS;
        return together(items.map((item, i) => compare(follower, value[i], item, depth + 1)));
    }
    if (!isRecord(outcome)) return typeof value === "function" ? UNSEEN : DIFFERS;
    if (!isObject(value) || Array.isArray(value)) return DIFFERS;
    const parts = partsOf(follower, outcome);
    const keys = Object.keys(value);
    if (parts.some(({ name, isUncertain }) => name && !isUncertain && !(name in value)))
        return DIFFERS;
    if (depth >= MOST_DEPTH || keys.length > MOST_COMPARED || keys.includes("rules")) return UNSEEN;
    return together(
        keys.map((key) => {
            if (lastParts(parts, key).length === 0) return DIFFERS;
            return agreement(follower, value[key], valueAmong(follower, parts, key), depth + 1);
        }),
    );
}

/**
 * @param {Follower} follower
 * @param {unknown} value
 * @param {Outcome[]} outcomes
 * @param {number} [depth]
 * @returns {number} AGREES if one of them spells the value, DIFFERS if none can, or else UNSEEN
 */
function agreement(follower, value, outcomes, depth = 0) {
    let best = DIFFERS;
    for (const outcome of outcomes) best = Math.max(best, compare(follower, value, outcome, depth));
    return best;
}

/** @type {(follower: Follower, outcomes: Outcome[], depth?: number) => { value: any } | undefined} if all of it is known */
function plainValue(follower, outcomes, depth = 0) {
    const [outcome] = outcomes;
    if (outcomes.length !== 1 || depth > MOST_DEPTH) return undefined;
    if (outcome.kind === "value") return { value: outcome.value };
    if (isList(outcome)) {
        const items = itemsOf(follower, outcome).map((item) =>
            item.isUncertain ? undefined : plainValue(follower, [item], depth + 1),
        );
        return items.includes(undefined) ? undefined : { value: items.map((item) => item?.value) };
    }
    if (!isRecord(outcome)) return undefined;
    const parts = partsOf(follower, outcome);
    const entries = [];
    for (const { name } of parts) {
        const member = name && plainValue(follower, valueAmong(follower, parts, name), depth + 1);
        if (!member) return undefined;
        entries.push([name, member.value]);
    }
    return { value: Object.fromEntries(entries) };
}

module.exports = { AGREES, DIFFERS, UNSEEN, agreement, plainValue };
