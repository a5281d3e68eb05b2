// Finds the object literal that a block was written as.
"use strict";

const { isObject } = require("../objects.js");
const { agreement } = require("./literals.js");

const BLOCK_KEYS = new Set([
    "files",
    "ignores",
    "plugins",
    "rules",
    "settings",
    "language",
    "languageOptions",
    "linterOptions",
    "processor",
    "extends",
]);
// So that ten times the blocks are ten times the work.
const MOST_CANDIDATES = 8;

/** @typedef {import("./literals.js").Literal} Literal */

/** @type {(literal: Literal | undefined, key: string) => Literal | undefined} */
const valueOf = (literal, key) => literal?.members?.get(key)?.value;

/** @type {(literal: Literal | undefined) => Literal[]} the strings in an array, or in its arrays */
const stringsOf = (literal) =>
    (literal?.items ?? []).flatMap((item) => item.items ?? item).filter((i) => i.kind === "string");

/** @type {(patterns: unknown) => string[]} */
const patternsOf = (patterns) =>
    Array.isArray(patterns) ? patterns.flat().filter((item) => typeof item === "string") : [];

/** @type {(block: any) => string[]} its name, or the names that `extends` joined into it */
const namesOf = ({ name }) => (typeof name === "string" ? name.split(/ > |__/u) : []);

/** @type {(literal: Literal) => boolean} */
const looksLikeBlock = ({ members, spreads }) =>
    !members?.has("configs") &&
    !members?.has("version") &&
    (Boolean(spreads) || [...(members?.keys() ?? [])].some((key) => BLOCK_KEYS.has(key)));

/** @type {(literal: Literal) => string} what tells it from most other literals */
function markOf(literal) {
    const name = valueOf(literal, "name");
    const [pattern] = ["files", "ignores"].flatMap((key) => stringsOf(valueOf(literal, key)));
    const [rule] = valueOf(literal, "rules")?.members?.keys() ?? [];
    const keys = [...(literal.members?.keys() ?? [])].filter((key) => key !== "extends");
    return name?.kind === "string" ? name.text : (pattern?.text ?? rule ?? `.${keys[0]}`);
}

/** @type {(block: any) => string[]} the marks that its literal could have */
const marksOf = (block) => [
    block.name,
    ...patternsOf(block.files),
    ...patternsOf(block.ignores),
    ...(isObject(block.rules) ? Object.keys(block.rules) : []),
    ...Object.keys(block).map((key) => `.${key}`),
];

/**
 * @param {any} block
 * @param {Literal} literal
 * @returns {number} how well the literal explains the block; 0 or less if it cannot be its source
 */
function likeness(block, literal) {
    const members = literal.members ?? new Map();
    const added = namesOf(block).length > 1 ? ["name", "files", "ignores", "basePath"] : ["name"];
    const lacks = Object.keys(block).some((key) => !members.has(key) && !added.includes(key));
    let score = lacks && !literal.spreads ? -Infinity : 0;
    for (const [key, { value }] of members) {
        if (key === "extends") continue;
        if (!(key in block)) return 0;
        if (key === "rules" && value.members && isObject(block.rules)) {
            for (const [id, setting] of value.members)
                score += id in block.rules ? 2 + agreement(block.rules[id], setting.value) : -4;
            score += value.members.size && !value.spreads ? 0 : 1;
        } else if (key === "files" || key === "ignores") {
            const patterns = new Set(patternsOf(block[key]));
            score += stringsOf(value).every(({ text }) => patterns.has(text)) ? 2 : -Infinity;
        } else {
            score += 1 + 2 * agreement(block[key], value);
        }
    }
    return score;
}

/** The literals of one script that could be blocks. */
class BlockLiterals {
    /** @param {import("./literals.js").Script} script */
    constructor(script) {
        /** @type {Map<string, { literals: Literal[], next: number }>} */
        this.byMark = new Map();
        const { objects } = script.read();
        for (const literal of objects) {
            const mark = markOf(literal);
            const queue = this.byMark.get(mark) ?? { literals: [], next: 0 };
            queue.literals.push(literal);
            this.byMark.set(mark, queue);
        }
    }

    /**
     * Of equal literals the first that is free is taken, since blocks mostly keep their order. One
     * that is taken can serve again, as it does in a loop.
     * @param {any} block
     * @returns {Literal | undefined}
     */
    find(block) {
        let best;
        let bestScore = 0;
        for (const mark of new Set(marksOf(block))) {
            const queue = this.byMark.get(mark);
            if (!queue) continue;
            while (queue.literals[queue.next]?.claimed) queue.next++;
            const first = Math.max(queue.next - 2, 0);
            for (const literal of queue.literals.slice(first, queue.next + MOST_CANDIDATES)) {
                const score = likeness(block, literal) - (literal.claimed ? 0.5 : 0);
                if (score > bestScore) [best, bestScore] = [literal, score];
            }
        }
        return best;
    }
}

module.exports = { BlockLiterals, looksLikeBlock, namesOf, patternsOf, stringsOf, valueOf };
