// Finds the code that made each block of a flat config.
"use strict";

const { lastParts } = require("../follow/members.js");
const { writtenAt } = require("../follow/outcome.js");
const { isObject } = require("../objects.js");
const { packageOf } = require("../watch/tracker.js");
const { Candidates, newCandidate } = require("./candidates.js");
const { isHelper } = require("./graph.js");
const { SELECTORS, itemsOfPatterns, nameOf, patternsOf } = require("./likeness.js");
const { bestMatch, isBlock } = require("./matches.js");

const MOST_HANDOVERS = 8;
const MOST_NAMES = 500;

/**
 * @typedef {import("../follow/outcome.js").Outcome} Outcome
 * @typedef {import("./candidates.js").Candidate} Candidate
 *
 * @typedef {import("./matches.js").Match} Match
 *
 * @typedef {object} HomeFields
 * @property {Candidate} [literal] the block as it is written in its module
 * @property {import("../syntax/tree.js").Span} [span] of that, or of the call that made the block
 * @property {Candidate} [source] whose parts the block was made of
 * @property {Outcome[]} [patterns] that were given to that call
 * @property {boolean} [isUnknown] nothing says where it is from
 * @typedef {import("./chains.js").Whence & HomeFields} Home
 */

class BlockFinder {
    /**
     * @param {import("./graph.js").ModuleGraph} graph
     * @param {import("../follow/follower.js").Follower} follower
     */
    constructor(graph, follower) {
        this.graph = graph;
        this.follower = follower;
        this.exported = follower.followExport(graph.root, ["default"]);
        this.candidates = new Candidates(follower, this.exported);
        /** @type {Map<string, Candidate[]>} */
        this.byName = new Map();
        /** @type {Map<unknown, Home>} those of the blocks that packages export */
        this.exportedHomes = new Map();
    }

    /** @type {(object: unknown) => Outcome | undefined} if an installed package exports it */
    packaged(object) {
        const outcome = this.graph.exports.outcomeOf(object);
        return outcome?.module && !this.graph.isOwn(outcome.module) ? outcome : undefined;
    }

    /** @type {(name: string) => Candidate[]} the literals in packages that have this name */
    named(name) {
        const { graph, follower } = this;
        let found = this.byName.get(name);
        if (found || this.byName.size >= MOST_NAMES) return found ?? [];
        found = graph.likely.flatMap((module) => {
            const script = graph.scriptOf(module);
            if (!script.text.includes(name)) return [];
            return script
                .objectsWith("name", name)
                .filter(({ properties }) =>
                    properties.some(
                        ({ value }) => value.kind === "constant" && value.value === name,
                    ),
                )
                .map((literal) =>
                    newCandidate(follower, writtenAt(literal, follower.topOf(module))),
                )
                .filter(
                    ({ parts }) =>
                        !parts.some((part) => /^(?:configs|version)$/u.test(part.name ?? "")),
                );
        });
        this.byName.set(name, found);
        return found;
    }

    /** @type {(block: any) => Match | undefined} a name says enough, whatever was done to the rest */
    matchByName(block) {
        const name = nameOf(block);
        const candidates = name ? this.named(name) : [];
        const [candidate, ...rivals] = candidates;
        const fallback = candidate && {
            candidate,
            rivals,
            likeness: { score: 1, isFull: false, hasName: true },
        };
        return bestMatch(this.follower, block, candidates) ?? fallback;
    }

    /** @type {(exported: Outcome, depth?: number) => Home} of a block that a package exports */
    homeOfExport(exported, depth = 0) {
        const { graph, follower } = this;
        const block = exported.value;
        let home = this.exportedHomes.get(block);
        const first = graph.exports.outcomeOf(block) ?? exported;
        for (const { module, path = [] } of home || !isBlock(block) ? [] : [first, exported]) {
            const forms = module
                ? new Candidates(follower, follower.followExport(module, path))
                : undefined;
            const match = bestMatch(this.follower, block, forms?.list ?? []);
            if (!match || depth === MOST_HANDOVERS) continue;
            if (!match.likeness.hasName && this.matchByName(block)) continue;
            if (
                match.candidate.outcome.module === module &&
                match.candidate.outcome.value === block
            )
                continue;
            home = this.homeOfMatch(match, match.rivals.length > 0, depth + 1);
            break;
        }
        if (!home && isBlock(block)) {
            const match = this.matchByName(block);
            const module = match?.candidate.outcome.frame?.module;
            if (
                match &&
                module &&
                first.module &&
                (graph.route(first.module, module) ||
                    packageOf(module.file) === packageOf(first.module.file))
            )
                home = this.homeOfMatch(match, match.rivals.length > 0);
        }
        home ??= { module: first.module ?? graph.root };
        this.exportedHomes.set(block, home);
        return { ...home, imports: [exported, ...(home.imports ?? [])] };
    }

