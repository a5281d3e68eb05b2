// Says in which file each setting of a block was written, which is often not the block's.
"use strict";

const { isObject } = require("../objects.js");
const { valueOf } = require("./blocks.js");
const { agreement } = require("./literals.js");
const { MOST_HOLDERS, RULES_FOLDER, remember } = require("./origins.js");
const { packageOf } = require("../watch/tracker.js");

/**
 * @typedef {import("./origins.js").Attribution} Attribution
 * @typedef {import("./origins.js").Home} Home
 * @typedef {import("./literals.js").Literal} Literal
 * @typedef {import("./origins.js").Finding} Finding
 * @typedef {import("../modules.js").GraphNode} GraphNode
 */

/**
 * Spreading keeps every key, so a preset that was spread in has none that these rules lack.
 * @param {Attribution} attribution
 * @param {Record<string, unknown>} rules
 * @returns {import("./exports.js").Preset[]} the largest first
 */
function presetsIn(attribution, rules) {
    /** @type {(preset: any) => number} */
    const shared = (preset) => {
        const ids = Object.keys(preset);
        const same = ids.filter((id) => preset[id] === rules[id]).length;
        return ids.every((id) => id in rules) && 2 * same >= ids.length ? same : 0;
    };
    return Object.keys(rules)
        .flatMap((id) => attribution.exports.presets.get(id) ?? [])
        .map((preset) => ({ preset, size: shared(preset.rules) }))
        .filter(({ size }) => size > 0)
        .sort((a, b) => b.size - a.size)
        .map(({ preset }) => preset);
}

/** @type {(attribution: Attribution, home: Home, rules: any) => (id: string) => Finding} `literal` holds the setting */
function settingFinder(attribution, home, rules) {
    const { exports } = attribution;
    /** @type {Map<Literal, boolean>} */
    const fitting = new Map();
    /** @type {(literal: Literal) => boolean} */
    const fits = (literal) =>
        remember(fitting, literal, () => [...(literal.members ?? [])].every(([id]) => id in rules));
    /** @type {(id: string, literal?: Literal) => number} */
    const spells = (id, literal) => {
        const value = valueOf(literal, id);
        return value ? agreement(rules[id], value) : -1;
    };
    /** @type {(id: string, nodes: GraphNode[], inferred?: boolean) => Finding | undefined} */
    const holder = (id, nodes, inferred) => {
        for (const node of nodes) {
            const literal = attribution
                .script(node)
                .holders(id)
                .slice(0, MOST_HOLDERS)
                .find((o) => spells(id, o) >= 0 && fits(o) && !(inferred && o.claimed));
            if (literal) return { node, literal, inferred };
        }
        return undefined;
    };
    const written = valueOf(home.literal, "rules");
    const exporter = exports.homes.get(rules);
    const isOwn = exports.isOwn(home.node);
    const siblings = isOwn
        ? attribution.own
        : home.node.imports
              .filter(
                  ({ file }) =>
                      packageOf(file) === packageOf(home.node.file) && !RULES_FOLDER.test(file),
              )
              .slice(0, MOST_HOLDERS);
    /** @type {import("./exports.js").Preset[] | undefined} */
    let presets;
    /** @type {(id: string) => Finding | undefined} */
    const inPreset = (id) => {
        const same = (presets ??= presetsIn(attribution, rules)).filter(
            (p) => p.rules[id] === rules[id],
        );
        const found =
            holder(
                id,
                same.map(({ node }) => node),
            ) ?? same[0];
        const isCertain = found?.node === exporter || isObject(rules[id]);
        return found && { ...found, inferred: !isCertain };
    };
    return (id) =>
        (spells(id, written) >= 0 ? { ...home, literal: written } : undefined) ??
        (exporter && holder(id, [exporter])) ??
        holder(id, [home.node]) ??
        (isOwn || exporter ? undefined : holder(id, attribution.own, true)) ??
        (exporter ? undefined : holder(id, siblings)) ??
        inPreset(id) ?? { node: home.node, inferred: home.inferred || isOwn };
}

module.exports = { settingFinder };
