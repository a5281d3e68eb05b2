// Follows a call: into the function's text, or by what a method of arrays is known to do.
"use strict";

const { nameOfCallee, textOf } = require("../syntax/tree.js");
const { entered, followItems, itemsOf, memberOf, partsOf } = require("./members.js");
const outcome = require("./outcome.js");

const { fromEach, isList, known, listOf, onlyValue, uncertain, unknownAt, withDoubts } = outcome;

const MOST_CALLS_OF_CALLBACK = 2000;
const MOST_RECURSION = 2;

/**
 * @typedef {import("./follower.js").Follower} Follower
 * @typedef {import("./outcome.js").Outcome} Outcome
 * @typedef {import("./outcome.js").Frame} Frame
 * @typedef {import("../syntax/tree.js").Call} Call
 */

/**
 * @param {Follower} follower
 * @param {Outcome} callee
 * @param {Frame["argument"]} argument
 * @param {Frame} caller
 * @returns {Outcome[]} what it returns; nothing unless it is a function's literal
 */
function resultsOf(follower, { expression: owner, frame: outer }, argument, caller) {
    if (owner?.kind !== "function" || !outer) return [];
    let recursion = 0;
    for (let each = caller; each.caller; each = each.caller) if (each.owner === owner) recursion++;
    if (recursion > MOST_RECURSION) return [];
    const frame = {
        ...outer,
        owner,
        outer,
        caller,
        argument,
        outcomes: new Map(),
        parts: new Map(),
    };
    /** @type {Outcome[]} */
    const results = [];
    const earlier = { isConditional: false, isUncertain: false };
    for (const { value, guard } of owner.returns) {
        const doubts = follower.doubtsUnder(guard, frame);
        earlier.isConditional ||= Boolean(guard) && frame.script.isOwn;
        if (!doubts) continue;
        earlier.isUncertain ||= Boolean(doubts.isUncertain);
        results.push(...withDoubts(follower.follow(value, frame), earlier));
        if (!doubts.isUncertain) break;
    }
    return results;
}

/** @type {(follower: Follower, call: Call, frame: Frame) => NonNullable<Frame["argument"]>} */
const argumentsOf =
    (follower, { args }, frame) =>
    (index, isRest) => {
        if (args.slice(0, isRest ? index : index + 1).some(({ kind }) => kind === "spread"))
            return [unknownAt(args[0], frame, () => followItems(follower, args, frame))];
        if (isRest) return [listOf(followItems(follower, args.slice(index), frame))];
        return index < args.length ? follower.follow(args[index], frame) : [known(undefined)];
    };

/** @type {(follower: Follower, call: Call, frame: Frame) => Outcome[]} its arguments, and what the user's callbacks among them return */
const inputsOf = (follower, call, frame) =>
    fromEach(followItems(follower, call.args, frame), (argument) =>
        argument.kind === "written" &&
        argument.expression?.kind === "function" &&
        argument.frame?.script.isOwn
            ? uncertain(resultsOf(follower, argument, () => [], frame))
            : [argument],
    );

/** @type {(follower: Follower, call: Call, frame: Frame, item: Outcome) => Outcome[]} */
function callBack(follower, call, frame, item) {
    const callbacks = call.args.length > 0 ? follower.follow(call.args[0], frame) : [];
    const given = { ...item, isUncertain: false, isConditional: false };
    const results = fromEach(callbacks, (callback) =>
        resultsOf(follower, callback, (index) => (index === 0 ? [given] : []), frame),
    );
    return withDoubts(results.length > 0 ? results : [unknownAt(call, frame, () => [item])], item);
}

/** @type {(follower: Follower, items: Outcome[]) => Outcome[]} */
const flatten = (follower, items) =>
    fromEach(items, (item) =>
        isList(item) || item.kind === "unknown" ? itemsOf(follower, item) : [item],
    );

/**
 * @param {Follower} follower
 * @param {Call} call
 * @param {Frame} frame
 * @param {Outcome} list
 * @param {string | undefined} method
 * @returns {Outcome[] | undefined} undefined for a method that is not known
 */
