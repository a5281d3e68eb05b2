// What defineConfig() and typescript-eslint's config() refuse. Their errors have no codes, so only
// their messages tell them apart.
"use strict";

const tracker = require("../watch/tracker.js");
const { longName } = require("./flat-compat.js");
const { accessOf, defaultOf, flatPresetsOf, twinOf } = require("./presets.js");
const { importsOf, stringsIn } = require("./scene.js");

/** @typedef {import("./scene.js").Scene} Scene */
/** @typedef {import("./scene.js").Slip} Slip */

const HELPER = /[\\/](?:@eslint[\\/]config-helpers[\\/]|config-helper\.js$)/u;

/** @type {[RegExp, string][]} */
const PLAIN_SLIPS = [
    [/^Cannot use 'in' operator|contains non-object extensions/u, "extends-undefined"],
    [/^Nested 'extends'/u, "extends-nested"],
    [/extends. property (?:must be|that is not) an array/u, "extends-no-array"],
    [/^Expected an object but received/u, "element-no-object"],
];

/**
 * @param {Scene} scene
 * @param {string} file the user's
 * @param {string} key
 * @returns {[string, any] | undefined} the variable that holds the plugin of that name, and its value
 */
function pluginNamed(scene, file, key) {
    const request = longName(key, "eslint-plugin");
    const node = scene.graph.find((n) => n.file === file)?.requests.get(request);
    return [...importsOf(scene, file)].find(
        ([name, value]) =>
            value?.configs &&
            (name === key ||
                value.meta?.namespace === key ||
                (node && [node.exports, defaultOf(node.exports)].includes(value))),
    );
}

/**
 * @param {string} key what defineConfig() took for a plugin's key
 * @param {string[]} strings those of the user's file
 * @returns {Slip}
 */
function unregistered(key, strings) {
    const core = strings.find((text) => /^eslint:(?:recommended|all)$/u.test(text));
    if (key === "" && core) return { kind: "extends-core-preset", name: core.split(":")[1] };
    if (key === "") return { kind: "extends-eslintrc-name", name: strings[0] };
    const name = strings.find((text) => text.startsWith(`${key}/`));
    if (key.startsWith("plugin:")) return { kind: "extends-eslintrc-name", name };
    return { kind: "extends-unregistered", key };
}

/**
 * @param {Scene} scene
 * @returns {Slip | undefined}
 */
function defineConfigSlip(scene) {
    const { message, places, own } = scene;
    const caller = places.find(({ file }) => !HELPER.test(file));
    if (!own || caller === places[0] || tracker.packageOf(caller?.file ?? "")) return undefined;
    const plain = PLAIN_SLIPS.find(([pattern]) => pattern.test(message));
    if (plain) return { kind: plain[1] };
    const missing = /^Plugin "(.*)" not found/u.exec(message);
    if (missing) {
        const strings = stringsIn(own.file, /\bextends"?\s*:\s*\[[^\]]*/gu);
        const fitting = strings.filter((text) => missing[1] !== "" || !text.includes("/"));
        return unregistered(missing[1], fitting);
    }
    const [, name, key] =
        /^Plugin config "(.*)" (?:not found )?in plugin "(.*?)"/u.exec(message) ?? [];
    if (!key) return undefined;
    const namesake = importsOf(scene, own.file).get(key);
    if (!namesake?.configs && namesake?.default?.configs)
        return { kind: "member-of-default", owner: key, name: "configs" };
    const [variable, plugin] = pluginNamed(scene, own.file, key) ?? [];
    const twin = twinOf(plugin, name);
    if (twin && plugin.configs[name])
        return { kind: "extends-flat-twin", key, name, twin: variable + accessOf(twin.path) };
    const names = flatPresetsOf(plugin).map(({ path }) => {
        const isNamable = path.length === 2 && path[0] === "configs";
        return isNamable ? `"${key}/${path[1]}"` : variable + accessOf(path);
    });
    return { kind: "extends-unknown-config", key, name, names };
}

module.exports = { defineConfigSlip };
