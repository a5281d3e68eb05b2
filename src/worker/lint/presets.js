// Finds the flat preset that a package offers in place of one of its eslintrc configs. This only
// proposes: src/migrate takes a preset once it has proven it the same.
"use strict";

const { requireFrom } = require("../modules.js");

/**
 * @typedef {object} Wanted
 * @property {string} name of the plugin's config; "" for a shareable config
 * @property {string[]} whole modules that may be the preset themselves
 * @property {string[]} holders modules that may have it among their configs
 * @property {string[]} on the rules that the eslintrc config turns on
 *
 * @typedef {{ module: string, keys: string[], value: any }} Candidate
 */

const FLAT_KEYS = new Set(
    "name files ignores language languageOptions linterOptions plugins processor rules settings".split(
        " ",
    ),
);
// Where packages keep their flat presets.
const PRESET_PATHS = [["flatConfigs"], ["configs", "flat"], ["configs"]];

/** @type {(block: any) => boolean} */
const isFlatBlock = (block) =>
    Object(block) === block &&
    !Array.isArray(block.plugins) &&
    Object.keys(block).length > 0 &&
    Object.keys(block).every((key) => FLAT_KEYS.has(key));

/** @type {(value: any) => boolean} */
const isFlat = (value) => [value].flat().length > 0 && [value].flat().every(isFlatBlock);

/** @type {(name: string) => string} the same for "flat/strict-type-checked" and "strictTypeChecked" */
const normalizeName = (name) => name.toLowerCase().replace(/flat|[^a-z\d]/gu, "");

/**
 * @param {() => any} read
 * @returns {any} undefined if it throws, as a module or a getter that needs a missing peer does
 */
function attempt(read) {
    try {
        return read();
    } catch {
        return undefined;
    }
}

/**
 * @param {string} directory
 * @param {string} module
 * @returns {Candidate[]}
 */
function configsOf(directory, module) {
    const exported = attempt(() => requireFrom(directory, module));
    return PRESET_PATHS.flatMap((keys) => {
        const presets = attempt(() => keys.reduce((object, key) => object[key], exported)) ?? {};
        return Object.keys(presets).map((key) => ({
            module,
            keys: [...keys, key],
            value: attempt(() => presets[key]),
        }));
    });
}

/**
 * @param {any} value
 * @param {string[]} on
 * @returns {boolean} whether the preset turns on just these rules
 */
function turnsOn(value, on) {
    const settings = [value].flat().flatMap((block) => Object.entries(block.rules ?? {}));
    const own = new Set(
        settings.filter(([, set]) => ![0, "off"].includes([set].flat()[0])).map(([id]) => id),
    );
    return own.size === on.length && on.every((id) => own.has(id));
}

/**
 * Names mislead: Vue's "essential" is "flat/vue2-essential", and "flat/essential" is another.
 * @param {Candidate} candidate
 * @param {Wanted} wanted
 * @returns {number} 0 if it is no candidate. The same rules count for more than the same name.
 */
function similarity({ keys, value }, { name, on }) {
    if (!isFlat(value)) return 0;
    const [own, old] = [normalizeName(keys.at(-1) ?? name), normalizeName(name)];
    if (!turnsOn(value, on)) return own === old ? 1 : 0;
    if (own === old) return 4;
    if (own.endsWith(old) || old.endsWith(own)) return 3;
    return on.length > 0 ? 2 : 0;
}

/**
 * @param {string} directory where the flat config will be
 * @param {Wanted} wanted
 * @returns {object | null}
 */
function findPreset(directory, wanted) {
    /** @type {Candidate[]} */
    const candidates = [
        ...wanted.holders.flatMap((module) => configsOf(directory, module)),
        ...wanted.whole.map((module) => ({
            module,
            keys: [],
            value: attempt(() => requireFrom(directory, module)),
        })),
    ];
    const scores = candidates.map((candidate) => attempt(() => similarity(candidate, wanted)) ?? 0);
    const best = Math.max(0, ...scores);
    if (!best) return null;
    const { module, keys, value } = candidates[scores.indexOf(best)];
    return {
        module,
        keys,
        isArray: Array.isArray(value),
        selects: Boolean(value.files ?? value.ignores),
    };
}

module.exports = { findPreset };
