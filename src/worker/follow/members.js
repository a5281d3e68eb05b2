// Takes outcomes apart: an array into its items, and an object into the keys that went into it.
"use strict";

const { types } = require("util");
const tracker = require("../watch/tracker.js");
const outcome = require("./outcome.js");

const { fromEach, isList, known, uncertain, unknownAt, withChanges, withDoubts } = outcome;

const MOST_ITEMS = 200000;
const MOST_PARTS = 4000;
const MOST_INPUTS = 20;

/**
 * @typedef {import("./follower.js").Follower} Follower
 * @typedef {import("./outcome.js").Outcome} Outcome
 * @typedef {import("./outcome.js").Part} Part
 * @typedef {import("./outcome.js").Frame} Frame
 * @typedef {import("../syntax/tree.js").Expression} Expression
 */

/** @type {(outcomes: Outcome[]) => Outcome[]} with what packages' functions return for their calls */
const entered = (outcomes) =>
    fromEach(outcomes, (call) => {
        const results = call.enter?.() ?? [];
        return results.length > 0 ? withChanges(results, call.changes) : [call];
    });

/**
 * Reads a property that the code names, as the code did.
 * @param {Outcome} object a value
 * @param {string} key
 * @returns {Outcome}
 */
function read(object, key) {
    const { value, module, importer, path } = object;
    try {
        // A value with no module is `process` or part of it, and what the config reads there is known.
        const member = module ? value?.[key] : tracker.quietly(() => value?.[key]);
        return { kind: "value", value: member, module, importer, path: path && [...path, key] };
    } catch {
        return { kind: "unknown", module, importer };
    }
}

/** @type {(value: unknown) => string[]} */
function keysOf(value) {
    try {
        return typeof value === "string" ? [] : tracker.quietly(() => Object.keys(value ?? {}));
    } catch {
        return [];
    }
}

/** @type {(outcomes: Outcome[], expression: Expression, frame: Frame) => Outcome[]} */
function throughElement(outcomes, expression, frame) {
    if (!frame.script.isOwn || expression.kind === "constant") return outcomes;
    return outcomes.map((each) =>
        each.element ? each : { ...each, element: { expression, frame } },
    );
}

/** @type {(follower: Follower, items: Expression[], frame: Frame) => Outcome[]} */
function followItems(follower, items, frame) {
    let count = 0;
    return items.flatMap((item) => {
        if (item.kind !== "spread")
            return throughElement(follower.follow(item, frame), item, frame);
        if (count > MOST_ITEMS) return uncertain([unknownAt(item, frame)]);
        const lists = follower.follow(item.value, frame);
        const spread = fromEach(frame.script.isOwn ? lists : entered(lists), (list) =>
            itemsOf(follower, list),
        );
        count += spread.length;
        return throughElement(spread, item, frame);
    });
}

/** @type {(follower: Follower, list: Outcome) => Outcome[]} an unknown stands for any number */
function itemsOf(follower, list) {
    const { kind, expression, frame, value, changes = [] } = list;
    let items = list.items ?? [];
    if (kind === "unknown") {
        items = uncertain([{ ...list, changes: undefined }]);
    } else if (Array.isArray(value)) {
        items = Array.from(value.slice(0, MOST_ITEMS), (_, index) => read(list, String(index)));
    } else if (expression?.kind === "array" && frame) {
        const unknown = uncertain([unknownAt(expression, frame)]);
        // An array can be spread into itself, so it is unknown while its items are being followed.
        items = frame.outcomes.get(expression) ?? unknown;
        if (items === unknown) {
            frame.outcomes.set(expression, unknown);
            items = follower.deeper(unknown, () => followItems(follower, expression.items, frame));
            frame.outcomes.set(expression, items);
        }
    }
    items = [...items];
    for (const change of changes) {
        const [first, ...path] = change.path;
        if (first) {
            const index = Number(follower.keyOf(first, change.frame));
            if (items[index] && (path.length > 0 || change.how !== "set"))
                [items[index]] = withChanges([items[index]], [{ ...change, path }]);
        } else if (change.value.kind === "array" && change.how !== "merge") {
            const added = itemsOf(follower, outcome.writtenAt(change.value, change.frame));
            if (change.how === "unshift") items = [...withDoubts(added, change), ...items];
            else for (const item of withDoubts(added, change)) items.push(item);
        }
    }
    return items;
}

