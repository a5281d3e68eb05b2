// Reads calls of well-known functions as the syntax that they stand for.
"use strict";

const tree = require("./tree.js");

// Functions of the language, and those that compilers put in the place of its syntax.
const MERGES = /^Object\.assign$|(?:^|\.)_+(?:assign|extends|object_?spread|spread[VP])[\w$]*$/iu;
const PASSES_ON =
    /^(?:Object\.(?:freeze|seal)|Promise\.(?:all|resolve)|Proxy|structuredClone)$|(?:^|\.)_+(?:import(?:Default|Star)|interop|toESM|toCommonJS|to_?consumable)[\w$]*$/iu;
const DEFINES_GETTERS = /^_+export(?:All)?$/u;

/** @type {(descriptor: import("./tree.js").Expression) => import("./tree.js").Expression} */
function valueOfDescriptor(descriptor) {
    for (const { key, value } of descriptor.kind === "object" ? descriptor.properties : []) {
        if (tree.textOf(key) === "value") return value;
        if (tree.textOf(key) === "get") return tree.call(value, value, []);
    }
    return tree.unknown(descriptor);
}

/**
 * @param {import("./expressions.js").ExpressionParser} parser
 * @param {import("./tree.js").Call} call
 * @returns {import("./tree.js").Expression} what the call would give, or else the call
 */
function simplifyCall(parser, call) {
    const { start, end, callee, args } = call;
    const name = tree.nameOfCallee(callee);
    const [first] = args;
    if (!first) return call;
    if (/^(?:import|_*require)$/u.test(name) && first.kind === "constant")
        return parser.moduleAt(call, String(first.value), name !== "import");
    if (PASSES_ON.test(name)) return first;
    if (MERGES.test(name)) {
        const properties = args.map((value) => ({ value: tree.spread(value) }));
        const added = properties.slice(1);
        parser.noteChange("merge", first, { kind: "object", start, end, properties: added });
        return { kind: "object", start, end, properties };
    }
    const last = args[args.length - 1];
    if (name === "Object.defineProperty" && args.length === 3) {
        parser.noteChange("set", tree.member(call, first, args[1]), valueOfDescriptor(last));
        return first;
    }
    if (name === "Object.defineProperties") {
        const properties = [{ value: tree.spread(tree.unknown(call, [last])) }];
        /** @type {import("./tree.js").ObjectLiteral} */
        const added = { kind: "object", start, end, properties };
        parser.noteChange("merge", first, added);
        return { ...added, properties: [{ value: tree.spread(first) }, ...properties] };
    }
    if (DEFINES_GETTERS.test(name) && last.kind === "object") {
        for (const property of last.properties)
            property.value = tree.call(property.value, property.value, []);
        if (first !== last) parser.noteChange("merge", first, last);
        return last;
    }
    const method = callee.kind === "member" && tree.textOf(callee.key);
    if (callee.kind === "member" && (method === "push" || method === "unshift"))
        parser.noteChange(method, callee.object, { kind: "array", start, end, items: args });
    return call;
}

module.exports = { simplifyCall };
