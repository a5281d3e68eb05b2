// Finds the settings that the user gave to a package's function, which merged them into its own
// blocks, as `.override()` does.
"use strict";

const { onlyValue } = require("../follow/outcome.js");
const { TableMatch, tablesIn } = require("./tables.js");

const MOST_PAIRS = 20000;

/**
 * @typedef {import("./origins.js").TracedBlock} TracedBlock
 * @typedef {import("./candidates.js").Candidate} Candidate
 */

/** @type {(follower: import("../follow/follower.js").Follower, candidate: Candidate) => unknown} the "name" of `.override("name", ...)` */
function targetOf(follower, { call }) {
    if (call?.expression?.kind !== "call" || !call.frame || call.expression.args.length < 2)
        return undefined;
    return onlyValue(follower.follow(call.expression.args[0], call.frame))?.value;
}

/**
 * @param {import("./settings.js").SettingFinder} finder
 * @param {TracedBlock} traced
 * @param {TableMatch} match
 * @param {boolean} isInferred
 */
function applyOverride(finder, traced, match, isInferred) {
    for (const [id, finding] of finder.spelled(match, isInferred)) {
        const earlier = traced.table
            ? finder.earlierValues(traced.table.replacedOffers(id, undefined))
            : [];
        const others = earlier.filter(
            (each) => !each.finding.part || each.finding.part.key !== finding.part?.key,
        );
        traced.findings.set(id, { ...finding, earlier: [...others, ...(finding.earlier ?? [])] });
    }
}

/**
 * @param {import("./settings.js").SettingFinder} finder
 * @param {Candidate[]} candidates
 * @param {TracedBlock[]} blocks with the findings that their own code gives
 */
function findOverrides(finder, candidates, blocks) {
    const { follower } = finder;
    const given = candidates.filter(({ outcome, call }) => call && outcome.frame?.script.isOwn);
    const open = blocks.filter(
        ({ table, home }) => table && (home.isUnknown || !finder.graph.isOwn(home.module)),
    );
    if (given.length * open.length > MOST_PAIRS) return;
    for (const candidate of given) {
        const target = targetOf(follower, candidate);
        const named = open.filter(({ block }) => target && block.name === target);
        for (const parts of tablesIn(follower, [{ ...candidate.outcome, isConditional: false }])) {
            if (parts.some(({ key }) => key && finder.usedKeys.has(key))) continue;
            const fitting = (named.length > 0 ? named : open)
                .map((traced) => ({
                    traced,
                    match: new TableMatch(follower, traced.block.rules, parts),
                }))
                .filter(({ match }) => match.missing === 0 && match.offers.size > 0)
                .filter(({ match }) => match.choices().size === match.offers.size);
            const needing = fitting.filter(({ traced, match }) =>
                [...match.offers.keys()].some((id) => !traced.findings.has(id)),
            );
            // If it only repeats a block's own values, there is no telling that it went into that block.
            const chosen =
                needing.length > 0 ? needing : fitting.slice(0, candidate.uses > 0 ? 0 : undefined);
            const isCertain = chosen.length === 1 && (needing.length === 1 || named.length === 1);
            for (const { traced, match } of chosen)
                applyOverride(finder, traced, match, !isCertain);
        }
    }
}

module.exports = { findOverrides };
