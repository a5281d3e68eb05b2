// Encodes where a flat config's block, and each thing in it, was written.
"use strict";

const { itemsOf, lastParts } = require("../follow/members.js");
const { isList } = require("../follow/outcome.js");
const { isObject } = require("../objects.js");

const { memberOfCandidate } = require("./candidates.js");
const { itemsOfPatterns } = require("./likeness.js");
const { isBlock } = require("./matches.js");
const { EXACT, NEAR, SpanWriter, encodePlace } = require("./spans.js");

const MOST_ELEMENTS = 1000;

/**
 * @typedef {import("./origins.js").FlatOrigins} FlatOrigins
 * @typedef {import("./origins.js").TracedBlock} TracedBlock
 * @typedef {import("../follow/outcome.js").Outcome} Outcome
 * @typedef {import("./spans.js").Place} Place
 */

/** @type {(origins: FlatOrigins, traced: TracedBlock, id: string) => Place} */
function placeOfSetting(origins, { block, home, findings }, id) {
    const finding = findings.get(id) ?? home;
    const origin = origins.codeOf(home, finding);
    const { part, span, module, isInferred, isRenamed } =
        /** @type {import("./settings.js").Finding} */ (finding);
    if (!part?.key) return { origin, key: span };
    // No answer points into a package's options, and they are most of its text.
    if (!origins.graph.isOwn(module)) return { origin, key: part.key, value: part.value };
    const writer = new SpanWriter(origins.follower, module);
    const place = writer.placeOfPart(block.rules[id], part, !isInferred);
    return { ...place, origin, fit: isRenamed ? NEAR : place.fit };
}

/** @type {(origins: FlatOrigins, traced: TracedBlock, key: string) => Map<unknown, Outcome[]>} the strings that can be its patterns */
function writtenPatterns({ follower }, { home, candidate }, key) {
    // `extends` mixes the patterns of a block with those of the block that extends it.
    const blocks = new Set([candidate?.extender, candidate, home.source, home.literal]);
    const lists = [...blocks].flatMap((block) =>
        block ? memberOfCandidate(follower, block, key) : [],
    );
    /** @type {Map<unknown, Outcome[]>} */
    const byText = new Map();
    for (const item of [...(home.patterns ?? []), ...itemsOfPatterns(follower, lists)]) {
        const same = byText.get(item.value) ?? [];
        if (item.frame && item.kind === "value" && same.length < MOST_ELEMENTS)
            byText.set(item.value, [...same, item]);
    }
    return byText;
}

/** @type {(origins: FlatOrigins, home: import("./blocks.js").Home, pattern: unknown, written: Map<unknown, Outcome[]>) => string} */
function placeOfPattern(origins, home, pattern, written) {
    if (Array.isArray(pattern)) {
        const members = Array.from(pattern, (each) =>
            placeOfPattern(origins, home, String(each), written),
        );
        return encodePlace({ members });
    }
    if (typeof pattern !== "string") return encodePlace({});
    /** @type {(module: import("../modules.js").GraphNode) => number} */
    const originIn = (module) => (module === home.module ? 0 : origins.codeOf(home, { module }));
    const same = written.get(pattern) ?? [];
    const item =
        same.length > 1 && same[0].expression !== same[1].expression ? same.shift() : same[0];
    if (item?.frame) {
        const fit = home.isInferred ? NEAR : EXACT;
        return encodePlace({ origin: originIn(item.frame.module), fit, value: item.expression });
    }
    for (const module of [home.module, ...origins.graph.own]) {
        const value = origins.graph.scriptOf(module).read().strings.get(pattern);
        if (value) return encodePlace({ origin: originIn(module), value });
    }
    return encodePlace({});
}

/** @type {(origins: FlatOrigins, traced: TracedBlock, key: string) => Place} */
function placeOfMember(origins, traced, key) {
    const { block, home } = traced;
    const value = block[key];
    const parts = lastParts((home.source ?? home.literal)?.parts ?? [], key);
    const isKept = parts.every(({ frame }) => !frame || frame.module === home.module);
    const written =
        isKept && !parts.at(-1)?.frame ? lastParts(home.literal?.parts ?? [], key) : parts;
    const part = written.findLast(({ name }) => name === key);
    // Nothing in a package is edited, and no answer points into a plugin or deep into a package.
    const isOwn = origins.graph.isOwn(home.module);
    const isCertain = isOwn && !home.isInferred && written.length === 1;
    const depth = isOwn && key !== "plugins" ? undefined : 1;
    const writer = new SpanWriter(origins.follower, home.module, { depth });
    /** @type {(members: string[]) => Place} */
    const withMembers = (members) => ({
        ...(part && writer.placeOfKey(value, part, isCertain)),
        members,
    });
    if (key === "rules" && isObject(value))
        return withMembers(
            Object.keys(value).map((id) => encodePlace(placeOfSetting(origins, traced, id))),
        );
    if ((key === "files" || key === "ignores") && Array.isArray(value)) {
        const strings = writtenPatterns(origins, traced, key);
        return withMembers(
            Array.from(value, (pattern) => placeOfPattern(origins, home, pattern, strings)),
        );
    }
    return part ? writer.placeOfPart(value, part, isCertain) : {};
}

/**
 * What is no block has no literal, so it is found by its position in the exported array.
 * @type {(origins: FlatOrigins, index: number) => import("../syntax/tree.js").Span | undefined}
 */
function elementAt({ blockFinder, blocks, follower, graph }, index) {
    const count = blocks.length - 1;
    const [exported] = blockFinder.exported;
    const list = exported?.inputs?.().find(isList) ?? exported;
    if (list?.expression?.kind !== "array" || list.frame?.module !== graph.root) return undefined;
    if (list.changes)
        return itemsOf(follower, list).length === count ? list.expression.items[index] : undefined;
    const { items } = list.expression;
    const first = items.findIndex(({ kind }) => kind === "spread");
    const last = items.findLastIndex(({ kind }) => kind === "spread");
    if (first < 0) return items.length === count ? items[index] : undefined;
    if (index < first) return items[index];
    const fromEnd = items.length - (count - index);
    return fromEnd > last ? items[fromEnd] : undefined;
}

/** @type {(origins: FlatOrigins, index: number) => string} as src/syntax/js_places.h describes */
function placesOf(origins, index) {
    const traced = origins.blocks[index];
    const { block, home } = traced;
    const keys = isBlock(block) ? Object.keys(block) : [];
    const members = keys.map((key) => encodePlace(placeOfMember(origins, traced, key)));
    const isElement =
        keys.length === 0 && home.module === origins.graph.root && index < MOST_ELEMENTS;
    const value = home.span ?? (isElement ? elementAt(origins, index) : undefined);
    const fit = home.literal && !home.isInferred ? EXACT : NEAR;
    return encodePlace({ origin: origins.chains.codeOf(home), fit, value, members });
}

module.exports = { placesOf };
