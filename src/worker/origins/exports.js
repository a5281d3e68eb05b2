// Which module exports each object, and the imports that lead to it from the config.
"use strict";

/** @type {any} */
const Module = require("module");
const path = require("path");
const { types } = require("util");
const { isObject, peek } = require("../objects.js");
const { packageOf } = require("../watch/tracker.js");
const { portable } = require("../paths.js");

// Enough for plugin.default.configs.flat.recommended[0].rules, and too little to walk a database.
const MOST_DEPTH = 6;
const MOST_PROPERTIES = 3000;
const MOST_EXPORTS = 200;

/**
 * @typedef {import("../modules.js").GraphNode} GraphNode
 *
 * @typedef {object} Loading
 * @property {string} file the config
 * @property {string[]} unseen the user's files that ran without becoming modules
 * @property {GraphNode[]} graph
 *
 * @typedef {{ rules: Record<string, unknown>, node: GraphNode }} Preset
 */

/** @type {(value: unknown) => boolean} */
const isSetting = (value) =>
    Array.isArray(value) || typeof value === "string" || typeof value === "number";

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
 * @param {unknown} exports
 * @param {(object: any, key: string) => boolean} visit says whether to go into the object
 */
function walk(exports, visit) {
    /** @type {[any, string, number][]} */
    const queue = isWalkable(exports) ? [[exports, "", 0]] : [];
    let allowance = MOST_PROPERTIES;
    for (const [object, name, depth] of queue) {
        if (!visit(object, name) || name === "rules" || depth === MOST_DEPTH || allowance < 0)
            continue;
        try {
            const keys = Object.keys(object);
            allowance -= keys.length;
            for (const key of keys.slice(0, MOST_PROPERTIES)) {
                const value =
                    depth < 2 && keys.length < MOST_EXPORTS
                        ? readPlainly(object, key)
                        : Reflect.getOwnPropertyDescriptor(object, key)?.value;
                if ((depth < 1 || typeof value === "object") && isWalkable(value))
                    queue.push([value, key, depth + 1]);
            }
        } catch {
            // It is the namespace of a module that did not finish running.
        }
    }
}

class Exports {
    /** @param {Loading} loading */
    constructor({ file, unseen, graph }) {
        /** @type {(file: string) => GraphNode} */
        const nodeOf = (file) =>
            graph.find((node) => node.file === file) ?? {
                file,
                exports: undefined,
                imports: [],
                importers: [],
            };
        this.root = nodeOf(file);
        this.home = packageOf(file);
        const local = unseen.map(nodeOf);
        this.nodes = [...new Set([...graph, ...local, this.root])];
        this.order = new Map(this.nodes.map((node, index) => [node, index]));
        // What jiti ran has no edges, so it hangs from the root.
        const loose = graph.filter((node) =>
            node.importers.every(({ file }) => path.basename(packageOf(file)) === "jiti"),
        );
        this.fromRoot = [...new Set([...this.root.imports, ...local, ...loose])];
        this.own = this.nodes.filter((node) => this.isOwn(node));
        /** @type {GraphNode[]} the modules of packages that the user's files import */
        this.direct = [
            ...new Set([...this.fromRoot, ...this.own.flatMap((node) => node.imports)]),
        ].filter((node) => !this.isOwn(node));

        /** @type {Map<unknown, GraphNode>} the first module, dependencies first, to reach each */
        this.homes = new Map();
        /** @type {Map<string, Preset[]>} the exported "rules", by their first key */
        this.presets = new Map();
        for (const node of this.nodes)
            if (node !== this.root) walk(node.exports, (o, key) => this.adopt(o, key, node));
        /** @type {Map<GraphNode, Set<unknown>>} */
        this.carried = new Map();
        /** @type {Map<GraphNode, Map<GraphNode, GraphNode>>} */
        this.importersFrom = new Map();
        /** @type {[string, number, number?, number?][]} each file, the number of the origin that imports it, and the span of that import */
        this.origins = [[portable(file), 0]];
        /** @type {Map<string, number>} */
        this.originNumbers = new Map();
    }

    /** @type {(node: GraphNode) => boolean} */
    isOwn(node) {
        return ["", this.home].includes(packageOf(node.file));
    }