/**
 * The name of a key such as `${prefix}/semi` starts with "?", and is then matched as a renamed rule.
 * @type {(follower: Follower, key: Expression, frame: Frame) => string | undefined}
 */
function nameOfKey(follower, key, frame) {
    if (key.kind === "constant") return String(key.value);
    const name = follower.keyOf(key, frame);
    const last = key.kind === "template" ? key.parts[key.parts.length - 1] : undefined;
    if (name === undefined && last?.kind === "constant" && /^\/[^/]/u.test(last.value))
        return `?${last.value}`;
    return name;
}

/** @type {(follower: Follower, holder: Outcome, key: Expression, value: Expression, frame: Frame) => Part} */
function writtenPart(follower, holder, key, value, frame) {
    const name = nameOfKey(follower, key, frame);
    if (name !== undefined) return { name, holder, key, value, frame };
    const inputs = () => follower.follow(value, frame);
    return { holder: { ...unknownAt(key, frame, inputs), isComputed: true } };
}

/** @type {(follower: Follower, expression: Expression, frame: Frame) => Part[]} */
function spreadParts(follower, expression, frame) {
    const value = expression.kind === "spread" ? expression.value : expression;
    const parts = fromEach(follower.follow(value, frame), (object) => partsOf(follower, object));
    // An object that is spread over and over would have ever more parts, so only the last are kept.
    const kept =
        parts.length > MOST_PARTS
            ? [...new Map(parts.map((part) => [part.name, part])).values()]
            : parts;
    return kept.map((part) => ({ ...part, spread: { expression, frame, inner: part.spread } }));
}

/** @type {(follower: Follower, object: Outcome) => Part[]} before any change */
function firstPartsOf(follower, object) {
    const { kind, expression, frame, module } = object;
    if (kind === "value") return keysOf(object.value).map((name) => ({ name, holder: object }));
    if (kind === "module" && module) {
        const top = follower.topOf(module);
        const exports = [...top.script.read().exports];
        return exports.map(([name, value]) => ({ name, holder: object, value, frame: top }));
    }
    if (kind === "unknown") {
        const results = object.enter?.() ?? [];
        if (results.length === 0) return [{ holder: object }];
        return fromEach(results, (result) => partsOf(follower, result));
    }
    if (expression?.kind !== "object" || !frame) return [];
    let parts = frame.parts.get(expression);
    if (parts) return parts;
    const holder = outcome.writtenAt(expression, frame);
    frame.parts.set(expression, [{ holder: unknownAt(expression, frame) }]);
    parts = expression.properties.flatMap(({ key, value }) =>
        key
            ? writtenPart(follower, holder, key, value, frame)
            : spreadParts(follower, value, frame),
    );
    frame.parts.set(expression, parts);
    return parts;
}

/** @type {(follower: Follower, object: Outcome) => Part[]} in the order in which they went in */
function partsOf(follower, object) {
    return follower.deeper([{ holder: unknownAt(object.expression, object.frame) }], () => {
        let parts = firstPartsOf(follower, object);
        if (object.changes) parts = [...parts];
        for (const change of object.changes ?? []) {
            const { how, value, frame } = change;
            const [key, ...path] = change.path;
            if (!key && how === "merge") {
                parts = parts.concat(
                    withDoubts(firstPartsOf(follower, outcome.writtenAt(value, frame)), change),
                );
            } else if (key && how === "set" && path.length === 0) {
                const part = writtenPart(follower, unknownAt(key, frame), key, value, frame);
                parts.push(...withDoubts([part], change));
            } else if (key) {
                const name = follower.keyOf(key, frame);
                const index = name ? parts.findLastIndex((part) => part.name === name) : -1;
                if (index < 0) continue;
                const changes = [...(parts[index].changes ?? []), { ...change, path }];
                parts[index] = { ...parts[index], changes };
            }
        }
        return parts;
    });
}

/** @type {(follower: Follower, part: Part) => Outcome[]} */
function valueOf(follower, { name, holder, value, frame, changes }) {
    if (value && frame) return withChanges(follower.follow(value, frame), changes);
    if (name !== undefined) return withChanges([read(holder, name)], changes);
    return [
        { ...holder, enter: undefined, isComputed: false, keys: undefined, inputs: () => [holder] },
    ];
}

