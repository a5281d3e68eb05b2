// Encodes a flat config's blocks for src/flat. A plugin or a function becomes a number, and a parser
// or processor only what ESLint reads of it.
"use strict";

const { types } = require("util");
const { isObject } = require("../objects.js");
const { patternsBehind } = require("./compat.js");
const { assemblyOf } = require("../origins/assembly.js");
const { ModuleGraph } = require("../origins/graph.js");
const { FlatOrigins } = require("../origins/origins.js");
const { placesOf } = require("../origins/places.js");
const { describeNamedRules, namedRules } = require("./rules.js");
const wire = require("../wire.js");

const MOST_DEPTH = 200;
const MOST_BYTES = 64 * 1024 * 1024;

// The keys that src/flat/objects.h explains.
const PRINTED = "<toJSON>";
const IS_ESPREE = "<espree>";
const FILE = "<file>";
const MEMBER = "<member>";
const FUNCTION = "<function>";

/**
 * What changes with each release of ESLint.
 * @typedef {{ espree?: unknown, latest?: number, traits?: object }} Release
 */

const METHODS = ["parse", "parseForESLint", "preprocess", "postprocess"];

/** @type {(object: any, change: (value: any, key: string) => unknown) => any} */
const mapValues = (object, change) =>
    Object.fromEntries(Object.keys(object).map((key) => [key, change(object[key], key)]));

/** @type {(object: any) => boolean} */
const hasMethod = (object) => Object.keys(object).some((key) => typeof object[key] === "function");

/** @type {(value: unknown) => boolean} whether the wire has a form of its own for it */
const isBuiltIn = (value) =>
    types.isRegExp(value) || types.isDate(value) || types.isMap(value) || types.isSet(value);

/** @type {(object: any) => object} what ESLint makes a printed name of */
function naming({ name, version, meta }) {
    /** @type {(object: object) => object} */
    const written = (object) =>
        Object.fromEntries(
            Object.entries(object).flatMap(([key, text]) => (text ? [[key, String(text)]] : [])),
        );
    return {
        ...written({ name, version }),
        ...(meta && { meta: written({ name: meta.name, version: meta.version }) }),
    };
}

/**
 * @param {any} value
 * @param {number} depth
 * @returns {unknown} enough of a value that ESLint refuses to say what it is
 */
function sketch(value, depth = 2) {
    if (!isObject(value) || isBuiltIn(value)) return value;
    if (Array.isArray(value))
        return depth ? value.slice(0, 9).map((v) => sketch(v, depth - 1)) : [];
    const keys = depth ? Object.keys(value).slice(0, 9) : [];
    return Object.fromEntries(keys.map((key) => [key, sketch(value[key], depth - 1)]));
}

/**
 * @param {any} value language options that src/flat has merged
 * @param {Function[]} functions
 * @returns {any} the same with its functions put back
 */
function revive(value, functions) {
    if (!isObject(value)) return value;
    if (Array.isArray(value)) return value.map((item) => revive(item, functions));
    if (FUNCTION in value) return functions[value[FUNCTION]];
    const { [PRINTED]: printed, ...rest } = value;
    const object = mapValues(rest, (member) => revive(member, functions));
    if (printed) Object.defineProperty(object, "toJSON", { value: () => printed[0] });
    return object;
}

class Describer {
    /**
     * @param {any[]} blocks
     * @param {import("../origins/graph.js").Loading & { isArray: boolean }} loading
     * @param {Release} defaults
     */
    constructor(blocks, loading, defaults) {
        this.blocks = blocks;
        this.loading = loading;
        this.named = namedRules(blocks);
        this.graph = new ModuleGraph(loading);
        this.defaults = defaults;
        /** @type {Function[]} by number */
        this.functions = [];
        /** @type {any[]} by number */
        this.plugins = [];
        /** @type {Map<unknown, number>} of both */
        this.numbers = new Map();
        /** @type {Set<Function>} the functions in `files` and `ignores` */
        this.matchers = new Set();
        /** @type {Map<unknown, string | undefined>} */
        this.files = new Map();
        /** @type {Map<unknown, string> | undefined} */
        this.processorNames = undefined;
    }

    /** @type {<T>(list: T[], item: T) => number} */
    numberIn(list, item) {
        if (!this.numbers.has(item)) this.numbers.set(item, list.push(item) - 1);
        return Number(this.numbers.get(item));
    }

    /** @type {(original: Function) => Function} one whose name is the original's number */
    numbered(original) {
        const name = String(this.numberIn(this.functions, original));
        return { [name]() {} }[name];
    }

    /** @type {(object: any) => string | undefined} that of a plugin or a parser */
    fileOf(object) {
        if (!this.files.has(object)) this.files.set(object, this.graph.fileOf(object));
        return this.files.get(object);
    }

    /** @type {(object: any) => object} a parser or a processor */
    summarise(object) {
        const keys = [...Object.keys(object).filter((key) => key !== "name"), ...METHODS];
        const methods = keys.filter((key) => typeof object[key] === "function");
        const isParser = methods.includes("parse") || methods.includes("parseForESLint");
        return {
            ...naming(object),
            ...Object.fromEntries(methods.map((key) => [key, this.numbered(object[key])])),
            ...(isParser && { [FILE]: this.fileOf(object) }),
            ...(object === this.defaults.espree && { [IS_ESPREE]: true }),
        };
    }

