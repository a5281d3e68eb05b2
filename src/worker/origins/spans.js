// Encodes where a value and all that is in it were written, within one file. src/syntax/js_places.h
// describes the form.
"use strict";

const { isObject } = require("../objects.js");
const { AGREES, DIFFERS, agreement } = require("../follow/agreement.js");
const { itemsOf, lastParts, partsOf, valueOf } = require("../follow/members.js");
const { fromEach, isList, isRecord, writtenAt } = require("../follow/outcome.js");

// The SpanFit of src/syntax/value.h.
const EXACT = 0;
const EXPRESSION = 1;
const NEAR = 2;

const MOST_DEPTH = 24;
const MOST_CANDIDATES = 64;
const MOST_PLACES = 1000000;

/**
 * @typedef {import("../follow/outcome.js").Outcome} Outcome
 * @typedef {import("../follow/outcome.js").Part} Part
 * @typedef {import("../syntax/tree.js").Span} Span
 *
 * @typedef {object} Place
 * @property {number} [origin]
 * @property {number} [fit]
 * @property {Span} [key]
 * @property {Span} [value]
 * @property {string[]} [members] their places
 */

/** @type {(span: Span | undefined) => string} */
const numbersOf = (span) => (span ? `${span.start} ${span.end}` : "0 0");

/** @type {(place: Place) => string} */
function encodePlace({ origin = 0, fit = NEAR, key, value, members = [] }) {
    const own = `${origin} ${fit} ${numbersOf(key ?? value)} ${numbersOf(value)} ${members.length}`;
    return members.length > 0 ? `${own} ${members.join(" ")}` : own;
}

/** @type {(parts: Part[]) => Map<string, Part[]>} as lastParts has them, without the gaps */
function partsByName(parts) {
    /** @type {Map<string, Part[]>} */
    const byName = new Map();
    for (const part of parts) {
        if (part.name === undefined) continue;
        const earlier = part.isUncertain ? (byName.get(part.name) ?? []) : [];
        byName.set(part.name, [...earlier.slice(-MOST_CANDIDATES), part]);
    }
    return byName;
}

/** Writes the places of values in one module. */
class SpanWriter {
    /**
     * @param {import("../follow/follower.js").Follower} follower
     * @param {import("../modules.js").GraphNode} module
     * @param {{ searches?: boolean, depth?: number }} [options] whether a key that following does not
     *     reach gets its best match, and how many levels of members get places
     */
    constructor(follower, module, { searches = false, depth = MOST_DEPTH } = {}) {
        this.follower = follower;
        this.module = module;
        this.searches = searches;
        this.depth = depth;
        this.count = 0;
        /** @type {Set<unknown>} the keys in the text that have been given to a member */
        this.usedKeys = new Set();
        /** @type {Set<unknown>} the objects whose members are being written */
        this.open = new Set();
    }

    /** @type {(value: unknown, outcomes: Outcome[]) => Outcome[]} those that fit best, if any can */
    likeliest(value, outcomes) {
        if (outcomes.length === 1) return outcomes;
        const answers = outcomes.map((outcome) => agreement(this.follower, value, [outcome]));
        const best = Math.max(...answers);
        return outcomes.filter((_, index) => answers[index] === best);
    }

    /** @type {(object: any, key: string) => Part[]} those of the literal that is most like the object */
    search(object, key) {
        const { follower } = this;
        const frame = follower.topOf(this.module);
        let best = /** @type {Part[]} */ ([]);
        let bestScore = 0;
        for (const literal of frame.script.objectsWith(key).slice(0, MOST_CANDIDATES)) {
            const parts = partsOf(follower, writtenAt(literal, frame));
            if (lastParts(parts, key).some((part) => this.usedKeys.has(part.key))) continue;
            let score = 0;
            for (const part of parts)
                if (part.name !== undefined && Object.hasOwn(object, part.name))
                    score += 2 + agreement(follower, object[part.name], valueOf(follower, part));
            if (score > bestScore) [best, bestScore] = [parts, score];
        }
        return best.map((part) => ({ ...part, isUncertain: true }));
    }

    /**
     * @param {unknown} value
     * @param {Part} part the key that it was written under
     * @param {boolean} isCertain
     * @returns {Place}
     */
    placeOfPart(value, part, isCertain) {
        const hasMembers = isObject(value) && this.open.size < this.depth;
        const members = hasMembers
            ? this.placesWithin(value, valueOf(this.follower, part), isCertain)
            : [];
        return { ...this.placeOfKey(value, part, isCertain), members };
    }

