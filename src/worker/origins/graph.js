// The modules that a flat config ran: their text, what they export, and the imports between them.
"use strict";

const { unloadedModule } = require("../follow/outcome.js");
const { peek } = require("../objects.js");
const { portable } = require("../paths.js");
const { Script } = require("../syntax/script.js");
const { packageOf } = require("../watch/tracker.js");
const { Exports } = require("./exports.js");

const LINT_PACKAGE = /lint|standard|style|config/u;
const RULES_FOLDER = /[\\/](?:rules|utils?|vendor)[\\/]/u;
// These load the packages that a config names. They bring no settings, and are never a scope.
const LOADERS = new Set(["@eslint/eslintrc", "import-fresh", "jiti"]);
const LIBRARIES = new Set([...LOADERS, "eslint", "typescript"]);
// The functions of these only rearrange the blocks that they are given.
const HELPERS = new Set(["@eslint/config-helpers", "@eslint/compat", "eslint-flat-config-utils"]);
const HELPER_FILE = /[\\/]typescript-eslint[\\/]dist[\\/]config-helper\.js$/u;
const MOST_SEARCHED = 40;

/**
 * @typedef {import("../modules.js").GraphNode} GraphNode
 *
 * @typedef {object} Loading
 * @property {string} file the config
 * @property {GraphNode[]} graph the modules that Node loaded, dependencies first
 * @property {(from: string, request: string) => string | undefined} [resolve] finds an import of a
 *     file that jiti ran, of which Node knows nothing
 */

/** @type {(file: string) => string} "" for the user's files */
const packageNameOf = (file) => portable(packageOf(file)).split("/node_modules/").at(-1) ?? "";

/** @type {(module: GraphNode) => boolean} */
const isLoader = ({ file }) => LOADERS.has(packageNameOf(file));

/** @type {(module: GraphNode) => boolean} */
const isHelper = ({ file }) => HELPERS.has(packageNameOf(file)) || HELPER_FILE.test(file);

class ModuleGraph {
    /** @param {Loading} loading */
    constructor({ file, graph, resolve }) {
        this.resolve = resolve;
        this.byFile = new Map(graph.map((module) => [module.file, module]));
        this.root = this.moduleAt(file);
        this.configPackage = packageOf(file);
        /** @type {Map<GraphNode, Script>} */
        this.scripts = new Map();
        /** @type {Map<GraphNode, Map<GraphNode, GraphNode>>} */
        this.importersFrom = new Map();
        if (resolve) this.linkOwnImports();
        this.modules = [...this.byFile.values()];
        this.order = new Map(this.modules.map((module, index) => [module, index]));
        // What only a loader imported hangs from the root.
        const loose = graph.filter(({ importers }) => importers.every(isLoader));
        this.fromRoot = [...new Set([...this.root.imports, ...loose])];
        /** The user's modules: the config, and then the nearest of those that it imports. */
        this.own = [
            ...new Set([this.root, ...this.modules.filter((m) => this.isOwn(m)).reverse()]),
        ];

        const direct = [...this.root.imports, ...this.own.flatMap((module) => module.imports)];
        this.directPackages = new Set(direct.map((module) => packageOf(module.file)));
        /** The modules of packages in which presets are looked for. */
        this.likely = this.modules.filter((module) => this.mayHavePresets(module));
        const thorough = new Set([...this.own, ...this.likely]);
        const exporters = this.modules.filter((m) => m !== this.root && !isLoader(m));
        this.exports = new Exports(exporters, (module) => thorough.has(module));
    }

    /** @type {(file: string) => GraphNode} */
    moduleAt(file) {
        const module = this.byFile.get(file) ?? unloadedModule(file);
        this.byFile.set(file, module);
        return module;
    }

    linkOwnImports() {
        const reached = new Set([this.root]);
        for (const module of reached) {
            for (const { request } of this.scriptOf(module).read().imports) {
                const other = this.imported(module, request);
                if (other && this.isOwn(other)) reached.add(other);
            }
        }
    }

    /** @type {(module: GraphNode, request: string) => GraphNode | undefined} */
    imported(module, request) {
        if (module.requests.has(request)) return module.requests.get(request);
        const file = module.exports ? undefined : this.resolve?.(module.file, request);
        if (!file) return undefined;
        const other = this.moduleAt(file);
        module.requests.set(request, other);
        module.imports.push(other);
        other.importers.push(module);
        this.importersFrom.clear();
        return other;
    }

    /** @type {(module: GraphNode) => boolean} */
    isOwn({ file }) {
        const home = packageOf(file);
        return home === "" || home === this.configPackage;
    }

