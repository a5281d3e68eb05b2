// Encodes a config, with what the C side cannot see for itself: which module holds its text, and
// which of its objects are shared with other configs.
"use strict";

const tracker = require("./watch/tracker.js");
const { portable } = require("./paths.js");
const wire = require("./wire.js");

/**
 * @param {unknown} value
 * @returns {value is Record<string, any>}
 */
const isObject = (value) => typeof value === "object" && value !== null;

/**
 * @param {unknown} object
 * @param {string} key
 * @returns {any} the property, without running a getter
 */
const peek = (object, key) =>
    isObject(object) ? Reflect.getOwnPropertyDescriptor(object, key)?.value : undefined;

/**
 * @param {unknown} object
 * @returns {unknown[]}
 */
const peekAll = (object) =>
    isObject(object) ? Object.keys(object).map((key) => peek(object, key)) : [];

/**
 * @param {unknown} config
 * @returns {unknown[]} the settings of its rules, those in overrides included
 */
const settingsOf = (config) =>
    [config, ...peekAll(peek(config, "overrides"))]
        .flatMap((body) => peekAll(peek(body, "rules")))
        .filter(Array.isArray);

/** Knows the modules that one evaluation reached. */
class Origins {
    /** @param {import("./watch/tracker.js").Trace} evaluation */
    constructor(evaluation) {
        /** @type {Map<unknown, string>} the first module to export each value */
        this.homes = new Map();
        /** @type {Map<unknown, string>} */
        this.identities = new Map();
        for (const { file: nativeFile, module } of tracker.reachableFrom(evaluation)) {
            const file = portable(nativeFile);
            const exports = module?.exports;
            if (!isObject(exports) && typeof exports !== "function") continue;
            for (const value of [exports, peek(exports, "default")])
                if (!this.homes.has(value)) this.homes.set(value, file);
            this.nameOptions(file, exports);
            // A parser given as an option is exported again as a `require` of its module.
            if (["parse", "parseForESLint"].some((key) => key in exports))
                this.identities.set(exports, `${file}#exports`);
        }
    }

    /**
     * ESLint writes schema defaults into option objects, so a config that borrows another's options
     * (as airbnb-typescript does) changes both. Equal names let that be repeated.
     * @param {string} file
     * @param {unknown} exports
     */
    nameOptions(file, exports) {
        const configs = [exports, ...peekAll(peek(exports, "configs"))];
        const found = new Set(configs.flatMap(settingsOf).flatMap(peekAll).filter(isObject));
        let number = 0;
        for (const value of found) {
            if (!this.identities.has(value)) this.identities.set(value, `${file}#${number}`);
            number++;
            for (const inner of peekAll(value)) if (isObject(inner)) found.add(inner);
        }
    }
}

/**
 * @param {any} config
 * @returns {boolean}
 */
const isFlat = (config) =>
    Array.isArray(config) ||
    (isObject(config?.plugins) && !Array.isArray(config.plugins)) ||
    ["languageOptions", "linterOptions", "ignores", "name"].some(
        (key) => key in Object(config) && isObject(config),
    );

/**
 * @param {unknown} config
 * @param {Origins} origins
 * @returns {string}
 */
function describeConfig(config, origins) {
    // A flat config holds whole plugins, and is refused anyway.
    if (isFlat(config)) return wire.encode({ flat: true });
    return wire.object({
        value: wire.encode(config, origins.identities),
        home: wire.encode(isObject(config) ? origins.homes.get(config) : undefined),
    });
}

module.exports = { Origins, describeConfig, isFlat, isObject, peek, peekAll };
