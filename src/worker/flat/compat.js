// FlatCompat hides an eslintrc's patterns in functions. With the patterns themselves, no file has
// to be put to Node, and people can be shown what selects their files.
"use strict";

const { peek } = require("../objects.js");
const { portable } = require("../paths.js");

const OVERRIDE = /^\(?(\w+)\)? => eslintrcConfig\.criteria\.test\(\1\)$/u;
const IGNORES = /^\(?(\w+)\)? => \{[^]*\beslintrcArray\.extractConfig\(\1\)/u;
const ESLINTRC = /[\\/]@eslint[\\/]eslintrc[\\/]/u;

/** @type {WeakMap<object, any[]>} */
const librariesByGraph = new WeakMap();

/**
 * @param {import("../modules.js").GraphNode[]} graph
 * @returns {any[]} the classes of each copy of @eslint/eslintrc that was loaded
 */
function librariesIn(graph) {
    if (!librariesByGraph.has(graph)) {
        const inside = graph.filter(({ file }) => ESLINTRC.test(file));
        librariesByGraph.set(graph, inside.map((n) => peek(n.exports, "Legacy")).filter(Boolean));
    }
    return librariesByGraph.get(graph) ?? [];
}

/**
 * @param {Function} matcher
 * @param {any[]} classes
 * @param {string} method
 * @returns {any} the object on which the matcher calls that method, which is kept from running
 */
function receiverOf(matcher, classes, method) {
    const prototypes = [...new Set(classes.map((c) => c?.prototype).filter(Boolean))];
    const originals = prototypes.map((prototype) => prototype[method]);
    /** @type {unknown[]} */
    const receivers = [];
    /** @this {unknown} */
    function capture() {
        return receivers.push(this);
    }
    try {
        for (const prototype of prototypes) prototype[method] = capture;
        matcher(process.execPath);
    } catch {
        return undefined;
    } finally {
        prototypes.forEach((prototype, i) => (prototype[method] = originals[i]));
    }
    return receivers[0];
}

/**
 * @param {any[] | null} matchers minimatch's
 * @returns {string[]} each as the eslintrc wrote it
 */
const written = (matchers) =>
    (matchers ?? []).map(
        ({ pattern, negate, options }) =>
            `${options.matchBase ? "" : "./"}${negate ? "!" : ""}${pattern}`,
    );

/**
 * @param {Function} matcher a function in `files` or `ignores`
 * @param {import("../modules.js").GraphNode[]} graph
 * @returns {object | undefined} its patterns, if it is FlatCompat's
 */
function patternsBehind(matcher, graph) {
    const text = Function.prototype.toString.call(matcher);
    /** @type {(name: string) => any[]} */
    const classes = (name) => librariesIn(graph).map((library) => library[name]);
    const tester = OVERRIDE.test(text) && receiverOf(matcher, classes("OverrideTester"), "test");
    if (tester) {
        const overrides = tester.patterns.map((/** @type {any} */ { includes, excludes }) => ({
            files: written(includes),
            excluded: written(excludes),
        }));
        return { base: portable(tester.basePath), overrides };
    }
    const array =
        IGNORES.test(text) && receiverOf(matcher, classes("ConfigArray"), "extractConfig");
    const ignoring = array ? [...array].filter((element) => element.ignorePattern) : [];
    // Ignore patterns that an override brings differ from file to file.
    if (!ignoring.length || ignoring.some((element) => element.criteria)) return undefined;
    const ignores = ignoring.map(({ ignorePattern: { basePath, patterns } }) => ({
        base: portable(basePath),
        patterns,
    }));
    return { ignores };
}

module.exports = { patternsBehind };