    /** @type {(object: any, key: string, node: GraphNode) => boolean} */
    adopt(object, key, node) {
        const isNew = !this.homes.has(object);
        if (isNew) this.homes.set(object, node);
        const first = key === "rules" ? Object.keys(object)[0] : undefined;
        const meta = first && peek(peek(object, first), "meta");
        if (isObject(meta) && !this.homes.has(meta)) this.homes.set(meta, node);
        if (first && isSetting(peek(object, first))) {
            const presets = this.presets.get(first) ?? [];
            if (!presets.some(({ rules }) => rules === object))
                presets.push({ rules: object, node: this.homes.get(object) ?? node });
            this.presets.set(first, presets);
        }
        return isNew && key !== "meta" && key !== "globals";
    }

    /** @type {(from: GraphNode, to: GraphNode) => GraphNode[] | undefined} without `from` */
    route(from, to) {
        let importers = this.importersFrom.get(from);
        if (!importers) {
            this.importersFrom.set(from, (importers = new Map([[from, from]])));
            for (const node of importers.keys())
                for (const next of node === this.root ? this.fromRoot : node.imports)
                    if (!importers.has(next)) importers.set(next, node);
        }
        if (!importers.has(to)) return undefined;
        const route = [];
        for (let node = to; node !== from; node = importers.get(node) ?? from) route.unshift(node);
        return route;
    }

    /** @type {(node: GraphNode, object: unknown) => boolean} */
    carries(node, object) {
        let objects = this.carried.get(node);
        if (!objects) {
            const found = new Set();
            walk(node.exports, (o, key) => key !== "plugins" && found.size < found.add(o).size);
            this.carried.set(node, (objects = found));
        }
        return objects.has(object);
    }

    /**
     * Several imports can lead to a module. The one that counts is the one that handed these on.
     * @param {GraphNode} node
     * @param {unknown[]} objects best evidence first
     * @returns {GraphNode[]} the modules from the root, which is left out, to this one
     */
    chainTo(node, objects) {
        for (const object of this.isOwn(node) ? [] : objects.filter(isObject)) {
            const chains = this.direct.flatMap((carrier) => {
                const rest = this.carries(carrier, object) && this.route(carrier, node);
                return rest ? [[...(this.route(this.root, carrier) ?? [carrier]), ...rest]] : [];
            });
            if (chains.length) return chains.sort((a, b) => a.length - b.length)[0];
        }
        return this.route(this.root, node) ?? [node];
    }

    /**
     * @param {GraphNode[]} chain
     * @param {(importer: GraphNode, file: string) => number[]} spanOfImport
     * @returns {number} that of an origin, which has one step for each package
     */
    originOf(chain, spanOfImport) {
        let parent = 0;
        let importer = this.root;
        chain.forEach(({ file }, i) => {
            const home = packageOf(file);
            if (home && i + 1 < chain.length && packageOf(chain[i + 1].file) === home) return;
            const key = `${parent} ${file}`;
            if (!this.originNumbers.has(key)) {
                const [start, end] = this.isOwn(importer) ? spanOfImport(importer, file) : [];
                this.originNumbers.set(key, this.origins.length);
                this.origins.push([portable(file), parent, start, end]);
            }
            parent = Number(this.originNumbers.get(key));
            importer = chain[i];
        });
        return parent;
    }

    /**
     * A copy of a plugin or a parser still shares parts with the original, which was exported earlier.
     * @param {any} object
     * @returns {string | undefined} the file by which its package was entered
     */
    fileOf(object) {
        const { rules, configs, meta, processors, languages, parse, parseForESLint } = object;
        // A plugin may hand on a parser's functions. A module that is nothing but a parser is one.
        const isParser = !rules && !configs && (parseForESLint ?? parse);
        const whole = isParser && this.nodes.find((node) => node.exports === object);
        if (whole && !this.isOwn(whole)) return portable(whole.file);
        const exporters = [object, rules, configs, meta, processors, languages, isParser]
            .flatMap((part) => this.homes.get(part) ?? [])
            .sort((a, b) => Number(this.order.get(a)) - Number(this.order.get(b)));
        const name = typeof meta?.name === "string" && `/node_modules/${meta.name}`;
        const node =
            exporters.find((exporter) => !this.isOwn(exporter)) ??
            this.homes.get(peek(peek(rules, Object.keys(rules ?? {})[0]), "meta")) ??
            exporters[0] ??
            this.nodes.findLast(({ file }) => name && portable(packageOf(file)).endsWith(name));
        const home = node && packageOf(node.file);
        const entry = home && this.chainTo(node, []).find(({ file }) => packageOf(file) === home);
        return node && portable((entry || node).file);
    }
}

module.exports = { Exports };
