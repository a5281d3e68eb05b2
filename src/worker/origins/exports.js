// Which module exports each object, and under which keys.
"use strict";

/** @type {any} */
const Module = require("module");
const { types } = require("util");
const { isObject, peek } = require("../objects.js");

// Enough for plugin.default.configs.flat.recommended[0].rules, and too little to walk a database.
const MOST_DEPTH = 6;
const MOST_PROPERTIES = 3000;
const MOST_EXPORTS = 200;
// What is under these keys is no preset, and no part of one.
const LEAVES = new Set(["rules", "meta", "globals"]);
const PLUGIN_KEYS = [
    "default",
    "rules",
    "configs",
    "processors",
    "languages",
    "parse",
    "parseForESLint",
];

/**
 * @typedef {import("../modules.js").GraphNode} GraphNode
 * @typedef {{ object: any, module: GraphNode, key: string, depth: number, holder?: Export }} Export
 */

/** @type {(value: unknown) => boolean} */
const isWalkable = (value) =>
    (isObject(value) || typeof value === "function") &&
    !types.isProxy(value) &&
    !ArrayBuffer.isView(value) &&
    !(value instanceof Module) &&
    value !== Module._cache &&
    value !== globalThis &&
    value !== process;

// How compilers turn `export` into CommonJS.
const READS_VARIABLE = /^(?:function \w*|get \w*)?\(\) ?(?:=> ?[\w$]+|\{\s*return [\w$]+;?\s*\})$/u;

/**
 * @param {object} object
 * @param {string} key
 * @returns {unknown} the property, unless a getter would have to do more than read a variable
 */
function readPlainly(object, key) {
    const { value, get } = Reflect.getOwnPropertyDescriptor(object, key) ?? {};
    return get && READS_VARIABLE.test(Function.prototype.toString.call(get))
        ? get.call(object)
        : value;
}

/**
 * Other getters are not called, since many load modules.
 * @type {(holder: Export, keys: string[]) => Export[]}
 */
function membersOf(holder, keys) {
    const { module, depth } = holder;
    const isNearTop = depth < 2 && keys.length < MOST_EXPORTS;
    const members = [];
    for (const key of keys.slice(0, MOST_PROPERTIES)) {
        const object = isNearTop
            ? readPlainly(holder.object, key)
            : Reflect.getOwnPropertyDescriptor(holder.object, key)?.value;
        if ((depth < 1 || typeof object === "object") && isWalkable(object))
            members.push({ object, module, key, depth: depth + 1, holder });
    }
    return members;
}

class Exports {
    /**
     * @param {GraphNode[]} modules dependencies first
     * @param {(module: GraphNode) => boolean} mayHavePresets the others are only looked at for
     *     a plugin or a parser
     */
    constructor(modules, mayHavePresets) {
        /** @type {Map<unknown, Export>} each in the first module that reaches it */
        this.byObject = new Map();
        /** @type {Export[]} what is exported under the key "rules" */
        this.ruleLists = [];
        for (const module of modules)
            if (isWalkable(module.exports)) this.add(module, mayHavePresets(module));
    }

    /** @type {(module: GraphNode, isThorough: boolean) => void} */
    add(module, isThorough) {
        /** @type {Export[]} */
        const queue = [{ object: module.exports, module, key: "", depth: 0 }];
        let allowance = MOST_PROPERTIES;
        for (const found of queue) {
            const { object, key, depth } = found;
            if (this.byObject.has(object)) continue;
            this.byObject.set(object, found);
            try {
                if (key === "rules") this.addMetaOfFirstRule(found);
                if (LEAVES.has(key) || depth === MOST_DEPTH || allowance < 0) continue;
                if (!isThorough && depth > 0 && key !== "default") continue;
                const keys = isThorough ? Object.keys(object) : PLUGIN_KEYS;
                allowance -= keys.length;
                queue.push(...membersOf(found, keys));
            } catch {
                // It is the namespace of a module that did not finish running.
            }
        }
    }

    /** @param {Export} rules a wrapper of a plugin copies its rules, but shares their `meta` */
    addMetaOfFirstRule(rules) {
        this.ruleLists.push(rules);
        const meta = peek(peek(rules.object, Object.keys(rules.object)[0]), "meta");
        if (isObject(meta) && !this.byObject.has(meta)) this.byObject.set(meta, rules);
    }

    /**
     * One `meta` does not tell plugins apart, since a plugin may build a rule on that of another.
     * @param {any} rules
     * @returns {GraphNode[]} those that export rules of the same names, the first with the same `meta`
     */
    modulesWithRules(rules) {
        const names = Object.keys(rules ?? {});
        /** @type {(all: unknown) => unknown} */
        const metaIn = (all) => peek(peek(all, names[0]), "meta");
        if (!metaIn(rules)) return [];
        return this.ruleLists
            .filter(({ object }) => metaIn(object) === metaIn(rules))
            .filter(({ object }) => String(Object.keys(object)) === String(names))
            .map(({ module }) => module);
    }

    /** @type {(object: unknown) => GraphNode | undefined} */
    moduleOf(object) {
        return this.byObject.get(object)?.module;
    }

    /** @type {(object: unknown) => import("../follow/outcome.js").Outcome | undefined} */
    outcomeOf(object) {
        const found = this.byObject.get(object);
        const path = [];
        for (let step = found; step?.holder; step = step.holder) path.unshift(step.key);
        return found && { kind: "value", value: object, module: found.module, path };
    }
}

module.exports = { Exports };
