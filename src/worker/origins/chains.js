// Numbers the origins: each is a file, with the imports that lead to it from the config.
"use strict";

const { portable } = require("../paths.js");
const { packageOf } = require("../watch/tracker.js");
const { isLoader, packageNameOf } = require("./graph.js");

// The flags in the code of an origin, as src/flat/origins.c reads it.
const INFERRED = 1;
const COMPUTED = 2;

/**
 * @typedef {import("../modules.js").GraphNode} GraphNode
 *
 * Several imports can lead to a module. The one that counts is the one that handed a value on.
 * @typedef {{ module?: GraphNode, importer?: GraphNode }} Import
 *
 * @typedef {object} Whence
 * @property {GraphNode} module
 * @property {Import[]} [imports] those that are known to lead there, outermost first
 * @property {boolean} [isInferred]
 * @property {boolean} [isComputed]
 */

class Chains {
    /** @param {import("./graph.js").ModuleGraph} graph */
    constructor(graph) {
        this.graph = graph;
        /** @type {[string, number, number?, number?][]} each file, the number of the origin that imports it, and the span of that import */
        this.origins = [[portable(graph.root.file), 0]];
        /** @type {Map<string, number>} */
        this.numbers = new Map();
        /** @type {{ stops: (GraphNode | undefined)[], number: number }} */
        this.last = { stops: [], number: 0 };
    }

    /** @type {(stops: (GraphNode | undefined)[], module: GraphNode) => GraphNode[]} the modules from the root, which is left out */
    chainThrough(stops, module) {
        const { graph } = this;
        if (graph.isOwn(module)) return graph.chainTo(module);
        /** @type {GraphNode[]} */
        let chain = [];
        for (const stop of stops) {
            if (!stop || isLoader(stop)) continue;
            // A step from which the module cannot be reached only passed the value along.
            if (
                !graph.isOwn(stop) &&
                !graph.route(stop, module) &&
                packageOf(stop.file) !== packageOf(module.file)
            )
                continue;
            const last = chain.at(-1) ?? graph.root;
            const onward = graph.route(last, stop);
            const isSamePackage =
                !graph.isOwn(last) && packageOf(last.file) === packageOf(stop.file);
            if (onward) chain.push(...onward);
            else if (isSamePackage) chain.push(stop);
            else chain = graph.chainTo(stop);
        }
        return chain;
    }

    /** @type {(whence: Whence) => number} that of its origin, with the flags */
    codeOf(whence) {
        const flags = (whence.isInferred ? INFERRED : 0) | (whence.isComputed ? COMPUTED : 0);
        const stops = [
            ...(whence.imports ?? []).flatMap((step) => [step.importer, step.module]),
            whence.module,
        ];
        // A preset's settings come one after another, all by the same imports.
        if (
            stops.length !== this.last.stops.length ||
            stops.some((stop, i) => stop !== this.last.stops[i])
        )
            this.last = { stops, number: this.numberOf(this.chainThrough(stops, whence.module)) };
        return 1 + 4 * this.last.number + flags;
    }

    /** @type {(chain: GraphNode[]) => number} that of an origin, which has one step for each package */
    numberOf(chain) {
        let parent = 0;
        let importer = this.graph.root;
        chain.forEach((module, index) => {
            const { file } = module;
            const home = packageOf(file);
            if (home && index + 1 < chain.length && packageOf(chain[index + 1].file) === home)
                return;
            const key = `${parent} ${file}`;
            if (!this.numbers.has(key)) {
                const span = this.graph.isOwn(importer)
                    ? this.spanOfImport(importer, module)
                    : undefined;
                this.numbers.set(key, this.origins.length);
                this.origins.push([portable(file), parent, span?.start, span?.end]);
            }
            parent = Number(this.numbers.get(key));
            importer = module;
        });
        return parent;
    }

    /** @type {(importer: GraphNode, module: GraphNode) => import("../syntax/tree.js").Span | undefined} where it names the module's package */
    spanOfImport(importer, { file }) {
        const name = packageNameOf(file);
        if (!name) return undefined;
        const { strings } = this.graph.scriptOf(importer).read();
        // FlatCompat is given an eslintrc's names: "airbnb", "plugin:react/all".
        const short = name
            .replace(
                /^eslint-config-|\/eslint-(?:config|plugin)$|(?<=\/)eslint-(?:config|plugin)-/u,
                "",
            )
            .replace(/^eslint-plugin-/u, "");
        for (const start of [name, name.includes("eslint-plugin") ? `plugin:${short}` : short]) {
            const inside = () =>
                [...strings.values()].find(({ value }) => value.startsWith(`${start}/`));
            const found = strings.get(start) ?? inside();
            if (found) return found;
        }
        return undefined;
    }
}

module.exports = { Chains };