    /** @type {(module: GraphNode) => Script} */
    scriptOf(module) {
        const script = this.scripts.get(module) ?? new Script(module.file, this.isOwn(module));
        this.scripts.set(module, script);
        return script;
    }

    /** @type {(module: GraphNode) => boolean} whether it could bring settings of its own */
    isAboutLinting({ file }) {
        const name = packageNameOf(file);
        return LINT_PACKAGE.test(name) && !LIBRARIES.has(name) && !HELPERS.has(name);
    }

    /** @type {(module: GraphNode) => GraphNode[]} it, and then the nearest others of its package */
    packageAround(module) {
        const home = packageOf(module.file);
        const reached = new Set([module]);
        for (const { imports, importers } of reached)
            for (const other of [...imports, ...importers])
                if (packageOf(other.file) === home) reached.add(other);
        const isRule = (/** @type {GraphNode} */ other) =>
            other !== module && RULES_FOLDER.test(other.file.slice(home.length));
        return [...[...reached].filter((m) => !isRule(m)), ...[...reached].filter(isRule)];
    }

    /** @type {(module: GraphNode) => boolean} */
    mayHavePresets(module) {
        const home = packageOf(module.file);
        const name = packageNameOf(module.file);
        if (this.isOwn(module) || LIBRARIES.has(name)) return false;
        if (!this.directPackages.has(home) && !LINT_PACKAGE.test(name)) return false;
        const inside = module.file.slice(home.length);
        return /config/u.test(name + inside) || !RULES_FOLDER.test(inside);
    }

    /** @type {(code: Function, from: GraphNode) => GraphNode[]} where the function's text may be */
    mayDefine(code, from) {
        const exporter = this.exports.moduleOf(code) ?? from;
        const name = packageNameOf(exporter.file);
        if (LIBRARIES.has(name) || isHelper(exporter)) return [];
        if (!this.isAboutLinting(exporter) && !/config|rule|preset|lint/iu.test(code.name))
            return this.exports.moduleOf(code) && !/lodash|merge/u.test(name) ? [exporter] : [];
        return this.packageAround(exporter).slice(0, MOST_SEARCHED);
    }

    /** @type {(from: GraphNode, to: GraphNode) => GraphNode[] | undefined} without `from` */
    route(from, to) {
        if (from === to) return [];
        let importers = this.importersFrom.get(from);
        if (!importers) {
            importers = new Map([[from, from]]);
            for (const module of importers.keys())
                for (const next of module === this.root ? this.fromRoot : module.imports)
                    if (!importers.has(next)) importers.set(next, module);
            this.importersFrom.set(from, importers);
        }
        if (!importers.has(to)) return undefined;
        const route = [];
        for (let step = to; step !== from; step = importers.get(step) ?? from) route.unshift(step);
        return route.filter((step) => step === to || !isLoader(step));
    }

    /** @type {(module: GraphNode) => GraphNode[]} the shortest from the root, which is left out */
    chainTo(module) {
        return this.route(this.root, module) ?? [module];
    }

    /**
     * A copy of a plugin or a parser still shares parts with the original, which was exported earlier.
     * @param {any} object
     * @returns {string | undefined} the file by which its package was entered
     */
    fileOf(object) {
        const { rules, configs, meta, processors, languages, parse, parseForESLint } = object;
        // A plugin may hand on a parser's functions. A module that is nothing but a parser is one.
        const parser = !rules && !configs && (parseForESLint ?? parse);
        const whole = parser && this.modules.find((module) => module.exports === object);
        if (whole && !this.isOwn(whole)) return portable(whole.file);
        const exporters = [object, rules, configs, meta, processors, languages, parser]
            .flatMap((part) => this.exports.moduleOf(part) ?? [])
            .sort((a, b) => Number(this.order.get(a)) - Number(this.order.get(b)));
        const module =
            exporters.find((exporter) => !this.isOwn(exporter)) ??
            this.exports.modulesWithRules(rules).find((exporter) => !this.isOwn(exporter)) ??
            this.exports.moduleOf(peek(peek(rules, Object.keys(rules ?? {})[0]), "meta")) ??
            exporters[0] ??
            this.modules.findLast(({ file }) => meta?.name && packageNameOf(file) === meta.name);
        if (!module) return undefined;
        const home = packageOf(module.file);
        const entry = home && this.chainTo(module).find(({ file }) => packageOf(file) === home);
        return portable((entry || module).file);
    }
}

module.exports = { ModuleGraph, isHelper, isLoader, packageNameOf };
