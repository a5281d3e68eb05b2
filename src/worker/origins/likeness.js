// Says how well a candidate explains a block.
"use strict";

const { AGREES, DIFFERS, UNSEEN, agreement } = require("../follow/agreement.js");
const { itemsOf, partsOf } = require("../follow/members.js");
const { fromEach, isList } = require("../follow/outcome.js");
const { isObject } = require("../objects.js");
const { memberOfCandidate } = require("./candidates.js");
const { TableMatch } = require("./tables.js");

const SAME_OBJECT = 1e6;
// The score of a key that the user wrote, and whose value is not what it seems to be.
const CHANGED = 0.3;
// The keys that say where a block applies. Helpers such as defineConfig add and change them.
const SELECTORS = new Set(["name", "files", "ignores", "basePath", "extends"]);
// The names that helpers give to blocks that have none.
const MADE_UP_NAME = /^(?:(?:User|Extended)Config\[|globalIgnores \d)/u;

/**
 * @typedef {import("../follow/follower.js").Follower} Follower
 * @typedef {import("../follow/outcome.js").Outcome} Outcome
 * @typedef {import("./candidates.js").Candidate} Candidate
 *
 * @typedef {object} Likeness
 * @property {number} score 0 or less if the candidate cannot be the block's source
 * @property {boolean} isFull all of the block is explained, and nothing speaks against it
 * @property {boolean} [isWeak] little speaks for it
 * @property {boolean} [hasName] it spells the block's name
 */

/** @type {(patterns: unknown) => string[]} */
const patternsOf = (patterns) =>
    Array.isArray(patterns) ? patterns.flat().filter((item) => typeof item === "string") : [];

/** @type {(block: any) => string | undefined} its own, without those that `extends` put before it */
function nameOf({ name }) {
    const last = typeof name === "string" ? name.split(/ > |__/u).at(-1) : undefined;
    return last && !MADE_UP_NAME.test(last) ? last : undefined;
}

/** @type {(follower: Follower, lists: Outcome[], depth?: number) => Outcome[]} the items of `files` or `ignores` */
const itemsOfPatterns = (follower, lists, depth = 0) =>
    fromEach(lists, (list) =>
        isList(list) && depth < 2
            ? itemsOfPatterns(follower, itemsOf(follower, list), depth + 1)
            : [list],
    );

/** @type {(follower: Follower, rules: any, outcomes: Outcome[]) => TableMatch} */
const matchRules = (follower, rules, outcomes) =>
    new TableMatch(
        follower,
        rules,
        fromEach(outcomes, (outcome) => partsOf(follower, outcome)),
    );

/** @type {(follower: Follower, block: any, candidate: Candidate) => number} */
function scoreOfName(follower, block, candidate) {
    const names = memberOfCandidate(follower, candidate, "name");
    if (names.some(({ value }) => value === block.name || (value && value === nameOf(block))))
        return 6;
    if (
        names.some(
            ({ kind, value }) => kind !== "value" || (value && String(block.name).includes(value)),
        )
    )
        return 0;
    if (names.every(({ value }) => value !== undefined)) return -Infinity;
    return candidate.extender || !nameOf(block) ? -0.25 : -3;
}

/** @type {(follower: Follower, patterns: unknown, lists: Outcome[], isExtended: boolean) => number} */
function scoreOfPatterns(follower, patterns, lists, isExtended) {
    const real = new Set(patternsOf(patterns));
    const items = itemsOfPatterns(follower, lists).filter(
        (o) => o.kind !== "value" || o.value !== undefined,
    );
    const written = items.filter(({ value }) => typeof value === "string");
    const found = new Set(written.map(({ value }) => value).filter((value) => real.has(value)));
    const lacks = written.some(({ value, isUncertain }) => !isUncertain && !real.has(value));
    const hasMore = found.size < real.size && written.length === items.length;
    if (!lacks && !hasMore) return found.size > 0 ? 3 : 0;
    if (isExtended) return found.size > 0 ? 1 : 0;
    return items.length > 0 ? -3 : -1.5;
}

/** @type {(follower: Follower, plugins: unknown, outcomes: Outcome[]) => number} helpers wrap plugins, so only their keys count */
function agreementOfKeys(follower, plugins, outcomes) {
    if (!isObject(plugins) || Array.isArray(plugins)) return agreement(follower, plugins, outcomes);
    const names = fromEach(outcomes, (outcome) => partsOf(follower, outcome)).map(
        ({ name }) => name,
    );
    if (names.includes(undefined)) return UNSEEN;
    return Object.keys(plugins).every((key) => names.includes(key)) ? AGREES : DIFFERS;
}

/** @type {(follower: Follower, block: any, candidate: Candidate, key: string) => number} */
function scoreOfKey(follower, block, candidate, key) {
    if (key === "name") return scoreOfName(follower, block, candidate);
    const outcomes = memberOfCandidate(follower, candidate, key);
    const value = block[key];
    if (key === "files" || key === "ignores")
        return scoreOfPatterns(follower, value, outcomes, Boolean(candidate.extender));
    if (outcomes.every((o) => o.kind === "value" && o.value === undefined)) {
        if (value === undefined || SELECTORS.has(key)) return 0;
        return key === "rules" && Object.keys(value ?? {}).length > 0 ? -Infinity : -4;
    }
    if (isObject(value) && outcomes.some((outcome) => outcome.value === value))
        return 3 + (key === "rules" ? 2 * Object.keys(value).length : 0);
    if (key === "rules" && isObject(value)) return matchRules(follower, value, outcomes).likeness();
    const answer =
        key === "plugins"
            ? agreementOfKeys(follower, value, outcomes)
            : agreement(follower, value, outcomes);
    if (answer === AGREES) return 2;
    if (answer === DIFFERS) return candidate.outcome.frame?.script.isOwn ? CHANGED : -1.5;
    return candidate.parts.some(({ name }) => name === key) ? 1 : 0;
}

/** @type {(follower: Follower, block: any, candidate: Candidate) => Likeness} */
function likeness(follower, block, candidate) {
    const { outcome, parts } = candidate;
    if (outcome.value === block) return { score: SAME_OBJECT, isFull: true, hasName: true };
    const keys = Object.keys(block);
    const scores = [scoreOfName(follower, block, candidate)];
    if (scores[0] === -Infinity) return { score: -Infinity, isFull: false };
    const hasName = "name" in block && scores[0] > 0;
    if (!("name" in block)) scores[0] = 0;
    for (const { name, isUncertain } of parts) {
        if (name === undefined || name === "extends" || isUncertain || name in block) continue;
        // A helper may take an eslintrc's keys, or its own options, out of the block.
        scores.push(name === "rules" || name === "files" ? -3 : -0.5);
    }
    for (const key of keys)
        if (key !== "name") scores.push(scoreOfKey(follower, block, candidate, key));
    const hasGap = parts.some(({ name }) => name === undefined);
    const isFull = !hasGap && scores.every((score) => score > -0.5 && score !== CHANGED);
    const isEmpty = keys.every((key) => key === "name" || block[key] === undefined);
    const hasEvidence =
        scores.some((score) => score > 0) || (isFull && (isEmpty || parts.length > 0));
    const score = scores.reduce((sum, each) => sum + each, isFull ? 1 : 0);
    const isOwn = outcome.frame?.script.isOwn;
    const isWeak = !isFull && !hasName && Math.max(...scores) < (isOwn ? 2 : 5);
    return { score: hasEvidence ? score : 0, isFull, hasName, isWeak };
}

module.exports = { SELECTORS, itemsOfPatterns, likeness, matchRules, nameOf, patternsOf };
