// Lists the objects that can have become blocks, in the order in which the code hands them on.
"use strict";

const { itemsOf, memberOf, partsOf, valueAmong } = require("../follow/members.js");
const { fromEach, isList, isRecord, onlyValue, withDoubts } = require("../follow/outcome.js");
const { isObject } = require("../objects.js");

const MOST_VISITS = 400000;

/**
 * @typedef {import("../follow/follower.js").Follower} Follower
 * @typedef {import("../follow/outcome.js").Outcome} Outcome
 * @typedef {import("../follow/outcome.js").Part} Part
 *
 * A call in the user's files, with the positions of the candidates that are found in it.
 * @typedef {{ call: Outcome, first: number, end: number, outer?: OwnCall }} OwnCall
 *
 * @typedef {object} Surroundings
 * @property {OwnCall} [ownCall]
 * @property {import("./chains.js").Import[]} imports those of the packages' functions that made it
 * @property {Candidate} [extender] the block that has it in `extends`
 * @property {Outcome["element"]} [element] the user's expression that hands it on
 * @property {Outcome} [call] the innermost that it is an argument of
 *
 * @typedef {Surroundings & { outcome: Outcome, parts: Part[], uses: number }} Candidate
 */

/** @type {(follower: Follower, outcome: Outcome, around?: Surroundings) => Candidate} */
const newCandidate = (follower, outcome, around = { imports: [] }) => ({
    ...around,
    outcome,
    parts: partsOf(follower, outcome),
    uses: 0,
});

/** @type {(follower: Follower, candidate: Candidate, key: string) => Outcome[]} */
const memberOfCandidate = (follower, { parts }, key) => valueAmong(follower, parts, key);

/** @type {(follower: Follower, block: Candidate, string: Outcome) => Outcome[]} "plugin/name" in its `extends` */
function presetNamed(follower, block, { value: name, expression, frame }) {
    const slash = name.startsWith("@") ? name.lastIndexOf("/") : name.indexOf("/");
    /** @type {(outcomes: Outcome[], key: string) => Outcome[]} */
    const step = (outcomes, key) => fromEach(outcomes, (o) => memberOf(follower, o, key));
    const plugin = step(memberOfCandidate(follower, block, "plugins"), name.slice(0, slash));
    const configs = step(plugin, "configs");
    const direct = step(configs, name.slice(slash + 1));
    const value = onlyValue(direct)?.value;
    const isEslintrc =
        isObject(value) &&
        (Array.isArray(value.plugins) ||
            ["env", "extends", "globals", "parser", "parserOptions", "overrides"].some(
                (key) => key in value,
            ));
    const isFlat = !isEslintrc && direct.some((o) => isRecord(o) || isList(o));
    const presets = isFlat ? direct : step(configs, `flat/${name.slice(slash + 1)}`);
    const element = expression && frame?.script.isOwn ? { expression, frame } : undefined;
    return presets.map((preset) => ({ ...preset, element }));
}

class Candidates {
    /**
     * @param {Follower} follower
     * @param {Outcome[]} outcomes a config, or some of its blocks
     */
    constructor(follower, outcomes) {
        this.follower = follower;
        /** @type {Candidate[]} */
        this.list = [];
        /** @type {OwnCall[]} the calls in the user's files that are not followed */
        this.calls = [];
        /** @type {Set<unknown>} the arrays and calls that are being gone through */
        this.open = new Set();
        this.visits = 0;
        for (const outcome of outcomes) this.add(outcome, { imports: [] });
    }

    /** @type {(outcome: Outcome, around: Surroundings) => void} */
    add(outcome, outer) {
        const around =
            outcome.element && outer.imports.length === 0
                ? { ...outer, element: outcome.element }
                : outer;
        const identity = outcome.inputs ?? outcome.items ?? outcome.value ?? outcome.expression;
        if (++this.visits > MOST_VISITS || this.open.has(identity)) return;
        this.open.add(identity);
        this.follower.deeper(undefined, () => {
            if (outcome.kind === "unknown") this.addUnknown(outcome, around);
            else if (isList(outcome)) this.addAll(itemsOf(this.follower, outcome), outcome, around);
            else if (isRecord(outcome)) this.addBlock(outcome, around);
            return undefined;
        });
        this.open.delete(identity);
    }

    /** @type {(outcomes: Outcome[], holder: Outcome, around: Surroundings) => void} */
    addAll(outcomes, holder, around) {
        for (const outcome of withDoubts(outcomes, holder)) this.add(outcome, around);
    }

    /** @type {(call: Outcome, around: Surroundings) => void} */
    addUnknown(call, around) {
        const isOwn = call.frame?.script.isOwn;
        if (isOwn && around.imports.length > 0) return;
        const own = { call, first: this.list.length, end: 0, outer: around.ownCall };
        if (isOwn) this.calls.push(own);
        const imports = [...around.imports, call];
        const { expression, frame } = call;
        const element = isOwn && expression && frame ? { expression, frame } : undefined;
        this.addAll(call.enter?.() ?? [], call, {
            ...around,
            imports,
            element: around.element ?? element,
        });
        this.addAll(call.inputs?.() ?? [], call, {
            ...around,
            call,
            ownCall: isOwn ? own : around.ownCall,
        });
        own.end = this.list.length;
    }

    /** @type {(outcome: Outcome, around: Surroundings) => void} */
    addBlock(outcome, around) {
        const { follower } = this;
        const block = newCandidate(follower, outcome, around);
        // What the user gives to a package's function is listed where it is given.
        const isGiven =
            outcome.frame?.script.isOwn || block.parts.some((p) => p.frame?.script.isOwn);
        if (isGiven && around.imports.length > 0) return;
        if (block.parts.some(({ name }) => name === "extends")) {
            const lists = memberOfCandidate(follower, block, "extends");
            const extended = fromEach(
                fromEach(lists, (list) => itemsOf(follower, list)),
                (item) =>
                    typeof item.value === "string" ? presetNamed(follower, block, item) : [item],
            );
            this.addAll(extended, outcome, { ...around, extender: block });
        }
        this.list.push(block);
    }
}

module.exports = { Candidates, memberOfCandidate, newCandidate };