    /** @type {(value: unknown, part: Part, isCertain: boolean) => Place} without its members */
    placeOfKey(value, part, isCertain) {
        if (part.frame?.module !== this.module || !part.key) return {};
        this.usedKeys.add(part.key);
        let fit = NEAR;
        if (isCertain && part.key.kind === "constant") {
            const outcomes = valueOf(this.follower, part);
            const isLiteral = outcomes.length === 1 && outcomes[0].expression === part.value;
            const isSpelled = isLiteral && agreement(this.follower, value, outcomes) === AGREES;
            fit = isSpelled ? EXACT : EXPRESSION;
        }
        return { fit, key: part.key, value: part.value };
    }

    /** @type {(object: any, outcomes: Outcome[], isCertain: boolean) => Place[]} */
    placesOfMembers(object, outcomes, isCertain) {
        const { follower } = this;
        const parts = fromEach(outcomes, (outcome) => partsOf(follower, outcome));
        const hasGap = parts.length === 0 || parts.some(({ name }) => name === undefined);
        const byName = partsByName(parts);
        /** @type {Map<string, Part[]>} */
        let searched = new Map();
        return Object.keys(object).map((key) => {
            const value = object[key];
            if (this.searches && !byName.has(key) && !searched.has(key))
                searched = new Map([...partsByName(this.search(object, key)), ...searched]);
            const named = byName.get(key) ?? searched.get(key) ?? [];
            const fitting = named.filter(
                (part) =>
                    (named.length === 1 && !hasGap) ||
                    agreement(follower, value, valueOf(follower, part)) !== DIFFERS,
            );
            const part = fitting.at(-1) ?? (this.searches ? named.at(-1) : undefined);
            if (!part) return { members: this.placesWithin(value, [], false) };
            const isOnly = fitting.length === 1 && byName.has(key);
            return this.placeOfPart(value, part, isCertain && isOnly);
        });
    }

    /** @type {(array: unknown[], list: Outcome | undefined, isCertain: boolean) => Place[]} */
    placesOfItems(array, list, isCertain) {
        const { follower } = this;
        const items = list ? itemsOf(follower, list) : [];
        const written = list?.expression?.kind === "array" ? list.expression.items : [];
        const isPlain = written.length === array.length && !list?.changes;
        if (isPlain && list?.frame && written.every(({ kind }) => kind !== "spread"))
            return written.map((item, index) => {
                const part = { holder: list, key: item, value: item, frame: list.frame, name: "" };
                const place = this.placeOfPart(array[index], part, isCertain);
                const isLiteral = item.kind === "array" || item.kind === "object";
                return isLiteral && isCertain && place.value ? { ...place, fit: EXACT } : place;
            });
        const isAligned = items.length === array.length && !items.some((i) => i.isUncertain);
        const unused = items.slice(0, MOST_CANDIDATES * MOST_CANDIDATES);
        return Array.from(array, (value, index) => {
            const at = unused
                .slice(0, isAligned ? 0 : MOST_CANDIDATES)
                .findIndex((item) => agreement(follower, value, [item]) === AGREES);
            const item = isAligned ? items[index] : unused.splice(at, at < 0 ? 0 : 1)[0];
            const members = this.placesWithin(value, item ? [item] : [], isCertain && isAligned);
            if (item?.frame?.module !== this.module) return { members };
            const isSpelled = isCertain && isAligned && item.kind !== "unknown";
            return { fit: isSpelled ? EXACT : NEAR, value: item.expression, members };
        });
    }

    /**
     * @param {unknown} value
     * @param {Outcome[]} outcomes what it was written as
     * @param {boolean} isCertain
     * @returns {string[]} the places of its members or items
     */
    placesWithin(value, outcomes, isCertain) {
        if (!isObject(value) || this.open.has(value) || this.open.size >= this.depth) return [];
        const isArray = Array.isArray(value);
        const alike = outcomes.filter(
            (o) => o.kind !== "value" && (isArray ? isList(o) : isRecord(o)),
        );
        if (alike.length === 0 && !this.searches) return [];
        if ((this.count += Object.keys(value).length) > MOST_PLACES) return [];
        const likeliest = this.likeliest(value, alike);
        const isOnly = isCertain && likeliest.length === 1;
        this.open.add(value);
        const places = isArray
            ? this.placesOfItems(value, likeliest[0], isOnly)
            : this.placesOfMembers(value, likeliest.slice(0, 1), isOnly);
        this.open.delete(value);
        const hasAny = places.some((place) => place.value || place.members?.length);
        return hasAny ? places.map(encodePlace) : [];
    }
}

module.exports = { EXACT, EXPRESSION, NEAR, SpanWriter, encodePlace };