    /** @type {(match: Match, isInferred: boolean, depth?: number) => Home} */
    homeOfMatch({ candidate }, isInferred, depth = 0) {
        const { outcome, imports } = candidate;
        if (outcome.kind !== "value") {
            const module = outcome.frame?.module ?? outcome.module ?? this.graph.root;
            const span = outcome.expression;
            // A package that hands on another's block under its name has not made it its own.
            const { holder } = candidate.parts.findLast(({ name }) => name === "name") ?? {};
            if (
                holder?.kind === "value" &&
                holder.module &&
                !this.graph.isOwn(module) &&
                depth < MOST_HANDOVERS
            ) {
                const original = this.homeOfExport(holder, depth + 1);
                const through = [...imports, { module }, ...(original.imports ?? [])];
                return { ...original, imports: through, isInferred, source: candidate };
            }
            return { module, imports, isInferred, literal: candidate, source: candidate, span };
        }
        const home = this.homeOfExport(outcome, depth);
        return {
            ...home,
            imports: [...imports, ...(home.imports ?? [])],
            isInferred: isInferred || home.isInferred,
            source: outcome.changes || !home.source ? candidate : home.source,
        };
    }

    /**
     * `{ ...preset, files }` is still the preset's block, and so is any that has the preset's plugins,
     * since the plugins' scope is that of their block.
     * @type {(block: any, candidate: Candidate) => Home | undefined}
     */
    homeOfSpreadPreset(block, { parts }) {
        const isOwn = (/** @type {import("../follow/outcome.js").Part} */ part) =>
            part.frame?.script.isOwn;
        const addsNothing = !parts.some((part) => isOwn(part) && !SELECTORS.has(String(part.name)));
        for (const key of addsNothing ? ["plugins", "rules", "languageOptions"] : ["plugins"]) {
            const part = key in block ? lastParts(parts, key).at(-1) : undefined;
            if (!part || isOwn(part)) continue;
            const { holder } = part;
            if (holder.kind === "value" && holder.module) return this.homeOfExport(holder);
            const imports = part.spread
                ? this.follower.follow(spreadValue(part.spread), part.spread.frame)
                : [];
            if (holder.kind === "written" && holder.frame) {
                const literal = newCandidate(this.follower, holder);
                return { module: holder.frame.module, imports, literal, span: holder.expression };
            }
            const home = this.homeOfParts(block, [key]);
            if (home) return home;
        }
        return undefined;
    }

    /** @type {(block: any, keys: string[]) => Home | undefined} a copy shares them with its original */
    homeOfParts(block, keys) {
        for (const key of keys) {
            const part = this.packaged(block[key]);
            const holder = this.graph.exports.byObject.get(block[key])?.holder?.object;
            const original =
                holder?.[key] === block[key] && part?.path?.at(-1) === key && this.packaged(holder);
            if (original) return { ...this.homeOfExport(original), source: undefined };
            if (part?.module) return { module: part.module };
        }
        return undefined;
    }

    /** @type {(block: any) => Home | undefined} for `globalIgnores([...])` and the like */
    homeOfIgnores(block) {
        const real = patternsOf(block.ignores);
        if (block.files || block.rules || real.length === 0) return undefined;
        for (const { call } of this.candidates.calls.slice(0, MOST_NAMES)) {
            const patterns = itemsOfPatterns(this.follower, call.inputs?.().slice(0, 1) ?? []);
            const written = patterns.filter(({ value }) => typeof value === "string");
            const fits =
                written.length > 0 && written.every((o) => o.isUncertain || real.includes(o.value));
            const isAll = written.length < patterns.length || written.length >= real.length;
            if (fits && isAll && call.frame)
                return { module: call.frame.module, span: call.expression, patterns };
        }
        return undefined;
    }

    /** @type {(block: any, match: Match | undefined, call: Outcome | undefined) => Home} */
    homeOf(block, match, call) {
        const { graph } = this;
        const exported = !match && this.packaged(block);
        if (exported) return this.homeOfExport(exported);
        if (!isBlock(block))
            return { module: (isObject(block) && graph.exports.moduleOf(block)) || graph.root };
        const isSettled = match?.likeness.isFull || match?.likeness.hasName;
        const ignores = isSettled ? undefined : this.homeOfIgnores(block);
        if (ignores) return ignores;
        const atCall = call?.frame && { module: call.frame.module, span: call.expression };
        // A helper such as includeIgnoreFile makes a block out of the user's own patterns.
        const isIgnoreFile =
            call?.module &&
            isHelper(call.module) &&
            block.ignores &&
            Object.keys(block).every((key) => SELECTORS.has(key));
        if (atCall && isIgnoreFile && !block.files) return atCall;
        const named = isSettled ? undefined : this.matchByName(block);
        if (named) return this.homeOfMatch(named, named.rivals.length > 0);
        const isFound = match && !match.likeness.isWeak;
        const copied = !isFound && this.homeOfParts(block, ["rules", "plugins", "languageOptions"]);
        if (copied) return copied;
        if (!match) return { module: graph.root, ...atCall, isInferred: true, isUnknown: true };
        const { candidate, rivals } = match;
        const { outcome, uses } = candidate;
        const isShared = uses > 1 && !outcome.isUncertain && outcome.kind !== "value";

        const isInferred = isShared || !isFound || rivals.some((rival) => rival.uses === 0);
        const preset = outcome.frame?.script.isOwn && this.homeOfSpreadPreset(block, candidate);
        if (!preset) return this.homeOfMatch(match, isInferred);
        return { ...preset, isInferred: isInferred || preset.isInferred, source: candidate };
    }
}

/** @type {(spread: import("../follow/outcome.js").SpreadStep) => import("../syntax/tree.js").Expression} */
const spreadValue = ({ expression }) =>
    expression.kind === "spread" ? expression.value : expression;

module.exports = { BlockFinder, spreadValue };
