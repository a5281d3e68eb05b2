// The configs that plugins offer: which format each is in, and which flat one stands for an eslintrc.
"use strict";

const { isObject } = require("../objects.js");

/** @typedef {import("../modules.js").GraphNode} GraphNode */
/** @typedef {{ path: string[], config: any }} Preset `path` leads to it from the plugin */

const ESLINTRC_KEYS = ["env", "extends", "globals", "overrides", "parser", "parserOptions"];
const FLAT_KEYS = ["files", "ignores", "language", "languageOptions", "linterOptions", "name"];

/** @type {(config: any) => boolean} whether only an eslintrc can be like this */
const isEslintrc = (config) =>
    isObject(config) &&
    (Array.isArray(config.plugins) || ESLINTRC_KEYS.some((key) => key in config));

/** @type {(config: any) => boolean} whether only a flat config can be like this */
const isFlat = (config) =>
    isObject(config) &&
    !isEslintrc(config) &&
    (Array.isArray(config) || isObject(config.plugins) || FLAT_KEYS.some((key) => key in config));

/** @type {(config: any) => boolean} */
const fitsFlat = (config) => isFlat(config) || (isObject(config?.rules) && !isEslintrc(config));

/** @type {(path: string[]) => string} such as `.configs["flat/all"]` */
const accessOf = (path) =>
    path.map((key) => (/^[a-z_$][\w$]*$/iu.test(key) ? `.${key}` : `["${key}"]`)).join("");

/**
 * @param {any} object
 * @param {string} key
 * @returns {any} undefined if a getter throws, as that of a preset does when it lacks a package
 */
function read(object, key) {
    try {
        return object?.[key];
    } catch {
        return undefined;
    }
}

/** @type {(exports: any) => any} */
const defaultOf = (exports) => read(exports, "default") ?? exports;

/**
 * @param {any} plugin
 * @returns {Preset[]} from each place where plugins keep them
 */
function presetsOf(plugin) {
    return [["configs"], ["configs", "flat"], ["flatConfigs"]].flatMap((place) => {
        const holder = place.reduce(read, plugin);
        if (!isObject(holder) || Array.isArray(holder) || "rules" in holder) return [];
        return Object.keys(holder).map((key) => ({
            path: [...place, key],
            config: read(holder, key),
        }));
    });
}

/** @type {(plugin: any) => Preset[]} */
const flatPresetsOf = (plugin) => presetsOf(plugin).filter(({ config }) => fitsFlat(config));

/** @type {(name: string) => string} "flat/all", "all-legacy" and "allFlat" are each "all" */
const withoutFormat = (name) =>
    name.replace(/^(?:flat|legacy)[-/:]|[-/:](?:flat|legacy)$|(?:Flat|Legacy)$/u, "");

/**
 * @param {any} plugin
 * @param {string} name that of an eslintrc among its configs
 * @returns {Preset | undefined}
 */
const twinOf = (plugin, name) =>
    flatPresetsOf(plugin).find(
        ({ path }) => withoutFormat(path[path.length - 1]) === withoutFormat(name),
    );

/**
 * @param {any} block
 * @param {any} config
 * @returns {boolean} whether the block is that eslintrc, or was made by spreading it
 */
const isMadeFrom = (block, config) =>
    isEslintrc(config) &&
    ["plugins", ...ESLINTRC_KEYS].some(
        (key) => isObject(config[key]) && config[key] === block[key],
    );

/**
 * @param {any} block one that has keys of the eslintrc format
 * @param {GraphNode[]} graph
 * @returns {object} the preset that it is, and what the same plugin has for flat config
 */
function describeEslintrcPreset(block, graph) {
    const exported = graph.flatMap(({ exports }) => [exports, defaultOf(exports)]).reverse();
    for (const plugin of exported.filter((value) => read(value, "configs"))) {
        const all = presetsOf(plugin);
        // A plugin's presets often share their list of plugins, so their rules tell them apart.
        const alike = all.filter(({ config }) => isMadeFrom(block, config));
        const preset =
            alike.find(({ config }) => config === block) ??
            alike.find(({ config }) => config.rules === block.rules) ??
            alike[0];
        if (!preset) continue;
        const name = preset.path[preset.path.length - 1];
        const twin = twinOf(plugin, name);
        return {
            name,
            access: accessOf(preset.path),
            twin: twin && accessOf(twin.path),
            twinIsArray: Array.isArray(twin?.config),
            flat: flatPresetsOf(plugin).map(({ path }) => accessOf(path).slice(1)),
        };
    }
    return {};
}

/**
 * @param {{ blocks: any[], plugins: any[], loading: { graph: GraphNode[] } }} config
 * @param {{ block: number } | { plugin: number, name: string }} question a block that is an
 *     eslintrc, or a name that follows a plugin's key in `extends`
 * @returns {object} for src/flat/presets.c
 */
function answerPreset({ blocks, plugins, loading }, question) {
    if ("block" in question) return describeEslintrcPreset(blocks[question.block], loading.graph);
    const configs = read(plugins[question.plugin], "configs");
    const key = [question.name, `flat/${question.name}`].find(
        (name) => read(configs, name) && !isEslintrc(read(configs, name)),
    );
    return { access: key && accessOf(["configs", key]) };
}

module.exports = { accessOf, answerPreset, defaultOf, flatPresetsOf, isFlat, read, twinOf };
