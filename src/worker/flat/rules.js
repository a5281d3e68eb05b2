// Encodes the rules of a flat config's plugins. Many plugins load a rule only when it is read, and
// ESLint reads only those that a config names. So the rest are left for a question of their own.
"use strict";

const { isObject } = require("../objects.js");
const { describeRule, packEach } = require("../describe-plugin.js");
const { describeFailure } = require("../failure.js");
const wire = require("../wire.js");

/**
 * @param {any[]} blocks
 * @returns {Map<unknown, Set<string>>} for each plugin, the rules that blocks name under its keys
 */
function namedRules(blocks) {
    /** @type {Map<string, Set<string>>} */
    const byKey = new Map();
    for (const rules of new Set(blocks.map((block) => block?.rules).filter(isObject))) {
        for (const id of Object.keys(rules)) {
            const slash = id.startsWith("@") ? id.lastIndexOf("/") : id.indexOf("/");
            const key = id.slice(0, Math.max(slash, 0));
            byKey.set(key, (byKey.get(key) ?? new Set()).add(id.slice(slash + 1)));
        }
    }
    /** @type {Map<unknown, Set<string>>} */
    const keysOf = new Map();
    for (const plugins of blocks.map((block) => block?.plugins).filter(isObject))
        for (const [key, plugin] of Object.entries(plugins))
            keysOf.set(plugin, (keysOf.get(plugin) ?? new Set()).add(key));
    /** @type {(keys: Set<string>) => Set<string>} */
    const under = (keys) => new Set([...keys].flatMap((key) => [...(byKey.get(key) ?? [])]));
    return new Map([...keysOf].map(([plugin, keys]) => [plugin, under(keys)]));
}

/**
 * One that throws must not spoil the rest.
 * @param {any} plugin
 * @param {string[]} names
 * @returns {[string, string][]} the definitions of those that exist
 */
const definitions = (plugin, names) =>
    names.flatMap((name) => {
        try {
            return plugin.rules?.[name] ? [[name, describeRule(plugin.rules[name])]] : [];
        } catch (error) {
            return [[name, wire.encode({ failure: describeFailure(error, "") })]];
        }
    });

/**
 * @param {any} plugin
 * @param {Set<string>} named which may hold rules that only a proxy knows
 * @returns {string} every rule, with an empty definition for those that are not named
 */
function describeNamedRules(plugin, named) {
    const listed = Object.keys(plugin.rules ?? {}).filter((name) => !named.has(name));
    const empty = wire.object({});
    /** @type {[string, string][]} */
    const others = listed.map((name) => [name, empty]);
    return packEach([...definitions(plugin, [...named]), ...others], (text) => text);
}

/** @type {(plugin: any, named: Set<string>) => string} the definitions that the above leaves out */
function describeOtherRules(plugin, named) {
    const listed = Object.keys(plugin.rules ?? {}).filter((name) => !named.has(name));
    return packEach(definitions(plugin, listed), (text) => text);
}

module.exports = { describeNamedRules, describeOtherRules, namedRules };