    /**
     * @param {any} value
     * @param {boolean} summarises whether an object with methods counts as a parser
     * @param {Map<unknown, any>} [copies]
     * @param {number} [depth]
     * @returns {any}
     */
    copy(value, summarises, copies = new Map(), depth = 0) {
        if (typeof value === "function") return this.numbered(value);
        if (!isObject(value) || isBuiltIn(value) || depth > MOST_DEPTH) return value;
        if (copies.has(value)) return copies.get(value);
        const object = /** @type {Record<string, any>} */ (value);
        const isArray = Array.isArray(value);
        const isParser = summarises && depth > 0 && !isArray && hasMethod(value);
        /** @type {any} */
        let copy = isArray && depth > 0 ? [] : {};
        if (isParser) copy = this.summarise(value);
        copies.set(value, copy);
        for (const key of isParser ? [] : Object.keys(value))
            if (key !== "__proto__")
                copy[key] = this.copy(object[key], summarises, copies, depth + 1);
        if (typeof object.toJSON === "function")
            copy[PRINTED] = [this.copy(object.toJSON(), false, new Map(), depth + 1)];
        return copy;
    }

    /** @type {(options: unknown) => unknown} */
    describeOptions(options) {
        return this.copy(options, true);
    }

    /** @type {(patterns: unknown, depth?: number) => unknown} */
    describePatterns(patterns, depth = 0) {
        if (Array.isArray(patterns) && depth < 2)
            return Array.from(patterns, (pattern) => this.describePatterns(pattern, depth + 1));
        if (typeof patterns !== "function") return sketch(patterns);
        this.matchers.add(patterns);
        return this.numbered(patterns);
    }

    /** @type {(processor: unknown) => string | undefined} "key/name", if a plugin has it */
    nameOfProcessor(processor) {
        this.processorNames ??= new Map(
            this.blocks
                .flatMap((block) => (isObject(block?.plugins) ? Object.entries(block.plugins) : []))
                .flatMap(([key, plugin]) =>
                    Object.entries(plugin?.processors ?? {}).map(([name, p]) => [
                        p,
                        `${key}/${name}`,
                    ]),
                ),
        );
        return this.processorNames.get(processor);
    }

    /** @type {(value: any, key: string) => unknown} */
    describeMember(value, key) {
        if (key === "files" || key === "ignores") return this.describePatterns(value);
        if (!isObject(value)) return value;
        switch (key) {
            case "rules":
            case "linterOptions":
                return Array.isArray(value) ? { ...value } : value;
            case "languageOptions":
            case "settings":
                return this.copy(value, key === "languageOptions");
            case "processor":
                return { ...this.summarise(value), [MEMBER]: this.nameOfProcessor(value) };
            case "plugins":
                if (Array.isArray(value)) return sketch(value);
                // What is no plugin goes in an array, so that a number is never taken for one.
                return mapValues(value, (plugin) =>
                    isObject(plugin) ? this.numberIn(this.plugins, plugin) : [plugin],
                );
            default:
                return sketch(value);
        }
    }

    /** @type {(plugin: any) => string} */
    describePlugin(plugin) {
        const languages = mapValues(plugin.languages ?? {}, (language) =>
            this.describeOptions(language?.defaultLanguageOptions ?? {}),
        );
        return wire.object({
            naming: wire.encode(naming(plugin)),
            namespace: wire.encode(sketch(plugin.meta?.namespace, 0)),
            file: wire.encode(this.fileOf(plugin)),
            rules: describeNamedRules(plugin, this.named.get(plugin) ?? new Set()),
            processors: wire.encode(Object.keys(plugin.processors ?? {})),
            languages: wire.encode(languages),
        });
    }

    /** @returns {Record<string, string>} the part of the answer that src/flat/origins.c reads */
    describeOrigins() {
        const origins = new FlatOrigins(this.blocks, this.graph);
        const places = this.blocks.map((_, index) => wire.string(placesOf(origins, index)));
        const assemblies = origins.blocks.map((traced) => wire.encode(assemblyOf(origins, traced)));
        return {
            places: wire.array(places),
            assemblies: wire.array(assemblies),
            origins: wire.encode(origins.chains.origins),
        };
    }

    /** @returns {string} the answer that src/flat/load.c reads */
    describe() {
        const { blocks, loading } = this;
        let bytes = 0;
        const values = blocks.map((block) => {
            const value =
                isObject(block) && !Array.isArray(block)
                    ? mapValues(block, (member, key) => this.describeMember(member, key))
                    : sketch(block, 1);
            const text = wire.encode(value);
            if ((bytes += text.length) > MOST_BYTES)
                throw new wire.LimitError("its blocks expand to more than 64 MiB");
            return wire.packed(text);
        });
        const plugins = this.plugins.map((plugin) => this.describePlugin(plugin));
        const matchers = [...this.matchers].map((matcher) => [
            this.numbers.get(matcher),
            wire.encode({ name: matcher.name, ...patternsBehind(matcher, loading.graph) }),
        ]);
        const { espree, latest, traits } = this.defaults;
        return wire.object({
            isArray: wire.encode(loading.isArray),
            blocks: wire.array(values),
            plugins: wire.array(plugins),
            matchers: wire.object(Object.fromEntries(matchers)),
            espree: wire.encode(espree && this.summarise(espree)),
            traits: wire.encode(traits),
            latest: wire.encode(latest),
            // This is last, since it may read a getter again that the config has read.
            ...this.describeOrigins(),
        });
    }
}

module.exports = { Describer, revive };
