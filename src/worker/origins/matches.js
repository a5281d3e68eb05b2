// Pairs the blocks of a config with the candidates that its code hands on.
"use strict";

const { isObject } = require("../objects.js");
const { likeness } = require("./likeness.js");

// Beyond this many pairs, a block is only held against the candidates after the last that fitted.
const MOST_PAIRS = 40000;
const NEAR_CANDIDATES = 8;
const MOST_CALLS = 500;

/**
 * @typedef {import("../follow/follower.js").Follower} Follower
 * @typedef {import("../follow/outcome.js").Outcome} Outcome
 * @typedef {import("./candidates.js").Candidate} Candidate
 *
 * @typedef {object} Match
 * @property {Candidate} candidate
 * @property {import("./likeness.js").Likeness} likeness
 * @property {Candidate[]} rivals other literals that fit as well
 */

/** @type {(value: unknown) => boolean} */
const isBlock = (value) => isObject(value) && !Array.isArray(value);

/** @type {(candidate: Candidate) => unknown} */
const identityOf = ({ outcome }) => outcome.expression ?? outcome.value;

/**
 * Of equal candidates the first that is free is taken, since blocks keep their order. One that is
 * taken can serve again, as it does in a loop.
 * @type {(follower: Follower, block: any, candidates: Candidate[]) => Match | undefined}
 */
function bestMatch(follower, block, candidates) {
    const scored = candidates
        .map((candidate) => ({
            candidate,
            likeness: likeness(follower, block, candidate),
        }))
        .filter((match) => match.likeness.score > 0);
    const top = scored.reduce((most, match) => Math.max(most, match.likeness.score), 0);
    const equal = scored.filter((match) => match.likeness.score === top);
    const best = equal.find(({ candidate }) => candidate.uses === 0) ?? equal.at(-1);
    if (!best) return undefined;
    const others = equal.map(({ candidate }) => candidate);
    return {
        ...best,
        rivals: others.filter((c) => identityOf(c) !== identityOf(best.candidate)),
    };
}

/** @type {(finder: import("./blocks.js").BlockFinder, blocks: any[]) => (Match | undefined)[]} each with one of the config's candidates */
function matchAll(finder, blocks) {
    const { follower } = finder;
    const { list } = finder.candidates;
    const isLong = blocks.length * list.length > MOST_PAIRS;
    const positions = new Map(list.map((candidate, index) => [candidate, index]));
    const exported = new Map(list.map((candidate) => [candidate.outcome.value, candidate]));
    let next = 0;
    return blocks.map((block) => {
        if (!isBlock(block)) return undefined;
        let near = isLong ? list.slice(Math.max(next - 2, 0), next + NEAR_CANDIDATES) : list;
        const same = exported.get(block);
        if (same) near = [...near.filter(({ outcome }) => outcome.value === block), same];
        else if (finder.packaged(block)) return undefined;
        const expected =
            isLong && !same ? bestMatch(follower, block, list.slice(next, next + 1)) : undefined;
        const isExpected = expected?.likeness.isFull && !expected.candidate.outcome.isUncertain;
        const match = isExpected ? expected : bestMatch(follower, block, near);
        if (!match) return undefined;
        if (!match.likeness.isWeak) match.candidate.uses++;
        next = Number(positions.get(match.candidate)) + 1;
        return match;
    });
}

/**
 * @param {import("./candidates.js").Candidates} candidates
 * @param {(Match | undefined)[]} matches
 * @returns {(Outcome | undefined)[]} for each block that has no match, the only call that stands in
 *     its place
 */
function callsInPlaceOf({ list, calls }, matches) {
    if (calls.length > MOST_CALLS) return [];
    const positions = new Map(list.map((candidate, index) => [candidate, index]));
    const unexplained = calls.filter(({ first, end }) =>
        list.slice(first, end).every(({ uses }) => uses === 0),
    );
    const outermost = unexplained.filter(({ outer }) => !outer || !unexplained.includes(outer));
    /** @type {(Outcome | undefined)[]} */
    const found = [];
    let before = -1;
    for (let index = 0; index <= matches.length; index++) {
        const match = matches[index];
        if (!match && index < matches.length) continue;
        const after = match ? Number(positions.get(match.candidate)) : list.length;
        const between = outermost.filter(({ first }) => before < first && first <= after);
        while (found.length < index) found.push(between.length === 1 ? between[0].call : undefined);
        found.push(undefined);
        before = after;
    }
    return found;
}

module.exports = { bestMatch, callsInPlaceOf, isBlock, matchAll };