/** @type {(parts: Part[], name: string) => Part[]} those that can have given the key its value */
function lastParts(parts, name) {
    const found = [];
    for (let i = parts.length - 1; i >= 0; i--) {
        if (parts[i].name !== name && parts[i].name !== undefined) continue;
        found.push(parts[i]);
        if (parts[i].name === name && !parts[i].isUncertain) break;
    }
    return found.reverse();
}

/** @type {(follower: Follower, gap: Part, name: string) => Outcome} a function may keep the keys of what it is given */
function memberOfGap(follower, gap, name) {
    const [unknown] = valueOf(follower, gap);
    const inputs = () => {
        const reached = [gap.holder];
        for (const each of reached)
            if (reached.length < MOST_INPUTS)
                reached.push(...(each.inputs?.() ?? []).slice(0, MOST_INPUTS));
        const parts = reached.filter(outcome.isRecord).flatMap((each) => partsOf(follower, each));
        const named = parts.filter((part) => part.name === name);
        return named.length > 0 ? named.flatMap((part) => valueOf(follower, part)) : [gap.holder];
    };
    /** @type {Outcome[] | undefined} */
    let found;
    return {
        ...unknown,
        inputs() {
            if (found) return found;
            found = [];
            return (found = follower.deeper([], inputs));
        },
    };
}

/** @type {(follower: Follower, parts: Part[], name: string) => Outcome[]} */
function valueAmong(follower, parts, name) {
    const last = lastParts(parts, name);
    const outcomes = last.flatMap((part) =>
        withDoubts(
            part.name === undefined ? [memberOfGap(follower, part, name)] : valueOf(follower, part),
            part,
        ),
    );
    if (last.every((part) => part.isUncertain)) outcomes.push(known(undefined));
    return last.length > 1 ? uncertain(outcomes) : outcomes;
}

/** @type {(follower: Follower, module: import("../modules.js").GraphNode, name: string) => Outcome[]} */
function exportOf(follower, module, name) {
    const frame = follower.topOf(module);
    const { exports, reexports } = frame.script.read();
    const exported = exports.get(name);
    if (exported) return follower.follow(exported, frame);
    return follower
        .deeper([], () => reexports.flatMap((reexport) => follower.follow(reexport, frame)))
        .filter((other) => other.module !== module && follower.steps++ < MOST_ITEMS)
        .flatMap((other) => follower.deeper([], () => memberOf(follower, other, name)))
        .filter(({ kind, value }) => kind !== "value" || value !== undefined);
}

/**
 * Compilers and loaders differ on whether a CommonJS module's default export is `module.exports`
 * or its key "default". The one that exists is taken.
 * @type {(follower: Follower, exports: Outcome) => Outcome[]}
 */
function defaultOf(follower, exports) {
    const isWhole =
        exports.exportsFor === "import" && !types.isModuleNamespaceObject(exports.value);
    if (isWhole && exports.kind === "value") return [{ ...exports, exportsFor: "require" }];
    const found = memberOf(follower, { ...exports, exportsFor: undefined }, "default");
    const exists = found.some(({ kind, value }) => value !== undefined || kind === "written");
    return exists || exports.kind === "module" ? found : [exports];
}

/** @type {(follower: Follower, object: Outcome, key: string | undefined) => Outcome[]} */
function memberOf(follower, object, key) {
    if (key === "default" && object.exportsFor) return defaultOf(follower, object);
    if (isList(object)) {
        const items = itemsOf(follower, object);
        if (key !== undefined && !/^\d+$/u.test(key)) return [unknownAt()];
        if (key === undefined || items.slice(0, Number(key) + 1).some((item) => item.isUncertain))
            return uncertain(items);
        return [items[Number(key)] ?? known(undefined)];
    }
    if (key === undefined) return [unknownAt()];
    if (object.kind === "module" && object.module) return exportOf(follower, object.module, key);
    if (object.kind === "value" && !object.changes) {
        const member = read(object, key);
        if (member.value !== undefined || !object.exportsFor) return [member];
        return [read(read(object, "default"), key)];
    }
    const results = object.enter?.() ?? [];
    if (results.length > 0) return fromEach(results, (result) => memberOf(follower, result, key));
    return valueAmong(follower, partsOf(follower, object), key);
}

module.exports = {
    entered,
    followItems,
    itemsOf,
    lastParts,
    memberOf,
    partsOf,
    valueAmong,
    valueOf,
};