function callOnList(follower, call, frame, list, method) {
    const items = itemsOf(follower, list);
    const mapped = () =>
        items.flatMap((item, index) =>
            index < MOST_CALLS_OF_CALLBACK ? callBack(follower, call, frame, item) : [],
        );
    switch (method) {
        case "map":
            return [listOf(mapped())];
        case "flatMap":
            return [listOf(flatten(follower, mapped()))];
        case "flat":
            return [listOf(flatten(follower, items))];
        case "concat":
            return [
                listOf([...items, ...flatten(follower, followItems(follower, call.args, frame))]),
            ];
        case "filter":
        case "slice":
            return [listOf(uncertain(items))];
        case "find":
            return uncertain(items);
        case "at": {
            const index = onlyValue(followItems(follower, call.args, frame))?.value;
            return memberOf(follower, list, index >= 0 ? String(index) : undefined);
        }
        default:
            return undefined;
    }
}

/**
 * @param {Follower} follower
 * @param {Outcome} callee a function that a package exports
 * @param {Frame["argument"]} argument
 * @param {Frame} caller
 * @returns {Outcome[]} what it returns; nothing if its text is not found, or tells nothing
 */
function enterPackage(follower, { value, module }, argument, caller) {
    for (const home of module ? follower.modules.mayDefine(value, module) : []) {
        const frame = follower.topOf(home);
        const literal = frame.script.functionOf(value);
        if (literal)
            return resultsOf(follower, outcome.writtenAt(literal, frame), argument, caller);
    }
    return [];
}

/** @type {(follower: Follower, call: Call, frame: Frame, callee: Outcome, receiver?: Outcome) => Outcome[]} */
function callFunction(follower, call, frame, callee, receiver) {
    const argument = argumentsOf(follower, call, frame);
    const results = resultsOf(follower, callee, argument, frame);
    if (results.length > 0) return results;
    const receivers = receiver && (receiver.kind !== "value" || isList(receiver)) ? [receiver] : [];
    const inputs = () => [...receivers, ...inputsOf(follower, call, frame)];
    const { module, importer } = callee;
    const result = { ...unknownAt(call, frame, inputs), module, importer };
    if (typeof callee.value !== "function") return [result];
    /** @type {Outcome[] | undefined} */
    let returned;
    result.enter = () => {
        if (returned) return returned;
        returned = [];
        return (returned = follower.deeper([], () =>
            entered(enterPackage(follower, callee, argument, frame)),
        ));
    };
    return [result];
}

/** @type {(follower: Follower, call: Call, frame: Frame, receiver: Outcome, method?: string) => Outcome[]} */
function callMethod(follower, call, frame, receiver, method) {
    const inputs = () => [receiver, ...inputsOf(follower, call, frame)];
    if (method === "reduce") return [{ ...unknownAt(call, frame, inputs), isComputed: true }];
    if (method === "then") return callBack(follower, call, frame, receiver);
    if (receiver.kind === "unknown" && (method === "map" || method === "flatMap")) {
        const both = () => [receiver, ...callBack(follower, call, frame, receiver)];
        return [
            {
                ...unknownAt(call, frame, both),
                module: receiver.module,
                importer: receiver.importer,
            },
        ];
    }
    const results = isList(receiver) && callOnList(follower, call, frame, receiver, method);
    if (results) return results;
    // The methods of what a package's function returned are not looked for.
    const callees = receiver.kind === "unknown" ? [receiver] : memberOf(follower, receiver, method);
    return fromEach(callees, (callee) => callFunction(follower, call, frame, callee, receiver));
}

/** @type {(follower: Follower, call: Call, frame: Frame) => Outcome[]} */
function followCall(follower, call, frame) {
    const { callee, args } = call;
    const name = nameOfCallee(callee);
    if (name === "Object.fromEntries") {
        const inputs = () => followItems(follower, args, frame);
        const keys = () => {
            const pairs = fromEach(inputs().filter(isList), (list) => itemsOf(follower, list));
            return fromEach(pairs.filter(isList), (pair) => memberOf(follower, pair, "0"));
        };
        return [{ ...unknownAt(call, frame, inputs), isComputed: true, keys }];
    }
    if (name === "Object.keys" && args.length === 1) {
        const parts = fromEach(follower.follow(args[0], frame), (o) => partsOf(follower, o));
        if (parts.every((part) => part.name !== undefined))
            return [listOf(parts.flatMap((part) => withDoubts([known(part.name)], part)))];
    }
    if (name === "Boolean" && args.length === 1) {
        const truth = follower.truthOf(args[0], frame);
        return truth === undefined ? [] : [known(truth)];
    }
    if (callee.kind !== "member") {
        const callees = follower.follow(callee, frame);
        return fromEach(callees, (each) => callFunction(follower, call, frame, each));
    }
    return fromEach(follower.follow(callee.object, frame), (receiver) =>
        callMethod(follower, call, frame, receiver, textOf(callee.key)),
    );
}

module.exports = { followCall };
